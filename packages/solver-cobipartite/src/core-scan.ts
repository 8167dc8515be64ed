import { lowestBit } from "@sfvs/core/toolkit";
import { crossEdge, membersWhere, type Selection, type Side, selectionOf } from "./sides.js";

/** The heaviest selection so far that has no cycle through a terminal and holds the fixed vertices. */
export interface Incumbent {
  selection: Selection;
  weight: number;
}

const NONE = -1;

function maskOf(size: number, members: readonly number[]): Int32Array {
  const mask = new Int32Array((size + 31) >>> 5);
  for (const j of members) mask[j >>> 5] |= 1 << j;
  return mask;
}

/**
 * Tries the cores of one side, heaviest first, each with the best that the far side can keep beside it. A core is a
 * terminal with at most one mate: members `a < b`, where `b` is the size of the side if there is no mate.
 */
export class CoreScan {
  readonly #s: number;
  readonly #own: Side;
  readonly #far: Side;
  readonly #best: Incumbent;
  readonly #farPlain: Int32Array;
  /** For each own member, and for the absent mate, the weight of the far plain vertices that it is not adjacent to. */
  readonly #unlinked: Float64Array;
  /** No far vertex that is plain weighs more. */
  readonly #heaviestPlain: number;
  /** No two far vertices weigh more. */
  readonly #heaviestPair: number;
  /** Nothing that the far side keeps beside a core weighs more. */
  readonly #farCeiling: number;
  #next = 0;
  #work = 0;

  constructor(sides: readonly Side[], s: number, best: Incumbent) {
    const own = sides[s];
    const far = sides[1 - s];
    this.#s = s;
    this.#own = own;
    this.#far = far;
    this.#best = best;
    const plain = membersWhere(far, (j) => !far.terminal[j]);
    this.#farPlain = maskOf(far.weight.length, plain);
    this.#heaviestPlain = plain.reduce((most, j) => Math.max(most, far.weight[j]), 0);
    // Fixed members come first and must be kept, so the first two are the heaviest pair that can be.
    this.#heaviestPair = (far.weight[0] ?? 0) + (far.weight[1] ?? 0);
    const size = own.weight.length;
    this.#unlinked = new Float64Array(size + 1);
    let farCeiling = this.#heaviestPair;
    for (let a = 0; a <= size; a++) {
      this.#unlinked[a] = this.#freeWeight(a, a);
      if (own.terminal[a]) farCeiling = Math.max(farCeiling, this.#unlinked[a] + this.#heaviestPlain);
    }
    this.#farCeiling = farCeiling;
  }

  /** No selection with a core yet to be tried weighs more. */
  get ceiling(): number {
    const { weight, fixedCount } = this.#own;
    const a = this.#next;
    if (a >= weight.length || fixedCount > (a === 0 ? 2 : 0)) return -Infinity;
    return weight[a] + (weight[a + 1] ?? 0) + this.#farCeiling;
  }

  /** Goes on until about `work` words and weights are read, or no core is left that could do better. */
  advance(work: number): void {
    const { weight, terminal, fixedCount } = this.#own;
    const size = weight.length;
    for (this.#work = 0; this.#work < work && this.ceiling > this.#best.weight; this.#next++) {
      const a = this.#next;
      if (terminal[a] && fixedCount < 2) this.#tryCore(a, size, weight[a]);
      for (let b = a + 1; b < (fixedCount < 2 ? size : 2); b++) {
        const core = weight[a] + weight[b];
        if (core + this.#farCeiling <= this.#best.weight) break;
        if (terminal[a] || terminal[b]) this.#tryCore(a, b, core);
      }
      this.#work += size;
    }
  }

  #tryCore(a: number, b: number, core: number): void {
    const own = this.#own;
    const unlinked = this.#unlinked;
    const best = this.#best;
    if (core + this.#heaviestPair > best.weight) this.#tryPair(a, b, core);
    // A plain mate may have any number of cross edges while the terminal has none.
    const terminal = own.terminal[a] ? a : b;
    if (!own.terminal[a + b - terminal] && core + unlinked[terminal] > best.weight) {
      this.#offerPlain(a, b, core + unlinked[terminal], (j) => !crossEdge(own, terminal, j));
    }
    if (core + Math.min(unlinked[a], unlinked[b]) + this.#heaviestPlain > best.weight) this.#tryOneLink(a, b, core);
  }

  /** The far side keeps up to two vertices of any kind, with at most one edge to the core in all. */
  #tryPair(a: number, b: number, core: number): void {
    const free = this.#firstWithin(a, b, 0, NONE);
    const second = this.#firstWithin(a, b, 1, free);
    const { weight } = this.#far;
    const total = core + (free === NONE ? 0 : weight[free]) + (second === NONE ? 0 : weight[second]);
    if (total > this.#best.weight) this.#offer(a, b, total, free === NONE ? [second] : [free, second]);
  }

  /** The far side keeps its plain vertices with no edge to the core, and the first that has exactly one. */
  #tryOneLink(a: number, b: number, core: number): void {
    const own = this.#own;
    const { rows, words } = own;
    let link = NONE;
    for (let word = 0; word < words && link === NONE; word++) {
      const links = (rows[a * words + word] ^ rows[b * words + word]) & this.#farPlain[word];
      if (links !== 0) link = 32 * word + lowestBit(links);
    }
    const total = core + this.#freeWeight(a, b) + (link === NONE ? 0 : this.#far.weight[link]);
    this.#work += 32 * words;
    if (total <= this.#best.weight) return;
    this.#offerPlain(a, b, total, (j) => j === link || !(crossEdge(own, a, j) | crossEdge(own, b, j)));
  }

  /** The first far member, other than `except`, with at most `edges` edges to the core. */
  #firstWithin(a: number, b: number, edges: 0 | 1, except: number): number {
    const { rows, words } = this.#own;
    for (let word = 0; word < words; word++) {
      const rowA = rows[a * words + word];
      const rowB = rows[b * words + word];
      let within = edges === 0 ? ~(rowA | rowB) : ~(rowA & rowB);
      if (word === except >> 5) within &= ~(1 << except);
      this.#work++;
      if (within === 0) continue;
      const j = 32 * word + lowestBit(within);
      return j < this.#far.weight.length ? j : NONE;
    }
    return NONE;
  }

  /** The weight of the far plain vertices adjacent to neither `a` nor `b`. */
  #freeWeight(a: number, b: number): number {
    const { rows, words } = this.#own;
    const { weight } = this.#far;
    let total = 0;
    for (let word = 0; word < words; word++) {
      let free = this.#farPlain[word] & ~(rows[a * words + word] | rows[b * words + word]);
      for (; free !== 0; free &= free - 1) total += weight[32 * word + lowestBit(free)];
    }
    return total;
  }

  #offerPlain(a: number, b: number, total: number, keeps: (j: number) => boolean): void {
    const far = this.#far;
    const test = (j: number): boolean => !far.terminal[j] && keeps(j);
    this.#work += far.weight.length;
    this.#offer(a, b, total, membersWhere(far, test));
  }

  #offer(a: number, b: number, total: number, far: readonly number[]): void {
    const kept = far.filter((j) => j !== NONE);
    const { fixedCount } = this.#far;
    if (kept.filter((j) => j < fixedCount).length < fixedCount) return;
    this.#best.weight = total;
    this.#best.selection = selectionOf(this.#s, b < this.#own.weight.length ? [a, b] : [a], kept);
  }
}
