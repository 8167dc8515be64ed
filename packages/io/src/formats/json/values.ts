import { type Id, InputError, InstanceError, type InstancePath, LimitError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import type { AttributedGraph } from "../../graph/attributed-graph.js";
import type { Attributes } from "../../graph/attributes.js";
import { numberText } from "../../messages/wording.js";
import { isList, type List } from "./long-list.js";

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !isList(value);
}

/** `error` with the path of the value at fault, if it is an input error. A path that it has goes on from there. */
function atPath(error: unknown, path: InstancePath): unknown {
  if (!(error instanceof InputError) || error instanceof LimitError) return error;
  const located = new InstanceError(error.reason, { hint: error.advice, waysOut: error.waysOut });
  return Object.assign(located, { path: error instanceof InstanceError ? [...path, ...error.path] : path });
}

/** Visits the members of the list at `path`, and gives their errors a path. */
export function forEachAt(list: unknown, path: InstancePath, visit: (value: unknown, index: number) => void): void {
  if (!isList(list)) throw atPath(new InputError(`${quote(path.at(-1))} is ${quote(list)}, not a list.`), path);
  let index = -1;
  try {
    (list as List).forEach((value) => {
      visit(value, ++index);
    });
  } catch (error) {
    throw atPath(error, [...path, index]);
  }
}

/** Passes on the wanted fields of an object as text. `null` is as an empty cell. `path` leads from a member to it. */
function takeFields(
  fields: JsonObject,
  path: InstancePath,
  wants: (name: string) => boolean,
  take: (name: string, text: string) => void,
): void {
  for (const name in fields) {
    if (!wants(name)) continue;
    const value = fields[name] ?? "";
    try {
      if (typeof value === "number" && !Number.isFinite(value))
        throw new InputError(`${quote(name)} is ${value}, not a finite number.`);
      const text = typeof value === "number" ? numberText(value) : value;
      take(name, typeof text === "string" ? text : JSON.stringify(text));
    } catch (error) {
      throw atPath(error, [...path, name]);
    }
  }
}

export function takeAttributes(attributes: Attributes, at: number, fields: JsonObject, path: InstancePath = []): void {
  takeFields(
    fields,
    path,
    (name) => attributes.wants(name),
    (name, text) => attributes.set(at, name, text),
  );
}

export function takeEdgeAttributes(
  graph: AttributedGraph,
  listing: number,
  fields: JsonObject,
  path: InstancePath = [],
): void {
  takeFields(
    fields,
    path,
    (name) => graph.wantsOfEdges(name),
    (name, text) => graph.setOfEdge(listing, name, text),
  );
}

/** NetworkX writes a tuple as a list, whose text then serves as the id. */
export function idOf(value: unknown, what: string): Id {
  if (typeof value === "string" || Number.isFinite(value)) return value as Id;
  if (Array.isArray(value) && !value.flat(Infinity).some((part) => part === Infinity || part === -Infinity)) {
    return JSON.stringify(value);
  }
  if (typeof value !== "number") {
    throw new InputError(
      `${what} is ${value === undefined ? "missing" : `${quote(value)}, not a string or a number`}.`,
    );
  }
  throw new InputError(`${what} is a number that a double cannot hold.`, { hint: "Put such ids in double quotes." });
}
