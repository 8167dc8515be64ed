import { doubled, EMPTY_TRAIL as NONE, type TrailRoots as Roots } from "@sfvs/core/toolkit";

// A pair is four 32-bit words, the first two its value, and is known by the place of the first. Pairs come in blocks,
// so that a long list is read from few cache lines. A block's first slot only links it to the block before.
const SURVIVOR = 2;
const NODE = 3;
const SLOT = 4;
const BLOCK = 8 * SLOT;

/**
 * The states in which two intervals are open, one of them a terminal. Nothing can join such a pair, so it waits in a
 * list at the interval that ends first. Its value counts both intervals, and its node neither.
 */
export class Pairs {
  /** For each vertex, the first pair that waits for it to end. */
  readonly head: Int32Array;
  #words = new Int32Array(8 * BLOCK);
  #values = new Float64Array(this.#words.buffer);
  #used = BLOCK;
  #free = NONE;

  constructor(n: number) {
    this.head = new Int32Array(n);
  }

  /** The most slots that have been in use at once. */
  get peak(): number {
    return this.#used / SLOT;
  }

  get roots(): Roots {
    return [this.#words.subarray(NODE, this.#used), SLOT];
  }

  next(pair: number): number {
    return (pair & (BLOCK - 1)) === SLOT ? this.#words[pair - SLOT] : pair - SLOT;
  }

  survivor(pair: number): number {
    return this.#words[pair + SURVIVOR];
  }

  node(pair: number): number {
    return this.#words[pair + NODE];
  }

  value(pair: number): number {
    return this.#values[pair >> 1];
  }

  add(ender: number, survivor: number, value: number, node: number): void {
    const head = this.head[ender];
    const pair = SLOT + (head === NONE || ((head + SLOT) & (BLOCK - 1)) === 0 ? this.#blockAfter(head) : head);
    this.#words[pair + SURVIVOR] = survivor;
    this.#words[pair + NODE] = node;
    this.#values[pair >> 1] = value;
    this.head[ender] = pair;
  }

  #blockAfter(pair: number): number {
    let block = this.#free;
    if (block === NONE) {
      if (this.#used === this.#words.length) {
        this.#words = doubled(this.#words);
        this.#values = new Float64Array(this.#words.buffer);
      }
      block = this.#used;
      this.#used += BLOCK;
    }
    this.#free = this.#words[block];
    this.#words[block] = pair;
    return block;
  }

  /** Frees `pair`, and returns the one after it. A list is freed whole, from its head. */
  release(pair: number): number {
    const after = this.next(pair);
    this.#words[pair + NODE] = NONE;
    if ((pair & (BLOCK - 1)) === SLOT) {
      this.#words[pair - SLOT] = this.#free;
      this.#free = pair - SLOT;
    }
    return after;
  }
}
