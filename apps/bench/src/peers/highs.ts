import type { Problem } from "@sfvs/core";
import { positionsOf } from "@sfvs/core/toolkit";
import loadHighs from "highs";
import type { Answer, Task } from "../task.js";
import { violatedCycles } from "./cycles.js";
import { isComplete, programOf } from "./models.js";

/** The task's program on HiGHS. One that lacks cycles is solved again with each round of those that it leaves. */
export async function solveOnHighs(problem: Problem, task: Task, timeLimit: number): Promise<Answer> {
  const highs = await loadHighs();
  const program = programOf(problem, task);
  const began = performance.now();
  const elapsed = (): number => (performance.now() - began) / 1000;
  const complete = isComplete(problem, task);
  let kept = new Uint8Array(program.costs.length).fill(1);
  let lowerBound = 0;
  while (elapsed() < timeLimit) {
    let proved = true;
    if (program.constraints.length > 0) {
      const time_limit = Math.max(0.01, timeLimit - elapsed());
      const { Status, Columns, ObjectiveValue } = highs.solve(program.toText(), { mip_rel_gap: 0, time_limit });
      proved = Status === "Optimal";
      if (!proved && !(complete && Number.isFinite(ObjectiveValue) && ObjectiveValue > 0)) break;
      kept = kept.map((_, item) => Number((Columns[`x${item}`] as { Primal: number }).Primal < 0.5));
    }
    const removed = [...positionsOf(kept, 0)];
    const weight = removed.reduce((total, item) => total + program.costs[item], 0);
    if (proved) lowerBound = weight;
    const cycles = complete ? [] : violatedCycles(problem, task, kept);
    if (cycles.length === 0) return { weight, lowerBound, removed, seconds: elapsed() };
    for (const cycle of cycles) program.atLeast(1, cycle);
  }
  return { lowerBound, seconds: elapsed() };
}
