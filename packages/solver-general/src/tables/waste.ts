import { lowestBit } from "@sfvs/core/toolkit";
import { FIXED, NONE, type RowTable } from "@sfvs/search";
import type { Table, TableWaste } from "./table.js";

/** The bound is a difference of sums that can be far larger than it, so this share of them is set aside. */
const CANCELLATION_ERROR = 2 ** -40;

/**
 * Under any prices, a solution weighs their bound plus its *waste*: the slack of each vertex whose fate goes against
 * it, and the price of each row times the amount by which the solution exceeds it. No term is negative, and a partial
 * solution already shows some of them. So a state whose waste passes the gap is in no better solution.
 */
export class Waste {
  /** The bound of the prices. */
  readonly bound: number;
  /** Set by {@link measure}, as in a {@link TableWaste}. */
  own = 0;
  full = 0;
  readonly #rows: RowTable;
  readonly #slack: Float64Array;
  /** The priced rows of vertex `v`, with its coefficients, run from `#starts[v]` up to `#starts[v + 1]`. */
  readonly #starts: Int32Array;
  readonly #rowAt: Int32Array;
  readonly #coefficientAt: Int32Array;
  /** For each row, what the state in hand adds to it less what it asks for. */
  readonly #surplus: Int32Array;
  /** For each row, its place in `#open`, or {@link NONE}. */
  readonly #place: Int32Array;
  /** The join in hand. */
  #left: TableWaste | undefined;
  #right: TableWaste | undefined;
  #forgets = NONE;
  #scope: number[] = [];
  #open: number[] = [];
  #forgotten: number[] = [];
  /** The waste of keeping the whole scope. */
  #scopeKept = 0;

  /** Vertex `v` of `rows` is called `number[v]` here, and weighs `weight[number[v]]`. */
  constructor(rows: RowTable, weight: Float64Array, number: Int32Array) {
    const { size, starts, vertices, coefficients, price, least } = rows;
    const n = weight.length;
    const own = new Int32Array(n + 1);
    const slack = weight.slice();
    let worth = 0;
    for (let i = 0; i < size; i++) {
      worth += price[i] * least[i];
      for (let j = starts[i]; price[i] > 0 && j < starts[i + 1]; j++) own[number[vertices[j]]]++;
    }
    for (let v = 0; v < n; v++) own[v + 1] += own[v];
    this.#rowAt = new Int32Array(own[n]);
    this.#coefficientAt = new Int32Array(own[n]);
    for (let i = 0; i < size; i++) {
      for (let j = starts[i]; price[i] > 0 && j < starts[i + 1]; j++) {
        const v = number[vertices[j]];
        this.#rowAt[--own[v]] = i;
        this.#coefficientAt[own[v]] = coefficients[j];
        slack[v] -= price[i] * coefficients[j];
      }
    }
    this.bound = slack.reduce((sum, own) => sum + Math.min(0, own), worth * (1 - CANCELLATION_ERROR));
    this.#rows = rows;
    this.#slack = slack;
    this.#starts = own;
    this.#surplus = least.slice(0, size).map((asked) => -asked);
    this.#place = new Int32Array(size).fill(NONE);
  }

  /** Prepares for the states of a join that has this `scope`, and `forgets` a vertex or {@link NONE}. */
  begin(left: Table, right: Table, forgets: number, scope: number[]): void {
    for (const row of this.#open) this.#place[row] = NONE;
    this.#left = left.waste;
    this.#right = right.waste;
    this.#forgets = forgets;
    this.#scope = scope;
    this.#open = [];
    this.#forgotten = [];
    for (const waste of [left.waste, right.waste]) {
      for (let i = 0; waste !== undefined && i < waste.rows.length; i++) this.#count(waste.rows[i], waste.forgotten[i]);
    }
    if (forgets !== NONE) {
      for (let at = this.#starts[forgets]; at < this.#starts[forgets + 1]; at++) this.#count(this.#rowAt[at], 1);
    }
    this.#scopeKept = scope.reduce((sum, v) => sum + Math.max(0, -this.#slack[v]), 0);
  }

  /** The work of one {@link measure}. */
  get work(): number {
    return 10 + 2 * this.#open.length + 4 * this.#scope.length;
  }

  /** Sets `own` and `full` for the pair of these states, which has these `gone` places. */
  measure(left: number, right: number, removes: boolean, gone: number): void {
    this.own = this.#gather(left, right, removes);
    let full = this.own + this.#scopeKept;
    for (let rest = gone; rest !== 0; rest &= rest - 1) {
      const v = this.#scope[lowestBit(rest)];
      full += this.#slack[v] + this.#remove(v);
    }
    this.full = full;
    for (let rest = gone; rest !== 0; rest &= rest - 1) {
      const v = this.#scope[lowestBit(rest)];
      for (let at = this.#starts[v]; at < this.#starts[v + 1]; at++)
        this.#surplus[this.#rowAt[at]] -= this.#coefficientAt[at];
    }
    this.#clear();
  }

  /** The rows that stay open after this join, with room for the activity of `size` states. */
  openRows(size: number): Pick<TableWaste, "rows" | "forgotten" | "activity"> {
    const { starts } = this.#rows;
    const stays = (_: number, i: number): boolean =>
      this.#forgotten[i] < starts[this.#open[i] + 1] - starts[this.#open[i]];
    const rows = this.#open.filter(stays);
    return { rows, forgotten: this.#forgotten.filter(stays), activity: new Int32Array(size * rows.length) };
  }

  /** Writes the activity of a pair as that of `state`. */
  record(
    left: number,
    right: number,
    removes: boolean,
    { rows, activity }: Pick<TableWaste, "rows" | "activity">,
    state: number,
  ): void {
    const { least } = this.#rows;
    this.#gather(left, right, removes);
    for (let i = 0; i < rows.length; i++) activity[state * rows.length + i] = this.#surplus[rows[i]] + least[rows[i]];
    this.#clear();
  }

  #count(row: number, forgotten: number): void {
    if (this.#place[row] === NONE) {
      this.#place[row] = this.#open.push(row) - 1;
      this.#forgotten.push(0);
    }
    this.#forgotten[this.#place[row]] += forgotten;
  }

  /** Puts the forgotten vertices of a pair into `#surplus`. @returns Their waste. */
  #gather(left: number, right: number, removes: boolean): number {
    const own = this.#addState(this.#left, left) + this.#addState(this.#right, right);
    const v = this.#forgets;
    if (v === NONE || this.#slack[v] === FIXED) return own;
    return own + (removes ? Math.max(0, this.#slack[v]) + this.#remove(v) : Math.max(0, -this.#slack[v]));
  }

  /** @returns The waste of `state`, and what more it makes together with that already in `#surplus`. */
  #addState(waste: TableWaste | undefined, state: number): number {
    if (waste === undefined) return 0;
    const { rows, activity } = waste;
    const { price, least } = this.#rows;
    const surplus = this.#surplus;
    let total = waste.own[state];
    for (let i = 0, at = state * rows.length; i < rows.length; i++, at++) {
      const added = activity[at];
      if (added === 0) continue;
      const row = rows[i];
      const before = surplus[row];
      surplus[row] = before + added;
      if (before + added > 0)
        total += price[row] * (before + added - Math.max(0, before) - Math.max(0, added - least[row]));
    }
    return total;
  }

  /** Adds `v` to its rows. @returns The waste that this makes in them. */
  #remove(v: number): number {
    const { price } = this.#rows;
    const surplus = this.#surplus;
    let total = 0;
    for (let at = this.#starts[v]; at < this.#starts[v + 1]; at++) {
      const row = this.#rowAt[at];
      surplus[row] += this.#coefficientAt[at];
      if (surplus[row] > 0) total += price[row] * Math.min(surplus[row], this.#coefficientAt[at]);
    }
    return total;
  }

  #clear(): void {
    const { least } = this.#rows;
    const open = this.#open;
    for (let i = 0; i < open.length; i++) this.#surplus[open[i]] = -least[open[i]];
  }
}
