import type { Solution } from "@sfvs/core";
import { type Budget, infeasibleSolution, type Steps, solutionOf } from "@sfvs/core/toolkit";
import { type Diagram, meanWindow, turned } from "../../diagram.js";
import { cliqueBound } from "../clique-bound.js";
import { Sweep } from "../sweep/sweep.js";
import { thin } from "./beam.js";
import { CatchUpRule } from "./catch-up-rule.js";
import { plainSet } from "./plain-set.js";
import { RemainderBound } from "./remainder-bound.js";

export interface Tuning {
  /** The mean number of states up to which one sweep without bounds is the quickest way. */
  readonly affordable: number;
  /** The width of the beam that the first sweep turns into otherwise. */
  readonly width: number;
  /** The cell of the coarsest relaxation. */
  readonly cell: number;
  /** The number of vertices from one pruning to the next. */
  readonly stride: number;
}

const WIDTH_IN_HASTE = 6;

function tuningOf(diagram: Diagram): Tuning {
  const n = diagram.position.length;
  const window = meanWindow(diagram);
  return {
    // The error of a relaxation adds up along a diagram, so in a long one it seldom prunes.
    affordable: n > 16 * window ? 4000 : 300,
    width: 32,
    cell: Math.ceil(window / 3),
    stride: 8,
  };
}

/** A sweep of the whole diagram, as it stands or turned by 180°. */
interface Pass {
  readonly backward: boolean;
  readonly cell: number;
  /** Called where the sweeps of both directions meet, while there are states. */
  readonly atStop: (sweep: Sweep) => void;
  /** Whether the pass runs to its end even when the budget is spent. */
  readonly insistent?: boolean;
}

/**
 * Solves a wide diagram. It tries a plain sweep, and if that holds too many states, sweeps to and fro with ever smaller
 * cells. Each sweep is pruned by the one before, and the last is exact.
 */
export class Search {
  readonly #diagram: Diagram;
  readonly #budget: Budget;
  readonly #tuning: Tuning;
  /** The best solution so far, whose own status and bound mean nothing until the search is settled. */
  #best: Solution = infeasibleSolution();
  #kept: Uint8Array = new Uint8Array(0);
  #lowerBound = 0;
  /** What the last relaxed sweep held, by the number of vertices that it had seen. */
  #remainders = new Map<number, RemainderBound>();
  #remainderBytes = 0;
  /** The mean number of states in that sweep. */
  #breadth = 0;
  /** Out of time or memory. */
  #spent: boolean;

  constructor(diagram: Diagram, budget: Budget, tuning = tuningOf(diagram)) {
    this.#diagram = diagram;
    this.#budget = budget;
    this.#tuning = tuning;
    this.#spent = budget.expired;
  }

  /** To be run once. */
  *steps(): Steps<Solution> {
    if (yield* this.#plainSweep()) return this.#best;
    this.#offer(plainSet(this.#diagram));
    this.#raise(cliqueBound(this.#diagram, 0));
    for (let backward = true, cell = this.#tuning.cell; this.#isOpen(); backward = !backward) {
      if (this.#remainders.size > 0) yield* this.#beam(backward);
      if (this.#isOpen()) yield* this.#boundedSweep(backward, cell);
      // Cells of a few places save next to no states.
      cell = cell < 18 ? 1 : Math.round(cell / 3);
    }
    return solutionOf(this.#kept, this.#diagram.weight, this.#lowerBound);
  }

  #isOpen(): boolean {
    return this.#lowerBound < this.#best.weight && !this.#spent && !this.#budget.expired;
  }

  #raise(lowerBound: number): void {
    this.#lowerBound = Math.max(this.#lowerBound, Math.min(lowerBound, this.#best.weight));
  }

  #offer(kept: Uint8Array): void {
    const solution = solutionOf(kept, this.#diagram.weight);
    if (solution.weight >= this.#best.weight && this.#best.status !== "infeasible") return;
    this.#best = solution;
    this.#kept = kept;
  }

  /** Sweeps exactly for as long as that is cheap, and then as a beam. Returns whether that settled the matter. */
  *#plainSweep(): Steps<boolean> {
    const { affordable, width, stride } = this.#tuning;
    const catchUp = new CatchUpRule(this.#diagram);
    let exact = true;
    let passed = 0;
    const atStop = (sweep: Sweep): void => {
      catchUp.drop(sweep);
      if (exact) {
        const { count, costs } = sweep.states;
        passed += count * stride;
        exact = !this.#spent && count <= 8 * affordable && passed <= affordable * sweep.seen;
        this.#raise(costs[0] + (exact ? 0 : cliqueBound(this.#diagram, sweep.seen)));
      }
      if (!exact) thin(sweep, this.#spent ? WIDTH_IN_HASTE : width);
    };
    const sweep = yield* this.#sweep({ backward: false, cell: 1, atStop, insistent: true });
    if (!sweep || sweep.states.count === 0) return true;
    this.#offer(sweep.bestSet());
    return exact;
  }

  /** Looks for a better solution, in a fraction of the time that a bounded sweep takes. */
  *#beam(backward: boolean): Steps<void> {
    const atStop = (sweep: Sweep): void => {
      this.#prune(sweep);
      thin(sweep, Math.ceil(this.#breadth / 8));
    };
    this.#offerBest(yield* this.#sweep({ backward, cell: 1, atStop }), backward);
  }

  /** Follows every state that might beat the best solution. With a cell of 1 that settles the matter. */
  *#boundedSweep(backward: boolean, cell: number): Steps<void> {
    const n = this.#diagram.position.length;
    const remainders = new Map<number, RemainderBound>();
    let bytes = 0;
    let passed = 0;
    const atStop = (sweep: Sweep): void => {
      this.#raise(this.#prune(sweep));
      passed += sweep.states.count * this.#tuning.stride;
      const hasRoom = bytes <= (this.#budget.memoryLimit / 4) * (sweep.seen / n);
      if (cell === 1 || sweep.states.count === 0 || !hasRoom) return;
      const remainder = new RemainderBound(sweep);
      remainders.set(sweep.seen, remainder);
      bytes += remainder.bytes;
      this.#remainderBytes += remainder.bytes;
    };
    const sweep = yield* this.#sweep({ backward, cell, atStop });
    if (!sweep) return;
    if (cell === 1) this.#offerBest(sweep, backward);
    this.#raise(cell > 1 && sweep.states.count > 0 ? sweep.states.costs[0] : Infinity);
    this.#remainders = remainders;
    this.#remainderBytes = bytes;
    this.#breadth = passed / n;
  }

  #offerBest(sweep: Sweep | undefined, backward: boolean): void {
    if (sweep && sweep.states.count > 0) this.#offer(backward ? sweep.bestSet().reverse() : sweep.bestSet());
  }

  /** Drops the states that cannot beat the best solution, and returns a lower bound for all that it looked at. */
  #prune(sweep: Sweep): number {
    const n = this.#diagram.position.length;
    const bounds =
      this.#remainders.get(n - sweep.seen)?.bounds(sweep, n) ?? sweep.states.costs.slice(0, sweep.states.count);
    const { weight } = this.#best;
    let least = Infinity;
    sweep.states.filter((i) => {
      least = Math.min(least, bounds[i]);
      return bounds[i] < weight;
    });
    return least;
  }

  /** Returns the sweep once it has seen every vertex or lost every state, or nothing if the budget ends it. */
  *#sweep({ backward, cell, atStop, insistent }: Pass): Steps<Sweep | undefined> {
    const budget = this.#budget;
    const { stride } = this.#tuning;
    const n = this.#diagram.position.length;
    const sweep = new Sweep(backward ? turned(this.#diagram) : this.#diagram, cell);
    for (let stop = backward ? n % stride : 0; sweep.seen < n && sweep.states.count > 0; stop += stride) {
      for (const _pause of sweep.advance(Math.min(stop, n))) {
        this.#spent ||= budget.expired || sweep.bytes + this.#remainderBytes > budget.memoryLimit;
        if (this.#spent && !insistent) return undefined;
        const weight = this.#best.status === "infeasible" ? undefined : this.#best.weight;
        budget.report({ weight, lowerBound: this.#lowerBound, fraction: sweep.seen / n });
        yield;
      }
      if (stop > 0 && stop < n && sweep.states.count > 0) atStop(sweep);
    }
    return sweep;
  }
}
