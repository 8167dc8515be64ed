import type { Steps } from "@sfvs/core/toolkit";
import type { Meter } from "../meter.js";
import { FIXED, meanWeight, type Weighted } from "../weighted.js";
import { RowTable } from "./row-table.js";

/** The bound is a difference of sums that can be far larger than it, so this share of them is set aside. */
const CANCELLATION_ERROR = 2 ** -48;
/** Keeps the steps finite for weights near the smallest double. */
const LEAST_SCALE = 1e-200;
/** A row without a price sits out this many sweeps for each unit by which it is exceeded, up to `most`. */
const REST = { perSurplus: 10, most: 10 };

/**
 * The Lagrangian bound (Held and Karp, 1971). Put any price on each row: a solution then weighs at least the rows' worth, less the amount by
 * which vertices are charged more than their weight. So the prices need not be optimal, and a few sweeps of coordinate
 * ascent from those of the parent node are enough. A pull towards the last `x` smooths that ascent, and makes `x` an
 * estimate of the fractional optimum.
 */
export class Lagrangian {
  readonly rows = new RowTable();
  /** How far `x` moves for a charge of one typical weight. */
  pace = 1;
  /** How far each vertex is removed, from 0 to 1. */
  readonly x: Float64Array;
  /** Each weight less its charges. Removing the vertex adds this to the bound, or if negative, keeping it does. */
  readonly slack: Float64Array;
  /** Where the charges push `x`, before it is clipped to its range. */
  readonly #pushed: Float64Array;
  /** How far a unit of charge pushes each vertex. */
  readonly #give: Float64Array;
  /** For each row, how far a unit of its price moves it, and the sweeps that it has yet to sit out. */
  #stiffness = new Float64Array(0);
  #rest = new Uint8Array(0);
  readonly #meter: Meter;

  constructor(capacity: number, meter: Meter) {
    this.x = new Float64Array(capacity);
    this.slack = new Float64Array(capacity);
    this.#pushed = new Float64Array(capacity);
    this.#give = new Float64Array(capacity);
    this.#meter = meter;
  }

  /** Improves the prices for some `sweeps`, or until the bound is `enough`. @returns The bound. */
  ascend(network: Weighted, sweeps: number, enough: number): Steps<number> {
    return this.#ascend(network, sweeps, enough, undefined);
  }

  /** The prices swing on their way. This is {@link ascend}, but ends with their mean over the later sweeps. */
  *settle(network: Weighted, sweeps: number, enough: number): Steps<number> {
    const { price } = this.rows;
    const early = yield* this.#ascend(network, sweeps / 3, enough, undefined);
    if (early >= enough) return early;
    const total = new Float64Array(this.rows.size);
    const later = Math.ceil((2 * sweeps) / 3);
    yield* this.#ascend(network, later, Infinity, total);
    for (let i = 0; i < total.length; i++) price[i] = total[i] / later;
    return this.#evaluate(network);
  }

  /** It adds the prices after each sweep to `total`. */
  *#ascend(network: Weighted, sweeps: number, enough: number, total: Float64Array | undefined): Steps<number> {
    const { weight } = network;
    const { x, slack, rows } = this;
    const typical = Math.sqrt(meanWeight(weight, weight.length));
    let estimate = this.#evaluate(network);
    for (let v = 0; v < weight.length; v++) {
      this.#give[v] = this.pace / Math.max(LEAST_SCALE, typical * Math.sqrt(weight[v]));
      this.#pushed[v] = weight[v] === FIXED ? 0 : x[v] - this.#give[v] * slack[v];
    }
    this.#prepareRows();
    for (let sweep = 0; sweep < sweeps && estimate < enough; sweep++) {
      estimate = this.#sweep() - this.#recenter(weight.length);
      for (let i = 0; total !== undefined && i < total.length; i++) total[i] += rows.price[i];
      if (this.#meter.spend(weight.length + 2 * rows.size)) yield;
    }
    return this.#evaluate(network);
  }

  #prepareRows(): void {
    const { size, starts, vertices, coefficients } = this.rows;
    const give = this.#give;
    if (this.#rest.length < size) {
      this.#stiffness = new Float64Array(2 * size);
      this.#rest = new Uint8Array(2 * size);
    }
    for (let i = 0; i < size; i++) {
      let stiffness = 0;
      for (let j = starts[i]; j < starts[i + 1]; j++)
        stiffness += coefficients[j] * coefficients[j] * give[vertices[j]];
      this.#stiffness[i] = stiffness;
      this.#rest[i] = 0;
    }
    this.#meter.work += this.rows.entries;
  }

  /** Moves each price so that its row would just be met. @returns The worth of the rows. */
  #sweep(): number {
    const { size, starts, least, price, vertices, coefficients } = this.rows;
    const pushed = this.#pushed;
    const give = this.#give;
    const stiffness = this.#stiffness;
    const rest = this.#rest;
    let worth = 0;
    let visited = 0;
    for (let i = 0; i < size; i++) {
      if (rest[i] > 0) {
        rest[i]--;
        continue;
      }
      const from = starts[i];
      const to = starts[i + 1];
      let missing = least[i];
      visited += to - from;
      for (let j = from; j < to; j++) {
        const value = pushed[vertices[j]];
        // This clips the value to [0, 1] without a branch.
        missing -= coefficients[j] * 0.5 * (Math.abs(value) - Math.abs(value - 1) + 1);
      }
      const change = Math.max(-price[i], missing / stiffness[i]);
      price[i] += change;
      worth += price[i] * least[i];
      if (change !== 0) {
        for (let j = from; j < to; j++) pushed[vertices[j]] += change * coefficients[j] * give[vertices[j]];
      } else if (price[i] === 0) rest[i] = Math.min(REST.most, -missing * REST.perSurplus);
    }
    this.#meter.work += visited;
    return worth;
  }

  /** Moves `x` to where it is pushed. @returns The total by which vertices are overcharged. */
  #recenter(n: number): number {
    const { x } = this;
    const pushed = this.#pushed;
    let overcharge = 0;
    for (let v = 0; v < n; v++) {
      const push = pushed[v] - x[v];
      if (push > 0) overcharge += push / this.#give[v];
      x[v] = Math.min(1, Math.max(0, pushed[v]));
      pushed[v] = x[v] + push;
    }
    return overcharge;
  }

  /** Works out the bound and `slack` from the prices alone, so that no error of the sweeps gets into them. */
  #evaluate({ weight }: Weighted): number {
    const { size, starts, least, price, vertices, coefficients } = this.rows;
    const { slack } = this;
    let worth = 0;
    slack.set(weight);
    for (let i = 0; i < size; i++) {
      if (price[i] === 0) continue;
      worth += price[i] * least[i];
      for (let j = starts[i]; j < starts[i + 1]; j++) slack[vertices[j]] -= price[i] * coefficients[j];
    }
    let bound = worth * (1 - CANCELLATION_ERROR);
    for (let v = 0; v < weight.length; v++) if (slack[v] < 0) bound += slack[v];
    this.#meter.work += this.rows.entries;
    return bound;
  }
}
