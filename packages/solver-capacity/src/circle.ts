import type { Budget, Steps } from "@sfvs/core/toolkit";
import { fill } from "./estimate/fill.js";
import { solveLine } from "./line.js";
import { oneTrack } from "./methods/one-track.js";
import { fitsProgram } from "./program/formulation.js";
import type { Highs } from "./program/highs.js";
import { improveByProgram } from "./program/improve.js";
import { kernelOf, widened } from "./rows/kernel.js";
import { type Cut, cutOf } from "./rows/ring.js";
import { type Answer, answerOf, bestOf, isHeldThroughout, isProved, type Rows, totalOf } from "./rows/rows.js";

/** The runs on the line that come before the integer program is asked. */
const QUICK_RUNS = 48;
/** The runs that follow it, where it could not finish the proof. */
const LAST_RUNS = 4096;
/** Integer weights are multiplied by this, where sums stay exact, so that a weight of 1 can be shared too. */
const FINENESS = 64;

/** The best set of a kernel's ring, or a good one at a limit. */
export function* solveRing(ring: Rows, budget: Budget, highs: Highs): Steps<Answer> {
  if (ring.capacity === 1 && isHeldThroughout(ring)) return yield* oneTrack(ring, budget);
  const search = new CutSearch(ring);
  if (search.cut.pairs.length === 0) {
    const { kept, bound, loss } = yield* solveCut(search.cut, budget, highs) as Steps<Answer>;
    return answerOf(ring, keptOnRing(ring, search.cut, kept), bound < loss ? bound : Infinity);
  }
  if (!fitsProgram(ring, budget)) return yield* search.run(Infinity, budget);
  const quick = yield* search.run(QUICK_RUNS, budget);
  if (isProved(quick) || budget.expired) return quick;
  search.best = yield* improveByProgram(ring, quick, budget, highs);
  return isProved(search.best) || budget.expired ? search.best : yield* search.run(LAST_RUNS, budget);
}

function* solveCut(line: Rows, budget: Budget, highs?: Highs): Steps<Answer | undefined> {
  const kernel = kernelOf(line);
  return kernel && widened(kernel, yield* solveLine(kernel, budget, highs));
}

/** A row is kept if all its pieces are. */
function keptOnRing(ring: Rows, { source }: Cut, pieces: Uint8Array): Uint8Array {
  const kept = new Uint8Array(ring.first.length).fill(1);
  for (let piece = 0; piece < source.length; piece++) kept[source[piece]] &= pieces[piece];
  return kept;
}

/** The sets that agree with a choice for some of the cut rows. */
interface Branch {
  readonly bound: number;
  readonly choice?: { readonly pair: Cut["pairs"][number]; readonly keep: boolean; readonly parent: Branch };
}

/**
 * Branch and bound over the rows that cross the thinnest gap. Each is cut in two pieces that share its weight, so one
 * run on the line gives a bound, and a set too once the rows whose pieces disagree are dropped. It branches on those.
 */
class CutSearch {
  readonly cut: Cut;
  best: Answer;
  readonly #ring: Rows;
  readonly #whole: boolean;
  readonly #scale: number;
  readonly #shared: Float64Array;
  readonly #branches: Branch[] = [{ bound: 0 }];
  /** The least bound of the branches whose own run was not proved. */
  #unsettled = Infinity;

  constructor(ring: Rows) {
    this.#ring = ring;
    this.cut = cutOf(ring);
    this.best = answerOf(ring, ring.fixed, 0);
    this.#whole = ring.weight.every(Number.isInteger);
    this.#scale = this.#whole && totalOf(ring.weight) * FINENESS <= Number.MAX_SAFE_INTEGER ? FINENESS : 1;
    const { first, last, weight, pairs } = this.cut;
    this.#shared = weight.map((value) => value * this.#scale);
    for (const [head, tail] of pairs) {
      const share = (this.#shared[head] * (last[head] + 1)) / (last[head] + last[tail] - first[tail] + 2);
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
    const { cut } = this;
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
    const answer = yield* solveCut({ ...cut, weight, fixed }, budget);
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
