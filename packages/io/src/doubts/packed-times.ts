import type { IntervalProblem, Notice } from "@sfvs/core";
import type { Reading, ReadOptions } from "../types.js";

const PACKED_DATE = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])$/;
/** A number passes for a clock time by chance three times in five, so this many in a row seldom do. */
const FEWEST_CLOCK_ROWS = 8;

/** Dates such as 20260314 and times such as 0930 are in order as plain numbers, but their differences are no lengths. */
export function packedTimes({ start, end }: IntervalProblem, axis: Reading["axis"], options: ReadOptions): Notice[] {
  if (axis !== "number" || start.length === 0 || (options.weight !== "length" && options.gap === undefined)) return [];
  const areAll = (test: (value: number) => boolean): boolean => start.every(test) && end.every(test);
  const isClock = (value: number): boolean =>
    Number.isInteger(value) && value >= 0 && value <= 2400 && value % 100 < 60;
  const areClocks =
    start.length >= FEWEST_CLOCK_ROWS &&
    areAll(isClock) &&
    end.some((value) => value >= 1000) &&
    end.some((value) => value % 50 !== 0);
  if (!areClocks && !areAll((value) => PACKED_DATE.test(String(value)))) return [];
  const [what, form] = areClocks ? ["clock times", "9:30"] : ["dates", "2026-03-14"];
  return [
    {
      text: `Positions such as ${end[0]} look like ${what}, but lengths and gaps count them as plain numbers. If they are ${what}, write them as ${form}.`,
    },
  ];
}
