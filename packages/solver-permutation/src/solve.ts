import type { PermutationModel, RunOptions, Solution, VertexInput } from "@sfvs/core";
import { Budget, infeasibleSolution, type Report, runSync, type Steps, solutionOf } from "@sfvs/core/toolkit";
import { type Diagram, rankInput } from "./diagram.js";
import { cliqueBound } from "./tuned/clique-bound.js";
import { PackedSweep } from "./tuned/packed-sweep.js";
import { piecesOf } from "./tuned/pieces.js";
import { Search } from "./tuned/search/search.js";

const PACKED_STATES_PER_PAUSE = 1 << 15;
const PACKED_WIDTH_IN_HASTE = 6;

/**
 * Finds a lightest set of vertices whose removal leaves no cycle through a terminal, where two vertices are adjacent
 * when `top` and `bottom` strictly disagree about them. The edges are never built. Time and memory are linear in n
 * while vertices move a bounded number of places, and polynomial always.
 *
 * @throws InputError if a column has the wrong length, a score is not finite, or a weight is negative.
 */
export function solvePermutation(input: PermutationModel & VertexInput, options?: RunOptions): Solution {
  return runSync(permutationSteps(input, new Budget(options)));
}

/** {@link solvePermutation} as a computation that can be paused. */
export function* permutationSteps(input: PermutationModel & VertexInput, budget: Budget): Steps<Solution> {
  const { diagram, order, weight } = rankInput(input);
  // The easy pieces go first, so that a hard one cannot use up their time.
  const pieces = piecesOf(diagram).sort(
    (a, b) => +b.narrow - +a.narrow || a.diagram.weight.length - b.diagram.weight.length,
  );
  const kept = new Uint8Array(order.length).fill(1);
  const done = { weight: 0, lowerBound: 0, proved: true };
  for (const piece of pieces) {
    const inWhole = ({ weight, lowerBound, fraction }: Report): Report => ({
      weight: weight !== undefined && piece === pieces.at(-1) ? done.weight + weight : undefined,
      lowerBound: done.lowerBound + lowerBound,
      fraction,
    });
    const own = pieces.length === 1 ? budget : budget.part(1, inWhole);
    const solution = yield* piece.narrow ? narrowSteps(piece.diagram, own) : new Search(piece.diagram, own).steps();
    if (solution.status === "infeasible") return solution;
    for (let i = 0; i < solution.removed.length; i++) kept[order[piece.from + solution.removed[i]]] = 0;
    done.weight += solution.weight;
    done.lowerBound += solution.lowerBound;
    done.proved &&= solution.status === "optimal";
    if (pieces.length > 1) yield;
  }
  return solutionOf(kept, weight, done.proved ? Infinity : done.lowerBound);
}

/** The packed sweep, which goes on as a beam once out of time. It holds too few states for memory to matter. */
function* narrowSteps(diagram: Diagram, budget: Budget): Steps<Solution> {
  const n = diagram.position.length;
  const sweep = new PackedSweep(diagram);
  let lowerBound: number | undefined;
  for (;;) {
    sweep.advance(PACKED_STATES_PER_PAUSE, lowerBound === undefined ? Infinity : PACKED_WIDTH_IN_HASTE);
    if (sweep.count === 0) return infeasibleSolution();
    if (sweep.seen === n) return solutionOf(sweep.bestSet(), diagram.weight, lowerBound);
    if (lowerBound === undefined && budget.expired) lowerBound = sweep.bestCost + cliqueBound(diagram, sweep.seen);
    budget.report({ lowerBound: lowerBound ?? sweep.bestCost, fraction: sweep.seen / n });
    yield;
  }
}
