import type { IntervalProblem, Notice } from "@sfvs/core";
import { counted } from "../messages/wording.js";
import type { Reading, ReadOptions } from "../types.js";

/** Rows from a date to the same date. Whoever wrote them counts the last day in, which the default does not. */
export function emptySpans({ start, end }: IntervalProblem, axis: Reading["axis"], options: ReadOptions): Notice[] {
  if (axis !== "date" || options.endpoints !== undefined) return [];
  let count = 0;
  for (let v = 0; v < start.length; v++) if (start[v] === end[v]) count++;
  if (count === 0) return [];
  return [
    {
      text: `The day of the end is not part of a row, which leaves ${counted(count, "row")} with no length.`,
      waysOut: [{ options: { endpoints: "closed" }, purpose: "if rows meet on their last day too" }],
    },
  ];
}
