// The adjacency list of NetworkX: a vertex and then its neighbours on each line.
import { InputError, LIMITS } from "@sfvs/core";
import { checkCount, quote } from "@sfvs/core/toolkit";
import { AdjacencyEntries } from "../../graph/adjacency-entries.js";
import { GraphBuilder } from "../../graph/builder.js";
import type { LineReader } from "../../graph/line-reader.js";
import type { Reading, ReadOptions } from "../../types.js";
import { splitEdgeLine } from "../edges/line.js";

export class AdjacencyListReader implements LineReader {
  readonly #graph: GraphBuilder;
  readonly #entries = new AdjacencyEntries();
  /** Tabs or commas separate the ids from the first line on that has one. */
  #separator: " " | "\t" | "," | ";" = " ";

  constructor(options: ReadOptions) {
    this.#graph = new GraphBuilder(options);
  }

  line(text: string): void {
    // People write "a: b, c".
    const isTyped = /^\s*[^\s#:]+\s*:(?:\s|$)/.test(text);
    const row = isTyped ? text.replace(/\s*:(?=\s|$)|,/g, " ") : text;
    if (this.#separator === " ")
      this.#separator = (/^[^\s#%"][^"#(]*?(\t|(?<!\s\S*)[,;])/.exec(row.slice(0, 1000))?.[1] ?? " ") as " ";
    const fields = splitEdgeLine(row, this.#separator, LIMITS.vertices);
    checkCount("vertices", fields.length);
    const ids = fields.filter((id) => id !== "");
    if (ids.length === 0) return;
    const data = ids.find((id) => /^\{(?:\}|['"])/.test(id));
    if (data !== undefined) {
      throw new InputError(`${quote(data)} holds the attributes of an edge, which an adjacency list cannot have.`, {
        hint: "Save the graph as an edge list, or as an adjacency list of one line for each vertex.",
      });
    }
    const u = this.#graph.vertex(ids[0]);
    for (let at = 1; at < ids.length; at++) this.#entries.add(u, this.#graph.vertex(ids[at]));
  }

  /** An edge may be listed from one end, or every edge from both. */
  finish(): Reading {
    const graph = this.#graph;
    this.#entries.feed(graph, this.#entries.unpaired(graph.ids.length) === undefined);
    return graph.finish("adjlist");
  }
}
