import { lowestBit } from "./bits.js";
import { identity } from "./columns.js";

const INSERTION_SORT_UP_TO = 48;
const WORD = 2 ** 32;

/**
 * The positions of `keys` by rising value, ties in their own order. Keys may be infinite, but not NaN.
 * A radix sort: O(n) time and space, with fewer passes for integers of a narrow range.
 */
export function sortedOrder(keys: Float64Array): Int32Array {
  const n = keys.length;
  let low = Infinity;
  let high = -Infinity;
  let integers = true;
  let sorted = true;
  for (let i = 0; i < n; i++) {
    const key = keys[i];
    if (key < high) sorted = false;
    else high = key;
    if (key < low) low = key;
    if (Math.floor(key) !== key) integers = false;
  }
  const order = identity(n);
  if (sorted) return order;
  if (n <= INSERTION_SORT_UP_TO) return insertionSort(keys, order);
  const words = new Uint32Array(n);
  if (integers && high - low < WORD) {
    for (let i = 0; i < n; i++) words[i] = keys[i] - low;
    return sortByWords(words, order);
  }
  const upper = new Uint32Array(n);
  splitDoubles(keys, words, upper);
  const byLower = sortByWords(words, order);
  for (let i = 0; i < n; i++) words[i] = upper[byLower[i]];
  return sortByWords(words, byLower);
}

function insertionSort(keys: Float64Array, order: Int32Array): Int32Array {
  for (let i = 1; i < keys.length; i++) {
    let at = i;
    for (; at > 0 && keys[order[at - 1]] > keys[i]; at--) order[at] = order[at - 1];
    order[at] = i;
  }
  return order;
}

/** Writes each key as two words whose order, as unsigned integers, is that of the keys. */
function splitDoubles(keys: Float64Array, lower: Uint32Array, upper: Uint32Array): void {
  const bits = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < keys.length; i++) {
    // Adding zero turns -0 into 0, which it must tie with.
    bits.setFloat64(0, keys[i] + 0);
    const top = bits.getInt32(0);
    const sign = top >> 31;
    upper[i] = top ^ (sign | 0x80000000);
    lower[i] = bits.getInt32(4) ^ sign;
  }
}

/** Sorts `items` stably by `words`, which runs beside it. Both are used as scratch space. */
function sortByWords(words: Uint32Array, items: Int32Array): Int32Array {
  const n = words.length;
  const varying = varyingBits(words);
  if (varying === 0) return items;
  const firstBit = lowestBit(varying);
  const bitCount = 32 - Math.clz32(varying) - firstBit;
  const passes = Math.ceil(bitCount / (n < 2048 ? 8 : 11));
  const width = Math.ceil(bitCount / passes);
  const places = new Int32Array(1 << width);
  let from: Pairs = { words, items };
  let to: Pairs = { words: new Uint32Array(n), items: new Int32Array(n) };
  for (let pass = 0, shift = firstBit; pass < passes; pass++, shift += width) {
    countDigits(from.words, places.fill(0), shift);
    for (let digit = 1; digit < places.length; digit++) places[digit] += places[digit - 1];
    distribute(from, to, places, shift);
    [from, to] = [to, from];
  }
  return from.items;
}

interface Pairs {
  readonly words: Uint32Array;
  readonly items: Int32Array;
}

// Each long loop has a function to itself. An engine compiles such a loop while it runs, and would throw that code away
// on coming to a second loop that it has not yet seen.

function varyingBits(words: Uint32Array): number {
  let varying = 0;
  for (let i = 1; i < words.length; i++) varying |= words[i] ^ words[0];
  return varying;
}

function countDigits(words: Uint32Array, counts: Int32Array, shift: number): void {
  const mask = counts.length - 1;
  for (let i = 0; i < words.length; i++) counts[(words[i] >>> shift) & mask]++;
}

/** `ends` holds where the items with each digit end. */
function distribute({ words, items }: Pairs, to: Pairs, ends: Int32Array, shift: number): void {
  const { words: nextWords, items: nextItems } = to;
  const mask = ends.length - 1;
  for (let i = words.length - 1; i >= 0; i--) {
    const at = --ends[(words[i] >>> shift) & mask];
    nextWords[at] = words[i];
    nextItems[at] = items[i];
  }
}

/** The items with label `b` fill `items` from `offsets[b]` up to `offsets[b + 1]`, in rising order. */
export interface Buckets {
  readonly offsets: Int32Array;
  readonly items: Int32Array;
}

/** Groups the positions of `labels` by label, each in 0..count-1. A negative label leaves its position out. */
export function bucketsOf(labels: Int32Array, count: number): Buckets {
  const offsets = new Int32Array(count + 1);
  for (let i = 0; i < labels.length; i++) if (labels[i] >= 0) offsets[labels[i]]++;
  for (let label = 0; label < count; label++) offsets[label + 1] += offsets[label];
  const items = new Int32Array(offsets[count]);
  for (let i = labels.length - 1; i >= 0; i--) if (labels[i] >= 0) items[--offsets[labels[i]]] = i;
  return { offsets, items };
}
