import { LimitError, type Progress, type Solution } from "@sfvs/core";
import { Budget, runSync } from "@sfvs/core/toolkit";
import { faultOf, randomOf } from "@sfvs/testing";
import { expect, test } from "vitest";
import { diagramOf, type Instance } from "../test/support.js";
import { rankInput } from "./diagram.js";
import { permutationSteps, solvePermutation } from "./index.js";
import { solvePermutationReference } from "./reference.js";
import { Row } from "./tuned/sweep/states.js";
import { Sweep } from "./tuned/sweep/sweep.js";

/** Heavy terminals, and under an even seed a few fixed vertices. */
const hard = (seed: number, n: number, band = Infinity): Instance => {
  const random = randomOf(seed);
  const terminal = Uint8Array.from({ length: n }, () => Number(random.next() < 0.5));
  const weight = Float64Array.from(terminal, (flag) => random.between(1, 100) * (flag ? 5 : 1));
  const fixed = Uint8Array.from(terminal, (_, v) => Number(seed % 2 === 0 && v % Math.min(band, 200) === 20));
  return { ...diagramOf(random, n, band), terminal, weight, fixed };
};

test.each([
  ["narrow", 1, 3000, 40],
  ["narrow with fixed vertices", 2, 3000, 40],
  ["long", 3, 500, 100],
  ["long with fixed vertices", 4, 500, 100],
  ["dense", 5, 170, Infinity],
  ["dense with fixed vertices", 6, 170, Infinity],
])("a spent budget gives a good set and a true bound: %s", (kind, seed, n, band) => {
  const instance = hard(seed, n, band);
  const optimum = solvePermutation(instance).weight;
  const limits = [
    { timeLimit: 0 },
    { signal: { aborted: true } },
    ...(/narrow/.test(kind) ? [] : [{ memoryLimit: 0 }]),
  ];
  for (const options of limits) {
    const solution = solvePermutation(instance, options);
    expect(faultOf(instance, solution, optimum)).toBeUndefined();
    expect(solution.status).toBe("feasible");
    expect(solution.weight).toBeLessThan(1.25 * optimum);
    expect(solution.lowerBound).toBeGreaterThan(0.5 * optimum);
  }
});

test("the bound is true, and never falls, wherever the search is stopped", () => {
  const instance = hard(7, 190);
  const optimum = solvePermutation(instance).weight;
  const bounds: number[] = [];
  for (let pauses = 1; bounds.at(-1) !== optimum; pauses = Math.ceil(pauses * 1.5)) {
    const signal = { aborted: false };
    const steps = permutationSteps(instance, new Budget({ signal }));
    let step = steps.next();
    for (let taken = 1; !step.done; step = steps.next()) signal.aborted ||= taken++ === pauses;
    expect(faultOf(instance, step.value, optimum)).toBeUndefined();
    bounds.push(step.value.lowerBound);
  }
  expect(new Set(bounds).size).toBeGreaterThan(2);
  expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
});

test.each([1e5, 4e5])("the bound is true with %i bytes", (memoryLimit) => {
  const instance = hard(9, 170);
  const solution = solvePermutation(instance, { memoryLimit });
  expect(faultOf(instance, solution, solvePermutation(instance).weight)).toBeUndefined();
});

test.each([40, 100])("progress comes with true bounds at band %i", (band) => {
  const reports: Progress[] = [];
  const { weight } = solvePermutation(hard(1, band === 40 ? 2000 : 600, band), {
    onProgress: (report) => reports.push(report),
  });
  expect(reports[0].fraction).toBeLessThan(1);
  for (const { lowerBound } of reports) expect(lowerBound).toBeLessThanOrEqual(weight);
});

test("dead trail nodes are collected", () => {
  const sweep = new Sweep(rankInput(hard(1, 1500, 60)).diagram, 1);
  runSync(sweep.advance(1500));
  // The best set of so long a diagram is mostly shared, so few nodes are alive beside its own.
  expect(sweep.states.rows[Row.Node]).toBeLessThan(6000);
});

test("the reference refuses what would exhaust its memory, and says what to use", () => {
  for (const [n, memoryLimit] of [
    [60, 1e6],
    [600, 1e6],
    [10_000, Infinity],
  ]) {
    const top = Array.from({ length: n }, (_, v) => v);
    const run = (): Solution =>
      solvePermutationReference({ top, bottom: top.toReversed(), terminal: top.map(() => 0) }, { memoryLimit });
    expect(run).toThrow(LimitError);
    expect(run).toThrow("solvePermutation");
  }
});

test("the reference stops when out of time", () => {
  const instance = hard(1, 200);
  const solution = solvePermutationReference(instance, { timeLimit: 0 });
  expect(faultOf(instance, solution, solvePermutation(instance).weight)).toBeUndefined();
});

test.each([200, 10])("one vertex in %i that moves far does not pile up states", (spacing) => {
  const random = randomOf(1);
  const top = Array.from({ length: 5000 }, (_, v) => v);
  const bottom = top.map((v) => (v % spacing === 0 ? 5000 * random.next() : v + 8 * random.next()));
  const weight = top.map(() => random.between(1, 100));
  const input = { top, bottom, weight, terminal: top.map(() => random.between(0, 1)) };
  const solution = solvePermutation(input, { memoryLimit: 400_000 });
  expect(solution.status).toBe("optimal");
  expect(solvePermutation(input, { timeLimit: 0 }).weight).toBeLessThan(1.05 * solution.weight);
});
