import type { CircularPermutationProblem } from "@sfvs/core";
import { formatValue } from "../axis.js";
import { drawCircles } from "../lines/circles.js";
import { copiesWithin, drawLap, drawLapDensity } from "../lines/lap.js";
import type { Model } from "../subject.js";

export const circularPermutation: Model<CircularPermutationProblem> = {
  name: "A circular permutation graph",
  noun: ["line", "lines"],
  takes: ["range", "only", "sides"],
  position: ({ problem, rails, axis }, v) =>
    `${rails[0]} ${formatValue(problem.top[v], axis)}, ${rails[1]} ${formatValue(problem.bottom[v], axis)}`,
  extent: ({ problem }) => [0, problem.period],
  within: ({ problem }, range) =>
    new Uint8Array(problem.top.map((_, v) => Number(copiesWithin(problem, v, range).count > 0))),
  figure: (subject, top) => (subject.range ? undefined : drawCircles(subject, top)) ?? drawLap(subject, top),
  overview: drawLapDensity,
};
