import { runSync } from "@sfvs/core/toolkit";
import { FIXED, Lagrangian, Meter, type RowTable } from "@sfvs/search";
import { forSeeds } from "@sfvs/testing";
import { expect, test } from "vitest";
import { randomPieces, solutionsOf, sumOver } from "../../test/support.js";
import { Separator } from "./separator.js";

const EFFORT = { perArc: 100, everywhere: true, parity: true };

function meetsAll(rows: RowTable, removed: number, n: number): boolean {
  const x = Float64Array.from({ length: n }, (_, v) => (removed >> v) & 1);
  for (let i = 0; i < rows.size; i++) if (rows.surplusOf(i, x) < 0) return false;
  return true;
}

test("every solution meets every row, and weighs at least the bound, which comes close to the optimum", () => {
  let earned = 0;
  let optima = 0;
  forSeeds(400, (random) => {
    for (const network of randomPieces(random, random.between(6, 11), random.between(4, 9))) {
      const n = network.weight.length;
      const lagrangian = new Lagrangian(n, new Meter());
      const separator = new Separator(network, new Meter());
      const solutions = solutionsOf(network);
      const optimum = Math.min(...solutions.map((removed) => sumOver(network.weight, removed)));
      // Points off the path of the ascent bring out rows that it would not meet.
      const anywhere = network.weight.map((weight) => (weight === FIXED ? 0 : random.pick([0, 0.3, 0.5, 0.5, 0.6])));
      let bound = 0;
      for (let round = 0; round < 10; round++) {
        runSync(separator.extend(lagrangian.rows, network, round < 2 ? anywhere : lagrangian.x, EFFORT));
        bound = runSync(lagrangian.ascend(network, 30, Infinity));
        expect(bound).toBeLessThanOrEqual(optimum + 1e-11);
      }
      expect(solutions.every((removed) => meetsAll(lagrangian.rows, removed, n))).toBe(true);
      earned += bound;
      optima += optimum;
    }
  });
  expect(earned / optima).toBeGreaterThan(0.95);
});
