import type { Steps } from "@sfvs/core/toolkit";
import { type Answer, answerOf, type Rows } from "../rows/rows.js";
import { alternated } from "./alternate.js";
import { cliqueBound } from "./clique-bound.js";
import { fill, worthOf } from "./fill.js";
import { thinned } from "./thin.js";

/** What a method had reached when it stopped. */
export interface Reached {
  /** A set that need not be valid. Default: all rows. */
  readonly kept?: Uint8Array;
  /** What the rows before number `row` lose at least. Default: nothing is known. */
  readonly known?: { readonly row: number; readonly loss: number };
}

/** A good valid set of a kernel's line, to which no row can be added, and a true bound. O(n log n). */
export function* estimate(line: Rows, { kept, known = { row: 0, loss: 0 } }: Reached = {}): Steps<Answer> {
  const worth = worthOf(line);
  let set = thinned(line, kept ?? new Uint8Array(worth.length).fill(1), worth);
  yield;
  if (line.terminal.includes(0)) set = thinned(line, alternated(line, set), worth);
  yield;
  // Losses among disjoint sets of rows add up.
  return answerOf(line, yield* fill(line, set), known.loss + (yield* cliqueBound(line, known.row)));
}
