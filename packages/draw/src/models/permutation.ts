import type { PermutationProblem } from "@sfvs/core";
import { extentOf } from "../axis.js";
import { drawRails, drawRanks } from "../lines/rails.js";
import type { Model } from "../subject.js";

export const permutation: Model<PermutationProblem> = {
  name: "A permutation graph",
  noun: ["line", "lines"],
  takes: ["range", "only", "sides"],
  position: ({ problem, rails }, v) => `${rails[0]} ${problem.top[v]}, ${rails[1]} ${problem.bottom[v]}`,
  along: ({ top }) => top,
  extent: ({ problem }) => extentOf("number", problem.top),
  within: ({ problem }, [from, to]) => new Uint8Array(problem.top.map((top) => Number(top >= from && top <= to))),
  figure: drawRails,
  overview: drawRanks,
};
