import { forSeeds, hasNoDirectedCycle, randomProblem } from "@sfvs/testing";
import { expect, test } from "vitest";
import { cycleThrough, findTerminalCycle, putBack } from "../rules.js";
import { directedRule, forwardOrder } from "./rule.js";

const obeys = (problem, kept) =>
  hasNoDirectedCycle(problem, (e) => kept(problem.edges[2 * e]) && kept(problem.edges[2 * e + 1]));
const hasEdge = ({ edges }, u, v) => edges.some((tail, i) => i % 2 === 0 && tail === u && edges[i + 1] === v);
const isCycle = (problem, cycle) =>
  new Set(cycle).size === cycle.length &&
  cycle.some((v) => problem.terminal[v]) &&
  cycle.every((v, i) => hasEdge(problem, v, cycle[(i + 1) % cycle.length]));

test("finds a real cycle exactly when the kept vertices hold one", () => {
  const outcomes = new Set();
  forSeeds(2000, (random) => {
    const problem = randomProblem(random, "directed", random.between(0, 14));
    const kept = problem.terminal.map(() => Number(random.next() < 0.7));
    const cycle = findTerminalCycle(problem, kept);
    outcomes.add(cycle === undefined);
    expect(cycle === undefined).toBe(obeys(problem, (v) => kept[v]));
    if (cycle) expect(isCycle(problem, cycle) && cycle.every((v) => kept[v])).toBe(true);
  });
  expect(outcomes.size).toBe(2);
});

test("puts back what fits, names a cycle for the rest, and orders what is kept", () => {
  forSeeds(1000, (random) => {
    const n = random.between(1, 24);
    const problem = randomProblem(random, "directed", n);
    const order = random.permutation(n);
    const [kept, expected] = [new Uint8Array(n), new Uint8Array(n)];
    for (const v of order) if (obeys(problem, (u) => u === v || expected[u])) expected[v] = 1;
    putBack(problem, kept, order);
    expect(kept).toEqual(expected);
    const removed = order.filter((v) => !kept[v]);
    const set = directedRule(problem).keptSet(kept, removed);
    for (const v of removed) {
      for (const cycle of [cycleThrough(problem, kept, v), set.violationWith(v)]) {
        expect(cycle[0] === v && cycle.slice(1).every((u) => kept[u]) && isCycle(problem, cycle)).toBe(true);
      }
    }
    const listed = [...forwardOrder(problem, kept)];
    expect(listed.toSorted((a, b) => a - b)).toEqual(problem.ids.filter((v) => kept[v]));
    const onCycle = (v) => !obeys({ ...problem, terminal: kept.map((_, u) => Number(u === v)) }, (u) => kept[u]);
    const backwards = listed.filter((v, i) => listed.slice(0, i).some((u) => hasEdge(problem, v, u)));
    expect(backwards.every(onCycle)).toBe(true);
  });
});
