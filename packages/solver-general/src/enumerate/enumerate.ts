import { runSync, vertexData } from "@sfvs/core/toolkit";
import { Meter, type Piece } from "@sfvs/search";
import { type GeneralInput, type Network, networkOf } from "../network.js";
import { chained } from "./chains.js";
import { minimalSolutions } from "./proximity.js";

/**
 * Lists each minimal solution once, as its removed vertices in rising order. Fixed vertices are in none, weights play
 * no part, and an infeasible input has no solutions.
 *
 * The first takes O(n + m) time. One that differs from the last only along chains of degree 2 takes the time to sort
 * it. Any other takes O(m (n + m)) at worst, and a few times O(n + m) while new solutions are plentiful, where n and m
 * count only the components that change, with a chain as one vertex. It remembers n bits for each of those.
 *
 * @throws InputError if a column has the wrong length, or a weight is negative or not finite.
 */
export function* enumerateGeneral(input: GeneralInput): Generator<Int32Array> {
  const data = vertexData(input, input.graph.offsets.length - 1);
  const { pieces, nextInChain } = chained(runSync(networkOf(input.graph, data, new Meter())));
  // The pieces are the digits of a counter. Only those that have moved hold on to their search.
  pieces.sort((a, b) => a.vertices.length - b.vertices.length);
  const current: Int32Array[] = [];
  const later: Generator<Int32Array>[] = [];
  for (const piece of pieces) {
    const [first] = solutionsOf(piece, nextInChain);
    if (first === undefined) return;
    current.push(first);
  }
  for (;;) {
    yield sortedUnion(current);
    for (let digit = 0; ; digit++) {
      if (digit === pieces.length) return;
      if (digit === later.length) {
        later.push(solutionsOf(pieces[digit], nextInChain));
        later[digit].next();
      }
      const step = later[digit].next();
      if (step.done) later[digit] = solutionsOf(pieces[digit], nextInChain);
      current[digit] = step.done ? later[digit].next().value : step.value;
      if (!step.done) break;
    }
  }
}

/** The minimal solutions of `piece`, with every choice along their chains. None is empty, since a piece has a forbidden cycle. Each is valid until the next. */
function* solutionsOf({ network, vertices }: Piece<Network>, nextInChain: Int32Array): Generator<Int32Array> {
  for (const removed of minimalSolutions(network)) {
    const chosen = removed.map((v) => vertices[v]);
    for (let digit = 0; digit < chosen.length; ) {
      yield chosen;
      for (digit = 0; digit < chosen.length; digit++) {
        chosen[digit] = nextInChain[chosen[digit]];
        if (chosen[digit] !== vertices[removed[digit]]) break;
      }
    }
  }
}

function sortedUnion(sets: Int32Array[]): Int32Array {
  const union = new Int32Array(sets.reduce((size, set) => size + set.length, 0));
  let size = 0;
  for (const set of sets) for (let i = 0; i < set.length; i++) union[size++] = set[i];
  return union.sort();
}
