import type { Steps } from "@sfvs/core/toolkit";
import type { Meter } from "@sfvs/search";
import type { Layout } from "./layout.js";

/** The bound is a sum with terms of both signs, so this share of their sizes is set aside. */
const CANCELLATION_ERROR = 2 ** -42;
/** It restarts when the residual has fallen to `enough` of its first value, or to `some` and rises, or when this run is `long` beside all. */
const RESTART = { enough: 0.2, some: 0.8, long: 0.36 };
/** The balance that a restart aims at is the distance that the duals went, over this times that of the primals. */
const PRIMAL_BIAS = 1.5;
/** The vertices or edges of a pass between two looks at the meter. */
const CHUNK = 512;

/** A state of the iteration, to start from again. */
export interface Point {
  readonly primal: Float64Array;
  readonly dual: Float64Array;
  /** The step of the duals, over that of the primals. */
  readonly balance: number;
}

/**
 * The label LP. Each vertex spreads one unit over its slots, and pays their costs. Along an edge the shares of the
 * labels may differ, in total, by as much as its two ends are removed. The duals are a price for each edge, and flows no
 * larger than it. It iterates by Lu and Yang's restarted Halpern PDHG (arXiv:2407.16144), in time linear in the layout.
 */
export class PrimalDual {
  /** For each slot. The caller may bar one by making this infinite, and must then call `startFrom`. */
  readonly cost: Float64Array;
  /** The result of the last step. */
  readonly primal: Float64Array;
  readonly dual: Float64Array;
  /** After `bound`: what taking each slot adds to the bound. */
  readonly reducedCost: Float64Array;
  readonly #layout: Layout;
  readonly #meter: Meter;
  readonly #degree: Float64Array;
  /** The iterate, the point of the last restart, and the primals reflected in their step. */
  readonly #z: Float64Array;
  readonly #y: Float64Array;
  readonly #z0: Float64Array;
  readonly #y0: Float64Array;
  readonly #reflected: Float64Array;
  /** The cost of each slot under the duals `#y`. */
  readonly #gradient: Float64Array;
  #balance = 1;
  #steps = 0;
  #sinceRestart = 0;
  /** Squared lengths of steps: the last, the first since the restart, and the one at the look before. */
  #residual = 0;
  #firstResidual = 0;
  #lastResidual = 0;

  constructor(layout: Layout, cost: Float64Array, degree: Float64Array, meter: Meter) {
    const slots = (): Float64Array => new Float64Array(cost.length + 1);
    const duals = (): Float64Array => new Float64Array(layout.dualLabel.length);
    this.cost = cost;
    this.primal = slots();
    this.dual = duals();
    this.reducedCost = slots();
    this.#layout = layout;
    this.#meter = meter;
    this.#degree = degree;
    this.#z = slots();
    this.#y = duals();
    this.#z0 = slots();
    this.#y0 = duals();
    this.#reflected = slots();
    this.#gradient = slots();
  }

  get point(): Point {
    return { primal: this.primal.slice(), dual: this.dual.slice(), balance: this.#balance };
  }

  startFrom({ primal, dual, balance }: Point): void {
    this.primal.set(primal);
    this.dual.set(dual);
    this.#balance = balance;
    this.#steps = 0;
    this.#restart();
  }

  /** Takes `count` steps, and then restarts if it is time to. */
  *advance(count: number): Steps<void> {
    const { slotsFrom, dualsFrom } = this.#layout;
    for (let step = 0; step < count; step++) {
      const pull = 1 / (this.#sinceRestart + 2);
      this.#residual = 0;
      for (let v = 0, n = slotsFrom.length - 1; v < n; v += CHUNK) {
        if (this.#meter.spend(this.#stepPrimal(v, Math.min(n, v + CHUNK), pull))) yield;
      }
      for (let e = 0, m = dualsFrom.length - 1; e < m; e += CHUNK) {
        if (this.#meter.spend(this.#stepDual(e, Math.min(m, e + CHUNK), pull))) yield;
      }
      this.#steps++;
      if (this.#sinceRestart++ === 0) this.#firstResidual = this.#residual;
    }
    const fallen = Math.sqrt(this.#residual / this.#firstResidual);
    const rises = this.#residual > this.#lastResidual;
    this.#lastResidual = this.#residual;
    if (
      fallen <= RESTART.enough ||
      (fallen <= RESTART.some && rises) ||
      this.#sinceRestart >= RESTART.long * this.#steps
    ) {
      this.#rebalance();
      this.#restart();
    }
  }

  /**
   * No labelling costs less. Any duals give a bound, and it is worked out from `dual` alone, with each price raised to
   * its largest flow, so no error of the iteration gets into it.
   */
  bound(): number {
    const { slotsFrom } = this.#layout;
    const reduced = this.reducedCost;
    let bound = 0;
    let sizes = this.#charge(this.dual, reduced);
    for (let v = 0; v + 1 < slotsFrom.length; v++) {
      let least = Infinity;
      for (let slot = slotsFrom[v]; slot < slotsFrom[v + 1]; slot++) least = Math.min(least, reduced[slot]);
      if (least === Infinity) return Infinity;
      for (let slot = slotsFrom[v]; slot < slotsFrom[v + 1]; slot++) reduced[slot] -= least;
      bound += least;
      sizes += Math.abs(least);
    }
    return bound - CANCELLATION_ERROR * sizes;
  }

  /** Writes the cost of each slot under `dual` into `charged`. @returns The total of the prices. */
  #charge(dual: Float64Array, charged: Float64Array): number {
    const { dualsFrom, ends } = this.#layout;
    let total = 0;
    charged.set(this.cost);
    for (let e = 0; e + 1 < dualsFrom.length; e++) {
      const first = dualsFrom[e];
      let forth = Math.max(0, dual[first]);
      let back = Math.max(0, dual[first + 1]);
      for (let i = first + 2; i < dualsFrom[e + 1]; i++) {
        forth = Math.max(forth, dual[i]);
        back = Math.max(back, -dual[i]);
        charged[ends[2 * i]] += dual[i];
        charged[ends[2 * i + 1]] -= dual[i];
      }
      charged[ends[2 * first]] -= forth;
      charged[ends[2 * first + 2]] -= back;
      total += forth + back;
    }
    this.#meter.work += dual.length + charged.length;
    return total;
  }

  #restart(): void {
    this.#z.set(this.primal);
    this.#z0.set(this.primal);
    this.#y.set(this.dual);
    this.#y0.set(this.dual);
    this.#charge(this.dual, this.#gradient);
    this.#sinceRestart = 0;
    this.#lastResidual = Infinity;
  }

  #rebalance(): void {
    const ratio = distance(this.dual, this.#y0) / distance(this.primal, this.#z0);
    if (ratio > 1e-6 && ratio < 1e6) this.#balance = Math.sqrt((this.#balance * ratio) / PRIMAL_BIAS);
  }

  /** Steps against the gradient, and projects on each simplex by Michelot's method. @returns The work done. */
  #stepPrimal(from: number, to: number, pull: number): number {
    const { slotsFrom } = this.#layout;
    const { primal, cost } = this;
    const z = this.#z;
    const z0 = this.#z0;
    const gradient = this.#gradient;
    const reflected = this.#reflected;
    let residual = 0;
    for (let v = from; v < to; v++) {
      const first = slotsFrom[v];
      const end = slotsFrom[v + 1];
      const stiffness = this.#balance * this.#degree[v];
      const step = 1 / stiffness;
      let threshold = -Infinity;
      for (let slot = first; slot < end; slot++) {
        const value = z[slot] - step * gradient[slot];
        primal[slot] = value;
        if (value > threshold) threshold = value;
      }
      threshold -= 1;
      for (let before = end - first + 1; ; ) {
        let sum = -1;
        let count = 0;
        for (let slot = first; slot < end; slot++) {
          if (primal[slot] <= threshold) continue;
          sum += primal[slot];
          count++;
        }
        if (count >= before || count === 0) break;
        threshold = sum / count;
        before = count;
        if (count === 1) break;
      }
      let moved = 0;
      for (let slot = first; slot < end; slot++) {
        const value = primal[slot] > threshold ? primal[slot] - threshold : 0;
        const change = value - z[slot];
        primal[slot] = value;
        reflected[slot] = value + change;
        z[slot] = value + change + pull * (z0[slot] - value - change);
        gradient[slot] = cost[slot];
        moved += change * change;
      }
      residual += stiffness * moved;
    }
    this.#residual += residual;
    return 2 * (to - from) + slotsFrom[to] - slotsFrom[from];
  }

  /** Steps along the reflected primals, and projects on the cone where no flow passes its price. @returns The work done. */
  #stepDual(from: number, to: number, pull: number): number {
    const { dualsFrom, ends } = this.#layout;
    const { dual } = this;
    const y = this.#y;
    const y0 = this.#y0;
    const gradient = this.#gradient;
    const reflected = this.#reflected;
    const step = this.#balance / 2;
    let moved = 0;
    for (let e = from; e < to; e++) {
      const first = dualsFrom[e];
      const end = dualsFrom[e + 1];
      const wantedForth = y[first] - step * reflected[ends[2 * first]];
      const wantedBack = y[first + 1] - step * reflected[ends[2 * first + 2]];
      let most = 0;
      let least = 0;
      for (let i = first + 2; i < end; i++) {
        const flow = y[i] + step * (reflected[ends[2 * i]] - reflected[ends[2 * i + 1]]);
        dual[i] = flow;
        if (flow > most) most = flow;
        if (flow < least) least = flow;
      }
      const forth = most <= wantedForth ? wantedForth : priceFor(wantedForth, most, 1, dual, first + 2, end);
      const back = -least <= wantedBack ? wantedBack : priceFor(wantedBack, -least, -1, dual, first + 2, end);
      for (let i = first + 2; i < end; i++) {
        // This clips the flow to the prices without a branch.
        const flow = 0.5 * (Math.abs(dual[i] + back) - Math.abs(dual[i] - forth) + forth - back);
        const change = flow - y[i];
        const next = flow + change + pull * (y0[i] - flow - change);
        dual[i] = flow;
        y[i] = next;
        gradient[ends[2 * i]] += next;
        gradient[ends[2 * i + 1]] -= next;
        moved += change * change;
      }
      for (let i = first, price = forth; i < first + 2; i++, price = back) {
        const change = price - y[i];
        const next = price + change + pull * (y0[i] - price - change);
        dual[i] = price;
        y[i] = next;
        gradient[ends[2 * i]] -= next;
        moved += change * change;
      }
    }
    this.#residual += moved / step;
    return 2 * (to - from) + dualsFrom[to] - dualsFrom[from];
  }
}

/** The price that lies as far above `wanted` as the flows in the direction of `sign` together lie above it, or 0. */
function priceFor(
  wanted: number,
  largest: number,
  sign: number,
  flows: Float64Array,
  from: number,
  to: number,
): number {
  let price = Math.max(0, (wanted + largest) / 2);
  for (let before = Infinity; ; ) {
    let sum = wanted;
    let count = 1;
    for (let i = from; i < to; i++) {
      const over = +(sign * flows[i] > price);
      sum += over * sign * flows[i];
      count += over;
    }
    if (count <= 2 || count >= before || sum <= price * count) return price;
    price = sum / count;
    before = count;
  }
}

function distance(a: Float64Array, b: Float64Array): number {
  let squares = 0;
  for (let i = 0; i < a.length; i++) squares += (a[i] - b[i]) * (a[i] - b[i]);
  return Math.sqrt(squares);
}
