import { positionsOf, type Steps } from "@sfvs/core/toolkit";
import type { Incumbent, Meter } from "@sfvs/search";
import { type Digraph, fixedFlags, inChunks, RIVALS } from "../digraph.js";
import { Residual } from "./residual.js";
import { skeletonOf } from "./skeleton.js";

/** The work allowed to the first searches. It doubles as they fail, so that short cycles are packed first. */
const FIRST_REACH = 32;
/** It doubles once the searches that gave up have cost this much more than a share of those that found a cycle. */
const MOST_WASTED = 2 ** 14;
const WASTED_SHARE = 0.25;
/** Vain searches may outweigh the others by this many times the size of the graph. Then a stage ends, or trims it. */
const VAIN_PER_ARC = 2;
/** Tight cycles are sought while a search from each removed vertex would cost at most this many times that size. */
const TIGHT_PER_ARC = 32;

/** How a search ended: it paid for cycles, it ran out of reach, or there is nothing more to seek. */
type Outcome = "paid" | "gave up" | "none";

/** Is told the vertices of each cycle, some of which may repeat, and what was paid for it. */
type Listener = (cycle: number[], price: number) => void;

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
  readonly #residual: Residual;
  readonly #onPaid: Listener | undefined;
  /** The work of the searches that found nothing, less that of the others. */
  #vain = 0;

  /** `graph` must have a solution. */
  constructor(graph: Digraph, residual: Residual, meter: Meter, onPaid?: Listener) {
    this.#graph = graph;
    this.#meter = meter;
    this.#rest = graph.weight.slice();
    this.#residual = residual;
    this.#onPaid = onPaid;
  }

  *payForRivals(): Steps<void> {
    const { offsets, arcs } = this.#graph;
    const rest = this.#rest;
    yield* inChunks(rest.length, this.#meter, (from, to) => {
      for (let v = from; v < to; v++) {
        if (rest[v] === 0) this.#residual.delete(v);
        for (let at = offsets[3 * v + RIVALS]; at < offsets[3 * v + RIVALS + 1] && rest[v] > 0; at++) {
          if (rest[arcs[at] >> 1] > 0) this.#pay([v, arcs[at] >> 1]);
        }
      }
    });
  }

  /** Pays for *tight* cycles, which have just one vertex of the solution `removed`. No others can add up to its weight. */
  *payForTight(removed: Int32Array): Steps<void> {
    const residual = this.#residual;
    const rest = this.#rest;
    const farthest = (TIGHT_PER_ARC * residual.size) / removed.length;
    yield* inChunks(removed.length, this.#meter, (from, to) => {
      for (let i = from; i < to; i++) residual.delete(removed[i]);
    });
    yield* this.#turns(removed.slice(), farthest, (v, reach) => {
      if (rest[v] === 0 || this.#vain > VAIN_PER_ARC * residual.size) return "none";
      residual.restore(v);
      const outcome = this.#payThrough(residual.rootOf(v), reach);
      residual.delete(v);
      return outcome;
    });
    yield* inChunks(removed.length, this.#meter, (from, to) => {
      for (let i = from; i < to; i++) if (rest[removed[i]] > 0) residual.restore(removed[i]);
    });
  }

  /** Pays until no forbidden cycle is left. The solution `removed` meets them all, so the searches start there. */
  *payForAll(removed: Int32Array): Steps<void> {
    const residual = this.#residual;
    const isRoot = new Uint8Array(this.#rest.length);
    for (let i = 0; i < removed.length; i++) if (this.#rest[removed[i]] > 0) isRoot[residual.rootOf(removed[i])] = 1;
    this.#vain = 0;
    const turns = this.#turns(positionsOf(isRoot, 1), Infinity, (root, reach) => {
      if (residual.search.isHidden(root)) return "none";
      const outcome = this.#payThrough(root, reach);
      if (outcome === "none") residual.search.hide(root);
      return outcome;
    });
    for (const pause of turns) {
      yield pause;
      if (this.#vain <= VAIN_PER_ARC * residual.size) continue;
      yield* residual.trim(this.#meter);
      this.#vain = 0;
    }
  }

  /**
   * Lets `seeds`, which it overwrites, search in turn until none has a cycle or the reach passes `farthest`. One search
   * at a time spreads the cycles, so that more of them fit.
   */
  *#turns(seeds: Int32Array, farthest: number, search: (seed: number, reach: number) => Outcome): Steps<void> {
    let reach = FIRST_REACH;
    let wasted = 0;
    for (let count = seeds.length; count > 0; ) {
      let left = 0;
      let gaveUp = false;
      for (let i = 0; i < count; i++) {
        if (reach > farthest) return;
        const before = this.#meter.work;
        const outcome = search(seeds[i], reach);
        if (outcome !== "none") seeds[left++] = seeds[i];
        if (outcome === "paid") wasted -= WASTED_SHARE * (this.#meter.work - before);
        else if (outcome === "gave up") wasted += reach;
        gaveUp ||= outcome === "gave up";
        if (wasted > MOST_WASTED) {
          reach *= 2;
          wasted = 0;
        }
        if (this.#meter.spend(8)) yield;
      }
      count = left;
      if (gaveUp) reach *= 2;
    }
  }

  #payThrough(root: number, reach: number): Outcome {
    const { search } = this.#residual;
    search.through(root, reach);
    this.#meter.work += search.work;
    this.#vain += search.found > 0 ? -search.work : search.work;
    for (let number = 0; number < search.found; number++) this.#pay(this.#residual.cycle(number));
    if (search.found > 0) return "paid";
    return search.gaveUp ? "gave up" : "none";
  }

  #pay(cycle: number[]): void {
    const rest = this.#rest;
    // A vertex that repeats must pay once.
    const before = cycle.map((v) => rest[v]);
    const least = before.reduce((a, b) => Math.min(a, b));
    if (least === 0) return;
    for (let i = 0; i < cycle.length; i++) {
      rest[cycle[i]] = before[i] - least;
      if (before[i] === least) this.#residual.delete(cycle[i]);
    }
    this.bound += least;
    this.#onPaid?.(cycle, least);
  }
}

function* packingOf(graph: Digraph, meter: Meter, onPaid?: Listener): Steps<Packing> {
  const packing = new Packing(graph, new Residual(yield* skeletonOf(graph, meter)), meter, onPaid);
  yield* packing.payForRivals();
  return packing;
}

/** The bound that about `work` gives, after linear work to set out. */
export function* packingBound(graph: Digraph, work: number, meter: Meter, onPaid?: Listener): Steps<number> {
  const packing = yield* packingOf(graph, meter, onPaid);
  yield* meter.advance(packing.payForAll(positionsOf(fixedFlags(graph), 0)), work, { proved: false });
  return packing.bound;
}

/** Raises the bound of `best` as the packing goes on. The better its solution, the better the bound. */
export function* raiseByPacking(best: Incumbent<Digraph>, meter: Meter): Steps<void> {
  const packing = yield* packingOf(best.network, meter);
  const removed = positionsOf(best.kept, 0);
  for (const stage of [packing.payForTight(removed), packing.payForAll(removed)]) {
    for (const pause of stage) {
      best.raise(packing.bound);
      yield pause;
    }
    best.raise(packing.bound);
    if (best.proved) return;
  }
}
