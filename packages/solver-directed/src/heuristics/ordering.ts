import { type Steps, seededRandom } from "@sfvs/core/toolkit";
import { FIXED, type Incumbent, type Meter, meanWeight, removedWeight } from "@sfvs/search";
import { type CostedDigraph, type Digraph, digraphOf, hasPlainArc, IN, OUT, overVertices } from "../digraph.js";
import { CostProfile } from "./cost-profile.js";
import { peeledOrder } from "./peeling.js";
import { levelsOf, respace } from "./positions.js";

/** A temperature that only breaks ties, as a share of the mean weight. */
const COLD = 0.001;
/** Annealing starts from this one, or from less if it would have to fall by more than this in a sweep. */
const HOT = 0.4;
const FASTEST_COOLING = 0.02;
/** Moves use up the room between positions. */
const SWEEPS_PER_RESPACING = 8;
/** Each start gets this many sweeps. The best then goes on in rounds of as many, while a round gains `LEAST_GAIN`. */
const SWEEPS = 2;
const LEAST_GAIN = 0.02;

/** The set that an order gives: the kept flags of the problem's digraph, such that the arcs among them hold. */
export type Reading = (position: Float64Array) => Steps<Uint8Array>;

/**
 * Orders the vertices of the input so that the arcs that do not hold weigh little. That is the problem itself when
 * edges are removed, and shows where the cycles are when vertices are. It reads the input's own arcs, which is several
 * times quicker than going through their middles.
 */
export class Ordering {
  readonly #graph: CostedDigraph;
  readonly #read: Reading;
  readonly #best: Incumbent<Digraph>;
  readonly #meter: Meter;
  readonly #random = seededRandom(1);
  readonly #profile = new CostProfile(this.#random);
  readonly #starts: Float64Array[] = [];
  /** The one of them that has done best. */
  #leader: Float64Array = new Float64Array(0);

  constructor(graph: CostedDigraph, read: Reading, best: Incumbent<Digraph>, meter: Meter) {
    this.#graph = graph;
    this.#read = read;
    this.#best = best;
    this.#meter = meter;
  }

  /** Offers a set in O(n + m), unless the fixed arcs form a forbidden cycle. */
  *start(): Steps<void> {
    const levels = yield* this.#fixedLevels();
    if (levels === undefined) return;
    this.#starts.push(yield* peeledOrder(this.#graph, levels, this.#meter));
    // Peeling breaks allowed cycles too. With few terminals it is better to start with nearly all at one position.
    if (hasPlainArc(this.#graph)) this.#starts.unshift(levels);
    this.#leader = this.#starts[0];
    for (const position of this.#starts) this.#best.offer(yield* this.#read(position));
  }

  /** Sifts: each vertex in turn moves to its best position. It ends when that gains little. */
  *improve(): Steps<void> {
    const best = this.#best;
    let least = Infinity;
    for (const position of this.#starts) {
      const weight = yield* this.#round(position);
      if (weight < least) [this.#leader, least] = [position, weight];
      if (best.proved) return;
    }
    for (let before = Infinity; least < before * (1 - LEAST_GAIN) && !best.proved; ) {
      respace(this.#leader, this.#meter);
      before = least;
      least = yield* this.#round(this.#leader);
    }
  }

  /** Sifts at a temperature that falls as `progress` rises from 0, and ends before that reaches 1. */
  *anneal(progress: () => number): Steps<void> {
    const position = this.#leader;
    for (let sweep = 1, done = progress(), sweepsLeft = 1; sweepsLeft >= 1; sweep++) {
      const heat = Math.min(HOT * (1 - done), FASTEST_COOLING * (sweepsLeft - 2));
      yield* this.#sweep(position, Math.max(COLD, heat));
      if (sweep % SWEEPS_PER_RESPACING === 0) {
        respace(position, this.#meter);
        this.#best.offer(yield* this.#read(position));
      }
      done = progress();
      sweepsLeft = (sweep * (1 - done)) / done;
    }
    this.#best.offer(yield* this.#read(position));
  }

  /** @returns The weight of the set that it ends with. */
  *#round(position: Float64Array): Steps<number> {
    for (let sweep = 0; sweep < SWEEPS; sweep++) yield* this.#sweep(position, COLD);
    const kept = yield* this.#read(position);
    this.#best.offer(kept);
    return removedWeight(this.#best.network, kept);
  }

  /** `heat` is the temperature as a share of the mean weight. */
  *#sweep(position: Float64Array, heat: number): Steps<void> {
    const { offsets, arcs, cost } = this.#graph;
    const profile = this.#profile;
    const temperature = heat * meanWeight(cost, cost.length);
    yield* overVertices(this.#graph, this.#meter, (from, to) => {
      for (let v = from; v < to; v++) {
        for (let at = offsets[3 * v], ins = offsets[3 * v + IN]; at < offsets[3 * v + 3]; at++) {
          profile.add(at < ins ? OUT : IN, position[arcs[at] >> 1], arcs[at] & 1, cost[at]);
        }
        position[v] = profile.draw(temperature);
      }
    });
  }

  *#fixedLevels(): Steps<Float64Array | undefined> {
    const { offsets, arcs, cost, weight } = this.#graph;
    const n = weight.length;
    if (!cost.includes(FIXED)) return new Float64Array(n);
    const tails: number[] = [];
    const heads: number[] = [];
    yield* overVertices(this.#graph, this.#meter, (from, to) => {
      for (let v = from; v < to; v++) {
        for (let at = offsets[3 * v + OUT]; at < offsets[3 * v + OUT + 1]; at++) {
          if (cost[at] !== FIXED) continue;
          tails.push(v);
          heads.push(arcs[at]);
        }
      }
    });
    const fixed = yield* digraphOf(weight, { tails: new Int32Array(tails), heads: new Int32Array(heads) }, this.#meter);
    return yield* levelsOf(fixed, new Uint8Array(n).fill(1), this.#random, this.#meter);
  }
}
