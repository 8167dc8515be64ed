// What surrounds every route: the weights before it, and the check and the result after it.
import { InternalError, type Result } from "@sfvs/core";
import { type Budget, gather, keepWhatFits, positionsOf, runAsync, type Steps, sortedOrder } from "@sfvs/core/toolkit";
import { Run } from "./dispatch/run.js";
import type { SolveOptions } from "./options.js";
import { earlierSet, tieBreakingWeights } from "./prefer.js";
import { keptInOrder, type Question, removalOf, vertexIds } from "./question.js";
import { reasonsFor } from "./reasons.js";
import { lanesOfKept } from "./routes/capacity.js";
import { INEXACT_NOTICE, removableWeights, type ScaledWeights, scaledWeights, weightOf } from "./weights.js";

export interface Call {
  /** When the caller's function was entered, by `performance.now()`. */
  readonly began: number;
  readonly budget: Budget;
  readonly notices: readonly string[];
  readonly options: SolveOptions;
}

type Route = (run: Run) => Steps<void>;

/** Roughly what the check costs for each item and each end of a listed edge. A time limit has to leave room for it. */
const CHECK_SECONDS = 2e-7;
const NO_TIES_NOTICE =
  "The weights are too fine or too large to break ties by, so the earlier answer counts only as a whole.";

/** Lets `route` settle a run, and turns that into a result which has passed the solution check. */
export async function checkedSolve(question: Question, call: Call, route: Route): Promise<Result> {
  const validated = performance.now();
  const { problem, items, rule } = question;
  const { capacity, gap, prefer, explain, lanes } = call.options;
  const earlier = prefer === undefined ? undefined : earlierSet(question, prefer);
  const weights = scaledWeights(removableWeights(items));
  const notices = [...problem.notices, ...call.notices, ...(weights.exact ? [] : [INEXACT_NOTICE])];
  const tail = () => ({
    ...(capacity !== undefined && { capacity }),
    ...(gap !== undefined && { gap }),
    seconds: { read: (validated - call.began) / 1000, solve: (performance.now() - validated) / 1000 },
    ...(notices.length > 0 && { notices }),
  });

  const stuck = items.fixed.includes(1) && rule.violation(items.fixed);
  if (stuck) {
    const none = removalOf(question, new Int32Array(0));
    return {
      status: "infeasible",
      weight: null,
      lowerBound: null,
      ...none,
      cycle: vertexIds(question, stuck),
      solvers: [],
      ...tail(),
    };
  }

  const run = await checkedRun(question, weights, call, route);
  const bound = run.settled - run.gap;
  const kept = earlier ? await closestTo(earlier, run, question, weights, call, route) : run.kept;
  notices.push(...run.notices);
  const removed = positionsOf(kept, 0);
  const weight = weightOf(removed, weights.weight);
  if (weights.exact && (weight < bound || weight > run.settled)) {
    throw new InternalError(`The answer weighs ${weight}, but the solvers promised ${bound} to ${run.settled}.`);
  }
  const proved = run.gap === 0 || bound >= weight;
  return {
    status: proved ? "optimal" : "feasible",
    weight: weight / weights.scale,
    lowerBound: (proved ? weight : bound) / weights.scale,
    ...removalOf(question, removed),
    ...(problem.kind === "directed" && { order: keptInOrder(question, kept) }),
    ...(explain && { reasons: reasonsFor(question, kept, removed) }),
    ...(lanes && problem.kind === "interval" && { lanes: await runAsync(lanesOfKept(problem, kept)) }),
    solvers: [...run.solvers],
    ...tail(),
  };
}

async function checkedRun(
  question: Question,
  weights: ScaledWeights,
  call: Call,
  route: Route,
  reports = true,
): Promise<Run> {
  const { problem, items, rule } = question;
  const size = items.weight.length + ("edges" in problem ? problem.edges.length : 0);
  const reserve = Math.min(0.5, (size * CHECK_SECONDS) / call.budget.remaining || 0);
  const budget = call.budget.part(1 - reserve, reports ? (report) => report : undefined);
  const run = new Run(items, weights, budget, call.options.reference ?? false);
  await runAsync(route(run));
  const fault = faultOf(question, run.kept);
  if (fault) throw new InternalError(`The answer from ${[...run.solvers].join(", ")} ${fault}.`);
  // The directed solver puts back what it can by itself, where here each would cost a search.
  if (problem.kind !== "directed") {
    keepWhatFits(rule, run.kept, needlessCandidates(run.kept, weights, run.gap > 0 && problem.kind === "graph"));
  }
  return run;
}

function faultOf({ items: { fixed }, rule }: Question, kept: Uint8Array): string | undefined {
  for (let v = 0; v < kept.length; v++) if (fixed[v] > kept[v]) return "removes what is fixed";
  return rule.violation(kept) && "breaks the rule";
}

/**
 * The removed vertices that may not be needed, heaviest first: those of weight zero, and where unproved answers for
 * the blocks of a graph were `joined`, any.
 */
function needlessCandidates(kept: Uint8Array, { weight }: ScaledWeights, joined: boolean): Int32Array {
  const heaviest = joined ? Infinity : 0;
  const listed: number[] = [];
  for (let v = 0; v < kept.length; v++) if (weight[v] <= heaviest && weight[v] >= 0 && !kept[v]) listed.push(v);
  return gather(Int32Array.from(listed), sortedOrder(gather(weight, listed).map((value) => -value)));
}

/** The earlier set if it is as good as the run's; else one as good that shares the most with it, in the time left. */
async function closestTo(
  earlier: Uint8Array,
  run: Run,
  question: Question,
  weights: ScaledWeights,
  call: Call,
  route: Route,
): Promise<Uint8Array> {
  const weigh = (kept: Uint8Array): number => weightOf(positionsOf(kept, 0), weights.weight);
  const isAsGood = (kept: Uint8Array): boolean => weigh(kept) <= weigh(run.kept);
  if (!faultOf(question, earlier)) {
    keepWhatFits(question.rule, earlier, needlessCandidates(earlier, weights, false));
    if (isAsGood(earlier)) return earlier;
  }
  if (run.budget.expired || earlier.every((flag, v) => flag || !run.kept[v])) return run.kept;
  const tied = tieBreakingWeights(weights, earlier);
  if (!tied) {
    run.notices.add(NO_TIES_NOTICE);
    return run.kept;
  }
  const { kept } = await checkedRun(question, tied, call, route, false);
  return isAsGood(kept) ? kept : run.kept;
}
