import type { Budget, Steps } from "@sfvs/core/toolkit";
import { fill } from "../estimate/fill.js";
import { type Cut, keptOnRing } from "../rows/ring.js";
import { type Answer, answerOf, bestOf, isProved, type Rows, totalOf } from "../rows/rows.js";

/** To share by length, integer weights are multiplied by this, where sums stay exact, so that 1 can be shared too. */
const FINENESS = 64;

/** Solves a line that need not be a kernel. Returns `undefined` if its fixed rows break the rule. */
export type CutSolver = (line: Rows, budget: Budget) => Steps<Answer | undefined>;

/** The sets that agree with a choice for some of the cut rows. */
interface Branch {
  readonly bound: number;
  readonly choice?: { readonly pair: Cut["pairs"][number]; readonly keep: boolean; readonly parent: Branch };
}

/**
 * Branch and bound over the rows that cross a cut of a ring. Each is cut in two pieces that share its weight, so one
 * run on the line gives a bound, and a set too once the rows whose pieces disagree are dropped. It branches on those.
 */
export class CutSearch {
  best: Answer;
  readonly #ring: Rows;
  readonly #cut: Cut;
  readonly #solve: CutSolver;
  readonly #whole: boolean;
  readonly #scale: number;
  readonly #shared: Float64Array;
  readonly #branches: Branch[] = [{ bound: 0 }];
  /** The least bound of the branches whose own run was not proved. */
  #unsettled = Infinity;

  /** `shares` has the part of each cut row's weight that goes to its head. By default that goes by length. */
  constructor(ring: Rows, cut: Cut, solve: CutSolver, shares?: number[]) {
    this.#ring = ring;
    this.#cut = cut;
    this.#solve = solve;
    this.best = answerOf(ring, ring.fixed, 0);
    this.#whole = ring.weight.every(Number.isInteger);
    this.#scale = !shares && this.#whole && totalOf(ring.weight) * FINENESS <= Number.MAX_SAFE_INTEGER ? FINENESS : 1;
    const { first, last, weight, pairs } = cut;
    this.#shared = weight.map((value) => value * this.#scale);
    for (const [at, [head, tail]] of pairs.entries()) {
      const share =
        this.#shared[head] * (shares?.[at] ?? (last[head] + 1) / (last[head] + last[tail] - first[tail] + 2));
      this.#shared[head] = this.#whole ? Math.round(share) : share;
      this.#shared[tail] -= this.#shared[head];
    }
  }

  /** Goes on for at most `runs` runs on the line, and at least one if there has been none. */
  *run(runs: number, budget: Budget): Steps<Answer> {
    const branches = this.#branches;
    for (let left = runs; left > 0 && branches.length > 0 && !isProved(this.best); left--) {
      const least = branches.reduce((at, branch, other) => (branch.bound <= branches[at].bound ? other : at), 0);
      yield* this.#explore(branches.splice(least, 1)[0], budget.part(1));
      const bound = branches.reduce((value, branch) => Math.min(value, branch.bound), this.#unsettled);
      this.best = bestOf(this.best, { ...this.best, bound });
      budget.report({ weight: this.best.loss, lowerBound: this.best.bound });
      if (budget.expired || this.#unsettled < Infinity) break;
      yield;
    }
    return this.best;
  }

  *#explore(branch: Branch, budget: Budget): Steps<void> {
    const cut = this.#cut;
    const weight = this.#shared.slice();
    const fixed = cut.fixed.slice();
    let dropped = 0;
    for (let { choice } = branch; choice; { choice } = choice.parent) {
      for (const piece of choice.pair) {
        if (choice.keep) fixed[piece] = 1;
        else dropped += weight[piece];
        // A free row that weighs nothing is given up.
        weight[piece] = 0;
      }
    }
    const answer = yield* this.#solve({ ...cut, weight, fixed }, budget);
    if (!answer) return;
    const exact = (answer.bound + dropped) / this.#scale;
    const bound = Math.max(branch.bound, this.#whole ? Math.ceil(exact) : exact);
    if (bound >= this.best.loss && branch.choice) return;
    const kept = yield* fill(this.#ring, keptOnRing(this.#ring, cut, answer.kept));
    this.best = bestOf(this.best, answerOf(this.#ring, kept, 0));
    const split = cut.pairs.filter(([head, tail]) => answer.kept[head] !== answer.kept[tail]);
    if (!isProved(answer)) this.#unsettled = Math.min(this.#unsettled, bound);
    else if (split.length > 0) {
      const pair = split.reduce((one, other) => (cut.weight[other[0]] > cut.weight[one[0]] ? other : one));
      for (const keep of [false, true]) this.#branches.push({ bound, choice: { pair, keep, parent: branch } });
    }
  }
}
