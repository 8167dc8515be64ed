import type { Graph, IntervalModel } from "@sfvs/core";
import { cliquePath } from "./clique-path.js";
import { decideHereditary } from "./hereditary.js";
import { columnInWhole } from "./part.js";
import type { Decision, RecognizerOptions } from "./types.js";

export type { Decision, Obstruction, RecognizerOptions } from "./types.js";

/**
 * Decides whether a simple graph is an interval graph, in O(n + m log n) time and O(n + m) space.
 *
 * A yes carries closed intervals with integer ends; the points from 0 on are the maximal cliques. A no carries a
 * chordless cycle if it met one, and otherwise, under `explain`, an asteroidal triple.
 *
 * @throws InputError if the graph has a loop or a repeated edge.
 */
export function recognizeInterval(graph: Graph, options: RecognizerOptions = {}): Decision<IntervalModel> {
  return decideHereditary(graph, options, {
    decide: cliquePath,
    inWhole: ({ start, end }, part) => ({ start: columnInWhole(part, start), end: columnInWhole(part, end) }),
  });
}
