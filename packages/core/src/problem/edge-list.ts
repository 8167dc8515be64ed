// Turns the `edges` of an instance object into checked columns.
import { quote } from "../errors/errors.js";
import { instanceError } from "../errors/instance-error.js";
import { checkCount } from "../errors/limits.js";
import type { IdIndex } from "../structures/id-index.js";
import { type Fields, flagField, isFields, isId, numberField, wrongValue } from "./vertex-list.js";

const NO_FIELDS: Fields = {};
const PAIR = [0, 1];
const NAMED = ["source", "target"];

/** Two vertex numbers for each edge. With `declared`, `index` holds every vertex; with `objects`, an edge may be one. */
export function edgeEnds(edges: readonly unknown[], index: IdIndex, declared: boolean, objects: boolean): Int32Array {
  checkCount("edges", edges.length);
  const ends = new Int32Array(2 * edges.length);
  for (let e = 0; e < edges.length; e++) {
    const edge = edges[e];
    const isPair = Array.isArray(edge);
    const keys = isPair ? PAIR : NAMED;
    if (isPair) {
      if (edge.length !== 2) throw instanceError(["edges", e], `holds ${edge.length} values, not two ids.`);
    } else if (!objects || !isFields(edge)) {
      throw wrongValue(
        ["edges", e],
        edge,
        `a list of two ids${objects ? ', or an object with "source" and "target"' : ""}`,
      );
    }
    for (let side = 0; side < 2; side++) {
      const id: unknown = isPair ? edge[side] : (edge as Fields)[NAMED[side]];
      if (!isId(id)) throw wrongValue(["edges", e, keys[side]], id, "a string or a number");
      const v = declared ? index.find(id) : index.add(id);
      if (v < 0) throw instanceError(["edges", e, keys[side]], `is ${quote(id)}, which is not the id of any vertex.`);
      ends[2 * e + side] = v;
    }
  }
  return ends;
}

export function edgeData(edges: readonly unknown[]): { edgeWeight?: Float64Array; edgeFixed?: Uint8Array } {
  if (!edges.some(isFields)) return {};
  const items = edges.map((edge) => (isFields(edge) ? edge : NO_FIELDS));
  return { edgeWeight: numberField(items, "weight", 1, "edges"), edgeFixed: flagField(items, "fixed", "edges") };
}
