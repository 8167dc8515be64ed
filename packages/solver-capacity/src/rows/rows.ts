import type { Line } from "@sfvs/solver-interval/sweep";

/**
 * Rows over the points 0..length-1, where a fixed row weighs 0. On a line they are in order of `first`. On a ring they
 * are in any order, and `last` counts on past `length` for a row that wraps.
 */
export interface Rows extends Line {
  /** How many kept rows may lie over a point under a kept terminal. */
  readonly capacity: number;
}

/** Rows of which `v` stands for the caller's row `source[v]`. */
export interface TracedRows extends Rows {
  readonly source: Int32Array;
}

/** A valid set. It is proved the best when `bound` reaches `loss`. */
export interface Answer {
  readonly kept: Uint8Array;
  /** The weight of the rows that are not kept. */
  readonly loss: number;
  /** No valid set loses less. */
  readonly bound: number;
}

export function totalOf(weight: Float64Array): number {
  let total = 0;
  for (let v = 0; v < weight.length; v++) total += weight[v];
  return total;
}

/** The greatest common divisor of the weights, or 0 if they are not all safe integers. */
export function grainOf(weight: Float64Array): number {
  if (!weight.every(Number.isSafeInteger)) return 0;
  let grain = 0;
  for (let v = 0; v < weight.length && grain !== 1; v++) {
    for (let other = weight[v]; other > 0; ) [grain, other] = [other, grain % other];
  }
  return grain;
}

/** Leave out `bound` only when the set is proved the best. */
export function answerOf({ weight }: Rows, kept: Uint8Array, bound = Infinity): Answer {
  let loss = 0;
  for (let v = 0; v < kept.length; v++) loss += (1 - kept[v]) * weight[v];
  return { kept, loss, bound: Math.min(loss, bound) };
}

export function isProved({ loss, bound }: Answer): boolean {
  return bound >= loss;
}

/** The better set of two answers for the same rows, with the better bound. */
export function bestOf(one: Answer, other: Answer): Answer {
  const { kept, loss } = other.loss < one.loss ? other : one;
  return { kept, loss, bound: Math.min(loss, Math.max(one.bound, other.bound)) };
}

/** The flags that are set in both. */
export function both(one: Uint8Array, other: Uint8Array): Uint8Array {
  const flags = new Uint8Array(one.length);
  for (let v = 0; v < flags.length; v++) flags[v] = one[v] & other[v];
  return flags;
}

/** For each point, how many rows lie over it: of those that are flagged, or else of all. O(n). */
export function depthsOf(rows: Rows, flags?: Uint8Array): Int32Array {
  return runningSums(changesOf(rows, flags, new Int32Array(rows.length + 1))).subarray(0, rows.length);
}

/** The same for rows that each count by its own amount. */
export function loadsOf(rows: Rows, amounts: Float64Array): Float64Array {
  return runningSums(changesOf(rows, amounts, new Float64Array(rows.length + 1))).subarray(0, rows.length);
}

type Sums = Int32Array | Float64Array;

// Each loop has a function to itself. V8 compiles a long loop in mid-run, and then stumbles on what follows it at every call.
function changesOf<T extends Sums>(
  { length, first, last }: Rows,
  amounts: Uint8Array | Float64Array | undefined,
  changes: T,
): T {
  for (let v = 0; v < first.length; v++) {
    const amount = amounts ? amounts[v] : 1;
    changes[first[v]] += amount;
    if (last[v] < length) changes[last[v] + 1] -= amount;
    else {
      changes[0] += amount;
      changes[last[v] + 1 - length] -= amount;
    }
  }
  return changes;
}

function runningSums<T extends Sums>(values: T): T {
  for (let at = 1; at < values.length; at++) values[at] += values[at - 1];
  return values;
}

export function greatestDepth(rows: Rows): number {
  const depths = depthsOf(rows);
  let greatest = 0;
  for (let point = 0; point < depths.length; point++) greatest = Math.max(greatest, depths[point]);
  return greatest;
}

/** Whether no point under a kept terminal has more kept rows than the capacity. O(n). */
export function obeysRule(rows: Rows, kept: Uint8Array): boolean {
  const terminals = depthsOf(rows, both(kept, rows.terminal));
  return depthsOf(rows, kept).every((depth, point) => depth <= rows.capacity || terminals[point] === 0);
}

/**
 * Flags the points that every valid set holds to the capacity: a fixed terminal is there, or too few plain rows to
 * pass it. At any other point a set may instead drop the terminals.
 */
export function heldPoints(rows: Rows): Uint8Array {
  const { length, terminal, fixed, capacity } = rows;
  const held = new Uint8Array(length);
  const all = depthsOf(rows);
  const terminals = depthsOf(rows, terminal);
  const fixedTerminals = depthsOf(rows, both(terminal, fixed));
  for (let point = 0; point < length; point++) {
    held[point] = +(fixedTerminals[point] > 0 || all[point] - terminals[point] <= capacity);
  }
  return held;
}

/** Whether the rule is simply "at most the capacity over each point". */
export function isHeldThroughout(rows: Rows): boolean {
  return !rows.terminal.includes(0) || !heldPoints(rows).includes(0);
}
