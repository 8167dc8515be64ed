import { runSync } from "@sfvs/core/toolkit";
import { FIXED, Meter, RowTable, removedWeight } from "@sfvs/search";
import { forSeeds, type Random } from "@sfvs/testing";
import { expect, test } from "vitest";
import {
  isFeasible,
  optimumOf,
  randomNetwork,
  randomPieces,
  runs,
  searchedOptimum,
  worstAnswer,
} from "../../test/support.js";
import { degreeOf, type Network } from "../network.js";
import { priceBrancher } from "../search/price-brancher.js";
import { type Elimination, eliminate } from "./elimination.js";
import { Probes } from "./probes.js";
import { RootPrices } from "./root-prices.js";
import { type TableLimits, Tables } from "./tables.js";

const tables = new Tables(new Meter(), Infinity);

function weightByTables(network: Network, order: Int32Array, limits?: TableLimits): number {
  const { kept, finished } = runSync(tables.solve(network, order, limits));
  expect(finished).toBe(true);
  if (kept === undefined) return Infinity;
  expect(isFeasible(network, (v) => kept[v] === 1)).toBe(true);
  return removedWeight(network, kept);
}

/** The prices for the whole of `network`, with the worst set as the best known. */
function rootOf(network: Network): RootPrices {
  const best = worstAnswer(network);
  const subproblem = { network, cost: 0, best, inherited: () => undefined, offer() {}, report() {} };
  const root = new RootPrices(subproblem);
  runSync(root.plan(priceBrancher(network, new Meter())));
  subproblem.offer = (kept) => best.offer(kept);
  return root;
}

const thinPieces = (random: Random, n: number) => randomPieces(random, n, random.pick([3, 3.5]));

test("agrees with brute force in any order, with weights, fixed vertices and rivals", () => {
  forSeeds(runs(600), (random) => {
    const network = randomNetwork(random, random.between(1, 9), random.between(2, 6));
    const n = network.weight.length;
    const hasLoop = network.weight.some((_, v) =>
      network.arcs.subarray(network.offsets[v], network.offsets[v + 1]).some((arc) => arc >> 1 === v),
    );
    if (!hasLoop) expect(weightByTables(network, Int32Array.from(random.permutation(n)))).toBe(optimumOf(network));
  });
});

test("an order's width is that of its largest bag", () => {
  forSeeds(runs(40), (random) => {
    for (const network of thinPieces(random, 60)) {
      const { order, width } = runSync(eliminate(network, new Meter(), { noise: random.next })) as Elimination;
      const around = Array.from(
        order,
        (_, v) =>
          new Set(Array.from({ length: degreeOf(network, v) }, (_, i) => network.arcs[network.offsets[v] + i] >> 1)),
      );
      const bags = Array.from(order, (v) => {
        for (const u of around[v]) around[u] = new Set([...around[u], ...around[v]].filter((w) => w !== u && w !== v));
        return around[v].size;
      });
      expect([new Set(order).size, width]).toEqual([order.length, Math.max(...bags)]);
    }
  });
});

test("agrees with the search on medium graphs, and under prices finds the optimum just if it is below the cutoff", () => {
  let priced = 0;
  forSeeds(runs(20), (random) => {
    for (const network of thinPieces(random, random.between(60, 90))) {
      const optimum = searchedOptimum(network);
      const { order, width } = runSync(eliminate(network, new Meter())) as Elimination;
      if (width <= 8) expect(weightByTables(network, order)).toBe(optimum);
      const rows = rootOf(network).prices?.rows;
      if (rows === undefined) continue;
      priced++;
      expect(weightByTables(network, order, { priced: { rows, cutoff: optimum + 0.001 } })).toBe(optimum);
      expect(weightByTables(network, order, { priced: { rows, cutoff: optimum - 0.001 } })).toBe(Infinity);
    }
  });
  expect(priced).toBeGreaterThan(5);
});

test("any prices at all keep the optimum", () => {
  forSeeds(runs(150), (random) => {
    for (const network of randomPieces(random, random.between(8, 12), random.between(4, 7))) {
      const optimum = optimumOf(network);
      const free = [...network.weight.keys()].filter((v) => network.weight[v] !== FIXED);
      const rows = new RowTable();
      for (let i = 0; i < 6; i++) {
        const vertices = free.filter(() => random.next() < 0.6);
        const coefficients = vertices.map(() => random.between(1, 3));
        const weight = network.weight.map((own, v) => (own === FIXED ? own : (coefficients[vertices.indexOf(v)] ?? 0)));
        rows.add({ vertices, coefficients, least: optimumOf({ ...network, weight }) });
        rows.price[i] = (random.next() * optimum) / 10;
      }
      const order = Int32Array.from(random.permutation(network.weight.length));
      expect(weightByTables(network, order, { priced: { rows, cutoff: optimum + 0.001 } })).toBe(optimum);
    }
  });
});

test("gives up, and claims nothing, when its work or its memory ends", () => {
  let stopped = 0;
  forSeeds(10, (random) => {
    for (const network of thinPieces(random, 100).filter(({ weight }) => weight.length > 30)) {
      const { order } = runSync(eliminate(network, new Meter())) as Elimination;
      expect(runSync(tables.solve(network, order, { work: 1000 }))).toEqual({ finished: false });
      expect(runSync(new Tables(new Meter(), 20_000).solve(network, order))).toEqual({ finished: false });
      stopped++;
    }
  });
  expect(stopped).toBeGreaterThan(3);
});

test("probes alone go from the worst set to the optimum, and no bound on the way passes it", () => {
  let proved = 0;
  forSeeds(runs(20), (random) => {
    for (const network of thinPieces(random, random.between(60, 90))) {
      const optimum = searchedOptimum(network);
      const root = rootOf(network);
      const { best } = root.subproblem;
      if (root.prices === undefined) continue;
      for (const _ of new Probes(root, new Meter(), Infinity).run()) expect(best.bound).toBeLessThanOrEqual(optimum);
      expect([best.proved, best.weight]).toEqual([true, optimum]);
      proved++;
    }
  });
  expect(proved).toBeGreaterThan(3);
});
