import type { Row } from "./row.js";

/** In place of a vertex number, when rows are carried to a subproblem. */
export const KEPT = -1;
export const REMOVED = -2;

/** A row is dropped when its price has been 0 at more carries in a row than this. */
const MOST_IDLE = 4;

/** Rows with a price each, packed for fast sweeps. The entries of row `i` run from `starts[i]` to `starts[i + 1]`. */
export class RowTable {
  size = 0;
  starts: Int32Array;
  least: Int32Array;
  /** For how many carries in a row the price has been 0. */
  idle: Int32Array;
  price: Float64Array;
  vertices: Int32Array;
  coefficients: Int32Array;

  constructor(rows = 16, entries = 64) {
    const buffer = new ArrayBuffer(20 * rows + 4 + 8 * entries);
    this.price = new Float64Array(buffer, 0, rows);
    this.least = new Int32Array(buffer, 8 * rows, rows);
    this.idle = new Int32Array(buffer, 12 * rows, rows);
    this.starts = new Int32Array(buffer, 16 * rows, rows + 1);
    this.vertices = new Int32Array(buffer, 20 * rows + 4, entries);
    this.coefficients = new Int32Array(buffer, 20 * rows + 4 + 4 * entries, entries);
  }

  get entries(): number {
    return this.starts[this.size];
  }

  /** By how much the fractional solution `x` exceeds row `i`. */
  surplusOf(i: number, x: Float64Array): number {
    let total = -this.least[i];
    for (let j = this.starts[i]; j < this.starts[i + 1]; j++) total += this.coefficients[j] * x[this.vertices[j]];
    return total;
  }

  add(row: Row): void {
    const start = this.entries;
    this.#reserve(this.size + 1, start + row.vertices.length);
    for (let j = 0; j < row.vertices.length; j++) {
      this.vertices[start + j] = row.vertices[j];
      this.coefficients[start + j] = row.coefficients[j];
    }
    this.#close(start + row.vertices.length, row.least, 0, 0);
  }

  /**
   * Becomes the rows of `source`, which may be this table, with each vertex `v` replaced by `fate[v]`, if given. Rows that are
   * met for good or have long been idle are left out.
   */
  carry(source: RowTable, fate?: Int32Array): void {
    const { size, starts, vertices, coefficients } = source;
    this.#reserve(size, source.entries);
    this.size = 0;
    for (let i = 0, from = 0, to = 0; i < size; i++, from = to) {
      to = starts[i + 1];
      const idle = source.price[i] > 0 ? 0 : source.idle[i] + 1;
      if (idle > MOST_IDLE) continue;
      let least = source.least[i];
      for (let j = from; j < to; j++) if (fate?.[vertices[j]] === REMOVED) least -= coefficients[j];
      if (least <= 0) continue;
      let write = this.entries;
      for (let j = from; j < to; j++) {
        const v = fate === undefined ? vertices[j] : fate[vertices[j]];
        if (v < 0) continue;
        this.vertices[write] = v;
        this.coefficients[write++] = Math.min(least, coefficients[j]);
      }
      if (write > this.entries) this.#close(write, least, source.price[i], idle);
    }
  }

  copy(): RowTable {
    return new RowTable(this.size, this.entries).#fill(this);
  }

  #close(end: number, least: number, price: number, idle: number): void {
    this.least[this.size] = least;
    this.price[this.size] = price;
    this.idle[this.size] = idle;
    this.starts[++this.size] = end;
  }

  #reserve(rows: number, entries: number): void {
    if (rows <= this.price.length && entries <= this.vertices.length) return;
    const roomFor = (needed: number, had: number): number => (needed > had ? 2 * needed : had);
    Object.assign(
      this,
      new RowTable(roomFor(rows, this.price.length), roomFor(entries, this.vertices.length)).#fill(this),
    );
  }

  #fill(source: RowTable): this {
    const { size, entries } = source;
    this.size = size;
    this.starts.set(source.starts.subarray(0, size + 1));
    this.least.set(source.least.subarray(0, size));
    this.idle.set(source.idle.subarray(0, size));
    this.price.set(source.price.subarray(0, size));
    this.vertices.set(source.vertices.subarray(0, entries));
    this.coefficients.set(source.coefficients.subarray(0, entries));
    return this;
  }
}
