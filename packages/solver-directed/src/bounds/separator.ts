import { identity, type Steps, seededRandom } from "@sfvs/core/toolkit";
import {
  countingRow,
  type Effort,
  FIXED,
  hashOf,
  type Meter,
  NONE,
  ParityCuts,
  type Row,
  type RowTable,
  tighten,
} from "@sfvs/search";
import { countOf, type Digraph, IN, OUT, RIVALS, shuffle } from "../digraph.js";
import { packingBound } from "./packing.js";
import { ShortestCycle } from "./shortest-cycle.js";

/** A row is added if `x` falls short of it by this much. */
const LEAST_SHORTFALL = 0.02;
/** From once to twice this is added to each free vertex, so that short cycles win, and other ones in each round. */
const HOP = 0.002;
/** Greedy cliques follow `x` only roughly, for the same reason. */
const CLIQUE_NOISE = 0.3;
/** A vertex with more `x` than this is on few rows that are not met. */
const NEARLY_REMOVED = 0.9;
/** A search for a cycle reads more arcs than the effort of the brancher reckons with, by about this factor. */
const EFFORT = 2;
/** The most work of the first packing, for each arc. */
const SEEDING = 100;

/** Finds rows that a fractional solution `x` violates: forbidden cycles, cliques of rivals and sums of known rows. */
export class Separator {
  readonly #meter: Meter;
  readonly #random = seededRandom(1);
  readonly #cycles: ShortestCycle;
  readonly #parity: ParityCuts;
  readonly #score: Float64Array;
  /** Whether a new row of the current family holds the vertex, which makes it a poor seed for another. */
  readonly #covered: Uint8Array;
  /** By vertex: of how many members of the growing clique it is a rival. */
  readonly #ties: Int32Array;
  readonly #found = new Map<number, Row>();

  constructor(capacity: number, meter: Meter) {
    this.#meter = meter;
    this.#cycles = new ShortestCycle(capacity);
    this.#parity = new ParityCuts(capacity);
    this.#score = new Float64Array(capacity);
    this.#covered = new Uint8Array(capacity);
    this.#ties = new Int32Array(capacity);
  }

  /** Adds what it finds to `table`. */
  *extend(table: RowTable, graph: Digraph, x: Float64Array, effort: Effort): Steps<void> {
    const { weight } = graph;
    const n = weight.length;
    const score = this.#score;
    if (table.size === 0) yield* this.#seed(table, graph);
    const seeds = shuffle(identity(n), this.#random).filter((v) => weight[v] !== FIXED && x[v] < NEARLY_REMOVED);
    const work = EFFORT * effort.perArc * graph.arcs.length;
    this.#found.clear();
    this.#meter.work += 6 * n;

    for (let v = 0; v < n; v++) score[v] = x[v] + CLIQUE_NOISE * this.#random();
    yield* this.#fromSeeds(seeds, work, (v) => {
      if (countOf(graph, v, RIVALS) === 0) return;
      const clique = this.#cliqueAround(graph, v);
      this.#consider(countingRow(clique, clique.length - 1), graph, x);
    });

    for (let v = 0; v < n; v++) score[v] = weight[v] === FIXED ? 0 : x[v] + HOP * (1 + this.#random());
    yield* this.#fromSeeds(seeds, work, (v) => {
      if (countOf(graph, v, IN) === 0 || countOf(graph, v, OUT) === 0) return;
      const cycle = this.#cycles.through(graph, v, score, x, 1 - LEAST_SHORTFALL);
      this.#meter.work += this.#cycles.work;
      if (cycle !== undefined) this.#consider(countingRow(cycle, 1), graph, x);
    });

    if (effort.parity) {
      for (const row of this.#parity.find(table, x, n / 4, this.#random())) this.#consider(row, graph, x);
      if (this.#meter.spend(this.#parity.work)) yield;
    }
    for (const row of this.#found.values()) table.add(row);
  }

  /** Starts from the cycles of a packing, at their prices. The search by `x` would take dozens of rounds to match it. */
  *#seed(table: RowTable, graph: Digraph): Steps<void> {
    yield* packingBound(graph, SEEDING * graph.arcs.length, this.#meter, (cycle, price) => {
      table.add(
        countingRow(
          [...new Set(cycle)].filter((v) => graph.weight[v] !== FIXED),
          1,
        ),
      );
      table.price[table.size - 1] = price;
    });
  }

  *#fromSeeds(seeds: Int32Array, work: number, tryAt: (seed: number) => void): Steps<void> {
    const meter = this.#meter;
    for (const v of seeds) this.#covered[v] = 0;
    for (let i = 0, left = work; i < seeds.length && left > 0; i++) {
      if (this.#covered[seeds[i]]) continue;
      const before = meter.work;
      tryAt(seeds[i]);
      left -= meter.work - before;
      if (meter.spend(2)) yield;
    }
  }

  /** A maximal clique of rivals, grown from `seed` by lowest score. */
  #cliqueAround({ offsets, arcs }: Digraph, seed: number): number[] {
    const ties = this.#ties;
    const score = this.#score;
    const clique: number[] = [];
    for (let next = seed; next !== NONE; ) {
      const list = 3 * next + RIVALS;
      const size = clique.push(next);
      next = NONE;
      for (let at = offsets[list]; at < offsets[list + 1]; at++) {
        const u = arcs[at] >> 1;
        if (ties[u] !== size - 1) continue;
        ties[u] = size;
        if (next === NONE || score[u] < score[next]) next = u;
      }
      this.#meter.work += 4 + offsets[list + 1] - offsets[list];
    }
    for (let at = offsets[3 * seed + RIVALS]; at < offsets[3 * seed + RIVALS + 1]; at++) ties[arcs[at] >> 1] = 0;
    return clique;
  }

  #consider(row: Row, { weight }: Digraph, x: Float64Array): void {
    if (row.least < 1) return;
    tighten(row, weight);
    const { vertices, coefficients } = row;
    let shortfall = row.least;
    for (let i = 0; i < vertices.length; i++) shortfall -= coefficients[i] * x[vertices[i]];
    this.#meter.work += 20 + 4 * vertices.length;
    if (vertices.length === 0 || shortfall < LEAST_SHORTFALL) return;
    this.#found.set(hashOf(row), row);
    for (const v of vertices) this.#covered[v] = 1;
  }
}
