import { type Budget, positionsOf, type Steps } from "@sfvs/core/toolkit";
import { Incumbent, Meter, searchWithin } from "@sfvs/search";
import { raiseByPacking } from "./bounds/packing.js";
import type { Digraph } from "./digraph.js";
import { Annealing } from "./heuristics/annealing.js";
import { Arrangement } from "./heuristics/arrangement.js";
import { Ordering } from "./heuristics/ordering.js";
import { peeledSet } from "./heuristics/peeling.js";
import { type Reduced, reducedOf } from "./strategy.js";
import { LOOPED, type Translation } from "./translation.js";

/** The most that a phase may use, of the time and the grace then left. What the last one leaves is for putting back. */
const SHARE = { glancing: 0.3, improving: 0.7, packing: 0.65, last: 0.95 };
/** Annealing plans for this share of its time, so that it is cold before the end. */
const COOLING = 0.92;
/** The work of the packing before the graph is reduced, for each arc. */
const FIRST_PACKING = 20;
/** With fewer arcs, the reductions come first, and the search is always worth a try. */
const LARGE = 1e5;
/** If they leave no piece of more arcs than this, the search needs no better start than the first answer. */
const EASY_PIECE = 2000;
/** The work for each arc that the time left must allow. */
const NEEDED = {
  /** For annealing to gain anything. */
  sweeps: 20,
  /** For the reductions to end, and for them to take only a small part of it. */
  reducing: 30,
  reducingFirst: 400,
  /** For prices to get well past the packing. */
  pricing: 3000,
};
/** With up to this many edges for each vertex, a graph is likely to shrink. */
const SPARSE = 2.5;
/** If the first packing gives less than this share of the weight, as between hubs, reductions are the only hope. */
const STALLED = 0.002;
/** Reductions that leave this share of the arcs in one piece have made it no easier. */
const UNSHRUNK = 0.75;
/** A set that weighs this many times the finished packing is far from any proof. */
const WIDE_GAP = 1.1;
/** If peeling by vertices gives less than this share of the first answer, a better order would not catch up with it. */
const CLEAR_WIN = 0.85;
/** An optimum can hold needless vertices only if they weigh less than this share of it. */
const NEGLIGIBLE = 1e-9;

/**
 * The course of a solve. Only the first answer is sure to finish. Unless the graph is small and easy, a set and a bound
 * for it as it stands come before the search, since on a million arcs a few seconds do not reach further.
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
    const reducesFirst = best.network.arcs.length < LARGE && this.#timeAllows(NEEDED.reducingFirst);
    const reduced = reducesFirst ? yield* this.#reduce(SHARE.last) : undefined;
    yield* reduced !== undefined && reduced.largest <= EASY_PIECE ? this.#search(reduced) : this.#closeGap();
    return { kept: yield* this.#minimal(), bound: best.proved ? Infinity : this.#loops + best.bound * unit };
  }

  get #removesEdges(): boolean {
    return this.#translation.graph !== this.#translation.costed;
  }

  /** Whether the time left allows `work` for each arc, at the speed so far. */
  #timeAllows(work: number): boolean {
    const { remaining } = this.#budget;
    if (remaining === Infinity) return true;
    return this.#meter.work * remaining > work * this.#best.network.arcs.length * (this.#allowed - remaining);
  }

  /** A small graph is given every step, since a cold start says little of the speed to come. */
  #affords(work: number): boolean {
    return this.#best.network.arcs.length < LARGE || this.#timeAllows(work);
  }

  /** Improves the set, packs a little, and searches. With too little time for that, it packs on and anneals. */
  *#closeGap(): Steps<void> {
    const { costed } = this.#translation;
    const best = this.#best;
    const size = best.network.arcs.length;
    const isSparse = costed.arcs.length <= 2 * SPARSE * costed.weight.length;
    const packing = raiseByPacking(best, this.#meter);
    const pack = (work?: number): Steps<boolean> =>
      this.#phase(this.#affords(NEEDED.sweeps) ? SHARE.packing : SHARE.last, packing, work);
    // Packing gains by a better set, but the first answer of a simple shape is often optimal.
    let inTime = isSparse && (yield* this.#phase(SHARE.glancing, packing, FIRST_PACKING * size));
    yield* this.#phase(SHARE.improving, this.#removesEdges ? this.#ordering.improve() : this.#improveVertices());
    inTime ||= yield* pack(FIRST_PACKING * size);
    const reducesNow = isSparse || best.bound < STALLED * best.weight || this.#affords(NEEDED.reducingFirst);
    if (inTime && !reducesNow) inTime = yield* pack();
    const reduced = inTime && this.#affords(NEEDED.reducing) ? yield* this.#reduce(SHARE.last) : undefined;
    const isTooLarge = reduced !== undefined && reduced.largest > UNSHRUNK * size && !this.#affords(NEEDED.pricing);
    if (isTooLarge || (reduced === undefined && inTime)) yield* pack();
    // Vertices are annealed better in the kernel, and edges in an order of the input.
    if (reduced === undefined || (isTooLarge && this.#removesEdges && best.weight > WIDE_GAP * best.bound)) {
      yield* this.#phase(SHARE.last, this.#anneal());
    } else yield* this.#search(reduced);
  }

  /** @returns `undefined` if its `share` of the time is not enough, or the optimum is proved. */
  *#reduce(share: number): Steps<Reduced | undefined> {
    const steps = reducedOf(this.#best, this.#meter);
    let reduced: Reduced | undefined;
    function* reduce(): Steps<void> {
      reduced = yield* steps;
    }
    yield* this.#phase(share, reduce());
    return reduced;
  }

  *#search({ strategy }: Reduced): Steps<void> {
    if (this.#best.proved) return;
    const { unit } = this.#translation;
    yield* searchWithin(this.#best, strategy, { meter: this.#meter, budget: this.#part(SHARE.last), unit });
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
    const grace = meter.work + share * (Meter.GRACE - meter.work);
    for (const end = meter.work + work; !best.proved && meter.work < end; yield) {
      budget.report({ weight: best.weight * unit, lowerBound: best.bound * unit });
      if (meter.work > grace && budget.expired) return false;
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
