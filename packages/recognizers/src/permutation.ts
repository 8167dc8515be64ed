import type { Graph, PermutationModel } from "@sfvs/core";
import { decideHereditary } from "./hereditary.js";
import { findLines } from "./lines.js";
import { columnInWhole } from "./part.js";
import type { Decision, RecognizerOptions } from "./types.js";

export type { Decision, Obstruction, RecognizerOptions } from "./types.js";

/**
 * Decides whether a simple graph is a permutation graph, in O(n + m log n) time and O(n + m) space.
 *
 * A yes carries two permutations of 0..n-1. A no carries a chordless cycle of five or more vertices if it met one,
 * and otherwise, under `explain`, another minimal obstruction.
 *
 * @throws InputError if the graph has a loop or a repeated edge.
 */
export function recognizePermutation(graph: Graph, options: RecognizerOptions = {}): Decision<PermutationModel> {
  return decideHereditary(graph, options, {
    decide: findLines,
    inWhole: ({ top, bottom }, part) => ({ top: columnInWhole(part, top), bottom: columnInWhole(part, bottom) }),
  });
}
