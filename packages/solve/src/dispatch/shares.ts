import type { Budget } from "@sfvs/core/toolkit";

/** Most parts take next to none of their share, so until one has run out of time each may have this much. */
const TRIAL_SHARE = 0.2;

/** Shares out the time that remains among parts that are solved one after another. The last gets all of it. */
export class Shares {
  #pending: number;
  #trusting: boolean;

  /** `total` is the sum of the parts' sizes. Parts that are offered time `again` are known to be hard. */
  constructor(total: number, again: boolean) {
    this.#pending = total;
    this.#trusting = !again;
  }

  /** The share of the next part. */
  take(size: number): number {
    const pending = this.#pending;
    this.#pending -= size;
    if (size >= pending) return 1;
    return this.#trusting ? TRIAL_SHARE : size / pending;
  }

  /** A part was left unproved, so others may be too. */
  ranOut(): void {
    this.#trusting = false;
  }
}

/**
 * A test of whether more time could help a solver that is about to run within `budget`. One that gives up with most of
 * its time to spare lacks memory, and would do the same again.
 */
export function timeWatch(budget: Budget): () => boolean {
  const allowed = budget.remaining;
  return () => budget.expired || budget.remaining < allowed / 2;
}
