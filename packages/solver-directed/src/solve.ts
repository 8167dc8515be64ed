import type { RunOptions, Solution } from "@sfvs/core";
import { Budget, infeasibleSolution, runAsync, type Steps, solutionOf } from "@sfvs/core/toolkit";
import { Incumbent, Meter, NONE, scaleDown, searchWithin } from "@sfvs/search";
import type { Digraph } from "./digraph.js";
import { Arrangement } from "./heuristics/arrangement.js";
import {
  type DirectedEdgeInput,
  type DirectedInput,
  LOOPED,
  type Translation,
  translateEdges,
  translateVertices,
} from "./input.js";
import { greedyAnswer, refine, strategyOf } from "./strategy.js";

/** The share of the time that the search may use. The rest is for putting back what is not needed. */
const SEARCH_SHARE = 0.95;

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
export function* directedSteps(input: DirectedInput, budget: Budget): Steps<Solution> {
  const meter = new Meter();
  return yield* solveTranslated(yield* translateVertices(input, meter), meter, budget);
}

/** {@link solveDirectedEdges} in steps of a few milliseconds. */
export function* directedEdgeSteps(input: DirectedEdgeInput, budget: Budget): Steps<Solution> {
  const meter = new Meter();
  return yield* solveTranslated(yield* translateEdges(input, meter), meter, budget);
}

function* solveTranslated(translation: Translation | undefined, meter: Meter, budget: Budget): Steps<Solution> {
  if (translation === undefined) return infeasibleSolution();
  const { graph, weight, vertexOf } = translation;
  let loops = 0;
  for (let item = 0; item < weight.length; item++) if (vertexOf[item] === LOOPED) loops += weight[item];
  const unit = scaleDown(graph);
  const best = new Incumbent(graph);
  yield* greedyAnswer(best, meter);
  if (best.weight === Infinity) return infeasibleSolution();

  const searching = budget.part(SEARCH_SHARE, (report) => ({
    weight: loops + (report.weight ?? 0),
    lowerBound: loops + report.lowerBound,
  }));
  if (!best.proved) yield* within(searching, meter, refine(best, meter));
  if (!best.proved) yield* searchWithin(best, strategyOf(meter), { meter, budget: searching, unit });
  const own = yield* minimal(best, meter, budget);

  const kept = new Uint8Array(weight.length);
  for (let item = 0; item < kept.length; item++) {
    kept[item] = vertexOf[item] >= 0 ? own[vertexOf[item]] : Number(vertexOf[item] === NONE);
  }
  return solutionOf(kept, weight, best.proved ? Infinity : loops + best.bound * unit);
}

/** The kept flags of `best`, and as many more as can be added in the time left. */
function* minimal(best: Incumbent<Digraph>, meter: Meter, budget: Budget): Steps<Uint8Array> {
  const graph = best.network;
  // From an optimum, nothing can come back that its weight would show.
  const worthTrying = (v: number): boolean => !best.proved || graph.weight[v] <= 1e-9 * best.weight;
  if (!best.kept.some((flag, v) => !flag && worthTrying(v))) return best.kept;
  const arrangement = new Arrangement(graph, meter);
  let { kept } = best;
  function* putBack(): Steps<void> {
    yield* arrangement.reset(graph, kept);
    kept = arrangement.kept;
    yield* arrangement.keepEach(arrangement.removedByWeight().filter(worthTrying));
  }
  yield* within(budget, meter, putBack(), meter.work + Meter.GRACE);
  return kept;
}

/** Runs `steps` until `budget` has expired and the meter is past `grace`. */
function* within(budget: Budget, meter: Meter, steps: Steps<void>, grace = Meter.GRACE): Steps<void> {
  while (!(meter.work > grace && budget.expired) && !steps.next().done) yield;
}
