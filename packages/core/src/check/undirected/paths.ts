import type { Adjacency } from "./adjacency.js";

const NONE = -1;

/** Finds paths among the shown vertices of an adjacency, and leaves them shown. */
export class Paths {
  readonly #adjacency: Adjacency;
  readonly #parent: Int32Array;
  readonly #queue: Int32Array;
  /** A spanning tree of each component that has been asked about. A depth of 0 is that of a vertex in none yet. */
  readonly #up: Int32Array;
  readonly #depth: Int32Array;

  constructor(adjacency: Adjacency, n: number) {
    this.#adjacency = adjacency;
    this.#parent = new Int32Array(n);
    this.#queue = new Int32Array(n);
    this.#up = new Int32Array(n);
    this.#depth = new Int32Array(n);
  }

  /** Breadth-first from `from`, until `stop` says so of a vertex. @returns How many are in the queue. */
  #search(from: number, parent: Int32Array, stop: (u: number, count: number) => boolean): number {
    const adjacency = this.#adjacency;
    const queue = this.#queue;
    let size = 0;
    let last = NONE;
    const reach = (u: number): boolean => {
      if (u === last) return false;
      parent[u] = last;
      queue[size++] = u;
      adjacency.hide(u);
      return last !== NONE && stop(u, size);
    };
    reach(from);
    for (let read = 0; read < size; read++) {
      last = queue[read];
      if (adjacency.some(last, reach)) break;
    }
    for (let at = 0; at < size; at++) adjacency.show(queue[at]);
    return size;
  }

  /** A shortest path to `from` from another vertex that `isGoal`, if one is among the `effort` nearest. */
  nearest(from: number, isGoal: (u: number) => boolean, effort: number): number[] | undefined {
    const last = this.#queue[this.#search(from, this.#parent, (u, count) => isGoal(u) || count > effort) - 1];
    if (last === from || !isGoal(last)) return undefined;
    const path: number[] = [];
    for (let u = last; u !== NONE; u = this.#parent[u]) path.push(u);
    return path;
  }

  /** A path from `a` to `b`, which must be joined. After one search of their component it costs only its length. */
  between(a: number, b: number): number[] {
    const up = this.#up;
    const depth = this.#depth;
    if (depth[a] === 0) {
      const size = this.#search(a, up, () => false);
      for (const u of this.#queue.subarray(0, size)) depth[u] = u === a ? 1 : depth[up[u]] + 1;
    }
    const rising: number[] = [];
    const falling: number[] = [];
    let u = a;
    for (let v = b; u !== v; ) {
      if (depth[u] >= depth[v]) {
        rising.push(u);
        u = up[u];
      } else {
        falling.push(v);
        v = up[v];
      }
    }
    return rising.concat(u, falling.reverse());
  }
}
