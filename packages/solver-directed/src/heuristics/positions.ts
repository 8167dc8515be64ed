import { gather, positionsOf, type Steps, sortedOrder } from "@sfvs/core/toolkit";
import type { Meter } from "@sfvs/search";
import { strongComponents } from "../components.js";
import { type Digraph, inChunks, OUT } from "../digraph.js";

// The heuristics give each vertex a whole-number position. An arc *holds* if it does not lead backwards, and a marked
// one if it leads forwards. Arcs that hold form no forbidden cycle, and arcs that form none can all be made to hold.

/** The usual distance between positions. With it, those of 2^27 vertices are still whole numbers in a double. */
export const SPACING = 2 ** 24;
/** How often a vertex with a plain arc takes an end of its range, and so ties with a neighbour. */
const TIE_SHARE = 0.75;

/**
 * Positions from 0 up at which the arcs among the flagged vertices hold, each about as early as it can be, and NaN for
 * the others. O(n + m). @returns `undefined` if they form a forbidden cycle.
 */
export function* levelsOf(
  graph: Digraph,
  within: Uint8Array,
  random: () => number,
  meter: Meter,
): Steps<Float64Array | undefined> {
  const { offsets, arcs } = graph;
  const { component, order, forbidden } = yield* strongComponents(graph, meter, { within });
  if (forbidden.includes(1)) return undefined;
  const level = new Float64Array(within.length + 1);
  const position = new Float64Array(within.length).fill(Number.NaN);
  yield* inChunks(order.length, meter, (from, to) => {
    for (let i = from; i < to; i++) {
      const v = order[i];
      // Steps differ, so that only plain arcs make ties.
      const step = Math.floor(SPACING * (0.5 + random()));
      position[v] = level[component[v]];
      for (let at = offsets[3 * v + OUT]; at < offsets[3 * v + OUT + 1]; at++) {
        const next = component[arcs[at] >> 1];
        if (next >= 0) level[next] = Math.max(level[next], position[v] + step * (arcs[at] & 1));
      }
    }
  });
  meter.work += arcs.length / 2;
  return position;
}

/** Spreads the positions that are not NaN evenly again, in the same order and with the same ties. */
export function respace(position: Float64Array, meter: Meter): void {
  const placed = new Uint8Array(position.length);
  for (let v = 0; v < position.length; v++) placed[v] = Number(!Number.isNaN(position[v]));
  const vertices = positionsOf(placed, 1);
  const before = gather(position, vertices);
  const order = sortedOrder(before);
  for (let i = 0, next = 0; i < order.length; i++) {
    if (i > 0 && before[order[i]] > before[order[i - 1]]) next += SPACING;
    position[vertices[order[i]]] = next;
  }
  meter.work += 8 * order.length;
}

/** A random position from `earliest` to `latest`, either of which may be infinite, for a vertex with or without a `plain` arc. */
export function pickPosition(earliest: number, latest: number, plain: boolean, random: () => number): number {
  const draw = random();
  if (plain && random() < TIE_SHARE) {
    const end = latest === Infinity || (draw < 0.5 && earliest > -Infinity) ? earliest : latest;
    return Number.isFinite(end) ? end : 0;
  }
  if (latest === Infinity) return (earliest === -Infinity ? 0 : earliest) + Math.floor(2 * SPACING * draw);
  if (earliest === -Infinity) return latest - Math.floor(2 * SPACING * draw);
  return earliest + Math.floor((latest - earliest + 1) * draw);
}
