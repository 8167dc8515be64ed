import { InternalError, type Result, type Solution, type VertexData } from "@sfvs/core";
import { type Budget, gatherVertices, type Report, type Steps } from "@sfvs/core/toolkit";
import type { ScaledWeights } from "../weights.js";
import { bestOf, type Method } from "./method.js";
import { Shares, timeWatch } from "./shares.js";

/** Vertices that share no cycle with the rest. Without `vertices` it is the whole. */
export interface Part {
  readonly vertices?: Int32Array;
  readonly method: Method;
}

interface OpenPart extends Part {
  readonly best?: Solution;
}

/** The state of one call of `solve`, as its parts are settled. */
export class Run {
  /** What the solvers see: no weight is negative. It shares the caller's weights until {@link ownWeights} is used. */
  data: VertexData;
  /** A vertex that goes before its part is solved has been paid for, so solvers see it as free to remove. */
  readonly kept: Uint8Array;
  readonly solvers = new Set<Result["solvers"][number]>();
  readonly notices = new Set<string>();
  /** The weight of all that is settled. */
  settled = 0;
  /** By how much the settled parts may miss their optimum. */
  gap = 0;
  readonly #weights: ScaledWeights;

  constructor(
    given: VertexData,
    weights: ScaledWeights,
    readonly budget: Budget,
    readonly reference: boolean,
  ) {
    const { weight } = weights;
    this.data = { weight, terminal: given.terminal, fixed: given.fixed };
    this.kept = new Uint8Array(weight.length).fill(1);
    this.#weights = weights;
    for (let v = 0; v < weight.length; v++) if (weight[v] < 0) this.takeOut(v);
  }

  takeOut(v: number): void {
    this.settled += this.data.weight[v];
    this.ownWeights()[v] = 0;
    this.kept[v] = 0;
  }

  /** The weights of `data`, to write to. */
  ownWeights(): Float64Array {
    if (this.data.weight === this.#weights.weight) this.data = { ...this.data, weight: this.data.weight.slice() };
    return this.data.weight;
  }

  /** Solves all that is left, the largest part last. Time that is left over is offered again to the unproved parts. */
  *settle(parts: readonly Part[]): Steps<void> {
    const sizeOf = ({ vertices }: Part): number => vertices?.length ?? this.kept.length;
    const unproved: OpenPart[] = [];
    let open: OpenPart[] = parts.toSorted((a, b) => sizeOf(a) - sizeOf(b));
    for (let again = false; open.length > 0; again = true) {
      const shares = new Shares(
        open.reduce((total, part) => total + sizeOf(part), 0),
        again,
      );
      const round = open;
      open = [];
      for (const part of round) {
        const budget = this.#budgetOf(part, shares.take(sizeOf(part)), again || part === round.at(-1));
        const lackedTime = timeWatch(budget);
        const best = again && this.budget.expired ? (part.best as Solution) : yield* this.#improve(part, budget);
        if (this.gapOf(best) === 0) this.#remove(part, best);
        else {
          shares.ranOut();
          (lackedTime() ? open : unproved).push({ ...part, best });
        }
        yield;
      }
      if (this.budget.expired) break;
    }
    this.gap = 0;
    for (const part of [...unproved, ...open]) {
      this.gap += this.gapOf(part.best as Solution);
      this.#remove(part, part.best as Solution);
    }
  }

  *#improve({ vertices, method, best: before }: OpenPart, budget: Budget): Steps<Solution> {
    const found = yield* method(vertices ? gatherVertices(this.data, vertices) : this.data, budget);
    if (found.status === "infeasible") throw new InternalError(`${[...this.solvers].at(-1)} missed every solution.`);
    const best = bestOf(before, found);
    this.settled += best.weight - (before?.weight ?? 0);
    this.gap += this.gapOf(best) - (before ? this.gapOf(before) : 0);
    return best;
  }

  /** Its reports are for the whole. They have a weight once the run is `complete`: every other part has an answer. */
  #budgetOf({ best }: OpenPart, share: number, complete: boolean): Budget {
    const { scale } = this.#weights;
    return this.budget.part(share, ({ weight = Infinity, lowerBound, fraction }: Report): Report => {
      const [had, hadGap] = best ? [best.weight, this.gapOf(best)] : [0, 0];
      const total = this.settled - had + Math.min(weight, best?.weight ?? Infinity);
      return {
        weight: complete && total < Infinity ? total / scale : undefined,
        lowerBound: (this.settled - this.gap + Math.max(0, this.#rounded(lowerBound) - had + hadGap)) / scale,
        fraction,
      };
    });
  }

  #remove({ vertices }: Part, { removed }: Solution): void {
    for (let i = 0; i < removed.length; i++) this.kept[vertices ? vertices[removed[i]] : removed[i]] = 0;
  }

  gapOf({ status, weight, lowerBound }: Solution): number {
    return status === "feasible" ? weight - this.#rounded(lowerBound) : 0;
  }

  #rounded(bound: number): number {
    return this.#weights.exact ? Math.ceil(bound) : bound;
  }
}
