import { FIXED } from "@sfvs/search";
import { type Digraph, degreeOf, IN, OUT, RIVALS } from "../digraph.js";
import type { Arrangement } from "./arrangement.js";
import { CostProfile } from "./cost-profile.js";

/** A neighbour with more arcs than this stays where it is when a fixed vertex moves, which keeps a sweep linear. */
const MOST_CARRIED = 12;

/** Quantiles of the exponential distribution, to draw the loss that a move may make. */
const LOSSES = Float64Array.from({ length: 1024 }, (_, i) => Math.log(1024 / (i + 0.5)));

/** Random changes to an {@link Arrangement} that keep it feasible. Each returns its work. */
export class Moves {
  temperature = 0;
  readonly #state: Arrangement;
  readonly #graph: Digraph;
  readonly #profile: CostProfile;

  constructor(state: Arrangement) {
    this.#state = state;
    this.#graph = state.graph;
    this.#profile = new CostProfile(state.random);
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
    let allowance = weight[v] + this.temperature * LOSSES[Math.floor(state.random() * LOSSES.length)];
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
    let work = 8;
    state.position[v] = Number.NaN;
    for (let kind = OUT; kind <= IN; kind += IN - OUT) {
      for (let at = offsets[3 * v + kind]; at < offsets[3 * v + kind + 1]; at++) work += this.#consider(arcs[at], kind);
    }
    const position = this.#profile.draw(this.temperature);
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
    if (weight !== FIXED && degree <= MOST_CARRIED) {
      if (state.hasKeptRival(u) || !state.measure(u)) return 4 + 2 * degree;
      reach = kind === OUT ? state.latest : state.earliest;
    }
    if (Number.isFinite(reach)) this.#profile.add(kind, reach, arc & 1, weight);
    return 8 + 2 * Math.min(degree, MOST_CARRIED);
  }
}
