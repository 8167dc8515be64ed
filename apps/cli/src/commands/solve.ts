import { InputError, type Problem, type Result } from "@sfvs/core";
import { solveAttended } from "../attended.js";
import { printBatch } from "../batch/run.js";
import { EXIT, raiseExitStatus } from "../exit.js";
import type { Flags } from "../flags.js";
import { openInput } from "../input.js";
import { describeReading } from "../report/reading.js";
import { describeResult, type Goal } from "../report/result.js";
import { RowFiles } from "../row-files.js";
import { print, warn, warnNotices } from "../system/streams.js";

/** `solve` and `multiway-cut`. */
export async function solveCommand(goal: Goal, path: string, flags: Flags): Promise<void> {
  const wantsRows = flags.kept !== undefined || flags.removed !== undefined;
  const files = wantsRows ? new RowFiles(path, flags) : undefined;
  const opened = await openInput(path, flags, { keepRows: wantsRows || !flags.json, unwrap: wantsRows || !flags.json });
  if ("batch" in opened) {
    if (files) throw new InputError("--kept and --removed need a file of one instance.", { file: opened.name });
    return printBatch(goal, opened.batch, flags);
  }
  const { reading, name } = opened;
  files?.check(reading);
  const result = await solveAttended(goal, reading.problem, flags, reading.rule);
  const kept = keptFlags(reading.problem, result);
  const infeasible = result.status === "infeasible";
  if (infeasible) raiseExitStatus(EXIT.negative);
  if (infeasible && files) warnNotices(["There is no solution, so no rows were written."]);
  const written = files && !infeasible ? await files.write(reading, kept) : [];
  const text = flags.json
    ? JSON.stringify(result)
    : [...describeReading(name, reading), "", ...describeResult(goal, result, reading, kept), ...written].join("\n");
  if (files?.usesStandardOutput) warn(text);
  else await print(`${text}\n`);
}

/** A result lists its ids as given and in input order, so one pass matches them. */
function keptFlags({ ids }: Problem, { removed }: Result): Uint8Array {
  const kept = new Uint8Array(ids.length).fill(1);
  for (let v = 0, at = 0; at < removed.length; v++) {
    if (ids[v] !== removed[at]) continue;
    kept[v] = 0;
    at++;
  }
  return kept;
}
