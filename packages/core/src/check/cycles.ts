// The solution check. It works from the definitions alone, and shares no logic with any solver.
import { InternalError } from "../errors/errors.js";
import { intervalTriangle } from "./interval-triangle.js";
import { permutationCycle } from "./permutation-cycle.js";
import type { Structure } from "./structure.js";
import { SubsetForest } from "./subset-forest.js";

/**
 * A cycle through a terminal among the vertices that `kept` flags, in its order, or `undefined` if there is none.
 * O(n + m) for listed edges, O(n) for intervals and lines, and O(n log n) for arcs, however many edges they have.
 */
export function findTerminalCycle(structure: Structure, kept: Uint8Array): number[] | undefined {
  if (structure.kind === "interval") return intervalTriangle(structure, kept);
  if (structure.kind === "permutation") return permutationCycle(structure, kept);
  const forest = new SubsetForest(structure, kept, kept);
  const refused = addTerminals(forest, structure, kept);
  return refused === undefined ? undefined : forest.cycleClosedBy(refused);
}

/** @returns The first kept terminal that does not fit. */
function addTerminals(forest: SubsetForest, { terminal }: Structure, kept: Uint8Array): number | undefined {
  for (let v = 0; v < kept.length; v++) if (kept[v] && terminal[v] && !forest.add(v)) return v;
  return undefined;
}

function forestOf(structure: Structure, kept: Uint8Array, candidates: ArrayLike<number>): SubsetForest {
  const members = kept.slice();
  for (let i = 0; i < candidates.length; i++) members[candidates[i]] = 1;
  const forest = new SubsetForest(structure, kept, members);
  if (addTerminals(forest, structure, kept) === undefined) return forest;
  throw new InternalError("The kept vertices already hold a cycle through a terminal.");
}

/**
 * Why the removed vertex `v` is needed: a cycle through a terminal that putting it back would close, from `v` onward.
 * `kept` must hold no such cycle itself. Costs one check.
 */
export function cycleThrough(structure: Structure, kept: Uint8Array, v: number): number[] | undefined {
  return kept[v] ? undefined : forestOf(structure, kept, [v]).cycleClosedBy(v);
}

/**
 * Flags in `kept` each of `candidates`, in order, that closes no cycle through a terminal. `kept` must hold no such
 * cycle at the start. Costs one check, and for each candidate a scan of its kept neighbours up to the first clash.
 */
export function putBack(structure: Structure, kept: Uint8Array, candidates: ArrayLike<number>): void {
  if (candidates.length === 0) return;
  const forest = forestOf(structure, kept, candidates);
  for (let i = 0; i < candidates.length; i++) {
    const v = candidates[i];
    if (!kept[v] && forest.add(v)) kept[v] = 1;
  }
}
