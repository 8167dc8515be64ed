import { sortedOrder } from "@sfvs/core/toolkit";
import { FIXED } from "@sfvs/search";
import { type Digraph, degreeOf, IN, OUT, RIVALS } from "../digraph.js";
import type { Arrangement } from "./arrangement.js";

/** A neighbour with more arcs than this stays where it is when a fixed vertex moves, which keeps a sweep linear. */
const MOST_CARRIED = 12;
/** Up to this many thresholds are sorted as they come. */
const FEW = 32;

const QUANTILES = 1024;
const EXPONENTIAL = Float64Array.from({ length: QUANTILES }, (_, i) => Math.log(QUANTILES / (i + 0.5)));
/** The least of some costs, each with this noise taken off, is a draw from their Boltzmann distribution. */
const GUMBEL = EXPONENTIAL.map((value) => -Math.log(value));

/** Random changes to an {@link Arrangement} that keep it feasible. Each returns its work. */
export class Moves {
  temperature = 0;
  readonly #state: Arrangement;
  readonly #graph: Digraph;
  /** For a fixed vertex on the move: from each threshold on, the cost of its position differs by that change. */
  readonly #thresholds: Float64Array;
  readonly #changes: Float64Array;
  #size = 0;
  /** The range that its fixed neighbours leave to the vertex on the move. */
  #low = 0;
  #high = 0;

  constructor(state: Arrangement) {
    const { graph } = state;
    let widest = 0;
    for (let v = 0; v < graph.weight.length; v++) widest = Math.max(widest, degreeOf(graph, v));
    this.#state = state;
    this.#graph = graph;
    this.#thresholds = new Float64Array(widest);
    this.#changes = new Float64Array(widest);
  }

  /**
   * Keeps the removed vertex `v` after all its predecessors or before all its successors, and evicts what is in its
   * way, if the temperature allows that: the move of Galinier, Lemamou and Bouzidi (2013).
   */
  insert(v: number): number {
    const state = this.#state;
    const { offsets, arcs, weight } = this.#graph;
    const { kept } = state;
    const rivalsEnd = offsets[3 * v + RIVALS + 1];
    let allowance = weight[v] + this.temperature * this.#draw(EXPONENTIAL);
    for (let at = offsets[3 * v + RIVALS]; at < rivalsEnd; at++) {
      if (!kept[arcs[at] >> 1]) continue;
      allowance -= weight[arcs[at] >> 1];
      if (allowance < 0) return 4 + at - offsets[3 * v + RIVALS];
    }
    const degree = degreeOf(this.#graph, v);
    if (!state.measure(v)) {
      const { earliest, latest } = state;
      const late = this.#inTheWay(v, OUT, earliest, false);
      const early = this.#inTheWay(v, IN, latest, false);
      if (Math.min(late, early) > allowance) return 4 + 2 * degree;
      if (late < early || (late === early && state.random() < 0.5)) this.#inTheWay(v, OUT, earliest, true);
      else this.#inTheWay(v, IN, latest, true);
    }
    for (let at = offsets[3 * v + RIVALS]; at < rivalsEnd; at++) if (kept[arcs[at] >> 1]) state.evict(arcs[at] >> 1);
    state.fit(v);
    return 8 + 4 * degree;
  }

  /**
   * Moves the fixed vertex `v` to a position drawn by its cost, and takes its free neighbours along where they fit.
   * Where those are the middles of arcs, this is sifting: the removed arcs are those that then lead backwards.
   */
  sift(v: number): number {
    const state = this.#state;
    const { offsets, arcs } = this.#graph;
    const before = state.position[v];
    state.position[v] = Number.NaN;
    this.#size = 0;
    this.#low = -Infinity;
    this.#high = Infinity;
    let work = 8;
    let marked = 1;
    for (let kind = OUT; kind <= IN; kind += IN - OUT) {
      for (let at = offsets[3 * v + kind]; at < offsets[3 * v + kind + 1]; at++) {
        work += this.#consider(arcs[at], kind);
        marked &= arcs[at];
      }
    }
    const position = this.#low < this.#high ? this.#choose(marked === 0) : before;
    state.position[v] = position;
    this.#inTheWay(v, OUT, position, true);
    this.#inTheWay(v, IN, position, true);
    for (let at = offsets[3 * v]; at < offsets[3 * v + 3]; at++) {
      const u = arcs[at] >> 1;
      if (!state.kept[u] && degreeOf(this.#graph, u) <= MOST_CARRIED && !state.hasKeptRival(u)) state.fit(u);
    }
    return work;
  }

  /** The weight of the kept neighbours on one side of `v` that rule out `position` for it. They go if `evict`. */
  #inTheWay(v: number, kind: number, position: number, evict: boolean): number {
    const { offsets, arcs, weight } = this.#graph;
    const positions = this.#state.position;
    const sign = kind === OUT ? 1 : -1;
    let total = 0;
    for (let at = offsets[3 * v + kind], end = offsets[3 * v + kind + 1]; at < end; at++) {
      const u = arcs[at] >> 1;
      if (!(sign * (positions[u] - position) < (arcs[at] & 1))) continue;
      total += weight[u];
      if (evict) this.#state.evict(u);
    }
    return total;
  }

  /** Notes how the neighbour at the end of `arc` bears on the position of the vertex being sifted. */
  #consider(arc: number, kind: number): number {
    const state = this.#state;
    const u = arc >> 1;
    const weight = this.#graph.weight[u];
    const degree = degreeOf(this.#graph, u);
    let reach = state.position[u];
    if (weight === FIXED) {
      if (kind === OUT) this.#high = Math.min(this.#high, reach - (arc & 1));
      else this.#low = Math.max(this.#low, reach + (arc & 1));
      return 4;
    }
    if (degree <= MOST_CARRIED) {
      if (state.hasKeptRival(u) || !state.measure(u)) return 4 + 2 * degree;
      reach = kind === OUT ? state.latest : state.earliest;
    }
    if (Number.isFinite(reach)) {
      if (kind === OUT) this.#note(reach - (arc & 1) + 1, weight);
      else this.#note(reach + (arc & 1), -weight);
    }
    return 8 + 2 * Math.min(degree, MOST_CARRIED);
  }

  #note(threshold: number, change: number): void {
    const thresholds = this.#thresholds;
    const changes = this.#changes;
    let at = this.#size++;
    for (; at > 0 && at < FEW && thresholds[at - 1] > threshold; at--) {
      thresholds[at] = thresholds[at - 1];
      changes[at] = changes[at - 1];
    }
    thresholds[at] = threshold;
    changes[at] = change;
  }

  #choose(plain: boolean): number {
    const size = this.#size;
    const order = size > FEW ? sortedOrder(this.#thresholds.subarray(0, size)) : undefined;
    let least = Infinity;
    let earliest = this.#low;
    let latest = this.#high;
    for (let i = 0, cost = 0, from = this.#low; i <= size; i++) {
      const at = order === undefined || i === size ? i : order[i];
      const next = i < size ? this.#thresholds[at] : Infinity;
      const to = Math.min(this.#high, next - 1);
      const noisy = from <= to ? cost - this.temperature * this.#draw(GUMBEL) : Infinity;
      if (noisy < least) {
        least = noisy;
        earliest = from;
        latest = to;
      }
      if (i < size) cost += this.#changes[at];
      from = Math.max(from, next);
    }
    return this.#state.pick(earliest, latest, plain);
  }

  #draw(quantiles: Float64Array): number {
    return quantiles[Math.floor(this.#state.random() * QUANTILES)];
  }
}
