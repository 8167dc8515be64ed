import { gather } from "../../structures/columns.js";
import { sortedOrder } from "../../structures/sort.js";
import type { StructureOf } from "../structure.js";

const NONE = -1;

/**
 * Three kept intervals that share a point, one of them a terminal. In an interval graph every cycle through a
 * terminal shortens to such a triangle. One pass in order of start: O(n).
 */
export function intervalTriangle(
  { start, end, endpoints, terminal, groups }: StructureOf<"interval">,
  kept: Uint8Array,
): number[] | undefined {
  // The sort is stable, so points come first among equal starts: half-open, they miss what starts with them.
  const listed = new Int32Array(kept.length);
  let count = 0;
  for (let v = 0; v < kept.length; v++) if (kept[v] && start[v] === end[v]) listed[count++] = v;
  for (let v = 0; v < kept.length; v++) if (kept[v] && start[v] !== end[v]) listed[count++] = v;
  const order = sortedOrder(gather(start, listed.subarray(0, count)));

  const closed = endpoints === "closed";
  const reaches = (u: number, point: number): boolean => u !== NONE && (closed ? end[u] >= point : end[u] > point);
  const outlasts = (v: number, u: number): boolean => u === NONE || end[v] > end[u];
  const groupCount = groups?.names.length ?? 1;
  const latest = new Int32Array(groupCount).fill(NONE);
  const nextLatest = new Int32Array(groupCount).fill(NONE);
  const latestTerminal = new Int32Array(groupCount).fill(NONE);
  for (let at = 0; at < count; at++) {
    const v = listed[order[at]];
    const group = groups ? groups.of[v] : 0;
    const first = latest[group];
    const second = nextLatest[group];
    const flagged = latestTerminal[group];
    if (reaches(second, start[v])) {
      if (terminal[v]) return [v, first, second];
      if (reaches(flagged, start[v])) return [flagged, flagged === first ? second : first, v];
    }
    if (outlasts(v, first)) {
      latest[group] = v;
      nextLatest[group] = first;
    } else if (outlasts(v, second)) nextLatest[group] = v;
    if (terminal[v] && outlasts(v, flagged)) latestTerminal[group] = v;
  }
  return undefined;
}
