import { MinHeap, type Steps } from "@sfvs/core/toolkit";
import { type Meter, meanWeight } from "@sfvs/search";
import { degreeOf, hasPlainEdge, type Network } from "../network.js";
import { skeletonOf } from "./skeleton.js";

/**
 * The degree bound, by local ratio. In a graph with n vertices, m edges and no leaf, the numbers `degree - 1` of a
 * feedback vertex set add up to at least m - n + 1. So charge each vertex at that rate, earn m - n + 1, and peel off
 * the vertices that have paid their weight, with the leaves that this makes. O(m log n) a pass.
 *
 * Like every bound here it spends from `slack`, which starts as the weights: a solution weighs at least the bound plus
 * the slack left on its vertices.
 */
export class Peeling {
  /** When each vertex left the graph: higher is later. Keeping the earliest last makes a good solution. */
  readonly paidAt: Float64Array;
  readonly #degree: Int32Array;
  /** The time up to which each vertex has been charged. */
  readonly #chargedTo: Float64Array;
  readonly #risk: Float64Array;
  readonly #leaving: Int32Array;
  readonly #heap: MinHeap;
  #clock = 0;
  /** Twice the edges less twice the vertices of what is left. */
  #excess = 0;

  constructor(capacity: number) {
    this.paidAt = new Float64Array(capacity);
    this.#degree = new Int32Array(capacity);
    this.#chargedTo = new Float64Array(capacity);
    this.#risk = new Float64Array(capacity);
    this.#leaving = new Int32Array(capacity);
    this.#heap = new MinHeap(capacity);
  }

  /** With plain edges it peels up to `passes` skeletons in turn. Infinite if the fixed vertices close a cycle. */
  *bound(network: Network, slack: Float64Array, passes: number, meter: Meter): Steps<number> {
    this.#clock = 0;
    if (!hasPlainEdge(network)) return yield* this.#peel(network, slack, meter);
    let total = 0;
    for (let pass = 0; pass < passes && total < Infinity; pass++) {
      const skeleton = yield* skeletonOf(network, this.#risks(network, slack), meter);
      const earned = yield* this.#peel(skeleton, slack, meter);
      if (earned === 0) break;
      total += earned;
    }
    return total;
  }

  /** Routes the plain forest through the vertices that will last longest. */
  #risks(network: Network, slack: Float64Array): Float64Array {
    const n = network.weight.length;
    const mean = meanWeight(slack, n);
    for (let v = 0; v < n; v++) this.#risk[v] = slack[v] > 0 ? mean / (mean + slack[v]) : Infinity;
    return this.#risk;
  }

  *#peel(network: Network, slack: Float64Array, meter: Meter): Steps<number> {
    const n = network.weight.length;
    const degree = this.#degree;
    const heap = this.#heap;
    heap.size = 0;
    this.#excess = network.offsets[n] - 2 * n;
    for (let v = 0; v < n; v++) degree[v] = degreeOf(network, v);
    this.#chargedTo.fill(0, 0, n);
    for (let v = 0; v < n; v++) {
      const leaves = degree[v] >= 0 && (degree[v] < 2 || slack[v] === 0);
      if (meter.spend(leaves ? this.#leave(network, slack, v, 0) : 1)) yield;
    }
    for (let v = 0; v < n; v++) {
      if (degree[v] >= 0) heap.push(slack[v] / (degree[v] - 1), v);
      if (meter.spend(3)) yield;
    }
    let earned = 0;
    for (let now = 0; heap.size > 0; ) {
      const expected = heap.leastKey;
      const v = heap.pop();
      if (meter.spend(10)) yield;
      if (degree[v] < 0) continue;
      // Degrees only fall, so a key can only be too early.
      const due = this.#chargedTo[v] + slack[v] / (degree[v] - 1);
      if (due > expected) {
        heap.push(due, v);
        continue;
      }
      if (due === Infinity) return Infinity;
      if (due > now) {
        earned += (due - now) * (this.#excess / 2 + 1);
        now = due;
      }
      slack[v] = 0;
      this.paidAt[v] = ++this.#clock;
      if (meter.spend(this.#leave(network, slack, v, now))) yield;
    }
    return earned;
  }

  /** Takes out `start` and the leaves that follow; they get a negative degree. @returns The work done. */
  #leave({ offsets, arcs }: Network, slack: Float64Array, start: number, now: number): number {
    const degree = this.#degree;
    const chargedTo = this.#chargedTo;
    const leaving = this.#leaving;
    let work = 0;
    leaving[0] = start;
    for (let top = 1; top > 0; ) {
      const v = leaving[--top];
      this.#excess -= 2 * degree[v] - 2;
      degree[v] = -1;
      work += 2 + 2 * (offsets[v + 1] - offsets[v]);
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const u = arcs[at] >> 1;
        if (degree[u] < 0) continue;
        if (degree[u] > 1) slack[u] = Math.max(0, slack[u] - (now - chargedTo[u]) * (degree[u] - 1));
        chargedTo[u] = now;
        if (--degree[u] === 1) leaving[top++] = u;
      }
    }
    return work;
  }
}
