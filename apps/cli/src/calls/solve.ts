// The library call that a command's flags stand for, the same for one instance and for each of a batch.
import { InputError, type Problem, type Recognition, type Result, type RuleOptions, type RunOptions } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import type { Reading } from "@sfvs/io";
import { multiwayCut, type SolveOptions, solve } from "@sfvs/solve";
import type { Flags } from "../flags/types.js";
import { DEFAULT_SECONDS } from "../time-limit.js";

export type Goal = "solve" | "multiway-cut";

/** What is asked of an instance, with the flags that name a column or a file resolved. */
export interface Question extends RuleOptions, Pick<SolveOptions, "prefer"> {
  readonly goal: Goal;
}

/** @throws InputError for a column or a span of time that no reader has resolved, as in a batch. */
export function ruleOf(flags: Flags, resolved: Reading["rule"] = {}): RuleOptions {
  const numberOf = (name: "capacity" | "gap"): number | undefined => {
    const value = flags[name];
    if (value === undefined) return undefined;
    if (String(value).trim() !== "" && Number.isFinite(Number(value))) return Number(value);
    throw new InputError(`This input has no columns or times, so --${name} takes a number, not ${quote(value)}.`);
  };
  return {
    capacity: resolved.capacity ?? numberOf("capacity"),
    gap: resolved.gap ?? numberOf("gap"),
    remove: flags.remove,
  };
}

export function callSolver(question: Question, problem: Problem, flags: Flags, run: RunOptions): Promise<Result> {
  const { goal, capacity, gap, remove, prefer } = question;
  const { solver, reference, explain, deletableTerminals } = flags;
  const memoryLimit = flags.memoryLimit && flags.memoryLimit * 2 ** 20;
  const { timeLimit = flags.timeLimit ?? DEFAULT_SECONDS, signal, onProgress } = run;
  // The options are spelled out, since spreading them shows in a batch of small graphs.
  if (goal === "multiway-cut")
    return multiwayCut(problem, { timeLimit, memoryLimit, signal, onProgress, deletableTerminals });
  const lanes = flags.lanes !== undefined;
  return solve(problem, {
    timeLimit,
    memoryLimit,
    signal,
    onProgress,
    capacity,
    gap,
    remove,
    prefer,
    solver,
    reference,
    explain,
    lanes,
  });
}

/** Whether the answer is a no: there is no solution, or the one found is over `--max-weight`. */
export function isNegative(result: Result, { maxWeight = Infinity }: Flags): boolean {
  return result.status === "infeasible" || result.weight > maxWeight;
}

/** The result with all the time before the solver began, start-up and reading included, counted as reading. */
export function timedFromStart<T extends Result | Recognition>(answer: T, calledAt: number): T {
  return { ...answer, seconds: { ...answer.seconds, read: answer.seconds.read + calledAt / 1000 } };
}
