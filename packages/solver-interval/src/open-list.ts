import { doubled } from "@sfvs/core/toolkit";

/** The open intervals of one kind, plain or terminal, and the front: those whose state no other state dominates. */
export class OpenList {
  /** By falling end, so that those that end next are on top. */
  items = new Int32Array(8);
  size = 0;
  /** By rising end and rising value, where dominance applies. */
  front = new Int32Array(8);
  frontSize = 0;
  #heaviest = -1;
  #nextHeaviest = -1;
  readonly #last: Int32Array;
  readonly #value: Float64Array;

  constructor(last: Int32Array, value: Float64Array) {
    this.#last = last;
    this.#value = value;
  }

  /** Begins a point at which `count` intervals start, with an empty front. */
  prepare(count: number): void {
    this.frontSize = 0;
    this.#heaviest = this.#nextHeaviest = -1;
    while (this.size + count > this.items.length) {
      this.items = doubled(this.items);
      this.front = doubled(this.front);
    }
  }

  /** Takes note of an interval that starts at this point. @returns How many before it weigh as much: 0, 1 or 2. */
  countHeavier(weight: number): number {
    if (weight <= this.#nextHeaviest) return 2;
    if (weight <= this.#heaviest) {
      this.#nextHeaviest = weight;
      return 1;
    }
    this.#nextHeaviest = this.#heaviest;
    this.#heaviest = weight;
    return 0;
  }

  /** Adds the vertices from `from` up to `to`, which come in order of end. One pass, however many they are. */
  merge(from: number, to: number): void {
    const { items } = this;
    const last = this.#last;
    let read = this.size - 1;
    this.size += to - from;
    for (let v = from, write = this.size - 1; v < to; v++) {
      const end = last[v];
      while (read >= 0 && last[items[read]] < end) items[write--] = items[read--];
      items[write--] = v;
    }
  }

  /** Voids the states of the intervals that started before `v`. */
  dropStatesBefore(v: number): void {
    for (let at = 0; at < this.size; at++) if (this.items[at] < v) this.#value[this.items[at]] = -Infinity;
  }

  /** Fills the front with the states that beat `floor` and every state that ends sooner. */
  findFront(floor: number): void {
    const { items } = this;
    const value = this.#value;
    for (let at = this.size - 1, bar = floor; at >= 0; at--) {
      if (value[items[at]] <= bar) continue;
      bar = value[items[at]];
      this.append(items[at]);
    }
  }

  /** Puts `v` last in the front, in place of a worse state with the same end. */
  append(v: number): void {
    const { front, frontSize } = this;
    if (frontSize > 0 && this.#last[front[frontSize - 1]] === this.#last[v]) {
      if (this.#value[v] > this.#value[front[frontSize - 1]]) front[frontSize - 1] = v;
    } else front[this.frontSize++] = v;
  }

  /** How many states of the front end no later than `v`. */
  rank(v: number): number {
    let at = 0;
    while (at < this.frontSize && this.#last[this.front[at]] <= this.#last[v]) at++;
    return at;
  }

  /** Puts `v`, which nothing dominates, at its `rank` in the front, and drops the states that it dominates. */
  insert(v: number, rank: number): void {
    const { front } = this;
    const at = rank > 0 && this.#last[front[rank - 1]] === this.#last[v] ? rank - 1 : rank;
    let write = at;
    let moving = v;
    for (let read = rank; read < this.frontSize; read++) {
      const x = front[read];
      if (this.#value[x] <= this.#value[v]) continue;
      front[write++] = moving;
      moving = x;
    }
    front[write++] = moving;
    this.frontSize = write;
  }
}
