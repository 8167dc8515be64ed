import { gather } from "../structures/columns.js";
import { lapsOf } from "./laps.js";
import type { ModelStructure, SpanStructure } from "./structure.js";

/** Vertex `v` is made of the intervals from `first[v]` up to `first[v + 1]`. Piece `p` runs from `x[p]` to `y[p]`. */
export interface Pieces {
  readonly first: Int32Array;
  readonly owners: Int32Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** The intervals that make up each member: two for an arc that wraps, each running past its end of the line. */
export function piecesOf(structure: SpanStructure, members: Uint8Array): Pieces {
  const { start, end, whole } = "period" in structure ? withinOneLap(structure) : { ...structure, whole: undefined };
  const n = members.length;
  const first = new Int32Array(n + 1);
  for (let v = 0; v < n; v++) first[v + 1] = first[v] + members[v] * (end[v] < start[v] && !whole?.[v] ? 2 : 1);
  const x = new Float64Array(first[n]).fill(-1);
  const y = new Float64Array(first[n]).fill(Infinity);
  const owners = new Int32Array(first[n]);
  for (let v = 0; v < n; v++) {
    if (!members[v]) continue;
    owners[first[v]] = owners[first[v + 1] - 1] = v;
    if (whole?.[v]) continue;
    x[first[v]] = start[v];
    y[first[v + 1] - 1] = end[v];
  }
  return { first, owners, x, y };
}

function withinOneLap(arcs: Extract<SpanStructure, { period: number }>) {
  const [start, end] = lapsOf(arcs.start, arcs.end, arcs.period);
  const whole = new Uint8Array(arcs.start.length);
  for (let v = 0; v < whole.length; v++) {
    if (end.lap[v] - start.lap[v] > (end.rest[v] < start.rest[v] ? 1 : 0)) whole[v] = 1;
  }
  return { start: start.rest, end: end.rest, whole };
}

/** The group of each of `owners`. */
export function grouping({ groups }: ModelStructure, owners: Int32Array): { group: Int32Array; groupCount: number } {
  return groups
    ? { group: gather(groups.of, owners), groupCount: groups.names.length }
    : { group: new Int32Array(owners.length), groupCount: 1 };
}
