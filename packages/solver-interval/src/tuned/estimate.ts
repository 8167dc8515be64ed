import { bucketsOf, positionsOf, type Steps } from "@sfvs/core/toolkit";
import { keepZones, type Line, markSources, subLine, weightOf } from "../line/line.js";
import { type ZoneSweep, zoneSweep } from "./zone-sweep/zone-sweep.js";

export interface Answer {
  readonly kept: Uint8Array;
  /** No solution removes less weight. Absent when `kept` is proved the heaviest. */
  readonly lowerBound?: number;
}

/**
 * A good feasible set and a true bound in near-linear time, or `undefined` if the fixed intervals are infeasible. It
 * takes over what `begun` has solved. The other intervals fall into cliques, the best few of each clique are solved
 * exactly, and the rest only add to the bound: losses of disjoint sets of vertices add up.
 */
export function* estimate(line: Line, begun: ZoneSweep, pendant = false): Steps<Answer | undefined> {
  const { offsets, items } = bucketsOf(anchors(line, begun.clearGap()), line.length);
  const chosen = new Uint8Array(line.first.length);
  let lowerBound = begun.loss();
  for (let point = 0; point < line.length; point++) {
    if (offsets[point] === offsets[point + 1]) continue;
    lowerBound += thin(line, items, offsets[point], offsets[point + 1], chosen);
  }
  const thinned = subLine(line, positionsOf(chosen, 1));
  const sweep = zoneSweep(thinned, { pendant });
  while (!sweep.advance(line.length)) yield;
  if (sweep.infeasible()) return undefined;
  const solved = begun.kept().map((flag, v) => (line.last[v] < begun.clearGap() ? flag : 0));
  const mixed = keepZones(line, markSources(thinned, sweep.kept(), solved));
  // Thinning hides the weight of deep zones, so the set without free terminals may be the better one.
  const plain = keepZones(
    line,
    mixed.map((flag, v) => (line.terminal[v] ? line.fixed[v] : flag)),
  );
  return { kept: weightOf(line, plain) > weightOf(line, mixed) ? plain : mixed, lowerBound: lowerBound + sweep.loss() };
}

/**
 * For each interval from `gap` on, its point with the most trailing zeros; else -1. Intervals with one anchor are a
 * clique, and only O(log n) of these cliques reach any point.
 */
function anchors({ first, last }: Line, gap: number): Int32Array {
  return last.map((end, v) =>
    first[v] < gap ? -1 : first[v] && end & (-1 << (31 - Math.clz32((first[v] - 1) ^ end))),
  );
}

/**
 * Flags in `chosen` the members of one clique that the exact sweep is to see.
 * @returns The least weight that the others lose among themselves.
 */
function thin(line: Line, items: Int32Array, from: number, to: number, chosen: Uint8Array): number {
  const { first, last, weight, terminal, fixed } = line;
  /** Chooses the two best members with the given flags. */
  const choose = (isTerminal: number, isFixed: number, key: ArrayLike<number>, sign: number): void => {
    let best = -1;
    let second = -1;
    for (let at = from; at < to; at++) {
      const v = items[at];
      if (terminal[v] !== isTerminal || fixed[v] !== isFixed) continue;
      if (best < 0 || sign * (key[v] - key[best]) > 0) [best, second] = [v, best];
      else if (second < 0 || sign * (key[v] - key[second]) > 0) second = v;
    }
    if (best >= 0) chosen[best] = 1;
    if (second >= 0) chosen[second] = 1;
  };
  choose(0, 0, weight, 1);
  choose(1, 0, weight, 1);
  // These four shut terminals out of every point that another fixed plain member covers.
  choose(0, 1, first, -1);
  choose(0, 1, last, 1);
  let plainWeight = 0;
  let terminalWeight = 0;
  let heaviest = 0;
  for (let at = from; at < to; at++) {
    const v = items[at];
    chosen[v] |= fixed[v] & terminal[v];
    if (chosen[v]) continue;
    if (terminal[v]) terminalWeight += weight[v];
    else plainWeight += weight[v];
    heaviest = Math.max(heaviest, weight[v]);
  }
  return Math.max(0, Math.min(terminalWeight, plainWeight + terminalWeight - 2 * heaviest));
}
