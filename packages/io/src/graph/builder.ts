import { type GraphProblem, type Id, InputError } from "@sfvs/core";
import { graphProblem, IdIndex, quote } from "@sfvs/core/toolkit";
import { EdgeBuffer } from "./edge-buffer.js";

/** A column of `n` entries: `fallback`, except where `given` has a value. */
function filled<T extends Float64Array | Uint8Array>(column: T, fallback: number, given: readonly number[]): T {
  for (let v = 0; v < column.length; v++) column[v] = given[v] ?? fallback;
  return column;
}

/** Pads with `undefined` rather than leave holes, which would turn a long array into a dictionary. */
function put(column: (number | undefined)[], v: number, value: number): void {
  while (column.length < v) column.push(undefined);
  column[v] = value;
}

/**
 * Collects the vertices and edges of a graph as a file lists them, in amortized constant time each.
 * Its errors carry no line: add one with `InputError.at`.
 */
export class GraphBuilder {
  readonly #index = new IdIndex();
  readonly #notices: string[] = [];
  readonly #weight: number[] = [];
  readonly #terminal: number[] = [];
  readonly #fixed: number[] = [];
  readonly #edges = new EdgeBuffer();

  /** By vertex number, each as it was first given. */
  get ids(): readonly Id[] {
    return this.#index.ids;
  }

  /** The edges listed so far, repeats included. */
  get edgeCount(): number {
    return this.#edges.count;
  }

  /** The number of `id`, or -1. */
  find(id: Id): number {
    return this.#index.find(id);
  }

  /**
   * The number of `id`, which becomes a vertex if it is new.
   * @throws LimitError past the limit on vertices.
   */
  vertex(id: Id): number {
    return this.#index.add(id);
  }

  /** {@link vertex} for an id that must be new. */
  newVertex(id: Id): number {
    const next = this.ids.length;
    if (this.vertex(id) !== next) throw new InputError(`Two vertices have the id ${quote(id)}.`);
    return next;
  }

  /**
   * Joins two vertex numbers.
   * @throws LimitError past the limit on edges.
   */
  edge(u: number, v: number): void {
    this.#edges.add(u, v);
  }

  /** Joins two ids, which become vertices if they are new. */
  link(source: Id, target: Id): void {
    this.edge(this.vertex(source), this.vertex(target));
  }

  setWeight(v: number, weight: number): void {
    put(this.#weight, v, weight);
  }

  /** Every vertex is a terminal until this is called; from then on, only those set. */
  setTerminal(v: number, terminal: boolean): void {
    put(this.#terminal, v, Number(terminal));
  }

  setFixed(v: number, fixed: boolean): void {
    put(this.#fixed, v, Number(fixed));
  }

  notice(sentence: string): void {
    this.#notices.push(sentence);
  }

  /** The problem, in O(n + m). Unless it is a multigraph, repeats are merged and a notice counts them. */
  build(multigraph = false): GraphProblem {
    const n = this.ids.length;
    return graphProblem({
      ids: this.ids,
      weight: filled(new Float64Array(n), 1, this.#weight),
      terminal: filled(new Uint8Array(n), this.#terminal.length === 0 ? 1 : 0, this.#terminal),
      fixed: filled(new Uint8Array(n), 0, this.#fixed),
      edges: this.#edges.toArray(),
      multigraph,
      notices: this.#notices,
    });
  }
}
