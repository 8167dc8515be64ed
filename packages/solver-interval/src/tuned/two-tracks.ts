import { type Buckets, bucketsOf, MinHeap, type Steps } from "@sfvs/core/toolkit";
import type { Line } from "../line/line.js";

/** In place of an interval: a move to the next gap that keeps nothing. */
const IDLE = -1;
/** A move that undoes the one by which the first track reached the gap that it leaves. */
const BACK = -2;
const GAPS_PER_STEP = 2 ** 15;

/**
 * The heaviest set with at most two intervals over each point, which is the answer when all are terminals and none is
 * fixed. Such a set is two tracks of disjoint intervals: a flow of two units from the first gap to the last. The first
 * unit takes a longest path, and Dijkstra's algorithm routes the second by what each move loses against it.
 * O(n log n) at any depth.
 */
export function* twoTracks(line: Line): Steps<Uint8Array> {
  const flow = new Flow(line);
  while (!flow.search()) yield;
  return flow.finish();
}

class Flow {
  readonly #line: Line;
  readonly #starting: Buckets;
  /** For each gap, the heaviest single track up to it. */
  readonly #reach: Float64Array;
  /** For each gap that the first track stops at, the move by which it came. */
  readonly #firstMove: Int32Array;
  readonly #onTrack: Uint8Array;
  readonly #kept: Uint8Array;
  /** For each gap, the least loss of the second unit up to it, and the last move and gap on that way. */
  readonly #loss: Float64Array;
  readonly #move: Int32Array;
  readonly #from: Int32Array;
  readonly #settled: Uint8Array;
  readonly #heap: MinHeap;

  constructor(line: Line) {
    const gaps = line.length + 1;
    this.#line = line;
    this.#starting = bucketsOf(line.first, gaps);
    this.#reach = new Float64Array(gaps);
    this.#firstMove = new Int32Array(gaps);
    this.#onTrack = new Uint8Array(gaps);
    this.#kept = new Uint8Array(line.first.length);
    this.#loss = new Float64Array(gaps).fill(Infinity);
    this.#move = new Int32Array(gaps);
    this.#from = new Int32Array(gaps);
    this.#settled = new Uint8Array(gaps);
    this.#heap = new MinHeap(gaps);
    this.#findReach();
    this.#layFirstTrack();
    this.#offer(0, 0, IDLE, 0);
  }

  #findReach(): void {
    const { length, last, weight } = this.#line;
    const { offsets, items } = this.#starting;
    const reach = this.#reach;
    for (let gap = 0; gap < length; gap++) {
      for (let at = offsets[gap]; at < offsets[gap + 1]; at++) {
        const v = items[at];
        if (reach[gap] + weight[v] <= reach[last[v] + 1]) continue;
        reach[last[v] + 1] = reach[gap] + weight[v];
        this.#firstMove[last[v] + 1] = v;
      }
      if (reach[gap] < reach[gap + 1]) continue;
      reach[gap + 1] = reach[gap];
      this.#firstMove[gap + 1] = IDLE;
    }
  }

  #layFirstTrack(): void {
    for (let gap = this.#line.length; gap > 0; gap = this.#before(gap)) {
      this.#onTrack[gap] = 1;
      if (this.#firstMove[gap] !== IDLE) this.#kept[this.#firstMove[gap]] = 1;
    }
  }

  /** The stop of the first track before `gap`. */
  #before(gap: number): number {
    return this.#firstMove[gap] === IDLE ? gap - 1 : this.#line.first[this.#firstMove[gap]];
  }

  #offer(from: number, to: number, move: number, loss: number): void {
    if (loss >= this.#loss[to]) return;
    this.#loss[to] = loss;
    this.#move[to] = move;
    this.#from[to] = from;
    this.#heap.push(loss, to);
  }

  /** Works for a few milliseconds. @returns Whether the second unit has reached the last gap. */
  search(): boolean {
    const { length, last, weight } = this.#line;
    const { offsets, items } = this.#starting;
    const reach = this.#reach;
    for (let step = 0; step < GAPS_PER_STEP; step++) {
      const gap = this.#heap.pop();
      if (gap === length) return true;
      if (this.#settled[gap]) continue;
      this.#settled[gap] = 1;
      const loss = this.#loss[gap];
      this.#offer(gap, gap + 1, IDLE, loss + (reach[gap + 1] - reach[gap]));
      if (this.#onTrack[gap]) this.#offer(gap, this.#before(gap), BACK, loss);
      for (let at = offsets[gap]; at < offsets[gap + 1]; at++) {
        const v = items[at];
        if (!this.#kept[v]) this.#offer(gap, last[v] + 1, v, loss + (reach[last[v] + 1] - (reach[gap] + weight[v])));
      }
    }
    return false;
  }

  finish(): Uint8Array {
    for (let gap = this.#line.length; gap > 0; gap = this.#from[gap]) {
      const move = this.#move[gap] === BACK ? this.#firstMove[this.#from[gap]] : this.#move[gap];
      if (move !== IDLE) this.#kept[move] ^= 1;
    }
    return this.#kept;
  }
}
