import { InputError, LimitError, type Progress } from "@sfvs/core";
import { Budget, runSync } from "@sfvs/core/toolkit";
import { bruteForce, faultOf, forSeeds, intervalEdges, randomOf } from "@sfvs/testing";
import { describe, expect, test } from "vitest";
import { type Input, randomIntervals } from "../test/random-intervals.js";
import { intervalSteps, solveInterval } from "./index.js";
import { intervalReferenceSteps, solveIntervalReference } from "./reference.js";

/** Terminals weigh `boost` times their length, which keeps many states undominated. */
function deepIntervals(n: number, depth: number, boost: number): Input {
  const random = randomOf(1);
  const start = Array.from({ length: n }, () => random.between(0, 100 * n));
  const end = start.map((from) => from + random.between(0, 200 * depth));
  const terminal = Uint8Array.from(start, () => random.between(0, 1));
  const weight = Float64Array.from(start, (from, v) => (end[v] - from) * (terminal[v] ? boost : 1));
  return { start, end, terminal, weight, fixed: new Uint8Array(n) };
}

const graphOf = (input: Input) => ({ ...input, edges: intervalEdges(input) });

describe.each([
  ["the sweep", solveInterval],
  ["the paper's program", solveIntervalReference],
])("%s", (_, solve) => {
  test("matches brute force", () => {
    forSeeds(2000, (random) => {
      const input = randomIntervals(random, random.between(0, 10));
      const graph = graphOf(input);
      const optimum = bruteForce(graph);
      const solution = solve(input);
      expect(faultOf(graph, solution, optimum)).toBeUndefined();
      expect(solution.lowerBound).toBe(optimum);
    });
  });

  test("matches brute force up to rounding when weights are fractions of any size", () => {
    forSeeds(500, (random) => {
      const input = randomIntervals(random, random.between(3, 9));
      input.weight.set(input.weight.map((weight) => (weight * random.pick([1e-20, 1, 1, 1, 1e20, 1e40])) / 7));
      const optimum = bruteForce(graphOf(input));
      expect(solve(input).weight).toBeLessThanOrEqual(optimum * (1 + 1e-9));
      expect(faultOf(graphOf(input), solve(input), optimum * (1 + 1e-9))).toBeUndefined();
    });
  });

  test("keeps fixed intervals exactly when the weights nearly fill a double", () => {
    const weight = [2 ** 51 + 1, 2 ** 51, 2 ** 51 + 2, 1e300];
    const solution = solve({ start: [0, 0, 0, 0], end: [1, 1, 1, 1], weight, fixed: [0, 0, 0, 1] });
    expect([...solution.removed]).toEqual([0, 1]);
  });

  test("tells closed ends from half-open ones", () => {
    const touching = { start: [0, 1, 1], end: [1, 2, 2] };
    expect(solve(touching).weight).toBe(1);
    expect(solve({ ...touching, endpoints: "half-open" }).weight).toBe(0);
    expect(solve({ start: [0, 1, 1, 1], end: [2, 1, 1, 1], endpoints: "half-open" }).weight).toBe(0);
    expect(solve({ start: [0, 0, 1], end: [2, 2, 1], endpoints: "half-open" }).weight).toBe(1);
  });

  test("removes one of the four intervals on which the wrong reading of Lemma 3.7 keeps all", () => {
    expect(solve({ start: [1, 2, 3, 5], end: [4, 6, 7, 8], terminal: [1, 0, 0, 0] }).weight).toBe(1);
  });

  test("solves the nested pair on which the scan of Theorem 3.8 reads a set too early", () => {
    expect(solve({ start: [2, 1], end: [3, 4] })).toMatchObject({ status: "optimal", weight: 0 });
  });

  test("does not let a terminal's state dominate that of a plain interval", () => {
    const input = { start: [0, 2, 1, 4, 5], end: [6, 3, 9, 8, 7], weight: [3, 9, 2, 2, 2], terminal: [1, 1, 0, 0, 0] };
    expect(solve(input).weight).toBe(3);
  });

  test.each([
    [{ start: [3], end: [2] }, /ends at 2, before its start at 3/],
    [{ start: [0], end: [Number.NaN] }, /end\[0\] is NaN/],
    [{ start: [0], end: [1], weight: [-1] }, /negative/],
    [{ start: [0, 0], end: [1, 1], weight: [1e308, 1e308] }, /add up to more than/],
  ])("refuses %j", (input, message) => {
    expect(() => solve(input)).toThrow(InputError);
    expect(() => solve(input)).toThrow(message);
  });
});

test("the sweep matches the paper's program on up to 100 intervals", () => {
  forSeeds(300, (random) => {
    const input = randomIntervals(random, random.between(20, 100));
    input.fixed.set(input.fixed.map((flag) => (random.next() < 0.3 ? flag : 0)));
    const { weight } = solveIntervalReference(input);
    const solution = solveInterval(input);
    expect(faultOf(graphOf(input), solution, weight)).toBeUndefined();
    expect(solution.lowerBound).toBe(weight);
  });
});

test("a hundred thousand nested intervals are one clique, whatever their five billion overlaps", () => {
  const n = 100_000;
  const start = Float64Array.from({ length: n }, (_, v) => v);
  const end = start.map((v) => 2 * n - v);
  const solution = solveInterval({ start, end, weight: start, terminal: start.map((v) => Number(v > 0)) });
  expect(solution).toMatchObject({ status: "optimal", weight: ((n - 2) * (n - 3)) / 2 });
});

describe("under a limit", () => {
  const input = deepIntervals(4000, 400, 100);
  const graph = graphOf(input);
  const optimum = solveInterval(input).weight;

  test.each([{ timeLimit: 0 }, { signal: { aborted: true } }, { memoryLimit: 1000 }])(
    "%j gives a good set and a useful bound",
    (options) => {
      const solution = solveInterval(input, options);
      expect(faultOf(graph, solution, optimum)).toBeUndefined();
      expect(solution.status).toBe("feasible");
      expect(solution.weight).toBeLessThan(1.02 * optimum);
      expect(solution.lowerBound).toBeGreaterThan(0.75 * optimum);
    },
  );

  test("an abort at any pause keeps what was solved, and the bound stays true", () => {
    const bounds = [1, 2, 3].map((pauses) => {
      const signal = { aborted: false };
      const steps = intervalSteps(input, new Budget({ signal }));
      for (let pause = 0; pause < pauses; pause++) expect(steps.next().done).toBe(false);
      signal.aborted = true;
      const solution = runSync(steps);
      expect(faultOf(graph, solution, optimum)).toBeUndefined();
      return solution.lowerBound;
    });
    expect(bounds[2]).toBeGreaterThan(bounds[0]);
  });

  test("progress carries a true bound and the share that is done", () => {
    const heard: Progress[] = [];
    solveInterval(input, { onProgress: (progress) => heard.push(progress) });
    expect(heard.length).toBeGreaterThan(0);
    for (const { lowerBound, fraction } of heard) {
      expect(lowerBound).toBeLessThanOrEqual(optimum);
      expect(fraction).toBeLessThanOrEqual(1);
    }
  });

  test("a long shallow line needs memory for its rows only", () => {
    const long = deepIntervals(20_000, 30, 8);
    expect(solveInterval(long, { memoryLimit: 100 * 20_000 }).status).toBe("optimal");
  });

  test("the estimate is feasible and its bound true on any input, fixed intervals included", () => {
    forSeeds(1500, (random) => {
      const small = randomIntervals(random, random.between(0, 50));
      const estimated = runSync(intervalReferenceSteps(small, new Budget({ timeLimit: 0 })));
      expect(faultOf(graphOf(small), estimated, solveInterval(small).weight)).toBeUndefined();
    });
  });

  test("the paper's program refuses what would not fit, and says what to use", () => {
    expect(() => solveIntervalReference(input)).toThrow(LimitError);
    expect(() => solveIntervalReference(input)).toThrow(/4000 intervals.*solveInterval/);
  });
});
