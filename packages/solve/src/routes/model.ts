import type { ModelProblem } from "@sfvs/core";
import { bucketsOf, gather, positionColumns, type Steps } from "@sfvs/core/toolkit";
import { classMethod, type Models } from "../classes.js";
import type { Part, Run } from "../dispatch/run.js";

/** The model of some of the vertices, or without `vertices` of all. */
export function modelOf<P extends ModelProblem>(problem: P, vertices?: Int32Array): Models[P["kind"]] {
  const model: object = {
    ...("period" in problem && { period: problem.period }),
    ...("endpoints" in problem && { endpoints: problem.endpoints }),
    ...positionColumns(problem, vertices && ((column) => gather(column, vertices))),
  };
  return model as Models[P["kind"]];
}

/** The vertices of each group that has more than it can `hold` as it is. Without groups there is one, of all vertices. */
export function crowdedGroups(
  { groups }: ModelProblem,
  hold: (group: number) => number,
): { group: number; vertices?: Int32Array }[] {
  if (!groups) return [{ group: 0 }];
  const { offsets, items } = bucketsOf(groups.of, groups.names.length);
  const crowded: { group: number; vertices: Int32Array }[] = [];
  for (let group = 0; group + 1 < offsets.length; group++) {
    const [from, to] = [offsets[group], offsets[group + 1]];
    if (to - from > hold(group)) crowded.push({ group, vertices: items.subarray(from, to) });
  }
  return crowded;
}

/** Solves each group with the solver of the model. The facade builds no edge. */
export function* solveModel(problem: ModelProblem, run: Run): Steps<void> {
  run.solvers.add(run.reference ? `${problem.kind}/reference` : problem.kind);
  const parts = crowdedGroups(problem, () => 2).map(
    ({ vertices }): Part => ({
      vertices,
      method: (data, budget) => classMethod(problem.kind, modelOf(problem, vertices), run)(data, budget),
    }),
  );
  yield* run.settle(parts);
}
