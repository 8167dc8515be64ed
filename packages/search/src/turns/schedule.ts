import type { Steps } from "@sfvs/core/toolkit";
import { Incumbent } from "../incumbent.js";
import { type Kernel, lift } from "../kernel.js";
import type { Meter } from "../meter.js";
import type { Weighted } from "../weighted.js";
import { takeTurns } from "./portfolio.js";
import type { Resources, Strategy } from "./strategy.js";

/** The first turn of a piece, in work for each of its arcs. */
const FIRST_TURN = 2000;
/** Pieces past this many start afresh at each turn, so that memory does not grow with their number. */
const MOST_RESUMED = 16;

/** Shares the work among the pieces of a kernel: an answer for each, then turns that grow until all are proved. */
export class Schedule<N extends Weighted> {
  readonly #kernel: Kernel<N>;
  readonly #strategy: Strategy<N>;
  readonly #meter: Meter;
  /** Those of the pieces that have been reached, in order. */
  readonly #incumbents: Incumbent<N>[] = [];
  /** The piece whose turn it is, and the totals of all others. */
  #current: Incumbent | undefined;
  #othersWeight: number;
  #othersBound: number;

  constructor(kernel: Kernel<N>, strategy: Strategy<N>, meter: Meter) {
    this.#strategy = strategy;
    this.#kernel = kernel;
    this.#meter = meter;
    this.#othersWeight = kernel.cost;
    this.#othersBound = kernel.cost;
  }

  /** Infinite until every piece has a solution. */
  get weight(): number {
    const reachedAll = this.#incumbents.length === this.#kernel.pieces.length;
    return reachedAll ? this.#othersWeight + (this.#current?.weight ?? 0) : Infinity;
  }

  get bound(): number {
    return this.#othersBound + (this.#current?.bound ?? 0);
  }

  get proved(): boolean {
    return this.weight < Infinity && this.#incumbents.every((best) => best.proved);
  }

  /** Ends when every piece is proved or out of memory. It may be abandoned at any pause. */
  *run(hurry: Resources["hurry"], memoryLimit: number): Steps<void> {
    for (const { network } of this.#kernel.pieces) {
      const best = new Incumbent(network);
      this.#rest();
      this.#current = best;
      this.#incumbents.push(best);
      yield* this.#strategy.firstAnswer(best);
    }
    const resumed = new Map<Incumbent, Steps<void>>();
    let open = this.#incumbents.filter((best) => !best.proved);
    const resources = { hurry, memory: memoryLimit / Math.min(open.length, MOST_RESUMED + 1) };
    for (let turn = FIRST_TURN; open.length > 0; turn *= 2) {
      const stillOpen: Incumbent<N>[] = [];
      for (const best of open) {
        this.#turnTo(best);
        const size = this.#strategy.sizeOf(best.network);
        const steps =
          resumed.get(best) ??
          takeTurns(this.#strategy.portfolio(best, resources), best, this.#meter, { size, timed: hurry !== undefined });
        const work = turn * size;
        const ended = (yield* this.#meter.advance(steps, work, best)) < work || best.proved;
        resumed.delete(best);
        if (ended) continue;
        if (resumed.size < MOST_RESUMED) resumed.set(best, steps);
        stillOpen.push(best);
      }
      open = stillOpen;
    }
  }

  /** The kept flags for the `n` vertices of the original network. `weight` must be finite. */
  kept(n: number): Uint8Array {
    const kept = new Uint8Array(n).fill(1);
    for (const [i, { vertices }] of this.#kernel.pieces.entries()) {
      const own = this.#incumbents[i].kept;
      for (let v = 0; v < vertices.length; v++) kept[vertices[v]] = own[v];
    }
    lift(this.#kernel.trail, kept);
    return kept;
  }

  #rest(): void {
    this.#othersWeight += this.#current?.weight ?? 0;
    this.#othersBound += this.#current?.bound ?? 0;
  }

  #turnTo(best: Incumbent): void {
    this.#rest();
    this.#current = best;
    this.#othersWeight -= best.weight;
    this.#othersBound -= best.bound;
  }
}
