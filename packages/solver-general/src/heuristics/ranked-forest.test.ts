import { runSync } from "@sfvs/core/toolkit";
import { Meter, removedWeight } from "@sfvs/search";
import { forSeeds } from "@sfvs/testing";
import { expect, test } from "vitest";
import { isFeasible, randomPieces } from "../../test/support.js";
import { greedySet } from "../forest.js";
import { RankedForest } from "./ranked-forest.js";

test("any run of swaps leaves a feasible set of the stated weight", () => {
  let swaps = 0;
  forSeeds(300, (random) => {
    for (const network of randomPieces(random, random.between(10, 50), random.between(3, 6))) {
      const n = network.weight.length;
      const forest = new RankedForest(network, random.next);
      runSync(forest.reset(runSync(greedySet(network, new Float64Array(n), new Meter())), new Meter()));
      for (let move = 0; move < 600; move++) {
        const v = random.between(0, n - 1);
        const allowance = random.pick([1, 3, 1000]) * network.weight[v];
        if (forest.kept[v] || !forest.swapIn(v, allowance, random.between(1, 12), random.next() < 0.5)) continue;
        swaps++;
        if (!isFeasible(network, (u) => forest.kept[u] === 1)) expect.fail(`Move ${move} closes a cycle.`);
      }
      expect(forest.weight).toBe(removedWeight(network, forest.kept));
    }
  });
  expect(swaps).toBeGreaterThan(10_000);
});
