import { positionsOf, type Steps } from "@sfvs/core/toolkit";
import type { Incumbent, Meter } from "@sfvs/search";
import { strongComponents } from "../components.js";
import { CycleSearch, FOUND, GAVE_UP } from "../cycle-search.js";
import { type Digraph, fixedFlags, inChunks, RIVALS } from "../digraph.js";

/** The work allowed to the first searches. It doubles as they fail, so that short cycles are packed first. */
const FIRST_REACH = 32;
/** It doubles once the searches that gave up have cost this much more than those that found a cycle. */
const MOST_WASTED = 2 ** 14;
/** The components are found again when vain searches have cost this many times the size of the graph. */
const VAIN_PER_ARC = 2;

/**
 * A lower bound by local ratio (Bar-Yehuda and Even, 1985): every solution holds a vertex of each forbidden cycle, so
 * the least weight on one can be paid, and taken off all its vertices. The bound is true at every pause.
 */
class Packing {
  bound = 0;
  readonly #graph: Digraph;
  readonly #meter: Meter;
  /** The weight that is not yet paid for. */
  readonly #rest: Float64Array;
  /** By vertex: a number that it shares with its strong component, or NaN if it is of no more use. */
  readonly #component: Float64Array;

  /** `graph` must have a solution. */
  constructor(graph: Digraph, meter: Meter) {
    this.#graph = graph;
    this.#meter = meter;
    this.#rest = graph.weight.slice();
    this.#component = new Float64Array(graph.weight.length);
  }

  /** Ends when no forbidden cycle through one of `seeds`, which it overwrites, is left to pay for. */
  *run(seeds: Int32Array): Steps<void> {
    const graph = this.#graph;
    const component = this.#component;
    yield* this.#payForRivals();
    const search = new CycleSearch(component.length);
    let reach = FIRST_REACH;
    let wasted = 0;
    let vain = 0;
    for (let count = seeds.length; count > 0; ) {
      let postponed = 0;
      for (let i = 0; i < count; i++) {
        const v = seeds[i];
        while (this.#rest[v] > 0 && !Number.isNaN(component[v])) {
          const outcome = search.through(graph, v, component, component[v], component[v], reach);
          if (this.#meter.spend(8 + search.work)) yield;
          if (outcome === FOUND) {
            this.#pay(search.walk());
            wasted -= search.work;
            continue;
          }
          vain += search.work;
          if (outcome === GAVE_UP) {
            seeds[postponed++] = v;
            wasted += reach;
            break;
          }
          component[v] = Number.NaN;
        }
        if (wasted > MOST_WASTED) {
          reach *= 2;
          wasted = 0;
        }
        if (vain > VAIN_PER_ARC * graph.arcs.length) {
          yield* this.#split();
          vain = 0;
        }
      }
      count = postponed;
      reach *= 2;
    }
  }

  *#payForRivals(): Steps<void> {
    const { offsets, arcs } = this.#graph;
    const rest = this.#rest;
    yield* inChunks(rest.length, this.#meter, (from, to) => {
      for (let v = from; v < to; v++) {
        for (let at = offsets[3 * v + RIVALS]; at < offsets[3 * v + RIVALS + 1] && rest[v] > 0; at++) {
          if (rest[arcs[at] >> 1] > 0) this.#pay([v, arcs[at] >> 1]);
        }
      }
    });
  }

  #pay(cycle: number[]): void {
    const rest = this.#rest;
    let least = Infinity;
    for (const v of cycle) least = Math.min(least, rest[v]);
    for (const v of cycle) {
      rest[v] -= least;
      if (rest[v] === 0) this.#component[v] = Number.NaN;
    }
    this.bound += least;
  }

  /** Sets the components, and hides those with no forbidden cycle. */
  *#split(): Steps<void> {
    const own = this.#component;
    const within = new Uint8Array(own.length);
    for (let v = 0; v < own.length; v++) within[v] = Number(this.#rest[v] > 0 && !Number.isNaN(own[v]));
    const { component, forbidden } = yield* strongComponents(this.#graph, this.#meter, { within });
    for (let v = 0; v < own.length; v++) own[v] = within[v] && forbidden[component[v]] ? component[v] : Number.NaN;
  }
}

/** The bound that about `work` gives. */
export function* packingBound(graph: Digraph, work: number, meter: Meter): Steps<number> {
  const packing = new Packing(graph, meter);
  yield* meter.advance(packing.run(positionsOf(fixedFlags(graph), 0)), work, { proved: false });
  return packing.bound;
}

/** Raises the bound of `best` as the packing goes on. Its solution meets every cycle, so the searches start there. */
export function* raiseByPacking(best: Incumbent<Digraph>, meter: Meter): Steps<void> {
  const packing = new Packing(best.network, meter);
  for (const pause of packing.run(positionsOf(best.kept, 0))) {
    best.raise(packing.bound);
    yield pause;
  }
  best.raise(packing.bound);
}
