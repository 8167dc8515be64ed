import type { Budget, Steps } from "@sfvs/core/toolkit";
import { estimate } from "../estimate/estimate.js";
import { type Answer, answerOf, bestOf, greatestDepth, isProved, type Rows } from "../rows/rows.js";
import { Frontier } from "./frontier.js";

/** Past this depth the states are too many and too long for the sweep to be of use, even as a guess. */
const DEEPEST = 1024;
/** A round over this many states takes about a tenth of a second, and it cannot pause. */
const MOST_STATES = 2000;
/** The states that are carried on with once the proof is given up. */
const GUESSING_WIDTH = 16;
/** Some milliseconds of work. */
const WORK_PER_STEP = 2 ** 17;
/** The work that a row of a mere guess may cost on average: about 0.3 ms. */
const GUESSING_WORK = 10_000;
/** A hard stretch at the start may borrow the allowance of this many rows, or of a quarter of all. */
const HEAD_START = 300;
/** The pace is judged against a time limit over this share of the time that is left. */
const PACING_SHARE = 0.1;

/** From this many rows on, an estimate takes long enough that a time limit has to allow for it. */
const MANY_ROWS = 20_000;

export interface Effort {
  /** The work that a row may cost on average. */
  readonly allowance: number;
  /** Whether to go on past that with the best few states, because no better method follows. */
  readonly guess?: boolean;
}

/**
 * Runs the {@link Frontier} over a kernel's line. Where that costs too much the answer is not proved. Where it would
 * pass the time limit, it goes on with only the best few states.
 */
export function* mixedSweep(line: Rows, budget: Budget, effort: Effort): Steps<Answer> {
  const depth = greatestDepth(line);
  if (depth > DEEPEST) return yield* estimate(line);
  const before = budget.remaining;
  const early = before < Infinity && line.first.length >= MANY_ROWS ? yield* estimate(line) : undefined;
  // What the first estimate took is set aside for the last.
  const share = early ? 2 - before / budget.remaining : 1;
  if (early && (isProved(early) || !(share > 0))) return early;
  const frontier = new Frontier(line, depth);
  const own = budget.part(share, (report) => ({
    ...report,
    lowerBound: Math.max(report.lowerBound, early?.bound ?? 0),
  }));
  const done = yield* drive(frontier, line.first.length, own, effort);
  if (done && !frontier.exactUntil) return answerOf(line, frontier.kept());
  const known = frontier.exactUntil ?? { row: frontier.next, loss: frontier.loss };
  const answer = yield* estimate(line, { kept: frontier.kept(), known });
  // On deep input a narrow sweep can do worse than none.
  if (early) return bestOf(answer, early);
  return budget.expired || !frontier.exactUntil ? answer : bestOf(answer, yield* estimate(line));
}

/** Advances the frontier, and narrows it as the allowance and the clock demand. @returns Whether it passed all `n` rows. */
function* drive(frontier: Frontier, n: number, budget: Budget, { allowance, guess }: Effort): Steps<boolean> {
  frontier.width = MOST_STATES;
  let mark = { row: 0, remaining: budget.remaining };
  let exactWork = 0;
  for (;;) {
    for (const pause = frontier.work + WORK_PER_STEP; frontier.work < pause; ) if (frontier.advance()) return true;
    const { remaining } = budget;
    const spent = frontier.work / (frontier.next + Math.min(HEAD_START, n / 4));
    if (!frontier.exactUntil) exactWork = frontier.work;
    const guessed = frontier.next - (frontier.exactUntil?.row ?? 0) + HEAD_START;
    if (remaining === 0 || frontier.work - exactWork > guessed * GUESSING_WORK) return false;
    if (frontier.width > GUESSING_WIDTH && (spent > allowance || frontier.exactUntil)) {
      if (!guess) return false;
      frontier.width = GUESSING_WIDTH;
    }
    const seconds = mark.remaining - remaining;
    if (seconds > PACING_SHARE * remaining) {
      const late = seconds * (n - frontier.next) > remaining * (frontier.next - mark.row);
      if (late) frontier.width = Math.max(1, Math.min(frontier.width >> 1, GUESSING_WIDTH));
      mark = { row: frontier.next, remaining };
    }
    budget.report({ lowerBound: (frontier.exactUntil ?? frontier).loss, fraction: frontier.next / n });
    yield;
  }
}
