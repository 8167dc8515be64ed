import { checkCount } from "@sfvs/core/toolkit";

const LONGEST_BLOCK = 2 ** 22;

/** A growing list of edges between vertex numbers. It grows by blocks, so it takes little more than 8 bytes an edge. */
export class EdgeBuffer {
  readonly #fullBlocks: Int32Array[] = [];
  #block = new Int32Array(16);
  #used = 0;
  #count = 0;
  readonly #listings: number;

  /** `listings` is how often the file lists an edge, for the limit on edges. */
  constructor(listings = 1) {
    this.#listings = listings;
  }

  get count(): number {
    return this.#count;
  }

  /** Returns its number. @throws LimitError past the limit on edges. */
  add(u: number, v: number): number {
    checkCount("edges", Math.ceil((this.#count + 1) / this.#listings));
    if (this.#used === this.#block.length) {
      this.#fullBlocks.push(this.#block);
      this.#block = new Int32Array(Math.min(4 * this.#used, LONGEST_BLOCK));
      this.#used = 0;
    }
    this.#block[this.#used++] = u;
    this.#block[this.#used++] = v;
    return this.#count++;
  }

  forEach(visit: (u: number, v: number) => void): void {
    for (const block of [...this.#fullBlocks, this.#block.subarray(0, this.#used)]) {
      for (let at = 0; at < block.length; at += 2) visit(block[at], block[at + 1]);
    }
  }

  /** A copy, with two vertex numbers per edge. */
  toArray(): Int32Array {
    const ends = new Int32Array(2 * this.#count);
    let at = 0;
    for (const block of this.#fullBlocks) {
      ends.set(block, at);
      at += block.length;
    }
    for (let i = 0; i < this.#used; i++) ends[at + i] = this.#block[i];
    return ends;
  }
}
