import type { Graph } from "@sfvs/core";
import { scratchArray } from "./scratch.js";

/** Closed arcs with integer ends in 0..period-1. An arc wraps when it ends before it starts; intervals never do. */
export interface Arcs {
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly period: number;
}

export interface Lines {
  readonly top: Int32Array;
  readonly bottom: Int32Array;
}

/** Enough laps of a ring for the last to show every crossing. */
const LAPS = 4;
const countScratch = scratchArray();
const rowScratch = scratchArray();

/**
 * True when exactly the adjacent vertices have arcs that meet. O(n + m + period).
 * Two arcs meet when one holds the start of the other, so it is enough to count the starts in each arc.
 */
export function arcsFit(graph: Graph, arcs: Arcs): boolean {
  const { start, end, period } = arcs;
  const n = start.length;
  const startsBefore = countScratch(period + 1);
  for (let v = 0; v < n; v++) startsBefore[start[v] + 1]++;
  for (let point = 0; point < period; point++) startsBefore[point + 1] += startsBefore[point];
  for (let v = 0; v < n; v++) {
    const starts = startsBefore[end[v] + 1] - startsBefore[start[v]] + (end[v] < start[v] ? n : 0);
    if (!neighborsFit(graph, arcs, v, starts - 1)) return false;
  }
  return true;
}

/** True when the arc of `v` meets those of all its neighbours, and holds the start of `expected` of them. */
function neighborsFit({ offsets, neighbors }: Graph, arcs: Arcs, v: number, expected: number): boolean {
  const { start, end, period } = arcs;
  const own = start[v];
  const length = ahead(own, end[v], period);
  let held = 0;
  for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) {
    const u = neighbors[at];
    const slack = length - ahead(own, start[u], period);
    const otherSlack = ahead(start[u], end[u], period) - ahead(start[u], own, period);
    if ((slack & otherSlack) < 0) return false;
    held += ~slack >>> 31;
  }
  return held === expected;
}

function ahead(from: number, to: number, period: number): number {
  return to - from + (((to - from) >> 31) & period);
}

/** True when both rows are permutations of 0..n-1 and exactly the adjacent vertices have lines that cross. O(n + m). */
export function linesFit(graph: Graph, lines: Lines): boolean {
  const { top, bottom } = lines;
  const n = top.length;
  if (!isPermutation(top) || !isPermutation(bottom)) return false;
  const row = rowScratch(n);
  for (let v = 0; v < n; v++) {
    if (!crossesNeighbors(graph, lines, v)) return false;
    row[top[v]] = bottom[v];
  }
  return hasAtMostInversions(row, 0, n, graph.offsets[n] / 2);
}

/**
 * True when, with a period of n, both rows are ranks, adjacent vertices have lines that cross once, and no other lines
 * cross. A bottom must be less than two periods from its top. O(n + m).
 */
export function ringFits(graph: Graph, { top, bottom }: Lines): boolean {
  const { offsets, neighbors } = graph;
  const n = top.length;
  if (!isPermutation(top) || !isPermutation(bottom.map((place) => (place + 2 * n) % n))) return false;
  const row = rowScratch(LAPS * n);
  for (let v = 0; v < n; v++) {
    for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) {
      const u = neighbors[at];
      if (Math.abs(((top[u] - top[v]) >> 31) - Math.floor((bottom[u] - bottom[v]) / n)) !== 1) return false;
    }
    for (let lap = 0; lap < LAPS; lap++) row[top[v] + lap * n] = bottom[v] + lap * n;
  }
  // The last lap shifts once for each crossing, and no earlier lap shifts more.
  for (let lap = 0; lap < LAPS; lap++) {
    if (!hasAtMostInversions(row, lap * n, (lap + 1) * n, offsets[n] / 2)) return false;
  }
  return true;
}

function isPermutation(values: Int32Array): boolean {
  const seen = countScratch(values.length);
  for (let i = 0; i < values.length; i++) {
    if (values[i] < 0 || values[i] >= values.length || seen[values[i]]++ > 0) return false;
  }
  return true;
}

function crossesNeighbors({ offsets, neighbors }: Graph, { top, bottom }: Lines, v: number): boolean {
  for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) {
    const u = neighbors[at];
    if (((top[u] - top[v]) ^ (bottom[u] - bottom[v])) >= 0) return false;
  }
  return true;
}

/** Sorts `row[from..to-1]` into the sorted entries before it by insertion, which shifts once for each inversion. */
function hasAtMostInversions(row: Int32Array, from: number, to: number, limit: number): boolean {
  let shifts = 0;
  for (let i = from; i < to && shifts <= limit; i++) {
    const value = row[i];
    let at = i;
    for (; at > 0 && row[at - 1] > value; at--) row[at] = row[at - 1];
    row[at] = value;
    shifts += i - at;
  }
  return shifts <= limit;
}
