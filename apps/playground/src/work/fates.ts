import type { Id, Problem, Result } from "@sfvs/core";
import { IdIndex } from "@sfvs/core/toolkit";
import { listedEdges } from "./edits.js";

/** What a result does with the items of a problem: its vertices, or its edges if those are removed. */
export interface Fates {
  readonly ofEdges: boolean;
  readonly removed: Uint8Array;
  /** From 1 for a kept interval, else 0. */
  readonly lane: Int32Array;
  /** The kept vertices with which a removed item would break the rule. */
  reason(item: number): readonly Id[] | undefined;
}

/** O(n + m). The result may be of the problem before an edit: what is gone since is ignored. */
export function fatesOf(problem: Problem, result: Result): Fates {
  const { removedEdges, reasons, lanes = [] } = result;
  const index = IdIndex.of(problem.ids);
  const ends = listedEdges(problem);
  const count = removedEdges ? ends.length / 2 : problem.ids.length;
  const order = new Int32Array(count).fill(-1);
  if (removedEdges) {
    const key = (from: number, to: number): number => (Math.min(from, to) < 0 ? -1 : from * problem.ids.length + to);
    const listed = new Map(removedEdges.map(([from, to], at) => [key(index.find(from), index.find(to)), at]));
    for (let e = 0; e < count; e++) order[e] = listed.get(key(ends[2 * e], ends[2 * e + 1])) ?? -1;
  }
  for (const [at, id] of result.removed.entries()) {
    const v = index.find(id);
    if (v >= 0) order[v] = at;
  }
  const lane = new Int32Array(count);
  for (const entry of lanes) {
    const v = index.find(entry.id);
    if (v >= 0) lane[v] = entry.lane;
  }
  return {
    ofEdges: removedEdges !== undefined,
    removed: new Uint8Array(order.map((at) => Number(at >= 0))),
    lane,
    reason: (item) => reasons?.[order[item]]?.with,
  };
}
