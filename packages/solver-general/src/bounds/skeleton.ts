import { DisjointSets, type Steps, sortedOrder } from "@sfvs/core/toolkit";
import type { Meter } from "@sfvs/search";
import type { Network } from "../network.js";

/** Risks lie between 0 and 1, and are told apart this finely, which one pass of the radix sort can do. */
const RISK_LEVELS = 1000;

/**
 * The marked edges and a spanning forest of the plain ones. Every cycle that is left is forbidden, so any bound for
 * classical feedback vertex set on it holds for `network`. The forest prefers edges whose ends have a low total
 * `risk`, and vertices of infinite risk lose their plain edges. O(n + m).
 */
export function* skeletonOf(network: Network, risk: Float64Array, meter: Meter): Steps<Network> {
  const { offsets, arcs, weight } = network;
  const n = weight.length;
  const ends = new Int32Array(arcs.length);
  const keys = new Float64Array(arcs.length >> 1);
  const ownOffsets = new Int32Array(n + 1);
  let plain = 0;
  for (let v = 0; v < n; v++) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const u = arcs[at] >> 1;
      if (arcs[at] & 1) ownOffsets[v]++;
      else if (u > v && risk[u] + risk[v] < Infinity) {
        ends[2 * plain] = u;
        ends[2 * plain + 1] = v;
        keys[plain++] = Math.round(RISK_LEVELS * (risk[u] + risk[v]));
      }
    }
    if (meter.spend(2 + offsets[v + 1] - offsets[v])) yield;
  }

  const order = sortedOrder(keys.subarray(0, plain));
  const trees = new DisjointSets(n);
  let chosen = 0;
  for (let i = 0; i < plain; i++) {
    const edge = order[i];
    if (meter.spend(6)) yield;
    if (!trees.union(ends[2 * edge], ends[2 * edge + 1])) continue;
    order[chosen++] = edge;
    ownOffsets[ends[2 * edge]]++;
    ownOffsets[ends[2 * edge + 1]]++;
  }

  for (let v = 0; v < n; v++) ownOffsets[v + 1] += ownOffsets[v];
  const ownArcs = new Int32Array(ownOffsets[n]);
  for (let i = 0; i < 2 * chosen; i++) {
    const end = 2 * order[i >> 1] + (i & 1);
    ownArcs[--ownOffsets[ends[end]]] = (ends[end ^ 1] << 1) | 1;
    if (meter.spend(2)) yield;
  }
  for (let v = 0; v < n; v++) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) if (arcs[at] & 1) ownArcs[--ownOffsets[v]] = arcs[at];
    if (meter.spend(2 + offsets[v + 1] - offsets[v])) yield;
  }
  return { offsets: ownOffsets, arcs: ownArcs, weight };
}
