import { doubled } from "@sfvs/core/toolkit";
import { NONE } from "@sfvs/search";

/** The distinct states that a join has made so far, each with the cheapest pair of states that makes it. */
export class Candidates {
  size = 0;
  gone = new Int32Array(64);
  cost = new Float64Array(64);
  /** The states of the two tables. */
  left = new Int32Array(64);
  right = new Int32Array(64);
  /** Laid out as in a table, and the same bytes as words. */
  labels = new Uint8Array(1024);
  #words = new Int32Array(this.labels.buffer);
  #hash = new Int32Array(64);
  /** Words for each state. */
  #width = 0;
  /** States, by open addressing. */
  #slots = new Int32Array(64);
  #mask = 0;

  get bytes(): number {
    return 24 * this.gone.length + this.labels.length + this.#slots.byteLength;
  }

  /** Starts again, with `stride` bytes for each kind of label. */
  clear(stride: number): void {
    this.size = 0;
    this.#width = stride / 2;
    this.#mask = 63;
    this.#slots.fill(NONE, 0, 64);
  }

  /** Takes the state whose labels are the first words of `words`. */
  add(words: Int32Array, gone: number, cost: number, left: number, right: number): void {
    const width = this.#width;
    let hash = Math.imul(gone, 0x85ebca6b);
    for (let i = 0; i < width; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ words[i], 0x9e3779b1);
    hash ^= hash >>> 16;
    let slot = hash & this.#mask;
    let state = this.#slots[slot];
    while (state !== NONE && !(this.#hash[state] === hash && this.#equals(state, words, gone))) {
      slot = (slot + 1) & this.#mask;
      state = this.#slots[slot];
    }
    if (state === NONE) state = this.#append(slot, words, gone, hash);
    else if (cost >= this.cost[state]) return;
    this.cost[state] = cost;
    this.left[state] = left;
    this.right[state] = right;
  }

  #equals(state: number, words: Int32Array, gone: number): boolean {
    const width = this.#width;
    for (let i = 0; i < width; i++) if (this.#words[state * width + i] !== words[i]) return false;
    return this.gone[state] === gone;
  }

  #append(slot: number, words: Int32Array, gone: number, hash: number): number {
    const state = this.size++;
    const width = this.#width;
    if (state === this.gone.length) {
      this.gone = doubled(this.gone);
      this.cost = doubled(this.cost);
      this.left = doubled(this.left);
      this.right = doubled(this.right);
      this.#hash = doubled(this.#hash);
    }
    if (this.size * width > this.#words.length) {
      this.#words = doubled(this.#words);
      this.labels = new Uint8Array(this.#words.buffer);
    }
    for (let i = 0; i < width; i++) this.#words[state * width + i] = words[i];
    this.gone[state] = gone;
    this.#hash[state] = hash;
    this.#slots[slot] = state;
    if (2 * this.size > this.#mask) this.#spread();
    return state;
  }

  #spread(): void {
    const count = 4 * (this.#mask + 1);
    if (this.#slots.length < count) this.#slots = new Int32Array(count);
    const slots = this.#slots.fill(NONE, 0, count);
    this.#mask = count - 1;
    for (let state = 0; state < this.size; state++) {
      let slot = this.#hash[state] & this.#mask;
      while (slots[slot] !== NONE) slot = (slot + 1) & this.#mask;
      slots[slot] = state;
    }
  }
}
