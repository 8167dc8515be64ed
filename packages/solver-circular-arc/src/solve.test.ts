import { type CircularArcModel, InputError, LimitError, type Progress, type VertexData } from "@sfvs/core";
import { Budget, runSync, type Steps } from "@sfvs/core/toolkit";
import { heaviestSet } from "@sfvs/solver-interval/sweep";
import { arcEdges, bruteForce, faultOf, forSeeds, type Random, randomOf, randomVertices } from "@sfvs/testing";
import { describe, expect, test } from "vitest";
import { hostedCandidates, pairCandidates, tryEveryCandidate, uncrossedCandidates } from "./candidates.js";
import { circularArcSteps, solveCircularArc } from "./index.js";
import { solveCircularArcReference } from "./reference.js";
import { solveOnCircle } from "./run.js";
import type { LineSolver, Search } from "./search.js";
import { searchCases } from "./solve.js";

type Input = CircularArcModel & VertexData;

/** With ties, arcs of no length, whole circles, and ends outside the period. */
function randomArcs(random: Random, n: number): Input {
  const period = random.pick([3, n + 1, 3 * n + 1, 100 * n + 1]);
  const longest = Math.ceil((period * random.pick([3, 6, 10, 20])) / (n + 1));
  const rare = random.pick([1, longest, period]);
  const start = Array.from({ length: n }, () => random.between(-period, period));
  const end = start.map((from) => from + random.between(0, random.pick([1, longest, longest, longest, rare])));
  return { start, end, period, endpoints: random.pick(["closed", "half-open"] as const), ...randomVertices(random, n) };
}

/** Heavy long arcs and short terminals, which is where covering the circle pays. */
function coveringArcs(random: Random, n: number): Input {
  const period = 10 * n + 1;
  const { terminal, weight, fixed } = randomVertices(random, n);
  const longest = random.pick([period, period >> 1, 100]);
  const isLong = Array.from(terminal, (flag) => random.next() < (flag ? 0.1 : 0.5));
  const start = isLong.map(() => random.between(0, period));
  const end = start.map(
    (from, v) => from + (isLong[v] ? random.between(longest >> 2, longest) : random.between(0, 12)),
  );
  const factor = random.pick([1, 3, 10]);
  return {
    start,
    end,
    period,
    terminal,
    weight: weight.map((value, v) => value * (isLong[v] ? factor : terminal[v] ? 3 : 1)),
    fixed: fixed.map((flag) => (random.next() < 10 / n ? flag : 0)),
  };
}

function uniformArcs(n: number, depth: number, boost: number): Input {
  const random = randomOf(1);
  const start = Array.from({ length: n }, () => random.between(0, 100 * n));
  const end = start.map((from) => from + random.between(0, 200 * depth));
  const terminal = Uint8Array.from(start, () => random.between(0, 1));
  const weight = Float64Array.from(terminal, (flag) => random.between(1, 100) * (flag ? boost : 1));
  return { start, end, period: 100 * n, terminal, weight, fixed: new Uint8Array(n) };
}

const graphOf = (input: Input) => ({ ...input, edges: arcEdges(input) });
const anyArcs = (random: Random, n: number): Input => random.pick([randomArcs, coveringArcs])(random, n);

describe.each([
  ["the tuned solver", solveCircularArc],
  ["the reference", solveCircularArcReference],
])("%s", (_, solve) => {
  test("matches brute force, and stays true with no time", () => {
    forSeeds(1500, (random) => {
      const input = anyArcs(random, random.between(0, 10));
      const graph = graphOf(input);
      const optimum = bruteForce(graph);
      const solution = solve(input);
      expect(faultOf(graph, solution, optimum)).toBeUndefined();
      expect(solution.lowerBound).toBe(optimum);
      expect(faultOf(graph, solve(input, { timeLimit: 0 }), optimum)).toBeUndefined();
    });
  });

  test("matches brute force up to rounding when weights are fractions of any size", () => {
    forSeeds(300, (random) => {
      const input = anyArcs(random, random.between(3, 9));
      input.weight.set(input.weight.map((weight) => (weight * random.pick([1e-20, 1, 1, 1, 1e20])) / 7));
      const graph = graphOf(input);
      const solution = solve(input);
      expect(faultOf(graph, solution, bruteForce(graph) * (1 + 1e-9))).toBeUndefined();
      expect(solution.lowerBound).toBe(solution.weight);
    });
  });

  test("keeps the heavy ring that the paper's Theorem 3.9 would break", () => {
    const ring = { start: [0, 2, 4, 6, 0], end: [2, 4, 6, 0, 2], period: 8, weight: [10, 10, 10, 10, 1] };
    expect([...solve({ ...ring, terminal: [0, 0, 0, 0, 1] }).removed]).toEqual([4]);
  });

  test("lets a whole circle meet even a half-open arc of no length", () => {
    expect(solve({ start: [0, 5, 0], end: [24, 29, 0], period: 24, endpoints: "half-open" }).weight).toBe(1);
  });

  test("breaks a ring only if its arcs touch", () => {
    const shifts = { start: [6, 14, 22], end: [14, 22, 6], period: 24 };
    expect(solve(shifts).weight).toBe(1);
    expect(solve({ ...shifts, endpoints: "half-open" }).weight).toBe(0);
    expect(solve({ ...shifts, fixed: [1, 1, 1] }).status).toBe("infeasible");
  });

  test("refuses a period that is not positive", () => {
    expect(() => solve({ start: [0], end: [1], period: 0 })).toThrow(InputError);
  });
});

describe("the four cases", () => {
  /** The weight removed by the best candidate of one case. */
  function bestOf(input: Input, candidates: (search: Search) => Iterable<Steps<unknown>>): number {
    function* alone(search: Search): Steps<void> {
      search.best = -Infinity;
      search.kept?.fill(0);
      for (const run of candidates(search)) yield* run;
    }
    return runSync(solveOnCircle(input, new Budget(), alone)).weight;
  }

  test("each is the only one to reach the optimum of some small circle", () => {
    const soleWins = [0, 0, 0, 0];
    forSeeds(1500, (random) => {
      const input = { ...coveringArcs(random, 8), fixed: new Uint8Array(8) };
      const weights = [
        input.weight.reduce((total, weight, v) => total + weight * input.terminal[v], 0),
        ...[uncrossedCandidates, hostedCandidates, pairCandidates].map((candidates) => bestOf(input, candidates)),
      ];
      const optimum = bruteForce(graphOf(input));
      expect(Math.min(...weights)).toBe(optimum);
      if (weights.indexOf(optimum) === weights.lastIndexOf(optimum)) soleWins[weights.indexOf(optimum)]++;
    });
    expect(Math.min(...soleWins)).toBeGreaterThan(5);
  });
});

describe("the bounds", () => {
  test.each([
    [40, 400],
    [150, 40],
  ])("skip no better candidate among %i arcs", (n, runs) => {
    forSeeds(runs, (random) => {
      const input = anyArcs(random, n);
      const optimum = runSync(solveOnCircle(input, new Budget(), tryEveryCandidate)).weight;
      const solution = solveCircularArc(input);
      expect(faultOf(graphOf(input), solution, optimum)).toBeUndefined();
      expect(solution.lowerBound).toBe(optimum);
    });
  });

  test("stay true when the weights nearly fill a double", () => {
    forSeeds(100, (random) => {
      const input = anyArcs(random, 40);
      const unit = Math.floor(2 ** 52.9 / input.weight.reduce((total, weight) => total + weight, 1));
      input.weight.set(input.weight.map((weight) => weight * unit + random.between(0, 3)));
      const optimum = runSync(solveOnCircle(input, new Budget(), tryEveryCandidate)).weight;
      expect(solveCircularArc(input).weight).toBe(optimum);
    });
  });

  test.each([1, 1 / 7])("leave a long circle a few runs, with weights in units of %d", (unit) => {
    const input = uniformArcs(5000, 15, 3);
    input.weight.set(input.weight.map((weight) => weight * unit));
    let runs = 0;
    const counting: LineSolver = (...line) => {
      runs++;
      return heaviestSet(...line);
    };
    expect(runSync(solveOnCircle(input, new Budget(), searchCases, counting)).status).toBe("optimal");
    expect(runs).toBeLessThanOrEqual(3);
  });

  test("settle a deep circle whose plain arcs outweigh the terminals in a few pauses", () => {
    const input = uniformArcs(6000, 1000, 1);
    input.weight.set(input.weight.map((_, v) => input.end[v] - input.start[v]));
    const steps = circularArcSteps(input, new Budget());
    let step = steps.next();
    for (let pauses = 0; pauses < 10 && !step.done; pauses++) step = steps.next();
    const terminals = input.weight.reduce((total, weight, v) => total + weight * input.terminal[v], 0);
    expect(step.value).toMatchObject({ status: "optimal", weight: terminals });
  });

  test("open a ring of 50,000 arcs at its lightest", () => {
    const start = Array.from({ length: 50_000 }, (_, v) => v);
    const weight = start.map((v) => (v === 31_415 ? 1 : 2));
    const solution = solveCircularArc({ start, end: start.map((v) => v + 1), period: start.length, weight });
    expect([...solution.removed]).toEqual([31_415]);
  });
});

describe("under a limit", () => {
  const input = uniformArcs(1500, 500, 120);
  const graph = graphOf(input);
  const optimum = solveCircularArc(input).weight;

  test.each([{ timeLimit: 0 }, { signal: { aborted: true } }, { memoryLimit: 1000 }])(
    "%j gives a good set and a useful bound",
    (options) => {
      const solution = solveCircularArc(input, options);
      expect(faultOf(graph, solution, optimum)).toBeUndefined();
      expect(solution.weight).toBeLessThan(1.05 * optimum);
      expect(solution.lowerBound).toBeGreaterThan(optimum / 2);
    },
  );

  test("the first bound counts the arcs over the cut, so it is within two arcs of the first set", () => {
    const terminals = { ...input, terminal: input.terminal.map(() => 1) };
    const { status, weight, lowerBound } = solveCircularArc(terminals, { timeLimit: 0 });
    expect(status).toBe("feasible");
    expect(weight - lowerBound).toBeLessThanOrEqual(2 * Math.max(...input.weight));
  });

  test("an abort at any pause leaves a feasible set and a true bound", () => {
    forSeeds(300, (random) => {
      const small = anyArcs(random, 30);
      const signal = { aborted: false };
      const steps = circularArcSteps(small, new Budget({ signal }));
      let step = steps.next();
      for (let pauses = random.between(0, 6); !step.done; step = steps.next()) signal.aborted = pauses-- <= 0;
      expect(faultOf(graphOf(small), step.value, solveCircularArc(small).weight)).toBeUndefined();
    });
  });

  test("progress brackets the optimum", () => {
    const heard: Progress[] = [];
    solveCircularArc(input, { onProgress: (progress) => heard.push(progress) });
    expect(heard.length).toBeGreaterThan(0);
    for (const { lowerBound, weight } of heard) {
      expect(lowerBound).toBeLessThanOrEqual(optimum);
      expect(weight).toBeGreaterThanOrEqual(optimum);
    }
  });

  test("the reference refuses what would not fit, and says what to use", () => {
    expect(() => solveCircularArcReference(input)).toThrow(LimitError);
    expect(() => solveCircularArcReference(input)).toThrow(/solveCircularArc/);
  });
});
