import { serialize } from "node:v8";
import { besideThis, measure, medianOf } from "./measure.js";
import { askPython, isPythonPeer, pythonVersion } from "./peers/python.js";
import type { Settings } from "./settings.js";
import { complain } from "./table.js";
import { type Answer, faultOf, isProved, labelOf, type Task } from "./task.js";

export type Contender = "sfvs" | "Paper" | "HiGHS" | "Greedy" | "CP-SAT" | "igraph";

export interface Trial extends Answer {
  /** The peak of the whole process, which also holds the instance. */
  readonly megabytes?: number;
}

/** One run in a fresh process. HiGHS may run well past its limit, and is then stopped. */
export function trial(contender: Contender, task: Task, { timeLimit, python }: Settings): Trial {
  const gaveUp = { lowerBound: 0, seconds: timeLimit };
  try {
    if (isPythonPeer(contender)) return askPython(contender, task, timeLimit, python) ?? gaveUp;
    const args = [besideThis("trial-process.js"), contender, String(timeLimit)];
    const measured = measure(args, 1.2 * timeLimit + 5, serialize(task));
    return measured ? { ...JSON.parse(measured.stdout), megabytes: measured.megabytes } : gaveUp;
  } catch (error) {
    complain(`${contender} on ${labelOf(task)}: ${error}`);
    return gaveUp;
  }
}

/** The run of sfvs with the median time, or the first if that has no proof. */
export function ourTrial(task: Task, settings: Settings): Trial {
  const first = trial("sfvs", task, settings);
  if (!isProved(first)) return first;
  return medianOf(settings.runs, (_, run) => (run === 0 ? first : trial("sfvs", task, settings)));
}

/** Those of `peers` that are installed. It prints a line for each that comes from Python. */
export function installed(peers: readonly Contender[], { python }: Settings): Contender[] {
  return peers.filter((peer) => {
    if (!isPythonPeer(peer)) return true;
    const version = pythonVersion(peer, python);
    console.log(version ? `\n${peer} is at version ${version}.` : `\n${peer} is skipped: ${python} cannot import it.`);
    return version !== undefined;
  });
}

/** Whether the answers stand their checks. It complains if not. */
export function agree(task: Task, answers: readonly Answer[]): boolean {
  const fault = faultOf(task, answers);
  if (fault) complain(`${labelOf(task)}: ${fault}.`);
  return !fault;
}

/** Whether `theirs` proves the optimum sooner, or failing any proof has the lighter set. */
export function beats(theirs: Answer, ours: Answer): boolean {
  if (isProved(ours)) return isProved(theirs) && theirs.seconds < ours.seconds;
  return isProved(theirs) || (theirs.weight ?? Infinity) < (ours.weight ?? Infinity);
}
