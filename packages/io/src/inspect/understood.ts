import type { ModelProblem } from "@sfvs/core";
import { formatPosition } from "../cells/position.js";
import { numberText } from "../messages/wording.js";
import { type Table, textAt } from "../table/table.js";
import type { InspectedRow, Reading } from "../types.js";

const ROWS_SHOWN = 8;

/** The first rows of a table, each with what became of it if there is a reading. */
export function firstRows({ sample, columns }: Table, reading: Reading | undefined): InspectedRow[] {
  const ends = [...columns.roles].filter(([, role]) => role === "source" || role === "target");
  let v = 0;
  return sample.slice(0, ROWS_SHOWN).map(({ cells, line }) => {
    const row = { line, cells: columns.names.map((_, index) => textAt(cells, index)) };
    if (reading === undefined) return row;
    const { problem } = reading;
    if (!("edges" in problem)) {
      return v < problem.ids.length && reading.rows?.lineOf(v) === line
        ? { ...row, understood: vertexOf(problem, v++, reading) }
        : row;
    }
    const isLeftOut =
      reading.how.some(([label]) => label === "where") || ends.some(([index]) => row.cells[index] === "");
    return isLeftOut
      ? row
      : { ...row, understood: Object.fromEntries(ends.map(([index, role]) => [role, row.cells[index]])) };
  });
}

function vertexOf(problem: ModelProblem, v: number, { axis, how }: Reading): InspectedRow["understood"] {
  const at = (values: Float64Array): string => formatPosition(values[v], axis);
  const flag = (role: "terminal" | "fixed") =>
    how.some(([label]) => label === role) && { [role]: problem[role][v] ? "yes" : "no" };
  const { groups } = problem;
  return {
    id: String(problem.ids[v]),
    ...("start" in problem
      ? { start: at(problem.start), end: at(problem.end) }
      : { top: at(problem.top), bottom: at(problem.bottom) }),
    ...(groups && { group: String(groups.names[groups.of[v]]) }),
    weight: numberText(problem.weight[v]),
    ...flag("terminal"),
    ...flag("fixed"),
  };
}
