import type { Steps } from "@sfvs/core/toolkit";

/**
 * Counts work, in units of about one visit to an edge. Methods take turns by this count and never by the clock, so
 * the same input is always solved the same way.
 */
export class Meter {
  /** The work between two pauses. */
  static readonly PAUSE = 2 ** 16;
  /** This much work, a few milliseconds' worth, is done even with no time left. It settles most small graphs. */
  static readonly GRACE = 1e6;
  work = 0;
  /** What `own` leaves out. */
  #ofOthers = 0;
  #pauseAt = Meter.PAUSE;

  /** The work of the engine whose turn it is. Unlike `work`, it stands still while that engine pauses. */
  get own(): number {
    return this.work - this.#ofOthers;
  }

  /** Hands over to an engine that has done `work` so far. */
  resume(work: number): void {
    this.#ofOthers = this.work - work;
  }

  /** @returns Whether the caller should now yield. */
  spend(work: number): boolean {
    this.work += work;
    if (this.work < this.#pauseAt) return false;
    this.#pauseAt = this.work + Meter.PAUSE;
    return true;
  }

  /** Runs `steps` for about `work`, or until it ends or `goal` is proved. @returns The work that it did. */
  *advance(steps: Steps<void>, work: number, goal: { readonly proved: boolean }): Steps<number> {
    const start = this.work;
    while (this.work < start + work && !goal.proved && !steps.next().done) yield;
    return this.work - start;
  }
}
