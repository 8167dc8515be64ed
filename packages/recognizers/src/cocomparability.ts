import type { Graph } from "@sfvs/core";
import { inverse } from "@sfvs/core/toolkit";
import { decideHereditary } from "./hereditary.js";
import { isCocomparabilityOrder } from "./order-check.js";
import { verticesInWhole } from "./part.js";
import { longCycleRefusal } from "./search/chordless-cycle.js";
import { lexBfs } from "./search/lex-bfs.js";
import { transitivePositions } from "./search/transitive-order.js";
import type { Decision, OrderModel, RecognizerOptions } from "./types.js";

export type { Decision, Obstruction, OrderModel, RecognizerOptions } from "./types.js";

/**
 * Decides whether the complement of a simple graph has a transitive orientation. It takes O(n + m log n) time to find
 * the order, and for each edge at most the lower degree of its ends, or n / 32, to check it.
 *
 * A yes carries an order in which every vertex under an edge is adjacent to one of its ends. A no carries a chordless
 * cycle of five or more vertices if it met one, and otherwise, under `explain`, another minimal obstruction.
 *
 * @throws InputError if the graph has a loop or a repeated edge.
 */
export function recognizeCocomparability(graph: Graph, options: RecognizerOptions = {}): Decision<OrderModel> {
  return decideHereditary(graph, options, {
    decide: findOrder,
    inWhole: (order, part) => ({ order: verticesInWhole(part, order) }),
  });
}

function findOrder(graph: Graph): Decision<Int32Array> {
  const search = lexBfs(graph, "graph");
  const refused = longCycleRefusal(graph, search);
  if (refused) return refused;
  const position = transitivePositions(graph, "complement", search);
  const order = inverse(position);
  return isCocomparabilityOrder(graph, order, position) ? { member: true, model: order } : { member: false };
}
