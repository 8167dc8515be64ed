import { LIMITS, type Problem } from "@sfvs/core";
import { isModelProblem } from "@sfvs/core/toolkit";
import { counted, numberText } from "../messages/wording.js";
import type { Loss } from "./draft.js";

/** The vertex data that differs from its default, and so has to be written. */
function attributesOf({ weight, terminal, fixed }: Problem): ("weight" | "terminal" | "fixed")[] {
  return [
    weight.some((value) => value !== 1) && ("weight" as const),
    terminal.includes(0) && ("terminal" as const),
    fixed.includes(1) && ("fixed" as const),
  ].filter((name) => name !== false);
}

/** A column of data to write: `textOf` gives a number, or `true` or `false`. */
export interface Attribute {
  readonly name: "weight" | "terminal" | "fixed";
  textOf(at: number): string;
}

function attribute(name: Attribute["name"], values: Float64Array | Uint8Array): Attribute {
  return { name, textOf: (at) => (name === "weight" ? numberText(values[at]) : String(values[at] === 1)) };
}

export function vertexAttributesOf(problem: Problem): Attribute[] {
  return attributesOf(problem).map((name) => attribute(name, problem[name]));
}

/** The data of directed edges that differs from its default. */
export function edgeAttributesOf(problem: Problem): Attribute[] {
  if (problem.kind !== "directed") return [];
  return [
    problem.edgeWeight.some((value) => value !== 1) && attribute("weight", problem.edgeWeight),
    problem.edgeFixed.includes(1) && attribute("fixed", problem.edgeFixed),
  ].filter((each) => each !== false);
}

export function edgeAttributeLosses(problem: Problem, target: string): Loss[] {
  return edgeAttributesOf(problem).map(({ name }) =>
    name === "weight"
      ? `${target} cannot hold the weights of edges: every edge will weigh 1.`
      : `${target} cannot hold fixed edges: any edge may be removed.`,
  );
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
  return isModelProblem(problem) && `${target} cannot hold the ${problem.kind} model: only its edges are written.`;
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
  const fields = attributesOf(problem).length + (!isModelProblem(problem) ? 0 : problem.groups ? 3 : 2);
  let size =
    lengths.length * (markup.vertex + fields * markup.field) +
    (edges.length / 2) * (markup.edge + edgeAttributesOf(problem).length * markup.field);
  for (const length of lengths) size += length;
  for (const v of edges) size += lengths[v];
  const limit = `${LIMITS.documentBytes / 1e6} MB`;
  return (
    size > LIMITS.documentBytes &&
    `The ${target} may be over the ${limit} that can be read back: CSV and DOT may be larger.`
  );
}
