import type { Graph, GraphProblem, ModelProblem, Problem } from "@sfvs/core";
import {
  bucketsOf,
  gather,
  gatherVertices,
  identity,
  isModelProblem,
  positionColumns,
  type Steps,
  sortedOrder,
} from "@sfvs/core/toolkit";
import type { Method } from "../dispatch/method.js";
import type { Run } from "../dispatch/run.js";
import { inTurns } from "../dispatch/turns.js";
import { cocomparabilityOrder, generalSolver, sweepMethod, trustInLuck, trustInOrder } from "./graph/classify.js";
import { liveGraph } from "./graph/live-graph.js";

/**
 * Separates the terminals of `problem`. The run is that of `cyclic`, which has one more vertex joined to them: the apex.
 * With that swept first, the order sweep is polynomial along the order of a model on a line.
 */
export function* solveCut(problem: Problem, cyclic: GraphProblem, run: Run): Steps<void> {
  const n = problem.ids.length;
  const { terminal } = problem;
  const spokes = terminal.reduce((count, flag) => count + flag, 0);
  const edges = cyclic.edges.subarray(0, cyclic.edges.length - 2 * spokes);
  const { offsets, neighbors } = liveGraph({ ...cyclic, edges }, run).simple;
  const graph: Graph = { offsets: offsets.subarray(0, n + 1), neighbors };
  const general: Method = function* (data, budget) {
    run.solvers.add("general");
    const { multiwayCutSteps } = yield* generalSolver();
    return yield* multiwayCutSteps({ graph, ...gatherVertices(data, identity(n)), terminal }, budget);
  };
  let order: ArrayLike<number> | undefined;
  if (isModelProblem(problem)) order = orderOf(problem);
  else if (spokes > 2 && !run.budget.expired) order = yield* cocomparabilityOrder(graph, run.budget);
  if (!order) return yield* run.settle([{ method: general }]);
  const apexFirst = new Int32Array(n + 1).fill(n);
  apexFirst.set(order, 1);
  const sweep = sweepMethod(liveGraph(cyclic, run).simple, apexFirst, run);
  yield* run.settle([{ method: inTurns(sweep, general, "period" in problem ? trustInLuck(n) : trustInOrder(n)) }]);
}

/** Group after group, by the first position and then by the second. */
function orderOf(problem: ModelProblem): Int32Array {
  const [first, second] = Object.values(positionColumns(problem));
  const period = "period" in problem ? problem.period : undefined;
  const along = period ? first.map((at) => at - Math.floor(at / period) * period) : first;
  let order = sortedOrder(second);
  order = gather(order, sortedOrder(gather(along, order)));
  const { groups } = problem;
  return groups ? gather(order, bucketsOf(gather(groups.of, order), groups.names.length).items) : order;
}
