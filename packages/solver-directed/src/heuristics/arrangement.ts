import { InternalError } from "@sfvs/core";
import { gather, MinHeap, positionsOf, type Steps, seededRandom, sortedOrder } from "@sfvs/core/toolkit";
import { type Meter, removedWeight } from "@sfvs/search";
import { CycleSearch } from "../cycle-search.js";
import { type Digraph, degreeOf, IN, OUT, RIVALS } from "../digraph.js";
import { levelsOf, pickPosition } from "./positions.js";

/** A feasible set with its proof: a position for each kept vertex, at which the arcs among them hold. */
export class Arrangement {
  graph: Digraph;
  kept: Uint8Array = new Uint8Array(0);
  /** NaN for a removed vertex, so that it fails every comparison. */
  position: Float64Array = new Float64Array(0);
  /** Of the removed vertices, as a running sum. */
  weight = 0;
  /** Set by {@link Arrangement.measure}: the positions that a vertex could take, and whether it has a plain arc. */
  earliest = 0;
  latest = 0;
  plain = false;
  readonly random = seededRandom(1);
  readonly #meter: Meter;
  readonly #search: CycleSearch;
  readonly #heap = new MinHeap(16);

  /** It serves `largest` and any digraph of fewer vertices. */
  constructor(largest: Digraph, meter: Meter) {
    this.graph = largest;
    this.#meter = meter;
    this.#search = new CycleSearch(largest.weight.length);
  }

  /** Becomes the feasible set `kept` of `graph`. O(n + m). */
  *reset(graph: Digraph, kept: Uint8Array): Steps<void> {
    const position = yield* levelsOf(graph, kept, this.random, this.#meter);
    if (position === undefined) throw new InternalError("A set that was taken as feasible leaves a forbidden cycle.");
    this.graph = graph;
    this.kept = kept.slice();
    this.position = position;
    this.weight = removedWeight(graph, kept);
  }

  /** Finds the range of `v` among its kept neighbours. @returns Whether it is not empty. Rivals do not count. */
  measure(v: number): boolean {
    const { offsets, arcs } = this.graph;
    const { position } = this;
    let earliest = -Infinity;
    let latest = Infinity;
    let marked = 1;
    for (let at = offsets[3 * v + OUT], end = offsets[3 * v + OUT + 1]; at < end; at++) {
      const limit = position[arcs[at] >> 1] - (arcs[at] & 1);
      if (limit < latest) latest = limit;
      marked &= arcs[at];
    }
    for (let at = offsets[3 * v + IN], end = offsets[3 * v + IN + 1]; at < end; at++) {
      const limit = position[arcs[at] >> 1] + (arcs[at] & 1);
      if (limit > earliest) earliest = limit;
      marked &= arcs[at];
    }
    this.earliest = earliest;
    this.latest = latest;
    this.plain = marked === 0;
    return earliest <= latest;
  }

  hasKeptRival(v: number): boolean {
    const { offsets, arcs } = this.graph;
    for (let at = offsets[3 * v + RIVALS]; at < offsets[3 * v + RIVALS + 1]; at++) {
      if (this.kept[arcs[at] >> 1]) return true;
    }
    return false;
  }

  /** Keeps or moves `v`, which has no kept rival, if it fits among the others as they stand. O(its degree). */
  fit(v: number): boolean {
    if (!this.measure(v)) return false;
    this.#place(v, pickPosition(this.earliest, this.latest, this.plain, this.random));
    return true;
  }

  evict(v: number): void {
    this.kept[v] = 0;
    this.position[v] = Number.NaN;
    this.weight += this.graph.weight[v];
  }

  /** Keeps, in turn, each removed one of `vertices` that closes no forbidden cycle. It stops after about `most` work. */
  *keepEach(vertices: Int32Array, most = Infinity): Steps<void> {
    const meter = this.#meter;
    for (let i = 0, end = meter.work + most; i < vertices.length && meter.work < end; i++) {
      const v = vertices[i];
      if (this.kept[v]) continue;
      if (!this.hasKeptRival(v) && !this.fit(v)) this.#squeezeIn(v);
      if (meter.spend(4 + degreeOf(this.graph, v))) yield;
    }
  }

  /** The removed vertices, the heaviest first. */
  removedByWeight(): Int32Array {
    const removed = positionsOf(this.kept, 0);
    return gather(removed, sortedOrder(gather(this.graph.weight, removed)).reverse());
  }

  #place(v: number, position: number): void {
    if (!this.kept[v]) this.weight -= this.graph.weight[v];
    this.kept[v] = 1;
    this.position[v] = position;
  }

  /** A cycle through `v`, which has just been measured, stays between the crossed ends of its range. */
  #squeezeIn(v: number): void {
    const { earliest, latest } = this;
    const search = this.#search;
    this.position[v] = earliest;
    const closes = search.through(this.graph, v, this.position, latest, earliest);
    this.#meter.work += search.work;
    this.position[v] = Number.NaN;
    if (closes) return;
    this.#place(v, search.dryAhead ? earliest : latest);
    this.#makeWay(v, search.dryAhead ? OUT : IN);
  }

  /**
   * Pushes the vertices after (or before) `v` along until its arcs hold. Those that move furthest go first, so each
   * moves once, as in the difference constraints of Ramalingam, Song, Joskowicz and Miller (1999).
   */
  #makeWay(v: number, kind: number): void {
    const { offsets, arcs } = this.graph;
    const { position } = this;
    const heap = this.#heap;
    const sign = kind === OUT ? 1 : -1;
    const moved = new Set<number>();
    for (heap.push(0, v); heap.size > 0; ) {
      const shift = -heap.leastKey;
      const u = heap.pop();
      if (moved.has(u)) continue;
      moved.add(u);
      position[u] += sign * shift;
      for (let at = offsets[3 * u + kind]; at < offsets[3 * u + kind + 1]; at++) {
        const needed = sign * (position[u] - position[arcs[at] >> 1]) + (arcs[at] & 1);
        if (needed > 0) heap.push(-needed, arcs[at] >> 1);
      }
      this.#meter.work += 16 + degreeOf(this.graph, u);
    }
  }
}
