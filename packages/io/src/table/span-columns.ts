import { InputError, type WayOut } from "@sfvs/core";
import { decimalScale, quote } from "@sfvs/core/toolkit";
import { isMissing } from "../cells/flag.js";
import { DAY } from "../cells/time-layout.js";
import { isTotal } from "../doubts/total-row.js";
import { counted } from "../messages/wording.js";
import type { Reading, ReadOptions } from "../types.js";
import { SPLIT_NAMES } from "./header.js";
import type { NumericColumn, NumericColumns } from "./numeric-columns.js";
import type { Row } from "./row.js";
import { kindAt } from "./sample.js";
import type { Scale } from "./scale.js";
import type { Flaw } from "./scan.js";
import type { How, Table } from "./table.js";
import type { Field } from "./vertex-rows.js";

const ENDLESS = [/^[-−](inf|infinity|∞)$/i, /^(\+?(inf|infinity|∞)|present|ongoing|open|current)$/i];
/** What stands for "always" and "for ever": among dates, 0001-01-01 and 9999-12-31, as in databases. */
const FAR = { dates: [-62_135_596_800, 253_402_214_400], numbers: [-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER] };
const OPEN_ENDS: WayOut = { options: { openEnds: true }, purpose: "to let such rows last for ever" };
const PURPOSES = ["if such rows have always been there", OPEN_ENDS.purpose];

/** The start or the end of each row: a position, or a clock time with a date beside it. */
interface End {
  readonly time: NumericColumn;
  /** Absent where the dates of the other end serve, too. */
  readonly date: NumericColumn | undefined;
}

export interface Spans {
  readonly start: Float64Array;
  readonly end: Float64Array;
}

/** The names of the columns of start and end, with those of a calendar's export where the table has no plainer ones. */
export function spanNames(
  table: Table,
  options: ReadOptions,
): Pick<ReadOptions, "startDate" | "endDate"> & { start: string; end: string } {
  const { columns } = table;
  const { start, end, startDate, endDate } = SPLIT_NAMES;
  const own = { startDate: options.startDate ?? options.date, endDate: options.endDate };
  const isPlain = (options.start ?? options.end) !== undefined || columns.has("start") || columns.has("end");
  if (isPlain || !columns.has(start) || !columns.has(end)) {
    return { start: options.start ?? "start", end: options.end ?? "end", ...own };
  }
  if ((own.startDate ?? own.endDate) !== undefined) return { start, end, ...own };
  if (!columns.has(startDate) || !columns.has(endDate)) return { start: "start", end: "end" };
  return kindAt(table, columns.indexOf(start)).startsWith("date") ? { start, end } : SPLIT_NAMES;
}

/** The columns that say where each row starts and ends. */
export class SpanColumns implements Field {
  readonly #ends: readonly [End, End];
  readonly #options: ReadOptions;
  /** The scale of the dates, where they have columns of their own. */
  readonly #dates: Scale | undefined;

  constructor(table: Table, options: ReadOptions, numeric: NumericColumns) {
    const { columns } = table;
    const names = spanNames(table, options);
    const start = numeric.positions(columns.take(names.start, "start"));
    const end = numeric.positions(columns.take(names.end, "end"), start);
    const dateOf = (name: string | undefined, role: "date" | "startDate" | "endDate", peer?: NumericColumn) =>
      name === undefined ? undefined : numeric.positions(columns.take(name, role), peer);
    const startDate = dateOf(names.startDate, options.date === undefined ? "startDate" : "date");
    const endDate = dateOf(names.endDate, "endDate", startDate);
    this.#ends = [
      { time: start, date: startDate },
      { time: end, date: endDate },
    ];
    this.#options = options;
    this.#dates = (startDate ?? endDate)?.scale;
  }

  /** That of the values as they come out, for messages. */
  get scale(): Scale {
    return this.#dates ?? this.#ends[0].time.scale;
  }

  get axis(): NonNullable<Reading["axis"]> {
    return this.#dates ? "datetime" : this.scale.axis;
  }

  get how(): How {
    return this.#ends.map(({ time, date }, side) => {
      const on = date ?? this.#ends[1 - side].date;
      return [side === 0 ? "start" : "end", `${time.description}${on ? `, on the dates in ${on.name}` : ""}`];
    });
  }

  read(row: Row, v: number): Flaw | undefined {
    return this.#readEnd(0, row, v) ?? this.#readEnd(1, row, v);
  }

  /**
   * The spans of the rows on these lines. Adds to `how` what was done to them.
   * @throws InputError if dates and times do not go together, or an open row is to weigh its length.
   */
  spans(lines: Uint32Array, how: How): Spans {
    const [start, end] = this.#ends.map(({ time }) => time.values(lines.length));
    const spans = { start, end };
    if (this.#dates) this.#addDates(spans, lines, how);
    if (this.#options.swapEnds) how.push(["swapped", `the ends of ${counted(swapEnds(spans), "row")}`]);
    if (this.#options.openEnds) how.push(["open ends", counted(this.#closeEnds(spans, lines), "row")]);
    return spans;
  }

  #readEnd(side: 0 | 1, row: Row, v: number): Flaw | undefined {
    const { time, date } = this.#ends[side];
    const flaw = date?.read(row, v) ?? time.read(row, v);
    return flaw && this.#readOpenEnd(side, row, v, flaw);
  }

  /** Takes an end that cannot be read as open, if it looks so and the options allow it. */
  #readOpenEnd(side: 0 | 1, row: Row, v: number, flaw: Flaw): Flaw | undefined {
    const { time, date } = this.#ends[side];
    const ownDate = this.#ends[1 - side].date && date;
    const texts = (ownDate ? [time, ownDate] : [time]).map(({ index }) => row.text(index));
    const isOpen = texts.every((text) => isMissing(text) || ENDLESS[side].test(text));
    if (!isOpen || this.#options.period !== undefined) return flaw;
    // Neither end says anything in a note or a total.
    const other = this.#ends[1 - side].time;
    const isBare = isMissing(texts[0]) && isMissing(row.text(other.index));
    if (!this.#options.openEnds) {
      const isLikely = texts.some((text) => !isMissing(text)) || (side === 1 && this.scale.kind === "date");
      return isBare ? flaw : { ...flaw, wayOut: { ...OPEN_ENDS, purpose: PURPOSES[side] }, isLikely };
    }
    if (isBare && row.kept.cells.some((cell) => isTotal(String(cell)))) return flaw;
    time.set(v, side === 0 ? -Infinity : Infinity);
    if (ownDate) return void ownDate.set(v, 0);
    return date?.read(row, v);
  }

  #addDates({ start, end }: Spans, lines: Uint32Array, how: How): void {
    const [first, last] = this.#ends.map(({ time, date }) => date && datesOf(date, time, lines));
    let overnight = 0;
    for (let v = 0; v < lines.length; v++) {
      const wraps = !(first && last) && end[v] < start[v] && !this.#options.swapEnds;
      const day = wraps ? DAY : 0;
      if (wraps) overnight++;
      start[v] = start[v] + (first ? first[v] : (last as Float64Array)[v] - day);
      end[v] = end[v] + (last ? last[v] : (first as Float64Array)[v] + day);
    }
    if (overnight > 0) how.push(["overnight", `${counted(overnight, "row")} with the end on the next day`]);
  }

  /** Puts open ends beyond all others, since a problem's positions are finite. @returns How many rows have one. */
  #closeEnds({ start, end }: Spans, lines: Uint32Array): number {
    const finite = [start, end].map((values) => values.filter(Number.isFinite));
    const reach = Math.max(...finite.map((values) => values.reduce((most, at) => Math.max(most, Math.abs(at)), 0)));
    const far = this.scale.kind === "date" ? FAR.dates : FAR.numbers;
    // A gap adds exactly to decimals only if all positions are short.
    const isNear =
      this.#options.gap !== undefined && far === FAR.numbers && finite.some((values) => decimalScale(values) !== 1);
    const beyond = Math.min(Math.ceil(2 * reach) + 1, Number.MAX_VALUE);
    const [always, never] = far.map((at) => (isNear || Math.abs(at) <= reach ? Math.sign(at) * beyond : at));
    let count = 0;
    for (let v = 0; v < lines.length; v++) {
      if (start[v] > -Infinity && end[v] < Infinity) continue;
      if (this.#options.weight === "length") {
        throw new InputError("The row has an open end, and so no length to weigh it by.", {
          line: lines[v],
          waysOut: [{ options: { weight: false }, purpose: "to have the default weights" }],
        });
      }
      count++;
      start[v] = Math.max(start[v], always);
      end[v] = Math.min(end[v], never);
    }
    return count;
  }
}

/** @throws InputError unless `date` holds whole days, and `time` clock times. */
function datesOf(date: NumericColumn, time: NumericColumn, lines: Uint32Array): Float64Array {
  const values = date.values(lines.length);
  const timed = values.findIndex((value) => value % DAY !== 0);
  const mismatch = (column: NumericColumn, what: string, v: number): InputError =>
    new InputError(`A date and a clock time are to be joined, but ${quote(column.name)} holds ${what}.`, {
      line: lines[v],
    });
  if ((time.scale.kind ?? "clock") !== "clock") throw mismatch(time, time.scale.expected, 0);
  if ((date.scale.kind ?? "date") !== "date") throw mismatch(date, date.scale.expected, 0);
  if (timed >= 0) throw mismatch(date, "a date with a time of its own", timed);
  return values;
}

/** @returns The number of rows whose ends were exchanged. */
function swapEnds({ start, end }: Spans): number {
  let count = 0;
  for (let v = 0; v < start.length; v++) {
    if (end[v] >= start[v]) continue;
    [start[v], end[v]] = [end[v], start[v]];
    count++;
  }
  return count;
}
