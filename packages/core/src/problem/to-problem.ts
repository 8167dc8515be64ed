import { quote } from "../errors/errors.js";
import { instanceError } from "../errors/instance-error.js";
import { isModelName, modelNames, modelOf } from "../models.js";
import { IdIndex } from "../structures/id-index.js";
import type { Instance } from "../types/instance.js";
import type { DirectedProblem, GraphProblem, ModelProblem, Problem } from "../types/problem.js";
import { directedProblem } from "./directed-problem.js";
import { edgeData, edgeEnds } from "./edge-list.js";
import { graphProblem } from "./graph-problem.js";
import { fromGraphology, type GraphologyGraph, isGraphology } from "./graphology.js";
import { nearMisses } from "./near-misses.js";
import {
  dataFields,
  dateField,
  type Fields,
  groupField,
  indexIds,
  isFields,
  numberField,
  vertexList,
  wrongValue,
} from "./vertex-list.js";

/** Whatever can be solved. */
export type ProblemInput = Instance<number | Date> | Problem | GraphologyGraph;

export interface ProblemOptions {
  /** Ignores the direction of edges. Without it a graph that declares direction is solved as directed. */
  readonly undirected?: boolean;
}

/**
 * Validates an instance and lays it out in columns, in O(n + m). A problem is returned as it is.
 * Fields that the format does not name, such as a label, are ignored, with a notice if they are nearly ours.
 *
 * @throws InstanceError at the first value that breaks the format; LimitError past a limit.
 */
export function toProblem(input: ProblemInput, options: ProblemOptions = {}): Problem {
  const given: unknown = input;
  if (!isFields(given)) throw wrongValue([], given, "an object");
  const undirected = options.undirected ?? false;
  if (typeof given.kind === "string" && ArrayBuffer.isView(given.weight)) {
    const problem = input as Problem;
    return problem.kind === "directed" && undirected ? graphProblem({ ...problem, multigraph: false }) : problem;
  }
  if (isGraphology(input)) return toProblem(fromGraphology(input, undirected));
  if (given.model === undefined) return listedProblem(given, undirected);
  if (given.directed === true && !undirected) {
    throw instanceError(["directed"], "is true, but the edges of a model have no direction.", "Drop one of the two.");
  }
  return modelProblem(given);
}

function listedProblem(instance: Fields, undirected: boolean): GraphProblem | DirectedProblem {
  const { edges = [], multigraph = false, directed } = instance;
  if (typeof multigraph !== "boolean") throw wrongValue(["multigraph"], multigraph, "true or false");
  if (!Array.isArray(edges)) throw wrongValue(["edges"], edges, "a list");
  const declared = instance.vertices === undefined ? undefined : vertexList(instance.vertices);
  if (instance.edges === undefined) checkNeedsNoEdges(instance, declared);
  const index = declared ? indexIds(declared) : new IdIndex();
  const ends = edgeEnds(edges, index, declared !== undefined, directed === true);
  const { weight, terminal, fixed } = dataFields(declared ?? new Array<Fields>(index.ids.length).fill({}));
  const notices = nearMisses(instance, declared);
  const listed = { ids: index.ids, weight, terminal, fixed, edges: ends, multigraph, notices };
  if (directed === true && !undirected) return directedProblem({ ...listed, ...edgeData(edges) });
  if (directed && directed !== true && !undirected) {
    notices.push(`Ignored the field "directed", which is ${quote(directed)} and not true.`);
  }
  return graphProblem(listed);
}

/** An instance with neither model nor edges has a trivial answer, which is more often a slip than a question. */
function checkNeedsNoEdges(instance: Fields, vertices: readonly Fields[] | undefined): void {
  if (vertices === undefined) {
    const keys = Object.keys(instance).slice(0, 8).map(quote).join(", ");
    throw instanceError([], 'has neither "vertices" nor "edges".', keys ? `Its keys are ${keys}.` : undefined);
  }
  if (vertices.some((vertex) => vertex.start !== undefined || vertex.top !== undefined)) {
    const hint = `Set "model" to ${modelNames()}.`;
    throw instanceError([], "has vertices with positions, but no model and no edges.", hint);
  }
  const other = Object.keys(instance).find((key) => key !== "vertices" && Array.isArray(instance[key]));
  if (other !== undefined) {
    throw instanceError([], `has a list ${quote(other)}, but no "edges".`, 'If there are none, write "edges": [].');
  }
}

function modelProblem(instance: Fields): ModelProblem {
  const { model: kind, period } = instance;
  if (!isModelName(kind)) throw wrongValue(["model"], kind, modelNames());
  if (instance.edges !== undefined) {
    throw instanceError(["edges"], "cannot be listed beside a model, which implies them.", "Drop one of the two.");
  }
  const { positions, wrapped } = modelOf(kind);
  if (wrapped && period !== undefined) {
    throw instanceError(["period"], `means nothing in the model "${kind}".`, `On a circle, use "${wrapped}".`);
  }
  const vertices = vertexList(instance.vertices);
  const notices = nearMisses(instance, vertices);
  const dated = vertices[0]?.[positions[0]] instanceof Date;
  const common = { ids: indexIds(vertices).ids, ...dataFields(vertices), ...groupField(vertices), notices };
  const [first, second] = positions.map((key) => (dated ? dateField(vertices, key) : numberField(vertices, key)));
  if (!wrapped && !(typeof period === "number" && period > 0 && period < Infinity)) {
    throw wrongValue(["period"], period, "a positive number");
  }
  const problem: object = {
    kind,
    ...common,
    [positions[0]]: first,
    [positions[1]]: second,
    ...(!wrapped && { period }),
  };
  if (positions[0] === "top") return problem as ModelProblem;

  const { endpoints = dated ? "half-open" : "closed" } = instance;
  if (endpoints !== "closed" && endpoints !== "half-open") {
    throw wrongValue(["endpoints"], endpoints, '"closed" or "half-open"');
  }
  const shown = (at: number): string | number => (dated ? new Date(at).toISOString() : at);
  for (let v = 0; wrapped && v < first.length; v++) {
    if (second[v] >= first[v]) continue;
    const hint = `For spans that wrap round, use the model "${wrapped}" with a period.`;
    throw instanceError(
      ["vertices", v, "end"],
      `is ${shown(second[v])}, before the start at ${shown(first[v])}.`,
      hint,
    );
  }
  return { ...problem, endpoints } as ModelProblem;
}
