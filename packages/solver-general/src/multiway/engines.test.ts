import { graphFromEdges } from "@sfvs/core";
import { runSync } from "@sfvs/core/toolkit";
import { FIXED, Incumbent, type Kernel, lift, Meter, NONE, removedWeight } from "@sfvs/search";
import { forSeeds, type Random } from "@sfvs/testing";
import { expect, test } from "vitest";
import { randomCase, runs, worstAnswer } from "../../test/support.js";
import { strategyOf } from "../strategy.js";
import { solveAsCycles } from "./as-cycles.js";
import { Expansion } from "./expansion.js";
import { fence } from "./fence.js";
import { cutKernelOf } from "./kernel.js";
import { LabelReducer } from "./label-reducer.js";
import { type Labelled, labelledOf } from "./labelled.js";
import { LabelSearch } from "./lp/label-search.js";

/** From the definition: no kept path joins anchors of two labels. */
function separates({ offsets, arcs, weight, anchor }: Labelled, kept: ArrayLike<number>): boolean {
  const label = anchor.slice();
  const stack = [...anchor.keys()].filter((v) => kept[v] && anchor[v] !== NONE);
  for (const v of stack) {
    for (const arc of arcs.subarray(offsets[v], offsets[v + 1])) {
      if (!kept[arc >> 1] || label[arc >> 1] === label[v]) continue;
      if (label[arc >> 1] !== NONE) return false;
      label[arc >> 1] = label[v];
      stack.push(arc >> 1);
    }
  }
  return weight.every((own, v) => kept[v] || own !== FIXED);
}

function bruteCut(network: Labelled): Incumbent<Labelled> {
  const best = new Incumbent(network);
  const kept = new Uint8Array(network.weight.length);
  for (let set = 2 ** kept.length - 1; set >= 0; set--) {
    for (let v = 0; v < kept.length; v++) kept[v] = (set >> v) & 1;
    if (removedWeight(network, kept) < best.weight && separates(network, kept)) best.offer(kept);
  }
  return best;
}

/** A network that has a solution, or none. Several anchors may share a label. */
function randomLabelled(random: Random, n: number, degree: number, share: number): Labelled[] {
  const instance = randomCase(random, n, degree);
  const network = runSync(labelledOf(instance.graph, { ...instance, terminal: new Uint8Array(n) }, new Meter()));
  const labels = Math.min(n, random.pick([2, 3, 5, 8, n]));
  for (let v = 0; v < n; v++) if (random.next() < share) network.anchor[v] = random.between(0, labels - 1);
  return separates(
    network,
    network.weight.map((weight) => Number(weight === FIXED)),
  )
    ? [{ ...network, labels }]
    : [];
}

const reduce = (network: Labelled) => runSync(new LabelReducer(network, new Meter()).reduce(network));

const reducedPieces = (random: Random, n: number, share: number): Labelled[] =>
  randomLabelled(random, n, random.between(4, 6), share).flatMap((network) =>
    reduce(network).pieces.map((piece) => piece.network),
  );

function byLabels(network: Labelled): number {
  const best = worstAnswer(network);
  // With no rounding to speak of, the search has to find the optimum as well as prove it.
  runSync(new LabelSearch(best, function* () {}, new Meter(), Infinity).run());
  expect(best.proved && separates(network, best.kept)).toBe(true);
  return best.weight;
}

test.each<[string, (network: Labelled) => Kernel<Labelled>]>([
  ["the rules", reduce],
  ["isolating cuts", (network) => runSync(cutKernelOf(new Incumbent(network), new Meter()))],
])("%s keep the optimum", (_, kernelOf) => {
  forSeeds(runs(500), (random) => {
    for (const network of randomLabelled(
      random,
      random.between(2, 11),
      random.pick([1.5, 2, 3, 5]),
      random.pick([0.3, 0.6]),
    )) {
      const { cost, trail, pieces } = kernelOf(network);
      const kept = new Uint8Array(network.weight.length).fill(1);
      let total = cost;
      for (const piece of pieces) {
        const own = bruteCut(piece.network);
        total += own.weight;
        for (const [v, original] of piece.vertices.entries()) kept[original] = own.kept[v];
      }
      lift(trail, kept);
      expect([total, separates(network, kept)]).toEqual([bruteCut(network).weight, true]);
      expect(removedWeight(network, kept)).toBe(total);
    }
  });
});

test("the fence, expansion and the label LP each hold against brute force", () => {
  let polished = 0;
  let optima = 0;
  forSeeds(runs(150), (random) => {
    for (const network of reducedPieces(random, random.between(7, 12), 0.5)) {
      const optimum = bruteCut(network).weight;
      const best = new Incumbent(network);
      runSync(fence(best, new Meter()));
      expect(best.bound).toBeLessThanOrEqual(optimum);
      expect(separates(network, best.kept)).toBe(true);
      const expanded = worstAnswer(network);
      runSync(new Expansion(expanded, new Meter()).polish(expanded.kept));
      expect(separates(network, expanded.kept)).toBe(true);
      expect(byLabels(network)).toBe(optimum);
      polished += expanded.weight;
      optima += optimum;
    }
  });
  expect(polished / optima).toBeLessThan(1.05);
});

test("the label LP agrees with the search for cycles on medium graphs, where regions and labels are cut short", () => {
  let large = 0;
  forSeeds(runs(12), (random) => {
    for (const network of reducedPieces(random, 100, 0.12)) {
      const best = worstAnswer(network);
      runSync(new Expansion(best, new Meter()).polish(best.kept, 0.2));
      expect(separates(network, best.kept)).toBe(true);
      runSync(solveAsCycles(best, strategyOf, new Meter(), { hurry: undefined, memory: Infinity }));
      expect(best.proved && separates(network, best.kept)).toBe(true);
      expect(byLabels(network)).toBe(best.weight);
      if (network.weight.length > 50) large++;
    }
  });
  expect(large).toBeGreaterThan(3);
});

test("the rules solve a forest outright, whichever terminals are fixed", () => {
  forSeeds(runs(30), (random) => {
    const n = 300;
    const span = random.pick([2, 10, n]);
    const instance = randomCase(random, n, 0);
    const edges = Array.from({ length: n - 1 }, (_, v) => [v + 1, random.between(Math.max(0, v - span), v)]).flat();
    const network = runSync(labelledOf(graphFromEdges(n, edges), instance, new Meter()));
    if (separates(network, instance.fixed)) expect(reduce(network).pieces).toEqual([]);
  });
});
