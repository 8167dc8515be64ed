// From the ids that a caller lists to the items of a question.
import { type DirectedProblem, type Id, InputError, type RuleOptions } from "@sfvs/core";
import { type Buckets, bucketsOf, gather, IdIndex, quote } from "@sfvs/core/toolkit";
import type { Question } from "./question.js";

/** The ids to remove, or pairs of them for directed edges, or a result that holds them. */
export type Removal =
  | readonly Id[]
  | readonly (readonly Id[])[]
  | ({ readonly removed: readonly Id[]; readonly removedEdges?: readonly (readonly Id[])[] } & Pick<
      RuleOptions,
      "capacity" | "gap"
    >);

/**
 * What a removal lists, and the question that it says it answers.
 * @throws InputError if it is neither a list nor a result.
 */
export function listedIn(removal: Removal): { names: readonly unknown[]; asked: RuleOptions } {
  if (Array.isArray(removal)) return { names: removal, asked: Array.isArray(removal[0]) ? { remove: "edges" } : {} };
  const { removed, removedEdges, capacity, gap } = (removal ?? {}) as Exclude<Removal, readonly unknown[]>;
  if (Array.isArray(removedEdges)) return { names: removedEdges, asked: { remove: "edges" } };
  if (Array.isArray(removed)) return { names: removed, asked: { capacity, gap } };
  throw new InputError(`A solution is a list of ids, or a result with a list "removed", not ${quote(removal)}.`);
}

export function unknownItem({ removesEdges }: Question, name: unknown): InputError {
  const isPair = Array.isArray(name) && name.length === 2;
  if (removesEdges && isPair) return new InputError(`No edge runs from ${quote(name[0])} to ${quote(name[1])}.`);
  if (removesEdges) return new InputError(`An edge is a list of two ids, not ${quote(name)}.`);
  const waysOut = isPair ? [{ options: { remove: "edges" }, purpose: "if the solution lists edges" }] : [];
  return new InputError(`No vertex has the id ${quote(name)}.`, { waysOut });
}

function indexOfId(id: unknown, index: IdIndex): number {
  return typeof id === "string" || typeof id === "number" ? index.find(id) : -1;
}

/** From an id, or where edges are removed a pair of them, to its item or -1. */
export function itemFinder({ problem, removesEdges }: Question): (name: unknown) => number {
  const index = IdIndex.of(problem.ids);
  if (!removesEdges) return (name) => indexOfId(name, index);
  const { edges } = problem as DirectedProblem;
  const n = problem.ids.length;
  const byTail = bucketsByEnds(edges, n);
  return (name) => {
    if (!Array.isArray(name) || name.length !== 2) return -1;
    const [tail, head] = name.map((id) => indexOfId(id, index));
    if (tail < 0) return -1;
    let low = byTail.offsets[tail];
    for (let high = byTail.offsets[tail + 1]; low < high; ) {
      const middle = (low + high) >> 1;
      const found = edges[2 * byTail.items[middle] + 1];
      if (found === head) return n + byTail.items[middle];
      if (found < head) low = middle + 1;
      else high = middle;
    }
    return -1;
  };
}

/** The edges out of each vertex, by rising head. */
function bucketsByEnds(edges: Int32Array, n: number): Buckets {
  const byHead = bucketsOf(
    edges.filter((_, i) => i % 2 === 1),
    n,
  ).items;
  const { offsets, items } = bucketsOf(
    byHead.map((e) => edges[2 * e]),
    n,
  );
  return { offsets, items: gather(byHead, items) };
}
