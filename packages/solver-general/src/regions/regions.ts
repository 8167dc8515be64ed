import { type Steps, seededRandom } from "@sfvs/core/toolkit";
import { type Engine, type Incumbent, type Meter, removedWeight } from "@sfvs/search";
import { degreeOf, type Network } from "../network.js";
import { kernelOf } from "../reduce/reducer.js";
import { Tables } from "../tables/tables.js";
import { solveKernel } from "./by-tables.js";
import { FrozenForest } from "./frozen-forest.js";

/** In vertices. */
const FIRST_SIZE = 60;
const LEAST_SIZE = 8;
/** The tables of a region should take about this much work for each of its vertices, and may take `MOST` times that. */
const WORK = 2000;
const MOST = 4;
/** After a cheap move the regions grow by this factor, and after a dear one they shrink by that. */
const GROWTH = 1.04;
const SHRINKING = 0.92;
/** A region takes about this many neighbours of a hub. */
const HUB = 8;
/** Each vertex may get this share heavier for a move, so that the search drifts among sets of equal weight. */
const NOISE = 0.004;
/** The regions of a round, on a network that has room for them. A round also reads the whole network. */
const regionsPerRound = (arcs: number): number => Math.max(16, arcs / 10_000);

/**
 * Large neighbourhood search: it freezes the set outside a ball, and solves the inside exactly by tables. A round takes
 * many disjoint balls, and halves their list again and again, so that each sees the latest state of all others.
 */
export class Regions implements Engine {
  readonly #best: Incumbent<Network>;
  readonly #meter: Meter;
  readonly #tables: Tables;
  readonly #frozen: FrozenForest;
  readonly #random = seededRandom(1);
  /** The set that drifts. It is never heavier than it was. */
  readonly #kept: Uint8Array;
  /** The last round that put each vertex into a region. */
  readonly #takenIn: Int32Array;
  readonly #share: ((kept: Uint8Array) => void) | undefined;
  #round = 0;
  #size = FIRST_SIZE;

  /** `share` is given the drifting set after each round. */
  constructor(best: Incumbent<Network>, meter: Meter, memory: number, share?: (kept: Uint8Array) => void) {
    this.#share = share;
    this.#best = best;
    this.#meter = meter;
    this.#tables = new Tables(meter, memory);
    this.#frozen = new FrozenForest(best.network);
    this.#kept = best.kept.slice();
    this.#takenIn = new Int32Array(best.kept.length);
  }

  *run(): Steps<void> {
    const best = this.#best;
    const { network } = best;
    const kept = this.#kept;
    while (!best.proved) {
      if (best.weight < removedWeight(network, kept)) kept.set(best.kept);
      const regions = yield* this.#chooseRegions();
      for (let v = 0; v < kept.length; v++) {
        if (kept[v] && this.#takenIn[v] !== this.#round) this.#frozen.add(v);
        if (this.#meter.spend(4 + 2 * degreeOf(network, v))) yield;
      }
      yield* this.#improveEach(regions);
      this.#frozen.rewind(0);
      best.offer(kept);
      this.#share?.(kept);
    }
  }

  /** Balls round the removed vertices that have waited longest. */
  *#chooseRegions(): Steps<number[][]> {
    const { arcs } = this.#best.network;
    const kept = this.#kept;
    const takenIn = this.#takenIn;
    const round = ++this.#round;
    const removed: number[] = [];
    for (let v = 0; v < kept.length; v++) if (!kept[v]) removed.push(v);
    const regions: number[][] = [];
    for (let tries = regionsPerRound(arcs.length); tries > 0; tries--) {
      let seed = removed[Math.floor(this.#random() * removed.length)];
      for (let i = 0; i < 3; i++) {
        const other = removed[Math.floor(this.#random() * removed.length)];
        if (takenIn[other] < takenIn[seed]) seed = other;
      }
      if (takenIn[seed] === round) continue;
      const region = this.#ballRound(seed);
      if (region.length >= this.#size / 2 || regions.length === 0) regions.push(region);
      else for (const v of region) takenIn[v] = round - 1;
      if (this.#meter.spend(10 * region.length)) yield;
    }
    return regions;
  }

  #ballRound(seed: number): number[] {
    const { offsets, arcs } = this.#best.network;
    const ball = [seed];
    this.#takenIn[seed] = this.#round;
    for (let read = 0; read < ball.length; read++) {
      const v = ball[read];
      const degree = offsets[v + 1] - offsets[v];
      const start = Math.floor(this.#random() * degree);
      for (let i = 0; i < Math.min(degree, HUB) && ball.length < this.#size; i++) {
        const at = degree > HUB ? Math.floor(this.#random() * degree) : (start + i) % degree;
        const u = arcs[offsets[v] + at] >> 1;
        if (this.#takenIn[u] !== this.#round) ball.push(u);
        this.#takenIn[u] = this.#round;
      }
    }
    return ball;
  }

  /** All but `regions` is frozen, before and after. */
  *#improveEach(regions: number[][]): Steps<void> {
    if (regions.length === 1) return yield* this.#improve(regions[0]);
    const halves = [regions.slice(0, regions.length >> 1), regions.slice(regions.length >> 1)];
    const moment = this.#frozen.now;
    for (const side of [0, 1]) {
      for (const region of halves[1 - side]) {
        for (const v of region) if (this.#kept[v]) this.#frozen.add(v);
        if (this.#meter.spend(12 * region.length)) yield;
      }
      yield* this.#improveEach(halves[side]);
      this.#frozen.rewind(moment);
    }
  }

  *#improve(region: number[]): Steps<void> {
    const { weight } = this.#best.network;
    const network = this.#frozen.around(region, (v) => weight[v] * (this.#random() < 0.5 ? 1 : 1 + NOISE));
    if (this.#meter.spend(2000 + 10 * network.arcs.length)) yield;
    const allowed = WORK * this.#size;
    const kernel = yield* kernelOf(network, this.#meter);
    const solved = yield* solveKernel(kernel, network.weight.length, {
      tables: this.#tables,
      meter: this.#meter,
      mostWork: MOST * allowed,
    });
    if (solved === undefined) {
      this.#size = Math.max(LEAST_SIZE, this.#size * SHRINKING ** 2);
      return;
    }
    const { kept, work } = solved;
    if (work > allowed) this.#size = Math.max(LEAST_SIZE, this.#size * SHRINKING);
    else if (region.length >= this.#size) this.#size *= GROWTH;
    let change = 0;
    for (const [i, v] of region.entries()) if (kept[i] !== this.#kept[v]) change += kept[i] ? -weight[v] : weight[v];
    if (change <= 0) for (const [i, v] of region.entries()) this.#kept[v] = kept[i];
  }
}
