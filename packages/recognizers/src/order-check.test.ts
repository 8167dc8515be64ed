import { identity } from "@sfvs/core/toolkit";
import { forSeeds } from "@sfvs/testing";
import { expect, test } from "vitest";
import { adjacent, graphOf, perturbed, randomRankings, range } from "../test/graphs.js";
import { isCocomparabilityOrder } from "./order-check.js";

test("accepts an order exactly when no edge passes over a vertex that misses both its ends", () => {
  const verdicts = new Set();
  forSeeds(200, (random) => {
    const listed = perturbed(random, randomRankings(random, random.between(2, 110)), 1);
    const { n, edges } = listed;
    const graph = graphOf(listed);
    const isCovered = (u, i) =>
      range(u + 1, edges[i ^ 1]).every((v) => adjacent(graph, v, u) || adjacent(graph, v, edges[i ^ 1]));
    const expected = edges.every(isCovered);
    expect(isCocomparabilityOrder(graph, identity(n), identity(n))).toBe(expected);
    verdicts.add(expected);
  });
  expect(verdicts.size).toBe(2);
});
