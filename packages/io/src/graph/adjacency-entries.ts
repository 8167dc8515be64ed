import { bucketsOf, checkCount } from "@sfvs/core/toolkit";
import { EdgeBuffer } from "./edge-buffer.js";

/** The entries of an adjacency matrix or of adjacency lists, in which an undirected edge appears from both ends. */
export class AdjacencyEntries {
  /** From a vertex to itself or a higher one. */
  readonly #upward = new EdgeBuffer();
  readonly #downward = new EdgeBuffer();

  get count(): number {
    return this.#upward.count + this.#downward.count;
  }

  add(row: number, column: number): void {
    (row <= column ? this.#upward : this.#downward).add(row, column);
  }

  /**
   * The edges, in O(n + m): one for each pair of mirrored entries if all are paired. Otherwise there is one for each
   * entry, and `unpaired` is the row and column of an entry without its mirror image.
   */
  edges(n: number): { edges: Int32Array; unpaired?: [number, number] } {
    const upward = this.#upward.toArray();
    const downward = this.#downward.toArray();
    const unpaired = firstUnpaired(n, upward, downward);
    if (unpaired === undefined) return { edges: upward };
    checkCount("edges", this.count);
    const edges = new Int32Array(2 * this.count);
    edges.set(upward);
    edges.set(downward, upward.length);
    return { edges, unpaired };
  }
}

function firstUnpaired(n: number, upward: Int32Array, downward: Int32Array): [number, number] | undefined {
  const up = bucketsOf(endsOf(upward, 0), n);
  const down = bucketsOf(endsOf(downward, 1), n);
  const surplus = new Int32Array(n);
  for (let v = 0; v < n; v++) {
    for (let at = up.offsets[v]; at < up.offsets[v + 1]; at++) surplus[upward[2 * up.items[at] + 1]]++;
    for (let at = down.offsets[v]; at < down.offsets[v + 1]; at++) {
      const u = downward[2 * down.items[at]];
      if (--surplus[u] < 0) return [u, v];
    }
    for (let at = up.offsets[v]; at < up.offsets[v + 1]; at++) {
      const u = upward[2 * up.items[at] + 1];
      if (surplus[u] > 0 && u !== v) return [v, u];
    }
  }
  return undefined;
}

function endsOf(arcs: Int32Array, end: 0 | 1): Int32Array {
  const ends = new Int32Array(arcs.length / 2);
  for (let e = 0; e < ends.length; e++) ends[e] = arcs[2 * e + end];
  return ends;
}
