import { type Steps, seededRandom } from "@sfvs/core/toolkit";
import type { Incumbent, Meter } from "@sfvs/search";
import { Forest } from "../forest.js";
import { degreeOf, type Network } from "../network.js";
import { RankedForest } from "./ranked-forest.js";

/** Temperatures, as shares of the mean weight of a removed vertex. A run spends most of its time above `COOL`. */
const HOT = 0.27;
const WARM = 0.15;
const COOL = 0.08;
const QUENCH_FROM = 0.9;
const FIRST_SWEEPS = 16;
/** After each long run, this many suggestions are polished, in half its time. */
const POLISHES = 4;
const SWEEPS_PER_RESET = 4;
const LONGEST_REACH = 24;

/** Quantiles of the exponential distribution: a table is much quicker than a logarithm for each move. */
const EXPONENTIAL = Float64Array.from({ length: 4096 }, (_, i) => -Math.log((i + 0.5) / 4096));

/** Simulated annealing over feasible sets. A move keeps a removed vertex and evicts those in its way. */
export class Annealing {
  readonly #incumbent: Incumbent<Network>;
  readonly #meter: Meter;
  readonly #hurry: () => number;
  readonly #random = seededRandom(1);
  readonly #state: RankedForest;
  /** The best set of the current run, and the vertices where the state may differ from it. */
  readonly #best: Uint8Array;
  #bestWeight = Infinity;
  readonly #stale: number[] = [];
  readonly #isStale: Uint8Array;

  /** `hurry` gives the share of its cooling that a run must have done by now, so that time cannot cut it off hot. */
  constructor(incumbent: Incumbent<Network>, meter: Meter, hurry: () => number) {
    const n = incumbent.network.weight.length;
    this.#incumbent = incumbent;
    this.#meter = meter;
    this.#hurry = hurry;
    this.#state = new RankedForest(incumbent.network, this.#random);
    this.#best = new Uint8Array(n);
    this.#isStale = new Uint8Array(n);
  }

  /**
   * Cools the incumbent again and again, each time twice as slowly. In between it polishes what `suggest` gives.
   * The best set of each cooling goes to `share`. */
  *run(suggest: () => Uint8Array | undefined, share: (kept: Uint8Array) => void): Steps<void> {
    for (let sweeps = FIRST_SWEEPS; !this.#incumbent.proved; sweeps *= 2) {
      yield* this.#cool(this.#incumbent.kept, HOT, sweeps);
      share(this.#best);
      for (let i = 0; i < POLISHES; i++) {
        const start = suggest();
        if (start === undefined) continue;
        yield* this.#cool(start, WARM, sweeps / (2 * POLISHES));
        share(this.#best);
      }
    }
  }

  *#cool(start: Uint8Array, heat: number, sweeps: number): Steps<void> {
    const incumbent = this.#incumbent;
    const n = start.length;
    const scale = incumbent.weight / incumbent.removedCount;
    for (let sweep = 0, progress = 0; progress < 1 && !incumbent.proved; sweep++) {
      if (sweep % SWEEPS_PER_RESET === 0) yield* this.#reset(sweep === 0 ? start : this.#state.kept);
      progress = Math.min(1, Math.max((sweep + 1) / sweeps, this.#hurry()));
      const quench = Math.min(1, (1 - progress) / (1 - QUENCH_FROM));
      const temperature = scale * (heat + (COOL - heat) * progress) * quench;
      const anyAnchor = sweep % 2 === 1;
      for (let v = this.#sweep(0, temperature, anyAnchor); v <= n; v = this.#sweep(v, temperature, anyAnchor)) yield;
      if (this.#bestWeight < incumbent.weight) incumbent.offer(this.#best);
    }
    yield* this.#reset(this.#state.kept);
  }

  /** Ranks miss some vertices that fit, so this puts those back before it ranks anew. */
  *#reset(kept: Uint8Array): Steps<void> {
    const maximal = yield* maximalSuperset(this.#incumbent.network, kept, this.#meter);
    this.#incumbent.offer(maximal);
    yield* this.#state.reset(maximal, this.#meter);
    this.#best.set(maximal);
    this.#bestWeight = this.#state.weight;
  }

  /** @returns Where to go on after a pause, which is past `n` at the end. */
  #sweep(from: number, temperature: number, anyAnchor: boolean): number {
    const { network } = this.#incumbent;
    const state = this.#state;
    const { kept } = state;
    for (let v = from; v < kept.length; v++) {
      if (kept[v]) continue;
      const allowance = network.weight[v] + temperature * EXPONENTIAL[Math.floor(this.#random() * EXPONENTIAL.length)];
      const moved = state.swapIn(v, allowance, 1 + Math.floor(this.#random() * LONGEST_REACH), anyAnchor);
      if (moved) this.#record();
      if (this.#meter.spend((moved ? 2 : 1) * (8 + degreeOf(network, v)) + 2 * state.climbed)) return v + 1;
    }
    return kept.length + 1;
  }

  /** Follows the best state in constant amortized time, where a copy would take O(n). */
  #record(): void {
    const { changed, kept, weight } = this.#state;
    for (let v = changed.pop(); v !== undefined; v = changed.pop()) {
      if (!this.#isStale[v]) this.#stale.push(v);
      this.#isStale[v] = 1;
    }
    if (weight >= this.#bestWeight) return;
    this.#bestWeight = weight;
    for (let v = this.#stale.pop(); v !== undefined; v = this.#stale.pop()) {
      this.#best[v] = kept[v];
      this.#isStale[v] = 0;
    }
  }
}

function* maximalSuperset(network: Network, kept: Uint8Array, meter: Meter): Steps<Uint8Array> {
  const forest = new Forest(network);
  for (let v = 0; v < kept.length; v++) {
    if (kept[v]) forest.keep(v);
    if (meter.spend(2 + degreeOf(network, v))) yield;
  }
  for (let v = 0; v < kept.length; v++) {
    forest.tryKeep(v);
    if (meter.spend(2 + degreeOf(network, v))) yield;
  }
  return forest.kept;
}
