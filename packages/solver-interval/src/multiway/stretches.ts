// A multiway cut divides the line at some gaps, and removes the intervals over those. Each stretch in between keeps its
// plain intervals and one terminal.
import { type Budget, bucketsOf, type Steps } from "@sfvs/core/toolkit";
import type { Line } from "../line/line.js";
import type { Answer } from "../tuned/estimate.js";
import { StartTree } from "./start-tree.js";

const INTERVALS_PER_PAUSE = 4096;
const NONE = -1;

/** The heaviest set in which no two terminals are connected, or `undefined` if the fixed intervals connect two. */
export function* heaviestStretches(line: Line, budget: Budget): Steps<Answer | undefined> {
  const { length, first, weight, terminal, fixed } = line;
  const { offsets, items } = bucketsOf(line.last, length);
  const barred = gapsUnderFixed(line);
  const starts = new StartTree(length + 1);
  /** For each gap, where the last stretch of the best set that ends there begins. */
  const before = new Int32Array(length + 1);
  starts.open(0, 0);
  for (let gap = 1, at = 0; gap <= length; gap++) {
    for (; at < offsets[gap]; at++) {
      const v = items[at];
      if (!terminal[v]) starts.addPlain(first[v], weight[v]);
      else starts.addTerminal(first[v], weight[v], fixed[v] === 1);
      if ((at + 1) % INTERVALS_PER_PAUSE > 0) continue;
      budget.report({ lowerBound: 0, fraction: gap / length });
      yield;
    }
    before[gap] = starts.bestStart;
    if (!barred[gap]) starts.open(gap, starts.best);
  }
  return starts.best === -Infinity ? undefined : { kept: keptBetween(line, before) };
}

/** How many fixed intervals lie over each gap. */
function gapsUnderFixed({ length, first, last, fixed }: Line): Int32Array {
  const depth = new Int32Array(length + 1);
  for (let v = 0; v < first.length; v++) {
    depth[first[v] + 1] += fixed[v];
    depth[last[v] + 1] -= fixed[v];
  }
  for (let gap = 0; gap < length; gap++) depth[gap + 1] += depth[gap];
  return depth;
}

/** Follows the stretches back from the end of the line. In each, a fixed terminal stays, or else the heaviest. */
function keptBetween({ length, first, last, weight, terminal, fixed }: Line, before: Int32Array): Uint8Array {
  const startOf = new Int32Array(length);
  for (let end = length; end > 0; end = before[end]) startOf.fill(before[end], before[end], end);
  const kept = new Uint8Array(first.length);
  const chosen = new Int32Array(length).fill(NONE);
  for (let v = 0; v < first.length; v++) {
    const start = startOf[last[v]];
    if (first[v] < start) continue;
    const rival = chosen[start];
    if (!terminal[v]) kept[v] = 1;
    else if (rival === NONE || fixed[v] || (!fixed[rival] && weight[v] > weight[rival])) chosen[start] = v;
  }
  for (let start = 0; start < length; start++) if (chosen[start] !== NONE) kept[chosen[start]] = 1;
  return kept;
}
