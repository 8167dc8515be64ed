import { NONE } from "@sfvs/search";

/** A map from pairs of 32-bit integers to integers that are not negative, by open addressing. */
export class IntegerMap {
  /** Three words for each slot: the pair, and the value plus 1. */
  #slots = new Int32Array(0);
  #mask = 0;
  #size = 0;

  constructor(expected = 0) {
    this.clear(expected);
  }

  /** Takes time in proportion to `expected`, however large the map was. */
  clear(expected: number): void {
    const slots = 1 << (33 - Math.clz32(expected + 1));
    if (this.#slots.length < 3 * slots) this.#slots = new Int32Array(3 * slots);
    else this.#slots.fill(0, 0, 3 * slots);
    this.#mask = slots - 1;
    this.#size = 0;
  }

  /** @returns {@link NONE} if the pair has no value. */
  get(a: number, b: number): number {
    return this.#slots[this.#find(a, b) + 2] + NONE;
  }

  set(a: number, b: number, value: number): void {
    const slots = this.#slots;
    const at = this.#find(a, b);
    if (slots[at + 2] === 0) this.#size++;
    slots[at] = a;
    slots[at + 1] = b;
    slots[at + 2] = value + 1;
    if (2 * this.#size > this.#mask) this.#grow();
  }

  #find(a: number, b: number): number {
    const slots = this.#slots;
    const mixed = Math.imul(Math.imul(a, 0x9e3779b1) ^ (a >>> 15) ^ b, 0x85ebca6b);
    for (let slot = (mixed ^ (mixed >>> 15)) & this.#mask; ; slot = (slot + 1) & this.#mask) {
      const at = 3 * slot;
      if (slots[at + 2] === 0 || (slots[at] === a && slots[at + 1] === b)) return at;
    }
  }

  #grow(): void {
    const old = this.#slots.slice(0, 3 * (this.#mask + 1));
    this.clear(this.#size);
    for (let at = 0; at < old.length; at += 3) if (old[at + 2] !== 0) this.set(old[at], old[at + 1], old[at + 2] - 1);
  }
}
