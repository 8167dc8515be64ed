import type { Graph } from "@sfvs/core";
import { MinHeap } from "@sfvs/core/toolkit";
import { widthUpTo } from "./width.js";

const UNTOUCHED = 0;
const WAITING = 1;
const SWEPT = 2;
/** No sweep gets through an order of this width, and no other heuristic will mend it. */
const HOPELESS_WIDTH = 1000;

/**
 * An order that keeps the front narrow. In each component it starts from a far vertex, and always sweeps the vertex
 * of the front that adds the fewest to it, the oldest at a tie. O(m log n).
 *
 * @returns Nothing, and soon, if the order turns out hopeless.
 */
export function greedyOrder(graph: Graph): Int32Array | undefined {
  const { offsets, neighbors } = graph;
  const n = offsets.length - 1;
  const order = new Int32Array(n);
  const status = new Uint8Array(n);
  const untouchedNeighbors = order.map((_, v) => offsets[v + 1] - offsets[v]);
  const age = new Int32Array(n);
  const front = new MinHeap(64);
  /** The vertices of the front whose keys have changed in this step. */
  const changed: number[] = [];
  const changedAt = new Int32Array(n).fill(-1);
  const search = { queue: new Int32Array(n), seenIn: new Int32Array(n), round: 0 };
  let touched = 0;
  let count = 0;
  /** The width is at most the size of the front, so it is measured only each time that has doubled. */
  let measureAt = 2 * HOPELESS_WIDTH;

  const touch = (v: number): void => {
    status[v] = WAITING;
    age[v] = touched++;
    changedAt[v] = count;
    changed.push(v);
    for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) {
      const u = neighbors[at];
      untouchedNeighbors[u]--;
      if (status[u] !== WAITING || changedAt[u] === count) continue;
      changedAt[u] = count;
      changed.push(u);
    }
  };

  for (let root = 0; root < n; root++) {
    if (status[root] !== UNTOUCHED) continue;
    touch(farthest(graph, farthest(graph, root, search), search));
    while (count < touched) {
      for (let u = changed.pop(); u !== undefined; u = changed.pop()) front.push(untouchedNeighbors[u] * n + age[u], u);
      let v = front.pop();
      while (status[v] === SWEPT) v = front.pop();
      status[v] = SWEPT;
      order[count++] = v;
      for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) {
        if (status[neighbors[at]] === UNTOUCHED) touch(neighbors[at]);
      }
      if (touched - count < measureAt) continue;
      if (widthUpTo(graph, order.subarray(0, count), HOPELESS_WIDTH) > HOPELESS_WIDTH) return undefined;
      measureAt *= 2;
    }
    front.size = 0;
  }
  return order;
}

/** A vertex of least degree among those farthest from `root`. */
function farthest(
  { offsets, neighbors }: Graph,
  root: number,
  search: { queue: Int32Array; seenIn: Int32Array; round: number },
): number {
  const { queue, seenIn } = search;
  const round = ++search.round;
  let best = root;
  queue[0] = root;
  seenIn[root] = round;
  for (let read = 0, write = 1, levelEnd = 1; read < write; read++) {
    const v = queue[read];
    if (read === levelEnd) {
      levelEnd = write;
      best = v;
    } else if (offsets[v + 1] - offsets[v] < offsets[best + 1] - offsets[best]) best = v;
    for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) {
      const u = neighbors[at];
      if (seenIn[u] === round) continue;
      seenIn[u] = round;
      queue[write++] = u;
    }
  }
  return best;
}
