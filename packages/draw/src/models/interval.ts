import type { IntervalProblem } from "@sfvs/core";
import { extentOf } from "../axis.js";
import { drawBars } from "../spans/bars.js";
import { drawDepth } from "../spans/depth.js";
import { counting, spansWithin } from "../spans/pieces.js";
import { overlapRule, spanPosition } from "../spans/words.js";
import type { Model, Subject } from "../subject.js";

const extent = (subject: Subject<IntervalProblem>) =>
  extentOf(subject.axis, subject.problem.start, counting(subject).end);

export const interval: Model<IntervalProblem> = {
  name: "An interval graph",
  noun: ["interval", "intervals"],
  takes: ["capacity", "gap", "lanes", "range", "only", "sides"],
  rule: overlapRule,
  position: spanPosition,
  along: ({ start }) => start,
  extent,
  within: spansWithin,
  figure: (subject, top) => drawBars(subject, subject.range ?? heldStill(subject), top),
  overview: (subject, top) => drawDepth(subject, subject.range ?? extent(subject), top),
};

/** An editor's earlier axis is kept, until the intervals would be lost on it. */
function heldStill(subject: Subject<IntervalProblem>) {
  const [held] = subject.keep.panels ?? [];
  const own = extent(subject);
  if (held?.kind !== "axis") return own;
  const [from, to] = [Math.min(own[0], held.from), Math.max(own[1], held.to)];
  return to - from <= 12 * (own[1] - own[0]) ? ([from, to] as const) : own;
}
