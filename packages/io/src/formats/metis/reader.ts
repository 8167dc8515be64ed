// The graph format of the METIS manual: a header, then the neighbours of each vertex on a line of its own.
import { InputError } from "@sfvs/core";
import { checkCount } from "@sfvs/core/toolkit";
import { AdjacencyEntries } from "../../graph/adjacency-entries.js";
import { GraphBuilder } from "../../graph/builder.js";
import { cutShort } from "../../graph/errors.js";
import type { LineReader } from "../../graph/line-reader.js";
import { counted } from "../../messages/wording.js";
import { Fields } from "../../syntax/fields.js";
import type { Reading, ReadOptions } from "../../types.js";

interface Header {
  readonly line: number;
  readonly n: number;
  readonly m: number;
  readonly hasSizes: boolean;
  readonly weightsPerVertex: number;
  readonly hasEdgeWeights: boolean;
}

export class MetisReader implements LineReader {
  readonly #graph: GraphBuilder;
  readonly #fields = new Fields();
  readonly #entries = new AdjacencyEntries();
  /** The line of each vertex so far. */
  readonly #lines: number[] = [];
  #header?: Header;

  constructor(options: ReadOptions) {
    this.#graph = new GraphBuilder(options);
  }

  line(text: string, number: number): void {
    const fields = this.#fields.start(text);
    if (fields.peek() === "%") return;
    if (this.#header === undefined) {
      if (!fields.done) this.#header = readHeader(fields, number);
    } else if (this.#lines.length < this.#header.n) {
      this.#vertex(this.#lines.push(number) - 1, this.#header);
    } else if (!fields.done) {
      throw new InputError(
        `The header announces ${counted(this.#header.n, "vertex", "vertices")}, but more lines follow.`,
      );
    }
  }

  finish(): Reading {
    if (this.#header === undefined)
      throw new InputError("The METIS header, with the numbers of vertices and edges, is missing.");
    const { n, weightsPerVertex, hasSizes } = this.#header;
    const graph = this.#graph;
    const unlisted = n - this.#lines.length;
    this.#feedEdges(this.#header);
    if (unlisted > 0) graph.notice(`Took the ${counted(unlisted, "vertex", "vertices")} without a line as isolated.`);
    if (weightsPerVertex > 1) graph.notice(`Each vertex has ${weightsPerVertex} weights, of which the first is used.`);
    if (hasSizes) graph.notice("Vertex sizes are ignored.");
    if (weightsPerVertex > 0) graph.how.push(["weight", "vertex weights of the file"]);
    graph.numberVertices(n, 1);
    return graph.finish("metis");
  }

  #feedEdges({ line, n, m, weightsPerVertex }: Header): void {
    const listed = this.#lines.length;
    const ends = this.#entries.count;
    // Editors drop the empty lines of isolated vertices at the end of a file. Then all edges are still there.
    if (listed < n && ((ends !== 2 * m && ends !== m) || m === 0 || weightsPerVertex > 0)) {
      throw cutShort(`The header announces ${counted(n, "vertex", "vertices")}, but the file lists ${listed}.`, line);
    }
    if (ends !== m && ends !== 2 * m) {
      const reason = `The header announces ${counted(m, "edge")}, which have ${2 * m} ends, but the file lists ${ends}.`;
      throw new InputError(reason, { line });
    }
    const unpaired = this.#entries.unpaired(n);
    if (ends !== 2 * m) {
      this.#graph.direction.says(true, "its header counts each neighbour as an edge, as in PACE 2022");
    } else if (unpaired) {
      const [u, v] = unpaired;
      throw new InputError(`Vertex ${u + 1} lists ${v + 1}, which does not list it in return.`, {
        line: this.#lines[u],
      });
    }
    this.#entries.feed(this.#graph, unpaired === undefined);
  }

  #vertex(v: number, header: Header): void {
    const fields = this.#fields;
    if (header.hasSizes) fields.number("a vertex size");
    for (let i = 0; i < header.weightsPerVertex; i++) {
      const weight = fields.number("a vertex weight");
      if (i === 0) this.#graph.weights.set(v, weight);
    }
    while (!fields.done) {
      const u = fields.vertex(header.n);
      if (u === v) throw new InputError(`Vertex ${v + 1} lists itself, which METIS does not allow.`);
      this.#entries.add(v, u, header.hasEdgeWeights ? fields.edgeValue() : 1);
    }
  }
}

function readHeader(fields: Fields, line: number): Header {
  const n = fields.natural("the number of vertices");
  const m = fields.natural("the number of edges");
  checkCount("vertices", n);
  checkCount("edges", m);
  const code = String(fields.done ? 0 : fields.natural("a format code")).padStart(3, "0");
  if (!/^[01]{3}$/.test(code)) throw new InputError(`The format code ${Number(code)} is not three digits of 0 or 1.`);
  const constraints = fields.done ? 0 : fields.natural("the number of weights per vertex");
  fields.end();
  const [hasSizes, hasWeights, hasEdgeWeights] = [...code].map((digit) => digit === "1");
  if (constraints > 0 && !hasWeights)
    throw new InputError(`The header counts vertex weights, but its code ${code} has none.`);
  return { line, n, m, hasSizes, hasEdgeWeights, weightsPerVertex: hasWeights ? Math.max(1, constraints) : 0 };
}
