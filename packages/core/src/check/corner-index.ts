import { gather } from "../structures/columns.js";
import { bucketsOf, sortedOrder } from "../structures/sort.js";

export interface Points {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly group: Int32Array;
  readonly groupCount: number;
  /** Whether a point on the edge of a corner is outside it. */
  readonly strict: boolean;
}

/**
 * Finds the shown points of a group that lie left of and above a corner, in O(log n) time for each.
 * It is a tree of the highest `y` over the points in order of `x`. All points start hidden.
 */
export class CornerIndex {
  readonly #points: Points;
  readonly #order: Int32Array;
  readonly #groupStart: Int32Array;
  readonly #sortedX: Float64Array;
  readonly #leafOf: Int32Array;
  readonly #highest: Float64Array;
  readonly #pending: number[] = [];

  constructor(points: Points) {
    const n = points.x.length;
    const byX = sortedOrder(points.x);
    const { offsets, items } = bucketsOf(gather(points.group, byX), points.groupCount);
    this.#points = points;
    this.#order = gather(byX, items);
    this.#groupStart = offsets;
    this.#sortedX = gather(points.x, this.#order);
    this.#leafOf = new Int32Array(n);
    for (let at = 0; at < n; at++) this.#leafOf[this.#order[at]] = n + at;
    this.#highest = new Float64Array(2 * n).fill(-Infinity);
  }

  show(point: number): void {
    const highest = this.#highest;
    const y = this.#points.y[point];
    for (let node = this.#leafOf[point]; node > 0 && highest[node] < y; node >>= 1) highest[node] = y;
  }

  hide(point: number): void {
    const highest = this.#highest;
    let node = this.#leafOf[point];
    for (let y = -Infinity; node > 0 && highest[node] !== y; node >>= 1) {
      highest[node] = y;
      y = Math.max(y, highest[node ^ 1]);
    }
  }

  /** Calls `visit`, which may hide points, for each point in the corner, until it returns true. */
  some(group: number, x: number, y: number, visit: (point: number) => boolean): boolean {
    const n = this.#order.length;
    let right = n + this.#countUpTo(group, x);
    for (let left = n + this.#groupStart[group]; left < right; left >>= 1, right >>= 1) {
      if (right & 1 && this.#someUnder(--right, y, visit)) return true;
      if (left & 1 && this.#someUnder(left++, y, visit)) return true;
    }
    return false;
  }

  #countUpTo(group: number, x: number): number {
    const sortedX = this.#sortedX;
    const { strict } = this.#points;
    let low = this.#groupStart[group];
    for (let high = this.#groupStart[group + 1]; low < high; ) {
      const middle = (low + high) >> 1;
      if (strict ? sortedX[middle] < x : sortedX[middle] <= x) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #someUnder(root: number, y: number, visit: (point: number) => boolean): boolean {
    const highest = this.#highest;
    if (highest[root] < y) return false;
    const n = this.#order.length;
    const { strict } = this.#points;
    const pending = this.#pending;
    pending[0] = root;
    for (let size = 1; size > 0; ) {
      const node = pending[--size];
      if (strict ? highest[node] <= y : highest[node] < y) continue;
      if (node < n) {
        pending[size++] = 2 * node;
        pending[size++] = 2 * node + 1;
      } else if (visit(this.#order[node - n])) return true;
    }
    return false;
  }
}
