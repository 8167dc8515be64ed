import { Budget, reducedArcs, runAsync, runSync, vertexData } from "@sfvs/core/toolkit";
import { forSeedsAsync, randomOf } from "@sfvs/testing";
import { expect, test } from "vitest";
import { cliquesOf, isValid, leastLoss, randomInput, spreadInput } from "../test/naive.js";
import { capacitySteps, solveCapacity } from "./index.js";
import { Relaxation } from "./prices/relaxation.js";
import { searchByPrices } from "./prices/search.js";
import { Highs } from "./program/highs.js";
import { improveByProgram } from "./program/improve.js";
import { kernelOf } from "./rows/kernel.js";
import { ringOf } from "./rows/ring.js";
import { answerOf, obeysRule } from "./rows/rows.js";

function expectValid(input, solution) {
  const removed = new Set(solution.removed);
  expect(isValid(input, cliquesOf(input), (v) => !removed.has(v))).toBe(true);
}

test.each([
  ["intervals", false],
  ["arcs", true],
])("%s at capacities 1 to 4 agree with brute force, and no removed row can go back", async (_, arcs) => {
  await forSeedsAsync(1200, async (random) => {
    const input = randomInput(random, random.between(0, 11), { arcs });
    const solution = await solveCapacity(input);
    const least = leastLoss(input);
    expect([solution.status, solution.weight]).toEqual([least === Infinity ? "infeasible" : "optimal", least]);
    if (least === Infinity) return;
    expectValid(input, solution);
    if (!arcs && input.capacity === 2) return;
    const [cliques, removed] = [cliquesOf(input), [...solution.removed]];
    expect(removed.filter((u) => isValid(input, cliques, (v) => v === u || !removed.includes(v)))).toEqual([]);
  });
});

test("longer arcs agree with the integer program", async () => {
  const highs = new Highs();
  await forSeedsAsync(10, async (random) => {
    const shape = { depth: 7, capacity: random.pick([1, 1, 2, 4]), terminals: random.pick([0.4, 1]), arcs: true };
    const input = spreadInput(random, 40, shape);
    const ring = kernelOf(ringOf(reducedArcs(input), input.period, vertexData(input, 40), input.capacity));
    const { loss, bound } = await runAsync(improveByProgram(ring, answerOf(ring, ring.fixed, 0), new Budget(), highs));
    expect(bound).toBe(loss);
    expect(await solveCapacity(input)).toMatchObject({ status: "optimal", weight: loss });
  }).finally(() => highs.close());
}, 60_000);

test("a long ring that prices cut agrees with the search of the whole ring", async () => {
  await forSeedsAsync(8, async (random) => {
    const shape = { depth: 14, capacity: random.between(4, 6), terminals: random.pick([0.4, 1]), arcs: true };
    const input = spreadInput(random, 320, { ...shape, fixed: random.pick([0, 0.01]) });
    const ring = kernelOf(ringOf(reducedArcs(input), input.period, vertexData(input, 320), input.capacity));
    const start = answerOf(ring, ring.fixed, 0);
    const { loss, bound } = runSync(searchByPrices(new Relaxation(ring, start.kept), start, new Budget()));
    expect(bound).toBe(loss);
    expect(await solveCapacity(input)).toMatchObject({ status: "optimal", weight: loss + ring.givenUp });
  });
});

test("on a circle the rule is about points, so a ring of three arcs may stay at capacity 2", async () => {
  const ring = { start: [0, 8, 16], end: [9, 17, 1], period: 24 };
  expect((await solveCapacity({ ...ring, capacity: 2 })).weight).toBe(0);
  expect((await solveCapacity({ ...ring, capacity: 1 })).weight).toBe(2);
});

test("a half-open row of no length meets only the rows round it", async () => {
  const rows = { start: [5, 5, 5, 0, 0], end: [5, 5, 9, 5, 9], endpoints: "half-open", capacity: 1 };
  expect([...(await solveCapacity(rows)).removed]).toEqual([4]);
});

test("huge, tiny and fractional weights choose the set that their ratios do", async () => {
  await forSeedsAsync(150, async (random) => {
    const input = randomInput(random, 10, { arcs: random.next() < 0.5 });
    const factor = random.pick([1 / 7, 1e-300, 1e290]);
    const weight = input.weight.map((value) => (random.next() < 0.1 && factor < 1 ? 1e30 : value * factor));
    const least = leastLoss({ ...input, weight });
    const solution = await solveCapacity({ ...input, weight });
    if (least === 0 || least === Infinity) expect(solution.weight).toBe(least);
    else expect(solution.weight / least).toBeCloseTo(1, 9);
  });
});

test("easy input never waits for HiGHS", () => {
  const input = spreadInput(randomOf(1), 1500, { depth: 10, capacity: 4 });
  expect(runSync(capacitySteps(input, new Budget())).status).toBe("optimal");
});

test("HiGHS proves what prices cannot, such as near ties among weights of very different size", async () => {
  const column = (value) => Array.from({ length: 40 }, (_, v) => value(v));
  const start = column((v) => (v * 41) % 101);
  const end = column((v) => (start[v] + 10 + ((v * 13) % 61)) % 101);
  const input = { start, end, period: 101, weight: column((v) => (v % 2) * 1e8 + v + 1), capacity: 8 };
  expect(() => runSync(capacitySteps(input, new Budget()))).toThrow("waited for a promise");
  expect(await solveCapacity(input)).toMatchObject({ status: "optimal", weight: 200_000_379 });
}, 60_000);

test.each([
  { depth: 10, capacity: 4, fixed: 0.01 },
  { depth: 60, capacity: 25, terminals: 1, fixed: 0.05 },
  { depth: 40, capacity: 30, terminals: 1, fixed: 0.05 },
  { depth: 100, capacity: 1, terminals: 1, arcs: true, byLength: true },
  { depth: 8, capacity: 3, arcs: true },
])("without time, %o gets a valid set and a true bound", async (shape) => {
  const input = spreadInput(randomOf(3), 3000, shape);
  if (shape.byLength) input.weight = input.end.map((end, v) => end - input.start[v]);
  const best = await solveCapacity(input);
  const solution = await solveCapacity(input, { timeLimit: 0 });
  expect([best.status, solution.status]).toEqual(["optimal", "feasible"]);
  expectValid(input, solution);
  expect(solution.lowerBound).toBeLessThanOrEqual(best.weight);
  expect(solution.lowerBound).toBeGreaterThan(best.weight / 2);
  expect(solution.weight).toBeLessThan(1.35 * best.weight);
});

test("a timer can abort while HiGHS runs", async () => {
  const input = spreadInput(randomOf(1), 1000, { depth: 50, capacity: 8, arcs: true });
  const ring = kernelOf(ringOf(reducedArcs(input), input.period, vertexData(input, 1000), input.capacity));
  const highs = new Highs();
  const signal = AbortSignal.timeout(700);
  const steps = improveByProgram(ring, answerOf(ring, ring.fixed, 0), new Budget({ signal }), highs);
  const answer = await runAsync(steps).finally(() => highs.close());
  expect([signal.aborted, answer.bound < answer.loss, obeysRule(ring, answer.kept)]).toEqual([true, true, true]);
}, 60_000);

test("bad input is refused", async () => {
  const rows = { start: [0], end: [1] };
  for (const capacity of [0, -1, 1.5, Infinity, Number.NaN, "3", undefined]) {
    await expect(solveCapacity({ ...rows, capacity })).rejects.toThrow("capacity must be a whole number from 1");
  }
  await expect(solveCapacity({ ...rows, capacity: 1, period: 0 })).rejects.toThrow("period must be a positive number");
  await expect(solveCapacity({ start: [2], end: [1], capacity: 1 })).rejects.toThrow("before its start");
  await expect(solveCapacity({ ...rows, capacity: 3, weight: [-1] })).rejects.toThrow("negative");
  expect((await solveCapacity({ ...rows, capacity: 1e20 })).weight).toBe(0);
});
