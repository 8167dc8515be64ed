import type { Steps } from "@sfvs/core/toolkit";
import { type Meter, NONE } from "@sfvs/search";
import type { Multigraph } from "./multigraph.js";

/** Finds the edges on no forbidden cycle: bridges, and the blocks with no marked edge. */
export class IdleEdges {
  readonly #graph: Multigraph;
  readonly #depth: Int32Array;
  readonly #low: Int32Array;
  readonly #cursor: Int32Array;
  /** For each vertex on the path, where its entering arc lies in `#open`. */
  readonly #entry: Int32Array;
  /** The arcs whose block is not yet closed. */
  readonly #open: Int32Array;

  constructor(graph: Multigraph) {
    const n = graph.weight.length;
    this.#graph = graph;
    this.#depth = new Int32Array(n);
    this.#low = new Int32Array(n);
    this.#cursor = new Int32Array(n);
    this.#entry = new Int32Array(n);
    this.#open = new Int32Array(graph.marked.length);
  }

  /** An arc of each such edge, by Hopcroft and Tarjan's depth-first search. O(n + m). */
  *find(meter: Meter): Steps<number[]> {
    const { n, first, next, head } = this.#graph;
    const depth = this.#depth.fill(0, 0, n);
    const low = this.#low;
    const cursor = this.#cursor;
    const entry = this.#entry;
    const open = this.#open;
    const idle: number[] = [];
    for (let root = 0, top = 0; root < n; root++) {
      if (depth[root] !== 0) continue;
      depth[root] = 1;
      cursor[root] = first[root];
      for (let v = root; v !== root || cursor[root] !== NONE; ) {
        const arc = cursor[v];
        if (arc === NONE) {
          const parent = head[open[entry[v]] ^ 1];
          if (low[v] >= depth[parent]) {
            this.#closeBlock(entry[v], top, idle);
            top = entry[v];
          }
          low[parent] = Math.min(low[parent], low[v]);
          v = parent;
          continue;
        }
        const u = head[arc];
        cursor[v] = next[arc];
        if (depth[u] === 0) {
          depth[u] = low[u] = depth[v] + 1;
          cursor[u] = first[u];
          entry[u] = top;
          open[top++] = arc;
          v = u;
        } else if (depth[u] < depth[v] && (arc ^ 1) !== open[entry[v]]) {
          low[v] = Math.min(low[v], depth[u]);
          open[top++] = arc;
        }
        if (meter.spend(3)) yield;
      }
    }
    return idle;
  }

  #closeBlock(from: number, to: number, idle: number[]): void {
    const open = this.#open;
    for (let at = from; to - from > 1 && at < to; at++) if (this.#graph.marked[open[at] >> 1]) return;
    for (let at = from; at < to; at++) idle.push(open[at]);
  }
}
