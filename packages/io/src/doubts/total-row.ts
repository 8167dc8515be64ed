import type { Notice } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import type { Columns } from "../table/columns.js";
import type { Row } from "../table/row.js";

const TOTAL =
  /^\**(grand |sub-?)?(totals?|sum|average|mean|summe|gesamt|(gesamt)?ergebnis|totaal|totale|somme)( \w+)?:?\**$/i;
const DIGITS = { least: 48, most: 57 };

/** Whether a cell is the label of a row that sums up others. */
export function isTotal(cell: string): boolean {
  return TOTAL.test(cell);
}

/** Watches for a last row that can be read, but is labelled as a total. */
export class TotalRow {
  #label = "";
  #line = 0;

  see(row: Row): void {
    const cell = row.at(0);
    const last = cell.codes[cell.to - 1];
    this.#label = last >= DIGITS.least && last <= DIGITS.most ? "" : cell.text;
    this.#line = row.line;
  }

  doubts({ names: [name] }: Columns): Notice[] {
    const label = this.#label;
    // With a word after it, it may as well be the title of a film.
    if (!isTotal(label) || /^(?!grand ).* /i.test(label)) return [];
    const waysOut = name ? [{ options: { where: `${name}!=${label}` }, purpose: "to leave it out" }] : [];
    return [
      { text: `Line ${this.#line}, ${quote(label)}, looks like a total row, but was read like any other.`, waysOut },
    ];
  }
}
