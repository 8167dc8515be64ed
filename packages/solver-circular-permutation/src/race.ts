import type { Solution } from "@sfvs/core";
import type { Budget, Report, Steps } from "@sfvs/core/toolkit";
import { caseSteps } from "./cases.js";
import { meanDisplacement, type Ring } from "./ring.js";
import { sweepSteps } from "./sweep.js";

/** Past this mean displacement the sweep stands no chance, and the edges are not built. */
const WIDEST_SWEEP = 128;
/** In a long ring the sweep makes a pause for every so many lines before the cases are set up. */
const LINES_PER_LEAD = 50;
/** The pauses of the favourite for each of the other's. */
const FAVOUR = 8;

/**
 * Solves a feasible ring in which no two lines cross twice. The sweep suits a long ring and the three cases a short
 * dense one, so they take turns, counted in pauses, and the likelier gets most. The cases keep it polynomial.
 */
export function* raceSteps(ring: Ring, budget: Budget): Steps<Solution> {
  const n = ring.bottom.length;
  const width = meanDisplacement(ring.bottom);
  if (width > WIDEST_SWEEP) return yield* caseSteps(ring, budget);
  let lowerBound = 0;
  const reporting = (): Budget =>
    budget.part(1, (report): Report => {
      lowerBound = Math.max(lowerBound, report.lowerBound);
      return { ...report, lowerBound };
    });
  const sweep = sweepSteps(ring, reporting());
  const cases = caseSteps(ring, reporting());
  // Measured: the two take about equally long where n is the square of the displacement.
  const isLong = n >= width ** 2;
  const [favourite, other] = isLong ? [sweep, cases] : [cases, sweep];
  for (let turn = isLong ? -Math.floor(n / LINES_PER_LEAD) : 0; ; turn++) {
    const [runner, rival] = turn % (FAVOUR + 1) === FAVOUR ? [other, favourite] : [favourite, other];
    const step = runner.next();
    if (step.done) return step.value.status === "optimal" ? step.value : bestOf(step.value, yield* rival);
    yield step.value;
  }
}

function bestOf(a: Solution, b: Solution): Solution {
  const { removed, weight } = a.weight < b.weight ? a : b;
  const lowerBound = Math.min(weight, Math.max(a.lowerBound, b.lowerBound));
  return { status: lowerBound === weight ? "optimal" : "feasible", removed, weight, lowerBound };
}
