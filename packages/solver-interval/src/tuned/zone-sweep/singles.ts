import type { Line } from "../../line/line.js";
import type { States } from "./states.js";

/** The singles of one kind, plain or terminal, that no other dominates. An interval that is on no front costs no time. */
export interface Front {
  /** By falling end, each end once. It has room for all, since replacing it would undo the compiled code of the sweep. */
  readonly items: Int32Array;
  size: number;
  /** Whether a single dominates those that end later, so that values fall too. Otherwise only equal ends compete. */
  readonly soonerIsBetter: boolean;
}

enum Tuning {
  /** This many items are quicker to walk than to halve. */
  Near = 6,
}

export type Singles = ReturnType<typeof singlesOf>;

/** The two fronts, and what can be done with them. */
export function singlesOf({ last }: Line, states: States, pendant: boolean) {
  const { empty, value, node, trail, bar, raiseEmpty } = states;
  const frontOf = (soonerIsBetter: boolean): Front => ({ items: new Int32Array(empty + 1), size: 0, soonerIsBetter });
  /** Where the interval last asked about belongs: before the first that ends no later. */
  let place = 0;

  /** A place shortly before the first item that ends by `end`. Pairs end in order, so it is mostly near the last one. */
  const seek = (items: Int32Array, size: number, end: number): number => {
    const guess = Math.max(0, Math.min(place + Tuning.Near / 2, size - 1) - Tuning.Near);
    if (last[items[guess]] > end && last[items[guess + Tuning.Near]] <= end) return guess;
    let at = 0;
    for (let left = size; left > 2; left -= left >> 1)
      at += (left >> 1) & ((end - last[items[at + (left >> 1)]]) >> 31);
    return at;
  };

  /** What a single of `v` must beat: the floor, its present value and the states that block no more. O(log size). */
  const barFor = ({ items, size, soonerIsBetter }: Front, v: number): number => {
    const end = last[v];
    let at = size > Tuning.Near ? seek(items, size, end) : 0;
    while (at < size && last[items[at]] > end) at++;
    place = at;
    return at < size && (soonerIsBetter || last[items[at]] === end) ? value[items[at]] : bar();
  };

  /** Adds `v`, which has just beaten {@link barFor}, in place of the singles that it dominates. */
  const put = (front: Front, v: number, worth: number): void => {
    const { items, size } = front;
    let from = place;
    const to = from < size && last[items[from]] === last[v] ? from + 1 : from;
    while (front.soonerIsBetter && from > 0 && value[items[from - 1]] <= worth) from--;
    const shift = from + 1 - to;
    if (shift > 0) for (let at = size; at > to; at--) items[at] = items[at - 1];
    else if (shift < 0) for (let at = to; at < size; at++) items[at + shift] = items[at];
    items[from] = v;
    value[v] = worth;
    front.size += shift;
  };

  return {
    // A pendant terminal needs its host to last, so there an early end is no advantage.
    plain: frontOf(!pendant),
    terminals: frontOf(true),
    barFor,
    put,

    /** Gives the single of `v` this value, unless it would be dominated. @returns Whether the caller is to set its node. */
    admit(front: Front, v: number, worth: number): boolean {
      if (worth <= value[v] && v >= states.barrier) return false;
      value[v] = barFor(front, v);
      if (worth <= value[v]) return false;
      put(front, v, worth);
      return true;
    },

    /** Turns the single that ends at `point`, if there is one, into the empty state. */
    close(front: Front, point: number): void {
      if (front.size === 0 || last[front.items[front.size - 1]] > point) return;
      const v = front.items[--front.size];
      if (value[v] > value[empty]) raiseEmpty(value[v], trail.add(v, node[v]));
    },

    /** Drops the singles that the empty state or the floor has caught up with. */
    trim(front: Front): void {
      const { items, size } = front;
      const least = bar();
      if (front.soonerIsBetter) {
        while (front.size > 0 && value[items[front.size - 1]] <= least) front.size--;
        return;
      }
      front.size = 0;
      for (let at = 0; at < size; at++) if (value[items[at]] > least) items[front.size++] = items[at];
    },
  };
}
