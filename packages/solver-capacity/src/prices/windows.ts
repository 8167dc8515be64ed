import { type Budget, gather, gatherVertices, type Steps } from "@sfvs/core/toolkit";
import { fill } from "../estimate/fill.js";
import { type Answer, answerOf, bestOf, depthsOf, isProved, type Rows, type TracedRows } from "../rows/rows.js";
import { type Border, calmBorders, windowLength } from "./borders.js";
import { Relaxation } from "./relaxation.js";
import { bestHolding } from "./rounding.js";
import { searchByPrices, survey } from "./search.js";
import type { Method } from "./units.js";

/** A line shorter than this many windows is searched whole. */
const LONG_LINE = 3;
/** Searches stop after this share of a time limit. The rest is for putting the windows together. */
const SEARCH_SHARE = 0.9;

/** The pieces of a line's rows between two borders, and the best that is known for them alone. */
interface Window {
  readonly from: Border;
  readonly to: Border;
  readonly rows: TracedRows;
  answer: Answer;
}

/**
 * Betters a valid set of a kernel's line with integer weights. A long line is cut into windows that are searched apart,
 * since the branches of far places would multiply. Their bounds add up. Where two disagree on a row, they are joined
 * and searched again. `finish` takes over a window on which the search gives up.
 */
export function* solveByWindows(line: Rows, start: Answer, budget: Budget, finish: Method): Steps<Answer> {
  function* solve(relaxation: Relaxation, answer: Answer, own: Budget): Steps<Answer> {
    const found = yield* searchByPrices(relaxation, answer, own);
    return isProved(found) || own.expired ? found : yield* finish(relaxation.rows, found, own);
  }
  const whole = new Relaxation(line, start.kept);
  if (line.length < LONG_LINE * windowLength(line)) return yield* solve(whole, start, budget);
  const searching = budget.part(SEARCH_SHARE);
  let best = yield* survey(whole, start, budget);
  if (isProved(best) || budget.expired) return best;

  function* windowOf(from: Border, to: Border, bound: number): Steps<Window> {
    const rows = piecesOf(line, from, to);
    const inherited = answerOf(rows, gather(best.kept, rows.source), bound);
    const answer = yield* solve(whole.window(rows, from.gap, inherited.kept), inherited, searching);
    budget.report({ weight: best.loss, lowerBound: best.bound });
    yield;
    return { from, to, rows, answer };
  }
  const borders = calmBorders(whole);
  let windows: Window[] = [];
  for (let at = 1; at < borders.length; at++) {
    if (budget.expired) return best;
    windows.push(yield* windowOf(borders[at - 1], borders[at], 0));
  }
  for (;;) {
    best = bestOf(best, yield* together(line, windows, budget));
    if (isProved(best) || searching.expired) return best;
    // Of sets that are as good, the line's own agrees with the neighbours.
    for (const window of windows) {
      window.answer = bestOf(answerOf(window.rows, gather(best.kept, window.rows.source), 0), window.answer);
    }
    const joined: Window[] = [];
    for (let at = 0; at < windows.length; at++) {
      const [left, right] = [windows[at], windows[at + 1]];
      if (right && !budget.expired && disagree(left, right)) {
        joined.push(yield* windowOf(left.from, right.to, left.answer.bound + right.answer.bound));
        at++;
      } else joined.push(left);
    }
    if (joined.length === windows.length) return best;
    windows = joined;
  }
}

function piecesOf(line: Rows, from: Border, to: Border): TracedRows {
  const entering = from.shares.size;
  const source = new Int32Array(entering + to.row - from.row).map((_, at) => from.row + at - entering);
  source.set([...from.shares.keys()]);
  return {
    ...gatherVertices(line, source),
    length: to.gap - from.gap,
    first: source.map((v) => Math.max(line.first[v], from.gap) - from.gap),
    last: source.map((v) => Math.min(line.last[v], to.gap - 1) - from.gap),
    weight: Float64Array.from(source, (v) => (to.shares.get(v) ?? line.weight[v]) - (from.shares.get(v) ?? 0)),
    capacity: line.capacity,
    source,
  };
}

/** The best set that holds the points that the windows' sets do, with the sum of their bounds. */
function* together(line: Rows, windows: Window[], budget: Budget): Steps<Answer> {
  const held = new Uint8Array(line.length);
  let bound = 0;
  for (const { from, rows, answer } of windows) {
    held.set(
      depthsOf(rows, answer.kept).map((depth) => +(depth <= line.capacity)),
      from.gap,
    );
    bound += answer.bound;
  }
  const kept = (yield* bestHolding(line, held, budget)) ?? line.fixed.slice();
  return answerOf(line, yield* fill(line, kept), bound);
}

function disagree(left: Window, right: Window): boolean {
  // The rows that cross are the first of the right window, in the same order.
  const crossing = left.answer.kept.filter((_, at) => left.to.shares.has(left.rows.source[at]));
  return crossing.some((flag, at) => flag !== right.answer.kept[at]);
}
