import { bucketsOf } from "@sfvs/core/toolkit";
import type { GraphBuilder } from "./builder.js";
import { EdgeBuffer } from "./edge-buffer.js";
import { SparseColumn } from "./sparse-column.js";

/** The entries of an adjacency matrix or of adjacency lists, in which an undirected edge appears from both ends. */
export class AdjacencyEntries {
  readonly #entries = new EdgeBuffer(2);
  readonly #values = new SparseColumn();

  get count(): number {
    return this.#entries.count;
  }

  add(row: number, column: number, value = 1): void {
    const at = this.#entries.add(row, column);
    if (value !== 1) this.#values.set(at, value);
  }

  /**
   * The row and column of an entry that has no mirror image, in O(n + m). With `byValue`, for entries that are not
   * repeated, the image must be equal to it.
   */
  unpaired(n: number, byValue = false): [number, number] | undefined {
    const ends = this.#entries.toArray();
    const lower = new Int32Array(this.count);
    for (let e = 0; e < lower.length; e++) lower[e] = Math.min(ends[2 * e], ends[2 * e + 1]);
    const { offsets, items } = bucketsOf(lower, n);
    const surplus = new Float64Array(n);
    for (let v = 0; v < n; v++) {
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const e = items[at];
        const value = byValue ? this.#valueAt(e) : 1;
        surplus[ends[2 * e] + ends[2 * e + 1] - v] += Math.sign(ends[2 * e + 1] - ends[2 * e]) * value;
      }
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const u = ends[2 * items[at]] + ends[2 * items[at] + 1] - v;
        if (surplus[u] !== 0) return surplus[u] > 0 ? [v, u] : [u, v];
      }
    }
    return undefined;
  }

  /** Gives `graph` an edge for each entry; or for each pair, if they are mirrored and the graph is not directed. */
  feed(graph: GraphBuilder, areMirrored: boolean): void {
    const list = (isWanted: (row: number, column: number) => boolean): void => {
      let e = 0;
      this.#entries.forEach((row, column) => {
        if (isWanted(row, column)) graph.setEdgeWeight(graph.edge(row, column), this.#valueAt(e));
        e++;
      });
    };
    const { isDirected } = graph.direction;
    // Undirected edges come from the upper triangle first, whether or not the lower one repeats it.
    list((row, column) => isDirected || row <= column);
    if (!isDirected && !areMirrored) list((row, column) => row > column);
    if (isDirected && !this.#values.isEmpty) graph.how.push(["edge weight", "values of the file"]);
  }

  #valueAt(e: number): number {
    const value = this.#values.get(e);
    return Number.isNaN(value) ? 1 : value;
  }
}
