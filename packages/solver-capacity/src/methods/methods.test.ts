import { Budget, checkedIntervals, runAsync, runSync, vertexData } from "@sfvs/core/toolkit";
import { solveInterval } from "@sfvs/solver-interval";
import { lineOf } from "@sfvs/solver-interval/sweep";
import { forSeeds, forSeedsAsync, randomOf } from "@sfvs/testing";
import { afterAll, expect, test } from "vitest";
import { spreadInput } from "../../test/naive.js";
import { estimate } from "../estimate/estimate.js";
import { Highs } from "../program/highs.js";
import { improveByProgram } from "../program/improve.js";
import { kernelOf } from "../rows/kernel.js";
import { answerOf, obeysRule } from "../rows/rows.js";
import { leastCostFlow } from "./flow.js";
import { loneTerminals } from "./lone-terminals.js";
import { mixedSweep } from "./mixed-sweep.js";

const highs = new Highs();
afterAll(() => highs.close());

const kernelFor = (input) =>
  kernelOf({ ...lineOf(checkedIntervals(input), vertexData(input, input.start.length)), capacity: input.capacity });
const sweep = (line) => runSync(mixedSweep(line, new Budget(), { allowance: Infinity }));
const guess = (line) => runSync(estimate(line));
const program = (line, solver = highs) => runAsync(improveByProgram(line, guess(line), new Budget(), solver));

function expectProved(line, answer, loss) {
  expect(obeysRule(line, answer.kept)).toBe(true);
  expect(line.fixed.some((flag, v) => flag > answer.kept[v])).toBe(false);
  expect([answer.loss, answer.bound]).toEqual([loss, loss]);
}

/** The zone sweep's loss within the kernel. */
const zoneLoss = (input, line) => solveInterval(input).weight - line.givenUp;

test("the flow agrees with the zone sweep on thousands of rows", () => {
  forSeeds(30, (random) => {
    const shape = { depth: random.pick([1, 3, 30]), capacity: 2, terminals: 1, fixed: random.pick([0, 0.001]) };
    const input = spreadInput(random, 2000, shape);
    if (random.next() < 0.3) input.weight.fill(3);
    const line = kernelFor(input);
    if (line) expectProved(line, runSync(leastCostFlow(line, new Budget())), zoneLoss(input, line));
  });
});

test("the mixed sweep agrees with the zone sweep on thousands of rows", () => {
  forSeeds(12, (random) => {
    const shape = { depth: random.pick([2, 5, 10, 26]), capacity: 2, fixed: random.pick([0, 0.003]) };
    const input = spreadInput(random, 2000, shape);
    const line = kernelFor(input);
    if (line) expectProved(line, sweep(line), zoneLoss(input, line));
  });
});

test("the integer program agrees with the zone sweep on thousands of rows", async () => {
  const input = spreadInput(randomOf(1), 2000, { depth: 2, capacity: 2, fixed: 0.01 });
  const line = kernelFor(input);
  expectProved(line, await program(line), zoneLoss(input, line));
}, 60_000);

test("the mixed sweep agrees with the flow, rising and falling, and with the sweep for capacity 1", () => {
  forSeeds(60, (random) => {
    const capacity = random.pick([1, 1, 3, 5, 9]);
    const terminals = capacity === 1 ? 0.4 : 1;
    const line = kernelFor(spreadInput(random, 300, { depth: 7, capacity, terminals, fixed: random.pick([0, 0.03]) }));
    if (!line?.length) return;
    const other = capacity === 1 ? answerOf(line, loneTerminals(line)) : runSync(leastCostFlow(line, new Budget()));
    expectProved(line, other, sweep(line).loss);
  });
});

test("the mixed sweep agrees with the integer program, on a thread or not", async () => {
  const threadless = new Highs(true);
  await forSeedsAsync(5, async (random) => {
    const shape = { depth: 8, capacity: random.between(3, 6), fixed: random.pick([0, 0.05]) };
    const line = kernelFor(spreadInput(random, 60, shape));
    expectProved(line, await program(line, random.pick([highs, threadless])), sweep(line).loss);
  });
}, 60_000);

test("the flow keeps fixed rows whose forcing weights would not add exactly", () => {
  forSeeds(20, (random) => {
    const input = spreadInput(random, 200, { depth: 12, capacity: 4, terminals: 1, fixed: 0.06 });
    const line = kernelFor({ ...input, weight: input.weight.map((weight) => weight * 2 ** 38 + random.between(0, 3)) });
    if (line) expectProved(line, runSync(leastCostFlow(line, new Budget())), sweep(line).loss);
  });
});

test("an estimate, and a sweep that gives up, are valid and enclose the optimum", () => {
  let unproved = 0;
  forSeeds(20, (random) => {
    const shape = { depth: 10, capacity: random.between(3, 5), fixed: random.pick([0, 0.02]) };
    const line = kernelFor(spreadInput(random, 400, shape));
    const { loss } = sweep(line);
    for (const answer of [guess(line), runSync(mixedSweep(line, new Budget(), { allowance: 150, guess: true }))]) {
      expect(obeysRule(line, answer.kept)).toBe(true);
      expect(answer.bound).toBeLessThanOrEqual(loss);
      expect(answer.bound).toBeGreaterThan(0.6 * loss);
      expect(answer.loss).toBeLessThan(1.3 * loss);
      unproved += +(answer.bound < answer.loss);
    }
  });
  expect(unproved).toBeGreaterThan(20);
});

test("the integer program proves large integers, but never fractions or integers past its tolerance", async () => {
  const input = spreadInput(randomOf(2), 60, { depth: 8, capacity: 3 });
  const weighed = (change) => kernelFor({ ...input, weight: input.weight.map(change) });
  for (const change of [(w) => w * 1e12, (w, v) => w * 1e6 + v, (w, v) => (v % 20 ? w : 1e15)]) {
    expectProved(weighed(change), await program(weighed(change)), sweep(weighed(change)).loss);
  }
  const swamped = weighed((w, v) => (v % 20 ? w : 1e15));
  const fromNothing = improveByProgram(swamped, answerOf(swamped, swamped.fixed, 0), new Budget(), highs);
  expectProved(swamped, await runAsync(fromNothing), sweep(swamped).loss);
  for (const change of [(w) => w / 7, (w) => w * 1e-200, (w) => w * 1e200, (w, v) => w * 1e12 + v]) {
    const line = weighed(change);
    const { loss, bound } = await program(line);
    const least = sweep(line).loss;
    expect(bound).toBeLessThan(least);
    expect(bound / least).toBeCloseTo(1, 7);
    expect(loss / least).toBeCloseTo(1, 7);
  }
}, 60_000);
