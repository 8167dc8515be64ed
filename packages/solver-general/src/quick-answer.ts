import type { Steps } from "@sfvs/core/toolkit";
import { FIXED, type Incumbent, type Meter } from "@sfvs/search";
import { greedySet } from "./forest.js";
import { degreeOf, type Network } from "./network.js";

const BISECTIONS = 12;

/**
 * A greedy set and a degree bound for a network that is not yet reduced, to answer with if time runs out before
 * anything better is ready. It finds no set only if there is none. O(n + m).
 */
export function* quickAnswer(best: Incumbent<Network>, meter: Meter): Steps<void> {
  const { network } = best;
  const { offsets, arcs, weight } = network;
  const rank = new Float64Array(weight.length);
  const markedDegree = new Int32Array(weight.length);
  for (let v = 0; v < weight.length; v++) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) markedDegree[v] += arcs[at] & 1;
    const degree = degreeOf(network, v);
    rank[v] = degree < 2 ? -Infinity : -weight[v] / (degree + markedDegree[v] - 1);
    if (meter.spend(2 + degree)) yield;
  }
  best.offer(yield* greedySet(network, rank, meter));
  if (best.weight < Infinity) best.raise(yield* priceBound(network, markedDegree, best.weight, meter));
}

/**
 * A solution leaves a forest of the marked edges, so its numbers `degree - 1` add up to at least their `surplus` over a
 * tree. At any price for one unit of that, it weighs at least the surplus's worth less the profit of every vertex.
 */
function* priceBound({ weight }: Network, degree: Int32Array, ceiling: number, meter: Meter): Steps<number> {
  let surplus = 1;
  for (let v = 0; v < degree.length; v++) if (degree[v] > 0) surplus += degree[v] / 2 - 1;
  if (surplus <= 1) return 0;
  let bound = 0;
  for (let i = 0, price = ceiling / surplus, stride = 2; i < BISECTIONS; i++, stride /= 2) {
    let profit = 0;
    let covered = 0;
    for (let v = 0; v < degree.length; v++) {
      if (weight[v] === FIXED || price * (degree[v] - 1) <= weight[v]) continue;
      profit += price * (degree[v] - 1) - weight[v];
      covered += degree[v] - 1;
    }
    bound = Math.max(bound, price * surplus - profit);
    price *= 2 ** (covered < surplus ? stride : -stride);
    if (meter.spend(degree.length)) yield;
  }
  return bound;
}
