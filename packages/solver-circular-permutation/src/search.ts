import type { Solution } from "@sfvs/core";
import { type Budget, putBack, solutionOf, sortedOrder } from "@sfvs/core/toolkit";
import { type Ring, structureOf } from "./ring.js";

/** The best set so far in a feasible ring, and the pace of the search for a better one. */
export class Search {
  /** With a weight of 0 for the fixed lines, which no solution pays. */
  readonly ring: Ring;
  readonly budget: Budget;
  kept: Uint8Array;
  /** What `kept` leaves out. */
  weight = Infinity;
  /** No solution is lighter. */
  lowerBound = 0;

  constructor(ring: Ring, budget: Budget) {
    this.ring = { ...ring, weight: ring.weight.map((weight, v) => (ring.fixed[v] ? 0 : weight)) };
    this.budget = budget;
    this.kept = ring.fixed;
    this.offer(ring.fixed);
  }

  /** `kept` must hold no cycle through a terminal. It is turned down if it lacks a fixed line. */
  offer(kept: Uint8Array): void {
    const { weight, fixed } = this.ring;
    let removed = 0;
    for (let v = 0; v < kept.length; v++) if (!kept[v]) removed += fixed[v] ? Infinity : weight[v];
    if (removed >= this.weight) return;
    this.weight = removed;
    this.kept = kept;
  }

  /** Offers the fixed lines, all that fit of those that `wanted` flags, and then all that fit, heaviest first. */
  offerRepaired(wanted: Uint8Array): void {
    const { weight, fixed } = this.ring;
    const heaviestFirst = sortedOrder(weight).reverse();
    const kept = fixed.slice();
    putBack(structureOf(this.ring), kept, [
      ...heaviestFirst.filter((v) => wanted[v]),
      ...heaviestFirst.filter((v) => !wanted[v]),
    ]);
    this.offer(kept);
  }

  /** @param bound A lower bound on the solutions that beat the best so far. */
  report(bound = 0): void {
    this.lowerBound = Math.max(this.lowerBound, Math.min(bound, this.weight));
    this.budget.report({ weight: this.weight, lowerBound: this.lowerBound });
  }

  get solution(): Solution {
    return solutionOf(this.kept, this.ring.weight, this.lowerBound);
  }
}
