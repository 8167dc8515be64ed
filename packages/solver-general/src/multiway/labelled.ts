import type { Graph, VertexData } from "@sfvs/core";
import { DisjointSets, type Steps } from "@sfvs/core/toolkit";
import { FIXED, type Meter, NONE } from "@sfvs/search";
import { keepingOrder } from "../forest.js";
import { degreeOf, type Network } from "../network.js";

/**
 * Multiway cut as labelling: each vertex is removed or takes a label, and adjacent vertices that are kept take the
 * same. An *anchor* can take only one label. At first each terminal is the anchor of a label of its own.
 * All edges are plain.
 */
export interface Labelled extends Network {
  /** For each vertex, the label that it is an anchor of, or {@link NONE}. */
  readonly anchor: Int32Array;
  readonly labels: number;
}

/** O(n + m). */
export function* labelledOf({ offsets, neighbors }: Graph, data: VertexData, meter: Meter): Steps<Labelled> {
  const arcs = new Int32Array(neighbors.length);
  const weight = data.weight.slice();
  const anchor = new Int32Array(weight.length);
  const stack: number[] = [];
  let labels = 0;
  for (let v = 0; v < weight.length; v++) {
    if (data.fixed[v]) weight[v] = FIXED;
    anchor[v] = data.terminal[v] ? labels++ : NONE;
    if (data.fixed[v] && data.terminal[v]) stack.push(v);
    for (let at = offsets[v]; at < offsets[v + 1]; at++) arcs[at] = neighbors[at] << 1;
    if (meter.spend(1 + offsets[v + 1] - offsets[v])) yield;
  }
  // The neighbours of a fixed anchor can take no other label either.
  for (let v = stack.pop(); v !== undefined; v = stack.pop()) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const u = neighbors[at];
      if (anchor[u] !== NONE) continue;
      anchor[u] = anchor[v];
      if (weight[u] === FIXED) stack.push(u);
    }
    if (meter.spend(1 + offsets[v + 1] - offsets[v])) yield;
  }
  return { offsets, arcs, weight, anchor, labels };
}

/**
 * A maximal feasible set: the fixed vertices, then each that joins no two labels, by rising `rank`. It lacks a fixed
 * vertex only if there is no solution. It overwrites `rank`.
 */
export function* greedyCut(network: Labelled, rank: Float64Array, meter: Meter): Steps<Uint8Array> {
  const { offsets, arcs, anchor } = network;
  const order = yield* keepingOrder(network, rank, meter);
  const kept = new Uint8Array(order.length);
  const components = new DisjointSets(order.length);
  const labelOfRoot = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) {
    const v = order[i];
    if (meter.spend(12 + 3 * degreeOf(network, v))) yield;
    let label = anchor[v];
    let fits = true;
    for (let at = offsets[v]; fits && at < offsets[v + 1]; at++) {
      const met = kept[arcs[at] >> 1] ? labelOfRoot[components.find(arcs[at] >> 1)] : NONE;
      if (label === NONE) label = met;
      else fits = met === NONE || met === label;
    }
    if (!fits) continue;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) if (kept[arcs[at] >> 1]) components.union(v, arcs[at] >> 1);
    labelOfRoot[components.find(v)] = label;
    kept[v] = 1;
  }
  return kept;
}

/** The label of each vertex under the feasible set `kept`, or {@link NONE} if it is removed. O(n + m). */
export function* labelsOf(network: Labelled, kept: Uint8Array, meter: Meter): Steps<Int32Array> {
  const { offsets, arcs, anchor } = network;
  // A component without an anchor may take any label.
  const label = Int32Array.from(kept, (flag) => (flag ? 0 : NONE));
  const reached = new Uint8Array(kept.length);
  const stack: number[] = [];
  for (let v = 0; v < kept.length; v++) {
    if (!kept[v] || anchor[v] === NONE) continue;
    label[v] = anchor[v];
    reached[v] = 1;
    stack.push(v);
  }
  for (let v = stack.pop(); v !== undefined; v = stack.pop()) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const u = arcs[at] >> 1;
      if (!kept[u] || reached[u]) continue;
      label[u] = label[v];
      reached[u] = 1;
      stack.push(u);
    }
    if (meter.spend(4 + degreeOf(network, v))) yield;
  }
  return label;
}
