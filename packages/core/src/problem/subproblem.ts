import { gather, gatherVertices, positionsOf } from "../structures/columns.js";
import type { Problem } from "../types/problem.js";

/** The problem on the vertices that `flags` marks with 1, in their order and with their ids. O(n + m). */
export function subproblem(problem: Problem, flags: Uint8Array): Problem {
  const vertices = positionsOf(flags, 1);
  const data = { ids: Array.from(vertices, (v) => problem.ids[v]), ...gatherVertices(problem, vertices) };
  if (problem.kind === "graph") {
    const position = new Int32Array(flags.length);
    for (let at = 0; at < vertices.length; at++) position[vertices[at]] = at;
    const inside = problem.edges.filter((v, i) => flags[v] && flags[problem.edges[i ^ 1]]);
    return { ...problem, ...data, edges: gather(position, inside) };
  }
  const groups = problem.groups && { groups: { ...problem.groups, of: gather(problem.groups.of, vertices) } };
  return problem.kind === "permutation"
    ? { ...problem, ...data, ...groups, top: gather(problem.top, vertices), bottom: gather(problem.bottom, vertices) }
    : { ...problem, ...data, ...groups, start: gather(problem.start, vertices), end: gather(problem.end, vertices) };
}
