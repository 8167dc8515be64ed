import { RowSplitter } from "../../table/splitter.js";

/** Cuts single lines into cells of text, for a reader that has its own use for them. */
export class CsvSplitter {
  readonly #splitter: RowSplitter;

  constructor(delimiter: string, visit: (cells: string[]) => void) {
    this.#splitter = new RowSplitter({ delimiter, quotes: true }, (row) => visit(row.kept.cells.map(String)));
  }

  push(text: string, _line: number): void {
    this.#splitter.push(`${text}\n`);
  }
}
