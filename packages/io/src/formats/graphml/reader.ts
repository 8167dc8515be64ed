import { InputError } from "@sfvs/core";
import { checkCount, quote } from "@sfvs/core/toolkit";
import { AttributedGraph } from "../../graph/attributed-graph.js";
import { checkUndirected, secondGraph } from "../../graph/errors.js";
import { parseXml, required, type XmlElement } from "../../syntax/xml.js";
import type { Reading, ReadOptions } from "../../types.js";

export async function readGraphml(text: AsyncIterable<string>, options: ReadOptions): Promise<Reading> {
  const reader = new GraphmlReader(options);
  await parseXml(text, "graphml", (element, parent) => reader.visit(element, parent));
  return reader.finish();
}

class GraphmlReader {
  readonly #options: ReadOptions;
  readonly #graph: AttributedGraph;
  /** The attribute's name for each key's id. */
  readonly #keys = new Map<string, string>();
  /** The keys that data used before any declaration. */
  readonly #undeclared = new Set<string>();
  /** The depth of the open value, which may hold any markup. */
  #dataDepth = Number.POSITIVE_INFINITY;
  #hasGraph = false;
  #hasNestedGraph = false;

  constructor(options: ReadOptions) {
    this.#options = options;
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
    return this.#graph.finish("graphml");
  }

  #key(key: XmlElement): void {
    const id = required(key, "id");
    if (this.#undeclared.has(id)) throw new InputError(`The key ${quote(id)} is declared after the data that use it.`);
    if (key.attributes.for === "edge") this.#graph.edgeAttribute(attributeName(key));
    // Some writers give a key for nodes and one for edges the same id.
    if (isForNodes(key)) this.#keys.set(id, attributeName(key));
  }

  #default(element: XmlElement, key: XmlElement): void {
    const { attributes } = this.#graph;
    const name = attributeName(key);
    if (isForNodes(key) && attributes.wants(name)) element.onText = (text) => attributes.setDefault(name, text.trim());
  }

  #openGraph({ attributes }: XmlElement, parent: XmlElement): void {
    if (parent.name !== "graphml") this.#hasNestedGraph = true;
    else if (this.#hasGraph) throw secondGraph();
    this.#hasGraph = true;
    const { edgedefault = "undirected" } = attributes;
    if (edgedefault !== "directed" && edgedefault !== "undirected") {
      throw new InputError(`edgedefault is ${quote(edgedefault)}, not "directed" or "undirected".`);
    }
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
    if (directed === undefined) {
      if (attributes.edgedefault === "directed") checkUndirected(this.#options, 'The graph has edgedefault="directed"');
    } else if (!/^(?:false|0)$/i.test(directed)) {
      checkUndirected(this.#options, `This edge has directed=${quote(directed)}`);
    }
    const graph = this.#graph;
    graph.edge(graph.refer(required(edge, "source"), edge.line), graph.refer(required(edge, "target"), edge.line));
  }

  #data(data: XmlElement, owner: XmlElement): void {
    if (owner.name !== "node" && owner.name !== "edge") return;
    const key = required(data, "key");
    const name = this.#keys.get(key);
    if (owner.name === "edge") {
      this.#graph.edgeAttribute(name ?? key);
      return;
    }
    if (name === undefined) this.#undeclared.add(key);
    this.#take(data, owner, name ?? key);
  }

  /** yEd keeps the name of a node in its drawing: node, data, shape, label. */
  #yedLabel(label: XmlElement): void {
    const node = label.parent?.parent?.parent;
    if (node?.name === "node" && label.attributes.hasText !== "false") this.#take(label, node, "label");
  }

  #take(element: XmlElement, node: XmlElement, name: string): void {
    const graph = this.#graph;
    if (!graph.attributes.wants(name)) return;
    element.onText = (text) => graph.attributes.set(graph.find(required(node, "id")), name, text.trim());
  }
}

function attributeName(key: XmlElement): string {
  return key.attributes["attr.name"] ?? required(key, "id");
}

function isForNodes(key: XmlElement): boolean {
  const domain = key.attributes.for ?? "all";
  return domain === "node" || domain === "all";
}

function elsewhere(): InputError {
  return new InputError("This <locator> refers to another file, which is never opened.", {
    hint: "Put its nodes and edges in this file.",
  });
}
