import { graphFromEdges } from "@sfvs/core";
import { edgesWhere, forSeeds, isSubsetForest, minimalSolutions, randomOf } from "@sfvs/testing";
import { expect, test } from "vitest";
import { randomCase, runs } from "../../test/support.js";
import { enumerateGeneral } from "./enumerate.js";

test("lists each minimal solution once", () => {
  forSeeds(1200, (random) => {
    const instance = randomCase(random, random.between(0, 10), random.between(1, 6));
    if (random.next() < 0.3) for (const v of instance.fixed.keys()) instance.fixed[v] = Number(random.next() < 0.4);
    const listed = [...enumerateGeneral(instance)].map((removed) => [...removed]);
    expect(listed.sort()).toEqual(minimalSolutions(instance).sort());
  });
});

test("counts the ways to break 7 separate triangles, and a clique of 20 among 40 vertices", () => {
  const count = (n: number, adjacent: (u: number, v: number) => boolean): number =>
    [...enumerateGeneral({ graph: graphFromEdges(n, edgesWhere(n, adjacent)) })].length;
  expect(count(21, (u, v) => Math.floor(u / 3) === Math.floor(v / 3))).toBe(3 ** 7);
  expect(count(40, (u, v) => u < 20 && v < 20)).toBe(190);
});

test("lists each once where long chains, tails and several components meet", () => {
  forSeeds(runs(100), (random) => {
    const instance = randomCase(random, random.between(10, 12), random.pick([2, 2.3, 2.6]));
    const listed = [...enumerateGeneral(instance)].map((removed) => [...removed]);
    expect(listed.sort()).toEqual(minimalSolutions(instance).sort());
  });
});

test("lists all 100,000 solutions of a ring", () => {
  const n = 100_000;
  const graph = graphFromEdges(
    n,
    Array.from({ length: 2 * n }, (_, end) => ((end + 1) >> 1) % n),
  );
  const listed = Array.from(enumerateGeneral({ graph }), (removed) => removed.join());
  expect([listed.length, new Set(listed).size]).toEqual([n, n]);
});

test("hands out the first solutions of a large graph without finding the rest", () => {
  const instance = randomCase(randomOf(1), 20_000, 4);
  instance.terminal.fill(1);
  instance.fixed.fill(0);
  const seen = new Set<string>();
  for (const removed of enumerateGeneral(instance)) {
    const gone = new Set(removed);
    expect(isSubsetForest(instance, (v) => !gone.has(v))).toBe(true);
    expect(seen.has(removed.join())).toBe(false);
    if (seen.add(removed.join()).size === 10) break;
  }
  expect(seen.size).toBe(10);
});
