import { Budget, runSync } from "@sfvs/core/toolkit";
import { forSeeds } from "@sfvs/testing";
import { describe, expect, test } from "vitest";
import { exhaustive, faultOf, randomCase } from "../test/support.js";
import { directedEdgeSteps, directedSteps } from "./solve.js";

describe.each([
  ["vertices", directedSteps, 12, 50],
  ["edges", directedEdgeSteps, 8, 24],
] as const)("removing %s", (removing, steps, mostVertices, mostEdges) => {
  test("agrees with exhaustive search, and returns a minimal set", () => {
    forSeeds(2000, (random) => {
      const input = randomCase(random, random.between(1, mostVertices), random.between(0, mostEdges));
      const solution = runSync(steps(input, new Budget()));
      const optimum = exhaustive(input, removing);
      expect([solution.weight, solution.lowerBound]).toEqual([optimum, optimum]);
      if (optimum < Infinity) expect(faultOf(input, removing, solution)).toBeUndefined();
    });
  });
});
