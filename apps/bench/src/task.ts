import { edgesOf, type Problem } from "@sfvs/core";
import { DisjointSets, positionsOf } from "@sfvs/core/toolkit";
import { generateProblem } from "@sfvs/generate";
import { verify } from "@sfvs/solve";
import { code } from "./table.js";

/** A question for the contenders. Its items are the vertices, or with `remove` the edges. */
export interface Task {
  /** Without `problem`, the spec that generates it. */
  readonly name: string;
  readonly problem?: Problem;
  readonly capacity?: number;
  readonly remove?: "edges";
  /** A multiway cut. A terminal may go unless it is fixed. */
  readonly cut?: boolean;
  /** What the optimum is known to lie between. */
  readonly known?: { readonly lowerBound: number; readonly weight?: number };
}

/** A contender that gave up has no weight, and the bound that it had reached. */
export interface Answer {
  readonly weight?: number;
  readonly lowerBound: number;
  /** The numbers of the removed items, where they are to be checked. */
  readonly removed?: readonly number[];
  readonly seconds: number;
  readonly refused?: boolean;
}

export const problemOf = (task: Task): Problem => task.problem ?? generateProblem(task.name);

export function labelOf({ name, capacity, remove, cut }: Task): string {
  return `${code(name)}${capacity ? `, K=${capacity}` : ""}${remove ? ", edges" : ""}${cut ? ", cut" : ""}`;
}

export function itemsOf(problem: Problem, { remove }: Task): { weight: Float64Array; fixed: Uint8Array } {
  return remove && problem.kind === "directed" ? { weight: problem.edgeWeight, fixed: problem.edgeFixed } : problem;
}

export const isProved = ({ weight, lowerBound }: Answer): boolean => weight === lowerBound;

function separates(problem: Problem, removed: ReadonlySet<number>): boolean {
  const parts = new DisjointSets(problem.ids.length);
  const edges = edgesOf(problem);
  for (let end = 0; end < edges.length; end += 2) {
    if (!removed.has(edges[end]) && !removed.has(edges[end + 1])) parts.union(edges[end], edges[end + 1]);
  }
  const terminals = positionsOf(problem.terminal, 1);
  return new Set(terminals.map((v) => parts.find(v))).size === terminals.length;
}

function isValid(task: Task, problem: Problem, removed: readonly number[]): boolean {
  if (task.cut) return separates(problem, new Set(removed)) && !removed.some((v) => problem.fixed[v]);
  const { ids } = problem;
  const edges = task.remove && edgesOf(problem);
  if (!edges) {
    const vertices = removed.map((v) => ids[v]);
    return verify(problem, vertices, { capacity: task.capacity }).valid;
  }
  const pairs = removed.map((e) => [ids[edges[2 * e]], ids[edges[2 * e + 1]]] as const);
  return verify(problem, pairs, { remove: "edges" }).valid;
}

/** What is wrong with some answers to a task: a set that is invalid or misweighed, or a bound above another's set. */
export function faultOf(task: Task, answers: readonly Answer[]): string | undefined {
  for (const { removed, weight } of answers) {
    if (!removed) continue;
    const problem = problemOf(task);
    const weights = itemsOf(problem, task).weight;
    const total = removed.reduce((sum, item) => sum + weights[item], 0);
    if (total !== weight) return `a set weighs ${total}, not ${weight}`;
    if (!isValid(task, problem, removed)) return `a set of ${weight} is no solution`;
  }
  const claims = task.known ? [...answers, task.known] : answers;
  const bound = Math.max(...claims.map(({ lowerBound }) => lowerBound));
  const lightest = Math.min(...claims.map(({ weight }) => weight ?? Infinity));
  return bound > lightest ? `a bound of ${bound} passes a set of ${lightest}` : undefined;
}
