// The Matrix Market exchange format. The matrix is taken as an adjacency matrix: each entry but zero is an edge.
import { InputError } from "@sfvs/core";
import { checkCount, quote } from "@sfvs/core/toolkit";
import { AdjacencyEntries } from "../../graph/adjacency-entries.js";
import { GraphBuilder } from "../../graph/builder.js";
import { cutShort } from "../../graph/errors.js";
import type { LineReader } from "../../graph/line-reader.js";
import { counted } from "../../messages/wording.js";
import { Fields } from "../../syntax/fields.js";
import type { Reading, ReadOptions } from "../../types.js";

const BANNER =
  /^%%?matrixmarket\s+matrix\s+(coordinate|array)\s+(real|double|integer|unsigned-integer|complex|pattern)\s+(general|symmetric|skew-symmetric|hermitian)$/;

interface Banner {
  readonly isArray: boolean;
  /** The numbers that make a value. */
  readonly parts: number;
  readonly symmetry: string;
}

interface Size {
  readonly line: number;
  readonly n: number;
  readonly entries: number;
}

export class MatrixMarketReader implements LineReader {
  readonly #graph: GraphBuilder;
  readonly #fields = new Fields();
  readonly #entries = new AdjacencyEntries();
  #banner?: Banner;
  #size?: Size;
  #listed = 0;
  /** The place of the next value of an array, which runs down the columns. */
  #row = 0;
  #column = 0;
  #zeros = 0;
  #loops = 0;

  constructor(options: ReadOptions) {
    this.#graph = new GraphBuilder(options);
  }

  line(text: string, number: number): void {
    const fields = this.#fields.start(text);
    if (fields.done) return;
    if (this.#banner === undefined) this.#banner = readBanner(text.trim());
    else if (fields.peek() === "%") return;
    else if (this.#size === undefined) {
      this.#size = readSize(fields, this.#banner, number);
      this.#row = firstRow(this.#banner, 0);
    } else this.#entry(this.#banner, this.#size);
  }

  finish(): Reading {
    if (this.#size === undefined) throw cutShort("The Matrix Market file ends before the line with its size.");
    const { line, n, entries } = this.#size;
    if (this.#listed < entries) {
      throw cutShort(
        `The matrix has ${counted(entries, "entry", "entries")}, but the file lists ${this.#listed}.`,
        line,
      );
    }
    const graph = this.#graph;
    const unpaired = this.#entries.unpaired(n);
    if (this.#banner?.symmetry !== "general") graph.direction.says(false, `the matrix is ${this.#banner?.symmetry}`);
    else if (unpaired) {
      const [row, column] = unpaired.map((v) => v + 1);
      graph.direction.says(true, `the matrix has an entry at (${row}, ${column}) but none at (${column}, ${row})`);
    }
    this.#entries.feed(graph, unpaired === undefined);
    if (this.#zeros > 0) graph.notice(`Left out ${counted(this.#zeros, "entry", "entries")} of zero.`);
    if (this.#loops > 0) graph.notice(`Took ${counted(this.#loops, "diagonal entry", "diagonal entries")} as loops.`);
    graph.numberVertices(n, 1);
    return graph.finish("mtx");
  }

  #entry(banner: Banner, { n, entries }: Size): void {
    if (++this.#listed > entries)
      throw new InputError(`The matrix has ${counted(entries, "entry", "entries")}, but more follow.`);
    const fields = this.#fields;
    const row = banner.isArray ? this.#row : fields.vertex(n);
    const column = banner.isArray ? this.#column : fields.vertex(n);
    if (banner.isArray && ++this.#row === n) this.#row = firstRow(banner, ++this.#column);
    let magnitude = banner.parts === 0 ? 1 : 0;
    for (let part = 0; part < banner.parts; part++) magnitude += Math.abs(fields.edgeValue());
    fields.end();
    if (magnitude === 0) {
      if (!banner.isArray) this.#zeros++;
      return;
    }
    if (row === column) this.#loops++;
    this.#entries.add(row, column, magnitude);
  }
}

/** An array with a symmetry lists only its lower triangle, and a skew one not even the diagonal. */
function firstRow({ symmetry }: Banner, column: number): number {
  return symmetry === "general" ? 0 : symmetry === "skew-symmetric" ? column + 1 : column;
}

function readBanner(line: string): Banner {
  const [, layout, field, symmetry] = BANNER.exec(line.toLowerCase()) ?? [];
  if (layout === undefined || (layout === "array" && field === "pattern")) {
    throw new InputError(`${quote(line)} is not the banner of a Matrix Market matrix.`, {
      hint: 'The file must start with a line such as "%%MatrixMarket matrix coordinate pattern symmetric".',
      waysOut: /^\d+\s+\d/.test(line) ? [{ options: { format: "edges" }, purpose: "for a bare list of edges" }] : [],
    });
  }
  return { isArray: layout === "array", parts: field === "pattern" ? 0 : field === "complex" ? 2 : 1, symmetry };
}

function readSize(fields: Fields, banner: Banner, line: number): Size {
  const n = fields.natural("the number of rows");
  const columns = fields.natural("the number of columns");
  checkCount("vertices", n);
  if (columns !== n) throw new InputError(`A matrix of ${n} by ${columns} is not square, and so no adjacency matrix.`);
  const triangle = (n * (n + 1)) / 2 - n * firstRow(banner, 0);
  const entries = !banner.isArray
    ? fields.natural("the number of entries")
    : banner.symmetry === "general"
      ? n * n
      : triangle;
  checkCount("edges", entries);
  fields.end();
  return { line, n, entries };
}
