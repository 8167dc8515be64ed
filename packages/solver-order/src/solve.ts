import type { Graph, RunOptions, Solution, VertexInput } from "@sfvs/core";
import { Budget, infeasibleSolution, runSync, type Steps, solutionOf, vertexData } from "@sfvs/core/toolkit";
import { finish, isInfeasible } from "./finish.js";
import { checkedOrder, checkGraph } from "./input.js";
import { rivalOrders } from "./orders/choice.js";
import { favourite, nextInRace } from "./race.js";
import { planOf } from "./sweep/plan.js";
import { Sweep } from "./sweep/sweep.js";

export interface OrderInput extends VertexInput {
  /** Loops and parallel edges count. */
  readonly graph: Graph;
  /** Each vertex once. It decides only the speed. Default: the best of a few, found by a race. */
  readonly order?: ArrayLike<number>;
}

/** About a millisecond. */
const WORK_PER_PAUSE = 400_000;
/** The states of a beam that is quick, and mostly close to the optimum. */
const BEAM = 48;
/** A sweep that is too slow for its time limit leaves at least this share of it to the beam. */
const BEAM_SHARE = 0.1;
/** Out of memory, the beam may do as much work as went before it, and at least this much. */
const LEAST_BEAM_WORK = 2000 * WORK_PER_PAUSE;

/**
 * The lightest set of vertices whose removal leaves no cycle through a terminal, by a sweep along an order. Exact on
 * every graph. Linear where the order has a bounded width, polynomial along a cocomparability order of bounded
 * dimension, and exponential at worst. At a limit it returns a feasible set with a lower bound.
 *
 * @throws InputError if the graph or the order is malformed, a column has the wrong length, or a weight is negative.
 */
export function solveAlongOrder(input: OrderInput, options?: RunOptions): Solution {
  return runSync(orderSteps(input, new Budget(options)));
}

/**
 * {@link solveAlongOrder} as a computation that can be paused. It pauses after equal amounts of work, about a
 * millisecond each, and reports the share of the order that is swept. Once the budget has expired it ends in linear time.
 */
export function* orderSteps(input: OrderInput, budget: Budget): Steps<Solution> {
  const { graph } = input;
  const n = checkGraph(graph);
  const data = vertexData(input, n);
  const given = input.order === undefined ? undefined : checkedOrder(input.order, n);
  if (isInfeasible(graph, data)) return infeasibleSolution();
  const kept = new Uint8Array(n);
  if (budget.expired) return finish(graph, data, kept, 0);
  const orders = given ? [given] : (yield* rivalOrders(graph)).map(({ order }) => order);
  const sweeps = orders.map((order) => new Sweep(planOf(graph, order, data)));
  const sweep = yield* run(sweeps, budget);
  sweep.markBest(kept);
  if (sweep.exact && sweep.stepsLeft === 0) return solutionOf(kept, data.weight);
  return finish(graph, data, kept, Math.max(...sweeps.map(({ lowerBound }) => lowerBound)));
}

/** Races the sweeps until one is through. Near a limit, the favourite goes on alone as a beam. */
function* run(sweeps: Sweep[], budget: Budget): Steps<Sweep> {
  const allowed = budget.remaining;
  const total = (figure: (sweep: Sweep) => number): number => sweeps.reduce((sum, sweep) => sum + figure(sweep), 0);
  /** The breadth at which a sweep would get through in two thirds of the time left. */
  const affordable = (sweep: Sweep): number => {
    const left = budget.remaining;
    if (left === Infinity) return Infinity;
    return ((2 / 3) * (left / (allowed - left)) * total(({ states }) => states)) / sweep.stepsLeft;
  };

  let best = sweeps[0];
  let isLate = false;
  while (!isLate && total(({ bytes }) => bytes) <= budget.memoryLimit / 2) {
    const sweep = nextInRace(sweeps);
    sweep.advance(WORK_PER_PAUSE);
    if (sweep.stepsLeft === 0) return sweep;
    best = favourite(sweeps);
    yield report(best, budget);
    if (budget.expired) return best;
    // The pace of the first moments, before the code is compiled, says little.
    if (!(budget.remaining < allowed / 2)) continue;
    const wanted = budget.remaining < BEAM_SHARE * allowed ? best.count : Math.min(BEAM, best.states / best.step);
    isLate = affordable(best) < wanted;
  }
  const broadest = isLate ? Math.max(BEAM, best.count / 2) : BEAM;
  const lastWork = best.work + Math.max(best.work, LEAST_BEAM_WORK);
  while (best.stepsLeft > 0 && best.work < lastWork && !budget.expired) {
    best.breadth = Math.floor(Math.min(broadest, affordable(best))) || 1;
    best.advance(WORK_PER_PAUSE);
    yield report(best, budget);
  }
  return best;
}

function report({ lowerBound, step, stepsLeft }: Sweep, budget: Budget): undefined {
  budget.report({ lowerBound, fraction: step / (step + stepsLeft) });
}
