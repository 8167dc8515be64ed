import type { Graph } from "@sfvs/core";
import { probe, refusal, verticesInWhole } from "./part.js";
import { chordlessCycle } from "./search/chordless-cycle.js";
import { lexBfs } from "./search/lex-bfs.js";
import { checkSimple } from "./simple-graph.js";
import type { Decision, OrderModel, RecognizerOptions } from "./types.js";

export type { Decision, Obstruction, OrderModel, RecognizerOptions } from "./types.js";

/**
 * Decides whether a simple graph is chordal, in O(n + m) (Rose, Tarjan and Lueker, 1976).
 *
 * A yes carries a perfect elimination order: the later neighbours of each vertex form a clique. A no always carries a
 * chordless cycle, so no option changes the answer.
 *
 * @throws InputError if the graph has a loop or a repeated edge.
 */
export function recognizeChordal(graph: Graph, _options?: RecognizerOptions): Decision<OrderModel> {
  checkSimple(graph);
  const { part, answer } = probe(graph, findElimination);
  if (!answer.member) return refusal(part, answer.obstruction);
  return { member: true, model: { order: verticesInWhole(part, answer.model) } };
}

function findElimination(graph: Graph): Decision<Int32Array> {
  const search = lexBfs(graph, "graph");
  const cycle = chordlessCycle(graph, search);
  if (cycle) return { member: false, obstruction: { kind: "chordless-cycle", vertices: cycle } };
  return { member: true, model: search.toReversed() };
}
