import type { Budget, Steps } from "@sfvs/core/toolkit";
import type { Incumbent } from "../incumbent.js";
import { Meter } from "../meter.js";
import type { Weighted } from "../weighted.js";
import { Schedule } from "./schedule.js";
import type { Strategy } from "./strategy.js";

/** Annealing on a large graph cools down over this last share of the time. */
const COOL_DOWN = 0.4;
/** The cooling is this far ahead of the clock, so that its result is in hand when time ends. */
const COOL_EARLY = 0.03;

/**
 * Improves `best`, which has a solution, until it is proved, `budget` expires or memory ends. It reports weight and
 * bound multiplied by `unit`. This is the one place that reads the clock: all below it count work.
 */
export function* searchWithin<N extends Weighted>(
  best: Incumbent<N>,
  strategy: Strategy<N>,
  { meter, budget, unit = 1 }: { meter: Meter; budget: Budget; unit?: number },
): Steps<void> {
  const allowed = budget.remaining;
  const hurry = (): number => 1 + COOL_EARLY - budget.remaining / (COOL_DOWN * allowed);
  let schedule: Schedule<N> | undefined;
  function* search(): Steps<void> {
    schedule = new Schedule(yield* strategy.kernelOf(best.network), strategy, meter);
    yield* schedule.run(allowed === Infinity ? undefined : hurry, budget.memoryLimit);
  }

  for (const pause of search()) {
    if (meter.work > Meter.GRACE && budget.expired) break;
    const weight = Math.min(best.weight, schedule?.weight ?? Infinity);
    const bound = Math.min(weight, Math.max(best.bound, schedule?.bound ?? 0));
    budget.report({ weight: weight * unit, lowerBound: bound * unit });
    yield pause;
  }
  if (schedule === undefined) return;
  if (schedule.weight < Infinity) best.offer(schedule.kept(best.network.weight.length));
  best.raise(schedule.proved ? Infinity : schedule.bound);
}
