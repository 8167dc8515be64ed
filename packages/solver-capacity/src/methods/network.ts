import { bucketsOf, MinHeap } from "@sfvs/core/toolkit";
import { depthsOf, type Rows } from "../rows/rows.js";

/** In place of a row: a move to the next gap or to the one before, which keeps and drops nothing. */
const FORWARD = -1;
const BACK = -2;
/** Some milliseconds of a search. */
const GAPS_PER_STEP = 2 ** 16;

/**
 * Tracks of disjoint rows as a least-cost flow (Arkin and Silverberg, 1987). The nodes are the gaps round the points.
 * A track passes a point either idle, for nothing, or on a row, which carries one track and costs minus its weight.
 * Tracks are added or taken away one at a time along a shortest path, so the set is always the best for their number.
 */
export class Network {
  readonly kept: Uint8Array;
  /** Whether tracks are being added. If not, they are taken away. */
  readonly rising: boolean;
  readonly #line: Rows;
  readonly #weight: Float64Array;
  /** For each gap, the first row that starts at or after it. */
  readonly #starting: Int32Array;
  /** The kept rows that end at each gap, as linked lists: the first, and the next after each. -1 ends a list. */
  readonly #ending: Int32Array;
  readonly #nextEnding: Int32Array;
  /** For each point, the tracks that pass it idle. */
  readonly #idle: Int32Array;
  /** Node prices under which no move has a negative cost. */
  readonly #price: Float64Array;
  readonly #distance: Float64Array;
  readonly #move: Int32Array;
  readonly #heap = new MinHeap(64);
  /** The gaps at the present distance. Most moves cost nothing, and those pass by the heap. */
  readonly #level: Int32Array;
  #levelSize = 0;
  #reached = 0;

  /**
   * With `tracks` 0 it starts from nothing kept, and treats fixed rows by their `weight` like any other. With as many
   * tracks as the line is deep it starts from everything kept, and never drops a fixed row.
   */
  constructor(line: Rows, weight: Float64Array, tracks: number) {
    const gaps = line.length + 1;
    this.rising = tracks === 0;
    this.kept = new Uint8Array(weight.length);
    this.#line = line;
    this.#weight = weight;
    this.#starting = bucketsOf(line.first, gaps).offsets;
    this.#ending = new Int32Array(gaps).fill(-1);
    this.#nextEnding = new Int32Array(weight.length);
    this.#price = new Float64Array(gaps);
    this.#distance = new Float64Array(gaps);
    this.#move = new Int32Array(gaps);
    this.#level = new Int32Array(gaps);
    this.#idle = this.rising ? new Int32Array(line.length) : depthsOf(line).map((depth) => tracks - depth);
    if (this.rising) this.#priceByLongestPaths();
    else {
      this.kept.set(line.fixed);
      for (let v = 0; v < weight.length; v++) if (!line.fixed[v]) this.#keep(v);
    }
    this.#beginSearch();
  }

  /** When rising, no further track gains more weight than this. When falling, none that goes loses less. */
  get margin(): number {
    return this.#price[0] - this.#price[this.#line.length];
  }

  #priceByLongestPaths(): void {
    const { length, last } = this.#line;
    const price = this.#price;
    for (let gap = 0, v = 0; gap < length; gap++) {
      for (; v < this.#starting[gap + 1]; v++) {
        price[last[v] + 1] = Math.min(price[last[v] + 1], price[gap] - this.#weight[v]);
      }
      price[gap + 1] = Math.min(price[gap + 1], price[gap]);
    }
  }

  #beginSearch(): void {
    const source = this.rising ? 0 : this.#line.length;
    this.#distance.fill(Infinity)[source] = 0;
    this.#heap.size = 0;
    this.#level[0] = source;
    this.#levelSize = 1;
    this.#reached = 0;
  }

  /** Goes on with Dijkstra's search for a few milliseconds. @returns Whether it has added or taken away a track. */
  advance(): boolean {
    const { length, first, last } = this.#line;
    const { kept } = this;
    const weight = this.#weight;
    const price = this.#price;
    const starting = this.#starting;
    const heap = this.#heap;
    const target = this.rising ? length : 0;
    for (let step = 0; step < GAPS_PER_STEP; step++) {
      let gap: number;
      if (this.#levelSize > 0) gap = this.#level[--this.#levelSize];
      else {
        this.#reached = heap.leastKey;
        gap = heap.pop();
        if (this.#distance[gap] < this.#reached) continue;
      }
      if (gap === target) {
        this.#augment(target);
        this.#beginSearch();
        return true;
      }
      const here = price[gap];
      if (gap > 0 && this.#idle[gap - 1] > 0) this.#offer(gap - 1, here - price[gap - 1], BACK);
      for (let v = this.#ending[gap]; v >= 0; v = this.#nextEnding[v]) {
        this.#offer(first[v], here - price[first[v]] + weight[v], v);
      }
      if (gap < length) this.#offer(gap + 1, here - price[gap + 1], FORWARD);
      for (let v = starting[gap]; v < starting[gap + 1]; v++) {
        if (!kept[v]) this.#offer(last[v] + 1, here - price[last[v] + 1] - weight[v], v);
      }
    }
    return false;
  }

  #offer(gap: number, cost: number, move: number): void {
    // Rounding can make a cost negative where weights are not integers.
    const distance = cost > 0 ? this.#reached + cost : this.#reached;
    if (distance >= this.#distance[gap]) return;
    this.#distance[gap] = distance;
    this.#move[gap] = move;
    if (distance === this.#reached) this.#level[this.#levelSize++] = gap;
    else this.#heap.push(distance, gap);
  }

  #augment(target: number): void {
    const { length, first, last } = this.#line;
    const price = this.#price;
    const distance = this.#distance;
    const reached = this.#reached;
    if (reached > 0) for (let gap = 0; gap <= length; gap++) price[gap] += Math.min(distance[gap], reached);
    for (let gap = target; gap !== length - target; ) {
      const move = this.#move[gap];
      if (move === FORWARD) this.#idle[--gap]++;
      else if (move === BACK) this.#idle[gap++]--;
      else if (this.kept[move]) {
        this.#drop(move);
        gap = last[move] + 1;
      } else {
        this.#keep(move);
        gap = first[move];
      }
    }
  }

  #keep(v: number): void {
    const gap = this.#line.last[v] + 1;
    this.kept[v] = 1;
    this.#nextEnding[v] = this.#ending[gap];
    this.#ending[gap] = v;
  }

  #drop(v: number): void {
    const gap = this.#line.last[v] + 1;
    const next = this.#nextEnding;
    this.kept[v] = 0;
    let before = this.#ending[gap];
    if (before === v) this.#ending[gap] = next[v];
    else {
      while (next[before] !== v) before = next[before];
      next[before] = next[v];
    }
  }
}
