import { bucketsOf, type Steps } from "@sfvs/core/toolkit";
import { type Meter, NONE } from "@sfvs/search";
import { degreeOf } from "../../network.js";
import type { Labelled } from "../labelled.js";

/** In place of a label: the slot for being removed, and the one for all labels that have no slot at the vertex. */
const GONE = -2;
const OTHER = -1;

/**
 * Where the variables of the label LP lie. A vertex has a *slot* for being removed, and one for each label that reaches
 * it. An edge has a *flow* for each label that reaches both ends. Leaving a label out only weakens the bound.
 */
export interface Layout {
  /** The slots of `v` run from `slotsFrom[v]` up to `slotsFrom[v + 1]`, by rising label, so {@link GONE} is first. */
  readonly slotsFrom: Int32Array;
  readonly slotLabel: Int32Array;
  /** The duals of edge `e` run from `dualsFrom[e]` up to `dualsFrom[e + 1]`: a price for each end, then its flows. */
  readonly dualsFrom: Int32Array;
  readonly dualLabel: Int32Array;
  /** For each flow, its slots at the two ends; where an anchor bars the label, the slot past the last. For each price, first the slot that it charges. */
  readonly ends: Int32Array;
  /** Where a label stops short, in threes: its slot, and the {@link GONE} slots of that vertex and of the next. */
  readonly rim: number[];
}

/** Lets each label reach about the `reach[label]` vertices nearest to its anchors. Time and space are linear in the result. */
export function* layoutOf(network: Labelled, reach: Float64Array, meter: Meter): Steps<Layout> {
  const { offsets, arcs, anchor } = network;
  const { slotsFrom, slotLabel } = yield* slotsOf(network, reach, meter);
  const barred = slotLabel.length;
  let most = 0;
  for (let v = 0; v < anchor.length; v++) most += degreeOf(network, v) * (slotsFrom[v + 1] - slotsFrom[v]);
  const dualsFrom = new Int32Array(arcs.length / 2 + 1);
  const dualLabel = new Int32Array(most);
  const ends = new Int32Array(2 * most);
  const rim: number[] = [];
  let duals = 0;
  let edges = 0;
  for (let v = 0; v < anchor.length; v++) {
    const before = duals;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const u = arcs[at] >> 1;
      if (u < v) continue;
      for (const end of [u, v]) {
        dualLabel[duals] = GONE;
        ends[2 * duals++] = slotsFrom[end];
      }
      for (let i = slotsFrom[v] + 1, j = slotsFrom[u] + 1; i < slotsFrom[v + 1] || j < slotsFrom[u + 1]; ) {
        const mine = i < slotsFrom[v + 1] ? slotLabel[i] : network.labels;
        const theirs = j < slotsFrom[u + 1] ? slotLabel[j] : network.labels;
        const label = Math.min(mine, theirs);
        const here = mine === label ? i++ : barred;
        const there = theirs === label ? j++ : barred;
        if (label === OTHER) continue;
        if (here === barred && anchor[v] === NONE) rim.push(there, slotsFrom[u], slotsFrom[v]);
        else if (there === barred && anchor[u] === NONE) rim.push(here, slotsFrom[v], slotsFrom[u]);
        else {
          dualLabel[duals] = label;
          ends[2 * duals] = here;
          ends[2 * duals++ + 1] = there;
        }
      }
      dualsFrom[++edges] = duals;
    }
    if (meter.spend(4 + 4 * (duals - before))) yield;
  }
  return { slotsFrom, slotLabel, dualsFrom, dualLabel: dualLabel.slice(0, duals), ends: ends.slice(0, 2 * duals), rim };
}

function* slotsOf(
  network: Labelled,
  reach: Float64Array,
  meter: Meter,
): Steps<Pick<Layout, "slotsFrom" | "slotLabel">> {
  const { offsets, arcs, anchor, labels } = network;
  const n = anchor.length;
  const anchors = bucketsOf(anchor, labels);
  const reachedBy = new Int32Array(n).fill(NONE);
  const count = new Int32Array(n);
  const balls: Int32Array[] = [];
  for (let label = 0; label < labels; label++) {
    const ball = [...anchors.items.subarray(anchors.offsets[label], anchors.offsets[label + 1])];
    const size = ball.length + reach[label];
    for (const v of ball) {
      count[v]++;
      for (let at = offsets[v]; at < offsets[v + 1] && ball.length < size; at++) {
        const u = arcs[at] >> 1;
        if (anchor[u] === NONE && reachedBy[u] !== label) ball.push(u);
        reachedBy[u] = label;
      }
      if (meter.spend(4 + degreeOf(network, v))) yield;
    }
    balls.push(Int32Array.from(ball));
  }
  const slotsFrom = new Int32Array(n + 1);
  for (let v = 0; v < n; v++)
    slotsFrom[v + 1] = slotsFrom[v] + 1 + count[v] + Number(anchor[v] === NONE && count[v] < labels);
  const slotLabel = new Int32Array(slotsFrom[n]).fill(OTHER);
  for (let v = 0; v < n; v++) slotLabel[slotsFrom[v]] = GONE;
  for (let label = 0; label < labels; label++) {
    for (const v of balls[label]) slotLabel[slotsFrom[v + 1] - count[v]--] = label;
    if (meter.spend(2 * balls[label].length)) yield;
  }
  return { slotsFrom, slotLabel };
}

/** `values`, laid out in groups by `from` and `labels`, in a layout that has the same groups and more labels. */
export function carried(
  values: Float64Array,
  old: [from: Int32Array, labels: Int32Array],
  [from, labels]: typeof old,
): Float64Array {
  const [oldFrom, oldLabels] = old;
  const result = new Float64Array(labels.length);
  for (let group = 0; group + 1 < from.length; group++) {
    for (let i = oldFrom[group], j = from[group]; i < oldFrom[group + 1] && j < from[group + 1]; ) {
      if (oldLabels[i] === labels[j]) result[j++] = values[i++];
      else if (oldLabels[i] < labels[j]) i++;
      else j++;
    }
  }
  return result;
}
