import type { IntervalModel } from "@sfvs/core";
import { bucketsOf, checkedIntervals, gather, MinHeap, sortedOrder, vertexData } from "@sfvs/core/toolkit";
import { lineOf } from "@sfvs/solver-interval/sweep";

/**
 * A lane from 1 for each interval, such that two in one lane never meet, with as few lanes as can be: as many as the
 * largest clique has members. Each interval, in order of start, takes the lowest lane that is free. O(n log n).
 *
 * @throws InputError if the columns differ in length, a number is not finite, or an interval ends before it starts.
 */
export function lanesOf(model: IntervalModel): Int32Array {
  const intervals = checkedIntervals(model);
  const n = intervals.start.length;
  const { length, first, last, source } = lineOf(intervals, vertexData({}, n));
  const byEnd = bucketsOf(last, length).items;
  const lanes = new Int32Array(n);
  const free = new MinHeap(16);
  const byStart = sortedOrder(gather(intervals.start, source));
  for (let at = 0, ended = 0, count = 0; at < n; at++) {
    const v = byStart[at];
    for (; last[byEnd[ended]] < first[v]; ended++) {
      const lane = lanes[source[byEnd[ended]]];
      free.push(lane, lane);
    }
    lanes[source[v]] = free.size > 0 ? free.pop() : ++count;
  }
  return lanes;
}
