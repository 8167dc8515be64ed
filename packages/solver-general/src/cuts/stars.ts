import type { Steps } from "@sfvs/core/toolkit";
import { FIXED, type Meter } from "@sfvs/search";
import { Cliques } from "../bounds/cliques.js";
import type { Network } from "../network.js";

const LEAST_GAIN = 0.1;
/** Outside this range of `x`, a member gains nothing from a star. */
const THIN = { from: 0.2, to: 0.95 };

/**
 * Turns cliques of a skeleton into stars around new fixed vertices. A forest keeps at most two members of a clique, so
 * it stays a forest, and where `x` spreads thinly over a clique the star counts for more than the edges did.
 */
export class Stars {
  /** The `x` of the last result's vertices. */
  readonly x: Float64Array;
  readonly #cliques: Cliques;
  readonly #score: Float64Array;
  readonly #isMember: Uint8Array;
  readonly #offsets: Int32Array;
  readonly #arcs: Int32Array;
  readonly #weight: Float64Array;

  constructor(largest: Network) {
    const capacity = 2 * largest.weight.length + 1;
    this.x = new Float64Array(capacity);
    this.#cliques = new Cliques(capacity);
    this.#score = new Float64Array(capacity);
    this.#isMember = new Uint8Array(capacity);
    this.#offsets = new Int32Array(capacity + 1);
    this.#arcs = new Int32Array(2 * largest.arcs.length);
    this.#weight = new Float64Array(capacity);
  }

  /** Tries one clique at each vertex of `order`. The result is valid until the next call. */
  *replaceCliques(skeleton: Network, x: Float64Array, order: Int32Array, meter: Meter): Steps<Network> {
    const n = order.length;
    const starred = { offsets: this.#offsets, arcs: this.#arcs, weight: this.#weight.fill(FIXED, n, 2 * n + 1) };
    starred.offsets.set(skeleton.offsets);
    starred.arcs.set(skeleton.arcs);
    starred.weight.set(skeleton.weight);
    this.x.fill(0, n, 2 * n + 1).set(x.subarray(0, n));
    this.#score.fill(0, 0, 2 * n + 1);
    for (let v = 0; v < n; v++) if (x[v] > THIN.from && x[v] < THIN.to) this.#score[v] = 1 - x[v];
    // Vertex n is wholly removed, and the arcs that a star makes needless lead to it.
    this.x[n] = 1;
    starred.offsets[n + 1] = starred.offsets[n];
    let centre = n + 1;
    for (const v of order) {
      if (this.#score[v] === 0) continue;
      const size = this.#bestPrefix(this.#cliques.grow(starred, v, "forbidden", this.#score));
      if (size > 0) this.#replace(size, centre++, n);
      if (meter.spend(this.#cliques.work)) yield;
    }
    return { ...starred, weight: starred.weight.subarray(0, centre) };
  }

  #bestPrefix(size: number): number {
    const { members } = this.#cliques;
    const { x } = this;
    let best = 0;
    for (let i = 0, gain = -1, highest = LEAST_GAIN; i < size; i++) {
      gain += 1 - x[members[i]];
      for (let j = 0; j < i; j++) gain -= Math.max(0, 1 - x[members[i]] - x[members[j]]);
      if (gain <= highest) continue;
      highest = gain;
      best = i + 1;
    }
    return best;
  }

  #replace(size: number, centre: number, nowhere: number): void {
    const { members } = this.#cliques;
    const offsets = this.#offsets;
    const arcs = this.#arcs;
    for (let i = 0; i < size; i++) this.#isMember[members[i]] = 1;
    for (let i = 0; i < size; i++) {
      const v = members[i];
      for (let at = offsets[v], head = centre; at < offsets[v + 1]; at++) {
        if (!this.#isMember[arcs[at] >> 1]) continue;
        arcs[at] = (head << 1) | 1;
        head = nowhere;
      }
      arcs[offsets[centre] + i] = (v << 1) | 1;
    }
    offsets[centre + 1] = offsets[centre] + size;
    for (let i = 0; i < size; i++) this.#isMember[members[i]] = 0;
  }
}
