import { InputError } from "@sfvs/core";
import { checkCount, quote } from "@sfvs/core/toolkit";
import { AttributedGraph } from "../../graph/attributed-graph.js";
import { checkUndirected, secondGraph } from "../../graph/errors.js";
import { parseXml, required, type XmlElement } from "../../syntax/xml.js";
import type { Reading, ReadOptions } from "../../types.js";

export async function readGexf(text: AsyncIterable<string>, options: ReadOptions): Promise<Reading> {
  const reader = new GexfReader(options);
  await parseXml(text, "gexf", (element, parent) => reader.visit(element, parent));
  return reader.finish();
}

class GexfReader {
  readonly #options: ReadOptions;
  readonly #graph: AttributedGraph;
  /** The title of each attribute of nodes, by its id. */
  readonly #titles = new Map<string, string>();
  /** The values that the latest node has given to attributes that play a role. */
  readonly #given = new Map<string, string>();
  /** Known once the graph has opened. */
  #edgeType?: string;

  constructor(options: ReadOptions) {
    this.#options = options;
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
        if (parent.name === "attribute" && isForNodes(parent.parent)) this.#default(element, titleOf(parent));
        break;
      case "nodes":
      case "edges":
        checkCount(element.name === "nodes" ? "vertices" : "edges", Number(element.attributes.count));
        break;
      case "node":
        this.#node(element);
        break;
      case "attvalue":
        if (parent.parent?.name === "node") this.#value(element, parent.parent);
        break;
      case "edge":
        this.#edge(element);
    }
  }

  finish(): Reading {
    if (this.#edgeType === undefined) throw new InputError("The GEXF holds no <graph>.");
    return this.#graph.finish("gexf");
  }

  #openGraph({ attributes }: XmlElement): void {
    if (this.#edgeType !== undefined) throw secondGraph();
    this.#edgeType = attributes.defaultedgetype ?? "undirected";
    if (attributes.mode === "dynamic")
      this.#graph.notice("Time is ignored: the nodes and edges of all times are taken.");
  }

  #attribute(attribute: XmlElement, list: XmlElement): void {
    if (isForNodes(list)) this.#titles.set(required(attribute, "id"), titleOf(attribute));
    else this.#graph.edgeAttribute(titleOf(attribute));
  }

  #default(element: XmlElement, title: string): void {
    const { attributes } = this.#graph;
    if (attributes.wants(title)) element.onText = (text) => attributes.setDefault(title, text.trim());
  }

  #node(node: XmlElement): void {
    const v = this.#graph.declare(required(node, "id"));
    const { label } = node.attributes;
    if (label !== undefined) this.#graph.attributes.set(v, "label", label);
    if (this.#given.size > 0) this.#given.clear();
  }

  #value(element: XmlElement, node: XmlElement): void {
    const graph = this.#graph;
    // GEXF 1.0 calls the reference `id`.
    const id = element.attributes.for ?? element.attributes.id ?? required(element, "for");
    const title = this.#titles.get(id) ?? id;
    if (!graph.attributes.wants(title)) return;
    const value = required(element, "value");
    const earlier = this.#given.get(title) ?? value;
    if (earlier !== value) {
      throw new InputError(`The ${quote(title)} of this node is both ${quote(earlier)} and ${quote(value)}.`, {
        hint: "Export the graph at one moment.",
      });
    }
    this.#given.set(title, value);
    graph.attributes.set(graph.find(required(node, "id")), title, value);
  }

  #edge(edge: XmlElement): void {
    const graph = this.#graph;
    const { type = this.#edgeType, weight } = edge.attributes;
    if (type !== "undirected") checkUndirected(this.#options, `This edge is of the type ${quote(type)}`);
    if (weight !== undefined) graph.edgeAttribute("weight");
    graph.edge(graph.refer(required(edge, "source"), edge.line), graph.refer(required(edge, "target"), edge.line));
  }
}

function titleOf(attribute: XmlElement): string {
  return attribute.attributes.title ?? required(attribute, "id");
}

function isForNodes(list: XmlElement | undefined): boolean {
  return (list?.attributes.class ?? "node") === "node";
}
