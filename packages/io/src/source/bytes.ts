import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import type { Source } from "../types.js";
import { Lookahead } from "./lookahead.js";
import { untilAborted } from "./pace.js";

export const CHUNK_BYTES = 2 ** 16;
const HEAD_BYTES = 256;
const LINE_FEED = 10;
const MOST_GZIP_LAYERS = 3;

const UNPACK = "Unpack it first, or pipe it in unpacked. Only gzip is read directly.";
const SAVE = "Save it as .xlsx or CSV.";
const REFUSED: readonly (readonly [signature: RegExp, what: string, hint: string])[] = [
  [/^425a683.314159/, "packed with bzip2", UNPACK],
  [/^fd377a585a00/, "packed with xz", UNPACK],
  [/^28b52ffd/, "packed with Zstandard", UNPACK],
  [/^377abcaf271c/, "a 7-Zip archive", UNPACK],
  [/^d0cf11e0/, "an .xls workbook, or one locked with a password", SAVE],
  [/^5041523115/, "a Parquet table", SAVE],
  [/^(fffe0000|0000feff)/, "UTF-32 text", "Save it as UTF-8."],
];

/** The bytes of an input, unpacked, in chunks that stay valid. */
export interface Bytes {
  /** Enough of the beginning to tell the encoding. */
  readonly head: Uint8Array;
  readonly zip: boolean;
  readonly chunks: Lookahead<Uint8Array>;
}

/** @throws InputError for a binary format that is not ours. */
export async function openBytes(source: Source, signal?: AbortSignal): Promise<Bytes> {
  let chunks = new Lookahead(chunksOf(source, signal));
  for (let layers = 0; ; layers++) {
    const head = await headOf(chunks);
    const signature = Array.from(head.subarray(0, 8), (byte) => byte.toString(16).padStart(2, "0")).join("");
    if (signature.startsWith("1f8b") && layers < MOST_GZIP_LAYERS) {
      const { gunzip } = await import("./gunzip.js");
      chunks = new Lookahead(gunzip(chunks));
      continue;
    }
    const refused = REFUSED.find(([pattern]) => pattern.test(signature));
    if (refused === undefined) return { head, zip: /^504b(0304|0506)/.test(signature), chunks };
    await chunks.close();
    throw new InputError(`The input is ${refused[1]}.`, { hint: refused[2] });
  }
}

/** Stops at the first line end, so that a slow stream of short lines is not held up. */
async function headOf(chunks: Lookahead<Uint8Array>): Promise<Uint8Array> {
  let head: Uint8Array = new Uint8Array(0);
  while (head.length < HEAD_BYTES && !head.includes(LINE_FEED, 1)) {
    const chunk = await chunks.peek();
    if (chunk === undefined) break;
    head = joinBytes([head, chunk.subarray(0, HEAD_BYTES)]);
  }
  return head;
}

async function* chunksOf(source: Source, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
  if (typeof source === "string") return yield* slicesOf(new TextEncoder().encode(source));
  if (ArrayBuffer.isView(source)) return yield* slicesOf(source);
  if (typeof source?.[Symbol.asyncIterator] !== "function") throw notBytes(source);
  for await (const chunk of untilAborted(source, signal)) {
    if (!ArrayBuffer.isView(chunk)) throw notBytes(chunk);
    // A copy, since a stream may use its buffer again.
    yield* slicesOf(new Uint8Array(chunk));
  }
}

function notBytes(value: unknown): InputError {
  return new InputError(`Expected a string, a Uint8Array or an async iterable of Uint8Arrays, not ${quote(value)}.`);
}

export function* slicesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}
