import type { Instance, Vertex } from "../types/instance.js";
import type { Problem } from "../types/problem.js";

/** The instance object that `toProblem` turns back into `problem`. Fields at their default for all vertices are left out. */
export function toInstance(problem: Problem): Instance {
  const { ids } = problem;
  if (problem.kind === "graph") {
    const { edges } = problem;
    return {
      vertices: verticesOf(problem, () => ({})),
      edges: Array.from({ length: edges.length / 2 }, (_, e) => [ids[edges[2 * e]], ids[edges[2 * e + 1]]]),
      ...(problem.multigraph && { multigraph: true }),
    };
  }
  if (problem.kind === "permutation") {
    const { top, bottom } = problem;
    return { model: problem.kind, vertices: verticesOf(problem, (v) => ({ top: top[v], bottom: bottom[v] })) };
  }
  const { start, end, endpoints } = problem;
  const vertices = verticesOf(problem, (v) => ({ start: start[v], end: end[v] }));
  return problem.kind === "interval"
    ? { model: problem.kind, endpoints, vertices }
    : { model: problem.kind, period: problem.period, endpoints, vertices };
}

function verticesOf<Position>(problem: Problem, positionOf: (v: number) => Position): (Vertex & Position)[] {
  const { ids, weight, terminal, fixed } = problem;
  const groups = problem.kind === "graph" ? undefined : problem.groups;
  const weighted = weight.some((value) => value !== 1);
  const mixed = terminal.includes(0);
  return Array.from({ length: ids.length }, (_, v) => ({
    id: ids[v],
    ...positionOf(v),
    ...(groups && { group: groups.names[groups.of[v]] }),
    ...(weighted && { weight: weight[v] }),
    ...(mixed && { terminal: terminal[v] === 1 }),
    ...(fixed[v] === 1 && { fixed: true }),
  }));
}
