import { runSync } from "@sfvs/core/toolkit";
import { Incumbent, Meter } from "@sfvs/search";
import { forSeeds, randomOf } from "@sfvs/testing";
import { expect, test } from "vitest";
import { tangledCase, translated } from "../../test/support.js";
import { type Digraph, fixedFlags } from "../digraph.js";
import { Arrangement } from "../heuristics/arrangement.js";
import { Reducer } from "../reduce/reducer.js";
import { type Translation, translateEdges } from "../translation.js";
import { packingBound, raiseByPacking } from "./packing.js";

/** The bound from a minimal set, by an incumbent that does not cut it off at the weight of that. */
function boundFromMinimalSet(graph: Digraph): number {
  const meter = new Meter();
  const arrangement = new Arrangement(graph, meter);
  runSync(arrangement.reset(graph, fixedFlags(graph)));
  runSync(arrangement.keepEach(arrangement.removedByWeight()));
  const best = new Incumbent(graph);
  best.kept = arrangement.kept;
  runSync(raiseByPacking(best, meter));
  return best.bound;
}

const plainBound = (graph: Digraph): number => runSync(packingBound(graph, Infinity, new Meter()));

test.each([boundFromMinimalSet, plainBound])(
  "$name never passes the optimum, reduced or not, and is near it",
  (boundOf) => {
    let bounds = 0;
    let optima = 0;
    forSeeds(400, (random) => {
      const problem = translated(...tangledCase(random));
      if (problem === undefined) return;
      const { graph, optimum } = problem;
      const { cost, pieces } = runSync(new Reducer(graph, new Meter()).kernelOf(graph));
      const bound = boundOf(graph);
      expect(bound).toBeLessThanOrEqual(optimum);
      expect(bound > 0).toBe(optimum > 0);
      expect(pieces.reduce((total, { network }) => total + boundOf(network), cost)).toBeLessThanOrEqual(optimum);
      bounds += bound;
      optima += optimum;
    });
    expect(bounds / optima).toBeGreaterThan(0.8);
  },
);

test("searches that find many cycles at once pay no more than a known cut, and nearly all of it", () => {
  // Layers in a ring, with random edges from each to the next. Those out of the first are light, and meet every cycle.
  const [layers, width, degree] = [8, 600, 5];
  const random = randomOf(1);
  const edges: number[] = [];
  const edgeWeight: number[] = [];
  for (let v = 0; v < layers * width; v++) {
    const next = ((Math.floor(v / width) + 1) % layers) * width;
    for (let i = 0; i < degree; i++) {
      edges.push(v, next + (i === 0 ? v % width : random.between(0, width - 1)));
      edgeWeight.push(v < width ? random.between(1, 9) : random.between(20, 60));
    }
  }
  const cut = edgeWeight.slice(0, width * degree).reduce((total, weight) => total + weight);
  const input = { vertexCount: layers * width, edges, edgeWeight };
  const bound = plainBound((runSync(translateEdges(input, new Meter())) as Translation).graph);
  expect(bound).toBeLessThanOrEqual(cut);
  expect(bound).toBeGreaterThan(0.95 * cut);
});
