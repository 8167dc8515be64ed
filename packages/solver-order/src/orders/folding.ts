import type { Graph } from "@sfvs/core";
import { identity, inducedSubgraph, positionsOf, seededRandom } from "@sfvs/core/toolkit";
import { greedyOrder } from "./greedy.js";

const NONE = -1;
/** If fewer than this share of the vertices fold, the order would hardly differ from the greedy one. */
const LEAST_FOLDED = 1 / 8;
/** Keys of this many bits stay small integers in a `Map`. */
const KEY_MASK = 2 ** 30 - 1;

/**
 * Folds twins into each other and leaves into their neighbours, for as long as there are any, and orders what is left
 * greedily. Each vertex then unfolds into a run, the longer half first. All of a run that has neighbours outside it has
 * the same ones, so a distance-hereditary graph, which folds to a point, gets a width of O(log n). O(n + m log n).
 *
 * @returns Nothing if little folds, or the rest is hopeless.
 */
export function foldedOrder(graph: Graph): Int32Array | undefined {
  const n = graph.offsets.length - 1;
  const first = identity(n);
  const last = identity(n);
  const next = new Int32Array(n).fill(NONE);
  const length = new Int32Array(n).fill(1);
  const alive = fold(graph, (v, into) => {
    const [longer, shorter] = length[v] > length[into] ? [v, into] : [into, v];
    next[last[longer]] = first[shorter];
    [first[into], last[into]] = [first[longer], last[shorter]];
    length[into] += length[v];
  });
  const rest = positionsOf(alive, 1);
  if (n - rest.length <= LEAST_FOLDED * n) return undefined;
  const runs = greedyOrder(inducedSubgraph(graph, rest));
  if (!runs) return undefined;
  const order = new Int32Array(n);
  let size = 0;
  for (const i of runs) {
    for (let v = first[rest[i]]; v !== NONE; v = next[v]) order[size++] = v;
  }
  return order;
}

/**
 * Twins are told by sums of random labels over their neighbours. A false match would only make the order worse.
 * @returns Flags for the vertices that are left.
 */
function fold({ offsets, neighbors }: Graph, onFold: (v: number, into: number) => void): Uint8Array {
  const n = offsets.length - 1;
  const random = seededRandom(1);
  const label = identity(n).map(() => random() * 2 ** 32);
  const degree = new Int32Array(n);
  const labelSum = new Int32Array(n);
  /** The sum of the neighbours' numbers: the neighbour of a leaf, and a second opinion on twins. */
  const numberSum = new Int32Array(n);
  const count = (v: number, sign: 1 | -1): void => {
    for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) {
      const u = neighbors[at];
      if (u === v) continue;
      degree[u] += sign;
      labelSum[u] += sign * label[v];
      numberSum[u] += sign * v;
    }
  };
  for (let v = 0; v < n; v++) count(v, 1);

  const alive = new Uint8Array(n).fill(1);
  /** A table for twins that are not adjacent, and one for those that are, and so count themselves. */
  const tables = [new Map<number, number>(), new Map<number, number>()];
  const keyOf = (v: number, self: number): number => (labelSum[v] + self * label[v]) & KEY_MASK;
  const twinOf = (v: number, self: number): number | undefined => {
    const u = tables[self].get(keyOf(v, self));
    return u !== undefined && ((numberSum[u] - numberSum[v] + self * (u - v)) | 0) === 0 ? u : undefined;
  };
  // A vertex that is left is either waiting, or in the tables under its present keys.
  const isWaiting = alive.slice();
  for (let round = [...identity(n)], following: number[] = []; round.length > 0; round = following, following = []) {
    for (const v of round) {
      isWaiting[v] = 0;
      const into = degree[v] === 1 ? numberSum[v] : (twinOf(v, 0) ?? twinOf(v, 1));
      if (into === undefined) {
        for (const self of [0, 1]) tables[self].set(keyOf(v, self), v);
        continue;
      }
      alive[v] = 0;
      onFold(v, into);
      for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) {
        const u = neighbors[at];
        if (!alive[u] || isWaiting[u]) continue;
        for (const self of [0, 1]) tables[self].delete(keyOf(u, self));
        isWaiting[u] = 1;
        following.push(u);
      }
      count(v, -1);
    }
  }
  return alive;
}
