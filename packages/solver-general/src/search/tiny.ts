import { lowestBit, type Steps } from "@sfvs/core/toolkit";
import { FIXED, type Incumbent, type Meter } from "@sfvs/search";
import type { Network } from "../network.js";

/** Up to this many vertices, trying sets as bit masks is quicker than reducing and bounding. */
export const TINY = 14;

// For each vertex, as masks: its neighbours, those along a marked edge, and those that it cannot be kept with.
// They are shared between calls, which never overlap, since allocating would cost more than the search.
const adjacent = new Int32Array(TINY);
const marked = new Int32Array(TINY);
const rivals = new Int32Array(TINY);
const weights = new Float64Array(TINY);
const best = { weight: 0, kept: 0 };

/**
 * Solves a network of at most {@link TINY} vertices exactly, in O(2^n n^2) time at worst.
 * @returns The kept flags of a best solution, or `undefined` if none is lighter than `limit`.
 */
export function solveTiny(network: Network, limit: number): Uint8Array | undefined {
  const n = network.weight.length;
  const looped = load(network);
  best.weight = limit;
  best.kept = -1;
  search(0, ((1 << n) - 1) & ~looped, weightOf(looped));
  if (best.kept === -1) return undefined;
  const kept = new Uint8Array(n);
  for (let v = 0; v < n; v++) kept[v] = (best.kept >> v) & 1;
  return kept;
}

/** {@link solveTiny} for a network that has an incumbent. */
export function* settleTiny(incumbent: Incumbent<Network>, meter: Meter): Steps<void> {
  const kept = solveTiny(incumbent.network, incumbent.weight);
  if (kept !== undefined) incumbent.offer(kept);
  incumbent.raise(Infinity);
  if (meter.spend(200 + incumbent.network.weight.length ** 3)) yield;
}

/** @returns The vertices with a marked loop. */
function load({ offsets, arcs, weight }: Network): number {
  let looped = 0;
  for (let v = 0; v < weight.length; v++) {
    let once = 0;
    let twice = 0;
    let marks = 0;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const bit = 1 << (arcs[at] >> 1);
      twice |= once & bit;
      once |= bit;
      if (arcs[at] & 1) marks |= bit;
    }
    adjacent[v] = once & ~(1 << v);
    marked[v] = marks;
    rivals[v] = twice & marks;
    weights[v] = weight[v];
    looped |= marks & (1 << v);
  }
  return looped;
}

function weightOf(set: number): number {
  let total = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) total += weights[lowestBit(rest)];
  return total;
}

/** Every vertex of `open` fits with `kept`. `lost` is the weight of all the rest. */
function search(kept: number, open: number, lost: number): void {
  for (let undecided = open, cost = lost; cost < best.weight; ) {
    if (undecided === 0) {
      best.weight = cost;
      best.kept = kept;
      return;
    }
    const v = lowestBit(undecided);
    undecided ^= 1 << v;
    const blocked = blockedBy(v, kept | (1 << v), undecided);
    search(kept | (1 << v), undecided & ~blocked, cost + weightOf(blocked));
    const others = adjacent[v] & (kept | undecided);
    const onNoCycle = (others & (others - 1)) === 0 && (others & rivals[v]) === 0;
    if (onNoCycle || weights[v] === FIXED) return;
    cost += weights[v];
  }
}

/** The vertices of `open` that no longer fit now that `v` has joined `kept`. */
function blockedBy(v: number, kept: number, open: number): number {
  const tree = reach(v, kept, 0);
  let blocked = rivals[v] & open;
  for (let rest = open & ~blocked; rest !== 0; rest &= rest - 1) {
    const u = lowestBit(rest);
    const met = adjacent[u] & tree;
    if ((met & (met - 1)) === 0) continue;
    if (met & marked[u] || met & ~reach(lowestBit(met), kept, -1)) blocked |= 1 << u;
  }
  return blocked;
}

/** What `from` reaches inside `within`: along all edges if `avoid` is 0, along plain ones if it is -1. */
function reach(from: number, within: number, avoid: number): number {
  let reached = 1 << from;
  for (let frontier = reached; frontier !== 0; ) {
    const v = lowestBit(frontier);
    const fresh = adjacent[v] & ~(marked[v] & avoid) & within & ~reached;
    reached |= fresh;
    frontier = (frontier & (frontier - 1)) | fresh;
  }
  return reached;
}
