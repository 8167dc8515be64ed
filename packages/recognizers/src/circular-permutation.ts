import type { CircularPermutationModel, Graph } from "@sfvs/core";
import { nameObstruction } from "./explain/obstruction.js";
import { decideHereditary } from "./hereditary.js";
import { linesFrom } from "./lines.js";
import { type Lines, ringFits } from "./model-check.js";
import { columnInWhole } from "./part.js";
import { lexBfs } from "./search/lex-bfs.js";
import { earlierNeighbors, transitiveInDegrees, transitivePositions } from "./search/transitive-order.js";
import { degreeOf, leastConnected, markAround, vertexCount } from "./simple-graph.js";
import type { Decision, RecognizerOptions } from "./types.js";

export type { Decision, Obstruction, RecognizerOptions } from "./types.js";

/**
 * Decides whether a simple graph is that of lines between two circles, no two of which cross twice, in
 * O(n + m log n) time and O(n + m) space.
 *
 * A yes carries integer ends, with a period of n, or 1 for no vertices. Under `explain`, a no carries a minimal
 * obstruction.
 *
 * @throws InputError if the graph has a loop or a repeated edge.
 */
export function recognizeCircularPermutation(
  graph: Graph,
  options: RecognizerOptions = {},
): Decision<CircularPermutationModel> {
  return decideHereditary(graph, options, {
    decide: findRing,
    inWhole: ({ top, bottom }, part) => ({
      top: columnInWhole(part, top),
      bottom: columnInWhole(part, bottom),
      period: Math.max(1, top.length),
    }),
    name: (minimal) => nameObstruction(minimal, "circle"),
  });
}

/**
 * Unwinding the lines that cross one line leaves a permutation diagram, in which they cross just those other lines
 * that they missed before (Rotem and Urrutia, 1982). An orientation of the graph tells which way each of them wound.
 */
function findRing(graph: Graph): Decision<Lines> {
  const n = vertexCount(graph);
  if (n === 0) return { member: true, model: { top: new Int32Array(0), bottom: new Int32Array(0) } };
  const position = transitivePositions(graph, "graph", lexBfs(graph, "complement"));
  const root = leastConnected(graph);
  const wind = new Int32Array(n);
  for (let at = graph.offsets[root]; at < graph.offsets[root + 1]; at++) {
    const u = graph.neighbors[at];
    wind[u] = position[u] < position[root] ? 1 : -1;
  }
  const rank = wind.map((turns, v) => turns * n + position[v]);
  const unwound = switched(graph, wind);
  const model = linesFrom(
    unwound,
    transitiveInDegrees(unwound, "complement", lexBfs(unwound, "graph")),
    rank.map((_, v) => earlierNeighbors(unwound, rank, v)),
  );
  for (let v = 0; v < n; v++) model.bottom[v] += wind[v] * n;
  return ringFits(graph, model) ? { member: true, model } : { member: false };
}

/** Complements the pairs of which just one vertex winds. With no more of those than the least degree, O(n + m). */
function switched(graph: Graph, wind: Int32Array): Graph {
  const n = wind.length;
  const sides: [number[], number[]] = [[], []];
  for (let v = 0; v < n; v++) sides[wind[v] & 1].push(v);
  const offsets = new Int32Array(n + 1);
  const neighbors = new Int32Array(graph.offsets[n] + 2 * sides[0].length * sides[1].length);
  const marks = new Int32Array(n);
  for (let v = 0, size = 0; v < n; v++) {
    const side = wind[v] & 1;
    markAround(graph, v, marks, v + 1);
    for (let at = graph.offsets[v], stop = at + degreeOf(graph, v); at < stop; at++) {
      if ((wind[graph.neighbors[at]] & 1) === side) neighbors[size++] = graph.neighbors[at];
    }
    for (const u of sides[1 - side]) if (marks[u] !== v + 1) neighbors[size++] = u;
    offsets[v + 1] = size;
  }
  return { offsets, neighbors };
}
