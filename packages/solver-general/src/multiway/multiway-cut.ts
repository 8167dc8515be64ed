import type { Graph, RunOptions, Solution, VertexData } from "@sfvs/core";
import {
  Budget,
  infeasibleSolution,
  positionsOf,
  runAsync,
  type Steps,
  solutionOf,
  vertexData,
} from "@sfvs/core/toolkit";
import { FIXED, Meter } from "@sfvs/search";
import { greedySet } from "../forest.js";
import { type GeneralInput, networkOf } from "../network.js";
import { generalSteps } from "../solve.js";
import { MinimumCut } from "./minimum-cut.js";

/** With more terminals than this, a maximum flow for each costs more than it saves. */
const MOST_ISOLATED = 32;
/** Of the time limit. Flows that do not settle the problem leave the rest for a first solution and the search. */
const FLOW_SHARE = 0.6;

/**
 * Finds a lightest set whose removal leaves no path between two terminals. A terminal may be in it unless it is
 * `fixed`. Two terminals take one maximum flow; more are NP-hard, and limits apply as in `solveGeneral`.
 *
 * @throws InputError if a column has the wrong length, or a weight is negative or not finite.
 */
export async function solveMultiwayCut(input: GeneralInput, options?: RunOptions): Promise<Solution> {
  return runAsync(multiwayCutSteps(input, new Budget(options)));
}

/** {@link solveMultiwayCut} in steps of a few milliseconds. */
export function* multiwayCutSteps(input: GeneralInput, budget: Budget): Steps<Solution> {
  const { graph } = input;
  const data = vertexData(input, graph.offsets.length - 1);
  const n = data.weight.length;
  const terminals = positionsOf(data.terminal, 1);
  if (terminals.length < 2) return solutionOf(new Uint8Array(n).fill(1), data.weight);
  const meter = new Meter();
  const apex = yield* withApex(graph, data, terminals.length, meter);
  const network = yield* networkOf(apex.graph, apex, meter);
  const weight = network.weight.subarray(0, n);

  // The cuts around the single terminals together are a solution. The greedy pass keeps whatever else it can.
  const cuts: Cuts = { inCut: new Uint8Array(n), isolated: 0, bound: 0 };
  const forFlows = budget.part(terminals.length === 2 ? 1 : FLOW_SHARE, (report) => report);
  if (terminals.length <= MOST_ISOLATED) yield* isolateEach(graph, data.terminal, weight, cuts, meter, forFlows);
  if (cuts.bound === Infinity) return infeasibleSolution();
  const keptByCuts = cuts.inCut.map((flag) => 1 - flag);
  if (terminals.length === 2 && cuts.isolated > 0) return solutionOf(keptByCuts, data.weight);
  yield* fenceIn(graph, terminals.subarray(cuts.isolated), weight, cuts.inCut, meter);
  const rank = network.weight.map((own, v) => (cuts.inCut[v] ? 1 / own : -1));
  const fenced = solutionOf((yield* greedySet(network, rank, meter)).subarray(0, n), data.weight, cuts.bound);
  if (meter.work > Meter.GRACE && budget.expired) return fenced;

  for (let v = 0; v < n; v++) apex.fixed[v] = Number(weight[v] === FIXED);
  const part = budget.part(1, (report) => ({
    weight: Math.min(fenced.weight, report.weight ?? Infinity),
    lowerBound: Math.max(fenced.lowerBound, report.lowerBound),
  }));
  const searched = yield* generalSteps(apex, part);
  if (searched.status !== "feasible") return searched;
  const kept = new Uint8Array(n).fill(1);
  for (const v of (searched.weight <= fenced.weight ? searched : fenced).removed) kept[v] = 0;
  return solutionOf(kept, data.weight, Math.max(searched.lowerBound, fenced.lowerBound));
}

interface Cuts {
  readonly inCut: Uint8Array;
  /** How many of the terminals have their minimum cut in `inCut`. */
  isolated: number;
  bound: number;
}

/**
 * Cuts each terminal from the rest while time lasts. Some optimum keeps all that lies on the terminal's side of such a
 * minimum cut, so those vertices become fixed in `weight`.
 */
function* isolateEach(
  graph: Graph,
  terminal: Uint8Array,
  weight: Float64Array,
  cuts: Cuts,
  meter: Meter,
  budget: Budget,
): Steps<void> {
  const cut = new MinimumCut(graph, meter);
  const terminals = positionsOf(terminal, 1);
  for (const source of terminals.length === 2 ? [terminals[0]] : terminals) {
    for (const pause of cut.isolate(source, terminal, weight)) {
      cuts.bound = Math.max(cuts.bound, cut.flow);
      budget.report({ lowerBound: cuts.bound });
      if (budget.expired) return;
      yield pause;
    }
    cuts.bound = Math.max(cuts.bound, cut.flow);
    if (cut.flow === Infinity) return;
    for (let v = 0; v < weight.length; v++) {
      if (cut.isCut(v)) cuts.inCut[v] = 1;
      if (cut.isInside(v)) weight[v] = FIXED;
    }
    cuts.isolated++;
  }
}

/** Marks the free vertices nearest to each of `terminals`: itself, or the border of its fixed part. */
function* fenceIn(
  graph: Graph,
  terminals: Int32Array,
  weight: Float64Array,
  inCut: Uint8Array,
  meter: Meter,
): Steps<void> {
  const { offsets, neighbors } = graph;
  const seen = new Uint8Array(weight.length);
  const stack = [...terminals];
  for (let v = stack.pop(); v !== undefined; v = stack.pop()) {
    if (weight[v] !== FIXED) inCut[v] = 1;
    if (weight[v] !== FIXED || seen[v]) continue;
    seen[v] = 1;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) if (!seen[neighbors[at]]) stack.push(neighbors[at]);
    if (meter.spend(1 + offsets[v + 1] - offsets[v])) yield;
  }
}

/** Adds a last, fixed vertex adjacent to the terminals, and makes it the only one: paths between them become cycles. */
function* withApex(graph: Graph, data: VertexData, count: number, meter: Meter): Steps<VertexData & { graph: Graph }> {
  const n = data.weight.length;
  const offsets = new Int32Array(n + 2);
  const neighbors = new Int32Array(graph.offsets[n] + 2 * count);
  let apexArc = neighbors.length - count;
  for (let v = 0, write = 0; v < n; v++) {
    for (let at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) neighbors[write++] = graph.neighbors[at];
    if (data.terminal[v]) {
      neighbors[write++] = n;
      neighbors[apexArc++] = v;
    }
    offsets[v + 1] = write;
    if (meter.spend(1 + write - offsets[v])) yield;
  }
  offsets[n + 1] = neighbors.length;
  const weight = new Float64Array(n + 1);
  const terminal = new Uint8Array(n + 1);
  const fixed = new Uint8Array(n + 1);
  weight.set(data.weight);
  fixed.set(data.fixed);
  terminal[n] = 1;
  fixed[n] = 1;
  return { graph: { offsets, neighbors }, weight, terminal, fixed };
}
