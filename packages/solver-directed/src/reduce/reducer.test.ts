import { gather, runSync } from "@sfvs/core/toolkit";
import { Meter, removedWeight } from "@sfvs/search";
import { forSeeds } from "@sfvs/testing";
import { expect, test } from "vitest";
import { isFeasible, randomCase } from "../../test/support.js";
import { hasForbiddenCycle } from "../components.js";
import { fixedFlags } from "../digraph.js";
import { Arrangement } from "../heuristics/arrangement.js";
import type { DirectedInput } from "../input.js";
import { translateEdges, translateVertices } from "../translation.js";
import { Reducer } from "./reducer.js";

/** What the rules pay, plus the optimum of each piece that they leave, by trying all its sets. */
function optimumAfterRules(input: DirectedInput): number {
  const meter = new Meter();
  const { graph } = runSync(translateVertices(input, meter)) ?? expect.unreachable();
  const { cost, pieces } = runSync(new Reducer(graph, meter).kernelOf(graph));
  return pieces.reduce((total, { network }) => {
    const n = network.weight.length;
    const sets = Array.from({ length: 2 ** n }, (_, set) => Uint8Array.from(network.weight, (_, v) => (set >> v) & 1));
    return (
      total + Math.min(...sets.filter((kept) => isFeasible(network, kept)).map((kept) => removedWeight(network, kept)))
    );
  }, cost);
}

const triangle = [0, 1, 1, 0, 0, 2, 2, 0, 1, 2, 2, 1];

test.each([
  ["merging a vertex of in-degree one into a heavier predecessor", [0, 1, 1, 0], [5, 1], [1, 1], 1],
  ["merging a terminal of in-degree one, and losing it", [0, 1, 1, 0], [1, 5], [0, 1], 1],
  ["removing an end of every two-cycle", [0, 1, 1, 2, 2, 1, 2, 0], [1, 5, 5], [1, 0, 0], 1],
  ["PIE on every two-cycle", [0, 1, 1, 2, 2, 1, 2, 0], [1, 5, 5], [1, 0, 0], 1],
  ["CORE, keeping the lightest vertex of a clique", triangle, [1, 5, 5], [1, 1, 1], 6],
  ["CORE, where some pairs are not rivals", triangle, [1, 1, 1], [1, 0, 0], 1],
  ["DOME without the marks", [0, 1, 1, 2, 0, 2, 2, 0], [1, 1, 1], [0, 1, 0], 1],
])("the optimum survives where this would lose it: %s", (_, edges, weight, terminal, optimum) => {
  expect(optimumAfterRules({ vertexCount: weight.length, edges, weight, terminal })).toBe(optimum);
});

test("parallel paths between two fixed vertices become one", () => {
  const edges = [2, 3, 4].flatMap((v) => [0, v, v, 1]).concat([5, 6, 7].flatMap((v) => [1, v, v, 0]));
  const input = { vertexCount: 8, edges, weight: [1, 1, 2, 2, 2, 1, 1, 3], fixed: [1, 1, 0, 0, 0, 0, 0, 0] };
  const { graph } = runSync(translateVertices(input, new Meter())) ?? expect.unreachable();
  expect(runSync(new Reducer(graph, new Meter()).kernelOf(graph))).toMatchObject({ cost: 5, pieces: [] });
});

test("any solution is carried into the pieces, and gets no heavier", () => {
  forSeeds(1000, (random) => {
    const meter = new Meter();
    const n = random.between(5, 30);
    const input = randomCase(random, n, random.between(n, 4 * n));
    const graph = runSync(random.pick([translateVertices, translateEdges])(input, meter))?.graph;
    if (graph === undefined || runSync(hasForbiddenCycle(graph, fixedFlags(graph), meter))) return;
    const some = new Arrangement(graph, meter);
    runSync(some.reset(graph, fixedFlags(graph)));
    runSync(some.keepEach(Int32Array.from(random.permutation(graph.weight.length))));
    const guide = some.kept.slice();
    let { cost, pieces } = runSync(new Reducer(graph, meter).kernelOf(graph, guide));
    for (const { network, vertices } of pieces) {
      expect(isFeasible(network, gather(guide, vertices))).toBe(true);
      cost += removedWeight(network, gather(guide, vertices));
    }
    expect(cost).toBeLessThanOrEqual(removedWeight(graph, some.kept));
  });
});
