import type { DirectedProblem } from "@sfvs/core";
import { positionsOf, type Steps } from "@sfvs/core/toolkit";
import { lazy } from "../dispatch/lazy.js";
import type { Run } from "../dispatch/run.js";

const solver = lazy(() => import("@sfvs/solver-directed"));

/** With `removesEdges`, the items of the run are the vertices and then the edges. */
export function* solveDirected(problem: DirectedProblem, removesEdges: boolean, run: Run): Steps<void> {
  const { directedEdgeSteps, directedSteps } = yield* solver();
  const { kept } = run;
  const vertexCount = problem.ids.length;
  run.solvers.add("directed");
  // What went for its negative weight takes its edges with it.
  const isLive = problem.edgeFixed.map((_, e) =>
    removesEdges ? kept[vertexCount + e] : kept[problem.edges[2 * e]] & kept[problem.edges[2 * e + 1]],
  );
  const edges = isLive.includes(0) ? problem.edges.filter((_, end) => isLive[end >> 1]) : problem.edges;
  if (!removesEdges) {
    return yield* run.settle([{ method: (data, budget) => directedSteps({ vertexCount, edges, ...data }, budget) }]);
  }
  const { terminal } = problem;
  yield* run.settle([
    {
      vertices: positionsOf(isLive, 1).map((e) => vertexCount + e),
      method: ({ weight: edgeWeight, fixed: edgeFixed }, budget) =>
        directedEdgeSteps({ vertexCount, edges, terminal, edgeWeight, edgeFixed }, budget),
    },
  ]);
}
