import type { Problem, Result } from "@sfvs/core";
import { callSolver, type Question, timedFromStart } from "./calls/solve.js";
import type { Flags } from "./flags/types.js";
import { onInterrupt } from "./system/interrupt.js";
import { solverDisplay } from "./system/progress.js";
import { warnNotices } from "./system/streams.js";
import { DEFAULT_SECONDS, solvingSeconds } from "./time-limit.js";

/** Solves while a person waits: with a progress line, an ear for Ctrl-C, and a word on how to go on if it stops short. */
export async function solveWithProgress(question: Question, problem: Problem, flags: Flags): Promise<Result> {
  const display = solverDisplay();
  const signal = { aborted: false };
  const release = onInterrupt(() => {
    signal.aborted = true;
  });
  const calledAt = performance.now();
  const timeLimit = solvingSeconds(flags.timeLimit);
  const run = { timeLimit, signal, onProgress: display.update };
  const result = await callSolver(question, problem, flags, run).finally(display.clear);
  await release();
  warnNotices(result.notices);
  if (result.status === "feasible") {
    warnNotices([whyStopped(signal.aborted, result.seconds.solve / timeLimit, flags.timeLimit ?? DEFAULT_SECONDS)]);
  }
  return timedFromStart(result, calledAt);
}

function whyStopped(interrupted: boolean, shareUsed: number, limit: number): string {
  if (interrupted) return "Interrupted. This is the best set found so far.";
  if (shareUsed > 0.9) {
    return `Stopped at the time limit of ${limit} s. To go on, pass a larger --time-limit, or --time-limit none.`;
  }
  const more = limit === Infinity ? "" : ", or --time-limit none";
  return `Stopped early without a proof. If a search ran out of room, pass a larger --memory-limit${more}.`;
}
