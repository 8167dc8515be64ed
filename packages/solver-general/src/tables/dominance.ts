import { doubled, lowestBit, type Steps, sortedOrder } from "@sfvs/core/toolkit";
import { FIXED, type Meter, NONE } from "@sfvs/search";
import type { Candidates } from "./candidates.js";
import { IntegerMap } from "./integer-map.js";
import { unite } from "./links.js";
import { strideOf } from "./table.js";

/** A state is compared with this many of the cheapest survivors that have the same gone places, or one more. */
const RIVALS = { same: 200, oneMore: 40 };
/** Costs are told apart this finely for the order of the comparisons, which then takes a short radix sort. */
const COST_LEVELS = 1000;

/**
 * Drops the states that are needless. A state *allows* another if it fits with every completion that the other fits
 * with. A state is needless if one that is no dearer allows it, even after paying for one more gone vertex.
 */
export class Dominance {
  readonly #candidates: Candidates;
  /** The survivors with the same gone places form a chain, cheapest first. Each first one knows the last. */
  readonly #firstWith = new IntegerMap();
  #next = new Int32Array(64);
  #last = new Int32Array(64);
  /** For each candidate, the places that are not the first of their tree. */
  #linked = new Int32Array(64);
  readonly #parts = new Uint8Array(32);
  readonly #weight = new Float64Array(32);
  #places = 0;
  #free = 0;
  #work = 0;

  constructor(candidates: Candidates) {
    this.#candidates = candidates;
  }

  /** The survivors among `states`. `weight` is that of the vertices, of which `scope` lists those at the places. */
  *filter(states: number[], scope: number[], weight: Float64Array, meter: Meter): Steps<number[]> {
    this.#places = scope.length;
    this.#free = 0;
    for (let i = 0; i < scope.length; i++) {
      this.#weight[i] = weight[scope[i]];
      if (weight[scope[i]] !== FIXED) this.#free |= 1 << i;
    }
    while (this.#next.length < this.#candidates.size) {
      this.#next = doubled(this.#next);
      this.#last = doubled(this.#last);
      this.#linked = doubled(this.#linked);
    }
    this.#firstWith.clear(states.length >> 2);
    const order = this.#cheapestFirst(states);
    const survivors: number[] = [];
    for (let i = 0; i < order.length; i++) {
      this.#work = 12 + scope.length;
      if (this.#admit(states[order[i]])) survivors.push(states[order[i]]);
      if (meter.spend(this.#work)) yield;
    }
    return survivors;
  }

  /** Among equal costs the state with more trees comes first, since only it can allow the other. */
  #cheapestFirst(states: number[]): Int32Array {
    const { cost, labels } = this.#candidates;
    const stride = strideOf(this.#places);
    let low = Infinity;
    let high = 0;
    for (const state of states) {
      low = Math.min(low, cost[state]);
      high = Math.max(high, cost[state]);
    }
    const keys = new Float64Array(states.length);
    for (let k = 0; k < states.length; k++) {
      const state = states[k];
      let linked = 0;
      let links = 0;
      for (let i = 1, at = 2 * stride * state + 1; i < this.#places; i++, at++) {
        if (labels[at] === i) continue;
        linked |= 1 << i;
        links += labels[at + stride] === i ? 2 : 1;
      }
      this.#linked[state] = linked;
      keys[k] = 64 * Math.floor(COST_LEVELS * ((cost[state] - low) / (high - low || 1))) + links;
    }
    return sortedOrder(keys);
  }

  #admit(state: number): boolean {
    const gone = this.#candidates.gone[state];
    const cost = this.#candidates.cost[state];
    const first = this.#firstWith.get(gone, 0);
    if (this.#anyAllows(first, state, cost, RIVALS.same)) return false;
    for (let rest = this.#free & ~gone; rest !== 0; rest &= rest - 1) {
      const place = lowestBit(rest);
      const chain = this.#firstWith.get(gone | (1 << place), 0);
      this.#work += 2;
      if (this.#anyAllows(chain, state, cost - this.#weight[place], RIVALS.oneMore)) return false;
    }
    this.#next[state] = NONE;
    if (first === NONE) this.#firstWith.set(gone, 0, state);
    else this.#next[this.#last[first]] = state;
    this.#last[first === NONE ? state : first] = state;
    return true;
  }

  #anyAllows(first: number, state: number, mostCost: number, tries: number): boolean {
    const { cost } = this.#candidates;
    const unlinked = ~this.#linked[state];
    for (let other = first, left = tries; other !== NONE && left > 0 && cost[other] <= mostCost; left--) {
      this.#work++;
      if ((this.#linked[other] & unlinked) === 0 && this.#allows(other, state)) return true;
      other = this.#next[other];
    }
    return false;
  }

  /** It does if each of its trees lies in one of `state`, and it stays feasible when the parts of `state` are added. */
  #allows(other: number, state: number): boolean {
    const { labels } = this.#candidates;
    const stride = strideOf(this.#places);
    const own = 2 * stride * state;
    const theirs = 2 * stride * other;
    const linked = this.#linked[other];
    this.#work += 3;
    for (let rest = linked; rest !== 0; rest &= rest - 1) {
      const i = lowestBit(rest);
      if (labels[own + i] !== labels[own + labels[theirs + i]]) return false;
    }
    this.#work += this.#places;
    const parts = this.#parts;
    for (let i = 0; i < this.#places; i++) parts[i] = labels[own + stride + i];
    let marked = 0;
    for (let rest = linked; rest !== 0; rest &= rest - 1) {
      const i = lowestBit(rest);
      if (labels[theirs + stride + i] === i) marked |= 1 << i;
      else unite(parts, 0, i, labels[theirs + stride + i]);
    }
    for (let rest = marked; rest !== 0; rest &= rest - 1) {
      const i = lowestBit(rest);
      if (!unite(parts, 0, i, labels[theirs + i])) return false;
    }
    return true;
  }
}
