import type { Steps } from "@sfvs/core/toolkit";
import type { Rows } from "../rows/rows.js";

/** A point is looked at once this share of its rows is new, which keeps the cost near-linear at any depth. */
const NEW_SHARE = 0.15;
/**
 * A share that is taken from few rows proves little and uses them up. So each pass waits for points whose rows have
 * this much of their weight left.
 */
const FRESHNESS = [0.75, 0];
const ROWS_PER_STEP = 2 ** 15;

/**
 * A bound on what the rows of a kernel's line from number `from` on lose among themselves. Point by point, it takes
 * from the weights a share of which any valid set must lose a known amount (the local ratio technique). O(n log n).
 */
export function* cliqueBound(line: Rows, from = 0): Steps<number> {
  const pass: Pass = { rest: line.weight.slice(), open: [], bound: 0 };
  for (const freshness of FRESHNESS) {
    pass.open.length = 0;
    for (let row = from; row < line.first.length; row += ROWS_PER_STEP) {
      takeShares(line, pass, row, freshness);
      yield;
    }
  }
  return pass.bound;
}

interface Pass {
  /** The weight that each row has left. */
  readonly rest: Float64Array;
  /** The rows that have started, less some that have ended. */
  readonly open: number[];
  bound: number;
}

function takeShares(line: Rows, pass: Pass, from: number, freshness: number): void {
  const { first, last, weight, fixed } = line;
  const { rest, open } = pass;
  const to = Math.min(first.length, from + ROWS_PER_STEP);
  for (let v = from, seen = open.length; v < to; v++) {
    if (freshness > 0 || rest[v] > 0 || fixed[v]) open.push(v);
    if (v + 1 < first.length && (first[v + 1] === first[v] || open.length - seen <= NEW_SHARE * seen)) continue;
    let whole = 0;
    let left = 0;
    seen = 0;
    for (let at = 0; at < open.length; at++) {
      const u = open[at];
      if (last[u] < first[v]) continue;
      open[seen++] = u;
      whole += weight[u];
      left += rest[u];
    }
    while (open.length > seen) open.pop();
    if (seen > line.capacity && left >= freshness * whole) pass.bound += takeShare(line, open, rest);
  }
}

/** A clique loses all its terminals, or all but its heaviest rows. Takes from `rest` what proves the lesser loss. */
function takeShare({ terminal, fixed, capacity }: Rows, clique: number[], rest: Float64Array): number {
  const weights: number[] = [];
  let terminalWeight = 0;
  for (const v of clique) {
    if (terminal[v]) terminalWeight += fixed[v] ? Infinity : rest[v];
    if (!fixed[v]) weights.push(rest[v]);
  }
  if (terminalWeight === 0) return 0;
  const sorted = weights.length > 32 ? new Float64Array(weights).sort() : insertionSorted(weights);
  // With every weight cut down to `cap`, the rows that are too many weigh `excess` at least.
  const tooMany = clique.length - capacity;
  let cap = 0;
  let excess = 0;
  for (let i = 0; i < tooMany && excess < terminalWeight; i++) {
    const rise = Math.min(sorted[i] - cap, Math.ceil((terminalWeight - excess) / (tooMany - i)));
    excess += rise * (tooMany - i);
    cap += rise;
  }
  const loss = Math.min(excess, terminalWeight);
  let owed = terminalWeight === Infinity ? 0 : loss;
  for (const v of clique) {
    const taken = Math.min(rest[v], cap);
    rest[v] -= taken;
    owed -= terminal[v] * taken;
  }
  for (let i = 0; i < clique.length && owed > 0; i++) {
    const taken = terminal[clique[i]] * Math.min(rest[clique[i]], owed);
    rest[clique[i]] -= taken;
    owed -= taken;
  }
  return loss;
}

/** On a few numbers the built-in sorts spend most of their time setting up. */
function insertionSorted(values: number[]): number[] {
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    let at = i;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
  return values;
}
