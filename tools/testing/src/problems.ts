import type { ModelProblem, Problem } from "@sfvs/core";
import { directedProblem } from "@sfvs/core/toolkit";
import type { Case } from "./brute-force.js";
import { arcEdges, intervalEdges, permutationEdges, ringEdges } from "./model-edges.js";
import { type Random, randomVertices } from "./random.js";

export const KINDS = ["graph", "interval", "circular-arc", "permutation", "circular-permutation"] as const;

/** The undirected kinds are {@link KINDS}. A problem on the ids 0..n-1, rich in ties, points, whole circles, groups, loops and parallel edges. */
export function randomProblem(random: Random, kind: Problem["kind"], n: number): Problem {
  const common = { ids: Array.from({ length: n }, (_, v) => v), ...randomVertices(random, n), notices: [] };
  if (kind === "graph" || kind === "directed") {
    const length = 2 * random.between(0, random.pick([1, 2, 3]) * n);
    const edges = Int32Array.from({ length }, () => random.between(0, n - 1));
    if (kind === "graph") return { kind, ...common, edges, multigraph: true };
    const { weight, fixed } = randomVertices(random, length / 2);
    return { ...directedProblem({ ...common, edges, edgeWeight: weight, edgeFixed: fixed }), notices: [] };
  }
  const span = random.pick([4, n + 1, 4 * n + 1]);
  const column = (most: number): Float64Array => Float64Array.from({ length: n }, () => random.between(0, most));
  const groups = random.next() < 0.3 ? { groups: { of: Int32Array.from(column(1)), names: ["a", "b"] } } : {};
  if (kind === "permutation") return { kind, ...common, ...groups, top: column(span), bottom: column(span) };
  const start = column(span);
  if (kind === "circular-permutation") {
    const bottom = column(Math.ceil(span * random.pick([0.3, 0.6, 1, 1, 2]))).map((slant, v) => start[v] + slant - 1);
    return { kind, ...common, ...groups, top: start, bottom, period: span };
  }
  const end = column(Math.ceil(span / random.pick([1, 2, 5]))).map((length, v) => start[v] + length);
  const spans = { ...common, ...groups, start, end, endpoints: random.pick(["closed", "half-open"] as const) };
  return kind === "interval" ? { kind, ...spans } : { kind, ...spans, period: span };
}

function modelEdges(problem: ModelProblem): number[] {
  if ("top" in problem) return "period" in problem ? ringEdges(problem) : permutationEdges(problem);
  return "period" in problem ? arcEdges(problem) : intervalEdges(problem);
}

/** The problem with its edges written out from the definition of its model. */
export function caseOf(problem: Problem): Case {
  if ("edges" in problem) return problem;
  const all = modelEdges(problem);
  const group = problem.groups?.of;
  return { ...problem, edges: all.filter((v, i) => group?.[v] === group?.[all[i ^ 1]]) };
}

/** Whether `cycle` is a cycle of the multigraph, and holds a terminal. */
export function isTerminalCycle({ edges, terminal }: Case, cycle: readonly number[]): boolean {
  const count = (u: number, v: number): number =>
    Array.from(edges).filter((_, i) => edges[i] === u && edges[i ^ 1] === v).length;
  return (
    new Set(cycle).size === cycle.length &&
    cycle.some((v) => terminal[v]) &&
    cycle.every((v, i) => count(v, cycle[(i + 1) % cycle.length]) >= (cycle.length === 2 ? 2 : 1))
  );
}

/** Arcs whose weights are too fine for the capacity solver's own search, so that it loads HiGHS. */
export const FOR_HIGHS = {
  instance: {
    model: "circular-arc",
    period: 101,
    vertices: Array.from({ length: 40 }, (_, v) => {
      const start = (v * 41) % 101;
      return { start, end: (start + 10 + ((v * 13) % 61)) % 101, weight: (v % 2) * 1e8 + v + 1, terminal: true };
    }),
  },
  capacity: 8,
  optimum: 200_000_379,
} as const;
