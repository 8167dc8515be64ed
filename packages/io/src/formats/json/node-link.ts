// A list of nodes and a list of links, as NetworkX, d3 and graphology save a graph.
import { type Id, InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { AttributedGraph, undeclaredNode } from "../../graph/attributed-graph.js";
import { checkUndirected } from "../../graph/errors.js";
import { checkApplies, GRAPH_OPTIONS } from "../../graph/options.js";
import type { Reading, ReadOptions } from "../../types.js";
import { atPath, isObject, type JsonObject, takeAttributes } from "./values.js";

/** What links call a node by: one of its fields, or its place in the list. */
type Key = "id" | "key" | "name" | "index";

export function isNodeLink(document: JsonObject): boolean {
  if (document.vertices !== undefined || document.model !== undefined) return false;
  const { nodes, links, edges } = document;
  return nodes !== undefined || links !== undefined || (Array.isArray(edges) && isObject(edges[0]));
}

/** @throws InputError, with a path if a value is at fault. */
export function readNodeLink(document: JsonObject, options: ReadOptions): Reading {
  checkApplies(options, "node-link JSON", [...GRAPH_OPTIONS, "source", "target"]);
  return new NodeLinkReader(document, options).read();
}

class NodeLinkReader {
  readonly #document: JsonObject;
  readonly #options: ReadOptions;
  readonly #nodes: readonly unknown[];
  readonly #linksName: "links" | "edges";
  readonly #links: readonly unknown[];
  readonly #key: Key;
  readonly #graph: AttributedGraph;
  /** graphology's options, where edges are directed unless they or the graph say otherwise. */
  readonly #graphology?: JsonObject;
  #linksByPlace = false;

  constructor(document: JsonObject, options: ReadOptions) {
    if (document.links !== undefined && document.edges !== undefined) {
      throw new InputError('The graph has both "links" and "edges".', { hint: "Keep one of the two." });
    }
    this.#document = document;
    this.#options = options;
    this.#nodes = document.nodes === undefined ? [] : listAt(document, "nodes");
    this.#linksName = document.edges === undefined ? "links" : "edges";
    this.#links = listAt(document, this.#linksName);
    this.#key = this.#findKey();
    this.#graph = new AttributedGraph(options, this.#key === "index" ? "name" : undefined);
    if (this.#key === "key") this.#graphology = isObject(document.options) ? document.options : {};
  }

  read(): Reading {
    const { directed, multigraph } = this.#document;
    if (directed) checkUndirected(this.#options, `The graph has "directed": ${quote(directed)}`);
    this.#graph.multigraph ||= multigraph === true || this.#graphology?.multi === true;
    forEachAt(this.#nodes, "nodes", (node, v) => this.#node(node, v));
    // NetworkX 1 links by place even where nodes have ids.
    const { ids } = this.#graph;
    this.#linksByPlace = this.#key === "index" || (ids.length > 0 && ids.every((id) => Number.isNaN(Number(id))));
    forEachAt(this.#links, this.#linksName, (link) => this.#link(link));
    return this.#graph.finish("json");
  }

  #findKey(): Key {
    const [node] = this.#nodes;
    if (!isObject(node) || node.id !== undefined) return "id";
    if (node.key !== undefined) return "key";
    const [link] = this.#links;
    const linksByName = isObject(link) && typeof this.#end(link, "source") === "string";
    return node.name !== undefined && (linksByName || typeof node.name === "number") ? "name" : "index";
  }

  #node(node: unknown, v: number): void {
    const own = !isObject(node) ? node : this.#key === "index" ? v : node[this.#key];
    this.#graph.declare(idOf(own, `The ${this.#key} of a node`));
    if (!isObject(node)) return;
    takeAttributes(this.#graph.attributes, v, node, ["nodes", v]);
    if (isObject(node.attributes))
      takeAttributes(this.#graph.attributes, v, node.attributes, ["nodes", v, "attributes"]);
  }

  #link(link: unknown): void {
    const graph = this.#graph;
    if (Array.isArray(link) && link.length === 2) {
      graph.edge(this.#vertex(link[0], "source"), this.#vertex(link[1], "target"));
      return;
    }
    if (!isObject(link)) throw new InputError(`A link is ${quote(link)}, not an object with a source and a target.`);
    const type = this.#graphology && (this.#graphology.type ?? "mixed");
    if (type === "directed" || (type === "mixed" && link.undirected !== true)) {
      checkUndirected(this.#options, 'In graphology, an edge without "undirected": true is directed');
    }
    graph.edge(this.#vertex(this.#end(link, "source"), "source"), this.#vertex(this.#end(link, "target"), "target"));
    const said = isObject(link.attributes) ? link.attributes : link;
    if (said.weight !== undefined || said.value !== undefined) graph.edgeAttribute("weight");
  }

  #end(link: JsonObject, side: "source" | "target"): unknown {
    return link[this.#options[side] ?? side];
  }

  #vertex(end: unknown, side: "source" | "target"): number {
    if (end === undefined) {
      throw new InputError(`A link has no ${quote(this.#options[side] ?? side)}.`, {
        hint: "Name the fields of its ends with --source and --target.",
      });
    }
    // A d3 simulation replaces the ends of its links by the nodes themselves.
    const id = idOf(isObject(end) ? end[this.#key] : end, `The ${side} of a link`);
    if (this.#document.nodes === undefined) return this.#graph.vertex(id);
    const isPlace = this.#linksByPlace && Number.isInteger(id);
    const v = isPlace ? Number(id) : this.#graph.find(id);
    if (v < 0 || v >= this.#nodes.length) throw undeclaredNode(id);
    return v;
  }
}

function listAt(document: JsonObject, name: string): readonly unknown[] {
  const list = document[name];
  if (Array.isArray(list)) return list;
  if (list !== undefined) throw atPath(new InputError(`"${name}" is ${quote(list)}, not a list.`), [name]);
  throw new InputError('The graph has "nodes", but neither "links" nor "edges".', {
    hint: 'If there are none, write "links": [].',
  });
}

function forEachAt(list: readonly unknown[], name: string, visit: (value: unknown, index: number) => void): void {
  let index = 0;
  try {
    for (; index < list.length; index++) visit(list[index], index);
  } catch (error) {
    throw atPath(error, [name, index]);
  }
}

/** NetworkX writes a tuple as a list, whose text then serves as the id. */
function idOf(value: unknown, what: string): Id {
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
