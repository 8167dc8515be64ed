import type { CircularPermutationModel, Solution, VertexData } from "@sfvs/core";
import { Budget, gatherVertices, runSync, type Steps } from "@sfvs/core/toolkit";
import { type Case, type Random, randomVertices, ringEdges } from "@sfvs/testing";
import { type Ring, rankLines } from "../src/ring.js";

export type RingCase = CircularPermutationModel & VertexData & Case;

/**
 * Lines whose slants differ by at most `band` places, with ties and in any lap. Many are as slanted or as upright as
 * can be, so that cycles go round. No two cross twice unless `band` is over n.
 */
export function randomRing(random: Random, n: number, band: number): RingCase {
  const scale = random.pick([1, 1, 10]);
  const period = Math.max(1, n) * scale;
  const most = band * scale;
  const offset = random.between(-period, period);
  const extremes = random.pick([0, 0.3, 0.7]);
  const top = Array.from({ length: n }, () => random.between(-period, 2 * period));
  const bottom = top.map(
    (from) => from + offset + (random.next() < extremes ? random.pick([0, most]) : random.between(0, most)),
  );
  return { top, bottom, period, ...randomVertices(random, n), edges: ringEdges({ top, bottom, period }) };
}

/** Runs one method alone on a feasible instance, and gives its answer in the instance's numbers. */
export function solveBy(
  method: (ring: Ring, budget: Budget) => Steps<Solution>,
  instance: RingCase,
  budget = new Budget(),
): Solution {
  const { bottom, order } = rankLines(instance);
  const solution = runSync(method({ bottom, ...gatherVertices(instance, order) }, budget));
  return { ...solution, removed: solution.removed.map((line) => order[line]).sort() };
}
