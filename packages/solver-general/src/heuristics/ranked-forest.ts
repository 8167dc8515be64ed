import type { Steps } from "@sfvs/core/toolkit";
import { FIXED, type Meter, NONE } from "@sfvs/search";
import { degreeOf, type Network } from "../network.js";

const REMOVED = Infinity;
/** In place of a parent: the vertex is not the head of its rank, and may have no edge to a lower one. */
const MEMBER = -2;
/** A rank is a level times this, plus a ticket that makes it unique. */
const TICKETS = 2 ** 24;
const LEVELS = 2 ** 28;

/**
 * A feasible set that carries its own proof, so that a vertex can be swapped in by looking only at its neighbours.
 * Kept vertices have ranks. Edges within a rank are plain, and each rank has at most one edge to lower ranks, which
 * leaves from its head. A forbidden cycle would need two such edges at its highest rank.
 */
export class RankedForest {
  readonly kept: Uint8Array;
  /** The weight of the removed vertices. */
  weight = 0;
  /** The vertices that entered or left since the caller last emptied this list. */
  readonly changed: number[] = [];
  /** The edges that the last move climbed. */
  climbed = 0;
  readonly #network: Network;
  readonly #random: () => number;
  readonly #rank: Float64Array;
  readonly #parent: Int32Array;
  /** The last move that adopted each vertex, or minus the last that chose to evict it. */
  readonly #seenIn: Int32Array;
  readonly #victims: Int32Array;
  readonly #turned: Int32Array;
  readonly #newParent: Int32Array;
  readonly #shared: Uint8Array;
  #turns = 0;
  #move = 0;
  #ticket = 0;
  #topLevel = 0;

  constructor(network: Network, random: () => number) {
    const n = network.weight.length;
    this.kept = new Uint8Array(n);
    this.#network = network;
    this.#random = random;
    this.#rank = new Float64Array(n);
    this.#parent = new Int32Array(n);
    this.#seenIn = new Int32Array(n);
    this.#victims = new Int32Array(n);
    this.#turned = new Int32Array(n);
    this.#newParent = new Int32Array(n);
    this.#shared = new Uint8Array(n);
  }

  /** Starts again from the feasible set `kept`, with each tree ranked outward from a new root. O(n + m). */
  *reset(kept: Uint8Array, meter: Meter): Steps<void> {
    const { offsets, arcs, weight } = this.#network;
    const n = kept.length;
    const rank = this.#rank.fill(REMOVED);
    const parent = this.#parent;
    const queue = this.#turned;
    const gap = Math.min(64, Math.floor(LEVELS / n));
    this.kept.set(kept);
    this.#seenIn.fill(0);
    this.#shared.fill(0);
    this.#move = 0;
    this.#ticket = TICKETS - 1;
    this.#topLevel = 0;
    this.weight = 0;
    for (let v = 0; v < n; v++) if (!kept[v]) this.weight += weight[v];
    for (let i = 0, root = this.#firstRoot(); i < n; i++, root = root + 1 === n ? 0 : root + 1) {
      if (!kept[root] || rank[root] !== REMOVED) continue;
      this.#topLevel += gap;
      rank[root] = this.#topLevel * TICKETS + this.#ticket;
      parent[root] = NONE;
      queue[0] = root;
      for (let read = 0, write = 1; read < write; read++) {
        const v = queue[read];
        for (let at = offsets[v]; at < offsets[v + 1]; at++) {
          const u = arcs[at] >> 1;
          if (!kept[u] || rank[u] !== REMOVED) continue;
          const marked = arcs[at] & 1;
          this.#topLevel += marked * gap;
          rank[u] = marked ? this.#topLevel * TICKETS + this.#ticket : rank[v];
          parent[u] = marked ? v : MEMBER;
          if (!marked) this.#shared[u] = this.#shared[v] = 1;
          queue[write++] = u;
        }
        if (meter.spend(3 + offsets[v + 1] - offsets[v])) yield;
      }
    }
  }

  /** A random vertex, or a fixed hub if there is one: that cannot be evicted, so it must never be in the way. */
  #firstRoot(): number {
    const network = this.#network;
    let root = Math.floor(this.#random() * this.kept.length);
    for (let v = 0; v < this.kept.length; v++) {
      if (network.weight[v] === FIXED && degreeOf(network, v) > degreeOf(network, root)) root = v;
    }
    return root;
  }

  /**
   * Keeps the removed vertex `v`, if the vertices that must leave for it weigh no more than `allowance`. It hangs below
   * one neighbour, and the others hang below it, for which it turns round up to `reach` edges above each.
   */
  swapIn(v: number, allowance: number, reach: number, anyAnchor: boolean): boolean {
    const { offsets, arcs, weight } = this.#network;
    const rank = this.#rank;
    const anchor = this.#anchorOf(v, anyAnchor);
    const joins = anchor !== NONE && (arcs[anchor] & 1) === 0;
    const base = anchor === NONE ? this.#topLevel++ * TICKETS : rank[arcs[anchor] >> 1];
    const own = joins ? base : this.#rankAfter(base);
    const move = ++this.#move;
    let victims = 0;
    let cost = 0;
    this.#turns = 0;
    this.climbed = 0;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const u = arcs[at] >> 1;
      if (rank[u] === REMOVED || at === anchor || this.#seenIn[u] === -move) continue;
      if (rank[u] === own && (arcs[at] & 1) === 0) continue;
      const victim = this.#climb(v, u, own, reach);
      if (victim === NONE) continue;
      cost += weight[victim];
      if (cost > allowance) return false;
      this.#seenIn[victim] = -move;
      this.#victims[victims++] = victim;
    }
    if (this.#ticket <= this.#turns + 1) return false;

    const above = anchor === NONE ? NONE : arcs[anchor] >> 1;
    rank[v] = own;
    this.#ticket--;
    this.#parent[v] = joins ? MEMBER : above;
    this.#shared[v] = Number(joins);
    if (joins) this.#shared[above] = 1;
    this.#turnRound();
    for (let i = 0; i < victims; i++) this.#evict(this.#victims[i]);
    this.kept[v] = 1;
    this.weight += cost - weight[v];
    this.changed.push(v);
    return true;
  }

  /** Plans how `start` gets `v`, of rank `own`, for its parent. @returns The vertex that must leave for it, if any. */
  #climb(v: number, start: number, own: number, reach: number): number {
    const { weight } = this.#network;
    const rank = this.#rank;
    const parent = this.#parent;
    const seenIn = this.#seenIn;
    const turned = this.#turned;
    const move = this.#move;
    const first = this.#turns;
    let end = first;
    let victim = start;
    let stop = first;
    for (let u = start, floor = own; ; u = parent[u]) {
      if (u === NONE || seenIn[u] === -move) {
        victim = NONE;
        stop = end;
        break;
      }
      if (weight[u] <= weight[victim]) {
        victim = u;
        stop = end;
      }
      if (seenIn[u] === move || parent[u] === MEMBER || rank[u] <= floor || end - first >= reach) break;
      // A head with members keeps its rank, so no vertex above it could be placed below it in turn.
      floor = this.#shared[u] ? rank[u] : Math.min(rank[u], floor + 2 * TICKETS);
      turned[end++] = u;
    }
    for (let i = first; i < stop; i++) {
      seenIn[turned[i]] = move;
      this.#newParent[i] = i === first ? v : turned[i - 1];
    }
    this.#turns = stop;
    this.climbed += end - first;
    return victim;
  }

  #turnRound(): void {
    const rank = this.#rank;
    for (let i = 0; i < this.#turns; i++) {
      const u = this.#turned[i];
      this.#parent[u] = this.#newParent[i];
      if (!this.#shared[u]) rank[u] = Math.min(rank[u], this.#rankAfter(rank[this.#newParent[i]]));
      this.#ticket--;
    }
  }

  /** The lowest rank of the next level. */
  #rankAfter(rank: number): number {
    return (Math.floor(rank / TICKETS) + 1) * TICKETS + this.#ticket - 1;
  }

  /** The arc to the neighbour whose rank `v` joins or follows: the lowest one, or with `any` a random one. */
  #anchorOf(v: number, any: boolean): number {
    const { offsets, arcs } = this.#network;
    const rank = this.#rank;
    if (any) {
      const at = offsets[v] + Math.floor(this.#random() * (offsets[v + 1] - offsets[v]));
      if (rank[arcs[at] >> 1] !== REMOVED) return at;
    }
    let anchor = NONE;
    let lowest = REMOVED;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      if (rank[arcs[at] >> 1] >= lowest) continue;
      lowest = rank[arcs[at] >> 1];
      anchor = at;
    }
    return anchor;
  }

  #evict(v: number): void {
    const { offsets, arcs } = this.#network;
    const parent = this.#parent;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) if (parent[arcs[at] >> 1] === v) parent[arcs[at] >> 1] = NONE;
    this.#rank[v] = REMOVED;
    this.kept[v] = 0;
    this.changed.push(v);
  }
}
