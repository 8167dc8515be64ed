import type { Stretch } from "./stretch.js";

const SLOTS = 1024;

/** Remembers what a function made of recent cells. Columns of flags and groups hold few different ones. */
export class CellCache {
  readonly #compute: (text: string) => number;
  readonly #texts = new Array<string | undefined>(SLOTS).fill(undefined);
  readonly #values = new Int32Array(SLOTS);

  /** `compute` gives an integer, and may keep its argument. */
  constructor(compute: (text: string) => number) {
    this.#compute = compute;
  }

  get(cell: Stretch): number {
    const slot = cell.hash() & (SLOTS - 1);
    const known = this.#texts[slot];
    if (known === undefined || !cell.equals(known)) {
      const text = cell.copy;
      this.#values[slot] = this.#compute(text);
      this.#texts[slot] = text;
    }
    return this.#values[slot];
  }
}
