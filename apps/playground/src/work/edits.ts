import {
  type DirectedEdge,
  type Id,
  InputError,
  type Instance,
  type Problem,
  subproblem,
  toInstance,
  toProblem,
} from "@sfvs/core";
import { IdIndex, quote } from "@sfvs/core/toolkit";
import type { Fields } from "../models/model.js";
import { sameId } from "./work.js";

export type Edge = readonly [Id, Id];

interface Draft {
  vertices: (Fields & { readonly id: Id })[];
  edges: DirectedEdge[];
}

/** An edit rebuilds the instance, which must not hold up the page. */
export const MOST_EDITABLE = { vertices: 50_000, edges: 200_000 };

const NO_EDGES = new Int32Array();

/** The ends of the edges that are listed. A geometric model has none. */
export const listedEdges = (problem: Problem): Int32Array => ("edges" in problem ? problem.edges : NO_EDGES);

export function edgeAt(problem: Problem, e: number): Edge {
  const ends = listedEdges(problem);
  return [problem.ids[ends[2 * e]], problem.ids[ends[2 * e + 1]]];
}

/** The number of the first edge with these ends, or -1. O(n + m). */
export function findEdge(problem: Problem, edge: Edge): number {
  const index = IdIndex.of(problem.ids);
  const [from, to] = edge.map((id) => index.find(id));
  const ends = listedEdges(problem);
  const eitherWay = !("edgeWeight" in problem);
  return ends.findIndex((v, at) => v === from && ends[at ^ 1] === to && (eitherWay || at % 2 === 0)) >> 1;
}

export function isEditable(problem: Problem): boolean {
  return problem.ids.length <= MOST_EDITABLE.vertices && listedEdges(problem).length <= 2 * MOST_EDITABLE.edges;
}

/** Every edit passes the library's validation. @throws InputError if it breaks a rule of the format. */
function edited(problem: Problem, change: (draft: Draft) => void): Problem {
  const instance = toInstance(problem);
  const listed = instance as { vertices: Draft["vertices"]; edges?: (Edge | DirectedEdge)[] };
  const draft = {
    // An instance without the field means that all are terminals, which would not survive the first exception.
    vertices: listed.vertices.map((vertex, v) => ({ ...vertex, terminal: problem.terminal[v] === 1 })),
    edges: (listed.edges ?? []).map((edge) => ("source" in edge ? edge : { source: edge[0], target: edge[1] })),
  };
  change(draft);
  const edges = "directed" in instance ? draft.edges : draft.edges.map(({ source, target }) => [source, target]);
  return toProblem({ ...instance, vertices: draft.vertices, ...(listed.edges && { edges }) } as Instance);
}

export function withFields(problem: Problem, v: number, fields: Fields): Problem {
  const id = problem.ids[v];
  return edited(problem, (draft) => {
    draft.vertices[v] = { ...draft.vertices[v], ...fields };
    const renamed = (end: Id): Id => (sameId(end, id) ? draft.vertices[v].id : end);
    draft.edges = draft.edges.map((edge) => ({ ...edge, source: renamed(edge.source), target: renamed(edge.target) }));
  });
}

/** Adds a vertex, last, under the first free number. */
export function withVertex(problem: Problem, fields: Fields): Problem {
  const taken = IdIndex.of(problem.ids);
  let id = problem.ids.length + 1;
  while (taken.find(id) >= 0) id++;
  return edited(problem, (draft) => draft.vertices.push({ id, terminal: !problem.terminal.includes(0), ...fields }));
}

/** The instance that the vertices for which `stays` holds induce. */
export function restricted(problem: Problem, stays: (id: Id) => boolean): Problem {
  const flags = Uint8Array.from(problem.ids, (id) => Number(stays(id)));
  // Validating it anew drops a group that has no vertex left.
  return edited(subproblem(problem, flags), () => {});
}

export function withEdge(problem: Problem, [source, target]: Edge): Problem {
  const repeats = "multigraph" in problem && problem.multigraph;
  if (!repeats && findEdge(problem, [source, target]) >= 0) return problem;
  return edited(problem, (draft) => draft.edges.push({ source, target }));
}

/** @throws InputError if the change would make it the same as another edge. */
export function withEdgeFields(problem: Problem, edge: Edge, fields: Partial<DirectedEdge>): Problem {
  const e = findEdge(problem, edge);
  if (e < 0) return problem;
  const [from, to] = edgeAt(problem, e);
  const { source = from, target = to } = fields;
  if (![-1, e].includes(findEdge(problem, [source, target])))
    throw new InputError(`There is an edge from ${quote(source)} to ${quote(target)} already.`);
  return edited(problem, (draft) => {
    draft.edges[e] = { ...draft.edges[e], ...fields };
  });
}

/** Moves the first or the second end of `edge` onto another vertex. A directed edge keeps its data. */
export function withEnd(problem: Problem, edge: Edge, end: 0 | 1, onto: Id): Problem {
  const moved: Edge = end === 0 ? [onto, edge[1]] : [edge[0], onto];
  return "edgeWeight" in problem && findEdge(problem, moved) < 0
    ? withEdgeFields(problem, edge, { source: moved[0], target: moved[1] })
    : withEdge(withoutEdge(problem, edge), moved);
}

/** Takes out one copy of `edge`. */
export function withoutEdge(problem: Problem, edge: Edge): Problem {
  const e = findEdge(problem, edge);
  return e < 0 ? problem : edited(problem, (draft) => draft.edges.splice(e, 1));
}
