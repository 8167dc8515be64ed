import { doubled } from "@sfvs/core/toolkit";
import { isVisible, Stretch } from "../cells/stretch.js";
import type { Cell, HeadRow } from "./table.js";

/** In place of the start of a cell that is not a stretch of the block. */
const OWN = -1;

/**
 * The row that a scan has reached. One object serves all rows, and a cell of delimited text is only a pair of positions
 * in it, so the columns that are not read cost nothing. Cells past its length are empty.
 */
export class Row {
  /** Its first and last line, from 1. */
  line = 0;
  lastLine = 0;
  /** Tells it from the other rows, and rises: its line, unless several rows share one. */
  key = 0;
  length = 0;
  /** What is wrong with some cells, by their index, to follow "The cell holds": `the error #N/A`. */
  faults: ReadonlyMap<number, string> | undefined;
  /** The text in which the cells stand. */
  readonly #block = new Stretch();
  readonly #spare = new Stretch();
  #bounds = new Int32Array(32);
  readonly #own: Cell[] = [];
  #deferred: (() => readonly Cell[]) | undefined;

  /** Moves to the text in which the next rows stand. @returns Its codes. */
  enter(text: string): Uint16Array {
    return this.#block.set(text).codes;
  }

  begin(line: number): void {
    this.line = this.lastLine = this.key = line;
    this.length = 0;
    this.#deferred = undefined;
  }

  /** Adds a stretch of the text as a cell, without its outer spaces. */
  add(from: number, to: number): void {
    const { codes, source } = this.#block;
    if (from === to || (isVisible(codes[from]) && isVisible(codes[to - 1]))) {
      this.#push(from, to);
    } else {
      const rest = source.slice(from, to).trimStart();
      this.#push(to - rest.length, to - rest.length + rest.trimEnd().length);
    }
  }

  addOwn(cell: Cell): void {
    this.#own[this.length] = cell;
    this.#push(OWN, cell === "" ? OWN : 0);
  }

  /** Ends the row at `length` cells, after which come those of `rest`. It is called only if one of them is asked for. */
  defer(length: number, rest: () => readonly Cell[]): void {
    this.length = length;
    this.#deferred = rest;
  }

  /** Makes this a row of the given cells. */
  set({ cells, line }: HeadRow): this {
    this.begin(line);
    for (const cell of cells) this.addOwn(cell);
    return this;
  }

  /** A cell as text, valid until the next call. */
  at(index: number): Stretch {
    const from = this.#has(index) ? this.#bounds[2 * index] : OWN;
    if (from === OWN) return this.#spare.set(this.#has(index) ? String(this.#own[index]) : "");
    const block = this.#block;
    block.from = from;
    block.to = this.#bounds[2 * index + 1];
    return block;
  }

  /** A cell as a string, which may keep its whole block alive. */
  text(index: number): string {
    return String(this.cell(index));
  }

  cell(index: number): Cell {
    if (!this.#has(index)) return "";
    const from = this.#bounds[2 * index];
    return from === OWN ? this.#own[index] : this.#block.source.slice(from, this.#bounds[2 * index + 1]);
  }

  /** Whether the cell is a number, and not text that spells one. */
  holdsNumber(index: number): boolean {
    return this.#has(index) && this.#bounds[2 * index] === OWN && typeof this.#own[index] === "number";
  }

  isEmpty(index: number): boolean {
    return !this.#has(index) || this.#bounds[2 * index] === this.#bounds[2 * index + 1];
  }

  /** The number of cells up to the last that is not empty. */
  get width(): number {
    let width = this.length;
    while (width > 0 && this.isEmpty(width - 1)) width--;
    return width;
  }

  /** A copy that outlives the visit. */
  get kept(): HeadRow {
    return { cells: Array.from({ length: this.length }, (_, index) => this.cell(index)), line: this.line };
  }

  #has(index: number): boolean {
    return index < this.length || (this.#deferred !== undefined && this.#complete() > index);
  }

  #complete(): number {
    const cells = this.#deferred?.() ?? [];
    this.#deferred = undefined;
    for (const cell of cells) this.addOwn(cell);
    return this.length;
  }

  #push(from: number, to: number): void {
    const at = 2 * this.length++;
    if (at === this.#bounds.length) this.#bounds = doubled(this.#bounds);
    this.#bounds[at] = from;
    this.#bounds[at + 1] = to;
  }
}
