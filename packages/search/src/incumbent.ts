import { FIXED, removedWeight, type Weighted } from "./weighted.js";

/** Bounds are sums of rounded products. This share of one is set aside before it is rounded up. */
const ROUNDING_ERROR = 1e-11;
/** Where weights do not add exactly, totals that differ by less than this share count as equal. */
const FLOAT_TIE = 1e-12;

/** The best solution and the best lower bound known for a network. The methods that take turns on it share this. */
export class Incumbent<N extends Weighted = Weighted> {
  readonly network: N;
  /** The greatest common divisor of the weights, or 0 if they are not integers that add exactly. */
  readonly step: number;
  /** A flag for each vertex. Empty until a solution is accepted. */
  kept: Uint8Array = new Uint8Array(0);
  weight: number;
  bound = 0;

  /** Only solutions lighter than `limit` are accepted. */
  constructor(network: N, limit = Infinity) {
    this.network = network;
    this.step = commonStep(network.weight);
    this.weight = limit;
  }

  get proved(): boolean {
    return this.bound >= this.weight;
  }

  /** About the least bound that rules out a better solution. */
  get cutoff(): number {
    return this.weight - 0.999 * this.step;
  }

  get removedCount(): number {
    let count = 0;
    for (let v = 0; v < this.kept.length; v++) count += 1 - this.kept[v];
    return count;
  }

  /** Takes a copy of the feasible set `kept`, if it is the best so far. */
  offer(kept: Uint8Array): void {
    const weight = removedWeight(this.network, kept);
    if (weight >= this.weight) return;
    this.kept = kept.slice();
    this.weight = weight;
    this.raise(this.bound);
  }

  /** Records that no solution is lighter than `bound`. */
  raise(bound: number): void {
    if (this.rulesOut(bound)) this.bound = this.weight;
    else if (bound > this.bound) this.bound = this.roundUp(bound);
  }

  /** Whether solutions that weigh at least `bound` are no better than the best one. */
  rulesOut(bound: number): boolean {
    return this.step > 0 ? this.roundUp(bound) >= this.weight : bound >= this.weight * (1 - FLOAT_TIE);
  }

  /** The least weight that a solution can have, given `bound`. */
  roundUp(bound: number): number {
    return this.step > 0 ? Math.ceil((bound / this.step) * (1 - ROUNDING_ERROR)) * this.step : bound;
  }
}

function commonStep(weights: Float64Array): number {
  let step = 0;
  let total = 0;
  for (let v = 0; v < weights.length; v++) {
    let rest = weights[v];
    if (rest === FIXED) continue;
    if (!Number.isInteger(rest)) return 0;
    total += rest;
    while (step !== 1 && rest > 0) [step, rest] = [rest, step % rest];
  }
  return total <= Number.MAX_SAFE_INTEGER ? step : 0;
}
