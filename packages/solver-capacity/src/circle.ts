import type { Budget, Steps } from "@sfvs/core/toolkit";
import { solveLine } from "./line.js";
import { CutSearch, type CutSolver } from "./methods/cut-search.js";
import { oneTrack } from "./methods/one-track.js";
import { calmCut, windowLength } from "./prices/borders.js";
import { fitsRelaxation } from "./prices/overlaps.js";
import { Relaxation } from "./prices/relaxation.js";
import { searchByPrices, survey } from "./prices/search.js";
import { inWholeUnits } from "./prices/units.js";
import { fitsProgram } from "./program/formulation.js";
import type { Highs } from "./program/highs.js";
import { improveByProgram } from "./program/improve.js";
import { kernelOf, widened } from "./rows/kernel.js";
import { cutOf, keptOnRing } from "./rows/ring.js";
import { type Answer, answerOf, isHeldThroughout, isProved, type Rows } from "./rows/rows.js";

/** The runs on the line that come before prices, those that prices guide, and those that follow if a gap is left. */
const QUICK_RUNS = 3;
const PRICED_RUNS = 48;
const LAST_RUNS = 4096;
/** A ring of this many windows is long enough for the two sides of a cut to have little to do with each other. */
const LONG_RING = 4;

/** The best set of a kernel's ring, or a good one at a limit. */
export function* solveRing(ring: Rows, budget: Budget, highs: Highs): Steps<Answer> {
  if (ring.capacity === 1 && isHeldThroughout(ring)) return yield* oneTrack(ring, budget);
  const cut = cutOf(ring);
  if (cut.pairs.length === 0) {
    const { kept, bound, loss } = yield* cutSolver(highs)(cut, budget) as Steps<Answer>;
    return answerOf(ring, keptOnRing(ring, cut, kept), bound < loss ? bound : Infinity);
  }
  const search = new CutSearch(ring, cut, cutSolver(highs));
  if (!fitsRelaxation(ring, budget)) return yield* search.run(Infinity, budget);
  const quick = yield* new CutSearch(ring, cut, cutSolver()).run(QUICK_RUNS, budget);
  if (isProved(quick) || budget.expired) return quick;
  const halfTime = budget.part(0.5);
  search.best = yield* inWholeUnits(ring, quick, budget, (rows, start, own) => prove(rows, start, own, highs));
  // Only runs on the line prove weights that had to be rounded, and they are slower than prices were.
  return isProved(search.best) || halfTime.expired ? search.best : yield* search.run(LAST_RUNS, budget);
}

function* prove(ring: Rows, start: Answer, budget: Budget, highs: Highs): Steps<Answer> {
  const relaxation = new Relaxation(ring, start.kept);
  let best = start;
  if (ring.length >= LONG_RING * windowLength(ring)) {
    best = yield* survey(relaxation, best, budget);
    if (isProved(best) || budget.expired) return best;
    const { cut, shares } = calmCut(relaxation);
    const search = new CutSearch(ring, cut, cutSolver(highs), shares);
    search.best = best;
    best = yield* search.run(PRICED_RUNS, budget);
  }
  best = yield* searchByPrices(relaxation, best, budget);
  if (isProved(best) || budget.expired || !fitsProgram(ring, budget)) return best;
  return yield* improveByProgram(ring, best, budget, highs);
}

/** Without `highs` it tries only the quick methods. */
function cutSolver(highs?: Highs): CutSolver {
  return function* (line, budget) {
    const kernel = kernelOf(line);
    return kernel && widened(kernel, yield* solveLine(kernel, budget, highs));
  };
}
