const SPACE = 32;
/** Past this, a character may be a space of some kind. */
const LAST_VISIBLE = 126;
/** From this length, V8 makes a slice a view that keeps the whole of its text alive. */
const SHORTEST_VIEW = 13;

/**
 * A part of a text, with the text's UTF-16 code units beside it. Parsers read the codes, so that a cell of a large table
 * costs no string; a reader moves one stretch from cell to cell.
 */
export class Stretch {
  source = "";
  codes: Uint16Array = new Uint16Array(0);
  from = 0;
  to = 0;

  static of(text: string): Stretch {
    return new Stretch().set(text);
  }

  get length(): number {
    return this.to - this.from;
  }

  get text(): string {
    return this.source.slice(this.from, this.to);
  }

  /** The same, as a string that may be kept without keeping its source. */
  get copy(): string {
    return detached(this.text);
  }

  /** Makes this the whole of `text`. */
  set(text: string): this {
    this.source = text;
    this.from = 0;
    this.to = text.length;
    if (this.codes.length < text.length) this.codes = new Uint16Array(Math.max(text.length, 2 * this.codes.length));
    fillCodes(this.codes, text);
    return this;
  }

  equals(text: string): boolean {
    const { codes, from } = this;
    if (text.length !== this.to - from) return false;
    for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) !== codes[from + i]) return false;
    return true;
  }

  /** FNV-1a. */
  hash(): number {
    const { codes, to } = this;
    let hash = 0x811c9dc5 | 0;
    for (let at = this.from; at < to; at++) hash = Math.imul(hash ^ codes[at], 0x01000193);
    return hash;
  }
}

/** A copy of a slice that does not keep the text alive from which it was cut. */
export function detached(text: string): string {
  return text.length < SHORTEST_VIEW ? text : [text[0], text.slice(1)].join("");
}

/** Whether a character is surely no kind of space. */
export function isVisible(code: number): boolean {
  return code > SPACE && code <= LAST_VISIBLE;
}

const encoder = new TextEncoder();
/** Texts that are ASCII and about the size of a chunk are copied by the encoder, which is several times faster. */
const BULK = { least: 256, most: 2 ** 17 };
let bytes: Uint8Array | undefined;

function fillCodes(codes: Uint16Array, text: string): void {
  if (text.length >= BULK.least && text.length <= BULK.most) {
    bytes ??= new Uint8Array(BULK.most);
    const { read, written } = encoder.encodeInto(text, bytes);
    if (read === text.length && written === read) return void codes.set(bytes.subarray(0, written));
  }
  for (let at = 0; at < text.length; at++) codes[at] = text.charCodeAt(at);
}
