// Which solver suits a graph.
import type { Graph } from "@sfvs/core";
import type { Budget, Steps } from "@sfvs/core/toolkit";
import { CLASSES, classMethod, recognitionSteps, SOLVED_CLASSES } from "../../classes.js";
import { lazy } from "../../dispatch/lazy.js";
import type { Method } from "../../dispatch/method.js";
import type { Run } from "../../dispatch/run.js";
import { inTurns, type Trust } from "../../dispatch/turns.js";
import type { LiveGraph } from "./live-graph.js";

export const generalSolver = lazy(() => import("@sfvs/solver-general"));
const orderSolver = lazy(() => import("@sfvs/solver-order"));

/** The general solver settles a graph this small before the sweep could choose an order. */
const SWEEP_ABOVE = 24;
/** Along an order with no guarantee, the sweep mostly wins up to the first width, and has not been seen to past the second. */
const NARROW = 16;
const WIDEST = 32;

/** The solver of the first class that holds the graph. Once time is up, nothing is worth recognizing. */
export function* classify({ simple, full }: LiveGraph, run: Run): Steps<Method | undefined> {
  const { budget } = run;
  if (full !== simple) return undefined;
  for (const name of run.reference ? CLASSES : SOLVED_CLASSES) {
    if (budget.expired) break;
    // Half of the time is held back for solving, in case the slow circular-arc method uses up its share.
    const answer = yield* recognitionSteps(name, simple, budget.part(0.5));
    if (answer.member) return classMethod(name, answer.model, run);
  }
  return undefined;
}

export function generalMethod(graph: Graph, run: Run): Method {
  return function* (data, budget) {
    run.solvers.add("general");
    return yield* (yield* generalSolver()).generalSteps({ graph, ...data }, budget);
  };
}

/** Without an `order`, the sweep chooses one. */
export function sweepMethod(graph: Graph, order: ArrayLike<number> | undefined, run: Run): Method {
  return function* (data, budget) {
    run.solvers.add("order");
    return yield* (yield* orderSolver()).orderSteps({ graph, order, ...data }, budget);
  };
}

export function* cocomparabilityOrder(graph: Graph, budget: Budget): Steps<ArrayLike<number> | undefined> {
  const answer = yield* recognitionSteps("cocomparability", graph, budget);
  return answer.member ? answer.model.order : undefined;
}

/** Along a cocomparability order the sweep is mostly polynomial, and the general solver is there for when it is not. */
export function trustInOrder(n: number): Trust {
  return { alone: 3000 + n / 2, favoured: 60_000 + 10 * n, least: 0.5, headStart: 0, hurries: true };
}

/** Along another order it mostly ends soon or never. Once its pace has fallen, it costs a twenty-fifth of the time. */
export function trustInLuck(n: number, width = NARROW): Trust {
  const [alone, headStart] = width <= NARROW ? [1000 + n / 10, 10] : [0, 500];
  return { alone, favoured: 4000 + n / 2, least: 0.04, headStart, hurries: false };
}

/** For a graph in no class: the sweep in turns with the general solver, unless no order gives the sweep a chance. */
export function* hardMethod({ simple, full }: LiveGraph, run: Run): Steps<Method | undefined> {
  const n = simple.offsets.length - 1;
  if (n <= SWEEP_ABOVE || run.budget.expired) return undefined;
  const general = generalMethod(full, run);
  const order = yield* cocomparabilityOrder(simple, run.budget);
  if (order) return inTurns(sweepMethod(full, order, run), general, trustInOrder(n));
  if (run.budget.expired) return undefined;
  const { width } = (yield* orderSolver()).findOrder(simple);
  return width > WIDEST ? undefined : inTurns(sweepMethod(full, undefined, run), general, trustInLuck(n, width));
}
