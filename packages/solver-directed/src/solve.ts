import type { RunOptions, Solution } from "@sfvs/core";
import { Budget, infeasibleSolution, positionsOf, runAsync, type Steps, solutionOf } from "@sfvs/core/toolkit";
import { Incumbent, Meter, NONE, searchWithin } from "@sfvs/search";
import { raiseByPacking } from "./bounds/packing.js";
import type { CostedDigraph, Digraph } from "./digraph.js";
import { Annealing } from "./heuristics/annealing.js";
import { Arrangement } from "./heuristics/arrangement.js";
import { Ordering } from "./heuristics/ordering.js";
import { peeledSet } from "./heuristics/peeling.js";
import type { DirectedEdgeInput, DirectedInput } from "./input.js";
import { strategyOf } from "./strategy.js";
import { LOOPED, type Translation, translateEdges, translateVertices } from "./translation.js";

/** The most that each phase may use, as a share of the time then left. What the search leaves is for putting back. */
const SHARE = { ordering: 0.7, packing: 0.6, search: 0.95 };
/** Reducing takes about this many times as long as the first answer. With less time left, it is not begun. */
const REDUCING_TIME = 4;
/** The work of the packing before the graph is reduced, for each arc. */
const FIRST_PACKING = 8;
/** Packing is easy while each linear slice of it gains this share of the weight. */
const EASY_GAIN = 0.02;
const CLEAR_WIN = 0.85;
/** An optimum can hold needless vertices only if they weigh less than this share of it. */
const NEGLIGIBLE = 1e-9;

/**
 * Finds the lightest vertices whose removal leaves no directed cycle through a terminal. It takes exponential time at
 * worst. At the time limit, or when aborted, it returns its best set with a lower bound.
 *
 * @throws InputError if an edge names no vertex, a column has the wrong length, or a weight is negative or not finite.
 */
export async function solveDirected(input: DirectedInput, options?: RunOptions): Promise<Solution> {
  return runAsync(directedSteps(input, new Budget(options)));
}

/** As {@link solveDirected}, but it removes edges: `removed` holds their numbers. */
export async function solveDirectedEdges(input: DirectedEdgeInput, options?: RunOptions): Promise<Solution> {
  return runAsync(directedEdgeSteps(input, new Budget(options)));
}

/** {@link solveDirected} in steps of a few milliseconds. */
export function directedSteps(input: DirectedInput, budget: Budget): Steps<Solution> {
  return solveBy((meter) => translateVertices(input, meter), budget);
}

/** {@link solveDirectedEdges} in steps of a few milliseconds. */
export function directedEdgeSteps(input: DirectedEdgeInput, budget: Budget): Steps<Solution> {
  return solveBy((meter) => translateEdges(input, meter), budget);
}

function* solveBy(translate: (meter: Meter) => Steps<Translation | undefined>, budget: Budget): Steps<Solution> {
  const allowed = budget.remaining;
  const meter = new Meter();
  const translation = yield* translate(meter);
  if (translation === undefined) return infeasibleSolution();
  const { graph, unit, weight, vertexOf, costed, read } = translation;
  const best = new Incumbent(graph);
  const ordering = new Ordering(costed, read, best, meter);
  yield* ordering.start();
  if (best.weight === Infinity) return infeasibleSolution();
  best.raise(translation.floor);
  const reducingTime = allowed === Infinity ? 0 : REDUCING_TIME * (allowed - budget.remaining);

  let loops = 0;
  for (let item = 0; item < weight.length; item++) if (vertexOf[item] === LOOPED) loops += weight[item];
  const part = (share: number): Budget =>
    budget.part(share, (report) => ({ weight: loops + (report.weight ?? 0), lowerBound: loops + report.lowerBound }));
  const isLate = (own: Budget): boolean => meter.work > Meter.GRACE && own.expired;
  function* phase(own: Budget, steps: Steps<void>, work = Infinity): Steps<void> {
    for (const end = meter.work + work; !best.proved && meter.work < end; yield) {
      own.report({ weight: best.weight * unit, lowerBound: best.bound * unit });
      if (isLate(own) || steps.next().done) return;
    }
  }
  const hasTimeToReduce = (): boolean => meter.work <= Meter.GRACE || budget.remaining > reducingTime;

  yield* phase(part(SHARE.packing), packWhileEasy(best, meter));
  if (graph === costed) yield* phase(part(SHARE.ordering), improveVertices(best, costed, ordering, meter));
  else yield* phase(part(SHARE.ordering), ordering.improve());
  const packing = raiseByPacking(best, meter);
  yield* phase(part(SHARE.packing), packing, FIRST_PACKING * graph.arcs.length);
  if (!hasTimeToReduce()) yield* phase(budget.part(1), packing);
  if (!best.proved && !isLate(budget))
    yield* searchWithin(best, strategyOf(best, meter), { meter, budget: part(SHARE.search), unit });
  const own = yield* minimal(best, meter, budget);

  const kept = new Uint8Array(weight.length);
  for (let item = 0; item < kept.length; item++) {
    kept[item] = vertexOf[item] >= 0 ? own[vertexOf[item]] : Number(vertexOf[item] === NONE);
  }
  return solutionOf(kept, weight, best.proved ? Infinity : loops + best.bound * unit);
}

/** Packs cycles for as long as that closes the gap quickly, which settles simple shapes. */
function* packWhileEasy(best: Incumbent<Digraph>, meter: Meter): Steps<void> {
  const packing = raiseByPacking(best, meter);
  const slice = best.network.arcs.length / 4 + 2 * best.network.weight.length;
  for (let before = -Infinity; best.bound - before > EASY_GAIN * best.weight; ) {
    before = best.bound;
    yield* meter.advance(packing, slice, best);
  }
}

/** Peeling by vertices suits graphs that are cyclic all over. Where it does not clearly win, a better order will. */
function* improveVertices(
  best: Incumbent<Digraph>,
  graph: CostedDigraph,
  ordering: Ordering,
  meter: Meter,
): Steps<void> {
  const byOrder = best.weight;
  best.offer(yield* peeledSet(graph, meter));
  if (best.weight > CLEAR_WIN * byOrder) yield* ordering.improve();
  yield* new Annealing(best, meter).descend();
}

/** The kept flags of `best`, and as many more as can be added in the time left. */
function* minimal(best: Incumbent<Digraph>, meter: Meter, budget: Budget): Steps<Uint8Array> {
  const graph = best.network;
  const worthTrying = (v: number): boolean => !best.proved || graph.weight[v] <= NEGLIGIBLE * best.weight;
  let { kept } = best;
  if (graph.arcs.length > Meter.GRACE / 4 && budget.expired) return kept;
  if (!positionsOf(kept, 0).some(worthTrying)) return kept;
  function* putBack(): Steps<void> {
    const arrangement = new Arrangement(graph, meter);
    yield* arrangement.reset(graph, kept);
    kept = arrangement.kept;
    yield* arrangement.keepEach(arrangement.removedByWeight().filter(worthTrying));
  }
  const grace = meter.work + Meter.GRACE;
  for (const pause of putBack()) {
    if (meter.work > grace && budget.expired) break;
    yield pause;
  }
  return kept;
}
