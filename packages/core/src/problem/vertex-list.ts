// Turns the `vertices` of an instance object into checked columns.
import { quote } from "../errors/errors.js";
import { type InstanceError, type InstancePath, instanceError } from "../errors/instance-error.js";
import { checkCount } from "../errors/limits.js";
import { IdIndex } from "../structures/id-index.js";
import type { Id } from "../types/instance.js";
import type { VertexData } from "../types/models.js";
import type { Groups } from "../types/problem.js";

export type Fields = { readonly [key: string]: unknown };

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isId(value: unknown): value is Id {
  return typeof value === "string" || Number.isFinite(value);
}

export function wrongValue(path: InstancePath, value: unknown, wanted: string): InstanceError {
  return instanceError(
    path,
    value === undefined ? `is missing: it must be ${wanted}.` : `is ${quote(value)}, not ${wanted}.`,
  );
}

/** The vertices as objects. A bare id stands for a vertex with no other field. */
export function vertexList(vertices: unknown): readonly Fields[] {
  if (!Array.isArray(vertices)) throw wrongValue(["vertices"], vertices, "a list");
  checkCount("vertices", vertices.length);
  if (vertices.findIndex((vertex) => !isFields(vertex)) < 0) return vertices;
  return Array.from(vertices, (vertex: unknown, v) => {
    if (isFields(vertex)) return vertex;
    if (isId(vertex)) return { id: vertex };
    throw wrongValue(["vertices", v], vertex, "an object or an id");
  });
}

export function indexIds(vertices: readonly Fields[]): IdIndex {
  const index = new IdIndex();
  for (let v = 0; v < vertices.length; v++) {
    const { id = v + 1 } = vertices[v];
    if (!isId(id)) throw wrongValue(["vertices", v, "id"], id, "a string or a number");
    const first = index.add(id);
    if (first !== v) throw instanceError(["vertices", v], `has the id ${quote(id)}, as does vertices[${first}].`);
  }
  return index;
}

export function numberField(
  vertices: readonly Fields[],
  key: string,
  fallback?: number,
  list = "vertices",
): Float64Array {
  const column = new Float64Array(vertices.length);
  for (let v = 0; v < vertices.length; v++) {
    const given = vertices[v][key];
    const value = given === undefined ? fallback : given;
    if (!Number.isFinite(value)) throw wrongValue([list, v, key], value, "a finite number");
    column[v] = value as number;
  }
  return column;
}

/** In milliseconds. Numbers beside dates are refused, since their unit is unknown. */
export function dateField(vertices: readonly Fields[], key: string): Float64Array {
  return Float64Array.from(vertices, ({ [key]: value }, v) => {
    if (!(value instanceof Date)) throw wrongValue(["vertices", v, key], value, "a Date, as the first position is");
    if (Number.isNaN(value.getTime())) throw instanceError(["vertices", v, key], "is an invalid Date.");
    return value.getTime();
  });
}

/** `undefined` if no vertex has the field. */
export function flagField(vertices: readonly Fields[], key: string, list = "vertices"): Uint8Array | undefined {
  let column: Uint8Array | undefined;
  for (let v = 0; v < vertices.length; v++) {
    const value = vertices[v][key];
    if (value === undefined) continue;
    column ??= new Uint8Array(vertices.length);
    if (value === true || value === 1) column[v] = 1;
    else if (value !== false && value !== 0) throw wrongValue([list, v, key], value, "true or false");
  }
  return column;
}

export function dataFields(vertices: readonly Fields[]): VertexData {
  return {
    weight: numberField(vertices, "weight", 1),
    terminal: flagField(vertices, "terminal") ?? new Uint8Array(vertices.length).fill(1),
    fixed: flagField(vertices, "fixed") ?? new Uint8Array(vertices.length),
  };
}

/** Vertices without a group share the one whose name is empty. */
export function groupField(vertices: readonly Fields[]): { groups?: Groups } {
  if (vertices.every((vertex) => vertex.group === undefined)) return {};
  const index = new IdIndex();
  const of = new Int32Array(vertices.length);
  for (let v = 0; v < vertices.length; v++) {
    const { group = "" } = vertices[v];
    if (!isId(group)) throw wrongValue(["vertices", v, "group"], group, "a string or a number");
    of[v] = index.add(group);
  }
  return { groups: { of, names: index.ids } };
}
