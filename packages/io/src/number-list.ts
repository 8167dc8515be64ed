type Numbers = Float64Array | Int32Array | Uint32Array | Uint8Array;

const BLOCK_BITS = 13;
const BLOCK = 1 << BLOCK_BITS;

/** A column of numbers whose length is not known in advance. It grows by blocks, so that nothing is copied. */
export class NumberList<T extends Numbers> {
  readonly #Type: new (
    length: number,
  ) => T;
  readonly #blocks: T[] = [];

  constructor(Type: new (length: number) => T) {
    this.#Type = Type;
  }

  /** `index` is at most one past the last that was set. */
  set(index: number, value: number): void {
    const block = index >>> BLOCK_BITS;
    if (block === this.#blocks.length) this.#blocks.push(new this.#Type(BLOCK));
    this.#blocks[block][index & (BLOCK - 1)] = value;
  }

  get(index: number): number {
    return this.#blocks[index >>> BLOCK_BITS][index & (BLOCK - 1)];
  }

  /** The first `length` numbers. */
  toArray(length: number): T {
    const all = new this.#Type(length);
    for (let at = 0; at < length; at += BLOCK) all.set(this.#blocks[at >>> BLOCK_BITS].subarray(0, length - at), at);
    return all;
  }

  copy(): NumberList<T> {
    const copy = new NumberList(this.#Type);
    for (const block of this.#blocks) copy.#blocks.push(block.slice() as T);
    return copy;
  }
}
