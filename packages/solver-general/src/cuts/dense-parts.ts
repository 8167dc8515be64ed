import { MinHeap } from "@sfvs/core/toolkit";
import type { Row } from "@sfvs/search";
import type { Network } from "../network.js";

const EPSILON = 1e-6;
/** A part stops growing once it is violated by this much and no neighbour adds to that. */
const ENOUGH = 0.05;
const LARGEST_GROWN = 60;
/** A growing part that is this far from violated rarely recovers. */
const HOPELESS = -1;

/**
 * Finds subgraphs of a skeleton that a fractional solution `x` keeps too densely. A forest has fewer edges than
 * vertices; here a vertex counts `1 - x[v]`, and an edge `1 - x[u] - x[v]` if that is positive.
 */
export class DenseParts {
  /** The work that the last call took. */
  work = 0;
  /** What each vertex adds to the violation: its edges into the part, less itself. */
  readonly #gain: Float64Array;
  readonly #inside: Uint8Array;
  readonly #reachedIn: Int32Array;
  readonly #heap: MinHeap;
  #search = 0;

  constructor(n: number) {
    this.#gain = new Float64Array(n);
    this.#inside = new Uint8Array(n);
    this.#reachedIn = new Int32Array(n);
    this.#heap = new MinHeap(n);
  }

  /** Adds the neighbour of highest gain to `seed` until the part is violated. @returns The rows within it. */
  around(skeleton: Network, x: Float64Array, seed: number): Row[] {
    const { offsets, arcs } = skeleton;
    const gain = this.#gain;
    const inside = this.#inside;
    const heap = this.#heap;
    const search = ++this.#search;
    const part: number[] = [];
    let violation = 1;
    let work = 0;
    gain[seed] = x[seed] - 1;
    heap.size = 0;
    heap.push(0, seed);
    while (heap.size > 0 && part.length < LARGEST_GROWN && violation > HOPELESS) {
      const v = heap.pop();
      if (inside[v]) continue;
      if (violation > ENOUGH && part.length > 1 && gain[v] < EPSILON) break;
      inside[v] = 1;
      part.push(v);
      violation += gain[v];
      work += 10 + 4 * (offsets[v + 1] - offsets[v]);
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const u = arcs[at] >> 1;
        const edge = 1 - x[u] - x[v];
        if (inside[u] || edge < EPSILON) continue;
        if (this.#reachedIn[u] !== search) gain[u] = x[u] - 1;
        this.#reachedIn[u] = search;
        gain[u] += edge;
        // Among equal gains the nearest vertex comes first, which keeps the part compact.
        heap.push(part.length * EPSILON - gain[u], u);
      }
    }
    const rows = this.within(skeleton, x, part);
    this.work += work;
    return rows;
  }

  /** Strips `part` of the vertices that add nothing. @returns A row for each component that is left. */
  within(skeleton: Network, x: Float64Array, part: ArrayLike<number>): Row[] {
    const rows: Row[] = [];
    this.work = 0;
    this.#strip(skeleton, x, part);
    for (let i = 0; i < part.length; i++) if (this.#inside[part[i]]) rows.push(this.#takeRow(skeleton, x, part[i]));
    return rows;
  }

  #strip({ offsets, arcs }: Network, x: Float64Array, part: ArrayLike<number>): void {
    const gain = this.#gain;
    const inside = this.#inside;
    const leaving: number[] = [];
    for (let i = 0; i < part.length; i++) inside[part[i]] = 1;
    for (let i = 0; i < part.length; i++) {
      const v = part[i];
      gain[v] = x[v] - 1;
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        if (inside[arcs[at] >> 1]) gain[v] += Math.max(0, 1 - x[v] - x[arcs[at] >> 1]);
      }
      if (gain[v] < EPSILON) leaving.push(v);
      this.work += 6 + 3 * (offsets[v + 1] - offsets[v]);
    }
    for (let v = leaving.pop(); v !== undefined; v = leaving.pop()) {
      inside[v] = 0;
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const u = arcs[at] >> 1;
        if (!inside[u] || gain[u] < EPSILON) continue;
        gain[u] -= Math.max(0, 1 - x[v] - x[u]);
        if (gain[u] < EPSILON) leaving.push(u);
      }
    }
  }

  /** The degree inequality of the component of `start`, which leaves the part. */
  #takeRow({ offsets, arcs }: Network, x: Float64Array, start: number): Row {
    const inside = this.#inside;
    const vertices = [start];
    const coefficients: number[] = [];
    let ends = 0;
    inside[start] = 2;
    for (const v of vertices) {
      let degree = 0;
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const u = arcs[at] >> 1;
        if (!inside[u] || 1 - x[v] - x[u] < EPSILON / 1024) continue;
        degree++;
        if (inside[u] === 1) vertices.push(u);
        inside[u] = 2;
      }
      coefficients.push(Math.max(0, degree - 1));
      ends += degree;
    }
    for (const v of vertices) inside[v] = 0;
    return { vertices, coefficients, least: ends / 2 - vertices.length + 1 };
  }
}
