import { gather, gatherVertices, positionsOf } from "@sfvs/core/toolkit";
import { type Answer, both, depthsOf, obeysRule, type Rows, type TracedRows } from "./rows.js";

/**
 * What is left to decide. Each of its points lies under a terminal and under more rows than the capacity, of which no
 * more than the capacity are fixed. Each row that is not fixed has a positive weight.
 */
export interface Kernel extends TracedRows {
  /** A flag for each of the caller's rows: 0 for those that are given up from the start. */
  readonly possible: Uint8Array;
  /** The weight of those. */
  readonly givenUp: number;
}

/**
 * Gives up the rows that weigh nothing or that fixed rows rule out, then leaves out the points where the rule cannot
 * be broken and the rows that lie over no other. Returns `undefined` if the fixed rows break the rule. O(n).
 */
export function kernelOf(rows: Rows): Kernel | undefined {
  const { first, last, weight, fixed, capacity } = rows;
  const n = first.length;
  const possible = new Uint8Array(n);
  for (let v = 0; v < n; v++) possible[v] = fixed[v] | +(weight[v] > 0);
  if (fixed.includes(1)) {
    if (!obeysRule(rows, fixed)) return undefined;
    ruleOut(rows, possible);
  }
  const depths = depthsOf(rows, possible);
  const terminals = rows.terminal.includes(0) ? depthsOf(rows, both(possible, rows.terminal)) : depths;
  const before = countsBefore(rows, (point) => depths[point] > capacity && terminals[point] > 0);
  const undecided = new Uint8Array(n);
  let givenUp = 0;
  for (let v = 0; v < n; v++) {
    undecided[v] = possible[v] & +(before[last[v] + 1] > before[first[v]]);
    givenUp += (1 - possible[v]) * weight[v];
  }
  const source = positionsOf(undecided, 1);
  const length = before[rows.length];
  const kernel = { length, first: gather(first, source), last: gather(last, source), capacity, source };
  for (let v = 0; v < source.length; v++) {
    const lap = before[kernel.first[v]] === length ? length : 0;
    kernel.first[v] = before[kernel.first[v]] - lap;
    kernel.last[v] = before[kernel.last[v] + 1] - 1 - lap;
  }
  return { ...kernel, ...gatherVertices(rows, source), possible, givenUp };
}

/** An answer for the kernel as one for the rows that it came from. */
export function widened({ source, possible, givenUp }: Kernel, answer: Answer): Answer {
  const kept = possible.slice();
  for (let v = 0; v < source.length; v++) kept[source[v]] = answer.kept[v];
  return { kept, loss: answer.loss + givenUp, bound: answer.bound + givenUp };
}

/** Clears the flag of each free row that would break the rule with fixed rows alone. */
function ruleOut(rows: Rows, possible: Uint8Array): void {
  const { first, last, terminal, fixed, capacity } = rows;
  const depths = depthsOf(rows, fixed);
  const terminals = depthsOf(rows, both(fixed, terminal));
  const full = countsBefore(rows, (point) => depths[point] >= capacity);
  const fullAndHeld = countsBefore(rows, (point) => depths[point] >= capacity && terminals[point] > 0);
  for (let v = 0; v < first.length; v++) {
    const before = terminal[v] ? full : fullAndHeld;
    if (!fixed[v] && before[last[v] + 1] > before[first[v]]) possible[v] = 0;
  }
}

/** How many points before each one pass `test`, for as far into a second lap as any row reaches. */
function countsBefore({ length, last }: Rows, test: (point: number) => boolean): Int32Array {
  let reach = length;
  for (let v = 0; v < last.length; v++) reach = Math.max(reach, last[v] + 1);
  const before = new Int32Array(reach + 1);
  for (let point = 0; point < length; point++) before[point + 1] = before[point] + +test(point);
  for (let point = length + 1; point <= reach; point++) before[point] = before[length] + before[point - length];
  return before;
}
