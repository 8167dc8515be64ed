import { identity, type Steps, seededRandom } from "@sfvs/core/toolkit";
import {
  countingRow,
  depthOf,
  type Effort,
  hashOf,
  type Meter,
  ParityCuts,
  type Row,
  type RowTable,
  tighten,
} from "@sfvs/search";
import { type CliqueKind, Cliques } from "../bounds/cliques.js";
import { skeletonOf } from "../bounds/skeleton.js";
import { hasPlainEdge, type Network } from "../network.js";
import { Cycles } from "./cycles.js";
import { DenseParts } from "./dense-parts.js";
import { Stars } from "./stars.js";

import { triangleRows } from "./triangles.js";

/** The rows of triangles are long, so only one in this many rounds adds them. */
const TRIANGLES_EVERY = 3;
const LEAST_DEPTH = 0.02;
/** Added to each vertex, so that of two cycles that `x` misses equally the one with fewer vertices wins. Those along plain edges are longer. */
const HOP = { marked: 0.01, plain: 0.002 };
/** Greedy cliques follow `x` only roughly, so that each round finds other ones. */
const CLIQUE_NOISE = 0.3;
const NEARLY_REMOVED = 0.9;

/** Finds rows that a fractional solution `x` violates: from cliques, cycles, dense parts and sums of known rows. */
export class Separator {
  readonly #meter: Meter;
  readonly #random = seededRandom(1);
  readonly #cliques: Cliques;
  readonly #cycles: Cycles;
  readonly #denseParts: DenseParts;
  readonly #stars: Stars;
  readonly #parity: ParityCuts;
  readonly #score: Float64Array;
  /** Whether a new row of the current family holds the vertex, which makes it a poor seed for another. */
  readonly #covered: Uint8Array;
  readonly #everyVertex: Int32Array;
  readonly #order: Int32Array;
  #found = new Map<number, Row>();
  #rounds = 0;

  constructor(largest: Network, meter: Meter) {
    const n = largest.weight.length;
    this.#meter = meter;
    this.#cliques = new Cliques(n);
    this.#cycles = new Cycles(n);
    this.#stars = new Stars(largest);
    this.#denseParts = new DenseParts(this.#stars.x.length);
    this.#everyVertex = identity(this.#stars.x.length);
    this.#parity = new ParityCuts(n);
    this.#score = new Float64Array(n);
    this.#covered = new Uint8Array(n);
    this.#order = new Int32Array(n);
  }

  /** Adds what it finds to `table`. */
  *extend(table: RowTable, network: Network, x: Float64Array, effort: Effort): Steps<void> {
    const order = this.#shuffled(network.weight.length);
    const seeds = order.filter((v) => x[v] < NEARLY_REMOVED && (effort.everywhere || x[v] > 0));
    const work = effort.perArc * network.arcs.length;
    const plain = hasPlainEdge(network);
    this.#found = new Map();

    for (let v = 0; v < order.length; v++) this.#score[v] = 1.01 - x[v] + CLIQUE_NOISE * this.#random();
    for (const kind of ["rivals", "forbidden", "fan"] as const) {
      if (kind !== "fan" || plain) yield* this.#fromSeeds(seeds, work, (v) => this.#tryClique(network, x, v, kind));
    }

    for (let v = 0; v < order.length; v++) this.#score[v] = x[v] + (plain ? HOP.plain : HOP.marked);
    yield* this.#fromSeeds(seeds, work, (v) => {
      const cycle = this.#cycles.through(network, v, this.#score, 1 - x[v]);
      if (cycle !== undefined) this.#consider([countingRow(cycle, 1)], network, x);
      return this.#cycles.work;
    });

    if (effort.parity) {
      this.#consider(this.#parity.find(table, x, order.length / 4, this.#random()), network, x);
      if (this.#meter.spend(this.#parity.work)) yield;
    }

    const skeleton = plain ? yield* skeletonOf(network, x, this.#meter) : network;
    if (effort.everywhere && (this.#rounds++ % TRIANGLES_EVERY === 0 || table.size === 0)) {
      const point = table.size === 0 ? new Float64Array(order.length).fill(0.5) : x;
      this.#consider(yield* triangleRows(skeleton, point, this.#meter), network, x);
    }
    yield* this.#findDenseParts(yield* this.#stars.replaceCliques(skeleton, x, order, this.#meter), seeds, work);
    for (const row of this.#found.values()) table.add(row);
  }

  #tryClique(network: Network, x: Float64Array, seed: number, kind: CliqueKind): number {
    const cliques = this.#cliques;
    const size = cliques.grow(network, seed, kind, this.#score);
    const least = size - (kind === "rivals" ? 1 : 2);
    if (least < 1) return cliques.work;
    const members: number[] = [];
    for (let i = 0; i < size; i++) members.push(cliques.members[i]);
    const row = countingRow(members, least);
    if (kind === "fan") row.coefficients[0] = least;
    this.#consider([row], network, x);
    return cliques.work;
  }

  *#findDenseParts(starred: Network, seeds: Int32Array, work: number): Steps<void> {
    const parts = this.#denseParts;
    const { x } = this.#stars;
    this.#consider(parts.within(starred, x, this.#everyVertex.subarray(0, starred.weight.length)), starred, x);
    if (this.#meter.spend(parts.work)) yield;
    yield* this.#fromSeeds(seeds, work, (v) => {
      this.#consider(parts.around(starred, x, v), starred, x);
      return parts.work;
    });
  }

  /** `tryAt` returns the work that it took. */
  *#fromSeeds(seeds: Int32Array, work: number, tryAt: (seed: number) => number): Steps<void> {
    const meter = this.#meter;
    const covered = this.#covered;
    for (let i = 0; i < seeds.length; i++) covered[seeds[i]] = 0;
    for (let i = 0, left = work; i < seeds.length && left > 0; i++) {
      if (covered[seeds[i]]) continue;
      const before = meter.work;
      const pause = meter.spend(10 + tryAt(seeds[i]));
      left -= meter.work - before;
      if (pause) yield;
    }
  }

  #consider(rows: Row[], { weight }: Network, x: Float64Array): void {
    for (const row of rows) {
      if (row.least < 1) continue;
      tighten(row, weight);
      this.#meter.work += 20 + 4 * row.vertices.length;
      if (row.vertices.length === 0 || depthOf(row, x) <= LEAST_DEPTH) continue;
      this.#found.set(hashOf(row), row);
      for (const v of row.vertices) this.#covered[v] = 1;
    }
  }

  #shuffled(n: number): Int32Array {
    const order = this.#order.subarray(0, n);
    for (let i = 0; i < n; i++) {
      const j = Math.floor(this.#random() * (i + 1));
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }
}
