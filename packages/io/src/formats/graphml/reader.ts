import { InputError } from "@sfvs/core";
import { checkCount, quote } from "@sfvs/core/toolkit";
import { AttributedGraph } from "../../graph/attributed-graph.js";
import { secondGraph } from "../../graph/errors.js";
import { parseXml, required, type XmlElement } from "../../syntax/xml.js";
import type { Reading, ReadOptions } from "../../types.js";

/** What a key without a name stands for in the files of yEd. */
const YED_DRAWING = "yfiles.type";

export async function readGraphml(text: AsyncIterable<string>, options: ReadOptions): Promise<Reading> {
  const reader = new GraphmlReader(options);
  await parseXml(text, "graphml", (element, parent) => reader.visit(element, parent));
  return reader.finish();
}

class GraphmlReader {
  readonly #graph: AttributedGraph;
  /** The attribute's name for each key's id. Some writers give a key for nodes and one for edges the same id. */
  readonly #keys = { node: new Map<string, string>(), edge: new Map<string, string>() };
  /** The latest edge, whose data follow it. */
  #listing = 0;
  /** The latest node that was given a label by yEd. */
  #labelled?: XmlElement;
  #isDirectedByDefault = false;
  /** The keys that data used before any declaration. */
  readonly #undeclared = new Set<string>();
  /** The depth of the open value, which may hold any markup. */
  #dataDepth = Number.POSITIVE_INFINITY;
  #hasGraph = false;
  #hasNestedGraph = false;

  constructor(options: ReadOptions) {
    this.#graph = new AttributedGraph(options);
  }

  visit(element: XmlElement, parent: XmlElement): void {
    const { name, depth } = element;
    if (depth > this.#dataDepth) {
      if (name === "y:NodeLabel") this.#yedLabel(element);
      return;
    }
    this.#dataDepth = name === "data" || name === "default" ? depth : Number.POSITIVE_INFINITY;
    if (parent.name === "graph") this.#member(element, parent);
    else if (name === "data") this.#data(element, parent);
    else if (name === "graph") this.#openGraph(element, parent);
    else if (name === "key") this.#key(element);
    else if (name === "default" && parent.name === "key") this.#default(element, parent);
    else if (name === "locator") throw elsewhere();
    else if (name === "node" || name === "edge")
      throw new InputError(`This <${name}> is not directly inside a <graph>.`);
  }

  finish(): Reading {
    if (!this.#hasGraph) throw new InputError("The GraphML holds no <graph>.");
    if (this.#hasNestedGraph)
      this.#graph.notice("Nested graphs are flattened, and a node that holds one stays a vertex.");
    if (this.#graph.edgeCount === 0 && this.#isDirectedByDefault) this.#sayDefault(true);
    return this.#graph.finish("graphml");
  }

  #key(key: XmlElement): void {
    const id = required(key, "id");
    if (this.#undeclared.has(id)) throw new InputError(`The key ${quote(id)} is declared after the data that use it.`);
    for (const owner of ["node", "edge"] as const) if (isFor(owner, key)) this.#keys[owner].set(id, attributeName(key));
  }

  #default(element: XmlElement, key: XmlElement): void {
    const graph = this.#graph;
    const name = attributeName(key);
    element.onText = (text) => {
      if (isFor("node", key)) graph.attributes.setDefault(name, text.trim());
      if (isFor("edge", key)) graph.setOfEdge("default", name, text.trim());
    };
  }

  #openGraph({ attributes }: XmlElement, parent: XmlElement): void {
    if (parent.name !== "graphml") this.#hasNestedGraph = true;
    else if (this.#hasGraph) throw secondGraph();
    this.#hasGraph = true;
    const { edgedefault = "undirected" } = attributes;
    if (edgedefault !== "directed" && edgedefault !== "undirected") {
      throw new InputError(`edgedefault is ${quote(edgedefault)}, not "directed" or "undirected".`);
    }
    if (parent.name === "graphml") this.#isDirectedByDefault = edgedefault === "directed";
    checkCount("vertices", Number(attributes["parse.nodes"]));
    checkCount("edges", Number(attributes["parse.edges"]));
  }

  #member(element: XmlElement, graph: XmlElement): void {
    if (element.name === "node") this.#graph.declare(required(element, "id"));
    else if (element.name === "edge") this.#edge(element, graph);
    else if (element.name === "locator") throw elsewhere();
    else if (element.name === "hyperedge") {
      throw new InputError("A hyperedge cannot be represented.", {
        hint: "Replace it by edges, or by a node joined to its ends.",
      });
    }
  }

  #edge(edge: XmlElement, { attributes }: XmlElement): void {
    const { directed } = edge.attributes;
    const { edgedefault } = attributes;
    const graph = this.#graph;
    if (directed !== undefined) {
      const isDirected = !/^(?:false|0)$/i.test(directed);
      graph.direction.says(isDirected, isDirected ? 'an edge has directed="true"' : 'an edge has directed="false"');
    } else if (edgedefault !== undefined) {
      this.#sayDefault(edgedefault === "directed");
    }
    this.#listing = graph.edge(
      graph.refer(required(edge, "source"), edge.line),
      graph.refer(required(edge, "target"), edge.line),
    );
  }

  #sayDefault(isDirected: boolean): void {
    this.#graph.direction.says(
      isDirected,
      isDirected ? 'it has edgedefault="directed"' : 'it has edgedefault="undirected"',
    );
  }

  #data(data: XmlElement, owner: XmlElement): void {
    if (owner.name !== "node" && owner.name !== "edge") return;
    const key = required(data, "key");
    const declared = this.#keys[owner.name].get(key);
    const name = declared ?? key;
    if (owner.name === "node") {
      if (declared === undefined) this.#undeclared.add(key);
      if (declared !== YED_DRAWING) this.#take(data, owner, name);
    } else if (declared !== YED_DRAWING && this.#graph.wantsOfEdges(name)) {
      data.onText = (text) => this.#graph.setOfEdge(this.#listing, name, text.trim());
    }
  }

  /** yEd keeps the name of a node in its drawing, as the first of its labels that has a text. */
  #yedLabel(label: XmlElement): void {
    let node = label.parent;
    while (node !== undefined && node.name !== "node" && node.name !== "edge") node = node.parent;
    if (node?.name !== "node" || node === this.#labelled || label.attributes.hasText === "false") return;
    this.#labelled = node;
    this.#take(label, node, "label");
  }

  #take(element: XmlElement, node: XmlElement, name: string): void {
    const graph = this.#graph;
    if (!graph.attributes.wants(name)) return;
    element.onText = (text) => graph.attributes.set(graph.find(required(node, "id")), name, text.trim());
  }
}

function attributeName(key: XmlElement): string {
  return key.attributes["attr.name"] ?? (key.attributes["yfiles.type"] ? YED_DRAWING : required(key, "id"));
}

function isFor(owner: "node" | "edge", key: XmlElement): boolean {
  const domain = key.attributes.for ?? "all";
  return domain === owner || domain === "all";
}

function elsewhere(): InputError {
  return new InputError("This <locator> refers to another file, which is never opened.", {
    hint: "Put its nodes and edges in this file.",
  });
}
