import { type Buckets, bucketsOf, type Steps, seededRandom } from "@sfvs/core/toolkit";
import { type Incumbent, type Meter, NONE } from "@sfvs/search";
import { degreeOf } from "../network.js";
import { regionSize } from "./isolation.js";
import { type Labelled, labelsOf } from "./labelled.js";
import { MEMBER, MinimumCut, SINK, SOURCE } from "./minimum-cut.js";

/**
 * Expansion moves (Boykov, Veksler and Zabih, 2001), for vertices in place of edges. In a move one label takes over
 * whatever it likes from the others, which a minimum cut decides. No move makes the set heavier.
 */
export class Expansion {
  readonly #best: Incumbent<Labelled>;
  readonly #meter: Meter;
  readonly #cut: MinimumCut;
  readonly #anchors: Buckets;
  readonly #random = seededRandom(1);
  /** The last move that reached each vertex. */
  readonly #reachedIn: Int32Array;
  #move = 0;

  /** The network of `best` must be reduced. */
  constructor(best: Incumbent<Labelled>, meter: Meter) {
    const { network } = best;
    this.#best = best;
    this.#meter = meter;
    this.#cut = new MinimumCut(network, meter);
    this.#anchors = bucketsOf(network.anchor, network.labels);
    this.#reachedIn = new Int32Array(network.weight.length);
  }

  /** Expands each label of the feasible set `kept` in turn, until a round gains nothing, and offers what it finds. */
  *polish(kept: Uint8Array, reach = 1): Steps<void> {
    const { network } = this.#best;
    const { labels, weight } = network;
    const label = yield* labelsOf(network, kept, this.#meter);
    const room = reach * regionSize(network);
    let own = Math.floor(this.#random() * labels);
    for (let idle = 0, unoffered = 0; idle < labels && !this.#best.proved; own = (own + 1) % labels) {
      const before = this.#meter.own;
      idle = (yield* this.#expand(own, label, room)) ? 1 : idle + 1;
      // An offer reads every vertex, so it waits until the moves have done more than that.
      unoffered += this.#meter.own - before;
      if (unoffered < 8 * weight.length && idle < labels) continue;
      unoffered = 0;
      this.#best.offer(Uint8Array.from(label, (taken) => Number(taken !== NONE)));
    }
  }

  /** @returns Whether the set got lighter. */
  *#expand(own: number, label: Int32Array, room: number): Steps<boolean> {
    const { network } = this.#best;
    const { weight } = network;
    const cut = this.#cut;
    const region = yield* this.#regionRound(own, label, room);
    const removed = region.filter((v) => label[v] === NONE);
    const before = removed.reduce((sum, v) => sum + weight[v], 0);
    const rank = new Map(removed.map((v) => [v, weight[v] * (0.5 + this.#random())]));
    removed.sort((u, v) => (rank.get(v) as number) - (rank.get(u) as number));
    for (const v of removed) label[v] = this.#labelToReturnTo(v, own, label);
    for (const v of region) {
      cut.role[v] = this.#roleOf(v, own, label);
      if (this.#meter.spend(4 + degreeOf(network, v))) yield;
    }
    yield* cut.run(region);
    let after = 0;
    for (const v of region) {
      if (cut.isInside(v)) label[v] = own;
      else if (cut.isCut(v)) label[v] = NONE;
      if (label[v] === NONE) after += weight[v];
    }
    cut.release(region);
    return after < before * (1 - 1e-12);
  }

  /** The vertices nearest to the side of `own`, not on it, with about `room` arcs in all. */
  *#regionRound(own: number, label: Int32Array, room: number): Steps<number[]> {
    const { network } = this.#best;
    const { offsets, arcs, anchor } = network;
    const move = ++this.#move;
    const side: number[] = [];
    const region: number[] = [];
    const reach = (v: number): void => {
      if (this.#reachedIn[v] !== move) (label[v] === own ? side : region).push(v);
      this.#reachedIn[v] = move;
    };
    for (let at = this.#anchors.offsets[own]; at < this.#anchors.offsets[own + 1]; at++) reach(this.#anchors.items[at]);
    for (const v of side) {
      for (let at = offsets[v]; at < offsets[v + 1]; at++) reach(arcs[at] >> 1);
      if (this.#meter.spend(2 + degreeOf(network, v))) yield;
    }
    for (let i = 0, left = room; i < region.length && left > 0; i++) {
      const v = region[i];
      if (anchor[v] !== NONE && anchor[v] !== own) continue;
      for (let at = offsets[v]; at < offsets[v + 1]; at++) reach(arcs[at] >> 1);
      left -= degreeOf(network, v);
      if (this.#meter.spend(2 + degreeOf(network, v))) yield;
    }
    return region;
  }

  /** The one label besides `own` that the removed vertex `v` touches, if it may take that. Otherwise {@link NONE}. */
  #labelToReturnTo(v: number, own: number, label: Int32Array): number {
    const { offsets, arcs, anchor } = this.#best.network;
    let found = anchor[v];
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const met = label[arcs[at] >> 1];
      if (met === NONE || met === own) continue;
      if (found !== NONE && found !== met) return NONE;
      found = met;
    }
    return found === own ? NONE : found;
  }

  /** A source takes `own` or goes, and a sink cannot take it. */
  #roleOf(v: number, own: number, label: Int32Array): number {
    const { offsets, arcs, anchor } = this.#best.network;
    let role = label[v] === NONE ? MEMBER | SOURCE : MEMBER;
    if (anchor[v] !== NONE && anchor[v] !== own) role |= SINK;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const u = arcs[at] >> 1;
      if (label[u] === own) role |= SOURCE;
      else if (label[u] !== NONE && this.#reachedIn[u] !== this.#move) role |= SINK;
    }
    return role;
  }
}
