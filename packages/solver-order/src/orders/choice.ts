import type { Graph } from "@sfvs/core";
import { identity, runSync, type Steps } from "@sfvs/core/toolkit";
import { checkGraph } from "../input.js";
import { foldedOrder } from "./folding.js";
import { greedyOrder } from "./greedy.js";
import { backboneOrder } from "./strays.js";
import { widthUpTo } from "./width.js";

export interface SweepOrder {
  /** Each vertex once. */
  readonly order: Int32Array;
  /** As `widthOf` gives it. */
  readonly width: number;
}

/** An order up to this many times as wide as the narrowest may still make fewer states. */
const RIVAL_FACTOR = 2;

/**
 * The narrowest of a few orders: that of the vertex numbers, and greedy ones of the graph as it is, with its twins
 * folded, and with a few stray vertices and edges set aside. A heuristic, in O(n + m log n).
 *
 * @throws InputError if the graph is malformed.
 */
export function findOrder(graph: Graph): SweepOrder {
  checkGraph(graph);
  return runSync(rivalOrders(graph))[0];
}

/** The orders that are worth a try, narrowest first. */
export function* rivalOrders(graph: Graph): Steps<SweepOrder[]> {
  const rivals: SweepOrder[] = [];
  let limit = Infinity;
  for (const order of proposals(graph)) {
    if (!order) continue;
    const width = widthUpTo(graph, order, limit);
    limit = Math.min(limit, RIVAL_FACTOR * width);
    if (!rivals.some((rival) => rival.order.every((v, i) => v === order[i]))) rivals.push({ order, width });
    yield;
  }
  return rivals.filter(({ width }) => width <= limit).sort((a, b) => a.width - b.width);
}

function* proposals(graph: Graph): Generator<Int32Array | undefined> {
  const greedy = greedyOrder(graph);
  yield greedy;
  yield identity(graph.offsets.length - 1);
  if (!greedy) return;
  yield foldedOrder(graph);
  yield backboneOrder(graph);
}
