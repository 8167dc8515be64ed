import { type Budget, runSync, type Steps } from "@sfvs/core/toolkit";
import { fill } from "../estimate/fill.js";
import { type Answer, answerOf, bestOf, grainOf, isProved, obeysRule, type Rows, totalOf } from "../rows/rows.js";
import { programOf } from "./formulation.js";
import type { Highs } from "./highs.js";

/** HiGHS calls costs above a million excessive. Other weights than small integers are scaled to end near this. */
const LARGEST_COST = 2 ** 19;
/** What is taken off a bound from HiGHS: twice its absolute gap, its dual tolerance for each column, and rounding. */
const ABSOLUTE_ERROR = 2e-6;
const ERROR_PER_COLUMN = 1e-7;
const RELATIVE_ERROR = 1e-12;

/**
 * Lets HiGHS better an answer for a kernel's line or ring. Its word is not taken: each set is rounded, checked and
 * weighed here, and each bound is lowered by its tolerances. Only with integer weights can that be rounded up to a proof.
 */
export function* improveByProgram(rows: Rows, answer: Answer, budget: Budget, highs: Highs): Steps<Answer> {
  for (let best = answer; ; ) {
    const before = best.loss;
    best = yield* runProgram(rows, best, budget, highs);
    // Huge weights drown the others in the tolerances. Once a set keeps them, the next run can do without.
    const { loss } = best;
    if (isProved(best) || budget.expired || !rows.weight.some((value) => value > loss && value <= before)) return best;
  }
}

function* runProgram(rows: Rows, answer: Answer, budget: Budget, highs: Highs): Steps<Answer> {
  // No better set drops a row that outweighs all that this one drops.
  const forced = rows.fixed.map((flag, v) => flag | +(rows.weight[v] > answer.loss));
  const weight = rows.weight.map((value, v) => (forced[v] ? 0 : value));
  const grain = grainOf(weight);
  const heaviest = weight.reduce((a, b) => Math.max(a, b), 0);
  const unit = Math.max(
    Number.MIN_VALUE,
    grain,
    (grain || 1) * 2 ** Math.ceil(Math.log2(heaviest / (grain || 1) / LARGEST_COST)),
  );
  const cost = weight.map((value) => value / unit);
  const program = programOf(rows, cost, forced, answer.kept);
  const error = ABSOLUTE_ERROR + ERROR_PER_COLUMN * program.start.length + RELATIVE_ERROR * totalOf(cost);
  let best = answer;
  let bound = answer.bound;
  yield* highs.run(program, budget, (news) => {
    const kept = news.values && rows.fixed.map((flag, v) => flag | +((news.values?.[v] ?? 0) > 0.5));
    if (kept && obeysRule(rows, kept)) best = bestOf(best, answerOf(rows, runSync(fill(rows, kept)), 0));
    const safe = ((news.bound ?? -Infinity) - error) * unit;
    if (safe > bound) bound = grain ? grain * Math.ceil(safe / grain) : safe;
    // A bound above a set in hand shows that the arithmetic has failed, and then none of its bounds is believed.
    best = { ...best, bound: bound > best.loss ? answer.bound : bound };
    budget.report({ weight: best.loss, lowerBound: best.bound });
  });
  return best;
}
