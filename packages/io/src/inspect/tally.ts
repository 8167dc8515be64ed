import { detached } from "../cells/stretch.js";
import type { Table } from "../table/table.js";

/** Counting stops after so many cells, and a column takes no more than so many different ones. */
const MOST_CELLS = 500_000;
const MOST_DISTINCT = 200;
const SHOWN = 12;

/** Counts the cells of each column: those of the first rows, and those that a scan passes beyond them. */
export class Tally {
  readonly #table: Table;
  readonly #counts: Map<string, number>[];

  constructor(table: Table) {
    this.#table = table;
    this.#counts = table.columns.names.map(() => new Map());
    for (const { cells } of table.sample) for (const [index, cell] of cells.entries()) this.#add(index, String(cell));
  }

  /** The table's own scan, with the counting. */
  readonly scan: Table["scan"] = (visit) => {
    const width = this.#counts.length;
    let rows = 0;
    return this.#table.scan((row) => {
      if (++rows > this.#table.sample.length && rows * width < MOST_CELLS) {
        for (let index = 0; index < width; index++) this.#add(index, row.text(index));
      }
      visit(row);
    });
  };

  /** A few cells of a column that are not empty, the commonest first. */
  valuesAt(index: number): string[] {
    return [...this.#counts[index]]
      .sort((a, b) => b[1] - a[1])
      .slice(0, SHOWN)
      .map(([text]) => text);
  }

  #add(index: number, text: string): void {
    const counts = this.#counts[index];
    if (counts === undefined || text === "") return;
    const count = counts.get(text);
    if (count !== undefined) counts.set(text, count + 1);
    else if (counts.size < MOST_DISTINCT) counts.set(detached(text), 1);
  }
}
