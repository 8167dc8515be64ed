import { InputError, type Instance, type Problem, toProblem } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { type Account, Attributes, rolesOf } from "../../graph/attributes.js";
import { Direction } from "../../graph/direction.js";
import { checkApplies, GRAPH_OPTIONS } from "../../graph/options.js";
import { listOf, type Option } from "../../options.js";
import { lengthsOf } from "../../table/spans.js";
import type { Reading, ReadOptions } from "../../types.js";
import { LongList } from "./long-list.js";
import { NodeLinkReader } from "./node-link.js";
import { unusedKeys } from "./unused-keys.js";
import { forEachAt, isObject, type JsonObject, takeAttributes } from "./values.js";

const MODEL_OPTIONS: readonly Option[] = ["id", "weight", "terminal", "fixed", "group"];
const SPAN_OPTIONS: readonly Option[] = [...MODEL_OPTIONS, "start", "end", "endpoints"];
const LINE_OPTIONS: readonly Option[] = [...MODEL_OPTIONS, "top", "bottom"];

/**
 * Reads the project's own instance, which it changes where the options name other fields than the usual ones.
 * @throws InputError, with a path if a value is at fault.
 */
export function readInstance(document: unknown, options: ReadOptions): Reading {
  if (!isObject(document)) return { problem: toProblem(document as Instance), format: "json", how: [], notices: [] };
  const { model, edges } = document;
  if (model === undefined) checkApplies(options, "a JSON instance without a model", GRAPH_OPTIONS);
  else
    checkApplies(
      options,
      `the JSON model ${quote(model)}`,
      /permutation/.test(String(model)) ? LINE_OPTIONS : SPAN_OPTIONS,
    );
  const byLength = (model === "interval" || model === "circular-arc") && options.weight === "length";
  const attributes = takeNamed(document, byLength ? { ...options, weight: undefined } : options);
  renameFields(document, options);
  if (options.multigraph) document.multigraph = true;
  if (options.endpoints) document.endpoints = options.endpoints;
  // The core takes the edges, unless they are too many to hold as objects, or the options name their fields.
  const areOurs =
    edges instanceof LongList || (options.remove === "edges" && (options.weight ?? options.fixed) !== undefined);
  const reading = areOurs ? withOwnEdges(document, options) : checked(document, options);
  const { problem } = reading;
  const account: Account = { how: [...reading.how], notices: [...reading.notices] };
  for (const notice of unusedKeys(document, ["vertices", "edges"])) {
    if (!problem.notices.some((told) => told.includes(notice.text.split(". ")[0]))) account.notices.push(notice);
  }
  attributes?.applyTo(problem, account);
  const ids = attributes?.idsFor(problem.ids, account) ?? problem.ids;
  if (byLength && "start" in problem) {
    problem.weight.set(lengthsOf(problem, "number"));
    account.how.unshift(["weight", "length"]);
  }
  return {
    problem: ids === problem.ids ? problem : { ...problem, ids },
    format: "json",
    how: account.how,
    notices: account.notices,
  };
}

function checked(instance: JsonObject, options: ReadOptions): Reading {
  const direction = new Direction(options);
  const { directed } = instance;
  if (typeof directed === "boolean") direction.says(directed, `it has "directed": ${directed}`);
  if (options.directed) instance.directed = true;
  const problem = toProblem(instance as Instance, { undirected: options.undirected });
  return { problem, format: "json", how: direction.how, notices: direction.notices };
}

function withOwnEdges(instance: JsonObject, options: ReadOptions): Reading {
  const { vertices, edges = [] } = instance;
  const bare = checked({ ...instance, edges: [] }, options).problem;
  const directed = typeof instance.directed === "boolean" ? instance.directed : undefined;
  const ofEdges = {
    ...options,
    id: undefined,
    terminal: undefined,
    weight: undefined,
    fixed: undefined,
    ...rolesOf("edge", options),
  };
  const reader = new NodeLinkReader({ ...instance, directed }, ofEdges, "id");
  for (let v = 0; v < bare.ids.length; v++) reader.graph.vertex(bare.ids[v]);
  reader.isOpen = vertices === undefined;
  forEachAt(edges, ["edges"], (edge) => reader.link(edge));
  const reading = reader.graph.finish("json");
  const { weight, terminal, fixed } = vertices === undefined ? reading.problem : bare;
  const notices = [...bare.notices, ...reading.problem.notices];
  return { ...reading, problem: { ...reading.problem, weight, terminal, fixed, notices } as Problem };
}

/** Takes the fields that the options name out of the hands of the core. */
function takeNamed({ vertices }: JsonObject, options: ReadOptions): Attributes | undefined {
  const roles = rolesOf("vertex", options);
  if ((roles.id ?? roles.weight ?? roles.terminal ?? roles.fixed) === undefined) return undefined;
  const attributes = new Attributes("vertex", roles, {});
  const replaced = (["weight", "terminal", "fixed"] as const).filter((role) => roles[role] !== undefined);
  forEachAt(Array.isArray(vertices) ? vertices : [], ["vertices"], (vertex, v) => {
    if (!isObject(vertex)) return;
    takeAttributes(attributes, v, vertex);
    for (const role of replaced) vertex[role] = undefined;
  });
  return attributes;
}

function renameFields({ vertices }: JsonObject, options: ReadOptions): void {
  const renamed = (["start", "end", "top", "bottom", "group"] as const).filter(
    (role) => listOf(options[role]).length > 0,
  );
  if (renamed.length === 0 || !Array.isArray(vertices)) return;
  const objects = vertices.filter(isObject);
  const has = (name: string): boolean => objects.some((vertex) => Object.hasOwn(vertex, name));
  const columns = renamed.map((role) => {
    const names = listOf(options[role]).flatMap((name) => (role === "group" && !has(name) ? name.split(",") : name));
    const absent = names.find((name) => !has(name));
    if (absent !== undefined) {
      const known = Object.keys(objects[0] ?? {}).map(quote);
      throw new InputError(`No vertex has the field ${quote(absent)}.`, {
        hint: known.length > 0 ? `The first has ${known.join(", ")}.` : undefined,
        waysOut: [{ options: { [role]: null }, purpose: "with another" }],
      });
    }
    const joined = (vertex: JsonObject): string => names.map((name) => JSON.stringify(vertex[name] ?? "")).join(" / ");
    return objects.map((vertex) => (names.length === 1 ? vertex[names[0]] : joined(vertex)));
  });
  renamed.forEach((role, i) => {
    for (let v = 0; v < objects.length; v++) objects[v][role] = columns[i][v];
  });
}
