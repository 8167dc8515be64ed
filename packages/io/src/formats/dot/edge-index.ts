import { NumberList } from "../../number-list.js";

/** Different in each run, so that no file can be made to collide. */
const SEED = (Math.random() * 2 ** 32) | 0;

/** Numbers directed edges from 0, in order of first appearance. A `Map` could not hold as many as the limit allows. */
export class EdgeIndex {
  readonly #ends = new NumberList(Int32Array);
  /** By open addressing: one more than the number of an edge. */
  #slots = new Int32Array(16);
  #count = 0;

  numberOf(tail: number, head: number): number {
    const slot = this.#slotOf(tail, head);
    if (this.#slots[slot] > 0) return this.#slots[slot] - 1;
    this.#ends.set(2 * this.#count, tail);
    this.#ends.set(2 * this.#count + 1, head);
    this.#slots[slot] = ++this.#count;
    if (2 * this.#count > this.#slots.length) this.#grow();
    return this.#count - 1;
  }

  /** The slot that holds the edge, or else the empty one where it belongs. */
  #slotOf(tail: number, head: number): number {
    const mask = this.#slots.length - 1;
    const first = Math.imul(tail ^ SEED, 0x9e3779b1);
    const hash = Math.imul((first ^ (first >>> 15)) + head, 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const e = this.#slots[slot] - 1;
      if (e < 0 || (this.#ends.get(2 * e) === tail && this.#ends.get(2 * e + 1) === head)) return slot;
    }
  }

  #grow(): void {
    this.#slots = new Int32Array(2 * this.#slots.length);
    for (let e = 0; e < this.#count; e++)
      this.#slots[this.#slotOf(this.#ends.get(2 * e), this.#ends.get(2 * e + 1))] = e + 1;
  }
}
