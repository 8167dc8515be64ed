import { Budget, runSync } from "@sfvs/core/toolkit";
import { afterEach, expect, test, vi } from "vitest";
import { Run } from "./run.js";
import { inTurns } from "./turns.js";

afterEach(() => vi.restoreAllMocks());

const answer = (weight, lowerBound, removed = [0]) => ({
  status: weight === lowerBound ? "optimal" : "feasible",
  removed: Int32Array.from(removed),
  weight,
  lowerBound,
});

/** Settles parts that need these seconds each, on a clock that only they move. */
function settle(timeLimit, needs) {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now);
  const weight = new Float64Array(2 * needs.length).fill(1);
  const flags = new Uint8Array(weight.length);
  const run = new Run(
    { weight, terminal: flags, fixed: flags },
    { weight, scale: 1, exact: true },
    new Budget({ timeLimit }),
    false,
  );
  const parts = needs.map((need, i) => ({
    vertices: Int32Array.of(2 * i, 2 * i + 1),
    *method(_data, budget) {
      const spent = Math.min(need, budget.remaining);
      now += 1000 * spent + 1;
      yield;
      return spent === need ? answer(1, 1) : answer(2, 0, [0, 1]);
    },
  }));
  runSync(run.settle(parts));
  return { weight: run.settled, gap: run.gap, kept: [...run.kept], seconds: now / 1000 };
}

test("offers the time that is left over to a part that is still open", () => {
  expect(settle(10, [6, 0.1, 0.1])).toMatchObject({ weight: 3, gap: 0, kept: [0, 1, 0, 1, 0, 1] });
});

test("gives up only at the limit, and with the parts proved that could be", () => {
  const { seconds, ...rest } = settle(10, [99, 1, 99, 1]);
  expect(rest).toMatchObject({ weight: 6, gap: 4 });
  expect(seconds).toBeCloseTo(10, 1);
});

function takeTurns(sweepPauses, generalPauses, outcomes = [answer(5, 5), answer(5, 5)]) {
  const done = [0, 0];
  const method = (who, pauses) =>
    function* (_data, budget) {
      for (; done[who] < pauses; done[who]++) {
        budget.part(1, (report) => report).report({ lowerBound: 0, fraction: (done[who] + 1) / pauses });
        yield;
      }
      return outcomes[who];
    };
  const trust = { alone: 100, favoured: 1000, least: 0.05, headStart: 0, hurries: true };
  return {
    done,
    solution: runSync(inTurns(method(0, sweepPauses), method(1, generalPauses), trust)({}, new Budget())),
  };
}

test("gives the sweep turns by what its pace promises", () => {
  expect(takeTurns(90, 1e9).done).toEqual([90, 0]);
  expect(takeTurns(900, 1e9).done[1]).toBeLessThan(900);
  expect(takeTurns(1e9, 5000).done[0]).toBeLessThan(5000 / 8);
});

test("joins the set of one solver with the bound of the other", () => {
  expect(takeTurns(3, 3, [answer(9, 6), answer(7, 2, [1])]).solution).toEqual(answer(7, 6, [1]));
});
