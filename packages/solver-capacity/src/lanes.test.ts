import { forSeeds } from "@sfvs/testing";
import { expect, test } from "vitest";
import { cliquesOf, randomInput } from "../test/naive.js";
import { lanesOf } from "./index.js";

test("rows that meet get different lanes, and there are as many lanes as the largest clique has rows", () => {
  forSeeds(500, (random) => {
    const input = randomInput(random, random.between(0, 30));
    const lanes = lanesOf(input);
    const cliques = cliquesOf(input);
    for (const clique of cliques) expect(new Set(clique.map((v) => lanes[v])).size).toBe(clique.length);
    const depth = Math.max(0, ...cliques.map((clique) => clique.length));
    expect(new Set(lanes)).toEqual(new Set(Array.from({ length: depth }, (_, lane) => lane + 1)));
  });
});

test("a row takes the lowest lane that is free", () => {
  expect([...lanesOf({ start: [0, 1, 2, 9], end: [8, 4, 3, 10] })]).toEqual([1, 2, 3, 1]);
});
