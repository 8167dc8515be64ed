import { forSeedsAsync, lightestRemoval, randomProblem, stacksOf } from "@sfvs/testing";
import { expect, test } from "vitest";
import { solve, verify } from "../index.js";

test.each(["interval", "circular-arc"])("%s rows agree with brute force under any capacity and gap", async (kind) => {
  await forSeedsAsync(250, async (random) => {
    const problem = randomProblem(random, kind, random.between(0, 9));
    if (random.next() < 0.2) problem.weight[0] = -3;
    const limits = [random.between(1, 4), random.between(1, 4)];
    const capacity = problem.groups ? { a: limits[0], b: limits[1] } : limits[0];
    const gap = random.pick([undefined, 1, 3]);
    const stacks = stacksOf({ ...problem, end: problem.end.map((end) => end + (gap ?? 0)) });
    const tooMany = (rows) => rows.some((v) => problem.terminal[v] && rows.length > limits[problem.groups?.of[v] ?? 0]);
    const overlap = (rows) => tooMany(rows) && stacks.some((stack) => rows.every((v) => stack.includes(v)));
    const optimum = lightestRemoval(problem, (kept) => !stacks.some((stack) => tooMany(stack.filter(kept))));

    const result = await solve(problem, { capacity, gap, explain: true, lanes: kind === "interval" });
    expect([result.capacity, result.gap]).toEqual([capacity, gap]);
    if (optimum === Infinity) {
      expect(overlap(result.cycle) && result.cycle.every((v) => problem.fixed[v])).toBe(true);
      return;
    }
    expect(result).toMatchObject({ status: "optimal", weight: optimum });
    expect(verify(problem, result)).toMatchObject({ valid: true, weight: optimum });
    for (const { id, with: others } of result.reasons.filter(({ id }) => problem.weight[id] >= 0)) {
      expect(overlap([id, ...others]) && !others.some((v) => result.removed.includes(v))).toBe(true);
    }
    if (kind !== "interval") return;
    const laneOf = new Map(result.lanes.map(({ id, lane }) => [id, lane]));
    expect([...laneOf.keys()]).toEqual(problem.ids.filter((v) => !result.removed.includes(v)));
    const used = stacks.map((stack) => stack.filter((v) => laneOf.has(v)).map((v) => laneOf.get(v)));
    expect(used.every((lanes) => new Set(lanes).size === lanes.length)).toBe(true);
    expect(Math.max(0, ...laneOf.values())).toBe(Math.max(0, ...used.map((lanes) => lanes.length)));
  });
});

const rows = { model: "interval", vertices: [0, 1, 2].map((start) => ({ start, end: 5, group: "__proto__" })) };

test("checks a result against the capacity that it records, unless told another", async () => {
  const result = await solve(rows, { capacity: 3 });
  expect(verify(rows, result).valid).toBe(true);
  expect(verify(rows, result, { capacity: 1 })).toMatchObject({ valid: false, cycle: [1, 2] });
});

test.each([
  [rows, { capacity: 0 }, "a whole number from 1, not 0"],
  [rows, { capacity: 1.5 }, "not 1.5"],
  [rows, { capacity: { other: 1 } }, 'The group "__proto__" has no capacity'],
  [rows, { capacity: 1, reference: true }, "no reference"],
  [{ edges: [] }, { capacity: 1 }, "applies to rows with a start and an end"],
  [{ ...rows, model: "circular-arc", period: 9 }, { lanes: true }, "Only intervals"],
])("refuses %j with %j", async (instance, options, words) => {
  await expect(solve(instance, options)).rejects.toThrow(words);
});
