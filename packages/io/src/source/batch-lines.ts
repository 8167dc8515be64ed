// The lines of a batch are decoded one by one, so that a bad line fails alone.
import { InputError, LIMITS } from "@sfvs/core";
import type { BatchLine } from "../types.js";
import { joinBytes } from "./bytes.js";
import { ANOTHER_ENCODING, LEGACY } from "./decoder.js";
import { LineSplitter } from "./lines.js";
import { checkDocumentSize } from "./size.js";

const LINE_FEED = 10;
const RETURN = 13;

/** The text that stands for a line that could not be had. It travels as any line does, also to another thread. */
const UNDECODABLE = "\0bytes";
const OVERSIZED = "\0size";

/** @throws InputError, without a place, if `text` stands for a line that could not be had. */
export function checkLine(text: string): void {
  if (text === OVERSIZED) checkDocumentSize(Number.POSITIVE_INFINITY, "line");
  if (text !== UNDECODABLE) return;
  throw new InputError("The line has a byte that is not valid in the encoding of the file.", {
    waysOut: [ANOTHER_ENCODING],
  });
}

function isLineEnd(byte: number): boolean {
  return byte === LINE_FEED || byte === RETURN;
}

/** Decodes whole lines as UTF-8. Until a character has shown that they are, a line that is not may be Windows-1252. */
class LineDecoder {
  readonly #utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  #isSettled: boolean;

  constructor(isSettled: boolean) {
    this.#isSettled = isSettled;
  }

  decode(bytes: Uint8Array): string {
    let text = this.#strict(bytes);
    if (text !== undefined) return text;
    text = "";
    for (let from = 0, end = 0; end <= bytes.length; end++) {
      if (end < bytes.length && !isLineEnd(bytes[end])) continue;
      const line = bytes.subarray(from, end);
      text +=
        this.#strict(line) ?? (this.#isSettled ? UNDECODABLE : new TextDecoder(LEGACY).decode(line, { stream: true }));
      if (end < bytes.length) text += String.fromCharCode(bytes[end]);
      from = end + 1;
    }
    return text;
  }

  #strict(bytes: Uint8Array): string | undefined {
    try {
      const text = this.#utf8.decode(bytes);
      this.#isSettled ||= text.length < bytes.length;
      return text;
    } catch {
      return undefined;
    }
  }
}

/** The chunks in UTF-8, with a byte that it never has for each one that `encoding` does not have. */
async function* asUtf8(chunks: AsyncIterable<Uint8Array>, encoding: string): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder(encoding);
  const encoded = (text: string): Uint8Array =>
    joinBytes(
      text
        .split("\ufffd")
        .flatMap((part, at) => [Uint8Array.from(at > 0 ? [0xff] : []), new TextEncoder().encode(part)]),
    );
  for await (const chunk of chunks) yield encoded(decoder.decode(chunk, { stream: true }));
  yield encoded(decoder.decode());
}

/**
 * The lines that are not blank, a run for each chunk, in the memory of the longest that is within the limit.
 * `encoding` is the one that is known, if any.
 */
export async function* linesOfBatch(
  chunks: AsyncIterable<Uint8Array>,
  encoding: string | undefined,
): AsyncGenerator<BatchLine[]> {
  const run: BatchLine[] = [];
  const splitter = new LineSplitter((text, line) => {
    // Files that were joined have a byte order mark each.
    if (text.trim() !== "") run.push({ line, text: text[0] === "\ufeff" ? text.slice(1) : text });
  });
  const decoder = new LineDecoder(encoding !== undefined);
  let held: Uint8Array[] = [];
  let size = 0;
  const hold = (bytes: Uint8Array): void => {
    size += bytes.length;
    if (size > LIMITS.documentBytes) held = [];
    else held.push(bytes);
  };
  const release = (): void => {
    splitter.push(size > LIMITS.documentBytes ? OVERSIZED : decoder.decode(joinBytes(held)));
    [held, size] = [[], 0];
  };
  for await (const chunk of encoding === undefined || encoding === "utf-8" ? chunks : asUtf8(chunks, encoding)) {
    const first = chunk.findIndex(isLineEnd);
    hold(first < 0 ? chunk : chunk.subarray(0, first));
    if (first < 0) continue;
    release();
    const end = chunk.findLastIndex(isLineEnd) + 1;
    splitter.push(decoder.decode(chunk.subarray(first, end)));
    hold(chunk.subarray(end));
    if (run.length > 0) yield run.splice(0);
  }
  release();
  splitter.end();
  if (run.length > 0) yield run;
}
