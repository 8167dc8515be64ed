import type { Graph } from "@sfvs/core";
import { bucketsOf } from "@sfvs/core/toolkit";
import { findObstruction, nameObstruction } from "./explain/obstruction.js";
import { probe, refusal } from "./part.js";
import { checkSimple, degreeOf, vertexCount } from "./simple-graph.js";
import type { Decision, Obstruction, RecognizerOptions } from "./types.js";

export type { Decision, Obstruction, RecognizerOptions } from "./types.js";

export interface SplitModel {
  /** 0 for the vertices of a largest clique, and 1 for the others, no two of which are adjacent. */
  readonly side: Uint8Array;
}

/**
 * Decides whether the vertices of a simple graph split into a clique and an independent set, in O(n + m). If they do,
 * those of highest degree are such a clique (Hammer and Simeone, 1981).
 *
 * Under `explain`, a no carries two edges with none between them, or a chordless cycle of four or five vertices.
 *
 * @throws InputError if the graph has a loop or a repeated edge.
 */
export function recognizeSplit(graph: Graph, options: RecognizerOptions = {}): Decision<SplitModel> {
  checkSimple(graph);
  const answer = findSides(graph);
  if (answer.member || !options.explain) return answer;
  const { part } = probe(graph, findSides);
  return refusal(part, findObstruction(part.graph, findSides, nameUnsplit));
}

function findSides(graph: Graph): Decision<SplitModel> {
  const { offsets, neighbors } = graph;
  const n = vertexCount(graph);
  const side = new Uint8Array(n).fill(1);
  const byDegree = bucketsOf(
    Int32Array.from(side, (_, v) => n - 1 - degreeOf(graph, v)),
    n,
  ).items;
  let size = 0;
  for (; size < n && degreeOf(graph, byDegree[size]) >= size; size++) side[byDegree[size]] = 0;
  for (let v = 0; v < n; v++) {
    let onOwnSide = 0;
    for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) onOwnSide += +(side[neighbors[at]] === side[v]);
    if (onOwnSide !== (side[v] === 0 ? size - 1 : 0)) return { member: false };
  }
  return { member: true, model: { side } };
}

function nameUnsplit(minimal: Graph): Obstruction {
  if (degreeOf(minimal, 0) === 2) return nameObstruction(minimal, "line");
  const mate = minimal.neighbors[0];
  return { kind: "two-edges", vertices: [0, mate, ...[1, 2, 3].filter((v) => v !== mate)] };
}
