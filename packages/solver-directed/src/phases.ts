import { type Budget, positionsOf, type Steps } from "@sfvs/core/toolkit";
import { Incumbent, Meter, searchWithin } from "@sfvs/search";
import { raiseByPacking } from "./bounds/packing.js";
import type { Digraph } from "./digraph.js";
import { Annealing } from "./heuristics/annealing.js";
import { Arrangement } from "./heuristics/arrangement.js";
import { Ordering } from "./heuristics/ordering.js";
import { peeledSet } from "./heuristics/peeling.js";
import { strategyOf } from "./strategy.js";
import { LOOPED, type Translation } from "./translation.js";

/** The most that a phase may use, as a share of the time then left. What the last one leaves is for putting back. */
const SHARE = { improving: 0.7, packing: 0.7, search: 0.95 };
/** Reducing takes about this many times as long as the first answer. With less time left, packing goes on instead. */
const REDUCING_TIME = 3;
/** The work of the packing before the graph is reduced, for each arc. */
const FIRST_PACKING = 4;
/** Packing is easy while each linear slice of it gains this share of the weight. */
const EASY_GAIN = 0.02;
/** If peeling by vertices gives less than this share of the first answer, a better order would not catch up with it. */
const CLEAR_WIN = 0.85;
/** An optimum can hold needless vertices only if they weigh less than this share of it. */
const NEGLIGIBLE = 1e-9;

/**
 * The course of a solve. Only the first answer is sure to finish. A set and a bound for the graph as it stands come
 * before the reductions and the search, since on a million arcs a few seconds do not reach further.
 */
export class Phases {
  readonly #translation: Translation;
  readonly #meter: Meter;
  readonly #budget: Budget;
  readonly #best: Incumbent<Digraph>;
  readonly #ordering: Ordering;
  /** The weight of the items that go because of a loop. */
  readonly #loops: number;

  constructor(translation: Translation, meter: Meter, budget: Budget) {
    const { graph, costed, read, weight, vertexOf } = translation;
    this.#translation = translation;
    this.#meter = meter;
    this.#budget = budget;
    this.#best = new Incumbent(graph);
    this.#ordering = new Ordering(costed, read, this.#best, meter);
    this.#loops = weight.reduce((total, own, item) => (vertexOf[item] === LOOPED ? total + own : total), 0);
  }

  /**
   * @param allowed The seconds that were left before the translation.
   * @returns The kept flags of the digraph, with a bound for the input that is infinite if they are proved optimal.
   */
  *run(allowed: number): Steps<{ kept: Uint8Array; bound: number } | undefined> {
    const { graph, costed, unit, floor } = this.#translation;
    const best = this.#best;
    const meter = this.#meter;
    yield* this.#ordering.start();
    if (best.weight === Infinity) return undefined;
    best.raise(floor);
    const reducingTime = allowed === Infinity ? 0 : REDUCING_TIME * (allowed - this.#budget.remaining);

    yield* this.#phase(SHARE.packing, this.#packWhileEasy());
    yield* this.#phase(SHARE.improving, graph === costed ? this.#improveVertices() : this.#ordering.improve());
    const packing = raiseByPacking(best, meter);
    let inTime = yield* this.#phase(SHARE.packing, packing, FIRST_PACKING * graph.arcs.length);
    if (meter.work > Meter.GRACE && this.#budget.remaining <= reducingTime)
      inTime = yield* this.#phase(SHARE.packing, packing);
    if (inTime && !best.proved) {
      yield* searchWithin(best, strategyOf(best, meter), { meter, budget: this.#part(SHARE.search), unit });
    }
    return { kept: yield* this.#minimal(), bound: best.proved ? Infinity : this.#loops + best.bound * unit };
  }

  #part(share: number): Budget {
    const loops = this.#loops;
    return this.#budget.part(share, ({ weight = 0, lowerBound }) => ({
      weight: loops + weight,
      lowerBound: loops + lowerBound,
    }));
  }

  /** Runs `steps` for up to `work`, unless the optimum is proved. @returns Whether its `share` of the time was enough. */
  *#phase(share: number, steps: Steps<void>, work = Infinity): Steps<boolean> {
    const { unit } = this.#translation;
    const best = this.#best;
    const meter = this.#meter;
    const budget = this.#part(share);
    for (const end = meter.work + work; !best.proved && meter.work < end; yield) {
      budget.report({ weight: best.weight * unit, lowerBound: best.bound * unit });
      if (meter.work > Meter.GRACE && budget.expired) return false;
      if (steps.next().done) break;
    }
    return true;
  }

  /** Packs cycles for as long as that closes the gap quickly, which settles simple shapes. */
  *#packWhileEasy(): Steps<void> {
    const best = this.#best;
    const packing = raiseByPacking(best, this.#meter);
    const slice = best.network.arcs.length / 4 + 2 * best.network.weight.length;
    for (let before = -Infinity; best.bound - before > EASY_GAIN * best.weight; ) {
      before = best.bound;
      yield* this.#meter.advance(packing, slice, best);
    }
  }

  /** Peeling by vertices suits a graph that is cyclic all over, and an order one that is nearly acyclic. */
  *#improveVertices(): Steps<void> {
    const best = this.#best;
    const first = best.weight;
    best.offer(yield* peeledSet(best.network, this.#meter));
    if (best.weight > CLEAR_WIN * first) yield* this.#ordering.improve();
    yield* new Annealing(best, this.#meter).descend();
  }

  /** The kept flags of the best set, and as many more as can be added in the time left. */
  *#minimal(): Steps<Uint8Array> {
    const best = this.#best;
    const meter = this.#meter;
    const graph = best.network;
    const worthTrying = (v: number): boolean => !best.proved || graph.weight[v] <= NEGLIGIBLE * best.weight;
    let { kept } = best;
    const hopeless = 4 * graph.arcs.length > Meter.GRACE && this.#budget.expired;
    if (hopeless || !positionsOf(kept, 0).some(worthTrying)) return kept;
    function* putBack(): Steps<void> {
      const arrangement = new Arrangement(graph, meter);
      yield* arrangement.reset(graph, kept);
      kept = arrangement.kept;
      yield* arrangement.keepEach(arrangement.removedByWeight().filter(worthTrying));
    }
    const grace = meter.work + Meter.GRACE;
    for (const pause of putBack()) {
      if (meter.work > grace && this.#budget.expired) break;
      yield pause;
    }
    return kept;
  }
}
