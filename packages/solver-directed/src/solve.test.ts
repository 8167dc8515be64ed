import { InputError, type Solution } from "@sfvs/core";
import { Budget, runSync, type Steps } from "@sfvs/core/toolkit";
import { forSeeds, randomOf } from "@sfvs/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { type Case, cycleLeft, exhaustive, faultOf, randomCase, tangledCase } from "../test/support.js";
import { directedEdgeSteps, directedSteps, solveDirected, solveDirectedEdges } from "./solve.js";

const STEPS = { vertices: directedSteps, edges: directedEdgeSteps };

function pausesOf(steps: Steps<Solution>, atPause?: (count: number) => void): { solution: Solution; pauses: number } {
  for (let pauses = 0; ; pauses++) {
    const step = steps.next();
    if (step.done) return { solution: step.value, pauses };
    atPause?.(pauses);
  }
}

/** Unit weights, and every vertex a terminal. */
function plainCase(vertexCount: number, edges: number[]): Case {
  const [weight, edgeWeight] = [vertexCount, edges.length / 2].map((length) => new Uint8Array(length).fill(1));
  const [fixed, edgeFixed] = [weight, edgeWeight].map(({ length }) => new Uint8Array(length));
  return { vertexCount, edges, terminal: weight, weight, fixed, edgeWeight, edgeFixed };
}

const repeated = (count: number, edgesAt: (i: number) => number[]): number[] =>
  Array.from({ length: count }, (_, i) => edgesAt(i)).flat();

describe.each([
  ["vertices", 12, 50],
  ["edges", 8, 24],
] as const)("removing %s", (removing, mostVertices, mostEdges) => {
  const steps = STEPS[removing];

  test("agrees with exhaustive search, and returns a minimal set", () => {
    forSeeds(1500, (random) => {
      const input = randomCase(random, random.between(1, mostVertices), random.between(0, mostEdges));
      const solution = runSync(steps(input, new Budget()));
      const optimum = exhaustive(input, removing);
      expect([solution.weight, solution.lowerBound]).toEqual([optimum, optimum]);
      if (optimum < Infinity) expect(faultOf(input, removing, solution)).toBeUndefined();
    });
  });

  test("an empty graph needs nothing removed", () => {
    expect(runSync(steps({ vertexCount: 0, edges: [] }, new Budget()))).toMatchObject({ status: "optimal", weight: 0 });
  });

  const n = 30_000;
  test.each([
    ["a long cycle", n, repeated(n, (i) => [i, (i + 1) % n]), 1, 1],
    ["a hub", n + 1, repeated(n, (i) => [n, i, i, n]), 1, n],
    ["a two-way path", n + 1, repeated(n, (i) => [i, i + 1, i + 1, i]), n / 2, n],
    ["a fan", n + 1, [...repeated(n, (i) => [n, i, i, i + 1])], 1, 1],
  ])("%s is proved in linear work", (_, vertexCount, edges, byVertices, byEdges) => {
    const { solution, pauses } = pausesOf(steps({ vertexCount, edges }, new Budget()));
    expect(solution).toMatchObject({ status: "optimal", weight: removing === "edges" ? byEdges : byVertices });
    expect(pauses).toBeLessThan(200);
  });

  test("an abort at any point ends it within a few pauses, with a minimal set and a true bound", () => {
    const random = randomOf(7);
    const input = plainCase(
      70,
      repeated(700, () => [random.between(0, 69), random.between(0, 69)]),
    );
    const solutions = [0, 20, 40, 80].map((abortAt) => {
      const signal = { aborted: false };
      const { solution, pauses } = pausesOf(steps(input, new Budget({ signal })), (count) => {
        signal.aborted = count >= abortAt;
      });
      expect(pauses).toBeLessThan(abortAt + 30);
      expect(faultOf(input, removing, solution)).toBeUndefined();
      return solution;
    });
    const lightest = Math.min(...solutions.map(({ weight }) => weight));
    for (const { lowerBound } of solutions) expect(lowerBound).toBeLessThanOrEqual(lightest);
    expect(solutions[0].status).toBe("feasible");
    expect(solutions[0].lowerBound).toBeGreaterThan(lightest / 2);
  });

  test("with too little time to search a large graph, it ends in time with a true bound of some use", () => {
    // The clock counts pauses.
    let now = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
    onTestFinished(() => clock.mockRestore());
    const random = randomOf(5);
    const vertexCount = removing === "edges" ? 7000 : 14_000;
    const edges = repeated(8 * vertexCount, () => [random.between(0, vertexCount - 1)]);
    const [first, last] = [0, 0.5].map((timeLimit) => {
      const start = now;
      const budget = new Budget({ timeLimit });
      const { solution, pauses } = pausesOf(steps({ vertexCount, edges }, budget), (count) => {
        now = start + count;
      });
      expect(pauses).toBeLessThan(1000 * timeLimit + 100);
      return solution;
    });
    expect(last.weight).toBeLessThan(0.8 * first.weight);
    expect(last.lowerBound).toBeGreaterThan(last.weight / 5);
    expect(last.lowerBound).toBeLessThan(last.weight);
    const gone = new Set(last.removed);
    const rest = edges.filter((_, at) => !gone.has(removing === "edges" ? at >> 1 : edges[at & ~1]));
    expect(runSync(steps({ vertexCount, edges: rest }, new Budget())).weight).toBe(0);
  });

  test("a long, nearly acyclic graph loses no more than its backward edges, before any search", () => {
    const random = randomOf(3);
    const name = random.permutation(2000);
    const edges = repeated(16_000, (i) => {
      const tail = random.between(1, 1999);
      const pair = [name[tail], name[Math.max(0, tail - random.between(1, 50))]];
      return i < 80 ? pair.reverse() : pair;
    });
    const signal = { aborted: false };
    const input = plainCase(2000, edges);
    const { solution } = pausesOf(steps(input, new Budget({ signal })), (count) => {
      signal.aborted = count >= 60;
    });
    expect(solution.weight).toBeLessThanOrEqual(80);
    // Every cycle has one of the backward edges, so it is enough to search from their ends.
    const terminal = name.map((_, v) => Number(edges.lastIndexOf(v, 159) >= 0));
    expect(cycleLeft({ ...input, terminal }, removing, new Set(solution.removed))).toBeUndefined();
  });
});

test.each([
  ["large and nearly tied", (weight: number, i: number) => (weight + 1) * 2 ** 40 - (i % 3), 0],
  ["not whole", (weight: number, i: number) => weight / 7 + (i % 3) / 10, 1e-11],
  ["tiny", (weight: number) => weight * 1e-300, 1e-11],
  ["huge", (weight: number) => weight * 1e303, 1e-11],
  ["of very different sizes", (weight: number, i: number) => (i % 3 === 0 ? 1e30 * weight : weight / 3), 1e-11],
])("weights may be %s", (_, change, tolerance) => {
  forSeeds(150, (random) => {
    const [given, removing] = tangledCase(random);
    const input = {
      ...given,
      weight: Array.from(given.weight, change),
      edgeWeight: Array.from(given.edgeWeight, change),
    };
    const solution = runSync(STEPS[removing](input, new Budget()));
    const optimum = exhaustive(input, removing);
    expect(solution.status).toBe(optimum < Infinity ? "optimal" : "infeasible");
    expect(solution.weight).toBeLessThanOrEqual(optimum * (1 + tolerance));
    if (optimum < Infinity) expect(faultOf(input, removing, solution)).toBeUndefined();
  });
});

test("reports count the loops, which are removed before the search", async () => {
  const reports: unknown[] = [];
  const edges = [0, 0, 1, 2, 2, 1, 2, 3, 3, 2, 1, 3, 3, 1];
  const solution = await solveDirected(
    { vertexCount: 4, edges, weight: [10, 1, 1, 1] },
    { onProgress: (report) => reports.push(report) },
  );
  expect(solution.weight).toBe(12);
  expect(reports[0]).toMatchObject({ weight: 12, lowerBound: 11 });
});

test.each([
  [{ vertexCount: -1, edges: [] }, "vertexCount must be a whole number"],
  [{ vertexCount: 2, edges: [0, 1, 1] }, "edges must have two entries for each edge, not 3"],
  [{ vertexCount: 2, edges: [0, 2] }, "edges[1] is 2, not a vertex number below 2"],
  [{ vertexCount: 2, edges: [0.5, 1] }, "edges[0] is 0.5"],
  [{ vertexCount: 2, edges: [0, 1], terminal: [1] }, "terminal must have 2 entries"],
  [{ vertexCount: 2, edges: [0, 1], edgeWeight: [-1] }, "edgeWeight[0] is -1, which is negative"],
  [{ vertexCount: 2, edges: [0, 1], edgeFixed: [1, 1] }, "edgeFixed must have 1 entries"],
])("refuses %j", async (input, message) => {
  await expect(solveDirectedEdges(input)).rejects.toThrow(message);
  await expect(solveDirectedEdges(input)).rejects.toThrow(InputError);
});
