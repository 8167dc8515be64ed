import { isModelProblem, positionColumns } from "../models.js";
import type { DirectedEdge, Id, Instance, Vertex } from "../types/instance.js";
import type { DirectedProblem, Problem } from "../types/problem.js";

/** The instance object that `toProblem` turns back into `problem`. Fields at their default for all vertices are left out. */
export function toInstance(problem: Problem): Instance {
  if (isModelProblem(problem)) {
    const [[firstName, first], [secondName, second]] = Object.entries(positionColumns(problem));
    const instance: object = {
      model: problem.kind,
      ...("period" in problem && { period: problem.period }),
      ...("endpoints" in problem && { endpoints: problem.endpoints }),
      vertices: verticesOf(problem, (v) => ({ [firstName]: first[v], [secondName]: second[v] })),
    };
    return instance as Instance;
  }
  const { ids, edges: ends } = problem;
  const vertices = verticesOf(problem, () => ({}));
  const edges = Array.from({ length: ends.length / 2 }, (_, e) => [ids[ends[2 * e]], ids[ends[2 * e + 1]]]);
  if (problem.kind === "directed") return { directed: true, vertices, edges: withEdgeData(problem, edges) };
  return { vertices, edges, ...(problem.multigraph && { multigraph: true }) };
}

function withEdgeData({ edgeWeight, edgeFixed }: DirectedProblem, edges: Id[][]): Id[][] | DirectedEdge[] {
  const weighted = edgeWeight.some((value) => value !== 1);
  if (!weighted && !edgeFixed.includes(1)) return edges;
  return edges.map(([source, target], e) => ({
    source,
    target,
    ...(weighted && { weight: edgeWeight[e] }),
    ...(edgeFixed[e] === 1 && { fixed: true }),
  }));
}

function verticesOf(problem: Problem, positionOf: (v: number) => object): Vertex[] {
  const { ids, weight, terminal, fixed } = problem;
  const groups = isModelProblem(problem) ? problem.groups : undefined;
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
