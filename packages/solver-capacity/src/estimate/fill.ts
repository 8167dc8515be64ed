import { gather, positionsOf, type Steps, sortedOrder } from "@sfvs/core/toolkit";
import { both, depthsOf, type Rows } from "../rows/rows.js";

const ROWS_PER_STEP = 2 ** 15;
/** The load of a point that the rule does not reach: no number of rows brings it up to a capacity. */
const UNHELD = -(2 ** 30);

/** A rough measure of how much each row deserves its place: its weight for each point that it takes. */
export function worthOf({ first, last, weight }: Rows): Float64Array {
  const worth = new Float64Array(weight.length);
  for (let v = 0; v < worth.length; v++) worth[v] = weight[v] / (last[v] - first[v] + 1);
  return worth;
}

/**
 * Adds rows to a valid set of a line or ring until no other fits: the plain ones and then the terminals, each by
 * falling worth. O(n log n).
 */
export function* fill(rows: Rows, kept: Uint8Array): Steps<Uint8Array> {
  const { length, first, last, terminal, capacity } = rows;
  const worth = worthOf(rows);
  for (const kind of [0, 1]) {
    const absent = positionsOf(
      kept.map((flag, v) => +(!flag && terminal[v] === kind)),
      1,
    );
    if (absent.length === 0) continue;
    const depths = depthsOf(rows, kept);
    if (kind === 0) {
      const terminals = depthsOf(rows, both(kept, terminal));
      for (let point = 0; point < length; point++) if (terminals[point] === 0) depths[point] = UNHELD;
    }
    const loads = new Loads(depths);
    // Single precision halves the passes of the sort.
    const order = sortedOrder(gather(worth, absent).map((value) => -Math.fround(value)));
    for (let at = 0; at < order.length; at++) {
      if (at % ROWS_PER_STEP === ROWS_PER_STEP - 1) yield;
      const v = absent[order[at]];
      const end = Math.min(last[v], length - 1);
      const wraps = last[v] >= length;
      if (loads.greatest(first[v], end) >= capacity) continue;
      if (wraps && loads.greatest(0, last[v] - length) >= capacity) continue;
      loads.raise(first[v], end);
      if (wraps) loads.raise(0, last[v] - length);
      kept[v] = 1;
    }
  }
  return kept;
}

/** A number for each point, in a segment tree whose nodes hold their maximum less their parent's. */
class Loads {
  readonly #leaves: number;
  readonly #tree: Int32Array;

  constructor(values: Int32Array) {
    // A spare leaf lies at each end, so that a range can be named by the leaves just outside it.
    this.#leaves = 2 ** Math.ceil(Math.log2(values.length + 2));
    this.#tree = new Int32Array(2 * this.#leaves);
    this.#tree.set(values, this.#leaves + 1);
    for (let node = this.#leaves - 1; node > 0; node--) this.#lift(node);
  }

  #lift(node: number): void {
    const tree = this.#tree;
    const greater = Math.max(tree[2 * node], tree[2 * node + 1]);
    tree[2 * node] -= greater;
    tree[2 * node + 1] -= greater;
    tree[node] += greater;
  }

  /** Adds 1 from point `from` to point `to`, both included. */
  raise(from: number, to: number): void {
    let left = this.#leaves + from;
    let right = this.#leaves + to + 2;
    for (; (left ^ right) !== 1; left >>= 1, right >>= 1) {
      if (~left & 1) this.#tree[left ^ 1]++;
      if (right & 1) this.#tree[right ^ 1]++;
      this.#lift(left >> 1);
      this.#lift(right >> 1);
    }
    for (let node = left >> 1; node > 0; node >>= 1) this.#lift(node);
  }

  greatest(from: number, to: number): number {
    const tree = this.#tree;
    let left = this.#leaves + from;
    let right = this.#leaves + to + 2;
    let onLeft = -Infinity;
    let onRight = -Infinity;
    for (; (left ^ right) !== 1; left >>= 1, right >>= 1) {
      if (~left & 1) onLeft = Math.max(onLeft, tree[left ^ 1]);
      if (right & 1) onRight = Math.max(onRight, tree[right ^ 1]);
      onLeft += tree[left >> 1];
      onRight += tree[right >> 1];
    }
    let greatest = Math.max(onLeft, onRight);
    for (let node = left >> 1; node > 0; node >>= 1) greatest += tree[node];
    return greatest;
  }
}
