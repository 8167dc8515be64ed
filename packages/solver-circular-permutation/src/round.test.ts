import { forSeeds, isSubsetForest } from "@sfvs/testing";
import { expect, test } from "vitest";
import { randomRing, solveBy } from "../test/rings.js";
import { searchRounds } from "./round.js";
import { Search } from "./search.js";

/** The lightest removal that leaves some terminal, and each terminal with one neighbour, which is plain. */
function lightestWithHosts({ edges, weight, terminal, fixed }) {
  const all = [...weight.keys()];
  const maskOf = (vertices) => vertices.reduce((mask, v) => mask | (1 << v), 0);
  const near = all.map((v) => maskOf(edges.filter((_, i) => edges[i ^ 1] === v)));
  const terminals = maskOf(all.filter((v) => terminal[v]));
  const needed = maskOf(all.filter((v) => fixed[v]));
  const isHost = (mask) => mask !== 0 && (mask & (mask - 1)) === 0 && (mask & terminals) === 0;
  let best = Infinity;
  for (let kept = 0; kept < 1 << all.length; kept++) {
    if (needed & ~kept || !(kept & terminals)) continue;
    if (all.some((v) => ((kept & terminals) >> v) & 1 && !isHost(near[v] & kept))) continue;
    best = Math.min(
      best,
      all.reduce((sum, v) => ((kept >> v) & 1 ? sum : sum + weight[v]), 0),
    );
  }
  return best;
}

test("finds the best set in which every terminal hangs on a plain host", () => {
  let improved = 0;
  forSeeds(1000, (random) => {
    const n = random.between(4, 11);
    const instance = randomRing(random, n, random.between(1, random.pick([2, n])));
    const fixesTerminals = random.next() < 0.3;
    instance.terminal.forEach((_, v) => {
      instance.terminal[v] = Number(random.next() < 0.4);
      if (fixesTerminals) instance.fixed[v] = instance.terminal[v] & random.between(0, 1);
      instance.weight[v] = random.between(1, instance.terminal[v] ? 60 : 12);
    });
    if (!isSubsetForest(instance, (v) => instance.fixed[v])) return;
    let before = Infinity;
    const { weight } = solveBy(function* (ring, budget) {
      const search = new Search(ring, budget);
      before = search.weight;
      yield* searchRounds(search);
      return search.solution;
    }, instance);
    expect(weight).toBe(Math.min(before, lightestWithHosts(instance)));
    if (weight < before) improved++;
  });
  expect(improved).toBeGreaterThan(200);
});
