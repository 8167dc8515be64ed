// What holds once a solution is removed, in the words that suit the input.
import type { Capacity, Problem } from "@sfvs/core";
import type { Reading } from "@sfvs/io";
import type { Flags } from "../flags/types.js";
import { nounsOf } from "./nouns.js";
import { figure } from "./text.js";

const DEFAULT_CAPACITY = 2;

/** Whether the rule is about how many rows lie over a point, and not about cycles. */
export function isAboutOverlap({ kind }: Problem, capacity: Capacity | undefined): boolean {
  return kind === "interval" || (kind === "circular-arc" && capacity !== undefined);
}

/** A clause, to follow "Then". */
export function ruleInWords(reading: Reading, capacity: Capacity | undefined, flags: Flags): string {
  const { problem, subject } = reading;
  const everyTerminal = !problem.terminal.includes(0);
  const [, many] = nounsOf(reading, flags).vertex;
  if (isAboutOverlap(problem, capacity)) {
    const grouped = "groups" in problem && (problem.groups?.names.length ?? 0) > 1;
    const clause = overlapClause(capacity ?? DEFAULT_CAPACITY, grouped ? `${many} of a group` : many, everyTerminal);
    return flags.gap === undefined ? clause : `${clause}, counting a gap of ${flags.gap} after each`;
  }
  const cycle = subject === "imports" ? "import cycle" : problem.kind === "directed" ? "directed cycle" : "cycle";
  if (problem.kind === "circular-permutation") return "no cycle of crossings passes through a terminal";
  return everyTerminal && problem.kind === "directed" ? `no ${cycle} is left` : `no ${cycle} passes through a terminal`;
}

function overlapClause(capacity: Capacity, rows: string, everyTerminal: boolean): string {
  if (capacity === 1) return `no two ${rows} overlap${everyTerminal ? "" : " if one is a terminal"}`;
  const where = everyTerminal ? "at any point" : "at any point of a terminal";
  if (typeof capacity === "number") return `at most ${figure(capacity)} ${rows} overlap ${where}`;
  return `no more ${rows} overlap ${where} than its capacity`;
}

/** The flag that asks another question of the same input, for one who may not know of it. */
export function otherRule({ problem, subject }: Reading, flags: Flags): string | undefined {
  if (problem.kind === "interval" && flags.capacity === undefined) return "--capacity K allows another number.";
  if (problem.kind !== "directed" || flags.remove !== undefined) return undefined;
  return `--remove edges finds the ${subject === "imports" ? "imports" : "edges"} to cut instead.`;
}
