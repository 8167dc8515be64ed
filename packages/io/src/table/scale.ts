import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { currencyOf, readDecimal, readPlainDecimal } from "../cells/decimal.js";
import { Readings } from "../cells/readings.js";
import type { Stretch } from "../cells/stretch.js";
import { clockText, dateText, FIRST_SHORT_YEAR, TimeReader } from "../cells/time.js";
import type { TimeLayout } from "../cells/time-layout.js";
import { unclearZone } from "../cells/time-words.js";
import type { Reading, ReadOptions } from "../types.js";
import type { Column } from "./columns.js";
import { Convention, DATE_ORDER, DECIMAL, type Witness } from "./convention.js";
import { Row } from "./row.js";
import type { HeadRow } from "./table.js";

type Kind = "number" | TimeLayout["kind"];

type Place = Pick<Column, "name" | "index">;

const KIND_WORDS: Record<Kind, string> = {
  number: "a number",
  clock: "a clock time",
  weekday: "a time in a week",
  date: "a date",
};
const MICROSECOND_DIGITS = 6;

/** Reads cells that are to be compared with each other, and holds them to one kind, one unit and one convention. */
export class Scale {
  readonly readings = new Readings();
  readonly decimal: Convention;
  readonly dateOrder: Convention;
  readonly notices = new Set<string>();
  readonly #times: TimeReader | undefined;
  readonly #prefersPoint: boolean;
  #kind: Kind | undefined;
  #first: Witness | undefined;
  #hasTime = false;
  #currency: (Witness & { sign: string }) | undefined;
  /** Those that have been found to go with the earlier cells. */
  readonly #layouts = new WeakSet<TimeLayout>();
  /** The first cell of each zone, and of none. */
  readonly #zones = new Map<string | undefined, Witness>();

  constructor(options: ReadOptions, prefersPoint: boolean, takesTimes: boolean) {
    this.decimal = new Convention(DECIMAL, options.decimal);
    this.dateOrder = new Convention(DATE_ORDER, options.dateOrder);
    this.#prefersPoint = prefersPoint;
    this.#times = takesTimes ? new TimeReader() : undefined;
  }

  /** `undefined` until a cell has been read. */
  get kind(): Kind | undefined {
    return this.#kind;
  }

  get axis(): NonNullable<Reading["axis"]> {
    if (this.#kind === "date") return this.#hasTime ? "datetime" : "date";
    return this.#kind === "weekday" ? "clock" : (this.#kind ?? "number");
  }

  get zoned(): boolean {
    return this.#zones.size > 0 && !this.#zones.has(undefined);
  }

  /** What a cell has to be, for a message. */
  get expected(): string {
    if (this.#kind !== undefined) return this.#kind === "date" ? "a valid date" : KIND_WORDS[this.#kind];
    return this.#times ? "a number, a time or a date" : "a number";
  }

  /** The convention on which the two readings differ. */
  get convention(): Convention {
    return this.#kind === "date" ? this.dateOrder : this.decimal;
  }

  /**
   * Reads a cell into {@link readings}.
   * @returns Whether it could be read.
   * @throws InputError if it can be read, but not compared with the earlier cells.
   */
  read(row: Row, column: Place): boolean {
    const { readings } = this;
    if (row.holdsNumber(column.index)) {
      const value = row.cell(column.index) as number;
      this.#holdTo("number", String(value), column.name, row.line);
      return readings.set(value, value);
    }
    const cell = row.at(column.index);
    const isRead =
      (this.#kind === "number" && readPlainDecimal(cell, readings)) || this.#readAny(cell, column.name, row.line);
    if (isRead && readings.first !== readings.second) this.#weigh(cell, column.name, row.line);
    return isRead;
  }

  /** Lets some rows settle the convention before they are read. Whatever is wrong with them is told when they are. */
  preview(rows: readonly HeadRow[], column: Place): void {
    const row = new Row();
    try {
      for (const each of rows) this.read(row.set(each), column);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }

  /** A value as it was understood, for a message. */
  show(value: number): string {
    if (this.#kind === "date") return `${dateText(value)}${this.zoned ? " UTC" : ""}`;
    return this.#kind === "number" ? String(value) : clockText(value);
  }

  #readAny(cell: Stretch, column: string, line: number): boolean {
    return this.#kind === undefined || this.#kind === "number"
      ? this.#readNumber(cell, column, line) || this.#readTime(cell, column, line)
      : this.#readTime(cell, column, line) || this.#readNumber(cell, column, line);
  }

  /** Takes in a cell whose two readings differ. */
  #weigh(cell: Stretch, column: string, line: number): void {
    const { convention } = this;
    convention.see(this.readings, cell, column, line);
    if (convention.side !== undefined || convention.doubt !== undefined) return;
    const isPlain = this.#prefersPoint && convention === this.decimal && !cell.text.includes(",");
    if (!isPlain) convention.doubt = { text: cell.copy, column, line };
  }

  #readNumber(cell: Stretch, column: string, line: number): boolean {
    if (!readDecimal(cell, this.readings)) return false;
    const { text } = cell;
    this.#holdTo("number", text, column, line);
    const sign = currencyOf(text);
    if (sign === undefined) return true;
    this.#currency ??= { sign, text, column, line };
    if (sign === this.#currency.sign) return true;
    throw mismatch({ text, column, line }, `is in ${sign}`, this.#currency, `is in ${this.#currency.sign}`);
  }

  #readTime(cell: Stretch, column: string, line: number): boolean {
    const layout = this.#times?.read(cell, this.readings);
    if (layout === undefined) return false;
    if (!this.#layouts.has(layout)) this.#addLayout(layout, { text: cell.copy, column, line });
    const { from, to } = layout.fraction;
    if (to - from > MICROSECOND_DIGITS && Number(cell.text.slice(from + MICROSECOND_DIGITS, to)) > 0) {
      this.notices.add(TOO_FINE);
    }
    return true;
  }

  #addLayout(layout: TimeLayout, witness: Witness): void {
    this.#holdTo(layout.kind, witness.text, witness.column, witness.line);
    this.#hasTime ||= layout.hasTime;
    if (!this.#zones.has(layout.zone)) this.#addZone(layout.zone, witness);
    if (layout.shortYear) this.notices.add(SHORT_YEARS);
    this.#layouts.add(layout);
  }

  #holdTo(kind: Kind, text: string, column: string, line: number): void {
    if (kind === this.#kind) return;
    const witness = { text, column, line };
    if (this.#kind !== undefined && this.#first !== undefined) {
      throw mismatch(witness, `is ${KIND_WORDS[kind]}`, this.#first, `is ${KIND_WORDS[this.#kind]}`);
    }
    this.#kind = kind;
    this.#first = witness;
  }

  #addZone(zone: string | undefined, witness: Witness): void {
    const [earlier] = this.#zones.values();
    if (earlier !== undefined && (zone === undefined || this.#zones.has(undefined))) {
      const has = (zoned: boolean): string => (zoned ? "has a time zone" : "has no time zone");
      throw mismatch(witness, has(zone !== undefined), earlier, has(zone === undefined));
    }
    this.#zones.set(zone, witness);
    const unclear = zone === undefined ? undefined : unclearZone([...this.#zones.keys()] as string[]);
    if (unclear === undefined) return;
    const { text, column, line } = this.#zones.get(unclear) as Witness;
    throw new InputError(
      `The zone of ${quote(text)} in ${quote(column)} has no sure offset from the file's other zones.`,
      {
        line,
        hint: "Write it as a number, such as +05:30.",
      },
    );
  }
}

const SHORT_YEARS = `Dates with a two-digit year were taken to end in the year, from ${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}.`;
const TOO_FINE = "Times less than a microsecond apart may have been taken as equal.";

function mismatch(cell: Witness, what: string, earlier: Witness, other: string): InputError {
  return new InputError(
    `${quote(cell.text)} in ${quote(cell.column)} ${what}, but ${quote(earlier.text)} on line ${earlier.line} ${other}.`,
    { hint: "Write them all in one way." },
  );
}
