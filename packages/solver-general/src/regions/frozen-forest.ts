import { FIXED, NONE } from "@sfvs/search";
import { type Network, networkOfEdges } from "../network.js";

/** A feasible set that can grow and be taken back again, to stand for what lies outside a region. */
export class FrozenForest {
  readonly #network: Network;
  readonly #holds: Uint8Array;
  /** Two union-finds by size, without compression: the trees, and from `n` on the parts. A root holds minus its size. */
  readonly #parent: Int32Array;
  /** The history, in pairs: a root that was hung below another and its old entry, or a vertex and 0. */
  readonly #history: number[] = [];
  /** By element of `#parent`, and {@link NONE} between calls. */
  readonly #number: Int32Array;

  constructor(network: Network) {
    const n = network.weight.length;
    this.#network = network;
    this.#holds = new Uint8Array(n);
    this.#parent = new Int32Array(2 * n).fill(-1);
    this.#number = new Int32Array(2 * n).fill(NONE);
  }

  /** A moment to `rewind` to. */
  get now(): number {
    return this.#history.length;
  }

  /** Adds `v`, which must fit, in O(log n) for each of its edges. */
  add(v: number): void {
    const { offsets, arcs } = this.#network;
    const n = this.#holds.length;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const u = arcs[at] >> 1;
      if (!this.#holds[u]) continue;
      this.#unite(u, v);
      if ((arcs[at] & 1) === 0) this.#unite(n + u, n + v);
    }
    this.#holds[v] = 1;
    this.#history.push(v, 0);
  }

  rewind(moment: number): void {
    const history = this.#history;
    const parent = this.#parent;
    for (let at = history.length - 2; at >= moment; at -= 2) {
      const element = history[at];
      if (history[at + 1] === 0) this.#holds[element] = 0;
      else {
        parent[parent[element]] -= history[at + 1];
        parent[element] = history[at + 1];
      }
    }
    history.length = moment;
  }

  /**
   * The network whose solutions are the ways to extend this set into `region`, the vertices of which come first. Each
   * part that touches it is a fixed vertex, with a marked edge to a fixed vertex for its tree.
   */
  around(region: number[], weightOf: (v: number) => number): Network {
    const { offsets, arcs } = this.#network;
    const n = this.#holds.length;
    const number = this.#number;
    const named = [...region];
    const edges: number[] = [];
    for (let i = 0; i < region.length; i++) number[region[i]] = i;
    for (let i = 0; i < region.length; i++) {
      for (let at = offsets[region[i]]; at < offsets[region[i] + 1]; at++) {
        const u = arcs[at] >> 1;
        if (!this.#holds[u]) {
          if (number[u] > i) edges.push(i, (number[u] << 1) | (arcs[at] & 1));
          continue;
        }
        const part = this.#rootOf(n + u);
        if (number[part] === NONE) {
          const tree = this.#rootOf(u);
          number[part] = named.push(part) - 1;
          if (number[tree] === NONE) number[tree] = named.push(tree) - 1;
          edges.push(number[part], (number[tree] << 1) | 1);
        }
        edges.push(i, (number[part] << 1) | (arcs[at] & 1));
      }
    }
    const weight = new Float64Array(named.length).fill(FIXED);
    for (let i = 0; i < region.length; i++) weight[i] = weightOf(region[i]);
    for (const element of named) number[element] = NONE;
    return networkOfEdges(edges, weight);
  }

  #rootOf(element: number): number {
    let root = element;
    while (this.#parent[root] >= 0) root = this.#parent[root];
    return root;
  }

  #unite(u: number, v: number): void {
    const parent = this.#parent;
    const a = this.#rootOf(u);
    const b = this.#rootOf(v);
    if (a === b) return;
    const child = parent[a] <= parent[b] ? b : a;
    this.#history.push(child, parent[child]);
    parent[a + b - child] += parent[child];
    parent[child] = a + b - child;
  }
}
