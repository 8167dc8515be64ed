// The DOT language of Graphviz (graphviz.org/doc/info/lang.html), read as a stream and without a syntax tree.
// The parsers on npm build one, at over 2 kB an edge, and fail on a long chain of edges.
import { InputError } from "@sfvs/core";
import { checkCount, quote } from "@sfvs/core/toolkit";
import { AttributedGraph } from "../../graph/attributed-graph.js";
import { atLine, checkNesting, cutShort, secondGraph } from "../../graph/errors.js";
import type { LineReader } from "../../graph/line-reader.js";
import type { Reading, ReadOptions } from "../../types.js";
import { EdgeIndex } from "./edge-index.js";
import { DotLexer } from "./lexer.js";
import { Subgraph } from "./subgraph.js";

/** A rule of the grammar. It starts with its first token at hand, and each `yield` waits for the next. */
type Rule<T = void> = Generator<void, T, void>;

/** What stands on one side of an edge. */
type End = readonly number[] | Subgraph;

const END_OF_FILE = "end of file";

export class DotReader implements LineReader {
  readonly #graph: AttributedGraph;
  readonly #lexer = new DotLexer((kind, text) => this.#token(kind, text));
  readonly #parser = this.#file();
  #kind = "";
  #text = "";
  #lastLine = 1;
  #edgeMark = "--";
  #isStrict = false;
  /** In a strict digraph an edge that is stated again is the same edge, so its weight must not add up. */
  readonly #stated = new EdgeIndex();

  constructor(options: ReadOptions) {
    this.#graph = new AttributedGraph(options);
  }

  line(text: string, number: number): void {
    this.#lastLine = number;
    this.#lexer.line(text, number);
  }

  finish(): Reading {
    try {
      this.#lexer.end();
      this.#token(END_OF_FILE, "");
    } catch (error) {
      throw atLine(error, this.#lastLine);
    }
    return this.#graph.finish("dot");
  }

  #token(kind: string, text: string): void {
    this.#kind = kind;
    this.#text = text;
    this.#parser.next();
  }

  #is(kind: string): boolean {
    return this.#kind === kind;
  }

  /** The text of the token at hand. @throws InputError unless it is of this kind. */
  #expect(kind: string, what = `"${kind}"`): string {
    if (this.#is(kind)) return this.#text;
    if (this.#is(END_OF_FILE)) throw cutShort(`The DOT ends where ${what} should follow.`);
    throw new InputError(`Expected ${what}, but found ${quote(this.#text)}.`);
  }

  *#file(): Rule {
    if (this.#is("strict")) {
      this.#isStrict = true;
      if (this.#graph.options.multigraph) {
        throw new InputError("A strict graph has no parallel edges.", {
          waysOut: [{ options: { multigraph: false }, purpose: "to merge them" }],
        });
      }
      yield;
    }
    if (this.#is("digraph")) this.#edgeMark = "->";
    else this.#expect("graph", '"graph" or "digraph"');
    this.#graph.direction.says(this.#is("digraph"), this.#is("digraph") ? "it is a digraph" : "it is no digraph");
    yield;
    if (this.#is("id")) yield;
    yield* this.#body(new Subgraph());
    if (this.#is(";")) yield;
    if (this.#is("strict") || this.#is("graph") || this.#is("digraph")) throw secondGraph();
    this.#expect(END_OF_FILE, "the end of the file");
  }

  *#body(scope: Subgraph): Rule {
    checkNesting(scope.depth);
    this.#expect("{");
    yield;
    while (!this.#is("}")) {
      if (this.#is(";")) yield;
      else if (this.#is("graph") || this.#is("node") || this.#is("edge")) yield* this.#defaults(scope);
      else yield* this.#statement(scope);
    }
    yield;
  }

  *#defaults(scope: Subgraph): Rule {
    const target = this.#kind;
    yield;
    this.#expect("[");
    yield* this.#attributes((name, value) => {
      if (target === "edge" && this.#graph.wantsOfEdges(name)) scope.edgeDefaults.set(name, value);
      if (target === "node" && this.#graph.attributes.wants(name)) scope.nodeDefaults.set(name, value);
    });
  }

  /** Nodes, a chain of edges, a subgraph, or an attribute of the graph. */
  *#statement(scope: Subgraph): Rule {
    let tails: End;
    if (this.#is("subgraph") || this.#is("{")) {
      tails = yield* this.#subgraph(scope);
    } else {
      const id = this.#expect("id", 'a statement or "}"');
      yield;
      if (this.#is("=")) return yield* this.#skipValue();
      tails = this.#hasMoreNodes() ? yield* this.#nodes(scope, id) : [this.#node(scope, id)];
    }
    if (this.#is("--") || this.#is("->")) return yield* this.#edges(scope, tails);
    if (!this.#is("[")) return;
    const nodes = tails instanceof Subgraph ? [] : tails;
    yield* this.#attributes((name, value) => {
      if (this.#graph.attributes.wants(name)) for (const v of nodes) this.#setAttribute(v, name, value);
    });
  }

  *#edges(scope: Subgraph, first: End): Rule {
    const ends = [first];
    while (this.#is("--") || this.#is("->")) {
      this.#expect(this.#edgeMark, this.#edgeMark === "--" ? '"--" in a graph' : '"->" in a digraph');
      yield;
      if (this.#is("subgraph") || this.#is("{")) {
        ends.push(yield* this.#subgraph(scope));
      } else {
        const id = this.#expect("id", "a node or a subgraph");
        yield;
        ends.push(this.#hasMoreNodes() ? yield* this.#nodes(scope, id) : [this.#node(scope, id)]);
      }
    }
    // Only now are the subgraphs complete, since a chain may open the same one twice.
    const listings: number[] | undefined = this.#is("[") ? [] : undefined;
    for (let i = 1; i < ends.length; i++) this.#join(scope, nodesOf(ends[i - 1]), nodesOf(ends[i]), listings);
    if (listings === undefined) return;
    yield* this.#attributes((name, value) => {
      if (this.#graph.wantsOfEdges(name)) for (const listing of listings) this.#graph.setOfEdge(listing, name, value);
    });
  }

  #join(scope: Subgraph, tails: readonly number[], heads: readonly number[], listings?: number[]): void {
    const graph = this.#graph;
    checkCount("edges", graph.edgeCount + tails.length * heads.length);
    if (heads.length === 0) return;
    const isOnce = this.#isStrict && graph.direction.isDirected;
    for (const u of tails) {
      for (const v of heads) {
        const listing = isOnce ? this.#stated.numberOf(u, v) : graph.edgeCount;
        listings?.push(listing);
        if (listing < graph.edgeCount) continue;
        graph.edge(u, v);
        for (const [name, value] of scope.edgeDefaults.current) graph.setOfEdge(listing, name, value);
      }
    }
  }

  *#subgraph(scope: Subgraph): Rule<Subgraph> {
    let name: string | undefined;
    if (this.#is("subgraph")) {
      yield;
      if (this.#is("id")) {
        name = this.#text;
        yield;
      }
    }
    const subgraph = scope.open(name);
    yield* this.#body(subgraph);
    subgraph.close();
    return subgraph;
  }

  #hasMoreNodes(): boolean {
    return this.#is(":") || this.#is(",");
  }

  /** The ports and further nodes that follow the id `first`, as in `a:p:n, b`. */
  *#nodes(scope: Subgraph, first: string): Rule<number[]> {
    const nodes = [this.#node(scope, first)];
    while (this.#hasMoreNodes()) {
      const isNode = this.#is(",");
      yield;
      const id = this.#expect("id", isNode ? "a node" : "a port");
      if (isNode) nodes.push(this.#node(scope, id));
      yield;
    }
    return nodes;
  }

  #node(scope: Subgraph, id: string): number {
    const next = this.#graph.ids.length;
    const v = this.#graph.vertex(id);
    if (v === next) for (const [name, value] of scope.nodeDefaults.current) this.#setAttribute(v, name, value);
    scope.mention(v);
    return v;
  }

  #setAttribute(v: number, name: string, value: string): void {
    // In a label, \N stands for the name of the node.
    const text = name === "label" ? value.replaceAll("\\N", () => String(this.#graph.ids[v])) : value;
    this.#graph.attributes.set(v, name, text);
  }

  *#skipValue(): Rule {
    yield;
    this.#expect("id", "a value");
    yield;
  }

  *#attributes(take: (name: string, value: string) => void): Rule {
    while (this.#is("[")) {
      yield;
      while (!this.#is("]")) {
        const name = this.#expect("id", 'an attribute or "]"');
        yield;
        this.#expect("=");
        yield;
        take(name, this.#expect("id", "a value"));
        yield;
        if (this.#is(",") || this.#is(";")) yield;
      }
      yield;
    }
  }
}

function nodesOf(end: End): readonly number[] {
  return end instanceof Subgraph ? end.members() : end;
}
