import { graphFromEdges, InputError, type Solution } from "@sfvs/core";
import { Budget, type Report, runSync } from "@sfvs/core/toolkit";
import { bruteForce, edgesWhere, faultOf, forSeeds, isSubsetForest, randomOf } from "@sfvs/testing";
import { expect, test } from "vitest";
import { caseOf, type GraphCase, randomCase } from "../test/support.js";
import { generalSteps, solveGeneral } from "./index.js";

const solved = (instance: GraphCase): Solution => runSync(generalSteps(instance, new Budget()));

function classical(n: number, edges: number[]): GraphCase {
  return caseOf(edges, {
    weight: new Float64Array(n).fill(1),
    terminal: new Uint8Array(n).fill(1),
    fixed: new Uint8Array(n),
  });
}

function hardCase(n: number): GraphCase {
  const random = randomOf(n);
  const instance = classical(
    n,
    Array.from({ length: 8 * n }, () => random.between(0, n - 1)),
  );
  return { ...instance, weight: instance.weight.map(() => random.between(1, 100)) };
}

function unionOf(parts: GraphCase[]): GraphCase {
  let n = 0;
  const edges = parts.flatMap(({ edges, weight }) => {
    n += weight.length;
    return Array.from(edges, (v) => v + n - weight.length);
  });
  return caseOf(edges, {
    weight: Float64Array.from(parts.flatMap((part) => [...part.weight])),
    terminal: Uint8Array.from(parts.flatMap((part) => [...part.terminal])),
    fixed: Uint8Array.from(parts.flatMap((part) => [...part.fixed])),
  });
}

/** Aborts after a number of pauses, and collects every report. */
function stoppedAfter(instance: GraphCase, pauses: number): { solution: Solution; reports: Report[] } {
  const signal = { aborted: false };
  const budget = new Budget({ signal });
  const reports: Report[] = [];
  budget.report = (report) => {
    signal.aborted = reports.push(report) >= pauses;
  };
  return { solution: runSync(generalSteps(instance, budget)), reports };
}

test("agrees with brute force", () => {
  forSeeds(1500, (random) => {
    const n = random.next() < 0.03 ? random.between(14, 16) : random.between(0, 10);
    const instance = randomCase(random, n, random.between(1, 8));
    const solution = solved(instance);
    expect(solution.status).not.toBe("feasible");
    expect(faultOf(instance, solution, bruteForce(instance))).toBeUndefined();
  });
});

test("solves a union of many components to the sum of their optima", () => {
  const random = randomOf(1);
  const parts = Array.from({ length: 150 }, () => randomCase(random, random.between(3, 45), random.between(3, 7)));
  const feasible = parts.filter((part) => solved(part).status === "optimal");
  const optimum = feasible.reduce((sum, part) => sum + solved(part).weight, 0);
  const solution = solved(unionOf(feasible));
  expect(solution.status).toBe("optimal");
  expect(faultOf(unionOf(feasible), solution, optimum)).toBeUndefined();
  expect(solved(unionOf(parts)).status).toBe("infeasible");
});

test.each([Math.PI, 1e-310, 1e300, 2 ** 36 + 1])("scaling the weights by %d scales the optimum", (factor) => {
  forSeeds(15, (random) => {
    const instance = randomCase(random, 50, 5);
    const plain = solved(instance);
    const scaled = solved({ ...instance, weight: instance.weight.map((weight) => weight * factor) });
    expect(scaled.status).toBe(plain.status);
    if (plain.status === "optimal") expect(scaled.weight / factor).toBeCloseTo(plain.weight, 6);
  });
});

test("tells apart huge integer weights that differ by 1", () => {
  forSeeds(15, (random) => {
    const { edges } = randomCase(random, 24, 6);
    const instance = classical(24, Array.from(edges));
    const extra = instance.weight.map(() => random.between(0, 3));
    const small = solved({ ...instance, weight: extra.map((weight) => weight + 1000) }).weight;
    const huge = solved({ ...instance, weight: extra.map((weight) => weight + 2 ** 47) }).weight;
    expect(huge).toBe(Math.floor(small / 1000) * 2 ** 47 + (small % 1000));
  });
});

test.each([
  [
    "a clique of 60",
    classical(
      60,
      edgesWhere(60, () => true),
    ),
    58,
  ],
  [
    "a complete bipartite graph of 20 and 30",
    classical(
      50,
      edgesWhere(50, (u, v) => u < 20 && v >= 20),
    ),
    19,
  ],
  [
    "the cube of 5 dimensions",
    classical(
      32,
      edgesWhere(32, (u, v) => Number.isInteger(Math.log2(u ^ v))),
    ),
    14,
  ],
])("proves the known optimum of %s", (_, instance, optimum) => {
  expect(solved(instance)).toMatchObject({ status: "optimal", weight: optimum });
});

test("reduces a long fan and a long ring without deep recursion", () => {
  const n = 100_000;
  const ring = Array.from({ length: n }, (_, v) => [v, (v + 1) % n]).flat();
  const spokes = Array.from({ length: n }, (_, v) => [v, n]).flat();
  expect(solved(classical(n, ring)).weight).toBe(1);
  expect([...solved(classical(n + 1, [...ring.slice(2), ...spokes])).removed]).toEqual([n]);
});

test("stopped at any point, it gives a feasible set and a bound, and both only improve with more work", () => {
  const instance = unionOf([hardCase(3000), hardCase(200), hardCase(20)]);
  let previous = { weight: Infinity, lowerBound: 0 };
  for (const pauses of [1, 30, 100, 600]) {
    const { solution, reports } = stoppedAfter(instance, pauses);
    expect(solution.status).toBe("feasible");
    expect(faultOf(instance, solution, solution.weight)).toBeUndefined();
    for (const { weight = Infinity, lowerBound } of [...reports.slice(-1), solution]) {
      expect(weight).toBeLessThanOrEqual(previous.weight);
      expect(lowerBound).toBeGreaterThanOrEqual(previous.lowerBound);
      previous = { weight, lowerBound };
    }
  }
  expect(previous.weight / previous.lowerBound).toBeLessThan(1.35);
});

test("answers with no time, and with no memory for a search", async () => {
  const instance = hardCase(150);
  for (const options of [{ timeLimit: 0 }, { memoryLimit: 0 }]) {
    const { status, removed, lowerBound } = await solveGeneral(instance, options);
    expect(status).toBe("feasible");
    expect(lowerBound).toBeGreaterThan(0);
    expect(isSubsetForest(instance, (v) => !removed.includes(v))).toBe(true);
  }
});

test("proves the same set with and without a time limit", async () => {
  const instance = { ...hardCase(45), weight: new Float64Array(45).fill(1) };
  expect(await solveGeneral(instance, { timeLimit: 1e6 })).toEqual(await solveGeneral(instance));
});

test("rejects a negative weight", async () => {
  await expect(solveGeneral({ graph: graphFromEdges(2, [0, 1]), weight: [1, -1] })).rejects.toThrow(InputError);
});
