// The library calls of `recognize` and `enumerate`, apart from those of `solve` so that it need not load them.
import type { GraphClass, Id, Problem, Recognition, RunOptions } from "@sfvs/core";
import { enumerate, recognize } from "@sfvs/solve";
import type { Flags } from "../flags/types.js";

export function callRecognize(problem: Problem, flags: Flags, signal?: RunOptions["signal"]): Promise<Recognition> {
  const classes = flags.class?.flatMap((names) => names.split(",") as GraphClass[]);
  return recognize(problem, { classes, explain: flags.explain, denseLimit: flags.denseLimit, signal });
}

export function* callEnumerate(problem: Problem, { limit = Infinity }: Flags): Generator<Id[]> {
  if (limit === 0) return;
  let count = 0;
  for (const solution of enumerate(problem)) {
    yield solution;
    if (++count === limit) return;
  }
}
