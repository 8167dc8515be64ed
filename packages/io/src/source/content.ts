import { InputError, type Notice } from "@sfvs/core";
import type { BatchLine, ReadOptions, Source } from "../types.js";
import { linesOfBatch } from "./batch-lines.js";
import { type Bytes, joinBytes, openBytes } from "./bytes.js";
import { countLineFeeds, Decoder } from "./decoder.js";
import { Lookahead } from "./lookahead.js";
import { pacer } from "./pace.js";
import { checkDocumentSize, checkInstanceSize } from "./size.js";

/** How much text is enough to tell a format and find a header. */
const HEAD_LENGTH = 2 ** 16;

export function isFullHead(head: string): boolean {
  return head.length >= HEAD_LENGTH && (head.length >= 16 * HEAD_LENGTH || /[\r\n]/.test(head));
}

/** An unpacked input, to be taken once: as text, or as the bytes of a zip archive. */
export class Content {
  readonly zip: boolean;
  readonly text: Lookahead<string>;
  /** To await now and then in long work that takes no text. @throws InputError once the signal has aborted. */
  readonly pace: () => Promise<void>;
  readonly #chunks: Lookahead<Uint8Array>;
  readonly #decoder: Decoder;
  /** Whether {@link head} has met the end of the text. */
  isHeadWhole = false;
  #head = "";
  #size = 0;
  #limited = true;
  #kept: Uint8Array[] | undefined;

  /** With `keepRows`, the bytes are held for {@link kept} as they pass. */
  static async open(source: Source, options: Pick<ReadOptions, "encoding" | "keepRows" | "signal">): Promise<Content> {
    if (typeof source === "string" && options.encoding !== undefined) {
      throw new InputError("An encoding does not apply to a string, which is text already.", {
        waysOut: [{ options: { encoding: false }, purpose: "" }],
      });
    }
    const bytes = await openBytes(source, options.signal);
    try {
      const decoder = new Decoder(bytes.head, typeof source === "string" ? "utf-8" : options.encoding);
      return new Content(bytes, decoder, options);
    } catch (error) {
      await bytes.chunks.close();
      throw error;
    }
  }

  private constructor(bytes: Bytes, decoder: Decoder, { keepRows, signal }: ReadOptions) {
    this.pace = pacer(signal);
    this.zip = bytes.zip;
    this.#chunks = bytes.chunks;
    this.#decoder = decoder;
    this.#kept = keepRows ? [] : undefined;
    this.text = new Lookahead(this.#pieces());
  }

  get encoding(): string {
    return this.#decoder.encoding;
  }

  /** Complete once the text has been read. */
  get notices(): Notice[] {
    return this.#decoder.notice === undefined ? [] : [this.#decoder.notice];
  }

  /** The bytes that have passed so far, if they were to be kept. */
  get kept(): readonly Uint8Array[] {
    return this.#kept ?? [];
  }

  keepNothing(): void {
    this.#kept = undefined;
  }

  /** The text from its beginning, whatever bad bytes it has, and without taking any. It must come before all else. */
  async *glance(): AsyncGenerator<string> {
    const decoder = new TextDecoder(this.encoding);
    let size = 0;
    for await (const chunk of this.#chunks.ahead()) {
      size += chunk.length;
      checkDocumentSize(size);
      await this.pace();
      yield decoder.decode(chunk, { stream: true });
    }
  }

  /** The lines of a batch, which may be of any size. Only {@link glance} may have come before. */
  lines(): AsyncIterable<BatchLine[]> {
    this.#limited = false;
    return linesOfBatch(this.#counted(), this.#decoder.known);
  }

  /**
   * The first 64 kB or so, or more if that is not yet a whole line; less if the text ends.
   * @throws InputError if the input is not text.
   */
  async head(): Promise<string> {
    while (!isFullHead(this.#head)) {
      const piece = await this.text.peek();
      this.isHeadWhole = piece === undefined;
      if (piece === undefined) break;
      this.#head += piece;
    }
    const zero = this.#head.indexOf("\0");
    if (zero < 0) return this.#head;
    throw new InputError("The input has a zero byte, so it is neither text nor an .xlsx workbook.", {
      line: 1 + countLineFeeds(this.#head.slice(0, zero)),
    });
  }

  /** A failed export leaves an empty file, which must not pass for a graph without edges. @throws InputError */
  async checkFilled(): Promise<void> {
    let piece: string | undefined = await this.head();
    for (; piece?.trim() === ""; piece = await this.text.peek()) checkDocumentSize(this.#size);
    if (piece === undefined) throw new InputError("The input is empty.");
  }

  async allBytes(): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of this.#counted()) chunks.push(chunk);
    return joinBytes(chunks);
  }

  async close(): Promise<void> {
    await this.#chunks.close();
  }

  async *#counted(): AsyncGenerator<Uint8Array> {
    for await (const chunk of this.#chunks) {
      this.#size += chunk.length;
      if (this.#limited) checkInstanceSize(this.#size);
      await this.pace();
      yield chunk;
    }
  }

  async *#pieces(): AsyncGenerator<string> {
    for await (const chunk of this.#counted()) {
      this.#kept?.push(chunk);
      yield this.#decoder.decode(chunk);
    }
    yield this.#decoder.decode();
  }
}
