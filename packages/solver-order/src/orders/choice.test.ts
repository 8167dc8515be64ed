import { graphFromEdges } from "@sfvs/core";
import { identity } from "@sfvs/core/toolkit";
import { forSeeds, randomOf, randomProblem } from "@sfvs/testing";
import { expect, test } from "vitest";
import { banded, graphOf } from "../../test/cases.js";
import { findOrder, widthOf } from "../index.js";

/** The width that `findOrder` reaches once the vertex numbers give nothing away. */
function foundWidth(random, n, edges) {
  const number = random.permutation(n);
  const renamed = edges.map((v) => number[v]);
  return findOrder(graphFromEdges(n, renamed)).width;
}

test("the width is the most distinct sets of swept neighbours", () => {
  forSeeds(200, (random) => {
    const n = random.between(1, 14);
    const graph = graphOf(randomProblem(random, "graph", n));
    const { order, width } = findOrder(graph);
    const kinds = (step) => {
      const swept = [...order.subarray(0, step + 1)];
      const near = (v) => graph.neighbors.subarray(graph.offsets[v], graph.offsets[v + 1]);
      const lists = [...order.subarray(step + 1)].map((v) => swept.filter((u) => near(v).includes(u)).join());
      return new Set(lists.filter(Boolean)).size;
    };
    expect(order.toSorted()).toEqual(identity(n));
    expect([width, widthOf(graph, order)]).toEqual(Array(2).fill(Math.max(...identity(n).map(kinds))));
  });
});

test("a hopeless graph still gets an order, and its true width", () => {
  const random = randomOf(1);
  const n = 8000;
  const graph = graphFromEdges(
    n,
    identity(8 * n).map(() => random.between(0, n - 1)),
  );
  const { order, width } = findOrder(graph);
  expect(width).toBeGreaterThan(1000);
  expect(widthOf(graph, order)).toBe(width);
});

test("a stray edge or a hub adds at most one to the width", () => {
  forSeeds(5, (random) => {
    const n = 400;
    const { edges } = banded(random, n, 6, 1);
    const strays = [20, 380, 60, 250, 120, 300];
    const spokes = [...identity(60)].flatMap((i) => [n, 6 * i]);
    expect(foundWidth(random, n, edges)).toBe(6);
    expect(foundWidth(random, n, [...edges, ...strays])).toBeLessThanOrEqual(6 + 3);
    expect(foundWidth(random, n + 1, [...edges, ...spokes])).toBeLessThanOrEqual(6 + 1);
  });
});

test("a distance-hereditary graph gets a logarithmic width", () => {
  const random = randomOf(1);
  const n = 1024;
  const near = [[1], [0]];
  for (let v = 2; v < n; v++) {
    const u = random.between(0, v - 1);
    near.push(random.pick([[u], [...near[u]], [...near[u], u]]));
    for (const w of near[v]) near[w].push(v);
  }
  const edges = near.flatMap((list, v) => list.flatMap((u) => [u, v]));
  expect(foundWidth(random, n, edges)).toBeLessThanOrEqual(10);
});
