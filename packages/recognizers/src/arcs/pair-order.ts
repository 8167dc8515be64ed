import { lowestBit } from "@sfvs/core/toolkit";
import { AROUND, CROSS, INSIDE, type Relations, wordsFor } from "./relations.js";

/** Word operations between two pauses. */
const WORK_PER_STEP = 1 << 20;

/**
 * Decides, for each two arcs that are not nested, which comes first on the way round the circle.
 *
 * One rule forces the choices: `v` and `w` are on the same side of `u` if they are nested, or if they cross, do not
 * both cross `u`, and are not both rays. Where nothing is forced, the arc that is listed first comes first.
 */
export class PairOrder {
  /** Some pair was forced both ways. */
  contradicted = false;
  private readonly size: number;
  private readonly words: number;
  private readonly rayCount: number;
  // Square bit matrices. Row `u` of `later` has the arcs that come after `u`, and `earlier` is its transpose.
  private readonly nested: Int32Array;
  private readonly inside: Int32Array;
  private readonly crossing: Int32Array;
  private readonly later: Int32Array;
  private readonly earlier: Int32Array;
  /** The pairs that are not nested and whose consequences in that row have not been drawn. */
  private readonly open: Int32Array;
  /** Row `u` of `nested` and `crossing` is zero outside the words from `firstWord[u]` up to `stopWord[u]`. */
  private readonly firstWord: Int32Array;
  private readonly stopWord: Int32Array;
  private readonly rayBits: Int32Array;
  private readonly queue: Int32Array;
  /** The arcs from which the current flood need not spread. */
  private readonly shadowed: Int32Array;
  /** A stack of the rows with an open pair that has been ordered. */
  private readonly waiting: Int32Array;
  private readonly isWaiting: Int32Array;
  private waitingCount = 0;
  /** No word of `open` before this one has a bit left. */
  private cursor = 0;
  private work = 0;

  /** The first `rayCount` arcs are rays. Before use, `fillRow` has to be called for every arc. */
  constructor(size: number, rayCount: number) {
    this.size = size;
    this.words = wordsFor(size);
    this.rayCount = rayCount;
    this.nested = new Int32Array(size * this.words);
    this.inside = new Int32Array(size * this.words);
    this.crossing = new Int32Array(size * this.words);
    this.later = new Int32Array(size * this.words);
    this.earlier = new Int32Array(size * this.words);
    this.open = new Int32Array(size * this.words);
    this.firstWord = new Int32Array(size);
    this.stopWord = new Int32Array(size);
    this.rayBits = new Int32Array(this.words);
    this.shadowed = new Int32Array(this.words);
    this.queue = new Int32Array(size);
    this.waiting = new Int32Array(size);
    this.isWaiting = new Int32Array(size);
  }

  fillRow(relations: Relations, arcs: number[], u: number): void {
    const { nested, inside, crossing, open, firstWord, stopWord } = this;
    const row = u * this.words;
    if (u < this.rayCount) this.rayBits[u >> 5] |= 1 << u;
    for (let v = 0; v < this.size; v++) {
      if (v === u) continue;
      const relation = relations.between(arcs[u], arcs[v]);
      const isNested = relation === INSIDE || relation === AROUND;
      (isNested ? nested : open)[row + (v >> 5)] |= 1 << v;
      if (relation === AROUND) inside[row + (v >> 5)] |= 1 << v;
      if (relation === CROSS) crossing[row + (v >> 5)] |= 1 << v;
      else if (!isNested) continue;
      if (stopWord[u] === 0) firstWord[u] = v >> 5;
      stopWord[u] = (v >> 5) + 1;
    }
  }

  precedes(u: number, v: number): boolean {
    return (this.later[u * this.words + (v >> 5)] & (1 << v)) !== 0;
  }

  /** Works for a few milliseconds. Returns true once all pairs are ordered, or one is contradicted. */
  advance(): boolean {
    for (this.work = 0; this.work < WORK_PER_STEP; ) {
      if (this.contradicted || (this.waitingCount === 0 && !this.orderFreePair())) return true;
      const u = this.waiting[--this.waitingCount];
      this.isWaiting[u] = 0;
      this.flood(u, this.later, this.earlier);
      this.flood(u, this.earlier, this.later);
    }
    return false;
  }

  /** Taking free pairs in lexicographic order is what keeps the whole order transitive. */
  private orderFreePair(): boolean {
    const { open, words } = this;
    while (this.cursor < open.length && open[this.cursor] === 0) this.cursor++;
    if (this.cursor === open.length) return false;
    const u = (this.cursor / words) | 0;
    this.record(u, (this.cursor - u * words) * 32 + lowestBit(open[this.cursor]), this.later, this.earlier);
    this.wake(u);
    return true;
  }

  /** Spreads `side` along row `u` by the forcing rule, from the open pairs that have it. */
  private flood(u: number, side: Int32Array, opposite: Int32Array): void {
    const { open, words, queue, shadowed } = this;
    const row = u * words;
    let count = 0;
    for (let word = 0; word < words; word++) {
      shadowed[word] = 0;
      const found = open[row + word] & side[row + word];
      if (found !== 0) count = this.enqueue(row, word, found, count);
    }
    const sources = count;
    let low = 0;
    let high = words;
    for (let read = 0; read < count; read++) {
      const v = queue[read];
      if (shadowed[v >> 5] & (1 << v)) continue;
      while (low < high && open[row + low] === 0) low++;
      while (low < high && open[row + high - 1] === 0) high--;
      if (low === high) break;
      count = this.spread(row, v, low, high, count);
    }
    for (let i = sources; i < count; i++) this.record(u, queue[i], side, opposite);
    this.work += (count + 1) * words;
  }

  /** Enqueues the open arcs of `row`, within the words `low..high-1`, that must be on the same side as `v`. */
  private spread(row: number, v: number, low: number, high: number, queued: number): number {
    const { open, nested, crossing, rayBits } = this;
    const own = v * this.words;
    const ifCrossing = -((crossing[row + (v >> 5)] >>> v) & 1);
    const ifRay = v < this.rayCount ? -1 : 0;
    if ((ifCrossing | ifRay) === 0) this.shadowInside(v);
    let count = queued;
    for (let word = Math.max(low, this.firstWord[v]), stop = Math.min(high, this.stopWord[v]); word < stop; word++) {
      const candidates = open[row + word];
      if (candidates === 0) continue;
      const exempt = (crossing[row + word] & ifCrossing) | (rayBits[word] & ifRay);
      const found = candidates & (nested[own + word] | (crossing[own + word] & ~exempt));
      if (found !== 0) count = this.enqueue(row, word, found, count);
    }
    return count;
  }

  /** An arc to which no exception applies reaches all that the arcs inside it would. */
  private shadowInside(v: number): void {
    const { shadowed, inside } = this;
    const own = v * this.words;
    for (let word = this.firstWord[v]; word < this.stopWord[v]; word++) shadowed[word] |= inside[own + word];
  }

  private enqueue(row: number, word: number, bits: number, queued: number): number {
    let count = queued;
    this.open[row + word] &= ~bits;
    for (let rest = bits; rest !== 0; rest &= rest - 1) this.queue[count++] = word * 32 + lowestBit(rest);
    return count;
  }

  private record(u: number, v: number, side: Int32Array, opposite: Int32Array): void {
    const at = u * this.words + (v >> 5);
    if (opposite[at] & (1 << v)) this.contradicted = true;
    side[at] |= 1 << v;
    opposite[v * this.words + (u >> 5)] |= 1 << u;
    this.wake(v);
  }

  private wake(u: number): void {
    if (this.isWaiting[u]) return;
    this.isWaiting[u] = 1;
    this.waiting[this.waitingCount++] = u;
  }
}
