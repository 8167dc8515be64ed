import { InputError } from "@sfvs/core";
import { bruteForce, forSeeds, isSubsetForest, permutationEdges } from "@sfvs/testing";
import { describe, expect, test } from "vitest";
import {
  closeContest,
  diagramOf,
  expectOptimal,
  type Instance,
  plainSweep,
  scoredInstance,
  searchWith,
  withOutliers,
} from "../test/support.js";
import { rankInput } from "./diagram.js";
import { solvePermutation } from "./index.js";
import { solvePermutationReference } from "./reference.js";
import { cliqueBound } from "./tuned/clique-bound.js";
import { piecesOf } from "./tuned/pieces.js";
import { plainSet } from "./tuned/search/plain-set.js";

describe("against brute force", () => {
  test("the solver and the reference, with ties, zeros and fixed vertices", () => {
    forSeeds(2000, (random) => {
      const instance = scoredInstance(random, random.between(0, 11));
      const optimum = bruteForce(instance);
      expectOptimal(instance, solvePermutation(instance), optimum);
      expectOptimal(instance, solvePermutationReference(instance), optimum);
    });
  });

  test("the search with bounds, the clique bound and the plain set", () => {
    forSeeds(1200, (random) => {
      const instance = diagramOf(random, random.between(1, 11));
      const optimum = bruteForce(instance);
      const tuning = { cell: random.between(1, 4), stride: random.between(1, 3) };
      expectOptimal(instance, searchWith(instance, tuning), optimum);
      expectOptimal(instance, searchWith(instance, { ...tuning, affordable: random.pick([3, 1000]) }), optimum);
      if (optimum === Infinity) return;
      const { diagram } = rankInput(instance);
      expect(cliqueBound(diagram, 0)).toBeLessThanOrEqual(optimum);
      const kept = plainSet(diagram);
      expect(isSubsetForest(instance, (v) => kept[v] === 1)).toBe(true);
    });
  });
});

describe("against slower methods", () => {
  test("the reference, at up to 28 vertices", () => {
    forSeeds(60, (random) => {
      const instance = closeContest(random, random.between(14, 28), random.pick([10, Infinity]));
      const { weight } = solvePermutationReference(instance);
      expectOptimal(instance, solvePermutation(instance), weight);
      expectOptimal(instance, searchWith(instance, { cell: 3 }), weight);
    });
  });

  test("the plain sweep, at 150 vertices", () => {
    forSeeds(16, (random) => {
      const instance = closeContest(random, random.between(140, 160), random.pick([20, 50, 90, Infinity, Infinity]));
      const optimum = plainSweep(instance);
      expectOptimal(instance, solvePermutation(instance), optimum);
      const tuning = { cell: random.pick([4, 14, 40]), stride: random.between(1, 5) };
      expectOptimal(instance, searchWith(instance, tuning), optimum);
    });
  });

  test("the plain sweep, at 150 vertices of which a few move far", () => {
    forSeeds(20, (random) => {
      const instance = withOutliers(random, 150);
      const optimum = plainSweep(instance);
      expectOptimal(instance, solvePermutation(instance), optimum);
      expectOptimal(instance, searchWith(instance, { affordable: 20, cell: 6 }), optimum);
    });
  });

  test("a diagram of wide and narrow components costs what they do apart", () => {
    forSeeds(10, (random) => {
      const parts = [5, 70, 3, 8, 60, 50, 4].map((n) => diagramOf(random, n));
      const joined = (column: (part: Instance, i: number) => ArrayLike<number>): number[] =>
        parts.flatMap((part, i) => Array.from(column(part, i)));
      const bottom = joined((part, i) => Array.from(part.bottom, (score) => score + i));
      const top = [...bottom.keys()];
      const whole = {
        top,
        bottom,
        weight: Float64Array.from(joined((part) => part.weight)),
        terminal: Uint8Array.from(joined((part) => part.terminal)),
        fixed: Uint8Array.from(joined((part) => part.fixed)),
        edges: permutationEdges({ top, bottom }),
      };
      expect(piecesOf(rankInput(whole).diagram).length).toBeGreaterThanOrEqual(5);
      expectOptimal(
        whole,
        solvePermutation(whole),
        parts.reduce((sum, part) => sum + plainSweep(part), 0),
      );
    });
  });

  test.each([31, 32, 33, 34])("a clique of %i, at the edge of what fits a word", (n) => {
    const top = Array.from({ length: n }, (_, v) => v + 1);
    const { removed } = solvePermutation({ top, bottom: top.toReversed(), weight: top.toReversed() });
    expect([...removed]).toEqual(top.slice(1, -1));
  });
});

describe("weights", () => {
  test("a huge weight does not drown small ones", () => {
    const input = { top: [0, 1, 2, 3], bottom: [0, 3, 2, 1], weight: [1e300, 0.3, 0.1, 0.2] };
    expect(solvePermutation(input)).toMatchObject({ status: "optimal", weight: 0.1 });
  });

  test("fractions give the optimum of the integers that they are made from", () => {
    forSeeds(5, (random) => {
      const instance = closeContest(random, 90);
      const weight = instance.weight.map((own) => own / 7);
      const solution = searchWith({ ...instance, weight }, { cell: 14 });
      expect(solution.status).not.toBe("feasible");
      expect(solution.weight * 7).toBeCloseTo(solvePermutation(instance).weight, 6);
    });
  });
});

describe.each([
  ["the solver", solvePermutation],
  ["the reference", solvePermutationReference],
])("%s", (_, solve) => {
  /** The paper's form of input: the labels 1..n as they stand on the bottom line. */
  const removedFrom = (line: number[], terminals: number[]): number[] => {
    const top = line.map((_, v) => v + 1);
    const input = { top, bottom: top.map((v) => line.indexOf(v)), terminal: top.map((v) => terminals.includes(v)) };
    return Array.from(solve(input).removed, (v) => v + 1);
  };

  test("takes edges from places on the bottom line, not from the labels there", () => {
    // The triangle is 1, 2, 4. By the formula in section 4 of the paper it would be 1, 2, 3.
    expect(removedFrom([4, 2, 1, 3], [3])).toEqual([]);
    expect(removedFrom([4, 2, 1, 3], [2])).toHaveLength(1);
  });

  test("keeps a terminal that is on no cycle, which Lemma 4.15 gives up", () => {
    expect(removedFrom([2, 4, 6, 1, 3, 5], [2])).toEqual([]);
  });

  test("breaks the triangle that Lemma 4.15 overlooks", () => {
    expect(removedFrom([3, 5, 2, 6, 1, 7, 4], [3])).toHaveLength(1);
  });

  test("reaches the subproblems that the loop of Theorem 4.17 skips", () => {
    expect(removedFrom([5, 4, 3, 2, 1], [])).toEqual([]);
  });

  test("keeps a fixed vertex beside any weights", () => {
    const input = { top: [0, 1, 2], bottom: [2, 1, 0], weight: [1e-9, 1e300, 2e300], fixed: [1, 0, 0] };
    expect([...solve(input).removed]).toEqual([1]);
  });

  test("counts no tie as a disagreement", () => {
    expect(solve({ top: [0, -0, 0, 1], bottom: [3, 2, 1, 1] }).weight).toBe(0);
  });

  test.each([
    [{ top: [1, 2], bottom: [1] }, "bottom must have 2 entries, not 1."],
    [{ top: [1, Number.NaN], bottom: [1, 2] }, "top[1] is NaN"],
    [{ top: [1], bottom: [1], weight: [-2] }, "weight[0] is -2"],
  ])("refuses bad input %#", (input, message) => {
    expect(() => solve(input)).toThrow(InputError);
    expect(() => solve(input)).toThrow(message);
  });
});
