import { LIMITS, type Problem } from "@sfvs/core";
import { counted } from "../messages/wording.js";
import type { Loss } from "./draft.js";

/** The vertex data that differs from its default, and so has to be written. */
export function attributesOf({ weight, terminal, fixed }: Problem): ("weight" | "terminal" | "fixed")[] {
  return [
    weight.some((value) => value !== 1) && ("weight" as const),
    terminal.includes(0) && ("terminal" as const),
    fixed.includes(1) && ("fixed" as const),
  ].filter((name) => name !== false);
}

export function attributeLosses(problem: Problem, target: string): Loss[] {
  const sentences = {
    weight: `${target} cannot hold weights: every vertex will weigh 1.`,
    terminal: `${target} cannot hold terminals: every vertex will be one.`,
    fixed: `${target} cannot hold fixed vertices: any vertex may be removed.`,
  };
  return attributesOf(problem).map((name) => sentences[name]);
}

export function geometryLoss(problem: Problem, target: string): Loss {
  return problem.kind !== "graph" && `${target} cannot hold the ${problem.kind} model: only its edges are written.`;
}

function isolatedLoss(problem: Problem, edges: Int32Array, target: string): Loss {
  const listed = new Uint8Array(problem.ids.length);
  for (const v of edges) listed[v] = 1;
  const isolated = listed.reduce((count, flag) => count - flag, listed.length);
  return (
    isolated > 0 && `${target} cannot hold isolated vertices: it leaves out ${counted(isolated, "vertex", "vertices")}.`
  );
}

export function multigraphLoss(problem: Problem, target: string): Loss {
  const isMultigraph = problem.kind === "graph" && problem.multigraph;
  return isMultigraph && `${target} cannot say that parallel edges count: read it back with --multigraph.`;
}

/** What a bare list of edges loses. */
export function edgeListLosses(problem: Problem, edges: Int32Array, target: string): Loss[] {
  return [
    geometryLoss(problem, target),
    isolatedLoss(problem, edges, target),
    ...attributeLosses(problem, target),
    multigraphLoss(problem, target),
  ];
}

/** The most characters that a vertex and an edge take beside their ids, and that a field adds to a vertex. */
export interface Markup {
  readonly vertex: number;
  readonly edge: number;
  readonly field: number;
}

/** Warns of a document that may be too large to read back, from the length of the ids and their markup. */
export function sizeLoss(problem: Problem, edges: Int32Array, markup: Markup, target: string): Loss {
  const lengths = Int32Array.from(problem.ids, (id) => String(id).length);
  const fields = attributesOf(problem).length + (problem.kind === "graph" ? 0 : problem.groups ? 3 : 2);
  let size = lengths.length * (markup.vertex + fields * markup.field) + (edges.length / 2) * markup.edge;
  for (const length of lengths) size += length;
  for (const v of edges) size += lengths[v];
  const limit = `${LIMITS.documentBytes / 1e6} MB`;
  return (
    size > LIMITS.documentBytes &&
    `The ${target} may be over the ${limit} that can be read back: CSV and DOT may be larger.`
  );
}
