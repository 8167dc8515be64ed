import type { CircularArcProblem, IntervalProblem, Result } from "@sfvs/core";
import { positionsOf, type Steps } from "@sfvs/core/toolkit";
import { lazy } from "../dispatch/lazy.js";
import type { Part, Run } from "../dispatch/run.js";
import { crowdedGroups, modelOf } from "./model.js";

const solver = lazy(() => import("@sfvs/solver-capacity"));

export function* solveUnderCapacity(
  problem: IntervalProblem | CircularArcProblem,
  capacities: readonly number[],
  run: Run,
): Steps<void> {
  const { capacitySteps } = yield* solver();
  run.solvers.add("capacity");
  const parts = crowdedGroups(problem, (group) => capacities[group]).map(
    ({ group, vertices }): Part => ({
      vertices,
      method: (data, budget) =>
        capacitySteps({ ...modelOf(problem, vertices), ...data, capacity: capacities[group] }, budget),
    }),
  );
  yield* run.settle(parts);
}

export function* lanesOfKept(problem: IntervalProblem, kept: Uint8Array): Steps<NonNullable<Result["lanes"]>> {
  const { lanesOf } = yield* solver();
  const rows = positionsOf(kept, 1);
  const lane = new Int32Array(kept.length).fill(1);
  for (const { vertices } of crowdedGroups(problem, () => 1)) {
    const own = vertices?.filter((v) => kept[v]) ?? rows;
    const lanes = lanesOf(modelOf(problem, own));
    for (let i = 0; i < own.length; i++) lane[own[i]] = lanes[i];
  }
  return Array.from(rows, (v) => ({ id: problem.ids[v], lane: lane[v] }));
}
