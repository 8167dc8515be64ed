import { gather, inverse } from "../../structures/columns.js";
import { sortedOrder } from "../../structures/sort.js";
import type { StructureOf } from "../structure.js";

const NONE = -1;

/**
 * Three kept intervals that share a point, one of them a terminal. In an interval graph every cycle through a
 * terminal shortens to such a triangle. One pass in order of start: O(n).
 */
export function intervalTriangle(intervals: StructureOf<"interval">, kept: Uint8Array): number[] | undefined {
  const { endpoints, groups } = intervals;
  const closed = endpoints === "closed";
  const listed = closed ? listOf(kept) : pointsFirst(intervals, listOf(kept));
  const { order, start, end, terminal } = byStart(intervals, listed);

  const reaches = (u: number, point: number): boolean => u !== NONE && (closed ? end[u] >= point : end[u] > point);
  const outlasts = (v: number, u: number): boolean => u === NONE || end[v] > end[u];
  const groupCount = groups?.names.length ?? 1;
  const latest = new Int32Array(groupCount).fill(NONE);
  const nextLatest = new Int32Array(groupCount).fill(NONE);
  const latestTerminal = new Int32Array(groupCount).fill(NONE);
  for (let v = 0; v < order.length; v++) {
    const group = groups ? groups.of[order[v]] : 0;
    const first = latest[group];
    const second = nextLatest[group];
    const flagged = latestTerminal[group];
    if (reaches(second, start[v])) {
      if (terminal[v]) return [order[v], order[first], order[second]];
      if (reaches(flagged, start[v])) return [order[flagged], order[flagged === first ? second : first], order[v]];
    }
    if (outlasts(v, first)) {
      latest[group] = v;
      nextLatest[group] = first;
    } else if (outlasts(v, second)) nextLatest[group] = v;
    if (terminal[v] && outlasts(v, flagged)) latestTerminal[group] = v;
  }
  return undefined;
}

/** The listed intervals and their columns, in order of start. */
function byStart(intervals: StructureOf<"interval">, listed: Int32Array) {
  const start = gather(intervals.start, listed);
  const order = sortedOrder(start);
  const places = inverse(order);
  const sorted = { order, start, end: new Float64Array(order.length), terminal: new Uint8Array(order.length) };
  for (let i = 0; i < listed.length; i++) {
    const v = listed[i];
    const at = places[i];
    order[at] = v;
    start[at] = intervals.start[v];
    sorted.end[at] = intervals.end[v];
    sorted.terminal[at] = intervals.terminal[v];
  }
  return sorted;
}

function listOf(kept: Uint8Array): Int32Array {
  const listed = new Int32Array(kept.length);
  let count = 0;
  // Without branches: the flags of a solution are as good as random.
  for (let v = 0; v < kept.length; v++) {
    listed[count] = v;
    count += 1 - Number(!kept[v]);
  }
  return listed.subarray(0, count);
}

/** The sort is stable, so points stay first among equal starts: half-open, they miss what starts with them. */
function pointsFirst({ start, end }: StructureOf<"interval">, vertices: Int32Array): Int32Array {
  const listed = new Int32Array(vertices.length);
  let count = 0;
  for (let i = 0; i < listed.length; i++) if (start[vertices[i]] === end[vertices[i]]) listed[count++] = vertices[i];
  for (let i = 0; i < listed.length; i++) if (start[vertices[i]] !== end[vertices[i]]) listed[count++] = vertices[i];
  return listed;
}
