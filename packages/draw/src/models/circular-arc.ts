import type { CircularArcProblem } from "@sfvs/core";
import { drawBars } from "../spans/bars.js";
import { drawDepth } from "../spans/depth.js";
import { drawDials } from "../spans/dials.js";
import { spansWithin } from "../spans/pieces.js";
import { overlapRule, spanPosition } from "../spans/words.js";
import type { Model } from "../subject.js";

export const circularArc: Model<CircularArcProblem> = {
  name: "A circular-arc graph",
  noun: ["arc", "arcs"],
  takes: ["capacity", "gap", "range", "only", "sides"],
  rule(subject) {
    if (subject.capacity) return overlapRule(subject);
    return `${overlapRule(subject)} No ring of overlaps may go round the circle${subject.allTerminals ? "" : " through a terminal"}.`;
  },
  position: spanPosition,
  extent: ({ problem }) => [0, problem.period],
  within: spansWithin,
  figure: (subject, top) => (subject.range ? drawBars(subject, subject.range, top) : drawDials(subject, top)),
  overview: (subject, top) => drawDepth(subject, subject.range ?? [0, subject.problem.period], top),
};
