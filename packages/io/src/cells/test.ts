import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { parseFlag, withoutZeroFraction } from "./flag.js";
import { parseNumber } from "./number.js";
import { parseTime } from "./position.js";
import type { TimeLayout } from "./time-layout.js";

/** A condition on one column or attribute. */
export interface Test {
  readonly column: string;
  /** @throws InputError, without a place, if the cell is not the yes, no or number that the test needs. */
  holds(cell: string): boolean;
  /** It is of the form `COL!=a`. */
  readonly negated?: boolean;
  /** For a test against a bound: the same, on a cell that has been read as a number or in seconds. NaN fails. */
  readonly compare?: (value: number) => boolean;
  /** The kind of the bound, if it is a time. */
  readonly time?: TimeLayout["kind"];
}

const SYNTAX = "Write COL, COL=a,b, COL!=a, COL>3 or COL<3.";

/**
 * Parses `COL`, `COL=a,b`, `COL!=a,b`, `COL>3`, `COL>=3`, `COL<3` or `COL<=3`, where a bound may be a time or a date too.
 * Text is compared without regard to letter case and outer spaces. An empty cell is neither above nor below a bound.
 */
export function parseTest(text: string): Test {
  const [, name, operator, operand] = /^(.*?)(?:(!=|==?|>=?|<=?)(.*))?$/s.exec(text) as RegExpExecArray;
  const column = name.trim();
  if (column === "") throw new InputError(`The test ${quote(text)} names no column.`, { hint: SYNTAX });
  if (operator === undefined) return { column, holds: (cell) => flagOf(cell, column) };
  if (operator.startsWith("=") || operator === "!=") {
    const values = new Set([operand, ...operand.split(",")].map(comparable));
    const negated = operator === "!=";
    return { column, negated, holds: (cell) => values.has(comparable(cell)) !== negated };
  }
  const time = parseTime(operand);
  const bound = parseNumber(operand) ?? time?.value;
  if (bound === undefined)
    throw new InputError(`In ${quote(text)}, ${quote(operand)} is not a number or a time.`, { hint: SYNTAX });
  const above = operator.startsWith(">");
  const inclusive = operator.endsWith("=");
  const compare = (value: number): boolean => (above ? value > bound : value < bound) || (inclusive && value === bound);
  const timeOf = (cell: string): number | undefined => {
    const found = parseTime(cell);
    return found?.layout.kind === time?.layout.kind ? found?.value : undefined;
  };
  return {
    column,
    compare,
    time: time?.layout.kind,
    holds(cell) {
      if (cell.trim() === "") return false;
      const value = time ? timeOf(cell) : parseNumber(cell);
      if (value !== undefined) return compare(value);
      throw new InputError(
        `${quote(cell)} in ${quote(column)} is not ${time ? `like ${quote(operand)}` : "a number"}.`,
      );
    },
  };
}

function comparable(text: string): string {
  return withoutZeroFraction(text.trim().normalize().toLowerCase());
}

function flagOf(cell: string, column: string): boolean {
  const flag = parseFlag(cell);
  if (flag !== undefined) return flag;
  throw new InputError(`${quote(cell)} in ${quote(column)} is neither yes nor no.`, {
    hint: `To flag by value, write the test as ${quote(`${column}=${cell.trim()}`)}.`,
  });
}
