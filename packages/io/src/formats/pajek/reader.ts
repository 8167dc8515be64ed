// Pajek's networks (.net) and projects (.paj): sections that each open with a starred word.
import { InputError } from "@sfvs/core";
import { checkCount, quote } from "@sfvs/core/toolkit";
import { AdjacencyEntries } from "../../graph/adjacency-entries.js";
import { AttributedGraph } from "../../graph/attributed-graph.js";
import { checkUndirected, cutShort, secondGraph } from "../../graph/errors.js";
import type { LineReader } from "../../graph/line-reader.js";
import { vertexField } from "../../graph/numbered.js";
import { Fields } from "../../syntax/fields.js";
import type { Reading, ReadOptions } from "../../types.js";

const SHAPE = /^(?:ellipse|circle|box|square|diamond|triangle|cross|empty|house|man|woman)$/i;

interface Section {
  /** Takes the line that the fields are set to. */
  line(): void;
  close?(): void;
}

export class PajekReader implements LineReader {
  readonly #options: ReadOptions;
  readonly #graph: AttributedGraph;
  readonly #fields = new Fields();
  #section?: Section;
  #n?: number;
  /** In a two-mode network, how many vertices are of the first mode. */
  #firstMode?: number;
  /** Past the network, a project lists partitions and vectors, each with a `*Vertices` line of its own. */
  #isPastNetwork = false;

  constructor(options: ReadOptions) {
    this.#options = options;
    this.#graph = new AttributedGraph(options, "label");
  }

  line(text: string): void {
    const fields = this.#fields.start(text);
    if (fields.done || fields.peek() === "%") return;
    if (fields.peek() === "*") this.#open(fields.word().toLowerCase().replace(/:\d*$/, ""), text);
    else if (this.#section) this.#section.line();
    else throw new InputError(`Expected a line such as "*Vertices 5", but found ${quote(text.trim())}.`);
  }

  finish(): Reading {
    if (this.#n === undefined) throw new InputError('The Pajek file has no line such as "*Vertices 5".');
    this.#section?.close?.();
    return this.#graph.finish("pajek");
  }

  #open(word: string, text: string): void {
    if (word === "*vertices" && this.#isPastNetwork) return;
    if (word === "*network" || word === "*vertices") {
      if (this.#n !== undefined) throw secondGraph();
      if (word === "*vertices") this.#section = this.#vertices();
      return;
    }
    if (this.#n === undefined) throw new InputError(`${quote(word)} comes before "*Vertices".`);
    this.#section?.close?.();
    this.#section = this.#sectionFor(word, this.#n, text);
  }

  #sectionFor(word: string, n: number, text: string): Section {
    if (/^\*(?:arcs|edges)(?:list)?$/.test(word))
      return this.#links(n, word.startsWith("*arcs"), word.endsWith("list"));
    if (word === "*matrix") return this.#matrix(n);
    this.#isPastNetwork = true;
    if (word === "*vector" || word === "*partition") {
      return this.#column(
        n,
        text
          .trim()
          .slice(word.length)
          .trim()
          .replace(/^"|"$|\.(?:vec|clu)$/gi, ""),
      );
    }
    if (word === "*permutation" || word === "*cluster" || word === "*hierarchy") return { line() {} };
    throw new InputError(`${quote(word)} is not a section of a Pajek network.`);
  }

  #vertices(): Section {
    const fields = this.#fields;
    const n = fields.natural("the number of vertices");
    checkCount("vertices", n);
    if (!fields.done) this.#firstMode = fields.natural("the number of vertices of the first mode");
    if ((this.#firstMode ?? 0) > n)
      throw new InputError(`The first mode cannot have ${this.#firstMode} of ${n} vertices.`);
    this.#n = n;
    for (let v = 1; v <= n; v++) this.#graph.vertex(v);
    const described = new Uint8Array(n);
    return {
      line: () => {
        const v = vertexField(fields, n);
        if (described[v]++) {
          throw new InputError(`Vertex ${v + 1} is described twice.`, {
            hint: 'A line "*Edges" must come before the edges.',
          });
        }
        this.#describe(v);
      },
    };
  }

  /** A label, coordinates and a shape, each of which may be absent, then names with their values. */
  #describe(v: number): void {
    const fields = this.#fields;
    const { attributes } = this.#graph;
    if (!fields.done) attributes.set(v, "label", fields.label());
    while (!fields.done) {
      const name = fields.label();
      // Brackets hold the times at which a vertex exists.
      if (/^[\d.+[-]/.test(name) || SHAPE.test(name) || fields.done) continue;
      attributes.set(v, name, fields.label());
    }
  }

  #links(n: number, isDirected: boolean, isList: boolean): Section {
    const fields = this.#fields;
    return {
      line: () => {
        if (isDirected) checkUndirected(this.#options, "This line is in a section of arcs");
        const v = vertexField(fields, n);
        if (isList) {
          while (!fields.done) this.#graph.edge(v, vertexField(fields, n));
        } else {
          this.#graph.edge(v, vertexField(fields, n));
          if (!fields.done && Number(fields.word()) !== 1) this.#graph.edgeAttribute("weight");
        }
      },
    };
  }

  /** In a two-mode network, the rows are the first mode and the columns the second. */
  #matrix(n: number): Section {
    const offset = this.#firstMode ?? 0;
    const width = n - offset;
    const size = (offset || n) * width;
    const entries = new AdjacencyEntries();
    let at = 0;
    return {
      line: () => {
        for (; !this.#fields.done; at++) {
          if (at === size) throw new InputError(`The matrix has ${size} entries, but more follow.`);
          const value = this.#fields.edgeValue();
          if (value === 0) continue;
          if (value !== 1) this.#graph.edgeAttribute("weight");
          entries.add(Math.floor(at / width), offset + (at % width));
        }
      },
      close: () => {
        if (at < size) throw cutShort(`The matrix has ${size} entries, but the file lists ${at}.`);
        const { edges, unpaired } = entries.edges(n);
        if (unpaired && offset === 0)
          checkUndirected(this.#options, "The matrix is not symmetric, so its graph is directed");
        for (let end = 0; end < edges.length; end += 2) this.#graph.edge(edges[end], edges[end + 1]);
      },
    };
  }

  /** A partition or a vector is an attribute, with a value for each vertex in turn. */
  #column(n: number, name: string): Section {
    if (!this.#graph.attributes.wants(name)) return { line() {} };
    let v = 0;
    return {
      line: () => {
        if (v === n) throw new InputError(`${quote(name)} has more values than the ${n} vertices.`);
        this.#graph.attributes.set(v++, name, this.#fields.word());
        this.#fields.end();
      },
      close: () => {
        if (v < n) throw cutShort(`${quote(name)} has ${v} values for ${n} vertices.`);
      },
    };
  }
}
