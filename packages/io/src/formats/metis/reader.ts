// The graph format of the METIS manual: a header, then the neighbours of each vertex on a line of its own.
import { InputError } from "@sfvs/core";
import { checkCount } from "@sfvs/core/toolkit";
import { AdjacencyEntries } from "../../graph/adjacency-entries.js";
import { checkUndirected, cutShort } from "../../graph/errors.js";
import type { LineReader } from "../../graph/line-reader.js";
import { numberedProblem, vertexField } from "../../graph/numbered.js";
import { counted, EDGE_WEIGHTS_IGNORED } from "../../messages/wording.js";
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
  readonly #options: ReadOptions;
  readonly #fields = new Fields();
  readonly #entries = new AdjacencyEntries();
  readonly #weights: number[] = [];
  /** The line of each vertex so far. */
  readonly #lines: number[] = [];
  #header?: Header;

  constructor(options: ReadOptions) {
    this.#options = options;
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
    const { n, weightsPerVertex, hasSizes, hasEdgeWeights } = this.#header;
    const listed = this.#lines.length;
    const edges = this.#edges(this.#header);
    const notices = [
      listed < n && `Took the ${counted(n - listed, "vertex", "vertices")} without a line as isolated.`,
      weightsPerVertex > 1 && `Each vertex has ${weightsPerVertex} weights, of which the first is used.`,
      hasSizes && "Vertex sizes are ignored.",
      hasEdgeWeights && EDGE_WEIGHTS_IGNORED,
    ].filter((notice) => notice !== false);
    const weight = weightsPerVertex > 0 ? Float64Array.from(this.#weights) : undefined;
    return {
      problem: numberedProblem({ n, first: 1, edges, weight, notices, multigraph: this.#options.multigraph }),
      format: "metis",
      how: weight ? [["weight", "vertex weights of the file"]] : [],
    };
  }

  #edges({ line, n, m, weightsPerVertex }: Header): Int32Array {
    const listed = this.#lines.length;
    const ends = this.#entries.count;
    // Editors drop the empty lines of isolated vertices at the end of a file. Then all edges are still there.
    if (listed < n && (ends !== 2 * m || m === 0 || weightsPerVertex > 0)) {
      throw cutShort(`The header announces ${counted(n, "vertex", "vertices")}, but the file lists ${listed}.`, line);
    }
    if (ends !== m && ends !== 2 * m) {
      const reason = `The header announces ${counted(m, "edge")}, which have ${2 * m} ends, but the file lists ${ends}.`;
      throw new InputError(reason, { line });
    }
    const { edges, unpaired } = this.#entries.edges(n);
    if (ends !== 2 * m) {
      checkUndirected(this.#options, "The header counts each neighbour as an edge, as for the arcs of PACE 2022");
    } else if (unpaired) {
      const [u, v] = unpaired;
      throw new InputError(`Vertex ${u + 1} lists ${v + 1}, which does not list it in return.`, {
        line: this.#lines[u],
      });
    }
    return edges;
  }

  #vertex(v: number, header: Header): void {
    const fields = this.#fields;
    if (header.hasSizes) fields.number("a vertex size");
    for (let i = 0; i < header.weightsPerVertex; i++) {
      const weight = fields.number("a vertex weight");
      if (i === 0) this.#weights.push(weight);
    }
    while (!fields.done) {
      const u = vertexField(fields, header.n);
      if (u === v) throw new InputError(`Vertex ${v + 1} lists itself, which METIS does not allow.`);
      this.#entries.add(v, u);
      if (header.hasEdgeWeights) fields.edgeValue();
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
