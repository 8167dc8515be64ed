import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { CellCache } from "../cells/cell-cache.js";
import { isMissing } from "../cells/flag.js";
import { parseTest, type Test } from "../cells/index.js";
import { NumberList } from "../number-list.js";
import { listOf } from "../options.js";
import type { ReadOptions } from "../types.js";
import type { Column, Columns } from "./columns.js";
import type { NumericColumns } from "./numeric-columns.js";
import type { Row } from "./row.js";
import { Scale } from "./scale.js";
import type { Table } from "./table.js";

/** A test, and the column that it looks at. */
interface ColumnTest {
  readonly test: Test;
  readonly column: Column;
  /** For the summary. */
  readonly description: string;
}

function columnTest(text: string, role: "terminal" | "fixed" | "where", columns: Columns): ColumnTest {
  const test = parseTest(text);
  const column = columns.take(test.column, role);
  return { test, column, description: text.trim() === test.column ? `column ${column.name}` : text.trim() };
}

/** 1 for the cells that pass a test of their text. */
function verdicts({ test, column }: ColumnTest): CellCache {
  return new CellCache((text) => {
    const items = column.isList && text.includes(",") ? [text, ...text.split(",")] : [text];
    return Number(test.negated ? items.every(test.holds) : items.some(test.holds));
  });
}

/** @throws InputError unless the cell that `scale` has just tried is missing, or of the kind of the test's bound. */
function checkComparable(isRead: boolean, row: Row, scale: Scale, { test, column, description }: ColumnTest): void {
  if (isRead ? scale.kind === (test.time ?? "number") : isMissing(row.text(column.index))) return;
  const fault = test.time ? `cannot be compared as in ${quote(description)}` : "is not a number";
  throw new InputError(`${quote(row.text(column.index))} in ${quote(column.name)} ${fault}.`);
}

/** One test of `where`. */
export interface RowFilter extends ColumnTest {
  /** @throws InputError if the cell is not the yes, no or number that the test needs. */
  passes(row: Row): boolean;
}

export function rowFilter(text: string, table: Table, options: ReadOptions): RowFilter {
  const tested = columnTest(text, "where", table.columns);
  const { test, column } = tested;
  const { compare } = test;
  if (compare === undefined) {
    const cache = verdicts(tested);
    return { ...tested, passes: (row) => cache.get(row.at(column.index)) === 1 };
  }
  // A row cannot wait for later ones to settle how its cell is written, so the first few are asked beforehand.
  const scale = new Scale(options, table.prefersPoint, test.time !== undefined);
  scale.preview(table.sample, column);
  const passes = (row: Row): boolean => {
    const isRead = scale.read(row, column);
    checkComparable(isRead, row, scale, tested);
    if (!isRead) return false;
    const first = compare(scale.readings.first);
    const second = compare(scale.readings.second);
    return first === second || scale.convention.settle([]) === 0 ? first : second;
  };
  return { ...tested, passes };
}

/** The flags that tests give the rows of a table. */
export interface FlagColumn {
  readonly description: string;
  /** @throws InputError if a cell is not the yes, no or number that its test needs. */
  read(row: Row, at: number): void;
  values(count: number): Uint8Array;
}

/** Flags the rows that pass any test of an option. Without the option, the test is the column of its name, if any. */
export function flagColumn(
  role: "terminal" | "fixed",
  options: ReadOptions,
  columns: Columns,
  numeric: NumericColumns,
): FlagColumn | undefined {
  const given = listOf(options[role]);
  const texts = given.length === 0 && columns.has(role) ? [role] : given;
  const all = texts.map((text) => flagsOf(columnTest(text, role, columns), numeric));
  if (all.length <= 1) return all[0];
  return {
    description: all.map(({ description }) => description).join(" or "),
    read(row, at) {
      for (const each of all) each.read(row, at);
    },
    values: (count) =>
      all.map((each) => each.values(count)).reduce((any, flags) => any.map((flag, at) => flag | flags[at])),
  };
}

function flagsOf(tested: ColumnTest, numeric: NumericColumns): FlagColumn {
  const { test, column, description } = tested;
  const { compare } = test;
  if (compare === undefined) {
    const cache = verdicts(tested);
    const flags = new NumberList(Uint8Array);
    return {
      description,
      read: (row, at) => flags.set(at, cache.get(row.at(column.index))),
      values: (count) => flags.toArray(count),
    };
  }
  const numbers = test.time ? numeric.positions(column) : numeric.numbers(column);
  return {
    description,
    read(row, at) {
      const isRead = numbers.read(row, at) === undefined;
      checkComparable(isRead, row, numbers.scale, tested);
      if (!isRead) numbers.set(at, NaN);
    },
    values(count) {
      const values = numbers.values(count);
      return new Uint8Array(count).map((_, at) => Number(compare(values[at])));
    },
  };
}
