import { quote } from "@sfvs/core/toolkit";
import { NumberList } from "../number-list.js";
import type { ReadOptions } from "../types.js";
import type { Column } from "./columns.js";
import type { Row } from "./row.js";
import { Scale } from "./scale.js";
import { emptyCell, type Flaw } from "./scan.js";
import type { Table } from "./table.js";

const AXIS_WORDS = { clock: "clock times", date: "dates", datetime: "dates and times" };

/** A column of numbers or times. Until its convention is settled, it holds both readings of each cell. */
export class NumericColumn {
  readonly name: string;
  readonly index: number;
  readonly scale: Scale;
  readonly #all: NumericColumns;
  readonly #first = new NumberList(Float64Array);
  #second: NumberList<Float64Array> | undefined;

  constructor(column: Column, scale: Scale, all: NumericColumns) {
    this.name = column.name;
    this.index = column.index;
    this.scale = scale;
    this.#all = all;
  }

  /** For the summary, once it is read. */
  get description(): string {
    const { axis, kind, zoned } = this.scale;
    if (axis === "number") return `column ${this.name}`;
    return `column ${this.name}, ${kind === "weekday" ? "times in a week" : AXIS_WORDS[axis]}${zoned ? " with zones" : ""}`;
  }

  /** Takes a row's cell as the value at `v`, or says why it cannot be read. */
  read(row: Row, v: number): Flaw | undefined {
    const { scale } = this;
    if (!scale.read(row, this)) return this.#flawIn(row);
    const { first, second } = scale.readings;
    const side = first === second ? 0 : scale.convention.side;
    if (side === undefined) this.#second ??= this.#first.copy();
    this.#first.set(v, side === 1 ? second : first);
    this.#second?.set(v, side === 0 ? first : second);
    return undefined;
  }

  set(v: number, value: number): void {
    this.#first.set(v, value);
    this.#second?.set(v, value);
  }

  /** The values of the first `n` vertices, once all rows are read. @throws InputError if they are still in doubt. */
  values(n: number): Float64Array {
    const side = this.#second && this.scale.convention.settle(this.#all.conventions);
    return (this.#second && side === 1 ? this.#second : this.#first).toArray(n);
  }

  #flawIn(row: Row): Flaw {
    if (row.isEmpty(this.index)) return emptyCell(this.name);
    return { reason: `${quote(row.text(this.index))} in ${quote(this.name)} is not ${this.scale.expected}.` };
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

  get hasDates(): boolean {
    return this.#scales.some(({ kind }) => kind === "date");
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
    for (const text of new Set(this.#scales.flatMap((scale) => [...scale.notices]))) this.#table.notices.push({ text });
  }

  #newScale(takesTimes: boolean): Scale {
    const scale = new Scale(this.#options, this.#table.prefersPoint, takesTimes);
    this.#scales.push(scale);
    return scale;
  }
}
