// The "elements" of Cytoscape.js: nodes and edges in a list each, or all in one.
import type { InstancePath } from "@sfvs/core";
import type { Reading, ReadOptions } from "../../types.js";
import { NodeLinkReader } from "./node-link.js";
import { unusedKeys } from "./unused-keys.js";
import { forEachAt, isObject, type JsonObject } from "./values.js";

function isElements(value: unknown): value is unknown[] {
  return Array.isArray(value) && isObject(value[0]) && isObject(value[0].data);
}

export function isCytoscape(document: unknown): boolean {
  if (!isObject(document)) return isElements(document);
  const { elements, vertices, nodes, edges, links } = document;
  if ((vertices ?? nodes ?? edges ?? links) !== undefined) return false;
  return Array.isArray(elements) || (isObject(elements) && (elements.nodes ?? elements.edges) !== undefined);
}

/** The desktop program numbers its nodes, so their names serve as ids if they are distinct. */
export function readCytoscape(given: unknown, options: ReadOptions): Reading {
  const document: JsonObject = isObject(given) ? given : { elements: given };
  const { elements } = document;
  const path: InstancePath = document === given ? ["elements"] : [];
  const reader = new NodeLinkReader(document, options, "id", "name");
  if (isObject(elements)) {
    forEachAt(elements.nodes ?? [], [...path, "nodes"], (node) => reader.node(node));
    reader.isOpen = elements.nodes === undefined;
    forEachAt(elements.edges ?? [], [...path, "edges"], (edge) => reader.link(edge));
    reader.graph.notices.push(...unusedKeys(elements, ["nodes", "edges"]));
  } else {
    forEachAt(elements, path, (element) => isEdge(element) || reader.node(element));
    forEachAt(elements, path, (element) => isEdge(element) && reader.link(element));
  }
  reader.graph.notices.push(...unusedKeys(document, ["elements"]));
  return reader.graph.finish("json");
}

function isEdge(element: unknown): boolean {
  if (!isObject(element)) return false;
  const { group, data } = element;
  return group === undefined
    ? isObject(data) && data.source !== undefined && data.target !== undefined
    : group === "edges";
}
