import { bruteForce, faultOf, forSeeds, intervalEdges } from "@sfvs/testing";
import { expect, test } from "vitest";
import { randomIntervals } from "../test/random-intervals.js";
import { solveIntervalCut } from "./cut.js";

/** The cuts are the feedback sets of this graph, whose only terminal is a fixed vertex joined to the old ones. */
function withApex(input) {
  const apex = input.weight.length;
  const spokes = [...input.terminal.keys()].flatMap((v) => (input.terminal[v] ? [v, apex] : []));
  return {
    edges: [...intervalEdges(input), ...spokes],
    weight: Float64Array.of(...input.weight, 0),
    terminal: Uint8Array.of(...new Uint8Array(apex), 1),
    fixed: Uint8Array.of(...input.fixed, 1),
  };
}

test("matches brute force", () => {
  const statuses = new Set();
  forSeeds(3000, (random) => {
    const input = randomIntervals(random, random.between(0, 10));
    const graph = withApex(input);
    const solution = solveIntervalCut(input);
    expect(faultOf(graph, solution, bruteForce(graph))).toBeUndefined();
    statuses.add(solution.status);
  });
  expect(statuses).toEqual(new Set(["optimal", "infeasible"]));
});

test("cuts 100,000 nested intervals, whose overlaps could not be listed", () => {
  const n = 100_000;
  const start = Array.from({ length: n }, (_, v) => v);
  const terminal = start.map((v) => v % 1000 === 0);
  const weight = start.map((v) => (v === 7000 ? 5 : 1));
  const solution = solveIntervalCut({ start, end: start.map((v) => 2 * n - v), terminal, weight });
  expect([solution.status, solution.weight, solution.removed.includes(7000)]).toEqual(["optimal", 99, false]);
});
