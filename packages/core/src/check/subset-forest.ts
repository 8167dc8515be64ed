import { DisjointSets } from "../structures/disjoint-sets.js";
import { type Adjacency, adjacencyOf } from "./adjacency.js";
import type { Structure } from "./structure.js";

const NONE = -1;

/**
 * A growing set of vertices with no cycle through a terminal. With each connected part of its plain vertices
 * contracted, such a set is a forest; so two partitions, into components and into plain parts, decide what may join.
 */
export class SubsetForest {
  readonly #terminal: Uint8Array;
  readonly #adjacency: Adjacency;
  readonly #components: DisjointSets;
  readonly #plainParts: DisjointSets;
  /** At the root of a component: the last query that reached it, and the neighbour through which it did. */
  readonly #reachedIn: Int32Array;
  readonly #reachedAt: Int32Array;
  readonly #neighbors: Int32Array;
  #degree = 0;
  #query = 0;

  /** Starts with the plain vertices that `kept` flags. Only vertices that `members` flags may ever join. */
  constructor(structure: Structure, kept: Uint8Array, members: Uint8Array) {
    const n = kept.length;
    this.#terminal = structure.terminal;
    this.#adjacency = adjacencyOf(structure, members);
    this.#components = new DisjointSets(n);
    this.#plainParts = new DisjointSets(n);
    this.#reachedIn = new Int32Array(n);
    this.#reachedAt = new Int32Array(n);
    this.#neighbors = new Int32Array(n);
    this.#addPlain(kept);
  }

  /** A search that hides what it has reached, so that dense plain parts cost no more than sparse ones. */
  #addPlain(kept: Uint8Array): void {
    const adjacency = this.#adjacency;
    const terminal = this.#terminal;
    const queue = this.#neighbors;
    const reached = new Uint8Array(kept.length);
    let size = 0;
    let root = NONE;
    const reach = (u: number): boolean => {
      if (reached[u]) return false;
      reached[u] = 1;
      queue[size++] = u;
      adjacency.hide(u);
      this.#components.union(root, u);
      this.#plainParts.union(root, u);
      return false;
    };
    for (let v = 0; v < kept.length; v++) if (kept[v] && !terminal[v]) adjacency.show(v);
    for (let v = 0, read = 0; v < kept.length; v++) {
      if (!kept[v] || terminal[v]) continue;
      root = v;
      for (reach(v); read < size; read++) adjacency.some(queue[read], reach);
    }
    for (let at = 0; at < size; at++) adjacency.show(queue[at]);
  }

  /** Adds `v` unless it closes a cycle through a terminal. @returns Whether it was added. */
  add(v: number): boolean {
    if (this.#obstacle(v) !== NONE) return false;
    for (let at = 0; at < this.#degree; at++) {
      const u = this.#neighbors[at];
      this.#components.union(u, v);
      if (!this.#terminal[u] && !this.#terminal[v]) this.#plainParts.union(u, v);
    }
    this.#adjacency.show(v);
    return true;
  }

  /** Whether every cycle that leaves `v` by `a` and returns by `b` passes through a terminal, if there is one. */
  #clash(v: number, a: number, b: number): boolean {
    const terminal = this.#terminal;
    return (terminal[v] | terminal[a]) === 1 || this.#plainParts.find(a) !== this.#plainParts.find(b);
  }

  /** A neighbour on a terminal cycle that `v` would close. If there is none, lists a neighbour in each component. */
  #obstacle(v: number): number {
    const query = ++this.#query;
    let obstacle = NONE;
    this.#degree = 0;
    this.#adjacency.some(v, (u) => {
      const root = this.#components.find(u);
      if (u === v) {
        if (this.#terminal[v]) obstacle = v;
      } else if (this.#reachedIn[root] !== query) {
        this.#reachedIn[root] = query;
        this.#reachedAt[root] = u;
        this.#neighbors[this.#degree++] = u;
      } else if (this.#clash(v, u, this.#reachedAt[root])) obstacle = u;
      return obstacle !== NONE;
    });
    return obstacle;
  }

  /** A short cycle through a terminal that `v` would close, from `v` onward. The forest is of no use afterwards. */
  cycleClosedBy(v: number): number[] | undefined {
    const from = this.#obstacle(v);
    if (from === NONE) return undefined;
    if (from === v) return [v];
    const adjacency = this.#adjacency;
    const edgesTo = new Int32Array(this.#terminal.length);
    adjacency.some(v, (u) => edgesTo[u]++ < 0);
    edgesTo[from]--;
    const parent = new Int32Array(this.#terminal.length).fill(NONE);
    const queue = [from];
    adjacency.hide(from);
    for (const last of queue) {
      if (edgesTo[last] > 0 && this.#clash(v, from, last)) {
        const cycle = [v];
        for (let u = last; u !== NONE; u = parent[u]) cycle.push(u);
        return cycle;
      }
      adjacency.some(last, (u) => {
        if (u === last) return false;
        parent[u] = last;
        queue.push(u);
        adjacency.hide(u);
        return false;
      });
    }
    return undefined;
  }
}
