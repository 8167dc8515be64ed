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

/** The general solver settles a graph this small before a sweep, that of a ring too, could be set up. */
const SWEEP_ABOVE = 16;
/** Along an order with no guarantee, the sweep mostly wins up to the first width, and has not been seen to past the second. */
const NARROW = 16;
const WIDEST = 32;

/** The solver of the first class that holds the graph. Once time is up, nothing is worth recognizing. */
export function* classify({ simple, full }: LiveGraph, run: Run): Steps<Method | undefined> {
  const { budget } = run;
  if (full !== simple) return undefined;
  const isSmall = simple.offsets.length - 1 <= SWEEP_ABOVE;
  for (const name of run.reference || isSmall ? CLASSES : SOLVED_CLASSES) {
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

export interface Plan {
  readonly order: ArrayLike<number>;
  readonly trust: Trust;
  /** Other orders are about as narrow, and may be quicker. */
  readonly isGuess?: boolean;
}

/** The order along which the sweep has a chance on the simple `graph`, if any. */
export function* planOf(graph: Graph, run: Run): Steps<Plan | undefined> {
  const n = graph.offsets.length - 1;
  if (n <= SWEEP_ABOVE || run.budget.expired) return undefined;
  const known = yield* cocomparabilityOrder(graph, run.budget);
  if (known) return { order: known, trust: trustInOrder(n) };
  if (run.budget.expired) return undefined;
  const { order, width } = (yield* orderSolver()).findOrder(graph);
  return width > WIDEST ? undefined : { order, trust: trustInLuck(n, width), isGuess: true };
}

/** For a graph in no class: the sweep in turns with the general solver, unless no order gives the sweep a chance. */
export function* hardMethod({ simple, full }: LiveGraph, run: Run): Steps<Method | undefined> {
  const plan = yield* planOf(simple, run);
  if (!plan) return undefined;
  return inTurns(sweepMethod(full, plan.isGuess ? undefined : plan.order, run), generalMethod(full, run), plan.trust);
}
