import { Budget, checkedIntervals, reducedArcs, runSync, vertexData } from "@sfvs/core/toolkit";
import { lineOf } from "@sfvs/solver-interval/sweep";
import { forSeeds, randomOf } from "@sfvs/testing";
import { expect, test } from "vitest";
import { leastLoss, randomInput, spreadInput } from "../../test/naive.js";
import { mixedSweep } from "../methods/mixed-sweep.js";
import { kernelOf } from "../rows/kernel.js";
import { ringOf } from "../rows/ring.js";
import { answerOf, obeysRule } from "../rows/rows.js";
import { boundOf } from "./bound.js";
import { Relaxation } from "./relaxation.js";
import { searchByPrices } from "./search.js";
import { inWholeUnits } from "./units.js";
import { solveByWindows } from "./windows.js";

function kernelFor(input) {
  const { period, capacity } = input;
  const vertices = vertexData(input, input.start.length);
  if (period) return kernelOf(ringOf(reducedArcs(input), period, vertices, capacity));
  return kernelOf({ ...lineOf(checkedIntervals(input), vertices), capacity });
}

const nothing = (rows) => answerOf(rows, rows.fixed, 0);
const sweptLoss = (line) => runSync(mixedSweep(line, new Budget(), { allowance: Infinity })).loss;
const search = (rows, start, budget) => searchByPrices(new Relaxation(rows, start.kept), start, budget);
const windows = (line, start, budget) => solveByWindows(line, start, budget, search);
const solved = (rows, method, budget = new Budget()) => runSync(inWholeUnits(rows, nothing(rows), budget, method));

function expectValid(rows, { kept }) {
  expect(obeysRule(rows, kept)).toBe(true);
  expect(rows.fixed.some((flag, v) => flag > kept[v])).toBe(false);
}

function expectProved(rows, answer, loss) {
  expectValid(rows, answer);
  expect([answer.loss, answer.bound]).toEqual([loss, loss]);
}

test("the search agrees with brute force on lines and rings, and any prices give a true bound", () => {
  forSeeds(400, (random) => {
    const shape = { depth: 3, capacity: random.between(1, 3), fixed: 0.05, arcs: random.next() < 0.5 };
    const input = random.next() < 0.5 ? randomInput(random, 10, shape) : spreadInput(random, 10, shape);
    const rows = kernelFor(input);
    if (!rows?.length) return;
    const least = leastLoss(input) - rows.givenUp;
    expectProved(rows, solved(rows, search), least);
    const relaxation = new Relaxation(rows, rows.fixed);
    runSync(relaxation.round(100, new Budget()));
    relaxation.now.all.set(relaxation.now.all.map((value) => value + random.next() - 0.5));
    expect(boundOf(relaxation)).toBeLessThanOrEqual(least);
  });
});

test("windows agree with the sweep on long lines, with ties and with rows across many windows", () => {
  forSeeds(24, (random) => {
    const shape = { depth: random.between(7, 11), capacity: random.between(2, 4), fixed: random.pick([0, 0.01]) };
    const input = spreadInput(random, 700, shape);
    const kind = random.pick(["plain", "ties", "long"]);
    if (kind === "ties") input.weight = input.terminal.map((flag) => 2 + flag);
    for (let v = 0; kind === "long" && v < 3; v++) {
      input.end[v] += 30_000;
      input.weight[v] *= 30;
    }
    const line = kernelFor(input);
    if (line) expectProved(line, solved(line, windows), sweptLoss(line));
  });
});

test("prices prove large integers, and come very near other weights from below", () => {
  const input = spreadInput(randomOf(2), 200, { depth: 8, capacity: 3 });
  const weighed = (change) => kernelFor({ ...input, weight: input.weight.map(change) });
  for (const change of [(w) => w * 1e10, (w) => w / 8, (w, v) => w * 1e5 + v, (w, v) => (v % 40 ? w : 1e15)]) {
    expectProved(weighed(change), solved(weighed(change), windows), sweptLoss(weighed(change)));
  }
  for (const change of [(w) => w / 7, (w) => w * 1e-200, (w) => w * 1e200, (w, v) => w * 1e10 + v]) {
    const line = weighed(change);
    const { loss, bound } = solved(line, windows);
    expect(bound).toBeLessThan(sweptLoss(line));
    expect(bound / loss).toBeCloseTo(1, 6);
  }
});

test("stopped at any moment, or short of memory, windows leave a valid set and a true bound", () => {
  const line = kernelFor(spreadInput(randomOf(4), 600, { depth: 10, capacity: 3 }));
  const least = sweptLoss(line);
  const abortedAfter = (looks) => ({
    get aborted() {
      return looks-- <= 0;
    },
  });
  const limits = [0, 3, 10, 20, 30, 50, 80].map((looks) => ({ signal: abortedAfter(looks) }));
  for (const options of [...limits, { memoryLimit: 0 }]) {
    const answer = solved(line, windows, new Budget(options));
    expectValid(line, answer);
    expect(answer.bound).toBeLessThanOrEqual(least);
  }
});
