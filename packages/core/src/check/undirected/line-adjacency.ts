import { gather, positionsOf } from "../../structures/columns.js";
import { sortedOrder } from "../../structures/sort.js";
import { CornerIndex } from "../corner-index.js";
import { lapsOf } from "../laps.js";
import { grouping } from "../pieces.js";
import type { LineStructure } from "../structure.js";
import { type Adjacency, visitingOnce } from "./adjacency.js";

/** Lines from `x` to `y`. On a ring every `x` is in the first lap, and `y` grows by `lap` with each turn. */
interface Lines {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly lap: number;
}

function linesOf(structure: LineStructure, owners: Int32Array): Lines {
  const [x, y] = [gather(structure.top, owners), gather(structure.bottom, owners)];
  if (!("period" in structure)) return { x, y, lap: Infinity };
  const [top, bottom] = lapsOf(structure.top, structure.bottom, structure.period);
  // Ranks stand for the bottoms, so that adding a lap rounds nothing.
  const rest = gather(bottom.rest, owners);
  const order = sortedOrder(rest);
  const lap = owners.length;
  for (let at = 0, rank = 0; at < lap; at++) {
    const v = owners[order[at]];
    if (rest[order[at]] > rest[order[rank]]) rank = at;
    y[order[at]] = (bottom.lap[v] - top.lap[v]) * lap + rank;
  }
  return { x: gather(top.rest, owners), y, lap };
}

/**
 * A line meets those that start before it and end after it, and in the mirror image the same again. On a ring, the
 * copy of every line from the lap before starts before it too.
 */
export function lineAdjacency(structure: LineStructure, members: Uint8Array): Adjacency {
  const owners = positionsOf(members, 1);
  const pointOf = new Int32Array(members.length);
  for (let point = 0; point < owners.length; point++) pointOf[owners[point]] = point;
  const { x, y, lap } = linesOf(structure, owners);
  const { group, groupCount } = grouping(structure, owners);
  const before = new CornerIndex({ x, y, group, groupCount, strict: true });
  const after = new CornerIndex({ x: x.map((at) => -at), y: y.map((at) => -at), group, groupCount, strict: true });
  const once = visitingOnce(owners, members.length);
  const overtakes = (p: number, q: number): boolean => y[p] > (x[p] < x[q] ? y[q] : y[q] + lap);
  return {
    show(v) {
      before.show(pointOf[v]);
      after.show(pointOf[v]);
    },
    hide(v) {
      before.hide(pointOf[v]);
      after.hide(pointOf[v]);
    },
    some(v, visit) {
      const own = pointOf[v];
      const visitOnce = once(v, visit);
      if (before.some(group[own], x[own], y[own], visitOnce)) return true;
      if (after.some(group[own], -x[own], -y[own], visitOnce)) return true;
      if (lap === Infinity) return false;
      if (before.some(group[own], Infinity, y[own] + lap, visitOnce)) return true;
      return after.some(group[own], Infinity, lap - y[own], visitOnce);
    },
    neighborTest: (v) => (u) => {
      const [p, q] = [pointOf[v], pointOf[u]];
      return group[p] === group[q] && (overtakes(p, q) || overtakes(q, p));
    },
  };
}
