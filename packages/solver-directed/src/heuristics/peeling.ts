import type { Steps } from "@sfvs/core/toolkit";
import { FIXED, type Meter, meanWeight, NONE } from "@sfvs/search";
import { type CostedDigraph, type Digraph, degreeOf, overVertices } from "../digraph.js";
import { SPACING } from "./positions.js";

/** Scores are sorted into this many classes for each doubling, and clipped to 2^-RANGE..2^RANGE. */
const CLASSES_PER_DOUBLING = 4;
const RANGE = 32;
/** The class of a vertex that cannot be chosen, and of one that has its position. */
const UNRANKED = 0;
const PLACED = -1;

/** The arcs out of a vertex, and those into it. Rivals count on both sides. */
const AHEAD = 0;
const BEHIND = 1;

/**
 * Orders the vertices from both ends in O(n + m), after Eades, Lin and Smyth (1993). Sources go to the front and sinks
 * to the back. When there is neither, a vertex is made one by giving up the arcs on one side of it.
 *
 * Their method picks the vertex of most lopsided degrees, which on a long, nearly acyclic graph opens one gap after
 * another in its middle. This one favours a side that has already lost most of its weight, and so stays at the ends.
 *
 * @param levels Positions at which the fixed arcs hold, as they do in the result. Those on fixed cycles stay there.
 */
export function* peeledOrder(graph: CostedDigraph, levels: Float64Array, meter: Meter): Steps<Float64Array> {
  return yield* new Peeling(graph, levels, graph.cost).run(meter);
}

/**
 * The kept flags of a set that breaks every cycle with a free vertex, in O(n + m). Sources and sinks are peeled off,
 * and when there is neither, the vertex with the most paths through it for its weight goes.
 */
export function* peeledSet(graph: Digraph, meter: Meter): Steps<Uint8Array> {
  const position = yield* new Peeling(graph, new Float64Array(graph.weight.length)).run(meter);
  const kept = new Uint8Array(position.length);
  for (let v = 0; v < kept.length; v++) kept[v] = Number(!Number.isNaN(position[v]));
  return kept;
}

class Peeling {
  readonly #position: Float64Array;
  /** Without it no arcs are given up: vertices are removed instead, and get the position NaN. */
  readonly #cost: Float64Array | undefined;
  readonly #meanWeight: number;
  readonly #graph: Digraph;
  /** At `2 * v + side`: its arcs to vertices not yet placed, the fixed among them, and the weight of the others. */
  readonly #count: Int32Array;
  readonly #fixedCount: Int32Array;
  readonly #mass: Float64Array;
  readonly #firstMass: Float64Array;
  readonly #classOf: Int16Array;
  /** A vertex may be listed in classes that it has since left. */
  readonly #classes: number[][] = Array.from({ length: 2 * RANGE * CLASSES_PER_DOUBLING + 2 }, () => []);
  #highest = UNRANKED;
  /** Sides that have no arcs left. */
  readonly #bare: number[] = [];
  #front: number;
  #back: number;

  constructor(graph: Digraph, levels: Float64Array, cost?: Float64Array) {
    const n = levels.length;
    this.#position = levels.slice();
    this.#graph = graph;
    this.#cost = cost;
    this.#meanWeight = meanWeight(graph.weight, n);
    this.#count = new Int32Array(2 * n);
    this.#fixedCount = new Int32Array(2 * n);
    this.#mass = new Float64Array(2 * n);
    this.#firstMass = new Float64Array(2 * n);
    this.#classOf = new Int16Array(n);
    // Levels lie between 0 and 1.5 n steps.
    this.#front = -n;
    this.#back = 3 * n;
  }

  *run(meter: Meter): Steps<Float64Array> {
    yield* overVertices(this.#graph, meter, (from, to) => {
      for (let v = from; v < to; v++) this.#enter(v);
    });
    for (let work = this.#step(); work > 0; work = this.#step()) if (meter.spend(work)) yield;
    return this.#position;
  }

  #enter(v: number): void {
    const { offsets } = this.#graph;
    for (let side = AHEAD; side <= BEHIND; side++) {
      const slot = 2 * v + side;
      for (let at = offsets[3 * v + side]; at < offsets[3 * v + side + 2]; at++) this.#tally(slot, at, 1);
      this.#firstMass[slot] = this.#mass[slot];
    }
    this.#rank(v);
  }

  /** @returns The work that it did, which is 0 at the end. */
  #step(): number {
    const slot = this.#bare.pop() ?? this.#bestSide();
    if (slot === NONE) return 0;
    const { offsets, arcs } = this.#graph;
    const v = slot >> 1;
    if (this.#classOf[v] === PLACED) return 1;
    this.#classOf[v] = PLACED;
    this.#position[v] = SPACING * ((slot & 1) === BEHIND ? this.#front++ : this.#back--);
    if (this.#cost === undefined && this.#count[slot] > 0) this.#position[v] = Number.NaN;
    for (let side = AHEAD; side <= BEHIND; side++) {
      for (let at = offsets[3 * v + side]; at < offsets[3 * v + side + 2]; at++) {
        const u = arcs[at] >> 1;
        if (this.#classOf[u] === PLACED) continue;
        const facing = 2 * u + 1 - side;
        this.#tally(facing, at, -1);
        if (this.#count[facing] === 0) this.#bare.push(facing);
        else this.#rank(u);
      }
    }
    return 4 + 3 * degreeOf(this.#graph, v);
  }

  #bestSide(): number {
    while (this.#highest > UNRANKED) {
      const v = this.#classes[this.#highest].pop();
      if (v === undefined) this.#highest--;
      else if (this.#classOf[v] === this.#highest)
        return 2 * v + Number(this.#scoreOf(2 * v + 1) > this.#scoreOf(2 * v));
    }
    return NONE;
  }

  #tally(slot: number, at: number, sign: number): void {
    this.#count[slot] += sign;
    if (this.#cost === undefined) return;
    if (this.#cost[at] === FIXED) this.#fixedCount[slot] += sign;
    else this.#mass[slot] += sign * this.#cost[at];
  }

  /** How good it is to give up one side of a vertex. Negative if that cannot be done. */
  #scoreOf(slot: number): number {
    if (this.#cost === undefined) {
      const weight = this.#graph.weight[slot >> 1];
      if (weight === FIXED) return -1;
      return weight > 0 ? this.#count[slot] * this.#count[slot ^ 1] * (this.#meanWeight / weight) : Infinity;
    }
    if (this.#fixedCount[slot] > 0) return -1;
    const lost = this.#mass[slot];
    if (lost <= 0) return Infinity;
    const saved = Math.max(0, this.#mass[slot ^ 1]) / lost + this.#fixedCount[slot ^ 1];
    const shrunk = this.#firstMass[slot] / lost;
    return saved > 0 ? saved * shrunk * shrunk : 0;
  }

  #rank(v: number): void {
    const score = Math.max(this.#scoreOf(2 * v), this.#scoreOf(2 * v + 1));
    const doublings = Math.max(-RANGE, Math.min(RANGE, Math.log2(score)));
    const own = score < 0 ? UNRANKED : 1 + Math.floor((doublings + RANGE) * CLASSES_PER_DOUBLING);
    if (own === this.#classOf[v]) return;
    this.#classOf[v] = own;
    this.#classes[own].push(v);
    this.#highest = Math.max(this.#highest, own);
  }
}
