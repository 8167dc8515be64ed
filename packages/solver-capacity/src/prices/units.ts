import type { Budget, Steps } from "@sfvs/core/toolkit";
import { type Answer, answerOf, bestOf, grainOf, isProved, type Rows, totalOf } from "../rows/rows.js";

/** With more units than this in a weight, one unit is lost among the errors of a floating point search. */
const MOST_UNITS = 2 ** 27;
const MOST_IN_ALL = 2 ** 48;

/** Betters a valid set, and its bound. */
export type Method = (rows: Rows, start: Answer, budget: Budget) => Steps<Answer>;

/**
 * Runs a method that needs moderate integer weights. Others are rounded down to such, which keeps its bound true and
 * within a unit for each dropped row, but seldom leaves a proof.
 */
export function* inWholeUnits(rows: Rows, start: Answer, budget: Budget, method: Method): Steps<Answer> {
  for (let best = start; ; ) {
    // No better set drops a row that weighs as much as all that this one drops, so more weight would tell nothing.
    const { loss } = best;
    const grain = grainOf(rows.weight.filter((value) => value <= loss));
    const capped = rows.weight.map((value) => Math.min(value, loss));
    const unit = unitOf(capped, grain);
    const whole = { ...rows, weight: capped.map((value) => Math.floor(value / unit)) };
    const isExact = capped.every((value) => value % unit === 0);
    const own = budget.part(1, ({ weight, lowerBound }) => ({
      weight: isExact && weight !== undefined ? Math.min(loss, weight * unit) : loss,
      lowerBound: Math.max(best.bound, lowerBound * unit),
    }));
    const { kept, bound } = yield* method(
      whole,
      answerOf(whole, best.kept, isExact ? Math.floor(best.bound / unit) : 0),
      own,
    );
    best = bestOf(best, answerOf(rows, kept, bound * unit));
    // Huge weights make the unit coarse. Once a set keeps them, the next run can have a finer one.
    const isFiner = !isExact && capped.some((value) => value > 2 * best.loss);
    if (isProved(best) || budget.expired || !isFiner) return best;
  }
}

/** The `grain` of the weights where it is coarse enough, or else a power of two, by which they divide exactly. */
function unitOf(weight: Float64Array, grain: number): number {
  const heaviest = weight.reduce((a, b) => Math.max(a, b), 0);
  const total = totalOf(weight);
  const least = Math.max(heaviest / MOST_UNITS, total / MOST_IN_ALL, Number.MIN_VALUE);
  if (grain >= least && weight.every((value) => value % grain === 0)) return grain;
  let unit = 1;
  while (unit > least) unit /= 2;
  while (unit < least) unit *= 2;
  return unit;
}
