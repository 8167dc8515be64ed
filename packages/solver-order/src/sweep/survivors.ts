import { doubled, lowestBit, seededRandom } from "@sfvs/core/toolkit";
import { Dominance } from "./dominance.js";
import { type Layer, MASKS } from "./layer.js";

/** The cheapest states, which may pay with their lead for what they cannot keep. */
const PAYERS = 4;
/** From this many candidates on, an index of the masks is quicker than a scan. */
const INDEX_FROM = 150;
/** The most mask bits in the index. */
const COLUMNS = 128;
/** The candidates from which the columns are chosen. */
const SAMPLE = 64;

/**
 * Tells whether a candidate is dominated by a state of the layer being filled. Only states whose masks lie within
 * the candidate's are compared with it. In a large layer they are found 32 at a time, from a bit-sliced index.
 */
export class Survivors {
  /** Grows by about one for each word that is read. */
  work = 0;
  readonly #words: number;
  readonly #dominance: Dominance;
  /** The mask bits in the index, commonest first. */
  readonly #columns = new Int32Array(COLUMNS);
  #columnCount = 0;
  /** For each block of 32 states: a word that flags those which skipped the vertex, then a word for each column. */
  #index: Int32Array = new Int32Array(1024);
  /** The words of a block for what the last candidate lacks, and for what it has. */
  readonly #lacking = new Int32Array(COLUMNS + 2);
  readonly #having = new Int32Array(COLUMNS + 2);
  #havingCount = 0;
  /** In a layer without an index: 1 for each state that skipped the vertex. */
  #skipped: Int32Array = new Int32Array(16);

  constructor(words: number, price: Float64Array) {
    this.#words = words;
    this.#dominance = new Dominance(words, price);
  }

  get bytes(): number {
    return this.#index.byteLength + this.#skipped.byteLength;
  }

  /** Starts a layer. A sample of its candidates tells which mask bits are worth a column. */
  begin(data: Int32Array, candidates: Int32Array, count: number): void {
    this.#columnCount = 0;
    if (count < INDEX_FROM) return;
    const columns = tellingBits(data, candidates, count, MASKS * this.#words);
    this.#columns.set(columns);
    this.#columnCount = columns.length;
    this.work += 32 * SAMPLE * MASKS * this.#words;
  }

  /**
   * @param settled The vertex at hand was dead in the candidate's parent. Then no state that skipped it can dominate
   * the candidate, or its own parent would have done so.
   */
  dominate(layer: Layer, state: number, cost: number, settled: boolean): boolean {
    const { data, at, count } = layer;
    const payers = Math.min(PAYERS, count);
    for (let i = 0; i < payers; i++) {
      if (this.#dominance.holds(data, at[i], state, cost - layer.cost[i])) return true;
    }
    this.work += 2 * payers * data[state];
    if (this.#columnCount > 0) return this.#search(layer, state, cost, settled);
    const skipped = this.#skipped;
    const hidden = settled ? 1 : 0;
    this.work += count;
    for (let i = count - 1; i >= payers; i--) {
      if ((skipped[i] & hidden) === 0 && this.#beats(layer, i, state, cost)) return true;
    }
    return false;
  }

  /** Takes note of the layer's last state, which is the candidate that was last found not to be dominated. */
  add(layer: Layer, skipped: boolean): void {
    const i = layer.count - 1;
    if (this.#columnCount === 0) {
      if (i === this.#skipped.length) this.#skipped = doubled(this.#skipped);
      this.#skipped[i] = +skipped;
      return;
    }
    const stride = this.#columnCount + 1;
    const block = (i >> 5) * stride;
    if ((i & 31) === 0) {
      if (block + stride > this.#index.length) this.#index = doubled(this.#index);
      this.#index.fill(0, block, block + stride);
    }
    const index = this.#index;
    const having = this.#having;
    const flag = 1 << i;
    if (skipped) index[block] |= flag;
    for (let k = 0; k < this.#havingCount; k++) index[block + having[k]] |= flag;
  }

  /** A state is `out` once it has a column that the candidate lacks. The latest states are the likeliest to dominate. */
  #search(layer: Layer, state: number, cost: number, settled: boolean): boolean {
    const { data, count } = layer;
    const columns = this.#columns;
    const lacking = this.#lacking;
    const having = this.#having;
    const index = this.#index;
    const stride = this.#columnCount + 1;
    let lackingCount = 0;
    let havingCount = 0;
    if (settled) lacking[lackingCount++] = 0;
    for (let column = 1; column < stride; column++) {
      const bit = columns[column - 1];
      const has = (data[state + 1 + (bit >> 5)] >>> bit) & 1;
      lacking[lackingCount] = having[havingCount] = column;
      lackingCount += has ^ 1;
      havingCount += has;
    }
    this.#havingCount = havingCount;
    let reads = stride;
    let found = false;
    for (let block = (count - 1) >> 5, out = -2 << (count - 1); block >= 0 && !found; block--, out = 0) {
      const base = block * stride;
      let k = 0;
      for (; k + 3 < lackingCount && out !== -1; k += 4) {
        out |=
          index[base + lacking[k]] |
          index[base + lacking[k + 1]] |
          index[base + lacking[k + 2]] |
          index[base + lacking[k + 3]];
      }
      for (; out !== -1 && k < lackingCount; k++) out |= index[base + lacking[k]];
      reads += k;
      while (out !== -1 && !found) {
        const last = 31 - Math.clz32(~out);
        out |= 1 << last;
        reads += 4;
        found = this.#beats(layer, 32 * block + last, state, cost);
      }
    }
    this.work += reads;
    return found;
  }

  #beats(layer: Layer, i: number, state: number, cost: number): boolean {
    const { data } = layer;
    const other = layer.at[i];
    for (let w = 1, stop = MASKS * this.#words; w <= stop; w++)
      if ((data[other + w] & ~data[state + w]) !== 0) return false;
    this.work += 8 * data[state];
    return this.#dominance.holds(data, other, state, cost - layer.cost[i]);
  }
}

/**
 * The mask bits that split a sample of the candidates most evenly, commonest first. Of bits that agree on the whole
 * sample, one is enough.
 */
function tellingBits(data: Int32Array, candidates: Int32Array, count: number, maskWords: number): number[] {
  const tally = new Int32Array(32 * maskWords);
  const signature = new Int32Array(32 * maskWords);
  const random = seededRandom(1);
  for (let i = 0; i < SAMPLE; i++) {
    const state = candidates[Math.floor(((i + 0.5) * count) / SAMPLE)];
    const label = (random() * 2 ** 30) | 0;
    for (let w = 0; w < maskWords; w++) {
      for (let rest = data[state + 1 + w]; rest !== 0; rest &= rest - 1) {
        const bit = 32 * w + lowestBit(rest);
        tally[bit]++;
        signature[bit] ^= label;
      }
    }
  }
  const distinct = new Map<number, number>();
  for (let bit = 0; bit < tally.length; bit++) if (tally[bit] > 0) distinct.set(signature[bit], bit);
  return [...distinct.values()]
    .sort((a, b) => Math.abs(tally[a] - SAMPLE / 2) - Math.abs(tally[b] - SAMPLE / 2))
    .slice(0, COLUMNS)
    .sort((a, b) => tally[b] - tally[a]);
}
