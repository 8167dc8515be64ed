import type { Budget, Steps } from "@sfvs/core/toolkit";
import { type Answer, bestOf, isProved, loadsOf } from "../rows/rows.js";
import { boundOf } from "./bound.js";
import type { Relaxation } from "./relaxation.js";
import { Rounding } from "./rounding.js";

/** A survey has this many rounds of this many steps, which brings most prices near their end. */
const SURVEY_ROUNDS = 4;
const SURVEY_STEPS = 80;
/** They stop after this share of a time limit, which leaves time to make a set. */
const SURVEY_SHARE = 0.6;
/** A branch's rounds grow longer, since the last digits come sooner with few restarts. */
const FIRST_STEPS = 30;
const MORE_STEPS = 10;
/** A branch has stalled when this many rounds like the last would not close its gap. */
const PATIENCE = 3;
/** Until then, a set is looked for once in this many rounds. */
const ROUNDS_PER_SET = 4;
/** The search gives up after this many rounds: in one branch, or in all. */
const MOST_ROUNDS = { branch: 80, all: 4000 };
/** Values nearer than this to a whole number, or to the capacity, are taken for the roughness of the relaxation. */
const ROUGHNESS = 0.05;

/** Brings a new relaxation near its optimum, and betters `start` by it. For integer weights. */
export function* survey(relaxation: Relaxation, start: Answer, budget: Budget): Steps<Answer> {
  const own = budget.part(SURVEY_SHARE);
  for (let round = 0; round < SURVEY_ROUNDS && !own.expired; round++) yield* relaxation.round(SURVEY_STEPS, own);
  const bound = Math.ceil(boundOf(relaxation));
  const near = budget.expired ? start : yield* new Rounding(relaxation.rows).setNear(relaxation.now.kept, budget);
  const best = bestOf(start, { ...(near ?? start), bound });
  budget.report({ weight: best.loss, lowerBound: best.bound });
  return best;
}

/**
 * Betters `start` by branch and bound, depth first, on whether a point is held. Once all are decided a line is a flow,
 * while on a ring it branches on rows too. For integer weights. It gives up after a fixed number of rounds.
 */
export function* searchByPrices(relaxation: Relaxation, start: Answer, budget: Budget): Steps<Answer> {
  if (isProved(start)) return start;
  const search = new Search(relaxation, start, budget);
  const bound = yield* search.explore(Math.max(start.bound, Math.ceil(boundOf(relaxation))), 0);
  return { ...search.best, bound: Math.min(bound, search.best.loss) };
}

class Search {
  best: Answer;
  readonly #relaxation: Relaxation;
  readonly #rounding: Rounding;
  readonly #budget: Budget;
  #roundsLeft = MOST_ROUNDS.all;

  constructor(relaxation: Relaxation, start: Answer, budget: Budget) {
    this.best = start;
    this.#relaxation = relaxation;
    this.#rounding = new Rounding(relaxation.rows);
    this.#budget = budget;
  }

  /** Searches the sets within the relaxation's limits, which lose `known` at least. @returns A bound for them. */
  *explore(known: number, depth: number): Steps<number> {
    const relaxation = this.#relaxation;
    const budget = this.#budget;
    let bound = known;
    let value = -Infinity;
    for (let round = 1; bound < this.best.loss && this.#roundsLeft > 0 && !budget.expired; round++) {
      this.#roundsLeft = round < MOST_ROUNDS.branch ? this.#roundsLeft - 1 : 0;
      yield* relaxation.round(FIRST_STEPS + MORE_STEPS * round, budget);
      const previous = value;
      value = boundOf(relaxation);
      bound = Math.max(bound, Math.ceil(value));
      const { loss } = this.best;
      if (bound >= loss) break;
      if (depth === 0) this.best = { ...this.best, bound };
      budget.report({ weight: loss, lowerBound: this.best.bound });
      const hasStalled = PATIENCE * Math.abs(value - previous) < loss - 1 - value;
      if (!hasStalled && round % ROUNDS_PER_SET > 0) continue;
      const near = yield* this.#rounding.setNear(relaxation.now.kept, budget);
      if (near && near.loss < loss) this.best = bestOf(this.best, near);
      else if (hasStalled) {
        const choice = this.#torn();
        if (choice !== undefined) return yield* this.#branch(choice, bound, depth + 1);
      }
    }
    return bound;
  }

  /** Tries both values of `choice`, the likelier first. It numbers a row, or after the rows a point. */
  *#branch(choice: number, known: number, depth: number): Steps<number> {
    const { now, least, most } = this.#relaxation;
    // Half the memory is left to the relaxations themselves.
    if (2 * depth * now.all.byteLength > this.#budget.memoryLimit) return known;
    const saved = now.all.slice();
    let bound = Infinity;
    for (const flag of saved[choice] > 0.5 ? [1, 0] : [0, 1]) {
      now.all.set(saved);
      least[choice] = most[choice] = flag;
      bound = Math.min(bound, yield* this.explore(known, depth));
    }
    least[choice] = 0;
    most[choice] = 1;
    return bound;
  }

  /** The point that most has it both ways, with terminals and above the capacity. On a ring, or else a row kept in part. */
  #torn(): number | undefined {
    const { rows, now, least, most } = this.#relaxation;
    const n = rows.first.length;
    const loads = loadsOf(rows, now.kept);
    const terminals = loadsOf(
      rows,
      now.kept.map((amount, v) => amount * rows.terminal[v]),
    );
    const heaviest = (from: number, to: number, scoreOf: (at: number) => number): number | undefined => {
      let chosen: number | undefined;
      for (let choice = from, top = 0; choice < to; choice++) {
        const score = least[choice] < most[choice] ? scoreOf(choice - from) : 0;
        if (score > top) [chosen, top] = [choice, score];
      }
      return chosen;
    };
    const point = heaviest(n, n + rows.length, (at) => {
      const excess = loads[at] - rows.capacity;
      return Math.min(excess, terminals[at]) > ROUGHNESS ? excess * terminals[at] : 0;
    });
    if (point !== undefined || !this.#rounding.isRing) return point;
    return heaviest(0, n, (v) => {
      const doubt = Math.min(now.kept[v], 1 - now.kept[v]);
      return doubt > ROUGHNESS ? doubt * rows.weight[v] : 0;
    });
  }
}
