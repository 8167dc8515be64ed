import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { parseNumber } from "./cells/number.js";
import type { Reading, ReadOptions } from "./types.js";

/**
 * The `capacity` and `gap` of the options, for an input that has neither columns nor units. The solver checks them.
 * @throws InputError unless they are plain numbers.
 */
export function plainRule(options: ReadOptions): Pick<Reading, "rule"> {
  const rule: { capacity?: number; gap?: number } = {};
  for (const option of ["capacity", "gap"] as const) {
    const given = options[option];
    if (given === undefined) continue;
    rule[option] = typeof given === "number" ? given : parseNumber(given);
    if (rule[option] !== undefined) continue;
    throw new InputError(
      `The ${option} ${quote(given)} is not a number, and only a table has ${option === "gap" ? "units of time" : "columns"}.`,
      {
        waysOut: [{ options: { [option]: null }, purpose: "with a number" }],
      },
    );
  }
  return Object.keys(rule).length > 0 ? { rule } : {};
}
