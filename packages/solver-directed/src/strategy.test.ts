import { runSync } from "@sfvs/core/toolkit";
import {
  BranchAndReduce,
  type Brancher,
  FIXED,
  Incumbent,
  lift,
  Meter,
  PriceBrancher,
  removedWeight,
} from "@sfvs/search";
import { forSeeds } from "@sfvs/testing";
import { expect, test } from "vitest";
import { isFeasible, tangledCase, translated } from "../test/support.js";
import type { Digraph } from "./digraph.js";
import { Reducer } from "./reduce/reducer.js";
import { pricingOf, rulesOf } from "./strategy.js";

const room = { breadth: 1e5, total: Infinity };

/** No bound at all, so that only the rules and the branching find the optimum. */
const blind = (): Brancher<Digraph> => ({
  *plan({ network, cost }) {
    yield;
    const vertex = network.weight.findIndex((weight) => weight !== FIXED);
    return { bound: cost, fix: [], remove: [], branch: { vertex, removeFirst: vertex % 2 === 0 } };
  },
});

/** Prices whose rounding keeps nothing, so that the search must reach its solutions. */
const unrounded = (graph: Digraph, meter: Meter): Brancher<Digraph> =>
  new PriceBrancher<Digraph>(
    graph.weight.length,
    {
      ...pricingOf(graph, meter),
      *round({ weight }) {
        yield;
        return new Uint8Array(weight.length);
      },
    },
    meter,
  );

const priced = (graph: Digraph, meter: Meter): Brancher<Digraph> =>
  new PriceBrancher(graph.weight.length, pricingOf(graph, meter), meter);

test("the search alone finds the optimum: without a bound, without rounding, and as it is", () => {
  let searched = 0;
  forSeeds(1000, (random) => {
    const problem = translated(...tangledCase(random));
    if (problem === undefined) return;
    const { graph, optimum } = problem;
    const meter = new Meter();
    const { cost, trail, pieces } = runSync(new Reducer(graph, meter).kernelOf(graph));
    searched += Number(pieces.length > 0);
    for (const brancherOf of [blind, unrounded, priced]) {
      const kept = new Uint8Array(graph.weight.length).fill(1);
      let total = cost;
      for (const { network, vertices } of pieces) {
        const best = new Incumbent(network);
        const brancher = brancherOf(network, meter);
        runSync(new BranchAndReduce(best, { rules: rulesOf(network, meter), brancher, room, meter }).run());
        total += best.weight;
        for (const [v, flag] of best.kept.entries()) kept[vertices[v]] = flag;
      }
      lift(trail, kept);
      expect([total, removedWeight(graph, kept), isFeasible(graph, kept)]).toEqual([optimum, optimum, true]);
    }
  });
  expect(searched).toBeGreaterThan(150);
});
