import { MASKS } from "./layer.js";

/** How a candidate came from its parent. */
export const KEPT = 0;
export const SKIPPED = 1;
export const WAS_DEAD = 2;

const INSERTION_SORT_UP_TO = 24;
/** More than any number of candidates, so that a sort key can hold one. */
const KEY_SCALE = 2 ** 30;

/** The children of a layer before dominance, by rising cost. Their states lie in the data of the next layer. */
export class Candidates {
  count = 0;
  at = new Int32Array(0);
  cost = new Float64Array(0);
  /** Four times the parent's number, plus how the candidate came from it. */
  origin = new Int32Array(0);
  /** After {@link sortTies}: the candidates in the order in which to try them. */
  order = new Int32Array(0);
  #keys = new Float64Array(0);

  get bytes(): number {
    return 28 * this.at.length;
  }

  clear(capacity: number): void {
    this.count = 0;
    if (capacity <= this.at.length) return;
    this.at = new Int32Array(2 * capacity);
    this.cost = new Float64Array(2 * capacity);
    this.origin = new Int32Array(2 * capacity);
    this.order = new Int32Array(2 * capacity);
    this.#keys = new Float64Array(2 * capacity);
  }

  add(at: number, cost: number, parent: number, how: number): void {
    this.at[this.count] = at;
    this.cost[this.count] = cost;
    this.origin[this.count++] = 4 * parent + how;
  }

  /** Of equally cheap candidates, puts first those with the fewest mask bits, as only they can dominate the others. */
  sortTies(data: Int32Array, words: number): void {
    const { at, cost, order, count } = this;
    const keys = this.#keys;
    for (let from = 0, to = 1; from < count; from = to++) {
      while (to < count && cost[to] === cost[from]) to++;
      order[from] = from;
      if (to - from === 1) continue;
      const short = to - from <= INSERTION_SORT_UP_TO;
      for (let i = from; i < to; i++) {
        const key = maskBits(data, at[i], words) * KEY_SCALE + i;
        let place = i;
        for (; short && place > from && keys[place - 1] > key; place--) keys[place] = keys[place - 1];
        keys[place] = key;
      }
      if (!short) keys.subarray(from, to).sort();
      for (let i = from; i < to; i++) order[i] = keys[i] & (KEY_SCALE - 1);
    }
  }
}

function maskBits(data: Int32Array, state: number, words: number): number {
  let count = 0;
  for (let w = 1; w <= MASKS * words; w++) {
    const pairs = data[state + w] - ((data[state + w] >>> 1) & 0x55555555);
    const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
    count += Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}
