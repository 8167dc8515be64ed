import type { Reading } from "@sfvs/io";
import { type Checked, checkSolution } from "../check.js";
import type { Flags } from "../flags/types.js";
import { readOne } from "../input.js";
import { nounsOf } from "../report/nouns.js";
import { isAboutOverlap } from "../report/rule.js";
import { cycleText, edgeList, figure, idList } from "../report/text.js";
import { InputFile } from "../system/input-file.js";
import { printLines, warnNotices } from "../system/streams.js";

export async function verifyCommand(path: string, solutionPath: string, flags: Flags): Promise<void> {
  const source = new InputFile(solutionPath);
  const reading = await readOne(path, flags);
  warnNotices(reading.problem.notices);
  const checked = await checkSolution(source, reading, flags);
  if (flags.json) await printLines([JSON.stringify(checked.verdict)]);
  else if (!flags.quiet) await printLines(describeVerdict(checked, reading, flags));
}

function describeVerdict({ verdict, claim, rule }: Checked, reading: Reading, flags: Flags): string[] {
  const { valid, weight, minimal, cycle, fixed, fixedEdges, clash } = verdict;
  const { problem } = reading;
  const nouns = nounsOf(reading, flags);
  const [one, many] = rule.remove === "edges" ? nouns.edge : nouns.vertex;
  if (valid) {
    return [
      `Valid, with a total weight of ${figure(weight)}.`,
      ...(claim.lanes ? [`No two ${many} in one place meet.`] : []),
      minimal ? `Minimal: no removed ${one} can be put back.` : `Not minimal: a removed ${one} can be put back.`,
    ];
  }
  const faults = [
    cycle &&
      (isAboutOverlap(problem, rule.capacity)
        ? `these ${many} overlap, and are one too many: ${idList(cycle)}`
        : `a cycle through a terminal is left: ${problem.kind === "directed" ? cycleText(cycle) : idList(cycle)}`),
    fixed && `it removes what is fixed: ${idList(fixed)}`,
    fixedEdges && `it removes what is fixed: ${edgeList(fixedEdges)}`,
    clash && `these ${many} meet, and have the same place: ${idList(clash)}`,
  ];
  return faults.flatMap((fault) => (fault ? [`Not valid: ${fault}.`] : []));
}
