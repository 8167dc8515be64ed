import { MinHeap } from "@sfvs/core/toolkit";
import { NONE } from "@sfvs/search";
import { type Digraph, IN, isMiddle, OUT } from "../digraph.js";

/**
 * Finds a shortest closed walk with a marked arc through one vertex, by Dijkstra's method from both ends. The states
 * are those of `CycleSearch`. Half the length of a vertex counts on the way in, and half on the way out.
 * Middles are stepped over, which spares the heaps most of their work.
 */
export class ShortestCycle {
  /** The work of the last search. */
  work = 0;
  /** By state. The others hold only if `#seen` has the number of this search. */
  readonly #seen: Float64Array;
  readonly #distance: Float64Array;
  /** The sum of `x` over the path, counted like its length. */
  readonly #covered: Float64Array;
  readonly #parent: Int32Array;
  /** The neighbour of the parent that the path goes to or over. */
  readonly #via: Int32Array;
  readonly #heaps = [new MinHeap(64), new MinHeap(64)];
  /** By vertex of the current graph. */
  readonly #middle: Uint8Array;
  #graph: Digraph | undefined;
  #stamp = 0;

  constructor(capacity: number) {
    this.#seen = new Float64Array(4 * capacity);
    this.#distance = new Float64Array(4 * capacity);
    this.#covered = new Float64Array(4 * capacity);
    this.#middle = new Uint8Array(capacity);
    this.#via = new Int32Array(4 * capacity);
    this.#parent = new Int32Array(4 * capacity);
  }

  /**
   * Each `length` is a little more than `x`. The search gives up where `x` adds up to `limit`.
   * @returns The vertices of the walk, each once.
   */
  through(graph: Digraph, source: number, length: Float64Array, x: Float64Array, limit: number): number[] | undefined {
    const { offsets, arcs } = graph;
    const middle = this.#middlesOf(graph);
    const seen = this.#seen;
    const distance = this.#distance;
    const covered = this.#covered;
    const [ahead, behind] = this.#heaps;
    const stamp = ++this.#stamp;
    for (const [side, heap] of this.#heaps.entries()) {
      const state = 4 * source + side;
      seen[state] = stamp;
      distance[state] = covered[state] = heap.size = 0;
      this.#parent[state] = NONE;
      heap.push(0, state);
    }
    let shortest = Infinity;
    let oneEnd = NONE;
    let otherEnd = NONE;
    let between = NONE;
    let work = 0;
    let coveredAhead = 0;
    let coveredBehind = 0;
    while (ahead.size > 0 && behind.size > 0 && ahead.leastKey + behind.leastKey < shortest) {
      const forwards = ahead.size <= behind.size;
      const heap = forwards ? ahead : behind;
      const reached = heap.leastKey;
      const from = heap.pop();
      if (reached > distance[from]) continue;
      if (forwards) coveredAhead = covered[from];
      else coveredBehind = covered[from];
      if (coveredAhead + coveredBehind >= limit) break;
      const u = from >> 2;
      const kind = forwards ? OUT : IN;
      const list = 3 * u + kind;
      work += 6 + 2 * (offsets[list + 1] - offsets[list]);
      for (let at = offsets[list]; at < offsets[list + 1]; at++) {
        const near = arcs[at] >> 1;
        const skips = middle[near] === 1 && near !== source;
        const arc = skips ? arcs[offsets[3 * near + kind]] | (arcs[at] & 1) : arcs[at];
        const v = arc >> 1;
        const state = (arc << 1) | (from & 3);
        const sum = covered[from] + x[u] / 2 + (skips ? x[near] : x[near] / 2);
        const next = reached + length[u] / 2 + (skips ? length[near] : length[near] / 2);
        if (sum + (v === source ? 0 : (x[v] + x[source]) / 2) >= limit) continue;
        // The other side must have passed a marked arc, unless this one has.
        for (let other = (state ^ 1) | 2; other >= (state ^ 3); other -= 2) {
          if (seen[other] !== stamp || next + distance[other] >= shortest) continue;
          shortest = next + distance[other];
          oneEnd = from;
          between = near;
          otherEnd = other;
        }
        if (v === source || (seen[state] === stamp && distance[state] <= next)) continue;
        seen[state] = stamp;
        distance[state] = next;
        covered[state] = sum;
        this.#parent[state] = from;
        this.#via[state] = near;
        heap.push(next, state);
      }
    }
    this.work = work;
    return oneEnd === NONE ? undefined : this.#walk(source, between, [oneEnd, otherEnd]);
  }

  #middlesOf(graph: Digraph): Uint8Array {
    if (graph !== this.#graph)
      for (let v = 0; v < graph.weight.length; v++) this.#middle[v] = Number(isMiddle(graph, v));
    this.#graph = graph;
    return this.#middle;
  }

  #walk(source: number, between: number, ends: number[]): number[] {
    const vertices = new Set([source, between]);
    for (const end of ends) {
      for (let state = end; this.#parent[state] !== NONE; state = this.#parent[state]) vertices.add(this.#via[state]);
    }
    return [...vertices];
  }
}
