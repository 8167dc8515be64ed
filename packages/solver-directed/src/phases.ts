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
const SHARE = { improving: 0.7, packing: 0.65, last: 0.95 };
/** Annealing plans for this share of its time, so that it is cold before the end. */
const COOLING = 0.92;
/** The work of the packing before the graph is reduced, for each arc. */
const FIRST_PACKING = 20;
/** With fewer arcs, the search is always worth a try. */
const LARGE = 1e5;
/** The work for each arc that time must allow for a few sweeps, a reduction, one that takes little of it, and prices. */
const NEEDED = { sweeps: 20, reducing: 30, reducingFirst: 400, pricing: 3000 };
/** A set that weighs this many times the finished packing is far from any proof. */
const WIDE_GAP = 1.1;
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
  /** The seconds that were left before the translation. */
  readonly #allowed: number;

  constructor(translation: Translation, meter: Meter, budget: Budget, allowed: number) {
    const { graph, costed, read, weight, vertexOf } = translation;
    this.#translation = translation;
    this.#meter = meter;
    this.#budget = budget;
    this.#allowed = allowed;
    this.#best = new Incumbent(graph);
    this.#ordering = new Ordering(costed, read, this.#best, meter);
    this.#loops = weight.reduce((total, own, item) => (vertexOf[item] === LOOPED ? total + own : total), 0);
  }

  /** @returns The kept flags of the digraph, with a bound for the input that is infinite if they are proved optimal. */
  *run(): Steps<{ kept: Uint8Array; bound: number } | undefined> {
    const { unit, floor } = this.#translation;
    const best = this.#best;
    yield* this.#ordering.start();
    if (best.weight === Infinity) return undefined;
    best.raise(floor);
    yield* this.#phase(SHARE.improving, this.#removesEdges ? this.#ordering.improve() : this.#improveVertices());
    if (!best.proved) yield* this.#closeGap();
    return { kept: yield* this.#minimal(), bound: best.proved ? Infinity : this.#loops + best.bound * unit };
  }

  get #removesEdges(): boolean {
    return this.#translation.graph !== this.#translation.costed;
  }

  /** Whether the time left allows `work` for each arc, at the speed so far. */
  #affords(work: number): boolean {
    const size = this.#best.network.arcs.length;
    const { remaining } = this.#budget;
    if (size < LARGE || remaining === Infinity) return true;
    return this.#meter.work * remaining > work * size * (this.#allowed - remaining);
  }

  /** Packs a little and searches. Where time is too short for the search to pay, it packs to the end and anneals. */
  *#closeGap(): Steps<void> {
    const { graph, unit } = this.#translation;
    const best = this.#best;
    const meter = this.#meter;
    const packing = raiseByPacking(best, meter);
    const strategy = strategyOf(best, meter);
    let left = graph.arcs.length;
    function* reduce(): Steps<void> {
      left = (yield* strategy.kernelOf(graph)).pieces.at(-1)?.network.arcs.length ?? 0;
    }
    const pack = (work?: number): Steps<boolean> =>
      this.#phase(this.#affords(NEEDED.sweeps) ? SHARE.packing : SHARE.last, packing, work);
    // A graph that is packed in time has short cycles, and may well shrink.
    const packed = yield* pack(this.#affords(NEEDED.reducingFirst) ? FIRST_PACKING * left : Infinity);
    const reduced = packed && this.#affords(NEEDED.reducing) && (yield* this.#phase(SHARE.last, reduce()));
    if (2 * left > graph.arcs.length && !this.#affords(NEEDED.pricing)) {
      if (packed) yield* pack();
      // Vertices are annealed better in the kernel, and edges in an order of the input.
      if (!reduced || (this.#removesEdges && best.weight > WIDE_GAP * best.bound)) {
        yield* this.#phase(SHARE.last, this.#anneal());
        return;
      }
    }
    if (best.proved || this.#isLate(this.#budget)) return;
    yield* searchWithin(best, strategy, { meter, budget: this.#part(SHARE.last), unit });
  }

  #isLate(budget: Budget): boolean {
    return this.#meter.work > Meter.GRACE && budget.expired;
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
      if (this.#isLate(budget)) return false;
      if (steps.next().done) break;
    }
    return true;
  }

  /** One cooling that takes the rest of the time. */
  *#anneal(): Steps<void> {
    const time = this.#budget.part(COOLING * SHARE.last);
    const all = time.remaining;
    const progress = (): number => (time.expired ? 1 : 1 - time.remaining / all);
    yield* (this.#removesEdges ? this.#ordering : new Annealing(this.#best, this.#meter)).anneal(progress);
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
