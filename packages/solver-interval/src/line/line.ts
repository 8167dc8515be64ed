import type { VertexData } from "@sfvs/core";
import { bucketsOf, gather, gatherVertices } from "@sfvs/core/toolkit";

/**
 * Intervals over the points 0..length-1: `v` covers `first[v]` to `last[v]`, both included. Gap `g` lies just before
 * point `g`, so the gaps are 0..length.
 */
export interface Line extends VertexData {
  readonly length: number;
  readonly first: Int32Array;
  readonly last: Int32Array;
}

/** A line whose vertex `v` stands for the caller's vertex `source[v]`. */
export interface TracedLine extends Line {
  readonly source: Int32Array;
}

/** The order in which the sweep takes the intervals: by start; at one point the plain ones first; then by end. */
export function sweepOrder({ length, first, last, terminal }: Line): Int32Array {
  const byEnd = bucketsOf(last, length).items;
  const batch = new Int32Array(byEnd.length);
  for (let at = 0; at < byEnd.length; at++) batch[at] = 2 * first[byEnd[at]] + terminal[byEnd[at]];
  return gather(byEnd, bucketsOf(batch, 2 * length).items);
}

export function isInSweepOrder({ first, last, terminal }: Line): boolean {
  let faults = 0;
  // Without branches: which of the three keys decides is as good as random.
  for (let v = 1; v < first.length; v++) {
    const step = 2 * (first[v] - first[v - 1]) + terminal[v] - terminal[v - 1];
    faults |= 2 * step + ((last[v] - last[v - 1]) >> 31);
  }
  return faults >= 0;
}

/** The line of `vertices` alone, numbered in that order. */
export function subLine(line: Line, vertices: Int32Array): TracedLine {
  const { weight, terminal, fixed } = gatherVertices(line, vertices);
  const first = gather(line.first, vertices);
  const last = gather(line.last, vertices);
  return { length: line.length, first, last, weight, terminal, fixed, source: vertices };
}

/** Copies the flags of a traced line's vertices to those that they stand for. */
export function markSources({ source }: TracedLine, kept: Uint8Array, into: Uint8Array): Uint8Array {
  for (let v = 0; v < kept.length; v++) into[source[v]] |= kept[v];
  return into;
}

/** Also keeps each plain interval that meets no kept terminal, which can close no cycle through one. O(n). */
export function keepZones({ length, first, last, terminal }: Line, kept: Uint8Array): Uint8Array {
  const nextTaken = new Int32Array(length + 1).fill(length);
  // A feasible set has at most two terminals over a point.
  for (let v = 0; v < kept.length; v++) {
    if (kept[v] & terminal[v]) for (let point = first[v]; point <= last[v]; point++) nextTaken[point] = point;
  }
  for (let point = length - 1; point >= 0; point--) nextTaken[point] = Math.min(nextTaken[point], nextTaken[point + 1]);
  for (let v = 0; v < kept.length; v++) if (!terminal[v] && nextTaken[first[v]] > last[v]) kept[v] = 1;
  return kept;
}

/** The total weight of the flagged vertices. */
export function weightOf({ weight }: VertexData, flags: Uint8Array): number {
  let total = 0;
  for (let v = 0; v < flags.length; v++) total += flags[v] * weight[v];
  return total;
}
