import { quote } from "../errors/errors.js";
import { instanceError } from "../errors/instance-error.js";
import { checkCount } from "../errors/limits.js";
import { graphProblem } from "../models/graph.js";
import { IdIndex } from "../structures/id-index.js";
import type { Instance } from "../types/instance.js";
import type { GraphProblem, ModelProblem, Problem } from "../types/problem.js";
import { fromGraphology, type GraphologyGraph, isGraphology } from "./graphology.js";
import { nearMisses } from "./near-misses.js";
import {
  dataFields,
  type Fields,
  groupField,
  indexIds,
  isFields,
  isId,
  numberField,
  vertexList,
  wrongValue,
} from "./vertex-list.js";

/** Whatever can be solved. */
export type ProblemInput = Instance | Problem | GraphologyGraph;

export interface ProblemOptions {
  /** Ignores the direction of edges. Without it a graph that declares direction is refused. */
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
  if (typeof given.kind === "string" && ArrayBuffer.isView(given.weight)) return input as Problem;
  if (isGraphology(input)) return toProblem(fromGraphology(input, options.undirected ?? false));
  if (given.directed === true && !options.undirected) {
    const hint = "Pass the option undirected: true to ignore direction.";
    throw instanceError(["directed"], "is true, and the directed problem is a different one.", hint);
  }
  return given.model === undefined ? listedProblem(given) : modelProblem(given);
}

function listedProblem(instance: Fields): GraphProblem {
  const { edges = [], multigraph = false } = instance;
  if (typeof multigraph !== "boolean") throw wrongValue(["multigraph"], multigraph, "true or false");
  if (!Array.isArray(edges)) throw wrongValue(["edges"], edges, "a list");
  const declared = instance.vertices === undefined ? undefined : vertexList(instance.vertices);
  if (instance.edges === undefined) checkNeedsNoEdges(instance, declared);
  const index = declared ? indexIds(declared) : new IdIndex();
  const ends = edgeEnds(edges, index, declared !== undefined);
  const data = dataFields(declared ?? new Array<Fields>(index.ids.length).fill({}));
  return graphProblem({ ids: index.ids, ...data, edges: ends, multigraph, notices: nearMisses(instance, declared) });
}

/** An instance with neither model nor edges has a trivial answer, which is more often a slip than a question. */
function checkNeedsNoEdges(instance: Fields, vertices: readonly Fields[] | undefined): void {
  if (vertices === undefined) {
    const keys = Object.keys(instance).slice(0, 8).map(quote).join(", ");
    throw instanceError([], 'has neither "vertices" nor "edges".', keys ? `Its keys are ${keys}.` : undefined);
  }
  if (vertices.some((vertex) => vertex.start !== undefined || vertex.top !== undefined)) {
    const hint = 'Set "model" to "interval", "circular-arc" or "permutation".';
    throw instanceError([], "has vertices with positions, but no model and no edges.", hint);
  }
  const other = Object.keys(instance).find((key) => key !== "vertices" && Array.isArray(instance[key]));
  if (other !== undefined) {
    throw instanceError([], `has a list ${quote(other)}, but no "edges".`, 'If there are none, write "edges": [].');
  }
}

function edgeEnds(edges: readonly unknown[], index: IdIndex, declared: boolean): Int32Array {
  checkCount("edges", edges.length);
  const ends = new Int32Array(2 * edges.length);
  for (let e = 0; e < edges.length; e++) {
    const edge = edges[e];
    if (!Array.isArray(edge)) throw wrongValue(["edges", e], edge, "a list of two ids");
    if (edge.length !== 2) throw instanceError(["edges", e], `holds ${edge.length} values, not two ids.`);
    for (let side = 0; side < 2; side++) {
      const id: unknown = edge[side];
      if (!isId(id)) throw wrongValue(["edges", e, side], id, "a string or a number");
      const v = declared ? index.find(id) : index.add(id);
      if (v < 0) throw instanceError(["edges", e, side], `is ${quote(id)}, which is not the id of any vertex.`);
      ends[2 * e + side] = v;
    }
  }
  return ends;
}

function modelProblem(instance: Fields): ModelProblem {
  const { model, period, endpoints = "closed" } = instance;
  if (model !== "interval" && model !== "circular-arc" && model !== "permutation") {
    throw wrongValue(["model"], model, '"interval", "circular-arc" or "permutation"');
  }
  if (instance.edges !== undefined) {
    throw instanceError(["edges"], "cannot be listed beside a model, which implies them.", "Drop one of the two.");
  }
  if (period !== undefined && model !== "circular-arc") {
    throw instanceError(["period"], `means nothing in the model "${model}".`, 'For arcs, use "circular-arc".');
  }
  const vertices = vertexList(instance.vertices);
  const notices = nearMisses(instance, vertices);
  const common = { ids: indexIds(vertices).ids, ...dataFields(vertices), ...groupField(vertices), notices };
  if (model === "permutation") {
    return { kind: model, ...common, top: numberField(vertices, "top"), bottom: numberField(vertices, "bottom") };
  }
  if (endpoints !== "closed" && endpoints !== "half-open") {
    throw wrongValue(["endpoints"], endpoints, '"closed" or "half-open"');
  }
  const start = numberField(vertices, "start");
  const end = numberField(vertices, "end");
  if (model === "circular-arc") {
    if (typeof period !== "number" || !(period > 0 && period < Infinity)) {
      throw wrongValue(["period"], period, "a positive number");
    }
    return { kind: model, ...common, start, end, endpoints, period };
  }
  for (let v = 0; v < start.length; v++) {
    if (end[v] >= start[v]) continue;
    const hint = 'For spans that wrap round, use the model "circular-arc" with a period.';
    throw instanceError(["vertices", v, "end"], `is ${end[v]}, before the start at ${start[v]}.`, hint);
  }
  return { kind: model, ...common, start, end, endpoints };
}
