// A multiway cut is a feedback set of the graph with one more vertex, the apex: fixed, the only terminal, and joined to
// the vertices to separate. Every block that matters holds the apex, so the blocks are parts that can be solved apart.
import type { Graph, GraphProblem, IntervalModel, IntervalProblem, ModelProblem, Problem } from "@sfvs/core";
import {
  gather,
  gatherVertices,
  identity,
  inverse,
  isModelProblem,
  positionColumns,
  type Steps,
  sortedOrder,
} from "@sfvs/core/toolkit";
import { recognitionSteps } from "../classes.js";
import { lazy } from "../dispatch/lazy.js";
import type { Method } from "../dispatch/method.js";
import type { Part, Run } from "../dispatch/run.js";
import { inTurns } from "../dispatch/turns.js";
import { generalSolver, type Plan, planOf, sweepMethod, trustInLuck, trustInOrder } from "./graph/classify.js";
import { Folding } from "./graph/folding.js";
import { liveGraph } from "./graph/live-graph.js";
import { type Workshop, workshopOf } from "./graph/workshop.js";
import { crowdedGroups, modelOf } from "./model.js";

const intervalSolver = lazy(() => import("@sfvs/solver-interval/cut"));

/** Separates the terminals of `problem`. The run is that of `cyclic`, whose last vertex is the apex. */
export function* solveCut(problem: Problem, cyclic: GraphProblem, run: Run): Steps<void> {
  if (problem.kind === "interval") return yield* run.settle(groupsOf(problem, run));
  const apex = problem.ids.length;
  const { simple } = liveGraph(cyclic, run);
  const shop = workshopOf({ simple, full: simple }, run);
  const { forest, small } = shop;
  const folding = new Folding(run.ownWeights(), run.kept);
  const rank = isModelProblem(problem) ? ranksOf(problem) : undefined;
  const parts: Part[] = [];
  const pooled: number[] = [];
  for (const block of forest.order) {
    if (small.has(block)) {
      small.fold(block, folding);
      continue;
    }
    const listed = forest.verticesOf([block]).filter((v) => v !== apex);
    const others = rank ? gather(listed, sortedOrder(gather(rank, listed))) : listed.sort();
    const part = run.budget.expired ? undefined : yield* partOf(problem, others, shop);
    if (part) parts.push(part);
    else for (const v of others) pooled.push(v);
    yield;
  }
  run.settled += folding.paid;
  if (pooled.length > 0) {
    const vertices = Int32Array.from(pooled);
    parts.push({
      vertices,
      method: cutMethod(shop.subgraph(vertices, false).simple, gather(problem.terminal, vertices), run),
    });
  }
  yield* run.settle(parts);
  folding.unfold();
}

function groupsOf(problem: IntervalProblem, run: Run): Part[] {
  run.solvers.add("interval");
  return crowdedGroups(problem, () => 1).map(({ vertices = identity(problem.ids.length) }) => ({
    vertices,
    method: intervalMethod(modelOf(problem, vertices), gather(problem.terminal, vertices), run),
  }));
}

function intervalMethod(model: IntervalModel, terminal: Uint8Array, run: Run): Method {
  return function* (data, budget) {
    run.solvers.add("interval");
    return yield* (yield* intervalSolver()).intervalCutSteps({ ...model, ...data, terminal }, budget);
  };
}

/** The block of `others` and the apex, if it is intervals or the sweep has a chance on it. For a model they are in its order. */
function* partOf(problem: Problem, others: Int32Array, { run, subgraph }: Workshop): Steps<Part | undefined> {
  const n = others.length;
  const graph = subgraph(others, false).simple;
  const terminal = gather(problem.terminal, others);
  const asIntervals = yield* recognitionSteps("interval", graph, run.budget);
  if (asIntervals.member) return { vertices: others, method: intervalMethod(asIntervals.model, terminal, run) };
  let plan: Plan | undefined;
  // With the apex first, the sweep is polynomial along the order of a model on a line.
  if (isModelProblem(problem))
    plan = { order: identity(n), trust: "period" in problem ? trustInLuck(n) : trustInOrder(n) };
  else if (!isEasy(graph, terminal)) plan = yield* planOf(graph, run);
  if (!plan) return undefined;
  const vertices = new Int32Array(n + 1).fill(problem.ids.length);
  vertices.set(others);
  const apexFirst = new Int32Array(n + 1).fill(n);
  apexFirst.set(plan.order, 1);
  const sweep = sweepMethod(subgraph(vertices, true).simple, apexFirst, run);
  return { vertices, method: inTurns(sweep, cutMethod(graph, terminal, run), plan.trust) };
}

/** The general solver takes one flow for two terminals, and linear time for a tree. */
function isEasy({ neighbors }: Graph, terminal: Uint8Array): boolean {
  return neighbors.length < 2 * terminal.length || terminal.reduce((count, flag) => count + flag, 0) <= 2;
}

/** Its data may have the apex too, after the vertices of `graph`. */
function cutMethod(graph: Graph, terminal: Uint8Array, run: Run): Method {
  return function* (data, budget) {
    run.solvers.add("general");
    const { multiwayCutSteps } = yield* generalSolver();
    return yield* multiwayCutSteps({ graph, ...gatherVertices(data, identity(terminal.length)), terminal }, budget);
  };
}

/** The place of each vertex by its first position, and then by its second. A block lies within one group. */
function ranksOf(problem: ModelProblem): Float64Array {
  const [first, second] = Object.values(positionColumns(problem));
  const period = "period" in problem ? problem.period : undefined;
  const along = period ? first.map((at) => at - Math.floor(at / period) * period) : first;
  const bySecond = sortedOrder(second);
  const order = gather(bySecond, sortedOrder(gather(along, bySecond)));
  return new Float64Array(inverse(order));
}
