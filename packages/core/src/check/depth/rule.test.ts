import { forSeeds, randomProblem, stacksOf } from "@sfvs/testing";
import { describe, expect, test } from "vitest";
import { withGap } from "../../problem/span-rules.js";
import { keepWhatFits } from "../rule.js";
import { depthRule } from "./rule.js";

function setUp(random, kind) {
  const problem = randomProblem(random, kind, random.between(1, 24));
  const capacities = [random.between(1, 4), random.between(1, 4)];
  const stacks = stacksOf(problem);
  const capacityOf = (v) => capacities[problem.groups?.of[v] ?? 0];
  const tooMany = (rows) => rows.some((v) => problem.terminal[v] && rows.length > capacityOf(v));
  return {
    problem,
    rule: depthRule(problem, capacities),
    obeys: (kept) => !stacks.some((stack) => tooMany(stack.filter(kept))),
    isViolation: (rows) =>
      new Set(rows).size === capacityOf(rows[0]) + 1 &&
      tooMany(rows) &&
      stacks.some((stack) => rows.every((v) => stack.includes(v))),
  };
}

describe.each(["interval", "circular-arc"])("%s", (kind) => {
  test("finds one row too many exactly when there is one", () => {
    const outcomes = new Set();
    forSeeds(2000, (random) => {
      const { problem, rule, obeys, isViolation } = setUp(random, kind);
      const kept = problem.terminal.map(() => Number(random.next() < 0.5));
      const rows = rule.violation(kept);
      outcomes.add(rows === undefined);
      expect(rows === undefined).toBe(obeys((v) => kept[v]));
      if (rows) expect(isViolation(rows) && rows.every((v) => kept[v])).toBe(true);
    });
    expect(outcomes.size).toBe(2);
  });

  test("puts back what fits, and names the rows in the way of the rest", () => {
    forSeeds(600, (random) => {
      const { problem, rule, obeys, isViolation } = setUp(random, kind);
      const order = random.permutation(problem.ids.length);
      const [kept, expected] = [new Uint8Array(order.length), new Uint8Array(order.length)];
      for (const v of order) if (obeys((u) => u === v || expected[u])) expected[v] = 1;
      keepWhatFits(rule, kept, order);
      expect(kept).toEqual(expected);
      const removed = order.filter((v) => !kept[v]);
      const set = rule.keptSet(kept, removed);
      for (const v of removed) {
        const rows = set.violationWith(v);
        expect(rows[0] === v && rows.slice(1).every((u) => kept[u]) && isViolation(rows)).toBe(true);
      }
    });
  });
});

test("a gap adds exactly, and can make a wrapping arc the whole circle", () => {
  const spans = { start: Float64Array.of(0, 22), end: Float64Array.of(0.1, 21.9) };
  expect([...withGap({ ...spans, period: 24 }, 0.2).end]).toEqual([0.3, 46.1]);
  expect(() => withGap(spans, -1)).toThrow("not negative");
  expect(() => withGap({ edges: [] }, 1)).toThrow("Leave out the option gap");
});
