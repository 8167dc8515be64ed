import { runSync } from "@sfvs/core/toolkit";
import { type Kernel, lift, Meter, removedWeight } from "@sfvs/search";
import { forSeeds } from "@sfvs/testing";
import { expect, test } from "vitest";
import { isFeasible, optimumOf, randomNetwork, solutionsOf, sumOver } from "../../test/support.js";
import type { Network } from "../network.js";
import { IdleEdges } from "./blocks.js";
import { kernelOf } from "./reducer.js";
import * as rules from "./rules.js";
import { Workspace } from "./workspace.js";

/** The optima of the pieces must add up to that of `network`, and lift to a solution of that weight. */
function expectEquivalent(network: Network, { cost, trail, pieces }: Kernel<Network>): void {
  const optimum = optimumOf(network);
  const optima = pieces.map((piece) => optimumOf(piece.network));
  expect(optima.reduce((sum, own) => sum + own, cost)).toBe(optimum);
  if (optimum === Infinity) return;
  const kept = new Uint8Array(network.weight.length).fill(1);
  for (const [i, piece] of pieces.entries()) {
    const removed = solutionsOf(piece.network).find((mask) => sumOver(piece.network.weight, mask) === optima[i]) ?? 0;
    for (const [v, original] of piece.vertices.entries()) kept[original] = 1 - ((removed >> v) & 1);
  }
  lift(trail, kept);
  expect(isFeasible(network, (v) => kept[v] === 1)).toBe(true);
  expect(removedWeight(network, kept)).toBe(optimum);
}

/** Runs `edit` on random networks, checks those that it says it changed, and returns their number. */
function timesApplied(edit: (space: Workspace, n: number) => boolean): number {
  let applied = 0;
  forSeeds(2500, (random) => {
    if (applied >= 250) return;
    const network = randomNetwork(random, random.between(2, 8), random.between(2, 6));
    const space = new Workspace(network);
    runSync(space.load(network, new Meter()));
    if (!edit(space, network.weight.length)) return;
    applied++;
    expectEquivalent(network, {
      cost: space.cost,
      trail: space.trail,
      pieces: runSync(space.graph.pieces(new Meter())),
    });
  });
  return applied;
}

const { Neighborhood, ...everyRule } = rules;

test.each(Object.entries(everyRule))("%s by itself keeps the optimum", (_, rule) => {
  const applied = timesApplied((space, n) => {
    const around = new Neighborhood(n);
    for (let v = 0; v < n; v++) {
      while (rule !== rules.mergeParallels && rules.mergeParallels(space, v, around));
      if (space.graph.degree[v] > 0 && rule(space, v, around)) return true;
    }
    return false;
  });
  expect(applied).toBeGreaterThan(50);
});

test("deleting idle edges by itself keeps the optimum", () => {
  const applied = timesApplied((space, n) => {
    const around = new Neighborhood(n);
    for (let v = 0; v < n; v++) rules.mergeParallels(space, v, around);
    const idle = runSync(new IdleEdges(space.graph).find(new Meter()));
    for (const arc of idle) space.deleteEdge(arc);
    return idle.length > 0;
  });
  expect(applied).toBeGreaterThan(50);
});

test("all rules together keep the optimum", () => {
  forSeeds(700, (random) => {
    const network = randomNetwork(random, random.between(1, 10), random.between(1, 6));
    expectEquivalent(network, runSync(kernelOf(network, new Meter())));
  });
});
