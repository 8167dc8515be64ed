import type { Diagram } from "../../diagram.js";
import { Row } from "../sweep/states.js";
import type { Sweep } from "../sweep/sweep.js";

/**
 * Drops the states of an exact sweep that cannot catch up. The leading state can copy the future of any other, less the
 * vertices below its own highest one. So it wins if it is ahead by the weight of those that the other could still keep.
 * Without this rule, each vertex that moves a long way down keeps alive the states that have left room for it.
 */
export class CatchUpRule {
  readonly #diagram: Diagram;
  /** For plain vertices and for terminals, a tree of sums over the places. A leaf is the price of skipping an unseen vertex. */
  readonly #sums: Float64Array[];
  #seen = 0;

  constructor(diagram: Diagram) {
    const { position, weight, terminal, fixed } = diagram;
    const n = position.length;
    this.#diagram = diagram;
    this.#sums = [0, 1].map((kind) => {
      const sums = new Float64Array(2 * n);
      for (let v = 0; v < n; v++) if (terminal[v] === kind) sums[n + position[v] - 1] = fixed[v] ? Infinity : weight[v];
      for (let node = n - 1; node > 0; node--) sums[node] = sums[2 * node] + sums[2 * node + 1];
      return sums;
    });
  }

  /** O(log n) for each vertex seen since the last call and for each mark, and O(1) for each state. */
  drop({ states, marks, seen }: Sweep): void {
    while (this.#seen < seen) this.#see(this.#seen++);
    const { rows, costs, count } = states;
    const places = Array.from(marks.places.subarray(0, marks.count));
    const prices = places.map((place) => this.#price(0, 0, place) + this.#price(1, 0, place));
    const cleared = (i: number): number => costs[i] + prices[rows[i * Row.Size + Row.First]];
    let leader = 0;
    for (let i = 1; i < count; i++) if (cleared(i) < cleared(leader)) leader = i;
    const reach = places[rows[leader * Row.Size + Row.First]];
    const [plain, terminals] = [0, 1].map((kind) => places.map((place) => this.#price(kind, place, reach)));
    const cost = costs[leader];
    // The sweep may yet turn into a beam, which relies on this state.
    const lowest = states.lowest();
    states.filter((i) => {
      const room = plain[rows[i * Row.Size + Row.Beta]] + terminals[rows[i * Row.Size + Row.Alpha]];
      return costs[i] <= cost + room || i === lowest;
    });
  }

  #see(v: number): void {
    const { position, terminal } = this.#diagram;
    const sums = this.#sums[terminal[v]];
    let node = position.length + position[v] - 1;
    sums[node] = 0;
    for (node >>= 1; node > 0; node >>= 1) sums[node] = sums[2 * node] + sums[2 * node + 1];
  }

  /** The price of the unseen vertices of one kind above the place `from`, up to the place `to`. */
  #price(kind: number, from: number, to: number): number {
    const sums = this.#sums[kind];
    const n = sums.length >> 1;
    let sum = 0;
    for (let low = n + from, high = n + to; low < high; low >>= 1, high >>= 1) {
      if (low & 1) sum += sums[low++];
      if (high & 1) sum += sums[--high];
    }
    return sum;
  }
}
