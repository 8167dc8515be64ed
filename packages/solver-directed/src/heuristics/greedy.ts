import type { Steps } from "@sfvs/core/toolkit";
import { FIXED, type Meter, meanWeight, NONE } from "@sfvs/search";
import { type Digraph, degreeOf, inChunks } from "../digraph.js";

/** Scores are sorted into this many classes for each doubling, and clipped to 2^-RANGE..2^RANGE. */
const CLASSES_PER_DOUBLING = 8;
const RANGE = 32;
/** The class of a vertex that is not to be chosen, and of one that has left the graph. */
const UNRANKED = 0;
const GONE = -1;

const AHEAD = 0;
const BEHIND = 1;

/**
 * Breaks every cycle that has a free vertex, marked or not, in O(n + m). Sources and sinks are peeled off. When there
 * is none, either a free vertex with many paths through it goes, or a fixed one becomes a source or a sink by the loss
 * of its lighter side. For arcs that is the method of Eades, Lin and Smyth (1993), with ratios for its differences.
 *
 * @returns The kept flags, and whether they leave no cycle at all.
 */
export function* greedySet(graph: Digraph, meter: Meter): Steps<{ kept: Uint8Array; acyclic: boolean }> {
  const peeling = new Peeling(graph);
  yield* inChunks(graph.weight.length, meter, (from, to) => {
    for (let v = from; v < to; v++) peeling.enter(v);
  });
  meter.work += graph.arcs.length;
  for (let work = peeling.step(); work > 0; work = peeling.step()) if (meter.spend(work)) yield;
  return { kept: peeling.kept, acyclic: peeling.left === 0 };
}

class Peeling {
  readonly kept: Uint8Array;
  /** The vertices still in the graph. */
  left: number;
  readonly #graph: Digraph;
  readonly #mean: number;
  /** At `2 * v + side`, over the neighbours still in the graph: their number, and for a fixed `v` two more sums. */
  readonly #count: Int32Array;
  readonly #fixedCount: Int32Array;
  readonly #mass: Float64Array;
  readonly #classOf: Int16Array;
  /** A vertex may be listed in classes that it has since left. */
  readonly #classes: number[][] = Array.from({ length: 2 * RANGE * CLASSES_PER_DOUBLING + 2 }, () => []);
  #highest = UNRANKED;
  /** Sources and sinks that are yet to be peeled, and vertices whose class may be out of date. */
  readonly #loose: number[] = [];
  readonly #stale: number[] = [];

  constructor(graph: Digraph) {
    const n = graph.weight.length;
    this.#graph = graph;
    this.#mean = meanWeight(graph.weight, n) || 1;
    this.kept = new Uint8Array(n).fill(1);
    this.left = n;
    this.#count = new Int32Array(2 * n);
    this.#fixedCount = new Int32Array(2 * n);
    this.#mass = new Float64Array(2 * n);
    this.#classOf = new Int16Array(n);
  }

  enter(v: number): void {
    const { offsets, arcs, weight } = this.#graph;
    for (let side = AHEAD; side <= BEHIND; side++) {
      const from = offsets[3 * v + side];
      const to = offsets[3 * v + side + 2];
      this.#count[2 * v + side] = to - from;
      if (to === from) this.#loose.push(v);
      if (weight[v] === FIXED) for (let at = from; at < to; at++) this.#weigh(2 * v + side, weight[arcs[at] >> 1], 1);
    }
    this.#rank(v);
  }

  /** @returns The work that it did, which is 0 at the end. */
  step(): number {
    const loose = this.#loose.pop();
    if (loose !== undefined) return this.#classOf[loose] === GONE ? 1 : this.#take(loose);
    const stale = this.#stale.pop();
    if (stale !== undefined) {
      if (this.#classOf[stale] !== GONE) this.#rank(stale);
      return 2;
    }
    const v = this.#best();
    if (v === NONE) return 0;
    const { offsets, arcs, weight } = this.#graph;
    if (weight[v] !== FIXED) return this.#remove(v);
    const side = this.#gainOf(v, AHEAD) > this.#gainOf(v, BEHIND) ? AHEAD : BEHIND;
    let work = 1;
    for (let at = offsets[3 * v + side]; at < offsets[3 * v + side + 2]; at++) {
      if (this.#classOf[arcs[at] >> 1] !== GONE) work += this.#remove(arcs[at] >> 1);
    }
    return work;
  }

  #best(): number {
    while (this.#highest > UNRANKED && this.left > 0) {
      const v = this.#classes[this.#highest].pop();
      if (v === undefined) this.#highest--;
      else if (this.#classOf[v] === this.#highest) return v;
    }
    return NONE;
  }

  #remove(v: number): number {
    this.kept[v] = 0;
    return this.#take(v);
  }

  #take(v: number): number {
    const { offsets, arcs, weight } = this.#graph;
    this.#classOf[v] = GONE;
    this.left--;
    for (let side = AHEAD; side <= BEHIND; side++) {
      for (let at = offsets[3 * v + side]; at < offsets[3 * v + side + 2]; at++) {
        const u = arcs[at] >> 1;
        if (this.#classOf[u] === GONE) continue;
        const facing = 2 * u + 1 - side;
        if (--this.#count[facing] === 0) this.#loose.push(u);
        else {
          if (weight[u] === FIXED) this.#weigh(facing, weight[v], -1);
          this.#stale.push(u);
        }
      }
    }
    return 4 + 2 * degreeOf(this.#graph, v);
  }

  #weigh(slot: number, weight: number, sign: number): void {
    if (weight === FIXED) this.#fixedCount[slot] += sign;
    this.#mass[slot] += sign * (weight === FIXED ? this.#mean : weight);
  }

  /** The weight on the other side of the fixed vertex `v`, for each unit lost on `side`. Negative if that cannot go. */
  #gainOf(v: number, side: number): number {
    if (this.#fixedCount[2 * v + side] > 0) return -1;
    const lost = this.#mass[2 * v + side];
    return lost > 0 ? Math.max(0, this.#mass[2 * v + 1 - side]) / lost : Infinity;
  }

  #scoreOf(v: number): number {
    const weight = this.#graph.weight[v];
    if (weight === FIXED) return Math.max(this.#gainOf(v, AHEAD), this.#gainOf(v, BEHIND));
    const paths = this.#count[2 * v] * this.#count[2 * v + 1];
    // The middle of an arc waits for the choice of its ends, whose scores are at least 1.
    if (paths <= 1) return this.#mean / (this.#mean + weight) / 2;
    return (paths * this.#mean) / weight;
  }

  #rank(v: number): void {
    const score = this.#scoreOf(v);
    const doublings = Math.max(-RANGE, Math.min(RANGE, Math.log2(score)));
    const own = score < 0 ? UNRANKED : 1 + Math.floor((doublings + RANGE) * CLASSES_PER_DOUBLING);
    if (own === this.#classOf[v]) return;
    this.#classOf[v] = own;
    this.#classes[own].push(v);
    this.#highest = Math.max(this.#highest, own);
  }
}
