// A file of edges has no line for a vertex, yet it mostly shows which were removed.
import { type Id, InputError, type Problem } from "@sfvs/core";
import { IdIndex } from "@sfvs/core/toolkit";
import type { Names } from "./names.js";

type Graph = Extract<Problem, { edges: unknown }>;

const REMOVED_VERTEX = /^# removed vertex (.+)$/;

/** The vertices that the comments of a written edge list name. */
export function verticesInComments(lines: readonly string[], names: Names): Id[] {
  return lines.flatMap((line) => {
    const id = REMOVED_VERTEX.exec(line)?.[1];
    return id === undefined ? [] : names.vertex(unquoted(id));
  });
}

function unquoted(id: string): unknown {
  try {
    return JSON.parse(id);
  } catch {
    return id;
  }
}

/** For a list of the edges among the removed vertices, and the vertices that its comments name. */
export function verticesOfInduced(part: Graph, commented: readonly Id[], names: Names): Id[] {
  const ends = Array.from(part.ids, (id) => names.vertex(id));
  const all = IdIndex.of(commented);
  for (const id of ends) all.add(id);
  if (names.problem.kind === "directed" && all.ids.length > commented.length) throw untold(names);
  return Array.from(all.ids);
}

/**
 * For the rows of a table that went with a removed end, in O(n + m). A vertex that keeps an edge was not removed, so the
 * other end of each of its listed edges was. That must account for every row.
 */
export function verticesOfIncident(part: Graph, names: Names): Id[] {
  const { problem } = names;
  if (!("edges" in problem)) throw untold(names);
  const index = IdIndex.of(problem.ids);
  const vertexOf = Int32Array.from(part.ids as ArrayLike<Id>, (id) => index.find(names.vertex(id)));
  const ends = part.edges.map((v) => vertexOf[v]);
  const edgesLeft = new Int32Array(problem.ids.length);
  for (const v of problem.edges) edgesLeft[v]++;
  for (const v of ends) edgesLeft[v]--;
  const removed = new Set<number>();
  ends.forEach((v, at) => {
    const other = ends[at ^ 1];
    if (edgesLeft[v] === 0 && (edgesLeft[other] > 0 || other === v)) removed.add(v);
  });
  if (ends.some((v, at) => !removed.has(v) && !removed.has(ends[at ^ 1]))) throw untold(names);
  return Array.from(removed, (v) => problem.ids[v]);
}

export function untold({ problem }: Names): InputError {
  return new InputError("The file lists edges, which do not tell which vertices are removed.", {
    hint: "Give the result, or an id per line.",
    waysOut:
      problem.kind === "directed" ? [{ options: { remove: "edges" }, purpose: "if it is edges that are removed" }] : [],
  });
}
