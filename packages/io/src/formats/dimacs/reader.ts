// The graph formats of the DIMACS challenges, and those of PACE that follow them: comments, a `p` line, then edges.
import { InputError } from "@sfvs/core";
import { checkCount, quote } from "@sfvs/core/toolkit";
import { GraphBuilder } from "../../graph/builder.js";
import { cutShort } from "../../graph/errors.js";
import type { LineReader } from "../../graph/line-reader.js";
import { counted } from "../../messages/wording.js";
import { Fields } from "../../syntax/fields.js";
import type { Reading, ReadOptions } from "../../types.js";

const NO_GRAPH = /^(?:w?cnf|sat\w*|hs|htd)$/;
/** In these, an `n` line gives a source, a sink, a supply or a side, and no weight. */
const FLOW = /^(?:max|min|asn|sp)$/;
/** From this many edges on, a file of exactly half its announced size was hardly cut there by chance. */
const MANY_EDGES = 100;

interface Header {
  readonly line: number;
  readonly isFlow: boolean;
  readonly n: number;
  readonly m: number;
}

export class DimacsReader implements LineReader {
  readonly #fields = new Fields();
  /** The edges and the weights go by the file's numbers, of 0..n, until it is known where those start. */
  readonly #graph: GraphBuilder;
  #usesZero = false;
  #usesLast = false;
  #hasGeometry = false;
  #header?: Header;

  constructor(options: ReadOptions) {
    this.#graph = new GraphBuilder(options);
  }

  line(text: string, number: number): void {
    const fields = this.#fields.start(text);
    const first = fields.peek();
    if (first === "" || first === "c" || first === "C" || first === "%" || first === "#") return;
    const kind = first >= "0" && first <= "9" ? "e" : fields.word().toLowerCase();
    if (this.#header !== undefined) this.#entry(kind, this.#header, text);
    else if (kind === "p") this.#header = readHeader(fields, number);
    else {
      throw new InputError(`Expected a line such as "p edge 5 7", but found ${quote(text.trim())}.`, {
        waysOut: [{ options: { format: "edges" }, purpose: "for a bare list of edges" }],
      });
    }
  }

  finish(): Reading {
    if (this.#header === undefined) throw new InputError('The DIMACS file has no line such as "p edge 5 7".');
    const { n } = this.#header;
    this.#checkEdgeCount(this.#header);
    const first = this.#usesZero ? 0 : 1;
    const graph = this.#graph;
    graph.numberVertices(n, first, first);
    if (!graph.weights.isEmpty) graph.how.push(["weight", "vertex weights of the file"]);
    if (graph.hasEdgeWeights && graph.direction.isDirected) graph.how.push(["edge weight", "values of the file"]);
    if (first === 0) graph.how.push(["id", "numbers from 0"]);
    return graph.finish("dimacs");
  }

  #entry(kind: string, { n, isFlow }: Header, text: string): void {
    if (kind === "e" || kind === "a") {
      this.#edge(kind === "a", n);
    } else if (kind === "n" && isFlow) {
      this.#vertex(n);
      this.#graph.notice('The "n" lines of a flow problem are ignored.', {
        options: { terminals: null },
        purpose: "to name the terminals",
      });
    } else if (kind === "n" || (kind === "v" && !this.#hasGeometry)) {
      this.#weight(n);
    } else if (kind === "d" || kind === "v" || kind === "x") {
      // After a `d` line, a `v` line holds coordinates.
      this.#hasGeometry ||= kind === "d";
    } else {
      throw new InputError(`Expected an edge, a vertex weight or a comment, but found ${quote(text.trim())}.`);
    }
  }

  #edge(isArc: boolean, n: number): void {
    const graph = this.#graph;
    const fields = this.#fields;
    graph.direction.says(isArc, isArc ? 'it has "a" lines' : 'it has "e" lines');
    const listing = graph.edge(this.#vertex(n), this.#vertex(n));
    if (fields.done) return;
    const value = Number(fields.word());
    if (fields.done && Number.isFinite(value)) graph.setEdgeWeight(listing, value);
    else graph.notice("Edge weights are ignored where a line has more than one number after its two ends.");
  }

  #weight(n: number): void {
    const { weights } = this.#graph;
    const v = this.#vertex(n);
    if (!Number.isNaN(weights.get(v))) throw new InputError(`Vertex ${v} is given a second weight.`);
    weights.set(v, this.#fields.number("a vertex weight"));
    this.#fields.end();
  }

  #vertex(n: number): number {
    const number = this.#fields.natural("a vertex number");
    if (number > n || n === 0) throw new InputError(`Vertex ${number} is beyond the ${n} that the "p" line announces.`);
    this.#usesZero ||= number === 0;
    this.#usesLast ||= number === n;
    if (this.#usesZero && this.#usesLast) {
      throw new InputError(`The file uses both vertex 0 and vertex ${n}, one more than the "p" line announces.`);
    }
    return number;
  }

  /** Some colouring benchmarks count each edge in both directions, and list it in one. */
  #checkEdgeCount({ line, m }: Header): void {
    const listed = this.#graph.edgeCount;
    const mismatch = `The "p" line announces ${counted(m, "edge")}, but the file lists ${listed}.`;
    if (listed < m && (2 * listed !== m || listed < MANY_EDGES)) throw cutShort(mismatch, line);
    if (listed !== m) this.#graph.notice(mismatch);
  }
}

function readHeader(fields: Fields, line: number): Header {
  const kind = fields.word().toLowerCase();
  if (NO_GRAPH.test(kind)) throw new InputError(`A problem of the kind ${quote(kind)} is not a graph.`);
  const n = fields.natural("the number of vertices");
  const m = fields.natural("the number of edges");
  checkCount("vertices", n);
  checkCount("edges", m);
  fields.end();
  return { line, isFlow: FLOW.test(kind), n, m };
}
