import { bucketsOf, MinHeap } from "@sfvs/core/toolkit";
import type { Rows } from "../rows/rows.js";

/**
 * Makes a set of a kernel's line valid: it adds the fixed rows, and wherever the rule is then broken drops the free
 * row of least `worth`. With `everywhere`, points without a kept terminal are held to the capacity too. O(n log n).
 */
export function thinned(line: Rows, wanted: Uint8Array, worth: Float64Array, everywhere = false): Uint8Array {
  const { length, first, last, terminal, fixed, capacity } = line;
  const { offsets, items } = bucketsOf(last, length);
  const kept = wanted.slice();
  const free = new MinHeap(64);
  let depth = 0;
  let terminals = 0;
  const count = (v: number, change: number): void => {
    depth += change;
    terminals += change * terminal[v];
  };
  for (let point = 0, next = 0; point < length; point++) {
    for (; next < first.length && first[next] === point; next++) {
      if (fixed[next]) kept[next] = 1;
      else if (kept[next]) free.push(worth[next], next);
      count(next, kept[next]);
    }
    while (depth > capacity && (everywhere || terminals > 0)) {
      const v = free.pop();
      if (last[v] < point) continue;
      kept[v] = 0;
      count(v, -1);
    }
    for (let at = offsets[point]; at < offsets[point + 1]; at++) count(items[at], -kept[items[at]]);
  }
  return kept;
}
