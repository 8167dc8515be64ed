import type { Steps } from "@sfvs/core/toolkit";
import { type Answer, answerOf, bestOf, type Rows } from "../rows/rows.js";
import { cliqueBound } from "./clique-bound.js";
import { fill, worthOf } from "./fill.js";
import { thinned } from "./thin.js";

/**
 * A good valid set of a kernel's line, to which no row can be added, and a true bound, in O(n log n). It starts from
 * what a method had reached when it stopped: a set that need not be valid, and a bound.
 */
export function* estimate(line: Rows, reached: Uint8Array, bound: number): Steps<Answer> {
  const { terminal } = line;
  const worth = worthOf(line);
  const answer = answerOf(line, yield* fill(line, thinned(line, reached, worth)), bound);
  const cliques = yield* cliqueBound(line);
  if (!terminal.includes(0)) return answerOf(line, answer.kept, Math.max(bound, cliques));
  const plain = terminal.map((flag) => 1 - flag);
  return bestOf(answer, answerOf(line, yield* fill(line, thinned(line, plain, worth)), cliques));
}
