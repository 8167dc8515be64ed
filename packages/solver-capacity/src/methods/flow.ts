import type { Budget, Steps } from "@sfvs/core/toolkit";
import { estimate } from "../estimate/estimate.js";
import { thinned } from "../estimate/thin.js";
import { type Answer, answerOf, greatestDepth, type Rows, totalOf } from "../rows/rows.js";
import { Network } from "./network.js";

/** This much work, in rows times tracks, is over sooner than an estimate would be, and so ignores a limit. */
const TRIFLE = 2 ** 16;
/** With this few tracks left the same holds at any size. */
const LAST_TRACKS = 3;

/**
 * The best set of a kernel's line with at most the capacity K over every point. At depth D it builds K tracks from
 * nothing or takes D - K away from everything, whichever is less: O(min(K, D - K) n log n).
 */
export function* leastCostFlow(line: Rows, budget: Budget): Steps<Answer> {
  const { capacity, fixed } = line;
  if (hasEqualWeights(line)) {
    // Of rows that weigh the same, the one that reaches furthest is always the one to drop.
    const worth = Float64Array.from(line.last).map((point) => -point);
    return answerOf(line, thinned(line, new Uint8Array(fixed.length).fill(1), worth, true));
  }
  const depth = greatestDepth(line);
  const weight = capacity <= depth - capacity ? forcingWeights(line) : undefined;
  const network = new Network(line, weight ?? line.weight, weight ? 0 : depth);
  const tracks = weight ? capacity : depth - capacity;
  for (let left = tracks; left > 0; left--) {
    while (!network.advance()) yield;
    if (tracks * fixed.length <= TRIFLE) continue;
    const { loss } = answerOf({ ...line, weight: weight ?? line.weight }, network.kept);
    const bound = Math.max(0, loss + (network.rising ? -1 : 1) * (left - 1) * network.margin);
    if (left - 1 > LAST_TRACKS && budget.expired) {
      const guess = yield* estimate(line, { kept: network.kept });
      return answerOf(line, guess.kept, Math.max(bound, guess.bound));
    }
    budget.report({ lowerBound: bound, fraction: 1 - (left - 1) / tracks });
    yield;
  }
  // Only rounding can have cost a fixed row its place.
  const lost = fixed.some((flag, v) => flag > network.kept[v]);
  return lost ? yield* estimate(line, { kept: network.kept }) : answerOf(line, network.kept);
}

function hasEqualWeights({ weight, fixed }: Rows): boolean {
  const common = weight[fixed.indexOf(0)];
  return weight.every((value, v) => value === common || fixed[v]);
}

/**
 * Weights under which the best set holds every fixed row: each outweighs the free rows that it meets. Returns
 * `undefined` if they would spoil sums that are exact.
 */
function forcingWeights({ length, first, last, weight, fixed }: Rows): Float64Array | undefined {
  if (!fixed.includes(1)) return weight;
  const startedBefore = new Float64Array(length + 1);
  const endedBefore = new Float64Array(length + 1);
  let heaviest = 0;
  for (let v = 0; v < weight.length; v++) {
    startedBefore[first[v] + 1] += weight[v];
    endedBefore[last[v] + 1] += weight[v];
    heaviest = Math.max(heaviest, weight[v]);
  }
  for (let point = 0; point < length; point++) {
    startedBefore[point + 1] += startedBefore[point];
    endedBefore[point + 1] += endedBefore[point];
  }
  const forcing = weight.map((value, v) =>
    fixed[v] ? startedBefore[last[v] + 1] - endedBefore[first[v]] + heaviest : value,
  );
  const limit = weight.every(Number.isInteger) ? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE;
  return totalOf(forcing) <= limit ? forcing : undefined;
}
