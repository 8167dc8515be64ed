import type { Solution } from "@sfvs/core";
import { type Budget, fixingHeavyVertices, type Steps } from "@sfvs/core/toolkit";
import { searchGaps, tryOneGap } from "./gaps.js";
import type { Ring } from "./ring.js";
import { searchRounds } from "./round.js";
import { Search } from "./search.js";

/**
 * Solves a feasible ring in which no two lines cross twice, in polynomial time and without its edges. The kept set
 * has no terminal, or leaves a gap, or holds a cycle that goes round.
 */
export function caseSteps(ring: Ring, budget: Budget): Steps<Solution> {
  return fixingHeavyVertices(ring, function* (vertices) {
    const search = new Search({ ...ring, ...vertices }, budget);
    search.fillUp();
    yield;
    if (budget.expired) return search.solution;
    search.report(yield* tryOneGap(search));
    // The paths are mostly the quicker, and a bound needs both.
    const rounds = yield* searchRounds(search);
    search.report(Math.min(rounds, yield* searchGaps(search, rounds)));
    if (search.lowerBound < search.weight) search.fillUp();
    return search.solution;
  });
}
