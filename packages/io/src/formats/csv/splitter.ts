import { InputError, LimitError } from "@sfvs/core";
import { checkDocumentSize } from "../../source/size.js";

const QUOTE = 34;
const SPACE = 32;
const MOST_CELLS = 1_000_000;

/**
 * Cuts lines into cells by RFC 4180, in linear time. Spaces round a cell are dropped, and a quote inside a cell that
 * does not begin with one is an ordinary character. With a space as delimiter, any run of blanks is one delimiter.
 */
export class CsvSplitter {
  readonly #delimiter: string;
  readonly #visit: (cells: string[], first: number, last: number) => void;
  /** One array serves all rows. */
  readonly #cells: string[] = [];
  #count = 0;
  /** The text so far of a quoted cell that runs over several lines. */
  #open: string | undefined;
  #first = 0;

  /** `visit` gets each row, valid only during the call, with its first and last line. */
  constructor(delimiter: string, visit: (cells: string[], first: number, last: number) => void) {
    this.#delimiter = delimiter;
    this.#visit = visit;
  }

  push(text: string, line: number): void {
    const delimiter = this.#delimiter;
    const blanks = delimiter === " ";
    const row = blanks ? text.replaceAll("\t", " ") : text;
    let at = 0;
    if (this.#open === undefined) {
      this.#first = line;
      this.#count = 0;
    } else {
      at = this.#quoted(row, 0, line);
    }
    const cells = this.#cells;
    while (at <= row.length) {
      if (at < 0) return;
      while (at < row.length && row.charCodeAt(at) === SPACE) at++;
      if (at < row.length && row.charCodeAt(at) === QUOTE) {
        at = this.#quoted(row, at + 1, line);
      } else {
        const end = this.#cellEnd(row, at);
        cells[this.#count++] = trimmed(row.slice(at, end));
        at = end + delimiter.length;
      }
      if (this.#count > MOST_CELLS) throw new LimitError(`The row is over the limit of ${MOST_CELLS} cells.`, { line });
    }
    if (cells.length > this.#count) cells.length = this.#count;
    this.#visit(cells, this.#first, line);
  }

  /** @throws InputError if a quote is still open. */
  end(): void {
    if (this.#open !== undefined) throw this.#strayQuote("is never closed");
  }

  #cellEnd(row: string, from: number): number {
    const end = row.indexOf(this.#delimiter, from);
    return end < 0 ? row.length : end;
  }

  /** Takes a quoted cell from just past its opening quote. Returns where the next begins, or -1 if it goes on. */
  #quoted(row: string, from: number, line: number): number {
    let close = row.indexOf('"', from);
    let doubled = false;
    for (; close >= 0 && close + 1 < row.length && row.charCodeAt(close + 1) === QUOTE; doubled = true) {
      close = row.indexOf('"', close + 2);
    }
    const part = close < 0 ? row.slice(from) : row.slice(from, close);
    const text = (this.#open ?? "") + (doubled ? part.replaceAll('""', '"') : part);
    if (close < 0) {
      checkDocumentSize(text.length, "quoted cell", this.#first);
      this.#open = `${text}\n`;
      return -1;
    }
    const end = this.#cellEnd(row, close + 1);
    const rest = end === close + 1 ? "" : row.slice(close + 1, end);
    // Two stray quotes would otherwise swallow the rows between them.
    if (this.#open !== undefined && rest.trim() !== "") throw this.#strayQuote(`runs into another on line ${line}`);
    this.#open = undefined;
    this.#cells[this.#count++] = trimmed(text + rest);
    return end + this.#delimiter.length;
  }

  #strayQuote(fate: string): InputError {
    return new InputError(`A quote in this row ${fate}.`, {
      line: this.#first,
      hint: 'Inside a quoted cell, write a quote as "".',
    });
  }
}

function trimmed(cell: string): string {
  if (cell.length === 0) return cell;
  const first = cell.charCodeAt(0);
  const last = cell.charCodeAt(cell.length - 1);
  return first > SPACE && first < 127 && last > SPACE && last < 127 ? cell : cell.trim();
}
