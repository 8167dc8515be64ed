import { runSync } from "@sfvs/core/toolkit";
import { Incumbent, Meter } from "@sfvs/search";
import { forSeeds } from "@sfvs/testing";
import { expect, test } from "vitest";
import { isFeasible, tangledCase, translated } from "../../test/support.js";
import { fixedFlags } from "../digraph.js";
import { Annealing } from "./annealing.js";

test("from the fixed vertices alone it holds only feasible sets, and nearly always reaches the optimum", () => {
  let tried = 0;
  let reached = 0;
  forSeeds(300, (random) => {
    const problem = translated(...tangledCase(random));
    if (problem === undefined || problem.optimum === 0) return;
    const { graph, optimum } = problem;
    const meter = new Meter();
    const best = new Incumbent(graph);
    best.offer(fixedFlags(graph));
    best.raise(optimum);
    runSync(
      meter.advance(
        new Annealing(best, meter).run(
          () => 0,
          () => undefined,
        ),
        4 * Meter.PAUSE,
        best,
      ),
    );
    expect(isFeasible(graph, best.kept)).toBe(true);
    tried++;
    reached += Number(best.weight === optimum);
  });
  expect(reached / tried).toBeGreaterThan(0.9);
});
