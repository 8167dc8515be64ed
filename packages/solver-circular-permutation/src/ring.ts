import type { CircularPermutationModel, Structure, VertexData } from "@sfvs/core";
import { finiteColumn, gather, identity, reducedArcs, sortedOrder } from "@sfvs/core/toolkit";

/**
 * Lines numbered round the top circle, with a period of n. Line `v` has *copies* from `v + k * n` to
 * `bottom[v] + k * n`, for every integer k. A copy is named by its top.
 */
export interface Ring extends VertexData {
  /** Integers that differ modulo n. */
  readonly bottom: Float64Array;
}

/**
 * Turns positions into ranks, in O(n). Each circle breaks its ties as the other does, so a tie makes no edge.
 *
 * @returns The bottoms of a {@link Ring}, and the model's number for each of its lines.
 * @throws InputError if a column has the wrong length, a position is not finite, or the period is not positive.
 */
export function rankLines(model: CircularPermutationModel): { bottom: Float64Array; order: Int32Array } {
  const { period } = model;
  const n = model.top.length;
  const start = finiteColumn("top", model.top, n);
  const end = finiteColumn("bottom", model.bottom, n);
  const rest = reducedArcs({ start, end, period });
  const turns = start.map(
    (_, v) => Math.round((end[v] - rest.end[v]) / period) - Math.round((start[v] - rest.start[v]) / period),
  );
  const order = sortedBy([rest.start, turns, rest.end]);
  const ownTurns = gather(turns, order);
  const byBottom = sortedBy([gather(rest.end, order), ownTurns.map((count) => -count)]);
  const bottom = new Float64Array(n);
  for (let rank = 0; rank < n; rank++) bottom[byBottom[rank]] = rank + n * (ownTurns[byBottom[rank]] - ownTurns[0]);
  return { bottom, order };
}

/** The positions by the first column, ties by the next, and so on. */
function sortedBy(columns: Float64Array[]): Int32Array {
  return columns.reduceRight(
    (order, column) => gather(order, sortedOrder(gather(column, order))),
    identity(columns[0].length),
  );
}

/** The line of a copy. */
export function lineOf(copy: number, n: number): number {
  return copy - n * Math.floor(copy / n);
}

export function bottomOf(bottom: Float64Array, copy: number): number {
  const line = lineOf(copy, bottom.length);
  return bottom[line] + copy - line;
}

/** The *slant* of a line is its bottom less its top. */
export function meanSlant(bottom: Float64Array): number {
  return bottom.reduce((total, place, v) => total + place - v, 0) / bottom.length;
}

/** How far a line ends from where it would if all were parallel. The edges are about n times that, or down to half. */
export function meanDisplacement(bottom: Float64Array): number {
  const slant = meanSlant(bottom);
  return bottom.reduce((total, place, v) => total + Math.abs(place - v - slant), 0) / bottom.length;
}

export function slantRange(bottom: Float64Array): [least: number, most: number] {
  let least = Infinity;
  let most = -Infinity;
  for (let v = 0; v < bottom.length; v++) {
    least = Math.min(least, bottom[v] - v);
    most = Math.max(most, bottom[v] - v);
  }
  return [least, most];
}

/**
 * Whether some two lines cross more than once. They are adjacent all the same, but the graph may then be no circular
 * permutation graph, and solving it has no polynomial bound. O(n).
 *
 * @throws InputError if a column has the wrong length, a position is not finite, or the period is not positive.
 */
export function crossesTwice(model: CircularPermutationModel): boolean {
  return hasDoubleCrossing(rankLines(model).bottom);
}

export function hasDoubleCrossing(bottom: Float64Array): boolean {
  const n = bottom.length;
  for (let copy = 0, highest = -Infinity; copy < 2 * n; copy++) {
    const own = bottomOf(bottom, copy);
    if (highest > own + n) return true;
    highest = Math.max(highest, own);
  }
  return false;
}

/** A line that begins a lap which no other lap crosses, if there is one. O(n). */
export function openingOf(bottom: Float64Array): number | undefined {
  const n = bottom.length;
  const lowestFrom = new Float64Array(n);
  for (let copy = 2 * n - 1, lowest = Infinity; copy >= 0; copy--) {
    lowest = Math.min(lowest, bottomOf(bottom, copy));
    if (copy < n) lowestFrom[copy] = lowest;
  }
  for (let copy = -n, highest = -Infinity; copy < n; copy++) {
    if (copy >= 0 && highest < lowestFrom[copy]) return copy;
    highest = Math.max(highest, bottomOf(bottom, copy));
  }
  return undefined;
}

/** The ring as the solution check takes it. It must have a line. */
export function structureOf({ bottom, terminal }: Ring): Structure {
  return { kind: "circular-permutation", top: bottom.map((_, v) => v), bottom, period: bottom.length, terminal };
}
