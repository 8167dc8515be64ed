// The solution check of any problem.
import { InternalError } from "../errors/errors.js";
import { modelOf } from "../models.js";
import { directedRule } from "./directed/rule.js";
import { keepWhatFits, type Rule } from "./rule.js";
import type { Structure } from "./structure.js";
import { listedAdjacency } from "./undirected/adjacency.js";
import { forestRule } from "./undirected/subset-forest.js";

/** The rule that no cycle passes through a terminal. */
export function cycleRule(structure: Structure): Rule {
  if (structure.kind === "directed") return directedRule(structure);
  const { terminal } = structure;
  if (structure.kind === "graph") return forestRule(terminal, (members) => listedAdjacency(structure.edges, members));
  const model = modelOf(structure.kind);
  const rule = forestRule(terminal, (members) => model.adjacency(structure, members));
  return { ...rule, ...model.quickerRule?.(structure) };
}

/**
 * A cycle through a terminal among the vertices that `kept` flags, in its order, or `undefined` if there is none.
 * O(n + m) for listed edges, O(n) for intervals and lines, and O(n log n) on a circle, however many edges they have.
 */
export function findTerminalCycle(structure: Structure, kept: Uint8Array): number[] | undefined {
  return cycleRule(structure).violation(kept);
}

function obeyedRule(structure: Structure, kept: Uint8Array): Rule {
  const rule = cycleRule(structure);
  if (rule.violation(kept)) throw new InternalError("The kept vertices already hold a cycle through a terminal.");
  return rule;
}

/**
 * Why the removed vertex `v` is needed: a cycle through a terminal that putting it back would close, from `v` onward.
 * `kept` must hold no such cycle itself. Costs about one check.
 */
export function cycleThrough(structure: Structure, kept: Uint8Array, v: number): number[] | undefined {
  return kept[v] ? undefined : obeyedRule(structure, kept).keptSet(kept, [v]).violationWith(v);
}

/**
 * Flags in `kept` each of `candidates`, in order, that closes no cycle through a terminal. `kept` must hold no such
 * cycle at the start. Costs about one check, and for each candidate a scan of its kept neighbours up to the first
 * clash; in a directed graph, a search.
 */
export function putBack(structure: Structure, kept: Uint8Array, candidates: ArrayLike<number>): void {
  if (candidates.length > 0) keepWhatFits(obeyedRule(structure, kept), kept, candidates);
}
