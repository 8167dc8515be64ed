import { positionsOf } from "@sfvs/core/toolkit";
import { FIXED } from "@sfvs/search";
import { Forest } from "../forest.js";
import type { Network } from "../network.js";
import { SetStore } from "./set-store.js";

/** Lists each minimal solution once, by proximity search (Conte and Uno, 2019). */
export function* minimalSolutions(network: Network): Generator<Int32Array> {
  const n = network.weight.length;
  const forest = new Forest(network);
  for (let v = 0; v < n; v++) if (network.weight[v] === FIXED && !forest.tryKeep(v)) return;
  const keepable = Uint8Array.from(forest.kept, (fixed, v) => Number(!fixed && forest.fits(v)));
  const first = completed(network, forest, forest.kept);
  yield positionsOf(first, 0);
  const found = new SetStore(n);
  found.add(first);

  let listed = 1;
  for (let explored = 0; explored < found.size; explored++) {
    for (const next of nearbySets(network, found.flagsOf(explored), keepable)) {
      // Holding back as many sets as are listed but unexplored leaves some to hand out while those are explored.
      while (listed < found.size && listed - explored <= found.size - listed) {
        yield positionsOf(found.flagsOf(listed++), 0);
      }
      found.add(next);
    }
  }
  while (listed < found.size) yield positionsOf(found.flagsOf(listed++), 0);
}

/**
 * Proximity search: the maximal sets made from `kept` by forcing in one vertex, attached by one edge or to one cluster.
 * Order any other maximal set so that each tree grows connected. One of these holds a longer prefix of that order
 * than `kept` does, so repeating the step reaches every maximal set.
 */
function* nearbySets(network: Network, kept: Uint8Array, keepable: Uint8Array): Generator<Uint8Array> {
  const { offsets, arcs } = network;
  const { clusters } = forestOf(network, kept);
  // Marked edges are told apart by their position, and plain ones by the cluster that they lead to.
  const anchorOf = (at: number): number => (arcs[at] & 1 ? -1 - at : clusters.find(arcs[at] >> 1));
  for (let v = 0; v < kept.length; v++) {
    if (kept[v] || !keepable[v]) continue;
    const attached: number[] = [];
    for (let at = offsets[v]; at < offsets[v + 1]; at++) if (kept[arcs[at] >> 1]) attached.push(at);
    for (const anchor of new Set(attached.map(anchorOf))) {
      const next = kept.slice();
      const detached = attached.filter((at) => anchorOf(at) !== anchor).map((at) => arcs[at] >> 1);
      cutOff(network, detached, next);
      next[v] = 1;
      yield completed(network, forestOf(network, next), kept);
    }
  }
}

/** Takes the vertices of `stack` out of `kept`. A fixed one must stay, so its neighbours leave in its place. */
function cutOff({ offsets, arcs, weight }: Network, stack: number[], kept: Uint8Array): void {
  const passed = new Set<number>();
  for (let v = stack.pop(); v !== undefined; v = stack.pop()) {
    if (weight[v] !== FIXED) kept[v] = 0;
    else if (!passed.has(v)) {
      passed.add(v);
      for (let at = offsets[v]; at < offsets[v + 1]; at++) stack.push(arcs[at] >> 1);
    }
  }
}

function forestOf(network: Network, kept: Uint8Array): Forest {
  const forest = new Forest(network);
  for (let v = 0; v < kept.length; v++) if (kept[v]) forest.keep(v);
  return forest;
}

/** Keeps every further vertex that fits, those of `preferred` first. */
function completed({ weight }: Network, forest: Forest, preferred: Uint8Array): Uint8Array {
  for (let v = 0; v < weight.length; v++) if (preferred[v]) forest.tryKeep(v);
  for (let v = 0; v < weight.length; v++) if (!preferred[v]) forest.tryKeep(v);
  return forest.kept;
}
