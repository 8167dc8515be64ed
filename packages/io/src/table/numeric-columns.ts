import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { NumberList } from "../number-list.js";
import type { ReadOptions } from "../types.js";
import type { Column } from "./columns.js";
import { Scale } from "./scale.js";
import type { Cell, Table } from "./table.js";

const MISSING = /^(|#?n\/?a|nan|null|none|nil|-|–|\.|\\N)$/i;

/** A column of numbers or times. Until its convention is settled, it holds both readings of each cell. */
export class NumericColumn {
  readonly name: string;
  readonly scale: Scale;
  readonly #index: number;
  readonly #all: NumericColumns;
  readonly #first = new NumberList(Float64Array);
  #second: NumberList<Float64Array> | undefined;

  constructor(column: Column, scale: Scale, all: NumericColumns) {
    this.name = column.name;
    this.#index = column.index;
    this.scale = scale;
    this.#all = all;
  }

  /** Takes a row's cell as the value of vertex `v`. @returns Whether it could be read. */
  read(cells: readonly Cell[], v: number, line: number): boolean {
    const { scale } = this;
    if (!scale.read(cells[this.#index] ?? "", this.name, line)) return false;
    const { first, second } = scale.readings;
    const side = first === second ? 0 : scale.convention.side;
    if (side === undefined) this.#second ??= this.#first.copy();
    this.#set(v, side === 1 ? second : first, side === 0 ? first : second);
    return true;
  }

  /** {@link read}, but a cell that is empty or says `NA` gives NaN. @throws InputError for any other text. */
  readOrMissing(cells: readonly Cell[], v: number, line: number): void {
    if (this.read(cells, v, line)) return;
    if (!MISSING.test(String(cells[this.#index] ?? ""))) throw new InputError(this.fault(cells));
    this.#set(v, NaN, NaN);
  }

  /** Why {@link read} failed on a row, as a sentence. */
  fault(cells: readonly Cell[]): string {
    const cell = cells[this.#index] ?? "";
    if (cell === "") return `The cell in ${quote(this.name)} is empty.`;
    return `${quote(cell)} in ${quote(this.name)} is not ${this.scale.expected}.`;
  }

  /** The values of the first `n` vertices, once all rows are read. @throws InputError if they are still in doubt. */
  values(n: number): Float64Array {
    const side = this.#second && this.scale.convention.settle(this.#all.conventions);
    return (this.#second && side === 1 ? this.#second : this.#first).toArray(n);
  }

  #set(v: number, first: number, second: number): void {
    this.#first.set(v, first);
    this.#second?.set(v, second);
  }
}

/** The numeric columns that are read from one table, which may settle each other's conventions. */
export class NumericColumns {
  readonly #table: Table;
  readonly #options: ReadOptions;
  readonly #scales: Scale[] = [];

  constructor(table: Table, options: ReadOptions) {
    this.#table = table;
    this.#options = options;
  }

  get conventions(): Scale["convention"][] {
    return this.#scales.map((scale) => scale.convention);
  }

  numbers(column: Column): NumericColumn {
    return new NumericColumn(column, this.#newScale(false), this);
  }

  /** A column of numbers or times, to be compared with `peer` if there is one. */
  positions(column: Column, peer?: NumericColumn): NumericColumn {
    return new NumericColumn(column, peer?.scale ?? this.#newScale(true), this);
  }

  /** Tells the table's summary and notices how the values were taken. */
  report(): void {
    const lines = new Map<string, string>();
    for (const { question, summary } of this.conventions) {
      if (summary !== undefined && !lines.has(question.label)) lines.set(question.label, summary);
    }
    this.#table.how.push(...lines);
    this.#table.notices.push(...new Set(this.#scales.flatMap((scale) => [...scale.notices])));
  }

  #newScale(takesTimes: boolean): Scale {
    const scale = new Scale(this.#options, this.#table.prefersPoint, takesTimes);
    this.#scales.push(scale);
    return scale;
  }
}
