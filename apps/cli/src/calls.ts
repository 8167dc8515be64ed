// The library call that a command's flags stand for, the same for one instance and for each of a batch.
import type { GraphClass, Id, Problem, Recognition, Result, RunOptions } from "@sfvs/core";
import { enumerate, multiwayCut, recognize, solve } from "@sfvs/solve";
import type { Flags } from "./flags.js";
import type { Goal } from "./report/result.js";

export function callSolver(goal: Goal, problem: Problem, flags: Flags, extra?: RunOptions): Promise<Result> {
  const { timeLimit, solver, reference, deletableTerminals } = flags;
  const limits = { timeLimit, memoryLimit: flags.memoryLimit && flags.memoryLimit * 2 ** 20, ...extra };
  return goal === "solve"
    ? solve(problem, { ...limits, solver, reference })
    : multiwayCut(problem, { ...limits, deletableTerminals });
}

export function callRecognize(problem: Problem, flags: Flags): Promise<Recognition> {
  const classes = flags.class?.flatMap((names) => names.split(",") as GraphClass[]);
  return recognize(problem, { classes, explain: flags.explain, denseLimit: flags.denseLimit });
}

export function* callEnumerate(problem: Problem, { limit = Infinity }: Flags): Generator<Id[]> {
  if (limit === 0) return;
  let count = 0;
  for (const solution of enumerate(problem)) {
    yield solution;
    if (++count === limit) return;
  }
}

export function countOf(items: Iterator<unknown>): number {
  let count = 0;
  while (!items.next().done) count++;
  return count;
}

/** The result with all the time before the solver began, start-up and reading included, counted as reading. */
export function timedFromStart<T extends Result | Recognition>(answer: T, calledAt: number): T {
  return { ...answer, seconds: { ...answer.seconds, read: answer.seconds.read + calledAt / 1000 } };
}
