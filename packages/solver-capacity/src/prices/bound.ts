import { totalOf } from "../rows/rows.js";
import type { Relaxation } from "./relaxation.js";

const FINEST = 2 ** 20;
/** Whole numbers add exactly up to four times this. */
const EXACT = 2 ** 51;

/**
 * What every valid set within the relaxation's limits must lose, by its present prices, for integer weights. Any prices
 * give a bound. They are rounded to a grid on which no sum here is rounded, so the errors of the steps cannot enter.
 */
export function boundOf(relaxation: Relaxation): number {
  const { length, first, last, weight, terminal, capacity } = relaxation.rows;
  const { held, offsets, members } = relaxation.overlaps;
  const { least, most } = relaxation;
  const { price, toll } = relaxation.now;
  const n = first.length;
  // No sum exceeds this: a price is paid by the rows over its point, and earned by the capacity.
  const size = totalOf(weight) + (relaxation.depth + capacity) * magnitude(price) + 2 * magnitude(toll);
  if (!(size < EXACT)) return 0;
  let fineness = FINEST;
  while (size * fineness > EXACT) fineness /= 2;
  const tolls = new Float64Array(n);
  const before = new Float64Array(2 * length + 2);
  let bound = 0;
  for (let point = 0; point < length; point++) {
    const charge = Math.floor(Math.abs(price[point]) * fineness);
    let ifHeld = capacity * charge;
    let ifNot = 0;
    for (let at = offsets[2 * point]; at < offsets[2 * point + 1]; at++) {
      const paid = Math.floor(Math.abs(toll[at]) * fineness);
      tolls[members[at]] += paid;
      ifHeld += paid;
    }
    for (let at = offsets[2 * point + 1]; at < offsets[2 * point + 2]; at++) {
      const paid = Math.min(charge, Math.floor(Math.abs(toll[at]) * fineness));
      tolls[members[at]] += paid;
      ifNot += paid;
    }
    bound -= least[n + point] ? ifHeld : most[n + point] ? Math.max(ifHeld, ifNot) : ifNot;
    before[2 * point + 2] = before[2 * point] + held[point] * charge;
    before[2 * point + 3] = before[2 * point + 1] + charge;
  }
  for (let v = 0; v < n; v++) {
    const kind = terminal[v];
    const end = last[v] + 1;
    const upToEnd =
      end > length ? before[2 * length + kind] + before[2 * (end - length) + kind] : before[2 * end + kind];
    const ifKept = tolls[v] + upToEnd - before[2 * first[v] + kind];
    const ifDropped = weight[v] * fineness;
    bound += least[v] ? ifKept : most[v] ? Math.min(ifKept, ifDropped) : ifDropped;
  }
  return bound / fineness;
}

function magnitude(values: Float64Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += Math.abs(values[at]);
  return total;
}
