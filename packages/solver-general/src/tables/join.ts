import { doubled, lowestBit, type Steps } from "@sfvs/core/toolkit";
import { type Meter, NONE } from "@sfvs/search";
import { Candidates } from "./candidates.js";
import { IntegerMap } from "./integer-map.js";
import { unite } from "./links.js";
import { strideOf, type Table } from "./table.js";

/** In the scratch state, the parts start at this byte. */
const PARTS = 32;
/** A link is packed as one place, the other place shifted by 8, and this bit if it is plain. */
const PLAIN = 1 << 16;

/** Two tables to join. With a `weight`, the last vertex of their scopes is forgotten, and costs that if it is gone. */
export interface JoinTask {
  readonly left: Table;
  readonly right: Table;
  readonly weight: number | undefined;
  /** Pairs whose waste, or without prices whose cost, is sure to pass this are left out. */
  readonly allowance: number;
}

/** Pairs the states of two tables that agree on what is gone, and together close no forbidden cycle. */
export class Join {
  readonly candidates = new Candidates();
  /** Of the result. */
  scope: number[] = [];
  /** For each place of the two tables, its place in the union of their scopes. */
  readonly #leftPlace = new Uint8Array(32);
  readonly #rightPlace = new Uint8Array(32);
  #places = 0;
  #shared = 0;
  /** For each state of the right table: its gone places, the next state that agrees with it, and its links. */
  #gone = new Int32Array(64);
  #next = new Int32Array(64);
  #linksFrom = new Int32Array(64);
  #links = new Int32Array(256);
  readonly #firstWith = new IntegerMap();
  /** The left state, the pair, and the pair's labels as a table holds them; each also as words. */
  readonly #base = new Uint8Array(2 * PARTS);
  readonly #baseWords = new Int32Array(this.#base.buffer);
  readonly #pair = new Uint8Array(2 * PARTS);
  readonly #pairWords = new Int32Array(this.#pair.buffer);
  readonly #result = new Uint8Array(2 * PARTS);
  readonly #resultWords = new Int32Array(this.#result.buffer);

  /** Fills `candidates`. @returns Whether it got to the end before `mustStop` said so. */
  *run(task: JoinTask, meter: Meter, mustStop: () => boolean): Steps<boolean> {
    this.#mergeScopes(task);
    this.candidates.clear(strideOf(this.scope.length));
    this.#result.fill(0);
    if (meter.spend(this.#index(task.right))) yield;
    for (let state = 0; state < task.left.size; state++) {
      if (!meter.spend(this.#pairUp(task, state))) continue;
      yield;
      if (mustStop()) return false;
    }
    return true;
  }

  /** Whether the pair that made `candidate` removes the last vertex of the scope of `left`. */
  removesLast(left: Table, candidate: number): boolean {
    return ((left.gone[this.candidates.left[candidate]] >> (left.scope.length - 1)) & 1) === 1;
  }

  #mergeScopes({ left, right, weight }: JoinTask): void {
    const scope: number[] = [];
    this.#shared = 0;
    for (let i = 0, j = 0; i < left.scope.length || j < right.scope.length; ) {
      const a = i < left.scope.length ? left.scope[i] : Infinity;
      const b = j < right.scope.length ? right.scope[j] : Infinity;
      if (a === b) this.#shared |= 1 << scope.length;
      if (a <= b) this.#leftPlace[i++] = scope.length;
      if (b <= a) this.#rightPlace[j++] = scope.length;
      scope.push(a <= b ? left.scope[i - 1] : right.scope[j - 1]);
    }
    this.#places = scope.length;
    if (weight !== undefined) scope.pop();
    this.scope = scope;
  }

  /** Draws the links of each state, and chains those that agree on the shared places. @returns The work done. */
  #index({ scope, size, gone, labels }: Table): number {
    const place = this.#rightPlace;
    const stride = strideOf(scope.length);
    while (this.#gone.length <= size) {
      this.#gone = doubled(this.#gone);
      this.#next = doubled(this.#next);
      this.#linksFrom = doubled(this.#linksFrom);
    }
    while (this.#links.length < size * scope.length) this.#links = doubled(this.#links);
    this.#firstWith.clear(size);
    let count = 0;
    for (let state = 0; state < size; state++) {
      this.#linksFrom[state] = count;
      for (let i = 1, at = 2 * stride * state + 1; i < scope.length; i++, at++) {
        if (labels[at + stride] !== i) this.#links[count++] = place[i] | (place[labels[at + stride]] << 8) | PLAIN;
        else if (labels[at] !== i) this.#links[count++] = place[i] | (place[labels[at]] << 8);
      }
    }
    this.#linksFrom[size] = count;
    for (let state = size - 1; state >= 0; state--) {
      this.#gone[state] = spread(gone[state], place);
      const key = this.#gone[state] & this.#shared;
      this.#next[state] = this.#firstWith.get(key, 0);
      this.#firstWith.set(key, 0, state);
    }
    return 100 + size * (8 + scope.length);
  }

  /** Joins one state of the left table to all that agree with it. @returns The work done. */
  #pairUp({ left, right, weight = 0, allowance }: JoinTask, state: number): number {
    const gone = spread(left.gone[state], this.#leftPlace);
    const first = this.#firstWith.get(gone & this.#shared, 0);
    if (first === NONE) return 8;
    this.#load(left, state);
    const places = this.#places;
    const kept = ~(-1 << this.scope.length);
    const cost = left.cost[state] + (gone & ~kept ? weight : 0);
    const spare = allowance - (left.waste === undefined ? 0 : left.waste.full[state]);
    const wasted = right.waste?.own;
    let work = 8 + places;
    for (let other = first; other !== NONE; other = this.#next[other]) {
      work++;
      if (wasted !== undefined && wasted[other] > spare) continue;
      work += 6;
      if (!this.#addLinks(other)) continue;
      work += 6 + places;
      this.#nameComponents();
      this.candidates.add(this.#resultWords, (gone | this.#gone[other]) & kept, cost + right.cost[other], state, other);
    }
    return work;
  }

  #load({ scope, labels }: Table, state: number): void {
    const base = this.#base;
    const place = this.#leftPlace;
    const stride = strideOf(scope.length);
    for (let i = 0; i < this.#places; i++) base[i] = base[PARTS + i] = i;
    for (let i = 1, at = 2 * stride * state + 1; i < scope.length; i++, at++) {
      base[place[i]] = place[labels[at]];
      base[PARTS + place[i]] = place[labels[at + stride]];
    }
  }

  /** @returns Whether the left state can take the links of `other` without a forbidden cycle. */
  #addLinks(other: number): boolean {
    const pair = this.#pair;
    const words = this.#pairWords;
    const base = this.#baseWords;
    for (let i = (this.#places - 1) >> 2; i >= 0; i--) {
      words[i] = base[i];
      words[PARTS / 4 + i] = base[PARTS / 4 + i];
    }
    for (let at = this.#linksFrom[other], end = this.#linksFrom[other + 1]; at < end; at++) {
      const link = this.#links[at];
      const p = link & 255;
      const q = (link >> 8) & 255;
      if (link & PLAIN && !unite(pair, PARTS, p, q)) continue;
      if (!unite(pair, 0, p, q)) return false;
    }
    return true;
  }

  /** Parents come before their children, so one pass finds all roots. A forgotten vertex is last, and names nothing. */
  #nameComponents(): void {
    const pair = this.#pair;
    const result = this.#result;
    const count = this.scope.length;
    const stride = strideOf(count);
    for (let i = 0; i < count; i++) {
      result[i] = pair[i] = pair[pair[i]];
      result[stride + i] = pair[PARTS + i] = pair[PARTS + pair[PARTS + i]];
    }
  }
}

/** Moves each bit `i` to `place[i]`. */
function spread(bits: number, place: Uint8Array): number {
  let moved = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) moved |= 1 << place[lowestBit(rest)];
  return moved;
}
