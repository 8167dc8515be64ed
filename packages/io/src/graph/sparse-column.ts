import { doubled } from "@sfvs/core/toolkit";

/** Numbers for some of the vertices or edges, given in any order. It takes no memory until one is set. */
export class SparseColumn {
  /** The value of those that have none of their own. NaN stands for none. */
  fallback = Number.NaN;
  #values?: Float64Array;

  get isEmpty(): boolean {
    return this.#values === undefined && Number.isNaN(this.fallback);
  }

  set(at: number, value: number): void {
    let values = this.#values ?? new Float64Array(16).fill(Number.NaN);
    while (at >= values.length) values = doubled(values).fill(Number.NaN, values.length);
    values[at] = value;
    this.#values = values;
  }

  get(at: number): number {
    const own = this.#values !== undefined && at < this.#values.length ? this.#values[at] : Number.NaN;
    return Number.isNaN(own) ? this.fallback : own;
  }

  /** Writes the values that there are into `column`, and returns how many are missing. */
  copyTo(column: Float64Array): number {
    if (this.isEmpty) return column.length;
    let missing = 0;
    for (let at = 0; at < column.length; at++) {
      const value = this.get(at);
      if (Number.isNaN(value)) missing++;
      else column[at] = value;
    }
    return missing;
  }
}
