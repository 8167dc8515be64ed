import type { Steps } from "@sfvs/core/toolkit";
import type { Meter } from "@sfvs/search";
import { degreeOf, type Network } from "../network.js";

/** `"forbidden"` cliques have a marked edge in every triangle, so a solution keeps two members at most. */
export type CliqueKind = "forbidden" | "rivals" | "fan";

/**
 * Grows cliques greedily, in a reduced network. Of `"rivals"` a solution keeps one member at most. In a `"fan"` the
 * edges of the first member are marked, so a solution that keeps it keeps at most one more.
 */
export class Cliques {
  readonly members: Int32Array;
  /** The work that the last call took. */
  work = 0;
  readonly #candidates: Int32Array;
  /** The plain edges from each candidate to the members. */
  readonly #plain: Int32Array;
  /** Zero between calls. A marked edge to the newest member counts 2, and a plain one 1. */
  readonly #link: Uint8Array;

  constructor(capacity: number) {
    this.members = new Int32Array(capacity);
    this.#candidates = new Int32Array(capacity);
    this.#plain = new Int32Array(capacity);
    this.#link = new Uint8Array(capacity);
  }

  /** Adds to `seed` the candidate of highest positive `score`, again and again. @returns The size of the clique. */
  grow(network: Network, seed: number, kind: CliqueKind, score: Float64Array): number {
    const { offsets, arcs } = network;
    const candidates = this.#candidates;
    const link = this.#link;
    let count = 0;
    for (let at = offsets[seed]; at < offsets[seed + 1]; at++) {
      const u = arcs[at] >> 1;
      if (link[u] !== 0 || !(score[u] > 0)) continue;
      link[u] = 1;
      this.#plain[u] = 0;
      candidates[count++] = u;
    }
    for (let i = 0; i < count; i++) link[candidates[i]] = 0;
    this.work = 0;
    for (let size = 0, newest = seed; ; ) {
      this.members[size++] = newest;
      this.work += 4 + 2 * degreeOf(network, newest) + count;
      const leastLink = kind === "rivals" ? 4 : kind === "fan" && size === 1 ? 2 : 1;
      count = this.#narrow(network, newest, count, leastLink, kind === "forbidden" ? 1 : Infinity);
      if (count === 0) return size;
      newest = candidates[0];
      for (let i = 1; i < count; i++) if (score[candidates[i]] > score[newest]) newest = candidates[i];
    }
  }

  /** With at most one plain edge from each member to the earlier ones, the plain edges close no triangle. */
  #narrow({ offsets, arcs }: Network, newest: number, count: number, leastLink: number, mostPlain: number): number {
    const candidates = this.#candidates;
    const link = this.#link;
    for (let at = offsets[newest]; at < offsets[newest + 1]; at++) link[arcs[at] >> 1] += 1 + (arcs[at] & 1);
    let left = 0;
    for (let i = 0; i < count; i++) {
      const u = candidates[i];
      if (link[u] < leastLink || (link[u] === 1 && ++this.#plain[u] > mostPlain)) continue;
      candidates[left++] = u;
    }
    for (let at = offsets[newest]; at < offsets[newest + 1]; at++) link[arcs[at] >> 1] = 0;
    return left;
  }

  /** Packs cliques into `slack`, those of rivals first. @returns The bound that they earn. */
  *pack(network: Network, slack: Float64Array, meter: Meter): Steps<number> {
    let earned = 0;
    for (const kind of ["rivals", "forbidden"] as const) {
      const keepable = kind === "rivals" ? 1 : 2;
      for (let v = network.weight.length - 1; v >= 0; v--) {
        while (slack[v] > 0) {
          const size = this.grow(network, v, kind, slack);
          if (meter.spend(this.work)) yield;
          if (size <= keepable) break;
          earned += (size - keepable) * spendEvenly(slack, this.members, size);
          if (earned === Infinity) return Infinity;
        }
      }
    }
    return earned;
  }
}

/** Takes the least slack among the first `size` of `vertices` from each of them, and returns it. */
function spendEvenly(slack: Float64Array, vertices: ArrayLike<number>, size: number): number {
  let least = Infinity;
  for (let i = 0; i < size; i++) least = Math.min(least, slack[vertices[i]]);
  for (let i = 0; i < size && least < Infinity; i++) slack[vertices[i]] -= least;
  return least;
}
