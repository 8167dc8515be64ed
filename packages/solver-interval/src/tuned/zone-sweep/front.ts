import { doubled } from "@sfvs/core/toolkit";
import type { States } from "./states.js";

/** The singles of one kind, plain or terminal, that no other dominates. An interval that is not here costs no time. */
export class Front {
  /** By falling end, each end once. Values fall too, unless only equal ends compete. */
  items = new Int32Array(8);
  size = 0;
  /** Where the interval last asked about belongs: before the first that ends no later. */
  #place = 0;
  readonly #last: Int32Array;
  readonly #states: States;
  readonly #soonerIsBetter: boolean;

  /** Without `soonerIsBetter`, a single dominates only those with the same end. */
  constructor(last: Int32Array, states: States, soonerIsBetter: boolean) {
    this.#last = last;
    this.#states = states;
    this.#soonerIsBetter = soonerIsBetter;
  }

  /** The best value among the single of `v` and the singles that block no more. O(log size). */
  rivalOf(v: number): number {
    const { items, size } = this;
    const last = this.#last;
    let place = 0;
    for (let high = size; place < high; ) {
      const middle = (place + high) >> 1;
      if (last[items[middle]] > last[v]) place = middle + 1;
      else high = middle;
    }
    this.#place = place;
    const competes = place < size && (this.#soonerIsBetter || last[items[place]] === last[v]);
    return competes ? this.#states.value[items[place]] : -Infinity;
  }

  /** Gives the single of `v` this value, unless it would be dominated. @returns Whether the caller is to set its node. */
  admit(v: number, value: number): boolean {
    const states = this.#states;
    if (value <= states.bar || (value <= states.value[v] && v >= states.barrier)) return false;
    const rival = this.rivalOf(v);
    states.value[v] = rival;
    if (value <= rival) return false;
    this.put(v, value);
    return true;
  }

  /** Adds `v`, which has just beaten {@link rivalOf}, in place of the singles that it dominates. */
  put(v: number, value: number): void {
    if (this.size === this.items.length) this.items = doubled(this.items);
    const { items, size } = this;
    const values = this.#states.value;
    let from = this.#place;
    const to = from < size && this.#last[items[from]] === this.#last[v] ? from + 1 : from;
    while (this.#soonerIsBetter && from > 0 && values[items[from - 1]] <= value) from--;
    const shift = from + 1 - to;
    if (shift > 0) for (let at = size; at > to; at--) items[at] = items[at - 1];
    else if (shift < 0) for (let at = to; at < size; at++) items[at + shift] = items[at];
    items[from] = v;
    values[v] = value;
    this.size += shift;
  }

  /** Turns the single that ends at `point`, if there is one, into the empty state. */
  close(point: number): void {
    const { items } = this;
    const states = this.#states;
    if (this.size === 0 || this.#last[items[this.size - 1]] > point) return;
    const v = items[--this.size];
    if (states.value[v] > states.value[states.empty]) {
      states.raiseEmpty(states.value[v], states.trail.add(v, states.node[v]));
    }
  }

  /** Drops the singles that the empty state or the floor has caught up with. */
  trim(): void {
    const { items, size } = this;
    const { value, bar } = this.#states;
    this.size = 0;
    for (let at = 0; at < size; at++) if (value[items[at]] > bar) items[this.size++] = items[at];
  }
}
