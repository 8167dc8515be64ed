import type { Problem, Result, RuleOptions } from "@sfvs/core";
import { callSolver, timedFromStart } from "./calls.js";
import type { Flags } from "./flags.js";
import type { Goal } from "./report/result.js";
import { interruptSignal } from "./system/interrupt.js";
import { solverDisplay } from "./system/progress.js";
import { warnNotices } from "./system/streams.js";

/** Solves while a person waits: with a progress line, an ear for Ctrl-C, and a word on how to go on if it stops short. */
export async function solveAttended(goal: Goal, problem: Problem, flags: Flags, rule?: RuleOptions): Promise<Result> {
  const display = await solverDisplay();
  const signal = interruptSignal();
  const { timeLimit: limit = Infinity } = flags;
  const calledAt = performance.now();
  // Reading counts against the limit, but a slow source cannot take more than half of it.
  const timeLimit = Math.max(limit / 2, limit - calledAt / 1000);
  const extra = { ...rule, remove: flags.remove, timeLimit, signal, onProgress: display?.update };
  const result = await callSolver(goal, problem, flags, extra).finally(display?.clear);
  warnNotices(result.notices);
  if (result.status === "feasible") warnNotices([whyStopped(signal.aborted, result.seconds.solve / timeLimit, limit)]);
  return timedFromStart(result, calledAt);
}

function whyStopped(interrupted: boolean, shareUsed: number, limit: number): string {
  if (interrupted) return "Interrupted. This is the best set found so far.";
  if (limit === Infinity) return "Stopped at the memory limit. To go on, pass a larger --memory-limit.";
  const longer = "pass a larger --time-limit, or --time-limit none";
  return shareUsed > 0.9
    ? `Stopped at the time limit of ${limit} s. To go on, ${longer}.`
    : `Stopped at a limit of time or memory. To go on, ${longer}, and a larger --memory-limit.`;
}
