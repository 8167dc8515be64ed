import { InputError } from "@sfvs/core";
import { checkCount, quote } from "@sfvs/core/toolkit";
import { AttributedGraph } from "../../graph/attributed-graph.js";
import { secondGraph } from "../../graph/errors.js";
import { parseXml, required, type XmlElement } from "../../syntax/xml.js";
import type { Reading, ReadOptions } from "../../types.js";

export async function readGexf(text: AsyncIterable<string>, options: ReadOptions): Promise<Reading> {
  const reader = new GexfReader(options);
  await parseXml(text, "gexf", (element, parent) => reader.visit(element, parent));
  return reader.finish();
}

class GexfReader {
  readonly #graph: AttributedGraph;
  /** The title of each attribute, by its id. */
  readonly #titles = { node: new Map<string, string>(), edge: new Map<string, string>() };
  /** The values that each open node or edge has given to attributes that play a role. */
  readonly #given = new WeakMap<XmlElement, Map<string, string>>();
  /** The listings of the latest edge, whose values follow it. */
  #listings: number[] = [];
  #hasGraph = false;
  #edgeType?: string;
  #lastType?: string;

  constructor(options: ReadOptions) {
    this.#graph = new AttributedGraph(options);
  }

  visit(element: XmlElement, parent: XmlElement): void {
    switch (element.name) {
      case "graph":
        this.#openGraph(element);
        break;
      case "attribute":
        this.#attribute(element, parent);
        break;
      case "default":
        if (parent.name === "attribute") this.#default(element, parent);
        break;
      case "nodes":
      case "edges":
        checkCount(element.name === "nodes" ? "vertices" : "edges", Number(element.attributes.count));
        break;
      case "node":
        this.#node(element);
        break;
      case "attvalue":
        if (parent.parent?.name === "node" || parent.parent?.name === "edge") this.#value(element, parent.parent);
        break;
      case "edge":
        this.#edge(element);
    }
  }

  finish(): Reading {
    if (!this.#hasGraph) throw new InputError("The GEXF holds no <graph>.");
    if (this.#graph.edgeCount === 0) this.#say(this.#edgeType);
    return this.#graph.finish("gexf");
  }

  #openGraph({ attributes }: XmlElement): void {
    if (this.#hasGraph) throw secondGraph();
    this.#hasGraph = true;
    this.#edgeType = attributes.defaultedgetype;
    if (attributes.mode === "dynamic")
      this.#graph.notice("Time is ignored: the nodes and edges of all times are taken.");
  }

  #attribute(attribute: XmlElement, list: XmlElement): void {
    this.#titles[isForNodes(list) ? "node" : "edge"].set(required(attribute, "id"), titleOf(attribute));
  }

  #default(element: XmlElement, attribute: XmlElement): void {
    const title = titleOf(attribute);
    element.onText = (text) => {
      if (isForNodes(attribute.parent)) this.#graph.attributes.setDefault(title, text.trim());
      else this.#graph.setOfEdge("default", title, text.trim());
    };
  }

  #node(node: XmlElement): void {
    const v = this.#graph.declare(required(node, "id"));
    const { label } = node.attributes;
    if (label !== undefined) this.#graph.attributes.set(v, "label", label);
  }

  #value(element: XmlElement, owner: XmlElement): void {
    const graph = this.#graph;
    const isNode = owner.name === "node";
    // GEXF 1.0 calls the reference `id`.
    const id = element.attributes.for ?? element.attributes.id ?? required(element, "for");
    const title = this.#titles[isNode ? "node" : "edge"].get(id) ?? id;
    if (isNode ? !graph.attributes.wants(title) : !graph.wantsOfEdges(title)) return;
    const value = required(element, "value");
    const given = this.#given.get(owner) ?? new Map<string, string>();
    const earlier = given.get(title) ?? value;
    if (earlier !== value && (isNode || graph.options.remove === "edges")) {
      throw new InputError(`The ${quote(title)} of this ${owner.name} is both ${quote(earlier)} and ${quote(value)}.`, {
        hint: "Export the graph at one moment.",
      });
    }
    this.#given.set(owner, given.set(title, value));
    if (isNode) graph.attributes.set(graph.find(required(owner, "id")), title, value);
    else for (const listing of this.#listings) graph.setOfEdge(listing, title, value);
  }

  #edge(edge: XmlElement): void {
    const graph = this.#graph;
    const { type = this.#edgeType, weight } = edge.attributes;
    this.#say(type);
    const u = graph.refer(required(edge, "source"), edge.line);
    const v = graph.refer(required(edge, "target"), edge.line);
    this.#listings = [graph.edge(u, v)];
    if (type === "mutual" && u !== v && graph.direction.isDirected) this.#listings.push(graph.edge(v, u));
    // Gephi leaves out a weight of 1.
    if (weight !== undefined) graph.setOfEdge("default", "weight", "1");
    if (weight !== undefined) for (const listing of this.#listings) graph.setOfEdge(listing, "weight", weight);
  }

  #say(type: string | undefined): void {
    if (type === undefined || type === this.#lastType) return;
    this.#lastType = type;
    this.#graph.direction.says(type !== "undirected", `it has edges of the type ${quote(type)}`);
  }
}

function titleOf(attribute: XmlElement): string {
  return attribute.attributes.title ?? required(attribute, "id");
}

function isForNodes(list: XmlElement | undefined): boolean {
  return (list?.attributes.class ?? "node") === "node";
}
