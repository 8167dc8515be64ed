import { NONE } from "@sfvs/search";
import { IN, OUT } from "../digraph.js";
import type { LinkedDigraph } from "./linked-digraph.js";

/** Finds vertices with the same links, by a hash of those. It remembers one vertex for each hash, so it may miss a few. */
export class TwinTable {
  readonly #graph: LinkedDigraph;
  /** Pairs of a hash and the vertex that last had it. Edits leave them stale, so a match is checked. */
  readonly #slots: Int32Array;
  #shift = 0;

  constructor(graph: LinkedDigraph, capacity: number) {
    this.#graph = graph;
    this.#slots = new Int32Array(2 * slotsFor(capacity));
  }

  clear(vertexCount: number): void {
    const size = slotsFor(vertexCount);
    this.#slots.fill(NONE, 0, 2 * size);
    this.#shift = Math.clz32(size) + 1;
  }

  /** @returns A twin of `v` that was asked about before. Failing that it remembers `v`, and returns {@link NONE}. */
  twinOf(v: number): number {
    const { first, next, arc } = this.#graph;
    const slots = this.#slots;
    let hash = 0;
    for (let kind = OUT; kind <= IN; kind++) {
      for (let end = first[3 * v + kind]; end !== NONE; end = next[end]) {
        const mixed = Math.imul(4 * arc[end] + kind + 1, 0x85ebca6b);
        hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1)) | 0;
      }
    }
    const slot = 2 * (hash >>> this.#shift);
    const u = slots[slot + 1];
    if (slots[slot] === hash && u !== NONE && u !== v && this.#haveSameLinks(v, u)) return u;
    slots[slot] = hash;
    slots[slot + 1] = v;
    return NONE;
  }

  #haveSameLinks(v: number, u: number): boolean {
    const graph = this.#graph;
    const { first, next, arc, count } = graph;
    for (let kind = OUT; kind <= IN; kind++) {
      if (count[3 * v + kind] !== count[3 * u + kind]) return false;
      for (let end = first[3 * v + kind]; end !== NONE; end = next[end]) {
        const same = graph.find(u, kind, arc[end] >> 1);
        if (same === NONE || arc[same] !== arc[end]) return false;
      }
    }
    return true;
  }
}

/** A power of two, and at least 2. */
function slotsFor(vertexCount: number): number {
  return 2 ** (33 - Math.clz32(vertexCount));
}
