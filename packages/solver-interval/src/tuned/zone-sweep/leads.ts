import type { Line } from "../../line/line.js";

/** The share of the total weight that is added to each lead, so that neither a tie nor a rounding error decides. */
const SAFETY = 2 ** -26;

/**
 * For each gap of a line in sweep order, a lead by which a zone is sure to beat any other state there. The zone can
 * follow that state's best future, less the terminals that start before the open plain intervals have ended. Those
 * form two tracks, and a backward pass bounds what one track gains on a stretch. O(n).
 */
export function decisiveLeads({ length, first, last, weight, terminal, fixed }: Line): Float64Array {
  const n = first.length;
  /** The heaviest disjoint terminals from each gap on. */
  const track = new Float64Array(length + 1);
  let safety = Number.MIN_VALUE;
  for (let gap = length - 1, v = n - 1; gap >= 0; gap--) {
    track[gap] = track[gap + 1];
    for (; v >= 0 && first[v] === gap; v--) {
      safety += SAFETY * weight[v];
      if (terminal[v]) track[gap] = Math.max(track[gap], weight[v] + track[last[v] + 1]);
    }
  }
  const leads = new Float64Array(length + 1);
  // The terminals in the way that no later one outlasts, from `oldest` up to `newest`.
  const queue = new Int32Array(n);
  for (let gap = 0, started = 0, reach = -1, ahead = 0, oldest = 0, newest = 0, lastFixed = -1; gap <= length; gap++) {
    for (; started < n && first[started] < gap; started++)
      if (!terminal[started]) reach = Math.max(reach, last[started]);
    for (; ahead < n && first[ahead] <= reach; ahead++) {
      if (!terminal[ahead]) continue;
      if (fixed[ahead]) lastFixed = ahead;
      while (newest > oldest && last[queue[newest - 1]] <= last[ahead]) newest--;
      queue[newest++] = ahead;
    }
    while (oldest < newest && queue[oldest] < started) oldest++;
    const clear = oldest < newest ? last[queue[oldest]] + 1 : gap;
    leads[gap] = lastFixed >= started ? Infinity : 2 * (track[gap] - track[clear]) + safety;
  }
  return leads;
}
