import { doubled, type Steps } from "@sfvs/core/toolkit";
import { type Meter, NONE } from "@sfvs/search";
import { type Digraph, IN, inChunks, OUT, RIVALS } from "../digraph.js";

/**
 * A digraph that can be edited, with a lookup of the links between two vertices in expected constant time.
 *
 * A *link* is an arc or a pair of rivals. It has two *ends*, `e` and `e ^ 1`, each in a list of one of its vertices.
 * Lists are numbered as in {@link Digraph}.
 */
export class LinkedDigraph {
  /** By list: its first end or {@link NONE}, and its length. */
  readonly first: Int32Array;
  readonly count: Int32Array;
  /** By end: the next in its list, and the other vertex as an entry of `Digraph.arcs`. */
  next: Int32Array;
  arc: Int32Array;
  #previous: Int32Array;
  /** By end: {@link OUT}, {@link RIVALS} or {@link IN}. */
  #kind: Int32Array;
  /** A hash table by unordered pair. It holds even ends, and `#chain` by link the next of the same bucket. */
  readonly #buckets: Int32Array;
  #chain: Int32Array;
  #shift = 0;
  /** Ends from this on were never used. Those of deleted links are listed from `#spare` through `next`. */
  #unused = 0;
  #spare = NONE;

  /** It has room for `largest` and any digraph of its size or less. */
  constructor({ weight, arcs }: Digraph) {
    const ends = arcs.length + 2;
    this.first = new Int32Array(3 * weight.length);
    this.count = new Int32Array(3 * weight.length);
    this.next = new Int32Array(ends);
    this.arc = new Int32Array(ends);
    this.#previous = new Int32Array(ends);
    this.#kind = new Int32Array(ends);
    this.#chain = new Int32Array(ends / 2);
    this.#buckets = new Int32Array(2 ** (32 - Math.clz32(ends)));
  }

  /** Leaves no links, and is ready for those of `graph`. */
  clear({ weight, arcs }: Digraph): void {
    const size = Math.min(this.#buckets.length, 2 ** (32 - Math.clz32(arcs.length + 2)));
    this.first.fill(NONE, 0, 3 * weight.length);
    this.count.fill(0, 0, 3 * weight.length);
    this.#buckets.fill(NONE, 0, size);
    this.#shift = Math.clz32(size) + 1;
    this.#unused = 0;
    this.#spare = NONE;
  }

  degreeOf(v: number): number {
    return this.count[3 * v + OUT] + this.count[3 * v + RIVALS] + this.count[3 * v + IN];
  }

  hasArcs(v: number): boolean {
    return this.count[3 * v + OUT] + this.count[3 * v + IN] > 0;
  }

  /** The end that leads to `u` in list `kind` of `v`, or {@link NONE}. */
  find(v: number, kind: number, u: number): number {
    const { arc } = this;
    for (let end = this.#buckets[this.#bucketOf(u, v)]; end !== NONE; end = this.#chain[end >> 1]) {
      const own = arc[end] >> 1 === u ? end : end ^ 1;
      if (arc[own] >> 1 === u && arc[own ^ 1] >> 1 === v && this.#kind[own] === kind) return own;
    }
    return NONE;
  }

  areRivals(v: number, u: number): boolean {
    return this.find(v, RIVALS, u) !== NONE;
  }

  /** Adds a link that puts `u` in list `kind` of `v`. */
  link(v: number, kind: number, u: number, mark: number): void {
    const end = this.#newEnd();
    const bucket = this.#bucketOf(u, v);
    this.#attach(end, v, kind, (u << 1) | mark);
    this.#attach(end ^ 1, u, IN - kind, (v << 1) | mark);
    this.#chain[end >> 1] = this.#buckets[bucket];
    this.#buckets[bucket] = end;
  }

  unlink(end: number): void {
    const even = end & ~1;
    const chain = this.#chain;
    const bucket = this.#bucketOf(this.arc[end] >> 1, this.arc[end ^ 1] >> 1);
    let before = this.#buckets[bucket];
    if (before === even) this.#buckets[bucket] = chain[even >> 1];
    else {
      while (chain[before >> 1] !== even) before = chain[before >> 1];
      chain[before >> 1] = chain[even >> 1];
    }
    this.#detach(end);
    this.#detach(end ^ 1);
    this.next[even] = this.#spare;
    this.#spare = even;
  }

  mark(end: number): void {
    this.arc[end] |= 1;
    this.arc[end ^ 1] |= 1;
  }

  /** The packed digraph of `vertices`, which no link leaves. `numberOf` gives the place of each among them. */
  *pack(vertices: Int32Array, numberOf: Int32Array, weight: Float64Array, meter: Meter): Steps<Digraph> {
    const { first, next, arc } = this;
    let size = 0;
    for (let i = 0; i < vertices.length; i++) size += this.degreeOf(vertices[i]);
    const offsets = new Int32Array(3 * vertices.length + 1);
    const arcs = new Int32Array(size);
    yield* inChunks(3 * vertices.length, meter, (from, to) => {
      for (let list = from; list < to; list++) {
        let at = offsets[list];
        for (let end = first[3 * vertices[(list / 3) | 0] + (list % 3)]; end !== NONE; end = next[end]) {
          arcs[at++] = (numberOf[arc[end] >> 1] << 1) | (arc[end] & 1);
        }
        offsets[list + 1] = at;
      }
      meter.work += offsets[to] - offsets[from];
    });
    return { offsets, arcs, weight };
  }

  #bucketOf(u: number, v: number): number {
    const mixed = Math.imul(Math.min(u, v), 0x85ebca6b) + Math.max(u, v);
    return Math.imul(mixed ^ (mixed >>> 16), 0x9e3779b1) >>> this.#shift;
  }

  #newEnd(): number {
    const spare = this.#spare;
    if (spare !== NONE) {
      this.#spare = this.next[spare];
      return spare;
    }
    if (this.#unused === this.next.length) {
      this.next = doubled(this.next);
      this.arc = doubled(this.arc);
      this.#previous = doubled(this.#previous);
      this.#kind = doubled(this.#kind);
      this.#chain = doubled(this.#chain);
    }
    this.#unused += 2;
    return this.#unused - 2;
  }

  #attach(end: number, v: number, kind: number, arc: number): void {
    const list = 3 * v + kind;
    const next = this.first[list];
    this.arc[end] = arc;
    this.#kind[end] = kind;
    this.next[end] = next;
    this.#previous[end] = NONE;
    if (next !== NONE) this.#previous[next] = end;
    this.first[list] = end;
    this.count[list]++;
  }

  #detach(end: number): void {
    const list = 3 * (this.arc[end ^ 1] >> 1) + this.#kind[end];
    const next = this.next[end];
    const previous = this.#previous[end];
    if (previous === NONE) this.first[list] = next;
    else this.next[previous] = next;
    if (next !== NONE) this.#previous[next] = previous;
    this.count[list]--;
  }
}
