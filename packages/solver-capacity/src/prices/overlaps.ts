import type { Budget } from "@sfvs/core/toolkit";
import { depthsOf, heldPoints, type Rows } from "../rows/rows.js";

const BYTES_PER_ENTRY = 100;
/** A step over this many takes about a quarter of a second, and it cannot pause. */
const MOST_ENTRIES = 2 ** 25;

/** The rows over each point that is not always held: its terminals, then its plain rows, each by rising number. */
export interface Overlaps {
  readonly held: Uint8Array;
  /** The entries of point `p` run from `offsets[2p]`, its plain ones from `offsets[2p + 1]`, up to `offsets[2p + 2]`. */
  readonly offsets: Int32Array;
  readonly members: Int32Array;
}

/** For a line or ring. O(n D). */
export function overlapsOf(rows: Rows): Overlaps {
  const { length, first, last, terminal } = rows;
  const held = heldPoints(rows);
  const all = depthsOf(rows);
  const terminals = depthsOf(rows, terminal);
  const offsets = new Int32Array(2 * length + 1);
  for (let point = 0; point < length; point++) {
    offsets[2 * point + 1] = offsets[2 * point] + (held[point] ? 0 : terminals[point]);
    offsets[2 * point + 2] = offsets[2 * point] + (held[point] ? 0 : all[point]);
  }
  const members = new Int32Array(offsets[2 * length]);
  const next = offsets.slice();
  for (let v = 0; v < first.length; v++) {
    for (let at = first[v]; at <= last[v]; at++) {
      const point = at < length ? at : at - length;
      if (!held[point]) members[next[2 * point + 1 - terminal[v]]++] = v;
    }
  }
  return { held, offsets, members };
}

/** The number of those entries and of the rows and points: what a step of the relaxation passes over. O(n). */
export function entryCount(rows: Rows): number {
  const held = heldPoints(rows);
  return depthsOf(rows).reduce((sum, depth, point) => sum + (held[point] ? 1 : 1 + depth), rows.first.length);
}

/** Whether the relaxation of these rows, with a window and a few branches, is small enough for the memory limit. */
export function fitsRelaxation(rows: Rows, { memoryLimit }: Budget): boolean {
  return entryCount(rows) <= Math.min(memoryLimit / BYTES_PER_ENTRY, MOST_ENTRIES);
}
