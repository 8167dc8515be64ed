import { InputError, type Instance, toProblem } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { VertexAttributes } from "../../graph/attributes.js";
import { checkUndirected } from "../../graph/errors.js";
import { checkApplies, GRAPH_OPTIONS } from "../../graph/options.js";
import { ATTRIBUTE_OPTIONS, type Option } from "../../options.js";
import { lengthsOf } from "../../table/spans.js";
import type { Reading, ReadOptions } from "../../types.js";
import { isObject, type JsonObject, takeAttributes } from "./values.js";

const SPAN_OPTIONS: readonly Option[] = [...ATTRIBUTE_OPTIONS, "group", "start", "end", "endpoints"];
const LINE_OPTIONS: readonly Option[] = [...ATTRIBUTE_OPTIONS, "group", "top", "bottom"];

/**
 * Reads the project's own instance, which it changes where the options name other fields than the usual ones.
 * @throws InputError, with a path if a value is at fault.
 */
export function readInstance(document: unknown, options: ReadOptions): Reading {
  const isSpans = isObject(document) && (document.model === "interval" || document.model === "circular-arc");
  const byLength = isSpans && options.weight === "length";
  const named = byLength ? { ...options, weight: undefined } : options;
  const attributes = isObject(document) ? applyOptions(document, named) : undefined;
  const given = toProblem(document as Instance, { undirected: options.undirected });
  const { problem, how } = attributes?.applyTo(given) ?? { problem: given, how: [] };
  if (!byLength || !("start" in problem)) return { problem, format: "json", how };
  problem.weight.set(lengthsOf(problem, "number"));
  return { problem, format: "json", how: [["weight", "length"], ...how] };
}

function applyOptions(instance: JsonObject, options: ReadOptions): VertexAttributes | undefined {
  const { model, directed } = instance;
  if (model === undefined) checkApplies(options, "a JSON instance without a model", GRAPH_OPTIONS);
  else checkApplies(options, `the JSON model ${quote(model)}`, model === "permutation" ? LINE_OPTIONS : SPAN_OPTIONS);
  if (directed === true) checkUndirected(options, 'The instance has "directed": true');
  if (options.multigraph) instance.multigraph = true;
  if (options.endpoints) instance.endpoints = options.endpoints;
  const vertices: readonly unknown[] = Array.isArray(instance.vertices) ? instance.vertices : [];
  const attributes = ATTRIBUTE_OPTIONS.some((role) => options[role] !== undefined)
    ? namedAttributes(vertices, options)
    : undefined;
  renameFields(vertices, options);
  return attributes;
}

function namedAttributes(vertices: readonly unknown[], options: ReadOptions): VertexAttributes {
  const attributes = new VertexAttributes(options, {});
  const replaced = (["weight", "terminal", "fixed"] as const).filter((role) => options[role] !== undefined);
  vertices.forEach((vertex, v) => {
    if (!isObject(vertex)) return;
    takeAttributes(attributes, v, vertex, ["vertices", v]);
    for (const role of replaced) vertex[role] = undefined;
  });
  return attributes;
}

function renameFields(vertices: readonly unknown[], options: ReadOptions): void {
  const renamed = (["start", "end", "top", "bottom", "group"] as const).filter((role) => options[role] !== undefined);
  if (renamed.length === 0) return;
  const objects = vertices.filter(isObject);
  const columns = renamed.map((role) => {
    const name = options[role] as string;
    if (objects.some((vertex) => Object.hasOwn(vertex, name))) return objects.map((vertex) => vertex[name]);
    const names = Object.keys(objects[0] ?? {}).map(quote);
    throw new InputError(`No vertex has the field ${quote(name)}, which --${role} names.`, {
      hint: names.length > 0 ? `The first has ${names.join(", ")}.` : undefined,
    });
  });
  renamed.forEach((role, i) => {
    for (let v = 0; v < objects.length; v++) objects[v][role] = columns[i][v];
  });
}
