import { NumberList } from "../number-list.js";
import { CHUNK_BYTES, joinBytes } from "./bytes.js";

const LINE_FEED = 10;
const RETURN = 13;

/** Finds lines, numbered as `LineSplitter` numbers them, in the bytes of a text. Built in O(bytes). */
export class LineIndex {
  readonly #bytes: Uint8Array;
  readonly #encoding: string;
  /** Line `i` runs from `#starts[i - 1]` up to `#starts[i]`, with its line end. */
  readonly #starts: Uint32Array;

  constructor(chunks: readonly Uint8Array[], encoding: string) {
    const bytes = joinBytes(chunks);
    this.#bytes = bytes;
    this.#encoding = encoding;
    // Outside UTF-16, no encoding uses the bytes of CR and LF within another character.
    const width = encoding.startsWith("utf-16") ? 2 : 1;
    const low = encoding === "utf-16be" ? 1 : 0;
    const unitAt = (at: number): number => (width === 1 ? bytes[at] : bytes[at + low] | (bytes[at + 1 - low] << 8));
    const starts = new NumberList(Uint32Array);
    let count = 0;
    starts.set(count++, 0);
    for (let at = 0; at < bytes.length; at += width) {
      const unit = unitAt(at);
      if (unit === LINE_FEED || (unit === RETURN && unitAt(at + width) !== LINE_FEED)) starts.set(count++, at + width);
    }
    starts.set(count++, bytes.length);
    this.#starts = starts.toArray(count);
  }

  /** The lines from `first` to `last`, without the final line end. */
  text(first: number, last: number): string {
    const bytes = this.#bytes.subarray(this.#starts[first - 1], this.#starts[last]);
    return new TextDecoder(this.#encoding).decode(bytes, { stream: true }).replace(/\r?\n$|\r$/, "");
  }

  /** The bytes of the lines that `wanted` accepts, which is asked about each line in turn. */
  *select(wanted: (line: number) => boolean): Generator<Uint8Array> {
    const starts = this.#starts;
    let chunk = new Uint8Array(CHUNK_BYTES);
    let size = 0;
    for (let line = 1; line < starts.length; line++) {
      // The byte order mark belongs to the file, not to its first line.
      const end = wanted(line) ? starts[line] : line === 1 ? this.#markLength() : 0;
      for (let at = starts[line - 1]; at < end; at++) {
        chunk[size++] = this.#bytes[at];
        if (size < CHUNK_BYTES) continue;
        yield chunk;
        chunk = new Uint8Array(CHUNK_BYTES);
        size = 0;
      }
    }
    if (size > 0) yield chunk.subarray(0, size);
  }

  #markLength(): number {
    const length = this.#encoding === "utf-8" ? 3 : 2;
    const first = new TextDecoder(this.#encoding, { ignoreBOM: true }).decode(this.#bytes.subarray(0, length));
    return first === "\uFEFF" ? length : 0;
  }
}
