import type { Budget, Steps } from "@sfvs/core/toolkit";
import { estimate } from "../estimate/estimate.js";
import { type Answer, answerOf, greatestDepth, type Rows } from "../rows/rows.js";
import { Frontier } from "./frontier.js";

/** Past this depth the states are too many and too long for the sweep to be of use, even as a guess. */
const DEEPEST = 1024;
/** A round over this many states takes about a tenth of a second, and it cannot pause. */
const MOST_STATES = 2000;
/** The states that are carried on with once the proof is given up. */
const GUESSING_WIDTH = 16;
/** Some milliseconds of work. */
const WORK_PER_STEP = 2 ** 17;
/** The work that a row may cost on average before the integer program is the quicker way: about half a millisecond. */
export const WORK_PER_ROW = 20_000;
/** A hard stretch at the start may borrow the allowance of this many rows. */
const HEAD_START = 300;
/** The pace is judged against a time limit over this share of the time that is left. */
const PACING_SHARE = 0.1;

/**
 * Runs the {@link Frontier} over a kernel's line. Where that costs more than `allowance` for each row, or would pass
 * the time limit, it goes on with only the best few states, and the answer is not proved.
 */
export function* mixedSweep(line: Rows, budget: Budget, allowance: number): Steps<Answer> {
  const n = line.first.length;
  const depth = greatestDepth(line);
  if (depth > DEEPEST) return yield* estimate(line);
  const frontier = new Frontier(line, depth);
  frontier.width = MOST_STATES;
  let mark = { row: 0, remaining: budget.remaining };
  let done = false;
  for (;;) {
    const pause = frontier.work + WORK_PER_STEP;
    while (!done && frontier.work < pause) done = frontier.advance();
    const { remaining } = budget;
    const spent = frontier.work / (frontier.next + HEAD_START);
    if (done || remaining === 0 || (frontier.width === 1 && spent > 2 * allowance)) break;
    if (spent > allowance || frontier.exactUntil) frontier.width = Math.min(frontier.width, GUESSING_WIDTH);
    if (spent > 1.5 * allowance) frontier.width = 1;
    const seconds = mark.remaining - remaining;
    if (seconds > PACING_SHARE * remaining) {
      const late = seconds * (n - frontier.next) > remaining * (frontier.next - mark.row);
      if (late) frontier.width = Math.max(1, Math.min(frontier.width >> 1, GUESSING_WIDTH));
      mark = { row: frontier.next, remaining };
    }
    budget.report({ lowerBound: (frontier.exactUntil ?? frontier).loss, fraction: frontier.next / n });
    yield;
  }
  if (done && !frontier.exactUntil) return answerOf(line, frontier.kept());
  const known = frontier.exactUntil ?? { row: frontier.next, loss: frontier.loss };
  return yield* estimate(line, { kept: frontier.kept(), known });
}
