import type { Steps } from "@sfvs/core/toolkit";
import type { Brancher, Plan, Subproblem } from "@sfvs/search";
import type { Network } from "../network.js";

/** Prices are ripe once the last `part` of the rounds has closed less than `gain` of the gap that is left. */
const RIPE = { rounds: 12, part: 0.3, gain: 0.3 };

/** The best prices known for the root of a search, passed between the engines that find them. */
export class RootPrices {
  /** Absent until they are ripe. */
  prices: Plan["prices"];
  bound = -Infinity;
  /** Whether the search by prices has moved on, and left it to others to improve them. */
  isLeft = false;
  readonly subproblem: Subproblem<Network>;
  readonly #highest: number[] = [];

  constructor(subproblem: Subproblem<Network>) {
    this.subproblem = subproblem;
  }

  /** Lets `brancher` plan the root, and follows its rounds. */
  *plan(brancher: Brancher<Network>): Steps<Plan | undefined> {
    const report: Subproblem["report"] = (bound, prices) => {
      this.subproblem.report(bound);
      if (prices !== undefined) this.offer(bound, prices);
    };
    const plan = yield* brancher.plan({ ...this.subproblem, report });
    this.isLeft = true;
    if (plan !== undefined) this.offer(plan.bound, () => plan.prices);
    return plan;
  }

  /** Takes the outcome of a round. */
  offer(bound: number, prices: () => Plan["prices"]): void {
    const highest = this.#highest;
    const improves = bound > this.bound;
    this.bound = Math.max(bound, this.bound);
    const rounds = highest.push(this.bound);
    const gained = this.bound - highest[Math.floor((rounds - 1) * (1 - RIPE.part))];
    const isRipe = rounds >= RIPE.rounds && gained < RIPE.gain * (this.subproblem.best.weight - this.bound);
    if (this.prices === undefined ? isRipe || this.isLeft : improves) this.prices = prices();
  }
}
