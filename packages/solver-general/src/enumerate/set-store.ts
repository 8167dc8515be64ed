import { NONE } from "@sfvs/search";

const WORDS_PER_CHUNK = 2 ** 16;

/** Distinct sets of vertices in the order of their arrival, at one bit for each vertex. */
export class SetStore {
  size = 0;
  readonly #n: number;
  /** The words of one set, the last of which is its hash. */
  readonly #width: number;
  readonly #perChunk: number;
  readonly #chunks: Int32Array[] = [];
  readonly #packed: Int32Array;
  /** Set numbers, by open addressing. */
  #table = new Int32Array(16).fill(NONE);

  constructor(n: number) {
    this.#n = n;
    this.#width = Math.ceil(n / 32) + 1;
    this.#perChunk = Math.ceil(Math.min(2 ** Math.min(n, 30), WORDS_PER_CHUNK / this.#width));
    this.#packed = new Int32Array(this.#width);
  }

  /** Adds the set with these flags, unless it is already there. O(n). */
  add(flags: Uint8Array): void {
    const packed = this.#packed.fill(0);
    for (let v = 0; v < flags.length; v++) packed[v >> 5] |= flags[v] << (v & 31);
    let hash = 0;
    for (let i = 0; i < packed.length; i++) {
      hash = Math.imul(hash ^ packed[i], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    packed[packed.length - 1] = hash;
    const mask = this.#table.length - 1;
    let slot = hash & mask;
    for (; this.#table[slot] !== NONE; slot = (slot + 1) & mask) if (this.#equalsPacked(this.#table[slot])) return;
    if (this.size % this.#perChunk === 0) this.#chunks.push(new Int32Array(this.#perChunk * this.#width));
    this.#chunkOf(this.size).set(packed, this.#startOf(this.size));
    this.#table[slot] = this.size++;
    if (2 * this.size > mask) this.#growTable();
  }

  flagsOf(index: number): Uint8Array {
    const chunk = this.#chunkOf(index);
    const start = this.#startOf(index);
    const flags = new Uint8Array(this.#n);
    for (let v = 0; v < flags.length; v++) flags[v] = (chunk[start + (v >> 5)] >> (v & 31)) & 1;
    return flags;
  }

  #chunkOf(index: number): Int32Array {
    return this.#chunks[Math.floor(index / this.#perChunk)];
  }

  #startOf(index: number): number {
    return (index % this.#perChunk) * this.#width;
  }

  #equalsPacked(index: number): boolean {
    const chunk = this.#chunkOf(index);
    const start = this.#startOf(index);
    for (let i = this.#width - 1; i >= 0; i--) if (chunk[start + i] !== this.#packed[i]) return false;
    return true;
  }

  #growTable(): void {
    const table = new Int32Array(2 * this.#table.length).fill(NONE);
    const mask = table.length - 1;
    for (let index = 0; index < this.size; index++) {
      let slot = this.#chunkOf(index)[this.#startOf(index) + this.#width - 1] & mask;
      while (table[slot] !== NONE) slot = (slot + 1) & mask;
      table[slot] = index;
    }
    this.#table = table;
  }
}
