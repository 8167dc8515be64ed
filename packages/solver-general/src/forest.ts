import { DisjointSets, type Steps, sortedOrder } from "@sfvs/core/toolkit";
import { FIXED, type Meter, NONE } from "@sfvs/search";
import { degreeOf, type Network } from "./network.js";

/**
 * A feasible set that grows. Its plain edges join it into *clusters*, and its marked edges join those into trees.
 * Each operation takes time nearly linear in the degree of its vertex.
 */
export class Forest {
  readonly kept: Uint8Array;
  readonly clusters: DisjointSets;
  readonly #network: Network;
  readonly #trees: DisjointSets;
  /** Two entries for each tree: the last test that met it, and the cluster that a plain edge then led to. */
  readonly #met: Int32Array;
  #test = 0;

  constructor(network: Network) {
    const n = network.weight.length;
    this.kept = new Uint8Array(n);
    this.clusters = new DisjointSets(n);
    this.#network = network;
    this.#trees = new DisjointSets(n);
    this.#met = new Int32Array(2 * n);
  }

  /** A vertex fits when it meets each tree by one edge, or else only by plain edges to one cluster. */
  fits(v: number): boolean {
    const { offsets, arcs } = this.#network;
    const met = this.#met;
    const test = ++this.#test;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const u = arcs[at] >> 1;
      const marked = arcs[at] & 1;
      if (u === v && marked) return false;
      if (!this.kept[u]) continue;
      const tree = 2 * this.#trees.find(u);
      const cluster = marked ? NONE : this.clusters.find(u);
      if (met[tree] === test && (marked || met[tree + 1] !== cluster)) return false;
      met[tree] = test;
      met[tree + 1] = cluster;
    }
    return true;
  }

  /** Keeps `v`, which must fit. */
  keep(v: number): void {
    const { offsets, arcs } = this.#network;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const u = arcs[at] >> 1;
      if (!this.kept[u]) continue;
      this.#trees.union(u, v);
      if ((arcs[at] & 1) === 0) this.clusters.union(u, v);
    }
    this.kept[v] = 1;
  }

  /** @returns Whether `v` is now kept. */
  tryKeep(v: number): boolean {
    if (!this.kept[v] && this.fits(v)) this.keep(v);
    return this.kept[v] === 1;
  }
}

/** A maximal feasible set: the fixed vertices, then each that fits, by rising `rank`. It overwrites `rank`. */
export function* greedySet(network: Network, rank: Float64Array, meter: Meter): Steps<Uint8Array> {
  const order = yield* keepingOrder(network, rank, meter);
  const forest = new Forest(network);
  for (let i = 0; i < order.length; i++) {
    forest.tryKeep(order[i]);
    if (meter.spend(12 + 2 * degreeOf(network, order[i]))) yield;
  }
  return forest.kept;
}

/** The fixed vertices, then the others by roughly rising `rank`. It overwrites `rank`. O(n). */
export function* keepingOrder({ weight }: Network, rank: Float64Array, meter: Meter): Steps<Int32Array> {
  for (let v = 0; v < rank.length; v++) {
    rank[v] = weight[v] === FIXED ? -(2 ** 21) : roughly(rank[v]);
    if (meter.spend(2)) yield;
  }
  return sortedOrder(rank);
}

const single = new Float32Array(1);
const singleBits = new Int32Array(single.buffer);

/** An integer of under 21 bits and a sign that rises with `value`. The radix sort needs only two passes for those. */
function roughly(value: number): number {
  single[0] = Math.abs(value);
  return value < 0 ? -(singleBits[0] >>> 10) : singleBits[0] >>> 10;
}
