import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { GraphBuilder } from "../../graph/builder.js";
import { checkUndirected } from "../../graph/errors.js";
import type { LineReader } from "../../graph/line-reader.js";
import { counted } from "../../messages/wording.js";
import type { Reading, ReadOptions } from "../../types.js";
import { isEdgeHeader, isPlainEdge, linkIn, type Separator, separatorOf, splitEdgeLine } from "./line.js";

/** An edge per line: two ids, then anything that is said of the edge. */
export class EdgeListReader implements LineReader {
  readonly #options: ReadOptions;
  readonly #graph = new GraphBuilder();
  #separator?: Separator;
  /** The fields of the first edge. */
  #first: readonly string[] = [];
  #annotated = 0;

  constructor(options: ReadOptions) {
    this.#options = options;
  }

  line(text: string): void {
    const separator = this.#separator ?? separatorOf(text);
    const fields = splitEdgeLine(text, separator);
    if (fields.length === 0) {
      if (this.#separator === undefined) this.#preamble(text);
      return;
    }
    const isFirst = this.#separator === undefined;
    this.#separator = separator;
    if (isFirst && isEdgeHeader(fields) && !text.includes('"')) {
      this.#graph.notice(`Took the first line, ${quote(text.trim())}, as a header.`);
    } else {
      this.#edge(fields, text);
    }
  }

  finish(): Reading {
    const graph = this.#graph;
    if (this.#annotated > 0) {
      graph.notice(`Ignored what follows the two ids, such as an edge weight, on ${counted(this.#annotated, "line")}.`);
    }
    if (this.#startsWithCounts()) {
      graph.notice(
        `Took the first line, ${quote(this.#first.join(" "))}, as an edge. If it counts vertices and edges, delete it.`,
      );
    }
    return { problem: graph.build(this.#options.multigraph), format: "edges", how: [] };
  }

  /** KONECT and SNAP describe the graph in their opening comments. */
  #preamble(comment: string): void {
    if (/^%\s*asym\b/.test(comment) || /^#\s*Directed graph\b/.test(comment)) {
      checkUndirected(this.#options, `The comment ${quote(comment)} declares a directed graph`);
    }
    if (/^%\s*bip\b/.test(comment)) {
      throw new InputError(`The comment ${quote(comment)} declares that each column numbers its own vertices.`, {
        hint: "Give the two sides different ids, and delete the comment.",
      });
    }
  }

  #edge(fields: string[], text: string): void {
    const link = linkIn(fields);
    if (link !== undefined && !text.includes(`"${link}"`)) {
      fields.splice(1, 1);
      if (link === "->" || link === "<-") checkUndirected(this.#options, `${quote(text.trim())} is a directed edge`);
    }
    if (fields.length < 2 || (this.#separator !== " " && (fields[0] === "" || fields[1] === ""))) {
      throw new InputError(`Expected the two ids of an edge, but found ${quote(text.trim())}.`);
    }
    if (this.#first.length === 0) this.#first = fields;
    if (fields.length > 2) this.#annotated++;
    if (fields.length !== this.#first.length && !(isPlainEdge(fields) && isPlainEdge(this.#first))) {
      throw new InputError(
        `${quote(text.trim())} has ${fields.length} fields, but the first edge has ${this.#first.length}.`,
        { hint: "Write one edge per line, and put an id that holds a space in double quotes." },
      );
    }
    this.#graph.link(fields[0], fields[1]);
  }

  /** Whether the first edge could as well be the line `n m` that opens the inputs of programming contests. */
  #startsWithCounts(): boolean {
    const { ids, edgeCount } = this.#graph;
    const [n, m] = this.#first.map(Number);
    return this.#first.length === 2 && m > 2 && m === edgeCount - 1 && ids.every((id, v) => v === 1 || Number(id) <= n);
  }
}
