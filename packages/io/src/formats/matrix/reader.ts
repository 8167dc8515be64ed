// A square adjacency matrix, with or without names above its columns and before its rows. An entry but zero is an edge.
import { InputError } from "@sfvs/core";
import { checkCount, quote } from "@sfvs/core/toolkit";
import { AdjacencyEntries } from "../../graph/adjacency-entries.js";
import { GraphBuilder } from "../../graph/builder.js";
import { IGNORE_DIRECTION } from "../../graph/direction.js";
import { atLine, cutShort } from "../../graph/errors.js";
import type { LineReader } from "../../graph/line-reader.js";
import { counted } from "../../messages/wording.js";
import type { Reading, ReadOptions } from "../../types.js";
import { isTotal } from "../edges/header.js";
import { entryOf, type Frame, frameOf, isCounting, type Layout, layoutOf, type Row, rowSplitter } from "./layout.js";

export class MatrixReader implements LineReader {
  readonly #graph: GraphBuilder;
  readonly #entries = new AdjacencyEntries();
  readonly #frame: Frame;
  readonly #split: (line: string) => void;
  #line = 0;
  /** The first row, until the second shows the layout. */
  #first?: { readonly cells: Row; readonly line: number };
  #layout?: Layout;
  #hasRow = new Uint8Array(0);
  #rows = 0;
  /** How many entries lie below, on and above the diagonal. */
  readonly #sides = [0, 0, 0];

  constructor(options: ReadOptions, head: string) {
    this.#graph = new GraphBuilder(options);
    this.#frame = frameOf(head.split(/\r\n?|\n/, 1000));
    this.#split = rowSplitter(this.#frame, (cells) => this.#take(cells));
  }

  line(text: string, number: number): void {
    this.#line = number;
    this.#split(text);
  }

  finish(): Reading {
    const graph = this.#graph;
    const { n, names, hasRowNames } = this.#layout ?? this.#begin();
    const title = this.#frame.titles.find(
      (line) => Number(line) !== n && /[^\s,;]/.test(line) && !/^"?sep=/.test(line),
    );
    if (title !== undefined) graph.notice(`Left out what stands above the matrix: ${quote(title.trim())}.`);
    if (this.#rows < n) throw cutShort(`The matrix has ${n} columns, but ${counted(this.#rows, "row")}.`);
    if (!names && !hasRowNames) graph.numberVertices(n, 0);
    const [below, loops, above] = this.#sides;
    const unpaired = this.#entries.unpaired(n, true);
    if (unpaired)
      graph.direction.says(
        true,
        `the matrix is not symmetric at ${unpaired.map((v) => quote(graph.ids[v])).join(" and ")}`,
      );
    if (graph.direction.isDirected && !graph.options.directed && (below === 0 || above === 0)) {
      graph.notice(
        "Only one triangle of the matrix is filled, so as a directed graph it has no cycle of several vertices.",
        IGNORE_DIRECTION,
      );
    }
    if (loops > 0) graph.notice(`Took ${counted(loops, "diagonal entry", "diagonal entries")} as loops.`);
    this.#entries.feed(graph, unpaired === undefined);
    return graph.finish("matrix");
  }

  #take(cells: Row): void {
    if (this.#first === undefined) this.#first = { cells, line: this.#line };
    else this.#row(cells, this.#layout ?? this.#begin(cells));
  }

  #begin(second?: Row): Layout {
    if (this.#first === undefined) throw new InputError("The matrix has no rows.");
    const { cells, line } = this.#first;
    const found = layoutOf(cells, second);
    // 0, 1, 2, 3 above a row that starts with 0 or 1 is no row of distances.
    const isHeader =
      !found.names &&
      isCounting(cells) &&
      second !== undefined &&
      !this.#frame.titles.some((title) => Number(title) === found.n) &&
      (cells[0] === "1" || entryOf(second[0]) === 0);
    const layout = isHeader ? { ...found, names: cells } : found;
    this.#layout = layout;
    try {
      checkCount("vertices", layout.n);
      this.#hasRow = new Uint8Array(layout.n);
      if (layout.names) for (const name of layout.names) this.#graph.newVertex(name);
      else this.#row(cells, layout);
    } catch (error) {
      throw atLine(error, line);
    }
    return layout;
  }

  #row(cells: Row, { n, names, hasRowNames }: Layout): void {
    const skip = hasRowNames ? 1 : 0;
    if (this.#rows === n && isTotal(cells[0]))
      throw new InputError("This is a total row, and no part of the matrix.", { hint: "Delete it." });
    if (this.#rows === n)
      throw new InputError(`The matrix has ${counted(n, "column")}, but more rows follow: it is not square.`);
    if (cells.length - skip !== n)
      throw new InputError(
        `The row has ${counted(cells.length - skip, "entry", "entries")}, but the matrix has ${n} columns.`,
      );
    const v = !hasRowNames ? this.#rows : names ? this.#graph.find(cells[0]) : this.#graph.newVertex(cells[0]);
    if (v < 0)
      throw new InputError(`No column has the name ${quote(cells[0])} of this row.`, {
        hint: "An adjacency matrix has the same vertices as rows and as columns.",
      });
    if (this.#hasRow[v]++) throw new InputError(`A second row has the name ${quote(cells[0])}.`);
    this.#rows++;
    for (let u = 0; u < n; u++) {
      const value = entryOf(cells[u + skip]);
      if (value === 0) continue;
      if (Number.isNaN(value))
        throw new InputError(`${quote(cells[u + skip])} in column ${u + skip + 1} is not a number.`, {
          hint: "Write 0 where there is no edge.",
        });
      this.#entries.add(v, u, value);
      this.#sides[1 + Math.sign(u - v)]++;
    }
  }
}
