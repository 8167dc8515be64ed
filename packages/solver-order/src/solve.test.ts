import { graphFromEdges, InputError } from "@sfvs/core";
import { Budget, identity } from "@sfvs/core/toolkit";
import { bruteForce, faultOf, forSeeds, randomOf, randomProblem, randomVertices } from "@sfvs/testing";
import { expect, test } from "vitest";
import { banded, graphOf, withHubs } from "../test/cases.js";
import { orderSteps, solveAlongOrder } from "./index.js";

test("agrees with brute force on multigraphs, along any order", () => {
  forSeeds(1200, (random) => {
    const n = random.between(0, 10);
    const instance = random.next() < 0.5 ? randomProblem(random, "graph", n) : banded(random, n, n, random.next());
    const order = random.next() < 0.8 ? random.permutation(n) : undefined;
    const solution = solveAlongOrder({ ...instance, graph: graphOf(instance), order });
    expect(faultOf(instance, solution, bruteForce(instance))).toBeUndefined();
    expect(solution.status).not.toBe("feasible");
  });
});

test.each([
  ["one cover does not imply a tree", "13 14 23 24", 3, 1],
  ["two covers do not imply a tree unless one is finer", "14 15 24 25 34 35", 2, 1],
  ["a tree does not stand in for two that share two vertices", "13 14 23 24", 3, 2],
  ["a tree stands in only for a coarser one", "13 14 23 24 34", 2, 3],
])("%s", (_, list, terminal, lateWeight) => {
  const edges = [...list.replaceAll(" ", "")].map((digit) => digit - 1);
  const order = [...identity(Math.max(...edges) + 1)];
  const solution = solveAlongOrder({
    graph: graphFromEdges(order.length, edges),
    order,
    weight: order.map((v) => (v < 2 ? 1 : lateWeight)),
    terminal: order.map((v) => v === terminal - 1),
  });
  expect(solution).toMatchObject({ status: "optimal", weight: 1 });
});

test("finds one optimum along an order and its reverse, with large layers and sets of several words", () => {
  forSeeds(24, (random) => {
    const instance = random.next() < 0.5 ? banded(random, 50, 11, 0.4) : banded(random, 60, 45, 0.97);
    const order = identity(instance.weight.length);
    const input = { ...instance, graph: graphOf(instance) };
    const { weight } = solveAlongOrder({ ...input, order });
    expect(faultOf(instance, solveAlongOrder({ ...input, order: order.reverse() }), weight)).toBeUndefined();
    expect(solveAlongOrder(input).weight).toBe(weight);
  });
});

test("finds the same optimum with hubs first, where they become chains, as with hubs last", () => {
  forSeeds(60, (random) => {
    const instance = withHubs(random, banded(random, 200, 3, 0.5), random.between(1, 3));
    const order = identity(instance.weight.length);
    const input = { ...instance, graph: graphOf(instance) };
    const { weight } = solveAlongOrder({ ...input, order });
    const first = solveAlongOrder({ ...input, order: order.reverse() });
    expect(faultOf(instance, first, weight)).toBeUndefined();
    expect(first.weight).toBe(weight);
  });
});

test("a hub with thousands of neighbours needs little memory", () => {
  // A fan: the fixed terminal 0 sees all of a path, so every other vertex of the path must go.
  const n = 20_001;
  const edges = [...identity(n - 1)].flatMap((v) => (v === 0 ? [0, 1] : [0, v + 1, v, v + 1]));
  const hub = Array.from({ length: n }, (_, v) => v === 0);
  const input = { graph: graphFromEdges(n, edges), terminal: hub, fixed: hub };
  expect(solveAlongOrder(input, { memoryLimit: 2 ** 20 })).toMatchObject({ status: "optimal", weight: 10_000 });
});

test("many hubs with the same neighbours do not multiply the states", () => {
  // Thirty plain vertices see all of 2,000 light terminals, so all of the one kind must go but one.
  const n = 2030;
  const edges = [...identity(30 * 2000)].flatMap((i) => [i % 30, 30 + Math.floor(i / 30)]);
  const order = [...identity(n)];
  const input = { order, terminal: order.map((v) => v >= 30), weight: order.map((v) => (v < 30 ? 50 + v : 1)) };
  const solution = solveAlongOrder({ ...input, graph: graphFromEdges(n, edges) }, { memoryLimit: 2 ** 22 });
  expect(solution).toMatchObject({ status: "optimal", weight: 29 * 64 });
});

test("gives a valid set and a true bound without time, without memory, and when aborted", () => {
  let unproved = 0;
  forSeeds(40, (random) => {
    const instance = banded(random, 120, 9, 0.4);
    const input = { ...instance, graph: graphOf(instance) };
    const { weight } = solveAlongOrder(input);
    let asked = random.between(1, 12);
    const signal = {
      get aborted() {
        return asked-- <= 0;
      },
    };
    for (const options of [{ timeLimit: 0 }, { memoryLimit: 0 }, { memoryLimit: 30_000 }, { signal }]) {
      const solution = solveAlongOrder(input, options);
      expect(faultOf(instance, solution, weight)).toBeUndefined();
      if (solution.status === "feasible") unproved++;
    }
  });
  expect(unproved).toBeGreaterThan(40);
});

test("the beam beats the greedy set", () => {
  const instance = { ...banded(randomOf(1), 400, 12, 0.4), terminal: undefined, fixed: undefined };
  const input = { ...instance, graph: graphOf(instance) };
  expect(solveAlongOrder(input, { memoryLimit: 0 }).weight).toBeLessThan(
    solveAlongOrder(input, { timeLimit: 0 }).weight,
  );
});

test("pauses equally often on every run, and reports the share that is swept", () => {
  const random = randomOf(2);
  const instance = { ...banded(random, 600, 9, 0.4), ...randomVertices(random, 600), terminal: undefined };
  const fractions = () => {
    const seen = [];
    const budget = Object.assign(new Budget(), { report: ({ fraction }) => seen.push(fraction) });
    const steps = orderSteps({ graph: graphOf(instance), order: identity(600), weight: instance.weight }, budget);
    expect([...steps]).toHaveLength(seen.length);
    return seen;
  };
  const seen = fractions();
  expect(seen.length).toBeGreaterThan(3);
  expect(seen).toEqual(fractions().sort((a, b) => a - b));
  expect(seen.at(-1)).toBeLessThan(1);
});

test("refuses a bad order or graph", () => {
  const graph = graphFromEdges(3, [0, 1, 1, 2]);
  expect(() => solveAlongOrder({ graph, order: [0, 1] })).toThrow("order must have 3 entries, not 2.");
  expect(() => solveAlongOrder({ graph, order: [0, 1, 1] })).toThrow("order lists vertex 1 twice.");
  expect(() => solveAlongOrder({ graph, order: [0, 1, 3] })).toThrow("order[2] is 3");
  expect(() => solveAlongOrder({ graph: { offsets: [0, 1, 1], neighbors: [1] } })).toThrow("only one of its ends");
  expect(() => solveAlongOrder({})).toThrow(InputError);
});
