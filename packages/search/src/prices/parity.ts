import { lowestBit } from "@sfvs/core/toolkit";
import { NONE } from "../weighted.js";
import type { Row } from "./row.js";
import type { RowTable } from "./row-table.js";

/** The elimination is cubic at worst, so of a larger table it takes a window. */
const MOST_ROWS = 1200;
const LONGEST_ROW = 40;
/** A row is used if `x` exceeds it by no more than this. */
const MOST_ROW_SURPLUS = 0.15;
/** Added to the surplus of each row, so that short sums are preferred. */
const ROW_PENALTY = 0.02;
/** A sum cuts off `x` by half of what its surplus lacks to 1. */
const MOST_SURPLUS = 0.7;
/** A vertex this near to 0 or 1 can be rounded for free. */
const SETTLED = 0.02;

/**
 * Finds {0, 1/2}-cuts (Caprara and Fischetti, 1996).
 * A sum of rows whose coefficients are even and whose right side is odd can be halved and rounded
 * up, which cuts off `x` if the rows are nearly tight. Gaussian elimination modulo 2 finds such sums.
 */
export class ParityCuts {
  /** The work that the last call took. */
  work = 0;
  /** By vertex, and {@link NONE} or 0 between calls. */
  readonly #column: Int32Array;
  readonly #total: Int32Array;
  /** Each sum takes `#width` words: its odd columns, then from `#rowsFrom` its rows, and last its right side. */
  #bits = new Int32Array(0);
  #width = 0;
  #rowsFrom = 0;
  /** The table rows in use, and for each the surplus of the sum that began as it. */
  #rows: number[] = [];
  #surplus: number[] = [];
  /** For each column, the surplus that making its coefficient even adds. */
  #rounding: number[] = [];

  constructor(capacity: number) {
    this.#column = new Int32Array(capacity).fill(NONE);
    this.#total = new Int32Array(capacity);
  }

  /** Up to about `most` new rows. `window`, from 0 to 1, picks the part of a large table. */
  find(table: RowTable, x: Float64Array, most: number, window: number): Row[] {
    this.work = 3 * table.entries;
    this.#chooseRows(table, x, window);
    this.#writeSums(table, x);
    const surplus = this.#surplus;
    const bits = this.#bits;
    const width = this.#width;
    let live = surplus.map((_, sum) => sum);
    const cuts = live.filter((sum) => this.#cutsOff(sum)).map((sum) => this.#halved(sum, table, x));
    for (let column = 0; column < this.#rounding.length && cuts.length < most; column++) {
      if (column % 32 === 31) live = live.filter((sum) => surplus[sum] < MOST_SURPLUS);
      const holders = this.#holdersOf(column, live);
      this.work += live.length / 2 + holders.length * width;
      if (holders.length === 0) continue;
      const pivot = holders.reduce((a, b) => (surplus[b] < surplus[a] ? b : a));
      for (const sum of holders) {
        if (sum === pivot) continue;
        for (let word = 0; word < width; word++) bits[sum * width + word] ^= bits[pivot * width + word];
        surplus[sum] += surplus[pivot];
        if (!this.#cutsOff(sum)) continue;
        cuts.push(this.#halved(sum, table, x));
        surplus[sum] = 1;
      }
      surplus[pivot] += this.#rounding[column];
      bits[pivot * width + (column >> 5)] ^= 1 << column;
    }
    return cuts;
  }

  #chooseRows(table: RowTable, x: Float64Array, window: number): void {
    const { starts, vertices } = table;
    let rows: number[] = [];
    for (let i = 0; i < table.size; i++) {
      if (starts[i + 1] - starts[i] <= LONGEST_ROW && table.surplusOf(i, x) <= MOST_ROW_SURPLUS) rows.push(i);
    }
    if (rows.length > MOST_ROWS) {
      // Vertices are numbered breadth first, so near numbers lie near each other.
      const from = Math.floor(window * (rows.length - MOST_ROWS));
      rows = rows.sort((a, b) => vertices[starts[a]] - vertices[starts[b]]).slice(from, from + MOST_ROWS);
    }
    this.#rows = rows;
    this.#surplus = rows.map((i) => Math.max(0, table.surplusOf(i, x)) + ROW_PENALTY);
  }

  /** Starts one sum from each row. The columns are the unsettled vertices, the dearest to round first. */
  #writeSums({ starts, vertices, coefficients, least }: RowTable, x: Float64Array): void {
    const column = this.#column;
    const roundingOf = (v: number): number => Math.min(x[v], 1 - x[v]);
    const unsettled: number[] = [];
    for (const i of this.#rows) {
      for (let j = starts[i]; j < starts[i + 1]; j++) {
        const v = vertices[j];
        if (column[v] === NONE && roundingOf(v) > SETTLED) column[v] = unsettled.push(v);
      }
    }
    unsettled.sort((u, v) => roundingOf(v) - roundingOf(u));
    for (const [place, v] of unsettled.entries()) column[v] = place;
    this.#rounding = unsettled.map(roundingOf);
    this.#rowsFrom = (unsettled.length + 31) >> 5;
    this.#width = this.#rowsFrom + ((this.#rows.length + 31) >> 5) + 1;
    const size = this.#width * this.#rows.length;
    if (this.#bits.length < size) this.#bits = new Int32Array(2 * size);
    const bits = this.#bits.fill(0, 0, size);
    for (const [sum, i] of this.#rows.entries()) {
      const base = sum * this.#width;
      let odd = least[i] & 1;
      for (let j = starts[i]; j < starts[i + 1]; j++) {
        const v = vertices[j];
        if ((coefficients[j] & 1) === 0) continue;
        if (column[v] !== NONE) bits[base + (column[v] >> 5)] |= 1 << column[v];
        if (x[v] > 0.5) odd ^= 1;
      }
      bits[base + this.#rowsFrom + (sum >> 5)] |= 1 << sum;
      bits[base + this.#width - 1] = odd;
    }
    for (const v of unsettled) column[v] = NONE;
    this.work += 30 * unsettled.length;
  }

  #holdersOf(column: number, live: number[]): number[] {
    const bits = this.#bits;
    const holders: number[] = [];
    for (let i = 0; i < live.length; i++) {
      const holds = (bits[live[i] * this.#width + (column >> 5)] >> column) & 1;
      if (holds && this.#surplus[live[i]] < MOST_SURPLUS) holders.push(live[i]);
    }
    return holders;
  }

  #cutsOff(sum: number): boolean {
    const bits = this.#bits;
    const base = sum * this.#width;
    if (bits[base + this.#width - 1] === 0) return false;
    let surplus = this.#surplus[sum];
    for (let word = 0; word < this.#rowsFrom && surplus < MOST_SURPLUS; word++) {
      for (let rest = bits[base + word]; rest !== 0; rest &= rest - 1) {
        surplus += this.#rounding[32 * word + lowestBit(rest)];
      }
    }
    return surplus < MOST_SURPLUS;
  }

  /** An odd coefficient is rounded up, or down at the cost of 1 on the right side, whichever costs `x` less. */
  #halved(sum: number, table: RowTable, x: Float64Array): Row {
    const total = this.#total;
    const vertices: number[] = [];
    let least = 0;
    for (let word = this.#rowsFrom; word < this.#width - 1; word++) {
      for (let rest = this.#bits[sum * this.#width + word]; rest !== 0; rest &= rest - 1) {
        const i = this.#rows[32 * (word - this.#rowsFrom) + lowestBit(rest)];
        least += table.least[i];
        for (let j = table.starts[i]; j < table.starts[i + 1]; j++) {
          if (total[table.vertices[j]] === 0) vertices.push(table.vertices[j]);
          total[table.vertices[j]] += table.coefficients[j];
        }
      }
    }
    const coefficients: number[] = [];
    for (const v of vertices) {
      const down = x[v] > 0.5 ? total[v] & 1 : 0;
      coefficients.push((total[v] - down + 1) >> 1);
      least -= down;
      total[v] = 0;
    }
    this.work += 10 * vertices.length;
    return { vertices, coefficients, least: Math.ceil(least / 2) };
  }
}
