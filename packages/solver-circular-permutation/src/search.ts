import { findTerminalCycle, type Solution } from "@sfvs/core";
import { type Budget, putBack, solutionOf, sortedOrder } from "@sfvs/core/toolkit";
import { meanDisplacement, type Ring, structureOf } from "./ring.js";

/**
 * To add a plain line takes a look at each of its kept neighbours. Past this many looks for each line, and
 * `CHEAP_LOOKS` more in all, only terminals are added.
 */
const DENSE_FROM = 16;
const CHEAP_LOOKS = 4_000_000;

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

  /** Starts from all plain lines, if the fixed terminals allow that. */
  constructor(ring: Ring, budget: Budget) {
    this.ring = { ...ring, weight: ring.weight.map((weight, v) => (ring.fixed[v] ? 0 : weight)) };
    this.budget = budget;
    const plain = ring.fixed.map((flag, v) => flag | (1 - ring.terminal[v]));
    this.kept = findTerminalCycle(structureOf(ring), plain) ? ring.fixed : plain;
    this.offer(this.kept);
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

  /** Adds to the best set the lines that fit, heaviest first. */
  fillUp(): void {
    const { bottom, weight, terminal } = this.ring;
    const n = bottom.length;
    const isDense = Math.min(n, meanDisplacement(bottom)) > DENSE_FROM + CHEAP_LOOKS / n;
    const heaviestFirst = sortedOrder(weight).reverse();
    const kept = this.kept.slice();
    putBack(structureOf(this.ring), kept, isDense ? heaviestFirst.filter((v) => terminal[v]) : heaviestFirst);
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
