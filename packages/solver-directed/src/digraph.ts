import type { Steps } from "@sfvs/core/toolkit";
import { FIXED, type Meter, type Weighted } from "@sfvs/search";

/**
 * The problem in the form that reductions preserve: no cycle among the kept vertices may use a *marked* arc, and no two
 * *rivals* may both be kept. The other arcs are *plain*. There are no loops.
 *
 * Each vertex has three lists, {@link OUT}, {@link RIVALS} and {@link IN}, in that order, so its rivals can be read
 * along with the arcs of either direction.
 */
export interface Digraph extends Weighted {
  /** List `kind` of `v` runs from `offsets[3 * v + kind]` up to the next offset. */
  readonly offsets: Int32Array;
  /** Twice the vertex at the other end, plus 1 if the arc is marked. Rivals count as marked. */
  readonly arcs: Int32Array;
}

/** A digraph without rivals whose arcs have weights. */
export interface CostedDigraph extends Digraph {
  /** Beside `arcs`. */
  readonly cost: Float64Array;
}

export const OUT = 0;
export const RIVALS = 1;
export const IN = 2;

/** Linear passes pause after this many items. */
export const CHUNK = 2 ** 12;

/** Arcs in no order: each leads from `tails[i]` to `heads[i] >> 1`, and is marked if `heads[i]` is odd. */
export interface ArcList {
  readonly tails: Int32Array;
  readonly heads: Int32Array;
}

/** Calls `pass` on the ranges that make up 0..count-1, with pauses between them. */
export function* inChunks(count: number, meter: Meter, pass: (from: number, to: number) => void): Steps<void> {
  for (let from = 0; from < count; from += CHUNK) {
    const to = Math.min(count, from + CHUNK);
    pass(from, to);
    if (meter.spend(2 * (to - from))) yield;
  }
}

/** As {@link inChunks} over the vertices, for a pass that reads their arcs: ranges hold about the same number of those. */
export function* overVertices(
  { offsets, weight }: Digraph,
  meter: Meter,
  pass: (from: number, to: number) => void,
): Steps<void> {
  for (let from = 0, to = 0; from < weight.length; from = to) {
    while (to < weight.length && to - from + offsets[3 * to] - offsets[3 * from] < CHUNK) to++;
    pass(from, to);
    if (meter.spend(2 * (to - from + offsets[3 * to] - offsets[3 * from]))) yield;
  }
}

/** The digraph of these arcs, without rivals. `origin`, if given, gets the place in the list of each entry. O(n + m). */
export function* digraphOf(
  weight: Float64Array,
  { tails, heads }: ArcList,
  meter: Meter,
  origin?: Int32Array,
): Steps<Digraph> {
  const offsets = new Int32Array(3 * weight.length + 1);
  const arcs = new Int32Array(2 * tails.length);
  yield* inChunks(tails.length, meter, (from, to) => {
    for (let i = from; i < to; i++) {
      offsets[3 * tails[i] + OUT]++;
      offsets[3 * (heads[i] >> 1) + IN]++;
    }
  });
  yield* inChunks(offsets.length - 1, meter, (from, to) => {
    for (let list = from; list < to; list++) offsets[list + 1] += offsets[list];
  });
  yield* inChunks(tails.length, meter, (from, to) => {
    for (let i = from; i < to; i++) {
      const out = --offsets[3 * tails[i] + OUT];
      const into = --offsets[3 * (heads[i] >> 1) + IN];
      arcs[out] = heads[i];
      arcs[into] = (tails[i] << 1) | (heads[i] & 1);
      if (origin !== undefined) origin[out] = origin[into] = i;
    }
  });
  return { offsets, arcs, weight };
}

/** Its arcs and rivals together. */
export function degreeOf({ offsets }: Digraph, v: number): number {
  return offsets[3 * v + 3] - offsets[3 * v];
}

export function countOf({ offsets }: Digraph, v: number, kind: number): number {
  return offsets[3 * v + kind + 1] - offsets[3 * v + kind];
}

export function hasPlainArc({ arcs }: Digraph): boolean {
  for (let at = 0; at < arcs.length; at++) if ((arcs[at] & 1) === 0) return true;
  return false;
}

/** A flag for each vertex that must be kept. */
export function fixedFlags({ weight }: Digraph): Uint8Array {
  const flags = new Uint8Array(weight.length);
  for (let v = 0; v < weight.length; v++) flags[v] = Number(weight[v] === FIXED);
  return flags;
}

/** Whether `v` is a *middle*: a free vertex with one arc from a fixed vertex, one to a fixed vertex, and no rival. */
export function isMiddle({ offsets, arcs, weight }: Digraph, v: number): boolean {
  const at = offsets[3 * v];
  if (offsets[3 * v + 3] !== at + 2 || offsets[3 * v + RIVALS] !== at + 1 || offsets[3 * v + IN] !== at + 1)
    return false;
  return weight[v] !== FIXED && weight[arcs[at] >> 1] === FIXED && weight[arcs[at + 1] >> 1] === FIXED;
}

/** Puts `items` in random order. */
export function shuffle(items: Int32Array, random: () => number): Int32Array {
  for (let i = 1; i < items.length; i++) {
    const j = Math.floor(random() * (i + 1));
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}
