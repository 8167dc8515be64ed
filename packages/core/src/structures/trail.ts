import { doubled } from "./columns.js";

/** The node of the empty set, and the end of a linked list. */
export const EMPTY_TRAIL = 0;

/** Nodes in use: every `stride`-th entry of `nodes`. */
export type TrailRoots = readonly [nodes: Int32Array, stride: number];

/** Sets of vertices that share their tails: a node is one vertex added to the set of an older node. */
export class Trail {
  #vertex: Int32Array;
  #parent: Int32Array;
  size = 1;
  #crowdedAt: number;

  constructor(capacity: number) {
    this.#crowdedAt = 0.75 * capacity;
    this.#vertex = new Int32Array(capacity);
    this.#parent = new Int32Array(capacity);
  }

  get bytes(): number {
    return 2 * this.#vertex.byteLength;
  }

  /** Whether new nodes have paid for a {@link collect}: one that waits for this costs amortized O(1) for each node. */
  get crowded(): boolean {
    return this.size > this.#crowdedAt;
  }

  add(vertex: number, parent: number): number {
    // States that are made together mostly share their past.
    if (this.#parent[this.size - 1] === parent && this.#vertex[this.size - 1] === vertex && this.size > 1)
      return this.size - 1;
    if (this.size === this.#vertex.length) {
      this.#vertex = doubled(this.#vertex);
      this.#parent = doubled(this.#parent);
    }
    this.#vertex[this.size] = vertex;
    this.#parent[this.size] = parent;
    return this.size++;
  }

  /** Flags the set of `node` in `kept`. */
  mark(node: number, kept: Uint8Array): Uint8Array {
    for (let at = node; at !== EMPTY_TRAIL; at = this.#parent[at]) kept[this.#vertex[at]] = 1;
    return kept;
  }

  /** Frees every node that `roots` do not lead to, and writes the new numbers into them. */
  collect(roots: TrailRoots[]): void {
    const vertex = this.#vertex;
    const parent = this.#parent;
    const moved = new Int32Array(this.size);
    for (const [nodes, stride] of roots) {
      for (let i = 0; i < nodes.length; i += stride) {
        for (let at = nodes[i]; at !== EMPTY_TRAIL && !moved[at]; at = parent[at]) moved[at] = 1;
      }
    }
    this.size = 1;
    for (let at = 1; at < moved.length; at++) {
      if (!moved[at]) continue;
      vertex[this.size] = vertex[at];
      parent[this.size] = moved[parent[at]];
      moved[at] = this.size++;
    }
    let cost = 2 * this.size;
    for (const [nodes, stride] of roots) {
      for (let i = 0; i < nodes.length; i += stride, cost++) nodes[i] = moved[nodes[i]];
    }
    this.#crowdedAt = Math.max(this.#crowdedAt, cost);
  }
}
