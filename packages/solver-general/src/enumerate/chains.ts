import { runSync } from "@sfvs/core/toolkit";
import { FIXED, Meter, NONE, type Piece } from "@sfvs/search";
import type { Network } from "../network.js";
import { IdleEdges } from "../reduce/blocks.js";
import { Multigraph } from "../reduce/multigraph.js";

/** A network with its chains of degree 2 drawn together. */
export interface Chained {
  /** The components that hold a forbidden cycle. A vertex that is not fixed stands for a ring of `nextInChain`. */
  readonly pieces: Piece<Network>[];
  /** For each vertex that is not fixed, the next such of its chain, and after the last the first. */
  readonly nextInChain: Int32Array;
}

/**
 * Drops the edges that lie on no forbidden cycle, and makes one vertex of each chain. A minimal solution holds at most
 * one vertex of a chain, and any of them will do, so no minimal solution is lost. O(n + m).
 */
export function chained(network: Network): Chained {
  const meter = new Meter();
  const graph = new Multigraph(network);
  const { first, head, degree, marked, weight } = graph;
  runSync(graph.load(network, meter));
  for (let arc = 0; arc < head.length; arc += 2)
    if (head[arc] === head[arc + 1] && !marked[arc >> 1]) graph.deleteEdge(arc);
  for (const arc of runSync(new IdleEdges(graph).find(meter))) graph.deleteEdge(arc);

  const nextInChain = Int32Array.from(weight, (_, v) => v);
  for (let arc = 0; arc < head.length; arc += 2) {
    const u = head[arc];
    const v = head[arc + 1];
    if (u === NONE || u === v || degree[u] !== 2 || degree[v] !== 2) continue;
    const [from, into] = weight[u] === FIXED ? [u, v] : [v, u];
    const wasMarked = marked[arc >> 1];
    graph.deleteEdge(arc);
    if (wasMarked) graph.mark(first[from]);
    graph.moveArc(first[from], into);
    if (weight[from] !== FIXED) [nextInChain[u], nextInChain[v]] = [nextInChain[v], nextInChain[u]];
  }
  return { pieces: runSync(graph.pieces(meter)), nextInChain };
}
