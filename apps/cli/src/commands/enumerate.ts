import { findTerminalCycle } from "@sfvs/core";
import { printBatch } from "../batch/run.js";
import { callEnumerate } from "../calls/survey.js";
import { EXIT, raiseExitStatus } from "../exit.js";
import type { Flags } from "../flags/types.js";
import { openInput } from "../input.js";
import { idList } from "../report/text.js";
import { print, warnNotices } from "../system/streams.js";

/** Solutions that come faster than this are written together. */
const GATHER_MS = 1;

export async function enumerateCommand(path: string, flags: Flags): Promise<void> {
  const opened = await openInput(path, flags, { unwrap: true });
  if ("batch" in opened) return printBatch({ goal: "enumerate" }, opened.batch, flags);
  const { problem } = opened.reading;
  warnNotices(problem.notices);
  // A directed graph is refused by the first call for a solution.
  const stuck = problem.kind !== "directed" && findTerminalCycle(problem, problem.fixed);
  if (stuck) {
    warnNotices([
      `Fixed vertices alone close a cycle through a terminal: ${idList(stuck.map((v) => problem.ids[v]))}.`,
    ]);
    raiseExitStatus(EXIT.negative);
  }
  const solutions = callEnumerate(problem, flags);
  if (flags.count) {
    let count = 0;
    while (!solutions.next().done) count++;
    return print(`${count}\n`);
  }
  let text = "";
  let printedAt = -Infinity;
  for (const solution of solutions) {
    text += `${JSON.stringify(solution)}\n`;
    if (performance.now() - printedAt < GATHER_MS) continue;
    await print(text);
    text = "";
    printedAt = performance.now();
  }
  await print(text);
}
