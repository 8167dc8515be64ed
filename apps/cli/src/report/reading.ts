import type { Reading } from "@sfvs/io";
import type { InputFlags } from "../flags/types.js";
import { nounsOf } from "./nouns.js";
import { counted, printable, table } from "./text.js";

function countOf(flags: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < flags.length; at++) count += flags[at];
  return count;
}

/** What was read, and how. */
export function describeReading(name: string, reading: Reading, flags: InputFlags): string[] {
  const { problem, format, how } = reading;
  const { vertex, edge } = nounsOf(reading, flags);
  const n = problem.ids.length;
  const terminals = countOf(problem.terminal);
  const fixed = countOf(problem.kind === "directed" && flags.remove === "edges" ? problem.edgeFixed : problem.fixed);
  const groups = "edges" in problem ? 0 : (problem.groups?.names.length ?? 0);
  // To a programmer, that every module is a terminal goes without saying.
  const everyTerminal = reading.subject === "imports" ? [] : ["all terminals"];
  const parts = [
    (problem.kind === "directed" ? "a directed graph of " : "") +
      counted(n, ...vertex) +
      (problem.kind === "circular-permutation" ? " round a ring" : "") +
      (groups > 1 ? ` in ${counted(groups, "group")}` : ""),
    ...("edges" in problem ? [counted(problem.edges.length / 2, ...edge)] : []),
    ...(terminals === n && n > 1 ? everyTerminal : [counted(terminals, "terminal")]),
    ...(fixed > 0 ? [counted(fixed, "fixed", "fixed")] : []),
  ];
  const unsaid = "endpoints" in problem && !how.some(([label]) => label === "endpoints");
  const rows = unsaid ? [...how, ["endpoints", problem.endpoints]] : how;
  return [`Read ${printable(name)} (${format}): ${parts.join(", ")}`, ...table(rows)];
}
