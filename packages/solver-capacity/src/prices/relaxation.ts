import { type Budget, gather, type Steps } from "@sfvs/core/toolkit";
import { depthsOf, greatestDepth, type Rows, type TracedRows } from "../rows/rows.js";
import { type Overlaps, overlapsOf } from "./overlaps.js";

/** The first size of the price steps, in units of what the dropped rows of a good set weigh for each point. */
const FIRST_SCALE = 6;
/** The size may change by this factor in a round, and by this one in all. */
const SCALE_CHANGE = 4;
const SCALE_RANGE = 2 ** 20;
/** Past this depth neighbouring points are so alike that a round needs more steps, in proportion. */
const USUAL_DEPTH = 40;
/** Some milliseconds of steps. */
const VALUES_PER_PAUSE = 2 ** 20;

/** Values and prices, as views of one array. */
class Iterate {
  readonly all: Float64Array;
  /** For each row, how much of it is kept. */
  readonly kept: Float64Array;
  /** For each point, how far it is held to the capacity, and the price of that capacity. */
  readonly holding: Float64Array;
  readonly price: Float64Array;
  /** For each overlap, how much of a plain row counts against the capacity, and the price of its tie to the point. */
  readonly counted: Float64Array;
  readonly toll: Float64Array;

  constructor(n: number, length: number, overlaps: number) {
    this.all = new Float64Array(n + 2 * length + 2 * overlaps);
    let end = 0;
    [this.kept, this.holding, this.price, this.counted, this.toll] = [n, length, length, overlaps, overlaps].map(
      (size) => {
        end += size;
        return this.all.subarray(end - size, end);
      },
    );
  }
}

/**
 * The linear program of a line or ring that has, for each point, the convex hull of its two choices: to hold its rows
 * to the capacity K, or to keep no terminal. With x for `kept`, y for `holding` and z for `counted`:
 *
 *     x ≤ y for a terminal,   x + y - 1 ≤ z for a plain row,   Σ x of terminals + Σ z ≤ K y.
 *
 * It is solved roughly, by the primal-dual hybrid gradient method with diagonal steps, reflection and restarted
 * Halpern averaging. A step costs O(n D), and some hundreds are enough at any length.
 */
export class Relaxation {
  readonly rows: Rows;
  readonly overlaps: Overlaps;
  readonly now: Iterate;
  /** The limits of `kept` and `holding`, one after the other, which a search may narrow. */
  readonly least: Uint8Array;
  readonly most: Uint8Array;
  readonly depth: number;
  readonly #anchor: Iterate;
  readonly #firstScale: number;
  /** Prices move by steps in proportion to this, and values in inverse proportion. */
  #scale: number;
  readonly #depths: Int32Array;
  /** The tolls of each row, and what each point gains by holding. */
  readonly #tolls: Float64Array;
  readonly #pull: Float64Array;
  /** For each gap, the prices before it: those that a plain row pays, then those that a terminal does. */
  readonly #before: Float64Array;
  /** Each row's value a step ahead, and the changes of their sums at each gap, laid out like `#before`. */
  readonly #ahead: Float64Array;
  readonly #change: Float64Array;
  #sincePause = 0;

  /** `kept` is a good set, which tells how high prices will be. */
  constructor(rows: Rows, kept: Uint8Array) {
    const { length } = rows;
    const n = rows.first.length;
    this.rows = rows;
    this.overlaps = overlapsOf(rows);
    this.now = new Iterate(n, length, this.overlaps.members.length);
    this.#anchor = new Iterate(n, length, this.overlaps.members.length);
    this.least = new Uint8Array(n + length);
    this.least.set(rows.fixed);
    this.least.set(this.overlaps.held, n);
    this.most = new Uint8Array(n + length).fill(1);
    this.#firstScale = FIRST_SCALE * (droppedWorth(rows, kept) || 1);
    this.#scale = this.#firstScale;
    this.#depths = depthsOf(rows);
    this.depth = greatestDepth(rows);
    this.#tolls = new Float64Array(n);
    this.#pull = new Float64Array(length);
    this.#before = new Float64Array(2 * length + 2);
    this.#ahead = new Float64Array(n);
    this.#change = new Float64Array(2 * length + 2);
  }

  /** The relaxation of `rows`, which are this line's from `gap` on, begun from where this one has got to. */
  window(rows: TracedRows, gap: number, kept: Uint8Array): Relaxation {
    const part = new Relaxation(rows, kept);
    const [from, to] = [gap, gap + rows.length].map((point) => this.overlaps.offsets[2 * point]);
    part.now.kept.set(gather(this.now.kept, rows.source));
    part.now.holding.set(this.now.holding.subarray(gap, gap + rows.length));
    part.now.price.set(this.now.price.subarray(gap, gap + rows.length));
    part.now.counted.set(this.now.counted.subarray(from, to));
    part.now.toll.set(this.now.toll.subarray(from, to));
    return part;
  }

  /** What row `v` pays in all, after a round. */
  paidBy(v: number): number {
    const { length, first, last, terminal } = this.rows;
    const before = this.#before;
    const kind = terminal[v];
    const paid = this.#tolls[v] - before[2 * first[v] + kind];
    if (last[v] < length) return paid + before[2 * last[v] + 2 + kind];
    return paid + before[2 * length + kind] + before[2 * (last[v] + 1 - length) + kind];
  }

  /** What row `v` pays at its points from `from` up to `to`. */
  paidOver(v: number, from: number, to: number): number {
    const { length, terminal } = this.rows;
    const { held, offsets, members } = this.overlaps;
    let paid = 0;
    for (let at = from; at < to; at++) {
      const point = at % length;
      if (held[point] || terminal[v]) paid += this.now.price[point];
      if (!held[point]) paid += this.now.toll[members.indexOf(v, offsets[2 * point])];
    }
    return paid;
  }

  /** Restarts from `now`, wherever it has been put, and moves it on towards the optimum. */
  *round(usualSteps: number, budget: Budget): Steps<void> {
    const steps = usualSteps * Math.max(1, this.depth / USUAL_DEPTH);
    this.#anchor.all.set(this.now.all);
    // A step that goes nowhere adds up the prices.
    this.#movePoints(0, 1, 0);
    for (let step = 1; step < steps; step++) {
      this.#moveRows(step / (step + 1), 0, 1 / (step + 1));
      this.#movePoints(step / (step + 1), 0, 1 / (step + 1));
      this.#sincePause += this.now.all.length;
      if (this.#sincePause < VALUES_PER_PAUSE) continue;
      this.#sincePause = 0;
      yield;
      if (budget.expired) break;
    }
    // Half a reflection is a plain step, which ends within the limits.
    this.#moveRows(0.5, 0.5, 0);
    this.#movePoints(0.5, 0.5, 0);
    this.#balance();
  }

  /** Moves the size of the price steps towards the ratio of how far prices and values have gone in this round. */
  #balance(): void {
    const { length, first, last, terminal } = this.rows;
    const { kept, price } = this.now;
    let values = 0;
    let prices = 0;
    for (let v = 0; v < kept.length; v++) {
      const moved = kept[v] - this.#anchor.kept[v];
      values += (last[v] - first[v] + 1) * (1 + terminal[v]) * moved * moved;
    }
    for (let point = 0; point < length; point++) {
      const moved = price[point] - this.#anchor.price[point];
      prices += this.#depths[point] * moved * moved;
    }
    if (values === 0 || prices === 0) return;
    const least = Math.max(this.#scale / SCALE_CHANGE, this.#firstScale / SCALE_RANGE);
    const most = Math.min(this.#scale * SCALE_CHANGE, this.#firstScale * SCALE_RANGE);
    this.#scale = Math.max(least, Math.min(most, Math.sqrt(this.#scale * Math.sqrt(prices / values))));
  }

  /** Each value becomes a blend of its reflection in a plain step, itself, and its anchor. */
  #moveRows(reflected: number, present: number, anchored: number): void {
    const { length, first, last, weight, terminal } = this.rows;
    const { least, most } = this;
    const { kept } = this.now;
    const anchor = this.#anchor.kept;
    const tolls = this.#tolls;
    const before = this.#before;
    const ahead = this.#ahead;
    const change = this.#change.fill(0);
    const scale = this.#scale;
    for (let v = 0; v < kept.length; v++) {
      const kind = terminal[v];
      const wraps = last[v] >= length;
      const from = 2 * first[v] + kind;
      const to = 2 * (wraps ? last[v] + 1 - length : last[v] + 1) + kind;
      const gain = weight[v] - tolls[v] - before[to] + before[from] - (wraps ? before[2 * length + kind] : 0);
      const moved = kept[v] + gain / (scale * (last[v] - first[v] + 1) * (1 + kind));
      const value = 2 * Math.max(least[v], Math.min(most[v], moved)) - kept[v];
      ahead[v] = value;
      change[from] += value;
      change[to] -= value;
      if (wraps) change[kind] += value;
      kept[v] = reflected * value + present * kept[v] + anchored * anchor[v];
    }
  }

  /** The same for all that belongs to the points. The reflection of `a` in `max(0, a + d)` is `|a + d| + d`. */
  #movePoints(reflected: number, present: number, anchored: number): void {
    const { length, capacity } = this.rows;
    const { held, offsets, members } = this.overlaps;
    const { least, most } = this;
    const { holding, price, counted, toll } = this.now;
    const { holding: holdingAnchor, price: priceAnchor, counted: countedAnchor, toll: tollAnchor } = this.#anchor;
    const tolls = this.#tolls.fill(0);
    const pulls = this.#pull;
    const before = this.#before;
    const ahead = this.#ahead;
    const change = this.#change;
    const depths = this.#depths;
    const scale = this.#scale;
    const countedStep = 1 / (2 * scale);
    const terminalStep = scale / 2;
    const plainStep = scale / 3;
    const n = ahead.length;
    let plain = 0;
    let terminals = 0;
    for (let point = 0; point < length; point++) {
      plain += change[2 * point];
      terminals += change[2 * point + 1];
      const oldPrice = price[point];
      let excess = terminals + plain - capacity;
      let terms = depths[point];
      let pull = 0;
      if (!held[point]) {
        terms += capacity;
        const moved = holding[point] + pulls[point] / (scale * terms);
        const y = 2 * Math.max(least[n + point], Math.min(most[n + point], moved)) - holding[point];
        holding[point] = reflected * y + present * holding[point] + anchored * holdingAnchor[point];
        excess = terminals - capacity * y;
        let at = offsets[2 * point];
        for (const end = offsets[2 * point + 1]; at < end; at++) {
          const v = members[at];
          const old = toll[at];
          const rise = terminalStep * (ahead[v] - y);
          const value = reflected * (Math.abs(old + rise) + rise) + present * old + anchored * tollAnchor[at];
          toll[at] = value;
          tolls[v] += value;
          pull += value;
        }
        for (const end = offsets[2 * point + 2]; at < end; at++) {
          const v = members[at];
          const old = toll[at];
          const growth = countedStep * (old - oldPrice);
          const z = Math.abs(counted[at] + growth) + growth;
          counted[at] = reflected * z + present * counted[at] + anchored * countedAnchor[at];
          excess += z;
          const rise = plainStep * (ahead[v] + y - z - 1);
          const value = reflected * (Math.abs(old + rise) + rise) + present * old + anchored * tollAnchor[at];
          toll[at] = value;
          tolls[v] += value;
          pull -= value;
        }
      }
      const rise = (scale * excess) / terms;
      const value = reflected * (Math.abs(oldPrice + rise) + rise) + present * oldPrice + anchored * priceAnchor[point];
      price[point] = value;
      pulls[point] = pull + capacity * value;
      before[2 * point + 2] = before[2 * point] + held[point] * value;
      before[2 * point + 3] = before[2 * point + 1] + value;
    }
  }
}

/** The weight of the dropped rows for each point that they cover: `NaN` if there are none. */
function droppedWorth({ first, last, weight }: Rows, kept: Uint8Array): number {
  let loss = 0;
  let points = 0;
  for (let v = 0; v < kept.length; v++) {
    loss += (1 - kept[v]) * weight[v];
    points += (1 - kept[v]) * (last[v] - first[v] + 1);
  }
  return loss / points;
}
