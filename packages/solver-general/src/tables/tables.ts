import { gather, type Steps } from "@sfvs/core/toolkit";
import { FIXED, type Meter, NONE, type RowTable } from "@sfvs/search";
import type { Network } from "../network.js";
import { Dominance } from "./dominance.js";
import { Join } from "./join.js";
import { bytesOf, EMPTY_SET, edgeTable, RemovedSets, strideOf, type Table, UNIT_TABLE } from "./table.js";
import { Waste } from "./waste.js";

/** Waste is a sum of rounded products, so it must pass the gap by this share of the weights before it rules out. */
const ROUNDING_ERROR = 1e-10;
/** A table of up to this many states is not searched for needless ones. */
const FEW_STATES = 8;

export interface TableLimits {
  /** It gives up after this much work. */
  readonly work?: number;
  /** Prices, and the weight from which solutions are of no interest. States that cannot beat that are dropped. */
  readonly priced?: { readonly rows: RowTable; readonly cutoff: number };
}

export interface TableOutcome {
  /** If so, `kept` is a lightest solution, and is absent only if there is none below the cutoff. */
  readonly finished: boolean;
  readonly kept?: Uint8Array;
}

/**
 * Dynamic programming on a tree decomposition, as bucket elimination (Dechter, 1999). It takes time linear in the size
 * of the network, and exponential in the width. One instance serves for any number of runs, one at a time.
 */
export class Tables {
  readonly #meter: Meter;
  readonly #memory: number;
  readonly #join = new Join();
  readonly #dominance = new Dominance(this.#join.candidates);
  readonly #sets = new RemovedSets();
  /** The run in hand. Its vertices are numbered against the order, so that the last of a scope is forgotten first. */
  #weight: Float64Array = new Float64Array(0);
  #priced: TableLimits["priced"];
  #waste: Waste | undefined;
  #lastWork = 0;
  /** Of the tables that are not yet joined: their bytes, and the sum of their least waste. */
  #bytes = 0;
  #wasted = 0;

  /** `memory` is in bytes. */
  constructor(meter: Meter, memory: number) {
    this.#meter = meter;
    this.#memory = memory;
  }

  /** Solves the reduced `network`. The bags of `order` must not be too large. */
  *solve(network: Network, order: Int32Array, { work = Infinity, priced }: TableLimits = {}): Steps<TableOutcome> {
    const n = order.length;
    const vertices = order.slice().reverse();
    const number = new Int32Array(n);
    for (let v = 0; v < n; v++) number[vertices[v]] = v;
    this.#weight = gather(network.weight, vertices);
    this.#priced = priced;
    this.#waste = priced && new Waste(priced.rows, this.#weight, number);
    this.#lastWork = this.#meter.own + work;
    this.#bytes = this.#wasted = 0;
    this.#sets.clear();
    this.#meter.work += 4 * n + 3 * (priced?.rows.entries ?? 0);

    const buckets = new Map<number, Table[]>();
    let removed = EMPTY_SET;
    for (let v = n - 1; v >= 0; v--) {
      const bucket = [...(buckets.get(v) ?? []), ...this.#edgeTables(network, vertices[v], number)];
      buckets.delete(v);
      if (bucket.length === 0) continue;
      const table = yield* this.#forget(v, bucket);
      if (table === undefined || table.size === 0) return { finished: table !== undefined };
      const next = table.scope.at(-1);
      if (next === undefined) removed = this.#sets.union(removed, table.removed[0]);
      else if (!buckets.get(next)?.push(table)) buckets.set(next, [table]);
    }
    const own = new Uint8Array(n).fill(1);
    this.#sets.removeFrom(own, removed);
    return { finished: true, kept: gather(own, number) };
  }

  get #outOfRoom(): boolean {
    // Growing an array holds the old and the new for a moment, and the join has arrays of its own.
    return this.#bytes + 2 * (this.#join.candidates.bytes + this.#sets.bytes) > this.#memory;
  }

  /** A table for each neighbour of `vertex` that is forgotten after it. */
  #edgeTables({ offsets, arcs }: Network, vertex: number, number: Int32Array): Table[] {
    const v = number[vertex];
    const later: number[] = [];
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
      if (number[arcs[at] >> 1] < v) later.push((number[arcs[at] >> 1] << 1) | (arcs[at] & 1));
    }
    later.sort((a, b) => b - a);
    const tables: Table[] = [];
    for (let i = 0, end = 0; i < later.length; i = end) {
      const u = later[i] >> 1;
      while (end < later.length && later[end] >> 1 === u) end++;
      const kind = (later[i] & 1) === 0 ? "plain" : end - i > 1 ? "rival" : "marked";
      tables.push(edgeTable([u, v], kind, Number(this.#weight[u] !== FIXED) + 2 * Number(this.#weight[v] !== FIXED)));
      this.#bytes += bytesOf(tables[tables.length - 1]);
    }
    return tables;
  }

  /** Joins the two smallest tables until one is left, and forgets `v` in the last join. `undefined` if it gives up. */
  *#forget(v: number, bucket: Table[]): Steps<Table | undefined> {
    bucket.sort((a, b) => b.size - a.size);
    for (;;) {
      const right = bucket.length > 1 ? (bucket.pop() as Table) : UNIT_TABLE;
      const left = bucket.pop() as Table;
      const table = yield* this.#joined(left, right, bucket.length === 0 ? v : NONE);
      if (table === undefined || table.size === 0 || bucket.length === 0) return table;
      let at = bucket.length;
      for (; at > 0 && bucket[at - 1].size < table.size; at--) bucket[at] = bucket[at - 1];
      bucket[at] = table;
    }
  }

  *#joined(left: Table, right: Table, forgets: number): Steps<Table | undefined> {
    const meter = this.#meter;
    const join = this.#join;
    const waste = this.#waste;
    this.#wasted -= (left.waste?.leastOwn ?? 0) + (right.waste?.leastOwn ?? 0);
    const elsewhere = (waste?.bound ?? 0) + this.#wasted;
    const allowance = (this.#priced?.cutoff ?? Infinity) * (1 + ROUNDING_ERROR) - elsewhere;
    const weight = forgets === NONE ? undefined : this.#weight[forgets];
    const mustStop = (): boolean => meter.own > this.#lastWork || this.#outOfRoom;
    if (!(yield* join.run({ left, right, weight, allowance }, meter, mustStop)) || mustStop()) return undefined;

    const { candidates, scope } = join;
    const removes = (state: number): boolean => forgets !== NONE && join.removesLast(left, state);
    let states: number[] = [];
    for (let state = 0; state < candidates.size; state++) states.push(state);
    if (states.length > FEW_STATES) states = yield* this.#dominance.filter(states, scope, this.#weight, meter);
    let measured: Table["waste"];
    if (waste !== undefined && (forgets !== NONE || states.length > FEW_STATES || (left.waste ?? right.waste))) {
      waste.begin(left, right, forgets, scope);
      const own = new Float64Array(candidates.size);
      const full = new Float64Array(candidates.size);
      for (const state of states) {
        waste.measure(candidates.left[state], candidates.right[state], removes(state), candidates.gone[state]);
        own[state] = waste.own;
        full[state] = waste.full;
        if (meter.spend(waste.work)) yield;
      }
      states = states.filter((state) => full[state] <= allowance);
      const open = waste.openRows(states.length);
      for (let i = 0; i < states.length; i++) {
        waste.record(candidates.left[states[i]], candidates.right[states[i]], removes(states[i]), open, i);
        if (meter.spend(waste.work)) yield;
      }
      const leastOwn = states.reduce((least, state) => Math.min(least, own[state]), Infinity);
      measured = { ...open, own: gather(own, states), full: gather(full, states), leastOwn };
      this.#wasted += leastOwn;
    }

    const size = states.length;
    const width = 2 * strideOf(scope.length);
    const buffer = new ArrayBuffer((16 + width) * size);
    const cost = new Float64Array(buffer, 0, size);
    const gone = new Int32Array(buffer, 8 * size, size);
    const removed = new Int32Array(buffer, 12 * size, size);
    const labels = new Uint8Array(buffer, 16 * size);
    for (let i = 0; i < size; i++) {
      const state = states[i];
      cost[i] = candidates.cost[state];
      gone[i] = candidates.gone[state];
      const both = this.#sets.union(left.removed[candidates.left[state]], right.removed[candidates.right[state]]);
      removed[i] = removes(state) ? this.#sets.union(both, ~forgets) : both;
      for (let at = 0; at < width; at++) labels[i * width + at] = candidates.labels[state * width + at];
    }
    const table = { scope, size, gone, labels, cost, removed, waste: measured };
    this.#bytes += bytesOf(table) - bytesOf(left) - (right === UNIT_TABLE ? 0 : bytesOf(right));
    if (meter.spend(300 + size * (6 + width / 2))) yield;
    return table;
  }
}
