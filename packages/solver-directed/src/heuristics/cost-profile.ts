import { doubled, sortedOrder } from "@sfvs/core/toolkit";
import { FIXED } from "@sfvs/search";
import { OUT } from "../digraph.js";
import { pickPosition } from "./positions.js";

/** Up to this many thresholds are sorted as they come. */
const FEW = 48;
const QUANTILES = 1024;
/** The least of some costs, each with this noise taken off, is a draw from their Boltzmann distribution. */
const GUMBEL = Float64Array.from({ length: QUANTILES }, (_, i) => -Math.log(-Math.log((i + 0.5) / QUANTILES)));

/** What each position would cost one vertex, in the weight of the arcs that would not hold. */
export class CostProfile {
  readonly #random: () => number;
  /** From each threshold on, the cost differs by that change. */
  #thresholds = new Float64Array(FEW);
  #changes = new Float64Array(FEW);
  #size = 0;
  /** The range that the fixed arcs leave. */
  #low = -Infinity;
  #high = Infinity;
  #allMarked = 1;

  constructor(random: () => number) {
    this.#random = random;
  }

  /** Adds an arc of list `kind` whose other end is at `position`. */
  add(kind: number, position: number, mark: number, weight: number): void {
    this.#allMarked &= mark;
    if (weight === FIXED) {
      if (kind === OUT) this.#high = Math.min(this.#high, position - mark);
      else this.#low = Math.max(this.#low, position + mark);
      return;
    }
    if (this.#size === this.#changes.length) {
      this.#thresholds = doubled(this.#thresholds);
      this.#changes = doubled(this.#changes);
    }
    const thresholds = this.#thresholds;
    const changes = this.#changes;
    const threshold = kind === OUT ? position - mark + 1 : position + mark;
    let at = this.#size++;
    for (; at > 0 && at < FEW && thresholds[at - 1] > threshold; at--) {
      thresholds[at] = thresholds[at - 1];
      changes[at] = changes[at - 1];
    }
    thresholds[at] = threshold;
    changes[at] = kind === OUT ? weight : -weight;
  }

  /** Draws a position at which the fixed arcs hold, a cheaper one more likely the lower the `temperature`, and forgets the arcs. */
  draw(temperature: number): number {
    const size = this.#size;
    const order = size > FEW ? sortedOrder(this.#thresholds.subarray(0, size)) : undefined;
    let least = Infinity;
    let earliest = this.#low;
    let latest = this.#high;
    for (let i = 0, cost = 0, from = this.#low; i <= size; i++) {
      const at = order === undefined || i === size ? i : order[i];
      const next = i < size ? this.#thresholds[at] : Infinity;
      const to = Math.min(this.#high, next - 1);
      const noisy = from <= to ? cost - temperature * GUMBEL[Math.floor(this.#random() * QUANTILES)] : Infinity;
      if (noisy < least) {
        least = noisy;
        earliest = from;
        latest = to;
      }
      if (i < size) cost += this.#changes[at];
      from = Math.max(from, next);
    }
    const position = pickPosition(earliest, latest, this.#allMarked === 0, this.#random);
    this.#size = 0;
    this.#low = -Infinity;
    this.#high = Infinity;
    this.#allMarked = 1;
    return position;
  }
}
