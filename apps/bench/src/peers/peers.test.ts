import { toProblem } from "@sfvs/core";
import { multiwayCut, solve } from "@sfvs/solve";
import { expect, test } from "vitest";
import { faultOf, problemOf } from "../task.js";
import { greedyArcSet } from "./greedy.js";
import { solveOnHighs } from "./highs.js";

test.each([
  ["interval:n=40,depth=5,boost=2", {}],
  ["interval:n=40,depth=8,boost=2", { capacity: 3 }],
  ["interval:n=150,depth=50,terminals=1", { capacity: 30 }],
  ["circular-arc:n=30,depth=4,boost=2", {}],
  ["permutation:n=20,band=12,boost=2", {}],
  ["cobipartite:n=16,density=0.3,boost=3", {}],
  ["general:n=24,degree=4", {}],
  ["grid:n=36,width=6,terminals=0.15,boost=9", { cut: true }],
  ["directed:n=20,degree=3", {}],
  ["directed:n=20,degree=3", { remove: "edges" }],
])("HiGHS and sfvs agree on %s with %o", async (family, options) => {
  for (const seed of [1, 2]) {
    const task = { name: `${family},seed=${seed}`, ...options };
    const problem = problemOf(task);
    const theirs = await solveOnHighs(problem, task, Infinity);
    const ours = await (task.cut ? multiwayCut(problem, { deletableTerminals: true }) : solve(problem, options));
    expect([theirs.weight, theirs.lowerBound, faultOf(task, [theirs])]).toEqual([ours.weight, ours.weight, undefined]);
  }
});

test("the greedy method breaks every cycle", () => {
  for (const seed of [1, 2, 3]) {
    const task = { name: `directed:n=60,degree=3,terminals=1,seed=${seed}`, remove: "edges" };
    expect(faultOf(task, [greedyArcSet(problemOf(task))])).toBeUndefined();
  }
});

test("the greedy method cuts loops, and the edges into the vertex of greatest surplus", () => {
  const weights = { ab: 5, bc: 4, ca: 1, cd: 1, dd: 1, ea: 1 };
  const edges = Object.entries(weights).map(([[source, target], weight]) => ({ source, target, weight }));
  expect(greedyArcSet(toProblem({ directed: true, edges })).removed).toEqual([4, 2]);
});
