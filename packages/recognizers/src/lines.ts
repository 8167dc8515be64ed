import type { Graph } from "@sfvs/core";
import { type Lines, linesFit } from "./model-check.js";
import { longCycleRefusal } from "./search/chordless-cycle.js";
import { lexBfs } from "./search/lex-bfs.js";
import { transitiveInDegrees } from "./search/transitive-order.js";
import { degreeOf } from "./simple-graph.js";
import type { Decision } from "./types.js";

/** A checked permutation diagram, in O(n + m log n). A no may carry a chordless cycle of five or more vertices. */
export function findLines(graph: Graph): Decision<Lines> {
  const search = lexBfs(graph, "graph");
  const refused = longCycleRefusal(graph, search);
  if (refused) return refused;
  const left = transitiveInDegrees(graph, "complement", search);
  const model = linesFrom(graph, left, transitiveInDegrees(graph, "graph", lexBfs(graph, "complement")));
  return linesFit(graph, model) ? { member: true, model } : { member: false };
}

/**
 * Both rows list the lines wholly `left` of a line before it, and share out those that cross it. The rows take the
 * place of the two counts.
 */
export function linesFrom(graph: Graph, left: Int32Array, crossingFromLeft: Int32Array): Lines {
  const top = left;
  const bottom = crossingFromLeft;
  for (let v = 0; v < top.length; v++) {
    const crossingFromRight = degreeOf(graph, v) - crossingFromLeft[v];
    const before = left[v];
    top[v] = before + crossingFromLeft[v];
    bottom[v] = before + crossingFromRight;
  }
  return { top, bottom };
}
