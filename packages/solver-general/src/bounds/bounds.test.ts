import { runSync, type Steps } from "@sfvs/core/toolkit";
import { FIXED, Incumbent, Meter } from "@sfvs/search";
import { forSeeds } from "@sfvs/testing";
import { expect, test } from "vitest";
import { isFeasible, optimumOf, randomNetwork, randomPieces, solutionsOf, sumOver } from "../../test/support.js";
import type { Network } from "../network.js";
import { quickAnswer } from "../quick-answer.js";
import { Cliques } from "./cliques.js";
import { Peeling } from "./peeling.js";

const bounds: Record<string, (network: Network, slack: Float64Array) => Steps<number>> = {
  peeling: (network, slack) => new Peeling(slack.length).bound(network, slack, 4, new Meter()),
  "clique packing": (network, slack) => new Cliques(slack.length).pack(network, slack, new Meter()),
};

test.each(Object.entries(bounds))("every solution weighs at least the bound of %s plus its slack", (_, boundOf) => {
  let earned = 0;
  let optima = 0;
  forSeeds(500, (random) => {
    for (const network of randomPieces(random, random.between(5, 10), random.between(4, 9))) {
      const slack = network.weight.slice();
      const bound = runSync(boundOf(network, slack));
      const solutions = solutionsOf(network);
      const margins = solutions.map((removed) => sumOver(network.weight, removed) - sumOver(slack, removed) - bound);
      expect(Math.min(...margins)).toBeGreaterThan(-1e-9);
      earned += bound;
      optima += Math.min(...solutions.map((removed) => sumOver(network.weight, removed)));
    }
  });
  expect(earned / optima).toBeGreaterThan(0.6);
});

test("the quick answer has a feasible set and a true bound, or neither if there is no solution", () => {
  let bounded = 0;
  forSeeds(500, (random) => {
    const network = randomNetwork(random, random.between(2, 9), random.between(2, 8));
    const best = new Incumbent(network);
    runSync(quickAnswer(best, new Meter()));
    const optimum = optimumOf(network);
    expect(best.bound).toBeLessThanOrEqual(optimum);
    expect(best.weight === Infinity).toBe(optimum === Infinity);
    if (optimum < Infinity) expect(isFeasible(network, (v) => best.kept[v] === 1)).toBe(true);
    if (best.bound > 0) bounded++;
  });
  expect(bounded).toBeGreaterThan(100);
});

test.each([
  [[2, 4, FIXED], 4.1, 6],
  [[2, 4, FIXED], 4 + 1e-14, 4],
  [[0.5, 4, 1], 4.1, 4.1],
  [[2 ** 53, 2, 2], 4.1, 4.1],
])("with weights %j a bound of %d rounds up to %d", (weights, bound, rounded) => {
  const network = { offsets: new Int32Array(4), arcs: new Int32Array(0), weight: Float64Array.from(weights) };
  expect(new Incumbent(network).roundUp(bound)).toBe(rounded);
});
