// Pajek's networks (.net) and projects (.paj): sections that each open with a starred word.
import { InputError } from "@sfvs/core";
import { checkCount, quote } from "@sfvs/core/toolkit";
import { AdjacencyEntries } from "../../graph/adjacency-entries.js";
import { AttributedGraph } from "../../graph/attributed-graph.js";
import { cutShort, secondGraph } from "../../graph/errors.js";
import type { LineReader } from "../../graph/line-reader.js";
import { Fields } from "../../syntax/fields.js";
import type { Reading, ReadOptions } from "../../types.js";

const SHAPE = /^(?:ellipse|circle|box|square|diamond|triangle|cross|empty|house|man|woman)$/i;
const COLUMN = /^\*(?:vector|partition)$/;
const SKIPPED = /^\*(?:permutation|cluster|hierarchy)$/;
/** Coordinates, or the times at which a vertex exists, which are in brackets. */
const FIGURE = /^[\d.+[-]/;

interface Section {
  /** Takes the line that the fields are set to. */
  line(): void;
  close?(): void;
}

export class PajekReader implements LineReader {
  readonly #graph: AttributedGraph;
  readonly #fields = new Fields();
  #section?: Section;
  #n?: number;
  /** In a two-mode network, how many vertices are of the first mode. */
  #firstMode?: number;
  /** A project lists partitions and vectors, before or after its network, each with a `*Vertices` line of its own. */
  #isOutsideNetwork = false;
  /** How many values each of those has that plays a role. */
  readonly #columnLengths = new Map<string, number>();

  constructor(options: ReadOptions) {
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
    for (const [name, length] of this.#columnLengths) {
      const mismatch = `${quote(name)} has ${length} values for ${this.#n} vertices.`;
      if (length !== this.#n) throw length < this.#n ? cutShort(mismatch) : new InputError(mismatch);
    }
    return this.#graph.finish("pajek");
  }

  #open(word: string, text: string): void {
    if (word === "*vertices" && this.#isOutsideNetwork) return;
    this.#section?.close?.();
    this.#isOutsideNetwork = COLUMN.test(word) || SKIPPED.test(word);
    this.#section = this.#sectionFor(word, text.trim().slice(word.length).trim());
  }

  #sectionFor(word: string, title: string): Section | undefined {
    if (COLUMN.test(word)) return this.#column(title.replace(/^"|"$|\.(?:vec|clu)$/gi, ""));
    if (SKIPPED.test(word)) return { line() {} };
    const n = this.#n;
    if (word === "*network" || word === "*vertices") {
      if (n !== undefined) throw secondGraph();
      return word === "*vertices" ? this.#vertices() : undefined;
    }
    if (n === undefined) throw new InputError(`${quote(word)} comes before "*Vertices".`);
    if (/^\*(?:arcs|edges)(?:list)?$/.test(word))
      return this.#links(n, word.startsWith("*arcs"), word.endsWith("list"));
    if (word === "*matrix") return this.#matrix(n);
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
    this.#graph.numberVertices(n, 1);
    const described = new Uint8Array(n);
    return {
      line: () => {
        const v = fields.vertex(n);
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
    const words = this.#words();
    let at = words.findIndex((word) => !FIGURE.test(word));
    // Writers make up shapes of their own, which then leave a word over.
    const rest = words.slice(at).filter((word) => word[0] !== "[");
    if (at > 0 && rest.length % 2 === 1 && !FIGURE.test(rest[1] ?? "")) at++;
    for (; at >= 0 && at + 1 < words.length; at++) {
      if (!FIGURE.test(words[at]) && !SHAPE.test(words[at])) attributes.set(v, words[at], words[++at]);
    }
  }

  #words(): string[] {
    const words: string[] = [];
    while (!this.#fields.done) words.push(this.#fields.label());
    return words;
  }

  #links(n: number, isDirected: boolean, isList: boolean): Section {
    const fields = this.#fields;
    const graph = this.#graph;
    return {
      line: () => {
        graph.direction.says(isDirected, isDirected ? "it lists *Arcs" : "it lists *Edges");
        const v = fields.vertex(n);
        // In a list, a minus sign marks a negative tie.
        if (isList) while (!fields.done) graph.edge(v, fields.unsigned().vertex(n));
        else this.#describeEdge(graph.edge(v, fields.vertex(n)));
      },
    };
  }

  /** A weight, which may be absent, then names with their values. */
  #describeEdge(listing: number): void {
    if (this.#fields.done) return;
    const graph = this.#graph;
    const words = graph.direction.isRuledOut ? [this.#fields.word()] : this.#words();
    const weight = /^[\d.+-]/.test(words[0]) ? words.shift() : undefined;
    if (weight !== undefined && (graph.direction.isDirected || Number(weight) !== 1))
      graph.setOfEdge(listing, "weight", weight);
    for (let at = 0; at + 1 < words.length; at += 2) graph.setOfEdge(listing, words[at], words[at + 1]);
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
          if (value !== 0) entries.add(Math.floor(at / width), offset + (at % width), value);
        }
      },
      close: () => {
        if (at < size) throw cutShort(`The matrix has ${size} entries, but the file lists ${at}.`);
        const isSymmetric = entries.unpaired(n) === undefined;
        if (!isSymmetric && offset === 0) this.#graph.direction.says(true, "its matrix is not symmetric");
        entries.feed(this.#graph, isSymmetric);
      },
    };
  }

  /** A partition or a vector is an attribute, with a value for each vertex in turn. */
  #column(name: string): Section {
    if (!this.#graph.attributes.wants(name)) return { line() {} };
    let v = 0;
    return {
      line: () => {
        checkCount("vertices", v + 1);
        this.#graph.attributes.set(v++, name, this.#fields.word());
        this.#fields.end();
      },
      close: () => void this.#columnLengths.set(name, v),
    };
  }
}
