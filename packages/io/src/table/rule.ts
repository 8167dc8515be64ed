import { type Capacity, InputError, type Notice } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { parseNumber } from "../cells/index.js";
import { parseAmount } from "../cells/span.js";
import type { Reading, ReadOptions } from "../types.js";

/** A plain gap of fewer seconds than this was likely meant as minutes. */
const SHORTEST_PLAIN_GAP = 180;

/** The column that the option `capacity` names, unless it is a number. */
export function capacityColumnOf({ capacity }: ReadOptions): string | undefined {
  return typeof capacity === "string" && parseNumber(capacity) === undefined ? capacity : undefined;
}

/**
 * The options `capacity` and `gap` as `solve` takes them. `axis` is absent where no value shows the unit, and
 * `fromColumn` is what a table has in the column of capacities.
 *
 * @throws InputError for a value that is neither, or a gap in other units than the axis.
 */
export function ruleOf(
  options: ReadOptions,
  axis?: Reading["axis"],
  fromColumn?: Capacity,
): { rule?: Reading["rule"]; notices: Notice[] } {
  const notices: Notice[] = [];
  if (options.capacity === undefined && options.gap === undefined) return { notices };
  const rule = {
    ...(options.capacity !== undefined && { capacity: fromColumn ?? capacityOf(options.capacity) }),
    ...(options.gap !== undefined && { gap: gapOf(options.gap, axis, notices) }),
  };
  return { rule, notices };
}

function capacityOf(option: string | number): number {
  const capacity = typeof option === "number" ? option : parseNumber(String(option));
  if (capacity !== undefined && Number.isInteger(capacity) && capacity >= 1) return capacity;
  throw new InputError(`${quote(option)} is not a capacity.`, {
    hint: capacity === undefined ? "Only a table can have a column of capacities." : undefined,
    waysOut: [{ options: { capacity: null }, purpose: "with a whole number from 1" }],
  });
}

function gapOf(option: string | number, axis: Reading["axis"], notices: Notice[]): number {
  const gap = parseAmount(option);
  if (gap === undefined || gap.length < 0) {
    throw new InputError(`${quote(option)} is not a gap.`, {
      waysOut: [{ options: { gap: null }, purpose: "with a number that is not negative, or a span such as 30m" }],
    });
  }
  const { length, timed } = gap;
  if (timed && axis === "number") {
    throw new InputError("The gap is a span of time, but the positions are plain numbers of no known unit.", {
      waysOut: [{ options: { gap: null }, purpose: "with a number in their unit" }],
    });
  }
  if (!timed && axis !== undefined && axis !== "number" && length > 0 && length < SHORTEST_PLAIN_GAP) {
    const [unit, purpose] = axis === "date" ? ["d", "for days"] : ["m", "for minutes"];
    notices.push({
      text: `With times, a gap of ${length} counts seconds.`,
      waysOut: [{ options: { gap: `${length}${unit}` }, purpose }],
    });
  }
  return length;
}
