// The one list of the geometric models in this package.
import { depthRule } from "./check/depth/rule.js";
import type { Rule } from "./check/rule.js";
import type { StructureOf } from "./check/structure.js";
import type { Adjacency } from "./check/undirected/adjacency.js";
import { intervalTriangle } from "./check/undirected/interval-triangle.js";
import { lineAdjacency } from "./check/undirected/line-adjacency.js";
import { permutationCycle } from "./check/undirected/permutation-cycle.js";
import { spanAdjacency } from "./check/undirected/span-adjacency.js";
import type { ModelProblem, Problem } from "./types/problem.js";

type Kind = ModelProblem["kind"];

interface Model<Name extends Kind> {
  /** The two fields that place a vertex. */
  readonly positions: readonly ["start", "end"] | readonly ["top", "bottom"];
  /** For a model on a line: the one that is the same on a circle. Those without it have a period. */
  readonly wrapped?: Kind;
  adjacency(structure: StructureOf<Name>, members: Uint8Array): Adjacency;
  /** What can be checked more quickly than by way of the adjacency. */
  quickerRule?(structure: StructureOf<Name>): Partial<Rule>;
}

const MODELS: { readonly [Name in Kind]: Model<Name> } = {
  interval: {
    positions: ["start", "end"],
    wrapped: "circular-arc",
    adjacency: spanAdjacency,
    quickerRule: (structure) => ({
      ...depthRule(structure, new Uint8Array(structure.groups?.names.length ?? 1).fill(2)),
      violation: (kept) => intervalTriangle(structure, kept),
    }),
  },
  "circular-arc": { positions: ["start", "end"], adjacency: spanAdjacency },
  permutation: {
    positions: ["top", "bottom"],
    wrapped: "circular-permutation",
    adjacency: lineAdjacency,
    quickerRule: (structure) => ({ violation: (kept) => permutationCycle(structure, kept) }),
  },
  "circular-permutation": { positions: ["top", "bottom"], adjacency: lineAdjacency },
};

export function modelOf<Name extends Kind>(kind: Name): Model<Name> {
  return MODELS[kind];
}

export function isModelName(name: unknown): name is Kind {
  return typeof name === "string" && Object.hasOwn(MODELS, name);
}

/** The names, quoted, for a message. */
export function modelNames(): string {
  const names = Object.keys(MODELS).map((name) => `"${name}"`);
  return `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
}

/** Whether the edges of `problem` follow from a geometric model. */
export function isModelProblem(problem: Problem): problem is ModelProblem {
  return isModelName(problem.kind);
}

/** The two columns that place the vertices, by their names, each passed through `pick`. */
export function positionColumns(
  problem: ModelProblem,
  pick: (column: Float64Array) => Float64Array = (column) => column,
): Record<string, Float64Array> {
  return "start" in problem
    ? { start: pick(problem.start), end: pick(problem.end) }
    : { top: pick(problem.top), bottom: pick(problem.bottom) };
}
