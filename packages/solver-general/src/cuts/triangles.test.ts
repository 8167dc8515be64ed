import { runSync } from "@sfvs/core/toolkit";
import { Meter } from "@sfvs/search";
import { forSeeds } from "@sfvs/testing";
import { expect, test } from "vitest";
import { randomPieces, runs, solutionsOf } from "../../test/support.js";
import { hasPlainEdge, networkOfEdges } from "../network.js";
import { triangleRows } from "./triangles.js";

test("every solution meets the rows, wherever they are found", () => {
  let found = 0;
  forSeeds(runs(200), (random) => {
    for (const network of randomPieces(random, random.between(5, 10), random.between(4, 7))) {
      if (hasPlainEdge(network)) continue;
      const x = network.weight.map(() => random.pick([0, 0.3, 0.5, 0.5, 1]));
      for (const { vertices, coefficients, least } of runSync(triangleRows(network, x, new Meter()))) {
        const totalOf = (removed: number) =>
          vertices.reduce((sum, v, i) => sum + ((removed >> v) & 1) * coefficients[i], 0);
        expect(Math.min(...solutionsOf(network).map(totalOf))).toBeGreaterThanOrEqual(least);
        found++;
      }
    }
  });
  expect(found).toBeGreaterThan(10);
});

test("on a triangulated torus they show that over half the vertices must go", () => {
  const side = 10;
  const at = (row: number, column: number) => (row % side) * side + (column % side);
  const weight = new Float64Array(side * side).fill(1);
  const edges = [...weight.keys()].flatMap((v) => {
    const [row, column] = [Math.floor(v / side), v % side];
    return [at(row, column + 1), at(row + 1, column), at(row + 1, column + 1)].flatMap((u) => [v, 2 * u + 1]);
  });
  const [row] = runSync(
    triangleRows(
      networkOfEdges(edges, weight),
      weight.map(() => 0.5),
      new Meter(),
    ),
  );
  expect(row.least / Math.max(...row.coefficients)).toBe(50.5);
});
