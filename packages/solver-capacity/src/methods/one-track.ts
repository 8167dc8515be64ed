import type { Budget, Steps } from "@sfvs/core/toolkit";
import { fill } from "../estimate/fill.js";
import { type Cut, cutOf } from "../rows/ring.js";
import { type Answer, answerOf, type Rows, totalOf } from "../rows/rows.js";

const NO_ROW = -1;
/** This much work, in pieces times passes, is over in a moment, and so ignores a limit. */
const TRIFLE = 2 ** 16;

/**
 * The heaviest disjoint rows of a kernel's ring. At most one of the d rows that cross the thinnest gap is kept, so it
 * tries each, and none, with a longest path over the points that are left. O(d n).
 */
export function* oneTrack(ring: Rows, budget: Budget): Steps<Answer> {
  const cut = cutOf(ring);
  const { length, first, last, weight, source, pairs } = cut;
  const paths = new Paths(cut);
  paths.findFrom(0);
  let best = { value: paths.value[length], head: NO_ROW, tail: NO_ROW };
  // The path from the start of the line is no worse than one that leaves room for the head.
  const trials = pairs
    .map(([head, tail]) => ({ head, tail, ceiling: weight[head] + paths.value[first[tail]] }))
    .sort((a, b) => b.ceiling - a.ceiling);
  const total = totalOf(ring.weight);
  let bound = Infinity;
  for (const [passes, { head, tail, ceiling }] of trials.entries()) {
    if (ceiling <= best.value) break;
    if (passes * first.length > TRIFLE && budget.expired) {
      bound = total - ceiling;
      break;
    }
    paths.findFrom(last[head] + 1);
    const value = weight[head] + paths.value[first[tail]];
    if (value > best.value) best = { value, head, tail };
    budget.report({ weight: total - best.value, lowerBound: total - ceiling, fraction: passes / trials.length });
    yield;
  }
  const kept = new Uint8Array(ring.first.length);
  const [from, to] = best.head === NO_ROW ? [0, length] : [last[best.head] + 1, first[best.tail]];
  if (best.head !== NO_ROW) kept[source[best.head]] = 1;
  paths.findFrom(from);
  for (let gap = to; gap > from; ) {
    const piece = paths.move[gap];
    if (piece !== NO_ROW) kept[source[piece]] = 1;
    gap = piece === NO_ROW ? gap - 1 : first[piece];
  }
  return answerOf(ring, bound === Infinity ? kept : yield* fill(ring, kept), bound);
}

/** The heaviest disjoint rows between one gap and each later one, among those that were not cut. */
class Paths {
  readonly value: Float64Array;
  /** The row by which the path reaches each gap, if any. */
  readonly move: Int32Array;
  readonly #cut: Cut;
  readonly #weight: Float64Array;

  constructor(cut: Cut) {
    this.value = new Float64Array(cut.length + 1);
    this.move = new Int32Array(cut.length + 1);
    this.#cut = cut;
    this.#weight = cut.weight.slice();
    for (const piece of cut.pairs.flat()) this.#weight[piece] = -Infinity;
  }

  findFrom(origin: number): void {
    const { length, first, last } = this.#cut;
    const value = this.value.fill(-1);
    const { move } = this;
    value[origin] = 0;
    let piece = 0;
    while (piece < first.length && first[piece] < origin) piece++;
    for (let gap = origin; gap < length; gap++) {
      for (; piece < first.length && first[piece] === gap; piece++) {
        const reached = value[gap] + this.#weight[piece];
        if (reached <= value[last[piece] + 1]) continue;
        value[last[piece] + 1] = reached;
        move[last[piece] + 1] = piece;
      }
      if (value[gap] < value[gap + 1]) continue;
      value[gap + 1] = value[gap];
      move[gap + 1] = NO_ROW;
    }
  }
}
