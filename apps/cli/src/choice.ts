// A result in the numbers of its problem. It lists ids as given and in input order, so one pass matches them.
import type { Id, Problem, Result } from "@sfvs/core";

export interface Choice {
  readonly of: "vertices" | "edges";
  /** A flag for each vertex, or for each edge. */
  readonly kept: Uint8Array;
}

export function choiceOf(problem: Problem, { removed, removedEdges }: Result): Choice {
  const { ids } = problem;
  if (removedEdges === undefined || problem.kind !== "directed") {
    return { of: "vertices", kept: unmatched(ids.length, removed, (v, id) => ids[v] === id) };
  }
  const { edges } = problem;
  const isEdge = (e: number, [from, to]: Id[]): boolean => ids[edges[2 * e]] === from && ids[edges[2 * e + 1]] === to;
  return { of: "edges", kept: unmatched(edges.length / 2, removedEdges, isEdge) };
}

function unmatched<T>(count: number, items: readonly T[], isAt: (at: number, item: T) => boolean): Uint8Array {
  const flags = new Uint8Array(count).fill(1);
  for (let at = 0, matched = 0; at < count && matched < items.length; at++) {
    if (!isAt(at, items[matched])) continue;
    flags[at] = 0;
    matched++;
  }
  return flags;
}

/** Looks up `items`, of which there is one for each position that has the flag `value`, by position. */
export function byPosition<T>(flags: Uint8Array, value: 0 | 1, items: readonly T[]): (at: number) => T | undefined {
  let count = 0;
  const ranks = Int32Array.from(flags, (flag) => (flag === value ? count++ : -1));
  return (at) => items[ranks[at]];
}
