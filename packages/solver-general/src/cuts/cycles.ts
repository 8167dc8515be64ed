import { MinHeap } from "@sfvs/core/toolkit";
import { NONE } from "@sfvs/search";
import type { Network } from "../network.js";

/** After this much work a search settles for what it has. */
const EFFORT = 5000;

/** Finds short forbidden cycles, for lengths on the vertices. */
export class Cycles {
  /** The work that the last call took. */
  work = 0;
  readonly #distance: Float64Array;
  readonly #parent: Int32Array;
  /** The arc by which the path to each vertex leaves the source. */
  readonly #branch: Int32Array;
  readonly #reachedIn: Int32Array;
  readonly #heap: MinHeap;
  #search = 0;

  constructor(n: number) {
    this.#distance = new Float64Array(n);
    this.#parent = new Int32Array(n);
    this.#branch = new Int32Array(n);
    this.#reachedIn = new Int32Array(n);
    this.#heap = new MinHeap(n);
  }

  /**
   * A shortest cycle that leaves `source` by a marked edge, if the `length` of its other vertices is below `limit`.
   * Dijkstra's algorithm, until two branches meet.
   */
  through(network: Network, source: number, length: Float64Array, limit: number): number[] | undefined {
    const { offsets, arcs } = network;
    const distance = this.#distance;
    const branch = this.#branch;
    const heap = this.#heap;
    const search = ++this.#search;
    let shortest = limit;
    let left = NONE;
    let right = NONE;
    heap.size = 0;
    heap.push(0, source);
    distance[source] = 0;
    this.work = 0;
    while (heap.size > 0 && 2 * heap.leastKey < shortest && this.work < EFFORT) {
      const v = heap.pop();
      this.work += 8 + 2 * (offsets[v + 1] - offsets[v]);
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const u = arcs[at] >> 1;
        if (u === source) continue;
        const own = v === source ? at : branch[v];
        if (this.#reachedIn[u] !== search) {
          // Lengths lie on vertices, so the first path to reach one is a shortest.
          if (!(distance[v] + length[u] < shortest)) continue;
          this.#reachedIn[u] = search;
          this.#parent[u] = v;
          distance[u] = distance[v] + length[u];
          branch[u] = own;
          heap.push(distance[u], u);
        } else if (branch[u] !== own && (arcs[own] | arcs[branch[u]]) & 1 && distance[v] + distance[u] < shortest) {
          shortest = distance[v] + distance[u];
          left = v;
          right = u;
        }
      }
    }
    if (left === NONE) return undefined;
    const cycle = [source];
    for (let v = left; v !== source; v = this.#parent[v]) cycle.push(v);
    for (let v = right; v !== source; v = this.#parent[v]) cycle.push(v);
    return cycle;
  }
}
