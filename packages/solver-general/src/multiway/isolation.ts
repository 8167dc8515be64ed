import { bucketsOf, type Steps } from "@sfvs/core/toolkit";
import { FIXED, type Meter, NONE } from "@sfvs/search";
import { degreeOf } from "../network.js";
import type { Labelled } from "./labelled.js";
import { MEMBER, MinimumCut, SINK, SOURCE } from "./minimum-cut.js";

/** The regions of all labels together hold about this many times the arcs, so that no number of labels is too many. */
const OVERLAP = 4;
const SMALLEST_REGION = 200;

/** The arcs that a cut round one label may look at. */
export function regionSize({ arcs, labels }: Labelled): number {
  return Math.max(SMALLEST_REGION, (OVERLAP * arcs.length) / labels);
}

/**
 * Cuts each label from the others. Some optimum gives the label to all on its side of such a minimum cut (Dahlhaus,
 * Johnson, Papadimitriou, Seymour and Yannakakis, 1994). The proof by submodularity also holds for the lightest cut
 * within any region.
 *
 * @param network Reduced.
 * @param bounds Takes bounds on its optimum as they are found.
 * @returns `network` with those vertices as fixed anchors. With two labels, also a best set to remove.
 */
export function* isolated(
  network: Labelled,
  meter: Meter,
  bounds: (bound: number) => void,
): Steps<{ network: Labelled; removed: number[] }> {
  const { offsets, arcs, labels } = network;
  const weight = network.weight.slice();
  const anchor = network.anchor.slice();
  const anchors = bucketsOf(anchor, labels);
  const cut = new MinimumCut(network, meter);
  const { role } = cut;
  /** Anchors that lie next to the side of another label, and so must go. */
  const isLost = new Uint8Array(weight.length);
  for (let label = 0; label < labels; label++) {
    const region = [...anchors.items.subarray(anchors.offsets[label], anchors.offsets[label + 1])].filter(
      (v) => !isLost[v],
    );
    let room = regionSize(network);
    for (const v of region) role[v] = MEMBER | SOURCE;
    for (const v of region) {
      room -= degreeOf(network, v);
      if (room < 0) role[v] |= SINK;
      for (let at = offsets[v]; at < offsets[v + 1] && !(role[v] & SINK); at++) {
        const u = arcs[at] >> 1;
        if (role[u] || isLost[u]) continue;
        role[u] = anchor[u] === NONE ? MEMBER : MEMBER | SINK;
        region.push(u);
      }
      if (meter.spend(4 + degreeOf(network, v))) yield;
    }
    for (const pause of cut.run(region)) {
      if (room >= 0) bounds(cut.flow);
      yield pause;
    }
    if (room >= 0) bounds(cut.flow);
    for (const v of region) {
      if (cut.isInside(v)) weight[v] = FIXED;
      if (!cut.isInside(v) && !cut.isCut(v)) continue;
      if (anchor[v] === NONE) anchor[v] = label;
      else if (anchor[v] !== label) isLost[v] = 1;
    }
    if (labels === 2) return { network: { ...network, weight, anchor }, removed: region.filter((v) => cut.isCut(v)) };
    cut.release(region);
  }
  return { network: { ...network, weight, anchor }, removed: [] };
}
