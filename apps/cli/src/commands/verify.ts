import type { Verdict } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { verify } from "@sfvs/solve";
import { EXIT, raiseExitStatus } from "../exit.js";
import type { Flags } from "../flags/types.js";
import { readOne } from "../input.js";
import { figure, idList } from "../report/text.js";
import { readSolution } from "../solution-file.js";
import { print, warnNotices } from "../system/streams.js";

export async function verifyCommand(path: string, solutionPath: string, flags: Flags): Promise<void> {
  const { problem } = await readOne(path, flags);
  warnNotices(problem.notices);
  const claim = await readSolution(solutionPath, problem);
  const verdict = verify(problem, claim.removed);
  if ((claim.weight ?? verdict.weight) !== verdict.weight) {
    warnNotices([`The result states a weight of ${quote(claim.weight)}, but its vertices weigh ${verdict.weight}.`]);
  }
  if (!verdict.valid) raiseExitStatus(EXIT.negative);
  await print(`${flags.json ? JSON.stringify(verdict) : describeVerdict(verdict)}\n`);
}

function describeVerdict({ valid, weight, minimal, cycle, fixed }: Verdict): string {
  if (valid) {
    const verdict = minimal
      ? "Minimal: no removed vertex can be put back."
      : "Not minimal: a removed vertex can be put back.";
    return `Valid, with a total weight of ${figure(weight)}.\n${verdict}`;
  }
  return [
    ...(cycle ? [`Not valid: a cycle through a terminal is left: ${idList(cycle)}.`] : []),
    ...(fixed ? [`Not valid: it removes what is fixed: ${idList(fixed)}.`] : []),
  ].join("\n");
}
