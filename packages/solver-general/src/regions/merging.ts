import type { Steps } from "@sfvs/core/toolkit";
import { type Engine, FIXED, type Incumbent, type Meter } from "@sfvs/search";
import type { Network } from "../network.js";
import { kernelOf } from "../reduce/reducer.js";
import { Tables } from "../tables/tables.js";
import { solveKernel } from "./by-tables.js";

/** The most sets that are merged with the best one. */
const POOL = 12;
/** The tables of a merge should take about this much work for each arc of the network, and may take `MOST` times that. */
const WORK = 150;
const MOST = 4;

/**
 * Merges the best set with the latest good ones, as Cook and Seymour (2003) merge tours. Where they all agree, the
 * fate of a vertex stands. What is left is thin, and tables take the best of each set in every place.
 */
export class Merging implements Engine {
  readonly #best: Incumbent<Network>;
  readonly #meter: Meter;
  readonly #memory: number;
  /** The latest first. */
  readonly #pool: Uint8Array[] = [];
  /** Whether a set has come in since the last merge began. */
  #isFresh = false;
  #isMerging = false;

  constructor(best: Incumbent<Network>, meter: Meter, memory: number) {
    this.#best = best;
    this.#meter = meter;
    this.#memory = memory;
  }

  get ready(): boolean {
    return this.#isFresh || this.#isMerging;
  }

  /** Takes a copy of the feasible set `kept`. */
  add(kept: Uint8Array): void {
    this.#pool.unshift(kept.slice());
    this.#pool.length = Math.min(POOL, this.#pool.length);
    this.#isFresh = true;
  }

  *run(): Steps<void> {
    const best = this.#best;
    const meter = this.#meter;
    const { network } = best;
    const tables = new Tables(meter, this.#memory);
    const allowed = WORK * network.arcs.length;
    for (let count = 2; !best.proved; ) {
      this.#isFresh = false;
      this.#isMerging = true;
      const weight = network.weight.slice();
      const sets = this.#pool.slice(0, Math.round(count));
      for (let v = 0; v < weight.length; v++) {
        const fate = best.kept[v];
        // The reductions remove a vertex that weighs nothing.
        if (sets.every((kept) => kept[v] === fate)) weight[v] = fate ? FIXED : 0;
      }
      if (meter.spend(weight.length * (2 + sets.length))) yield;
      const merged = yield* solveKernel(yield* kernelOf({ ...network, weight }, meter), weight.length, {
        tables,
        meter,
        mostWork: MOST * allowed,
      });
      if (merged !== undefined) best.offer(merged.kept);
      count = merged !== undefined && merged.work < allowed ? Math.min(POOL, count + 1) : Math.max(1, 0.7 * count);
      this.#isMerging = false;
      yield;
    }
  }
}
