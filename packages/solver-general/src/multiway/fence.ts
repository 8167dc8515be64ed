import type { Steps } from "@sfvs/core/toolkit";
import { type Incumbent, type Meter, NONE } from "@sfvs/search";
import { degreeOf } from "../network.js";
import { greedyCut, type Labelled } from "./labelled.js";

/** The walks along paths may take this much work for each arc. */
const WALKING = 4;

/** A first set, which cuts at the anchors and spares the heavy ones, and a bound. It finds no set only if there is none. */
export function* fence(best: Incumbent<Labelled>, meter: Meter): Steps<void> {
  const { network } = best;
  const rank = network.weight.map((weight, v) => (network.anchor[v] === NONE ? -Infinity : -weight));
  best.offer(yield* greedyCut(network, rank, meter));
  if (best.weight < Infinity) best.raise(yield* packPaths(network, meter));
}

/** Grows a breadth-first forest from the anchors, and packs into the weights the paths where two labels meet. O(n + m). */
function* packPaths(network: Labelled, meter: Meter): Steps<number> {
  const { offsets, arcs } = network;
  const slack = network.weight.slice();
  const label = network.anchor.slice();
  const parent = new Int32Array(label.length).fill(NONE);
  const queue = new Int32Array(label.length);
  let size = 0;
  let earned = 0;
  let steps = WALKING * arcs.length;
  for (let v = 0; v < label.length; v++) if (label[v] !== NONE) queue[size++] = v;
  for (let read = 0; read < size && steps > 0; read++) {
    const v = queue[read];
    const before = steps;
    for (let at = offsets[v]; at < offsets[v + 1] && steps > 0; at++) {
      const u = arcs[at] >> 1;
      if (label[u] === NONE) {
        label[u] = label[v];
        parent[u] = v;
        queue[size++] = u;
      }
      if (label[u] === label[v]) continue;
      let least = Infinity;
      for (let w = u; w !== NONE && least > 0; w = parent[w], steps--) least = Math.min(least, slack[w]);
      for (let w = v; w !== NONE && least > 0; w = parent[w], steps--) least = Math.min(least, slack[w]);
      if (least === 0) continue;
      for (let w = u; w !== NONE; w = parent[w]) slack[w] -= least;
      for (let w = v; w !== NONE; w = parent[w]) slack[w] -= least;
      earned += least;
    }
    if (meter.spend(2 + 2 * degreeOf(network, v) + before - steps)) yield;
  }
  return earned;
}
