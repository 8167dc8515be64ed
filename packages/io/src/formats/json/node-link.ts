// A list of nodes and a list of links, as NetworkX, d3, graphology and Cytoscape save a graph.
import { InputError, type InstancePath } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { AdjacencyEntries } from "../../graph/adjacency-entries.js";
import { AttributedGraph, undeclaredNode } from "../../graph/attributed-graph.js";
import { checkApplies, GRAPH_OPTIONS } from "../../graph/options.js";
import type { Reading, ReadOptions } from "../../types.js";
import { firstOf, isList } from "./long-list.js";
import { unusedKeys } from "./unused-keys.js";
import { forEachAt, idOf, isObject, type JsonObject, takeAttributes, takeEdgeAttributes } from "./values.js";

/** What links call a node by: one of its fields, or its place in the list. */
type Key = "id" | "key" | "name" | "index";

export function isNodeLink({ vertices, model, nodes, links, edges }: JsonObject): boolean {
  if (vertices !== undefined || model !== undefined) return false;
  return nodes !== undefined || links !== undefined || (isList(edges) && isObject(firstOf(edges)));
}

/** @throws InputError, with a path if a value is at fault. */
export function readNodeLink(document: JsonObject, options: ReadOptions): Reading {
  const { nodes, links, edges, adjacency } = document;
  if (links !== undefined && edges !== undefined) {
    throw new InputError('The graph has both "links" and "edges".', { hint: "Keep one of the two." });
  }
  const name = edges !== undefined ? "edges" : links !== undefined || adjacency === undefined ? "links" : "adjacency";
  if (document[name] === undefined) {
    throw new InputError('The graph has "nodes", but neither "links" nor "edges".', {
      hint: `Its keys are ${Object.keys(document).slice(0, 8).map(quote).join(", ")}. If there are no edges, write "links": [].`,
    });
  }
  const key = keyOf(nodes, document[name], options);
  const reader = new NodeLinkReader(document, options, key, key === "index" ? "name" : undefined);
  if (nodes !== undefined) forEachAt(nodes, ["nodes"], (node) => reader.node(node));
  // NetworkX 1 links by place even where nodes have ids.
  const { ids } = reader.graph;
  reader.linksByPlace = key === "index" || (ids.length > 0 && ids.every((id) => Number.isNaN(Number(id))));
  reader.isOpen = nodes === undefined;
  if (name === "adjacency") reader.adjacency(adjacency);
  else forEachAt(document[name], [name], (link) => reader.link(link));
  reader.graph.notices.push(...unusedKeys(document, ["nodes", name]));
  return reader.graph.finish("json");
}

function keyOf(nodes: unknown, links: unknown, options: ReadOptions): Key {
  const node = isList(nodes) && firstOf(nodes);
  if (!isObject(node) || node.id !== undefined || (isObject(node.data) && node.data.id !== undefined)) return "id";
  if (node.key !== undefined) return "key";
  const link = isList(links) && firstOf(links);
  const linksByName = isObject(link) && typeof link[options.source ?? "source"] === "string";
  return node.name !== undefined && (linksByName || typeof node.name === "number") ? "name" : "index";
}

/** Takes nodes, and then links. Their errors have paths from the node or link. */
export class NodeLinkReader {
  readonly graph: AttributedGraph;
  /** Whether an integer in a link is a place in the list of nodes. */
  linksByPlace = false;
  /** Whether a link may name a node that was not listed. */
  isOpen = false;
  readonly #key: Key;
  /** graphology's type of graph, in which edges are directed unless they or the type say otherwise. */
  readonly #type?: unknown;

  constructor(document: JsonObject, options: ReadOptions, key: Key, label?: string) {
    checkApplies(options, "node-link JSON", [...GRAPH_OPTIONS, "source", "target"]);
    const graph = new AttributedGraph(options, label);
    this.graph = graph;
    this.#key = key;
    const graphology = key !== "key" ? undefined : isObject(document.options) ? document.options : {};
    if (graphology) this.#type = graphology.type ?? "mixed";
    graph.multigraph ||= document.multigraph === true || graphology?.multi === true;
    const directed = document.directed ?? undefined;
    if (directed !== undefined) {
      graph.direction.says(
        Boolean(directed) && !/^(?:false|no|0)$/i.test(String(directed)),
        `it has "directed": ${quote(directed)}`,
      );
    } else if (graphology && this.#type !== "mixed") {
      graph.direction.says(this.#type === "directed", `its type is ${quote(this.#type)}`);
    }
  }

  node(given: unknown): void {
    const { graph } = this;
    const [node, path] = unwrapped(given, this.#key);
    const own = !isObject(node) ? node : this.#key === "index" ? graph.ids.length : node[this.#key];
    const v = graph.declare(idOf(own, `The ${this.#key} of a node`));
    if (!isObject(node)) return;
    takeAttributes(graph.attributes, v, node, path);
    if (isObject(node.attributes)) takeAttributes(graph.attributes, v, node.attributes, ["attributes"]);
  }

  link(given: unknown): void {
    const { graph } = this;
    if (Array.isArray(given) && given.length === 2) {
      graph.edge(this.#vertex(given[0], "source"), this.#vertex(given[1], "target"));
      return;
    }
    const { source = "source", target = "target" } = graph.options;
    const [link, path] = unwrapped(given, source);
    if (!isObject(link)) throw new InputError(`A link is ${quote(link)}, not an object with a source and a target.`);
    if (this.#type === "mixed") {
      const isDirected = link.undirected !== true;
      graph.direction.says(
        isDirected,
        isDirected ? 'an edge of graphology lacks "undirected"' : 'one has "undirected": true',
      );
    }
    if (link[source] === undefined) proposeEnds(link, source);
    const listing = graph.edge(this.#vertex(link[source], "source"), this.#vertex(link[target], "target"));
    if (isObject(link.attributes)) takeEdgeAttributes(graph, listing, link.attributes, ["attributes"]);
    else takeEdgeAttributes(graph, listing, link, path);
  }

  /** NetworkX's list of neighbours for each node, which has an undirected edge at both of its ends. */
  adjacency(lists: unknown): void {
    const { graph } = this;
    const n = graph.ids.length;
    if (Array.isArray(lists) && lists.length !== n) {
      throw new InputError(`"adjacency" has ${lists.length} lists for ${n} nodes.`);
    }
    const entries = new AdjacencyEntries();
    forEachAt(lists, ["adjacency"], (list, v) =>
      forEachAt(Array.isArray(list) ? list : notNeighbours(list), [], (neighbour) => {
        const u = this.#vertex(neighbour, "target");
        const fields = isObject(neighbour) ? neighbour : {};
        if (graph.direction.isDirected) return takeEdgeAttributes(graph, graph.edge(v, u), fields);
        graph.hasEdgeWeights ||= fields.weight !== undefined;
        entries.add(v, u);
      }),
    );
    entries.feed(graph, entries.unpaired(n) === undefined);
  }

  #vertex(end: unknown, side: "source" | "target"): number {
    const { graph } = this;
    if (end === undefined) {
      throw new InputError(`A link has no ${quote(graph.options[side] ?? side)}.`, {
        waysOut: [{ options: { source: null, target: null }, purpose: "to name the fields of its ends" }],
      });
    }
    // A d3 simulation replaces the ends of its links by the nodes themselves.
    const id = idOf(
      isObject(end) ? end[this.#key] : end,
      side === "source" ? "The source of a link" : "The target of a link",
    );
    if (this.isOpen) return graph.vertex(id);
    const v = this.linksByPlace && Number.isInteger(id) ? Number(id) : graph.find(id);
    if (v < 0 || v >= graph.ids.length) throw undeclaredNode(id);
    return v;
  }
}

/** @throws InputError if the link names its ends as vis.js, graphlib or GraphFrames do. */
function proposeEnds(link: JsonObject, missing: string): void {
  const ends = [
    ["from", "to"],
    ["v", "w"],
    ["src", "dst"],
    ["u", "v"],
  ].find((pair) => pair.every((end) => end in link));
  if (ends === undefined) return;
  throw new InputError(`A link has no ${quote(missing)}.`, {
    waysOut: [{ options: { source: ends[0], target: ends[1] }, purpose: "if those are its ends" }],
  });
}

function notNeighbours(value: unknown): never {
  throw new InputError(`The neighbours of a node are ${quote(value)}, not a list.`);
}

const HERE: InstancePath = [];
const IN_DATA: InstancePath = ["data"];

/** Cytoscape wraps the fields of a node or link in "data". */
function unwrapped(item: unknown, field: string): [unknown, InstancePath] {
  return isObject(item) && item[field] === undefined && isObject(item.data) && item.data[field] !== undefined
    ? [item.data, IN_DATA]
    : [item, HERE];
}
