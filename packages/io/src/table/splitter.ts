import { InputError, LimitError } from "@sfvs/core";
import { checkDocumentSize } from "../source/size.js";
import { Row } from "./row.js";

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
/** The code of no character. */
const NONE = -1;
const MOST_CELLS = 1_000_000;

export interface Dialect {
  /** With a space, any run of spaces and tabs is one delimiter. */
  readonly delimiter: string;
  /** Cells may be quoted as in RFC 4180. A quote inside a cell that does not begin with one is an ordinary character. */
  readonly quotes: boolean;
  /** The lines before this one are passed over unread. */
  readonly firstLine?: number;
}

/**
 * Cuts text that arrives in pieces into rows and cells, in linear time. Lines end in LF, CR LF or CR. It is written here
 * since the libraries make a string of every cell, which alone takes longer than solving.
 */
export class RowSplitter {
  readonly #delimiter: number;
  /** A second delimiter, which is padding as well. */
  readonly #blank: number;
  readonly #quote: number;
  readonly #firstLine: number;
  readonly #visit: (row: Row) => void;
  readonly #row = new Row();
  /** The whole lines that are being split, and the start of a line that has not yet ended. */
  #block = "";
  #partial = "";
  #line = 1;
  /** The text so far of a quoted cell that runs past its block. */
  #open: string | undefined;

  constructor({ delimiter, quotes, firstLine = 1 }: Dialect, visit: (row: Row) => void) {
    this.#delimiter = delimiter.charCodeAt(0);
    this.#blank = delimiter === " " ? TAB : NONE;
    this.#quote = quotes ? QUOTE : NONE;
    this.#firstLine = firstLine;
    this.#visit = visit;
  }

  push(piece: string): void {
    // A CR at the very end may be half of a line end.
    let cut = piece.endsWith("\r") ? piece.length - 1 : piece.length;
    while (cut > 0 && !endsLine(piece.charCodeAt(cut - 1))) cut--;
    if (cut > 0) this.#split(this.#partial + piece.slice(0, cut));
    this.#partial = (cut > 0 ? "" : this.#partial) + piece.slice(cut);
    checkDocumentSize(this.#partial.length, "line", this.#line);
  }

  /** Gives up a last line that has no line end. @throws InputError if a quote is still open. */
  end(): void {
    if (this.#partial !== "") this.#split(`${this.#partial}\n`);
    this.#partial = "";
    if (this.#open !== undefined) throw this.#strayQuote("is never closed");
  }

  /** `block` ends with a line end, so no search for one can pass its end. */
  #split(block: string): void {
    const row = this.#row;
    const codes = row.enter(block);
    this.#block = block;
    for (let at = 0; at < block.length; at++, this.#line++) {
      if (this.#line < this.#firstLine) {
        while (!endsLine(codes[at])) at++;
      } else {
        at = this.#takeRow(codes, at);
        // The cells so far must outlive this block.
        if (at < 0) return void row.set(row.kept);
        row.lastLine = this.#line;
        this.#visit(row);
      }
      if (codes[at] === RETURN && block.charCodeAt(at + 1) === LINE_FEED) at++;
    }
  }

  /** @returns The position of the row's line end, or -1 if a quoted cell goes on in the next block. */
  #takeRow(codes: Uint16Array, from: number): number {
    const row = this.#row;
    const delimiter = this.#delimiter;
    const blank = this.#blank;
    const quote = this.#quote;
    let at = from;
    if (this.#open === undefined) {
      row.begin(this.#line);
    } else {
      at = this.#takeQuoted(codes, at);
      if (at < 0 || endsLine(codes[at])) return at;
      at++;
    }
    for (; ; at++) {
      while (codes[at] === SPACE || codes[at] === blank) at++;
      if (codes[at] === quote) {
        at = this.#takeQuoted(codes, at + 1);
        if (at < 0) return at;
      } else {
        const start = at;
        at = cellEnd(codes, at, delimiter, blank);
        row.add(start, at);
      }
      if (endsLine(codes[at])) return at;
      if (row.length >= MOST_CELLS) {
        throw new LimitError(`The row is over the limit of ${MOST_CELLS} cells.`, { line: row.line });
      }
    }
  }

  /** Takes a quoted cell from just past its opening quote. @returns The position of what ends it, or -1. */
  #takeQuoted(codes: Uint16Array, from: number): number {
    const block = this.#block;
    const firstLine = this.#line;
    let isPlain = this.#open === undefined;
    let close = from;
    for (; close < block.length; close++) {
      const code = codes[close];
      if (code > QUOTE) continue;
      if (code === QUOTE) {
        if (codes[close + 1] !== QUOTE) break;
        isPlain = false;
        close++;
      } else if (code === LINE_FEED || (code === RETURN && block.charCodeAt(close + 1) !== LINE_FEED)) this.#line++;
    }
    const end = close < block.length ? cellEnd(codes, close + 1, this.#delimiter, this.#blank) : -1;
    if (isPlain && end === close + 1 && this.#line === firstLine) {
      this.#row.add(from, close);
      return end;
    }
    const text = (this.#open ?? "") + block.slice(from, close).replaceAll('""', '"').replace(/\r\n?/g, "\n");
    if (end < 0) {
      checkDocumentSize(text.length, "quoted cell", this.#row.line);
      this.#open = text;
      return end;
    }
    const rest = block.slice(close + 1, end);
    // Two stray quotes would otherwise swallow the rows between them.
    if (rest.trim() !== "" && text.includes("\n")) throw this.#strayQuote(`runs into another on line ${this.#line}`);
    this.#open = undefined;
    this.#row.addOwn((text + rest).trim());
    return end;
  }

  #strayQuote(fate: string): InputError {
    return new InputError(`A quote in this row ${fate}.`, {
      line: this.#row.line,
      hint: 'Inside a quoted cell, write a quote as "".',
    });
  }
}

/** Visits each row of a text, blank ones included. */
export async function forEachRow(
  text: AsyncIterable<string>,
  dialect: Dialect,
  visit: (row: Row) => void,
): Promise<void> {
  const splitter = new RowSplitter(dialect, visit);
  for await (const piece of text) splitter.push(piece);
  splitter.end();
}

function endsLine(code: number): boolean {
  return code === LINE_FEED || code === RETURN;
}

function cellEnd(codes: Uint16Array, from: number, delimiter: number, blank: number): number {
  // A bundler turns the constants of a module into variables, which this loop would load for each character.
  const lastControl = RETURN;
  for (let at = from; ; at++) {
    const code = codes[at];
    if (code === delimiter || (code <= lastControl && (endsLine(code) || code === blank))) return at;
  }
}
