import { doubled, lowestBit } from "@sfvs/core/toolkit";
import { MASKS } from "./layer.js";
import { IMPLIED, standIn, UNMATCHED, upToTwo } from "./trees.js";

/** Compares two states of one layer. */
export class Dominance {
  readonly #words: number;
  readonly #price: Float64Array;
  /** The vertices that the better state need not be able to keep. */
  readonly #gone: Int32Array;
  readonly #part: Int32Array;
  /** For each match so far: the tree of the worse state, and the classes of it that the match touches. */
  #matches: Int32Array;
  #matchesEnd = 0;

  constructor(words: number, price: Float64Array) {
    this.#words = words;
    this.#price = price;
    this.#gone = new Int32Array(words);
    this.#part = new Int32Array(words);
    this.#matches = new Int32Array(4 * (words + 1));
  }

  /**
   * True if whatever can be added to state `worse` can be added to state `better`, but for vertices that weigh at
   * most `lead` together. It may miss such a case, but never that of two equal states.
   */
  holds(data: Int32Array, better: number, worse: number, lead: number): boolean {
    const words = this.#words;
    const price = this.#price;
    const gone = this.#gone;
    const part = this.#part;
    let left = lead;
    for (let w = 0; w < words; w++) {
      for (let rest = data[better + 1 + w] & ~data[worse + 1 + w]; rest !== 0; rest &= rest - 1) {
        left -= price[32 * w + lowestBit(rest)];
        if (left < 0) return false;
      }
      gone[w] = data[better + 1 + w] | data[worse + 1 + w];
    }
    const first = worse + 1 + MASKS * words;
    const end = worse + data[worse];
    this.#matchesEnd = 0;
    for (let tree = better + 1 + MASKS * words, stop = better + data[better]; tree < stop; tree += data[tree]) {
      let size = 0;
      for (let w = 0; w < words; w++) {
        part[w] = data[tree + 1 + w] & ~gone[w];
        size += upToTwo(part[w]);
      }
      if (size < 2) continue;
      const other = standIn(data, tree, part, first, end, words);
      if (other === IMPLIED || (other !== UNMATCHED && this.#match(data, other))) continue;
      left = this.#payForPart(left);
      if (left < 0) return false;
    }
    return true;
  }

  /**
   * Lets `tree` stand in for one more tree, on `part`. Those that it stands in for must form no cycle among its
   * classes, so `part` may share only one vertex with the classes that earlier ones touch.
   */
  #match(data: Int32Array, tree: number): boolean {
    const words = this.#words;
    const part = this.#part;
    if (this.#matchesEnd === this.#matches.length) this.#matches = doubled(this.#matches);
    const matches = this.#matches;
    let at = 0;
    while (at < this.#matchesEnd && matches[at] !== tree) at += words + 1;
    if (at === this.#matchesEnd) {
      this.#matchesEnd += words + 1;
      matches[at] = tree;
      for (let w = 0; w < words; w++) matches[at + 1 + w] = part[w];
      return true;
    }
    for (let blob = tree + 1 + words, stop = tree + data[tree]; blob < stop; blob += words) {
      let touched = 0;
      for (let w = 0; w < words; w++) touched |= data[blob + w] & matches[at + 1 + w];
      if (touched !== 0) for (let w = 0; w < words; w++) matches[at + 1 + w] |= data[blob + w];
    }
    let shared = 0;
    for (let w = 0; w < words; w++) shared += upToTwo(matches[at + 1 + w] & part[w]);
    if (shared > 1) return false;
    for (let w = 0; w < words; w++) matches[at + 1 + w] |= part[w];
    return true;
  }

  /** Gives up all of `part` but its dearest vertex. @returns What is left of `lead`, negative if it is too little. */
  #payForPart(lead: number): number {
    const part = this.#part;
    let left = lead;
    let spared = 0;
    let dearest = -1;
    for (let w = 0; w < part.length; w++) {
      for (let rest = part[w]; rest !== 0; rest &= rest - 1) {
        const bit = 32 * w + lowestBit(rest);
        const price = this.#price[bit];
        if (dearest >= 0) left -= Math.min(price, dearest);
        if (left < 0) return left;
        if (price > dearest) {
          dearest = price;
          spared = bit;
        }
      }
      this.#gone[w] |= part[w];
    }
    this.#gone[spared >> 5] &= ~(1 << spared);
    return left;
  }
}
