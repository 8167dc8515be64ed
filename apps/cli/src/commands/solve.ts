import { InputError } from "@sfvs/core";
import { type Goal, isNegative, ruleOf } from "../calls/solve.js";
import { choiceOf } from "../choice.js";
import { EXIT, raiseExitStatus } from "../exit.js";
import type { Flags } from "../flags/types.js";
import { openInput } from "../input.js";
import { describeReading } from "../report/reading.js";
import { describeResult, overweight } from "../report/result.js";
import { solveWithProgress } from "../solve-with-progress.js";
import { printLines, standardOutput, warn, warnNotices } from "../system/streams.js";

/** `solve` and `multiway-cut`. */
export async function solveCommand(goal: Goal, path: string, flags: Flags): Promise<void> {
  const wantsRows = flags.kept !== undefined || flags.removed !== undefined;
  const files = wantsRows ? new (await import("../row-files.js")).RowFiles(path, flags) : undefined;
  const prefer =
    flags.prefer === undefined ? undefined : await (await import("../earlier-result.js")).readEarlier(flags.prefer);
  const summarizes = !flags.json && !flags.quiet;
  const opened = await openInput(path, flags, {
    keepRows: wantsRows,
    quoteRows: summarizes,
    unwrap: wantsRows || !flags.json,
  });
  if ("batch" in opened) {
    if (files) throw new InputError("--kept and --removed need a file of one instance.", { file: opened.name });
    return (await import("../batch/run.js")).printBatch({ goal, prefer, ...ruleOf(flags) }, opened.batch, flags);
  }
  const { reading, name } = opened;
  files?.check(reading);
  const result = await solveWithProgress({ goal, prefer, ...ruleOf(flags, reading.rule) }, reading.problem, flags);
  const choice = choiceOf(reading.problem, result);
  const infeasible = result.status === "infeasible";
  if (isNegative(result, flags)) raiseExitStatus(EXIT.negative);
  if (infeasible && files) warnNotices(["There is no solution, so no rows were written."]);
  const written = files && !infeasible ? await files.write(reading, result, choice) : [];

  const sharesOutput = files?.usesStandardOutput === true;
  const show = async (lines: string[]): Promise<void> => (sharesOutput ? warn(lines.join("\n")) : printLines(lines));
  if (flags.json) await show([JSON.stringify(result)]);
  else if (summarizes && (!sharesOutput || infeasible || standardOutput.isTerminal)) {
    await show([
      ...describeReading(name, reading, flags),
      "",
      ...describeResult({ goal, result, reading, choice, flags }),
      ...written,
    ]);
  }
  const excess = overweight(result, flags.maxWeight);
  if (excess && !flags.quiet) warn(`sfvs: ${excess}`);
}
