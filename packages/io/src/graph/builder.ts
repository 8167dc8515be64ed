import { type Id, InputError, type Notice, type WayOut } from "@sfvs/core";
import { directedProblem, edgeNumbers, graphProblem, IdIndex, quote } from "@sfvs/core/toolkit";
import { EDGE_WEIGHTS_IGNORED } from "../messages/wording.js";
import { KeptText } from "../source/kept-text.js";
import type { Format, Reading, ReadOptions } from "../types.js";
import type { Account } from "./attributes.js";
import { AS_DIRECTED, Direction } from "./direction.js";
import { EdgeBuffer } from "./edge-buffer.js";
import { SparseColumn } from "./sparse-column.js";

/** So small a share of repeated edges says nothing about direction, and is not worth another pass over them all. */
const STRAY_REPEATS = 1e-4;

/** A graph as the file lists it, before repeated edges are merged. */
export interface Listed {
  ids: ArrayLike<Id>;
  readonly weight: Float64Array;
  readonly terminal: Uint8Array;
  readonly fixed: Uint8Array;
  readonly edges: Int32Array;
  /** If it is directed, and the file has them. */
  edgeWeight?: Float64Array;
  edgeFixed?: Uint8Array;
}

/**
 * The one way from a reader to a graph, directed or not. It collects vertices and edges as a file lists them, in
 * amortized constant time each. Its errors carry no line: add one with `InputError.at`.
 */
export class GraphBuilder implements Account {
  readonly options: ReadOptions;
  readonly direction: Direction;
  readonly how: Account["how"] = [];
  readonly notices: Notice[] = [];
  /** By vertex number. */
  readonly weights = new SparseColumn();
  /** Whether repeated undirected edges count. A file that says so of itself sets this. */
  multigraph: boolean;
  /** Whether the file gives weights to edges. {@link setEdgeWeight} sets it, and so may a reader that skips them. */
  hasEdgeWeights = false;
  readonly #index = new IdIndex();
  readonly #text = new KeptText();
  readonly #edges = new EdgeBuffer();
  readonly #edgeWeights = new SparseColumn();
  readonly #fixedEdges: number[] = [];
  #numbered?: { readonly ids: number[]; readonly shift: number };

  constructor(options: ReadOptions) {
    this.options = options;
    this.direction = new Direction(options);
    this.multigraph = options.multigraph ?? false;
  }

  /** By vertex number, each as it was first given. */
  get ids(): readonly Id[] {
    return this.#numbered?.ids ?? this.#index.ids;
  }

  /** The edges listed so far, repeats included. */
  get edgeCount(): number {
    return this.#edges.count;
  }

  /** For a file that gives no ids: they are the `n` numbers from `first`. Vertex 0 is the one that was fed as `shift`. */
  numberVertices(n: number, first: number, shift = 0): void {
    const ids: number[] = [];
    for (let v = 0; v < n; v++) ids.push(first + v);
    this.#numbered = { ids, shift };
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
    const { ids } = this.#index;
    const next = ids.length;
    const v = this.#index.add(id);
    if (v === next && typeof id === "string") ids[v] = this.#text.keep(id);
    return v;
  }

  /** {@link vertex} for an id that must be new. */
  newVertex(id: Id): number {
    const next = this.ids.length;
    if (this.vertex(id) !== next) throw new InputError(`Two vertices have the id ${quote(id)}.`);
    return next;
  }

  /**
   * Joins two vertex numbers, from `u` to `v` if the graph is directed, and returns the number of this listing.
   * @throws LimitError past the limit on edges.
   */
  edge(u: number, v: number): number {
    return this.#edges.add(u, v);
  }

  /** {@link edge} for two ids, which become vertices if they are new. */
  link(source: Id, target: Id): number {
    return this.edge(this.vertex(source), this.vertex(target));
  }

  /** The default is 1. It counts only in a directed graph, and in any other there is a notice. */
  setEdgeWeight(listing: number, weight: number): void {
    if (weight === 1) return;
    this.hasEdgeWeights = true;
    if (!this.direction.isRuledOut) this.#edgeWeights.set(listing, weight);
  }

  fixEdge(listing: number): void {
    this.#fixedEdges.push(listing);
  }

  /** Tells the user something, once however often it is called. */
  notice(text: string, ...waysOut: WayOut[]): void {
    if (this.notices.every((notice) => notice.text !== text))
      this.notices.push(waysOut.length > 0 ? { text, waysOut } : { text });
  }

  /** Two vertex numbers for each listing, in a new array. The core's `edgeNumbers` maps them to the directed edges. */
  listedEdges(): Int32Array {
    const edges = this.#edges.toArray();
    const shift = this.#numbered?.shift;
    if (shift) for (let at = 0; at < edges.length; at++) edges[at] -= shift;
    return edges;
  }

  /** The reading, in O(n + m). Repeated edges are merged, with a notice, unless it is an undirected multigraph. */
  finish(format: Format): Reading {
    const { ids, direction, how, notices } = this;
    const n = ids.length;
    const weight = new Float64Array(n + (this.#numbered?.shift ?? 0)).fill(1);
    this.weights.copyTo(weight);
    const listed: Listed = {
      ids,
      weight: weight.length > n ? weight.slice(weight.length - n) : weight,
      terminal: new Uint8Array(n).fill(1),
      fixed: new Uint8Array(n),
      edges: this.listedEdges(),
    };
    how.unshift(...direction.how);
    notices.push(...direction.notices);
    if (direction.isDirected) this.#addEdgeData(listed);
    this.complete(listed);
    if (direction.isDirected) return { problem: directedProblem(listed), format, how, notices };
    if (this.hasEdgeWeights) this.notice(EDGE_WEIGHTS_IGNORED);
    const problem = graphProblem({ ...listed, multigraph: this.multigraph });
    if (direction.isOpen && problem.edges.length < (1 - STRAY_REPEATS) * listed.edges.length)
      this.#doubtOpposites(listed.edges, problem.edges);
    return { problem, format, how, notices };
  }

  /** A list of undirected edges has each one way, or each both ways. Anything between suggests direction. */
  #doubtOpposites(listed: Int32Array, distinct: Int32Array): void {
    const directedCount = edgeNumbers(this.ids.length, listed).reduce((count, e) => Math.max(count, e + 1), 0);
    const opposites = directedCount - distinct.length / 2;
    let links = 0;
    for (let at = 0; at < distinct.length; at += 2) if (distinct[at] !== distinct[at + 1]) links++;
    if (opposites === 0 || opposites === links) return;
    this.notice(
      `Of ${links} edges, ${opposites} ${opposites === 1 ? "is" : "are"} listed both ways and the others one way.`,
      AS_DIRECTED,
    );
  }

  /** For a subclass to add what it knows. */
  protected complete(_listed: Listed): void {}

  #addEdgeData(listed: Listed): void {
    if (!this.#edgeWeights.isEmpty) {
      listed.edgeWeight = new Float64Array(this.edgeCount).fill(1);
      this.#edgeWeights.copyTo(listed.edgeWeight);
      const endless = listed.edgeWeight.findIndex((weight) => !Number.isFinite(weight));
      if (endless >= 0) {
        const [from, to] = [0, 1].map((end) => quote(listed.ids[listed.edges[2 * endless + end]]));
        const reason = `The edge from ${from} to ${to} has an infinite weight.`;
        if (this.options.remove === "edges") throw new InputError(reason, { hint: "Give it a large one instead." });
        this.notice(`Ignored the weights of the edges. ${reason}`);
        listed.edgeWeight = undefined;
      }
    }
    if (this.#fixedEdges.length === 0) return;
    listed.edgeFixed = new Uint8Array(this.edgeCount);
    for (const listing of this.#fixedEdges) listed.edgeFixed[listing] = 1;
  }
}
