import { DisjointSets } from "../../structures/disjoint-sets.js";
import { type KeptSet, membersOf, type Rule } from "../rule.js";
import type { Adjacency } from "./adjacency.js";
import { Paths } from "./paths.js";

const NONE = -1;
/** The vertices that all searches for short cycles may visit, for each member. Past its share, a search takes any cycle. */
const EFFORT = 64;

/** The rule that no cycle passes through a terminal, in any undirected graph. */
export function forestRule(terminal: Uint8Array, adjacencyOf: (members: Uint8Array) => Adjacency): Rule {
  const grow = (kept: Uint8Array, members: Uint8Array, effort: number): [SubsetForest, refused?: number] => {
    const forest = new SubsetForest(terminal, adjacencyOf(members), kept, effort);
    for (let v = 0; v < kept.length; v++) if (kept[v] && terminal[v] && !forest.add(v)) return [forest, v];
    return [forest];
  };
  return {
    violation(kept) {
      const [forest, refused] = grow(kept, kept, Infinity);
      return refused === undefined ? undefined : forest.violationWith(refused);
    },
    keptSet: (kept, candidates) =>
      grow(kept, membersOf(kept, candidates), (EFFORT * kept.length) / candidates.length)[0],
  };
}

/**
 * A growing set of vertices with no cycle through a terminal. With each connected part of its plain vertices
 * contracted, such a set is a forest; so two partitions, into components and into plain parts, decide what may join.
 */
class SubsetForest implements KeptSet {
  readonly #terminal: Uint8Array;
  readonly #adjacency: Adjacency;
  readonly #components: DisjointSets;
  readonly #plainParts: DisjointSets;
  /** At the root of a component: the last query that reached it, and the neighbour through which it did. */
  readonly #reachedIn: Int32Array;
  readonly #reachedAt: Int32Array;
  readonly #neighbors: Int32Array;
  readonly #effort: number;
  #paths: Paths | undefined;
  #degree = 0;
  #query = 0;

  /** Starts with the plain vertices that `kept` flags. */
  constructor(terminal: Uint8Array, adjacency: Adjacency, kept: Uint8Array, effort: number) {
    const n = kept.length;
    this.#terminal = terminal;
    this.#adjacency = adjacency;
    this.#effort = effort;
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

  add(v: number): boolean {
    if (this.#obstacle(v) !== NONE) return false;
    for (let at = 0; at < this.#degree; at++) {
      const u = this.#neighbors[at];
      this.#components.union(u, v);
      if (!this.#terminal[u] && !this.#terminal[v]) this.#plainParts.union(u, v);
    }
    this.#adjacency.show(v);
    this.#paths = undefined;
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

  violationWith(v: number): number[] | undefined {
    const from = this.#obstacle(v);
    if (from === NONE) return undefined;
    if (from === v) return [v];
    const other = this.#reachedAt[this.#components.find(from)];
    if (other === from) return [v, from];
    this.#paths ??= new Paths(this.#adjacency, this.#terminal.length);
    const isNeighbor = this.#adjacency.neighborTest(v);
    const near = this.#paths.nearest(from, (u) => isNeighbor(u) && this.#clash(v, from, u), this.#effort);
    return [v].concat(near ?? this.#paths.between(other, from));
  }
}
