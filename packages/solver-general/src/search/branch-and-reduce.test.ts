import { runSync } from "@sfvs/core/toolkit";
import { BranchAndReduce, Incumbent, Meter } from "@sfvs/search";
import { forSeeds } from "@sfvs/testing";
import { expect, test } from "vitest";
import { isFeasible, randomPieces, runs, worstAnswer } from "../../test/support.js";
import { Forest } from "../forest.js";
import type { Network } from "../network.js";
import { Finisher } from "../tables/finisher.js";
import { DegreeBrancher } from "./degree-brancher.js";
import { priceBrancher } from "./price-brancher.js";
import { searchRules } from "./rules.js";

/** Searches from the worst solution there is, so that the search has to find the optimum as well as prove it. */
function searched(network: Network, byPrices: boolean, breadth: number): { best: Incumbent; highestOpen: number } {
  const meter = new Meter();
  const best = worstAnswer(network);
  const brancher = byPrices ? priceBrancher(network, meter) : new DegreeBrancher(network.weight.length, meter);
  let highestOpen = 0;
  for (const _ of new BranchAndReduce(best, {
    rules: searchRules(network, meter),
    brancher,
    room: { breadth, total: Infinity },
    meter,
  }).run())
    highestOpen = best.bound;
  expect(best.proved).toBe(true);
  expect(isFeasible(network, (v) => best.kept[v] === 1)).toBe(true);
  return { best, highestOpen };
}

/** Branches with no reduction and no bound. */
function plainOptimum(network: Network): number {
  let best = Infinity;
  const visit = (kept: number[], v: number, lost: number): void => {
    if (lost >= best) return;
    if (v === network.weight.length) best = lost;
    else {
      const forest = new Forest(network);
      if ([...kept, v].every((u) => forest.tryKeep(u))) visit([...kept, v], v + 1, lost);
      visit(kept, v + 1, lost + network.weight[v]);
    }
  };
  visit([], 0, 0);
  return best;
}

test("the search by degrees agrees with plain branching", () => {
  forSeeds(40, (random) => {
    for (const network of randomPieces(random, random.between(17, 20), random.between(5, 8))) {
      expect(searched(network, false, 0).best.weight).toBe(plainOptimum(network));
    }
  });
});

test("both searches agree on medium graphs, in any order of nodes, and no bound on the way passes the optimum", () => {
  let large = 0;
  forSeeds(90, (random) => {
    for (const network of randomPieces(random, random.between(45, 70), random.between(4, 6))) {
      if (network.weight.length > 40) large++;
      const optimum = searched(network, false, 0).best.weight;
      const { best, highestOpen } = searched(network, true, random.pick([0, 50_000, Infinity]));
      expect(best.weight).toBe(optimum);
      expect(highestOpen).toBeLessThanOrEqual(optimum);
    }
  });
  expect(large).toBeGreaterThan(20);
});

test("a search whose nodes are finished by tables agrees with one that branches to the end", () => {
  let finished = 0;
  forSeeds(runs(30), (random) => {
    for (const network of randomPieces(random, random.between(55, 70), 4.5)) {
      const meter = new Meter();
      const best = worstAnswer(network);
      const prices = priceBrancher(network, meter);
      const finisher = new Finisher(meter, Infinity);
      function* plan(subproblem) {
        // Without the sets that rounding finds, the tables have to find the optimum.
        const own = yield* prices.plan({ ...subproblem, offer() {} });
        if (own === undefined || !(yield* finisher.finish(subproblem, own))) return own;
        finished++;
      }
      const room = { breadth: 0, total: Infinity };
      runSync(new BranchAndReduce(best, { rules: searchRules(network, meter), brancher: { plan }, room, meter }).run());
      expect([best.proved, best.weight]).toEqual([true, searched(network, false, 0).best.weight]);
    }
  });
  expect(finished).toBeGreaterThan(1);
});

test("a search that runs out of room claims no proof", () => {
  let stopped = 0;
  forSeeds(20, (random) => {
    for (const network of randomPieces(random, 50, 6)) {
      const best = new Incumbent(network, 1e9);
      const meter = new Meter();
      const search = new BranchAndReduce(best, {
        rules: searchRules(network, meter),
        brancher: new DegreeBrancher(50, meter),
        room: { breadth: 0, total: 5000 },
        meter,
      });
      runSync(search.run());
      expect(best.proved).toBe(!search.outOfRoom);
      expect(best.bound).toBeLessThanOrEqual(searched(network, false, 0).best.weight);
      if (search.outOfRoom) stopped++;
    }
  });
  expect(stopped).toBeGreaterThan(5);
});
