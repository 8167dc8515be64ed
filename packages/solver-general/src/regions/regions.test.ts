import { runSync } from "@sfvs/core/toolkit";
import { Meter, removedWeight } from "@sfvs/search";
import { forSeeds } from "@sfvs/testing";
import { expect, test } from "vitest";
import { isFeasible, randomPieces, runs, searchedOptimum, worstAnswer } from "../../test/support.js";
import { greedySet } from "../forest.js";
import { FrozenForest } from "./frozen-forest.js";
import { Merging } from "./merging.js";
import { Regions } from "./regions.js";

test("the network of a region allows just the sets that fit with the frozen ones, also after a rewind", () => {
  forSeeds(runs(100), (random) => {
    for (const network of randomPieces(random, random.between(12, 30), random.between(3, 6))) {
      const n = network.weight.length;
      const kept = runSync(greedySet(network, network.weight.map(random.next), new Meter()));
      const region = random.permutation(n).slice(0, 6);
      const frozen = new FrozenForest(network);
      for (let v = 0; v < n; v++) if (kept[v] && !region.includes(v)) frozen.add(v);
      const moment = frozen.now;
      for (const v of region) if (kept[v]) frozen.add(v);
      frozen.rewind(moment);
      const own = frozen.around(region, (v) => network.weight[v]);
      for (let gone = 0; gone < 2 ** region.length; gone++) {
        const stays = (i: number) => i >= region.length || !((gone >> i) & 1);
        expect(isFeasible(own, stays)).toBe(
          isFeasible(network, (v) => (region.includes(v) ? stays(region.indexOf(v)) : kept[v] === 1)),
        );
      }
    }
  });
});

test("merging gives a feasible set that is no heavier than either of two, and often lighter", () => {
  let lighter = 0;
  forSeeds(runs(40), (random) => {
    for (const network of randomPieces(random, 40, 3.5)) {
      const [first, second] = [0, 1].map(() =>
        runSync(greedySet(network, network.weight.map(random.next), new Meter())),
      );
      const best = worstAnswer(network);
      best.offer(first);
      const merging = new Merging(best, new Meter(), Infinity);
      merging.add(second);
      for (const _ of merging.run()) if (!merging.ready) break;
      const either = Math.min(removedWeight(network, first), removedWeight(network, second));
      expect(isFeasible(network, (v) => best.kept[v] === 1)).toBe(true);
      expect(best.weight).toBeLessThanOrEqual(either);
      if (best.weight < either) lighter++;
    }
  });
  expect(lighter).toBeGreaterThan(5);
});

test("regions alone go from the worst set to feasible ones, and end at or near the optimum", () => {
  let found = 0;
  let optima = 0;
  forSeeds(runs(8), (random) => {
    for (const network of randomPieces(random, 100, 3)) {
      const best = worstAnswer(network);
      const meter = new Meter();
      for (const _ of new Regions(best, meter, Infinity).run()) {
        if (!isFeasible(network, (v) => best.kept[v] === 1)) expect.fail("A forbidden cycle is left.");
        if (meter.work > 3e6) break;
      }
      found += best.weight / searchedOptimum(network);
      optima++;
    }
  });
  expect(found / optima).toBeLessThan(1.02);
});
