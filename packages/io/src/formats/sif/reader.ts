// The simple interaction format of Cytoscape: a source, the kind of the interaction, and any number of targets.
import { InputError, LIMITS } from "@sfvs/core";
import { checkCount, quote } from "@sfvs/core/toolkit";
import { AttributedGraph } from "../../graph/attributed-graph.js";
import { atLine } from "../../graph/errors.js";
import type { LineReader } from "../../graph/line-reader.js";
import type { Reading, ReadOptions } from "../../types.js";

const HEADER = /^(?:source|participant_a|node_?1)\s+(?:interaction|relation)\S*\s+(?:target|participant_b|node_?2)$/i;
const MOST_KINDS_SHOWN = 5;
const MOST_LINES_HELD = 10_000;

export class SifReader implements LineReader {
  readonly #graph: AttributedGraph;
  readonly #kinds = new Set<string>();
  /** One tab anywhere makes spaces part of the names. */
  #hasTabs = false;
  /** The lines before the first tab, which may be names with spaces of vertices without edges. */
  #held?: [text: string, number: number][] = [];

  constructor(options: ReadOptions) {
    this.#graph = new AttributedGraph(options);
  }

  line(line: string, number: number): void {
    const text = line.trim();
    if (text === "" || /^#(?:\s|$)/.test(text) || (this.#held?.length === 0 && HEADER.test(text))) return;
    if (!this.#hasTabs && text.includes("\t")) {
      if (!this.#held)
        throw new InputError("This line has tabs, but those before it were split at spaces.", {
          hint: "Use one or the other.",
        });
      this.#hasTabs = true;
    }
    if (!this.#held) this.#take(text);
    else if (this.#held.push([text, number]) === MOST_LINES_HELD || this.#hasTabs) this.#release();
  }

  finish(): Reading {
    this.#release();
    const kinds = [...this.#kinds].map((kind, at) => (at < MOST_KINDS_SHOWN ? quote(kind) : "…"));
    if (kinds.length > 0) this.#graph.how.push(["edges", `every kind of interaction: ${kinds.join(", ")}`]);
    return this.#graph.finish("sif");
  }

  #release(): void {
    for (const [text, number] of this.#held ?? []) {
      try {
        this.#take(text);
      } catch (error) {
        throw atLine(error, number);
      }
    }
    this.#held = undefined;
  }

  #take(text: string): void {
    const graph = this.#graph;
    const [source, kind, ...targets] = text.split(this.#hasTabs ? / *\t\s*/ : /\s+/, LIMITS.vertices + 3);
    checkCount("vertices", targets.length);
    if (kind !== undefined && targets.length === 0) {
      throw new InputError(`${quote(text)} has two fields, but an interaction has a source, a kind and a target.`, {
        waysOut: [{ options: { format: "edges" }, purpose: "for two ids on each line" }],
      });
    }
    const u = graph.vertex(source);
    if (kind !== undefined && this.#kinds.size <= MOST_KINDS_SHOWN) this.#kinds.add(kind);
    for (const target of targets) {
      const listing = graph.edge(u, graph.vertex(target));
      if (graph.options.fixed !== undefined) graph.setOfEdge(listing, "interaction", kind);
    }
  }
}
