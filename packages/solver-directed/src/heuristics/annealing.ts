import type { Steps } from "@sfvs/core/toolkit";
import { FIXED, type Incumbent, type Meter } from "@sfvs/search";
import { countOf, type Digraph, degreeOf, IN, OUT } from "../digraph.js";
import { Arrangement } from "./arrangement.js";
import { Moves } from "./moves.js";
import { respace } from "./positions.js";

/** Temperatures, as shares of the mean weight of a removed vertex. `COLD` only breaks ties. */
const HOT = 0.28;
const WARM = 0.2;
const COOL = 0.13;
const COLD = 0.01;
/** Over this last share of a run the temperature falls from about `COOL` to `COLD`. */
const QUENCH = 0.1;
/** The length of the first run. */
const FIRST_SWEEPS = 16;
/** Moves use up the room between positions. */
const SWEEPS_PER_RESPACING = 4;
/** A descent ends with a sweep that gains less than this share. */
const LEAST_GAIN = 0.005;

/** Simulated annealing over the arrangements of a digraph. */
export class Annealing {
  readonly #best: Incumbent<Digraph>;
  readonly #meter: Meter;
  readonly #state: Arrangement;
  readonly #moves: Moves;
  /** An offer copies the set, so after one, no other is made before the meter reads this. */
  #nextOffer = 0;

  constructor(best: Incumbent<Digraph>, meter: Meter) {
    this.#best = best;
    this.#meter = meter;
    this.#state = new Arrangement(best.network, meter);
    this.#moves = new Moves(this.#state);
  }

  /** Improves the incumbent by sweeps that take no step for the worse, until they gain little. */
  *descend(): Steps<void> {
    const best = this.#best;
    yield* this.#state.reset(best.network, best.kept);
    for (let before = Infinity; best.weight < before * (1 - LEAST_GAIN) && !best.proved; ) {
      before = best.weight;
      yield* this.#sweep(COLD * this.#scale());
    }
  }

  /**
   * Cools the incumbent again and again, each time twice as slowly, and in between polishes what `suggest` gives.
   * `hurry` is the share of its cooling that a run must have done by now, so that time cannot cut it off hot.
   */
  *run(hurry: () => number, suggest: () => Uint8Array | undefined): Steps<void> {
    for (let sweeps = FIRST_SWEEPS; !this.#best.proved; sweeps *= 2) {
      yield* this.#cool(this.#best.kept, HOT, sweeps, hurry);
      const start = suggest();
      if (start !== undefined) yield* this.#cool(start, WARM, sweeps / 2, hurry);
    }
  }

  /** Cools the incumbent once, as `progress` rises to 1. */
  anneal(progress: () => number): Steps<void> {
    return this.#cool(this.#best.kept, HOT, Infinity, progress);
  }

  *#cool(start: Uint8Array, heat: number, sweeps: number, hurry: () => number): Steps<void> {
    const state = this.#state;
    const began = this.#meter.work;
    yield* state.reset(this.#best.network, start);
    const budget = (this.#meter.work - began) * sweeps;
    const scale = this.#scale();
    for (let sweep = 0, progress = 0; progress < 1; sweep++) {
      if (sweep % SWEEPS_PER_RESPACING === SWEEPS_PER_RESPACING - 1) respace(state.position, this.#meter);
      progress = Math.min(1, Math.max((sweep + 1) / sweeps, hurry()));
      const temperature = (heat + (COOL - heat) * progress) * Math.min(1, (1 - progress) / QUENCH);
      yield* this.#sweep(scale * Math.max(COLD, temperature));
    }
    // The moves miss vertices that fit only if others make way.
    yield* state.keepEach(state.removedByWeight(), budget);
    this.#best.offer(state.kept);
  }

  #scale(): number {
    return this.#best.weight / Math.max(1, this.#best.removedCount);
  }

  *#sweep(temperature: number): Steps<void> {
    const n = this.#state.kept.length;
    this.#moves.temperature = temperature;
    for (let v = this.#visit(0); v <= n; v = this.#visit(v)) yield;
    if (this.#state.weight < this.#best.weight) this.#best.offer(this.#state.kept);
  }

  /** Moves the vertices from `from` on. @returns Where to go on after a pause, which is past the last at the end. */
  #visit(from: number): number {
    const state = this.#state;
    const meter = this.#meter;
    const { graph, kept } = state;
    for (let v = from; v < kept.length; v++) {
      let work = 1;
      if (graph.weight[v] === FIXED) work = this.#moves.sift(v);
      else if (!kept[v]) work = this.#moves.insert(v);
      else if (countOf(graph, v, IN) * countOf(graph, v, OUT) > 1) {
        state.fit(v);
        work = 4 + degreeOf(graph, v);
      }
      if (state.weight < this.#best.weight && meter.work >= this.#nextOffer) {
        this.#best.offer(kept);
        this.#nextOffer = meter.work + 4 * kept.length;
      }
      if (meter.spend(work)) return v + 1;
    }
    return kept.length + 1;
  }
}
