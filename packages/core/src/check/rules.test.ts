import { caseOf, forSeeds, isSubsetForest, isTerminalCycle, KINDS, randomProblem } from "@sfvs/testing";
import { describe, expect, test } from "vitest";
import { edgesOf } from "./edges-of.js";
import { cycleRule, cycleThrough, findTerminalCycle, putBack } from "./rules.js";

const pairs = (edges) =>
  Array.from({ length: edges.length / 2 }, (_, e) => [edges[2 * e], edges[2 * e + 1]].sort().join()).sort();

describe.each(KINDS)("%s", (kind) => {
  test("finds a real cycle exactly when the kept vertices hold one", () => {
    const outcomes = new Set();
    forSeeds(2000, (random) => {
      const problem = randomProblem(random, kind, random.between(0, 14));
      const share = random.next();
      const kept = problem.terminal.map(() => Number(random.next() < share));
      const written = caseOf(problem);
      const cycle = findTerminalCycle(problem, kept);
      outcomes.add(cycle === undefined);
      expect(cycle === undefined).toBe(isSubsetForest(written, (v) => kept[v] === 1));
      if (cycle) expect(isTerminalCycle(written, cycle) && cycle.every((v) => kept[v])).toBe(true);
    });
    expect(outcomes.size).toBe(2);
  });

  test("puts back what fits, and names a cycle for the rest", () => {
    forSeeds(500, (random) => {
      const n = random.between(1, 20);
      const problem = randomProblem(random, kind, n);
      const written = caseOf(problem);
      const kept = problem.terminal.map((terminal) => Number(!terminal && random.next() < 0.3));
      const expected = kept.slice();
      const order = random.permutation(n);
      for (const v of order) if (isSubsetForest(written, (u) => u === v || expected[u] === 1)) expected[v] = 1;
      putBack(problem, kept, order);
      expect(kept).toEqual(expected);
      for (const v of order.filter((u) => !kept[u])) {
        const cycle = cycleThrough(problem, kept, v);
        expect(cycle[0] === v && cycle.slice(1).every((u) => kept[u]) && isTerminalCycle(written, cycle)).toBe(true);
      }
    });
  });

  test("lists the edges of the definition", () => {
    forSeeds(500, (random) => {
      const problem = randomProblem(random, kind, random.between(0, 30));
      expect(pairs(edgesOf(problem))).toEqual(pairs(caseOf(problem).edges));
    });
  });
});

test.each([0, 1, 2, 3])("finds a square of lines through the terminal %i, which is on no triangle", (v) => {
  const terminal = Uint8Array.of(0, 0, 0, 0).with(v, 1);
  const lines = {
    kind: "permutation",
    top: Float64Array.of(1, 2, 3, 4),
    bottom: Float64Array.of(3, 4, 1, 2),
    terminal,
  };
  expect(findTerminalCycle(lines, Uint8Array.of(1, 1, 1, 1))).toHaveLength(4);
});

test("checks 100,000 lines that all cross, without their edges", () => {
  const top = Float64Array.from({ length: 100_000 }, (_, v) => v);
  const terminal = new Uint8Array(top.length);
  const lines = { kind: "permutation", top, bottom: top.toReversed(), terminal };
  const kept = terminal.map(() => 1);
  expect(findTerminalCycle(lines, kept)).toBeUndefined();
  terminal[5] = 1;
  expect(findTerminalCycle(lines, kept)).toHaveLength(3);
  expect(() => edgesOf(lines, 1000)).toThrow(/limit of 1000/);
});

test.each(KINDS)(
  "names a cycle for each of many removed vertices of a %s problem, however little it may search",
  (kind) => {
    forSeeds(300, (random) => {
      const problem = randomProblem(random, kind, random.between(1, 30));
      const written = caseOf(problem);
      const kept = problem.terminal.map(() => 0);
      putBack(problem, kept, random.permutation(kept.length));
      const removed = problem.ids.filter((v) => !kept[v]);
      // The effort of a search is shared among the candidates, so listing each many times starves it.
      const set = cycleRule(problem).keptSet(
        kept,
        Array(random.pick([1, 1000]))
          .fill(removed)
          .flat(),
      );
      for (const v of removed) {
        const cycle = set.violationWith(v);
        expect(cycle[0] === v && cycle.slice(1).every((u) => kept[u]) && isTerminalCycle(written, cycle)).toBe(true);
      }
    });
  },
);

test("takes decimal positions round a circle exactly", () => {
  const lines = { top: Float64Array.of(1.1, 25.1, 0), bottom: Float64Array.of(2, 25.5, 3), period: 24 };
  expect(pairs(edgesOf({ kind: "circular-permutation", ...lines, terminal: new Uint8Array(3) }))).toEqual([
    "0,2",
    "1,2",
  ]);
});
