import type { Problem } from "@sfvs/core";
import type { Reading } from "@sfvs/io";
import { counted, printable, table } from "./text.js";

const NOUNS = {
  graph: ["vertex", "vertices"],
  directed: ["vertex", "vertices"],
  "circular-permutation": ["line", "lines"],
  interval: ["interval", "intervals"],
  "circular-arc": ["arc", "arcs"],
  permutation: ["ranked item", "ranked items"],
} as const;

/** A number of the problem's vertices, in its own words. */
export function vertexCount(count: number, { kind }: Problem): string {
  return counted(count, NOUNS[kind][0], NOUNS[kind][1]);
}

/** What was read, and how. */
export function describeReading(name: string, { problem, format, how }: Reading): string[] {
  const n = problem.ids.length;
  const terminals = problem.terminal.reduce((total, flag) => total + flag, 0);
  const fixed = problem.fixed.reduce((total, flag) => total + flag, 0);
  const groups = "edges" in problem ? 0 : (problem.groups?.names.length ?? 0);
  const parts = [
    vertexCount(n, problem) + (groups > 1 ? ` in ${counted(groups, "group")}` : ""),
    ...("edges" in problem ? [counted(problem.edges.length / 2, "edge")] : []),
    terminals === n && n > 1 ? "all terminals" : counted(terminals, "terminal"),
    ...(fixed > 0 ? [counted(fixed, "fixed", "fixed")] : []),
  ];
  const unsaid = "endpoints" in problem && !how.some(([label]) => label === "endpoints");
  const rows = unsaid ? [...how, ["endpoints", problem.endpoints]] : how;
  return [`Read ${printable(name)} (${format}): ${parts.join(", ")}`, ...table(rows)];
}
