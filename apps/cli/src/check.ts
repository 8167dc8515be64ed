// Checks the solution in a file, for `verify` and for `draw --solution`.
import { InputError, type RuleOptions, type Verdict } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { formatOfName, type Reading, type ReadOptions, type Removal, readRemoval } from "@sfvs/io";
import { verify } from "@sfvs/solve";
import { ruleOf } from "./calls/solve.js";
import { EXIT, raiseExitStatus } from "./exit.js";
import type { Flags } from "./flags/types.js";
import { clashIn, readPlan } from "./plan.js";
import type { InputFile } from "./system/input-file.js";
import { warnNotices } from "./system/streams.js";
import { isTableFormat } from "./target.js";

export interface Checked {
  readonly claim: Removal;
  /** That of the flags, and else that of the result. */
  readonly rule: RuleOptions;
  /** `clash` is two rows that the solution puts in one place, though they meet. */
  readonly verdict: Verdict & { readonly clash?: Verdict["cycle"] };
}

/** Sets the exit status if the solution is not valid. */
export async function checkSolution(
  source: InputFile,
  reading: Reading & { options: ReadOptions },
  flags: Flags,
): Promise<Checked> {
  const { problem, options } = reading;
  const bytes = await source.whole();
  const ofFile = { ...options, name: source.name };
  const claim: Removal = await (flags.lanes === undefined || isJson(bytes, source.name)
    ? readRemoval(bytes, problem, {
        ...ofFile,
        format: isTableFormat(reading.format) ? reading.format : options.format,
      })
    : readPlan(bytes, flags.lanes, problem, ofFile));
  const { capacity = claim.capacity, gap = claim.gap, remove } = ruleOf(flags, reading.rule);
  const rule = { capacity, gap, remove: remove ?? (claim.removedEdges && "edges") };
  try {
    const verdict = verify(problem, claim, rule);
    if ((claim.weight ?? verdict.weight) !== verdict.weight) {
      warnNotices([
        `The result states a weight of ${quote(claim.weight)}, but its ${rule.remove ?? "vertices"} weigh ${verdict.weight}.`,
      ]);
    }
    if (flags.lanes !== undefined && !claim.lanes) throw new InputError("The result has no lanes to check.");
    const clash = claim.lanes && clashIn(problem, claim.removed, claim.lanes, gap);
    if (clash || !verdict.valid) raiseExitStatus(EXIT.negative);
    return { claim, rule, verdict: clash ? { ...verdict, valid: false, minimal: false, clash } : verdict };
  } catch (error) {
    throw error instanceof InputError ? error.at({ file: source.name }) : error;
  }
}

function isJson(bytes: Uint8Array, name: string): boolean {
  return bytes[0] === "{".charCodeAt(0) || formatOfName(name) === "json";
}
