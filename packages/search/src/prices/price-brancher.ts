import type { Steps } from "@sfvs/core/toolkit";
import type { Meter } from "../meter.js";
import { type Brancher, decideBySlack, type Plan, type Prices, type Subproblem } from "../tree/brancher.js";
import { FIXED, meanWeight, NONE, removedWeight, type Weighted } from "../weighted.js";
import { Lagrangian } from "./lagrangian.js";
import type { RowTable } from "./row-table.js";

/** How hard one round looks for rows. */
export interface Effort {
  /** The work for each family of rows, for each arc of the network. */
  readonly perArc: number;
  /** Whether to start from vertices that are wholly kept, too. They matter until `x` has taken shape. */
  readonly everywhere: boolean;
  /** Whether parity cuts are worth their cost by now. */
  readonly parity: boolean;
}

/** What pricing must know of its kind of network. `x` says how far each vertex is removed, from 0 to 1. */
export interface Pricing<N extends Weighted> {
  /** Adds rows that `x` violates to `rows`. They hold no fixed vertex. */
  separate(rows: RowTable, network: N, x: Float64Array, effort: Effort): Steps<void>;
  /** A feasible set that keeps vertices greedily by rising `rank`, which it may overwrite. */
  round(network: N, rank: Float64Array): Steps<Uint8Array>;
  /** Whether rows will come slowly, as when each holds one of countless long cycles. Default: no. */
  hasLongRows?(network: N): boolean;
  /** How much the fate of the free vertex `v` settles, its weight and its own `x` aside. Not negative. */
  influence(network: N, x: Float64Array, v: number): number;
}

/** Rounding costs about as much as a round of rows, so only one in this many nodes or rounds tries it. */
const ROUNDING_EVERY = 4;
/** When the bound decides more than this share of the vertices, reducing again comes before branching. */
const MANY_DECIDED = 0.05;
/** Past this `x`, the branch that removes the vertex comes first. */
const LIKELY_REMOVED = 0.4;
/** Among vertices of about the same `x`, rounding keeps first those with slack to spare. */
const SLACK_IN_RANK = 0.1;

/** Without prices to start from, rounds go on until the last `window` of them close less than `gain` of the gap. */
const FRESH = { window: 15, gain: 0.03, parityFrom: 12 };
/** The effort and the sweeps of those rounds rise from `first` by `rise` a round, up to `most`. */
const FRESH_PER_ARC = { first: 3, rise: 0.25, most: 40 };
const FRESH_SWEEPS = { first: 12, rise: 0.25, most: 40 };
const rising = ({ first, rise, most }: typeof FRESH_SWEEPS, round: number): number =>
  Math.min(most, first + rise * round);
/**
 * Where rows are long, an `x` that moves slowly brings out better ones. Its pace rises each round, and faster once the
 * last `window` of them close less than `gain` of the gap.
 */
const SLOW = { first: 0.15, rise: 1.005, hastened: 1.1, window: 6, gain: 0.08 };
/** Branching closes no gap of more vertices than this, so a wider one is no reason to start it sooner. */
const WIDEST_GAP = 5;
/** With them, while each round closes `gain` of the gap. */
const INHERITED = { firstSweeps: 15, sweeps: 20, perArc: 10, rounds: 4, gain: 0.4 };

/** With a given amount of work. */
const DEEP = { perArc: 30, sweeps: 40, lastSweeps: 150 };

/** Bounds by pricing rows, and branches where the fractional solution is least decided. Nodes are few but costly. */
export class PriceBrancher<N extends Weighted> implements Brancher<N> {
  readonly #pricing: Pricing<N>;
  readonly #lagrangian: Lagrangian;
  readonly #meter: Meter;
  #nodes = 0;

  /** It serves networks of up to `capacity` vertices. */
  constructor(capacity: number, pricing: Pricing<N>, meter: Meter) {
    this.#pricing = pricing;
    this.#meter = meter;
    this.#lagrangian = new Lagrangian(capacity, meter);
  }

  /** With `work`, it spends about that much on the prices that it inherits, and then lets them settle. */
  *plan(subproblem: Subproblem<N>, work?: number): Steps<Plan | undefined> {
    const { network, best } = subproblem;
    const n = network.weight.length;
    const bound = yield* !this.#inherit(subproblem)
      ? this.#build(subproblem)
      : work === undefined
        ? this.#refine(subproblem)
        : this.#deepen(subproblem, work);
    if (!best.rulesOut(bound) && this.#nodes++ % ROUNDING_EVERY === 0) yield* this.#round(subproblem);
    if (best.rulesOut(bound)) return undefined;

    const { x, slack } = this.#lagrangian;
    const plan: Plan = { bound, fix: [], remove: [], prices: this.#copyPrices(n) };
    decideBySlack(subproblem, bound, slack, plan);
    const decided = new Set([...plan.fix, ...plan.remove]);
    const vertex = decided.size > MANY_DECIDED * n ? NONE : this.#leastDecided(network, x, decided);
    if (vertex !== NONE) return { ...plan, branch: { vertex, removeFirst: x[vertex] > LIKELY_REMOVED } };
    return decided.size > 0 ? plan : undefined;
  }

  #copyPrices(n: number): Prices {
    return { rows: this.#lagrangian.rows.copy(), x: this.#lagrangian.x.slice(0, n) };
  }

  /** @returns Whether there were prices to take over. */
  #inherit(subproblem: Subproblem<N>): boolean {
    const { rows, x } = this.#lagrangian;
    const parent = subproblem.inherited();
    rows.size = 0;
    this.#lagrangian.pace = 1;
    x.fill(0, 0, subproblem.network.weight.length);
    if (parent === undefined) return false;
    for (let v = 0; v < parent.x.length; v++) if (parent.fate[v] >= 0) x[parent.fate[v]] = parent.x[v];
    rows.carry(parent.rows, parent.fate);
    return true;
  }

  *#build(subproblem: Subproblem<N>): Steps<number> {
    const { best } = subproblem;
    const { weight } = subproblem.network;
    const widestGap = WIDEST_GAP * meanWeight(weight, weight.length);
    const highest: number[] = [];
    const lagrangian = this.#lagrangian;
    lagrangian.pace = this.#pricing.hasLongRows?.(subproblem.network) ? SLOW.first : 1;
    for (let round = 0; ; round++) {
      // Many light rounds give `x` its shape soonest. The last part of the bound takes thorough ones.
      const effort = { perArc: rising(FRESH_PER_ARC, round), everywhere: true, parity: round >= FRESH.parityFrom };
      const bound = yield* this.#addRows(subproblem, rising(FRESH_SWEEPS, round), effort);
      subproblem.report(bound, () => this.#copyPrices(weight.length));
      highest.push(Math.max(bound, highest.at(-1) ?? 0));
      if (round % ROUNDING_EVERY === ROUNDING_EVERY - 1) yield* this.#round(subproblem);
      const gained = highest[round] - (highest[round - FRESH.window] ?? -Infinity);
      const gap = Math.min(widestGap, best.cutoff - highest[round]);
      const stalled = !(gained > FRESH.gain * Math.abs(gap));
      if (best.rulesOut(bound) || (stalled && lagrangian.pace === 1)) return bound;
      const slows =
        highest[round] - (highest[round - SLOW.window] ?? -Infinity) < SLOW.gain * (best.cutoff - highest[round]);
      lagrangian.pace = Math.min(1, lagrangian.pace * (slows || stalled ? SLOW.hastened : SLOW.rise));
    }
  }

  *#refine(subproblem: Subproblem<N>): Steps<number> {
    const { best } = subproblem;
    const effort = { perArc: INHERITED.perArc, everywhere: false, parity: true };
    let bound = yield* this.#ascend(subproblem, INHERITED.firstSweeps);
    for (let round = 0; round < INHERITED.rounds && !best.rulesOut(bound); round++) {
      const before = bound;
      bound = yield* this.#addRows(subproblem, INHERITED.sweeps, effort);
      if (bound - before < INHERITED.gain * (best.cutoff - bound)) break;
    }
    return bound;
  }

  *#deepen(subproblem: Subproblem<N>, work: number): Steps<number> {
    const { network, cost, best } = subproblem;
    const effort = { perArc: DEEP.perArc, everywhere: true, parity: true };
    for (const end = this.#meter.own + work; this.#meter.own < end; ) {
      const bound = yield* this.#addRows(subproblem, DEEP.sweeps, effort);
      if (best.rulesOut(bound)) return bound;
    }
    return cost + (yield* this.#lagrangian.settle(network, DEEP.lastSweeps, best.cutoff - cost));
  }

  *#addRows(subproblem: Subproblem<N>, sweeps: number, effort: Effort): Steps<number> {
    const { rows, x } = this.#lagrangian;
    rows.carry(rows);
    yield* this.#pricing.separate(rows, subproblem.network, x, effort);
    return yield* this.#ascend(subproblem, sweeps);
  }

  *#ascend({ network, cost, best }: Subproblem<N>, sweeps: number): Steps<number> {
    return cost + (yield* this.#lagrangian.ascend(network, sweeps, best.cutoff - cost));
  }

  /** Keeps the vertices greedily, in the order that the fractional solution suggests. */
  *#round(subproblem: Subproblem<N>): Steps<void> {
    const { network } = subproblem;
    const { x, slack } = this.#lagrangian;
    const rank = network.weight.map((weight, v) => x[v] - (SLACK_IN_RANK * slack[v]) / weight);
    const kept = yield* this.#pricing.round(network, rank);
    if (removedWeight(network, kept) < Infinity) subproblem.offer(kept);
  }

  /** A heavy, half-removed vertex of much influence, so that either fate moves the bound. */
  #leastDecided(network: N, x: Float64Array, decided: Set<number>): number {
    const { weight } = network;
    let chosen = NONE;
    let highest = -1;
    for (let v = 0; v < weight.length; v++) {
      if (weight[v] === FIXED || decided.has(v)) continue;
      const score = (x[v] * (1 - x[v]) + 0.01) * this.#pricing.influence(network, x, v) * weight[v];
      if (score <= highest) continue;
      highest = score;
      chosen = v;
    }
    return chosen;
  }
}
