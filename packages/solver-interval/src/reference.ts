import { type IntervalModel, LimitError, type RunOptions, type Solution, type VertexInput } from "@sfvs/core";
import { Budget, runSync, type Steps } from "@sfvs/core/toolkit";
import type { Line } from "./line/line.js";
import { PaperTables } from "./paper/program.js";
import { solveOnLine } from "./solve.js";
import { type Answer, estimate } from "./tuned/estimate.js";
import { zoneSweep } from "./tuned/zone-sweep/zone-sweep.js";

/**
 * The dynamic program of Theorem 3.8 in Papadopoulos and Tzimas (arXiv 1701.04634), corrected. O(n³) time and space,
 * which allows about 900 intervals in 1 GiB. Out of time, it returns a feasible set with a lower bound.
 *
 * @throws LimitError if its tables would pass `memoryLimit`.
 * @throws InputError as `solveInterval` does.
 */
export function solveIntervalReference(input: IntervalModel & VertexInput, options?: RunOptions): Solution {
  return runSync(intervalReferenceSteps(input, new Budget(options)));
}

/** {@link solveIntervalReference} as a computation that can be paused. */
export function intervalReferenceSteps(input: IntervalModel & VertexInput, budget: Budget): Steps<Solution> {
  return solveOnLine(input, budget, fillTables);
}

function* fillTables(line: Line, budget: Budget): Steps<Answer | undefined> {
  const n = line.first.length;
  const bytes = PaperTables.bytes(n);
  if (bytes > budget.memoryLimit) {
    throw new LimitError(
      `The paper's algorithm needs ${bytes} bytes for ${n} intervals, over the memory limit of ${budget.memoryLimit}.`,
      { hint: "Use the default solver, which is exact too: leave out --reference, or call solveInterval." },
    );
  }
  const tables = new PaperTables(line);
  for (let i = 0; i <= n; i++) {
    if (budget.expired) return yield* estimate(line, zoneSweep(line));
    tables.fill(i);
    budget.report({ lowerBound: 0, fraction: 1 - ((n - i) / (n + 1)) ** 3 });
    yield;
  }
  const kept = tables.answer();
  return kept && { kept };
}
