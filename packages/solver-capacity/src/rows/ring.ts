import type { VertexData } from "@sfvs/core";
import { bucketsOf, gather, gatherVertices, identity, positionsOf, type ReducedArcs } from "@sfvs/core/toolkit";
import { lineOf } from "@sfvs/solver-interval/sweep";
import { depthsOf, type Rows, type TracedRows } from "./rows.js";

/** The numbers below `n`, and after them those that are flagged, a second time. */
function withRepeats(repeated: Uint8Array): Int32Array {
  const again = positionsOf(repeated, 1);
  const rows = identity(repeated.length + again.length);
  rows.set(again, repeated.length);
  return rows;
}

/** The arcs, in their own order, over those points of the circle whose sets of arcs matter. O(n). */
export function ringOf(arcs: ReducedArcs, period: number, vertices: VertexData, capacity: number): TracedRows {
  const n = arcs.whole.length;
  const arcOf = withRepeats(arcs.whole.map((whole, v) => +(!whole && arcs.end[v] < arcs.start[v])));
  const start = gather(arcs.start, arcOf);
  const end = gather(arcs.end, arcOf);
  // Reduced ends lie in [0, period), so a piece from -1 or up to the period reaches an end of the line.
  for (let piece = 0; piece < arcOf.length; piece++) {
    const whole = arcs.whole[arcOf[piece]];
    if (whole || piece >= n) start[piece] = -1;
    if (whole || end[piece] < start[piece]) end[piece] = period;
  }
  const line = lineOf({ start, end, endpoints: arcs.endpoints }, gatherVertices(vertices, arcOf));
  const first = new Int32Array(n);
  const last = new Int32Array(n);
  for (let at = 0; at < arcOf.length; at++) {
    const piece = line.source[at];
    if (piece < n) first[piece] = line.first[at];
    last[arcOf[piece]] += line.last[at] + +(piece >= n);
  }
  const weight = vertices.weight.map((value, v) => (vertices.fixed[v] ? 0 : value));
  return { ...vertices, length: line.length, first, last, weight, capacity, source: identity(n) };
}

/** A ring opened into a line. Each piece has the whole weight of its row. */
export interface Cut extends TracedRows {
  /** The point of the ring at which the line starts. */
  readonly origin: number;
  /** For each row that was cut, its piece at the start of the line and its piece at the end. */
  readonly pairs: readonly (readonly [head: number, tail: number])[];
}

/** Opens a ring before `origin`: by default the point that the fewest rows run into. O(n). */
export function cutOf(ring: Rows, origin = thinnestGap(ring)): Cut {
  const { length, capacity } = ring;
  const n = ring.first.length;
  const span = (v: number): number => ring.last[v] - ring.first[v] + 1;
  const from = ring.first.map((point, v) => (span(v) === length ? 0 : (point - origin + length) % length));
  const rowOf = withRepeats(ring.fixed.map((_, v) => +(from[v] + span(v) > length)));
  const starts = gather(from, rowOf).fill(0, n);
  const order = bucketsOf(starts, length).items;
  const source = gather(rowOf, order);
  const last = new Int32Array(order.length);
  const heads = new Int32Array(n);
  const pairs: [number, number][] = [];
  for (let at = 0; at < order.length; at++) {
    const v = source[at];
    const end = from[v] + span(v) - 1;
    last[at] = order[at] < n ? Math.min(end, length - 1) : end - length;
    if (order[at] >= n) heads[v] = at;
    else if (end >= length) pairs.push([heads[v], at]);
  }
  return {
    length,
    first: gather(starts, order),
    last,
    ...gatherVertices(ring, source),
    capacity,
    source,
    origin,
    pairs,
  };
}

/** A row is kept if all its pieces are. */
export function keptOnRing(ring: Rows, { source }: Cut, pieces: Uint8Array): Uint8Array {
  const kept = new Uint8Array(ring.first.length).fill(1);
  for (let piece = 0; piece < source.length; piece++) kept[source[piece]] &= pieces[piece];
  return kept;
}

function thinnestGap(ring: Rows): number {
  const { length, first, last } = ring;
  const crossing = depthsOf(ring);
  for (let v = 0; v < first.length; v++) if (last[v] - first[v] + 1 < length) crossing[first[v]]--;
  let thinnest = 0;
  for (let gap = 1; gap < length; gap++) if (crossing[gap] < crossing[thinnest]) thinnest = gap;
  return thinnest;
}
