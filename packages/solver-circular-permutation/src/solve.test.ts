import { Budget } from "@sfvs/core/toolkit";
import { bruteForce, faultOf, forSeeds, isSubsetForest, randomOf } from "@sfvs/testing";
import { expect, test } from "vitest";
import { randomRing, solveBy } from "../test/rings.js";
import { caseSteps } from "./cases.js";
import { crossesTwice, solveCircularPermutation } from "./index.js";
import { sweepSteps } from "./sweep.js";

const isFeasible = (instance) => isSubsetForest(instance, (v) => instance.fixed[v]);

test("agrees with brute force, also where lines cross twice", () => {
  forSeeds(500, (random) => {
    const n = random.between(0, 10);
    const instance = randomRing(random, n, random.between(0, 2 * n));
    const solution = solveCircularPermutation(instance);
    expect(faultOf(instance, solution, bruteForce(instance))).toBeUndefined();
    expect(solution.status).not.toBe("feasible");
  });
});

test("the three cases alone agree with the sweep alone", () => {
  forSeeds(300, (random) => {
    const n = random.between(1, 30);
    const instance = randomRing(random, n, random.between(1, n));
    if (!isFeasible(instance)) return;
    const { weight } = solveBy(sweepSteps, instance);
    const solution = solveBy(caseSteps, instance);
    expect(faultOf(instance, solution, weight)).toBeUndefined();
    expect(solution).toMatchObject({ status: "optimal", weight });
  });
});

test("keeps a terminal that hangs on a cycle round the ring, where there is no gap", () => {
  const lines = { top: [0, 2, 3, 5, 1], bottom: [0, 7, 3, 10, 5], period: 6 };
  const data = {
    weight: new Float64Array(5).fill(1),
    terminal: Uint8Array.of(0, 0, 0, 0, 1),
    fixed: new Uint8Array(5),
  };
  expect(solveBy(caseSteps, { ...lines, ...data })).toMatchObject({ status: "optimal", weight: 0 });
});

test("tells when two lines cross twice", () => {
  const verdicts = new Set();
  forSeeds(300, (random) => {
    const { top, bottom, period } = randomRing(random, 5, random.between(3, 12));
    const crossings = (u, v) =>
      Array.from({ length: 17 }, (_, k) => (k - 8) * period).filter(
        (shift) => (top[u] - top[v] + shift) * (bottom[u] - bottom[v] + shift) < 0,
      ).length;
    const expected = top.some((_, u) => top.some((_, v) => crossings(u, v) > 1));
    expect(crossesTwice({ top, bottom, period })).toBe(expected);
    verdicts.add(expected);
  });
  expect(verdicts.size).toBe(2);
});

test("reduces short decimals exactly, so that their ties make no edges", () => {
  forSeeds(100, (random) => {
    const instance = randomRing(random, 12, random.between(2, 12));
    const tenths = (values) => values.map((value) => value / 10);
    const decimal = { top: tenths(instance.top), bottom: tenths(instance.bottom), period: instance.period / 10 };
    expect(solveCircularPermutation({ ...instance, ...decimal })).toEqual(solveCircularPermutation(instance));
  });
});

test("a few huge weights do not round the others away", () => {
  forSeeds(60, (random) => {
    const instance = randomRing(random, 10, 8);
    instance.fixed.fill(0);
    instance.weight[0] = instance.weight[1] = 1e30;
    expect(solveBy(caseSteps, instance).weight).toBe(bruteForce(instance));
  });
});

test("gives a valid set and a true bound without time, without memory, and when aborted", () => {
  let unproved = 0;
  forSeeds(40, (random) => {
    const instance = randomRing(random, 36, random.pick([8, 20, 36, 50]));
    if (!isFeasible(instance)) return;
    const { weight } = solveCircularPermutation(instance);
    const abortingSoon = () => {
      let asked = random.between(1, 200);
      return {
        signal: {
          get aborted() {
            return asked-- <= 0;
          },
        },
      };
    };
    const solutions = [{ timeLimit: 0 }, { memoryLimit: 0 }, abortingSoon()].map((options) =>
      solveCircularPermutation(instance, options),
    );
    if (!crossesTwice(instance)) solutions.push(solveBy(caseSteps, instance, new Budget(abortingSoon())));
    for (const solution of solutions) expect(faultOf(instance, solution, weight)).toBeUndefined();
    unproved += solutions.filter(({ status }) => status === "feasible").length;
  });
  expect(unproved).toBeGreaterThan(20);
});

test("solves a dense ring whose edges would not fit the memory", () => {
  const random = randomOf(1);
  const n = 700;
  const top = Array.from({ length: n }, (_, v) => v);
  const input = {
    top,
    bottom: top.map((v) => v + (n - 1) * random.next()),
    period: n,
    terminal: top.map((v) => v % 100 === 0),
  };
  expect(solveCircularPermutation(input, { memoryLimit: 2 ** 20 })).toMatchObject({ status: "optimal", weight: 7 });
});

test("refuses a bad model", () => {
  expect(() => solveCircularPermutation({ top: [0], bottom: [], period: 1 })).toThrow("bottom must have 1 entries");
  expect(() => solveCircularPermutation({ top: [NaN], bottom: [0], period: 1 })).toThrow("top[0] is NaN");
  expect(() => solveCircularPermutation({ top: [], bottom: [], period: 0 })).toThrow("period must be a positive");
});
