// A few vertices or edges that join distant parts would lead the greedy order to open several fronts at once.
import { type Graph, graphFromEdges } from "@sfvs/core";
import { greedyOrder } from "./greedy.js";

/** Each stray that the sweep is passing about doubles its states, so more than these are no longer strays. */
const MOST_HUBS = 12;
const MOST_STRAY_EDGES = 48;
/** A hub has more neighbours than this, plus `HUB_FACTOR` times the mean. */
const HUB_DEGREE = 8;
const HUB_FACTOR = 3;
/** The search for stray edges gives up after reading the graph this many times. */
const MOST_READINGS = 12;

/**
 * A few hubs first, and then the greedy order of the rest without a few edges that lie on no cycle of up to four
 * vertices. O(n + m log n).
 *
 * @returns Nothing if there are no such strays, or the rest is hopeless.
 */
export function backboneOrder(whole: Graph): Int32Array | undefined {
  const hubs = hubsOf(whole);
  const isHub = new Uint8Array(whole.offsets.length - 1);
  for (const v of hubs) isHub[v] = 1;
  const rest = hubs.length > 0 ? without(whole, (u, v) => isHub[u] + isHub[v] > 0) : whole;
  const strays = strayEdges(rest);
  const backbone = strays.size > 0 ? without(rest, (u, v) => strays.get(u)?.includes(v) ?? false) : rest;
  const order = backbone === whole ? undefined : greedyOrder(backbone);
  order?.set(
    order.filter((v) => !isHub[v]),
    hubs.length,
  );
  order?.set(hubs);
  return order;
}

function hubsOf({ offsets }: Graph): number[] {
  const n = offsets.length - 1;
  const most = HUB_DEGREE + (HUB_FACTOR * offsets[n]) / n;
  const hubs: number[] = [];
  for (let v = 0; v < n; v++) if (offsets[v + 1] - offsets[v] > most) hubs.push(v);
  return hubs.length > MOST_HUBS ? [] : hubs;
}

/** For the lower end of each stray edge, the higher ends. Empty if there are too many. */
function strayEdges({ offsets, neighbors }: Graph): Map<number, number[]> {
  const n = offsets.length - 1;
  const besides = new Int32Array(n).fill(-1);
  const strays = new Map<number, number[]>();
  let count = 0;
  let reads = 0;
  /** Whether `u` has a neighbour in common with `v`, other than `avoided`. */
  const sharesNeighbor = (u: number, v: number, avoided: number): boolean => {
    for (let at = offsets[u], stop = offsets[u + 1]; at < stop; at++, reads++) {
      if (besides[neighbors[at]] === v && neighbors[at] !== avoided) return true;
    }
    return false;
  };
  for (let v = 0; v < n; v++) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) besides[neighbors[at]] = v;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const u = neighbors[at];
      if (u <= v || sharesNeighbor(u, v, u)) continue;
      let next = offsets[u];
      while (next < offsets[u + 1] && (neighbors[next] === v || !sharesNeighbor(neighbors[next], v, u))) next++;
      const isLeaf = offsets[u + 1] - offsets[u] === 1 || offsets[v + 1] - offsets[v] === 1;
      if (next === offsets[u + 1] && !isLeaf) {
        strays.set(v, [...(strays.get(v) ?? []), u]);
        count++;
      }
      if (count > MOST_STRAY_EDGES || reads > MOST_READINGS * offsets[n]) return new Map();
    }
  }
  return strays;
}

/** @param isDropped Asked with the lower end first. */
function without({ offsets, neighbors }: Graph, isDropped: (low: number, high: number) => boolean): Graph {
  const n = offsets.length - 1;
  const edges = new Int32Array(offsets[n]);
  let size = 0;
  for (let v = 0; v < n; v++) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      if (neighbors[at] <= v || isDropped(v, neighbors[at])) continue;
      edges[size++] = v;
      edges[size++] = neighbors[at];
    }
  }
  return graphFromEdges(n, edges.subarray(0, size));
}
