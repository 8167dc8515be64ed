import { isModelProblem, positionColumns } from "../models.js";
import { gather, gatherVertices, positionsOf } from "../structures/columns.js";
import type { Problem } from "../types/problem.js";

/** The problem on the vertices that `flags` marks with 1, in their order and with their ids. O(n + m). */
export function subproblem(problem: Problem, flags: Uint8Array): Problem {
  const vertices = positionsOf(flags, 1);
  const data = { ids: Array.from(vertices, (v) => problem.ids[v]), ...gatherVertices(problem, vertices) };
  if (isModelProblem(problem)) {
    const groups = problem.groups && { groups: { ...problem.groups, of: gather(problem.groups.of, vertices) } };
    return { ...problem, ...data, ...groups, ...positionColumns(problem, (column) => gather(column, vertices)) };
  }
  const position = new Int32Array(flags.length);
  for (let at = 0; at < vertices.length; at++) position[vertices[at]] = at;
  const isInside = (end: number): number => flags[problem.edges[end]] & flags[problem.edges[end ^ 1]];
  const edges = gather(
    position,
    problem.edges.filter((_, end) => isInside(end)),
  );
  if (problem.kind === "graph") return { ...problem, ...data, edges };
  const edgeWeight = problem.edgeWeight.filter((_, e) => isInside(2 * e));
  return { ...problem, ...data, edges, edgeWeight, edgeFixed: problem.edgeFixed.filter((_, e) => isInside(2 * e)) };
}
