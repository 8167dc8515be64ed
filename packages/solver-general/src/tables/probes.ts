import { identity, type Steps, seededRandom } from "@sfvs/core/toolkit";
import { BranchAndReduce, type Engine, Incumbent, type Meter, type Plan, type Subproblem } from "@sfvs/search";
import type { Network } from "../network.js";
import { priceBrancher } from "../search/price-brancher.js";
import { searchRules } from "../search/rules.js";
import { bestElimination } from "./elimination.js";
import type { RootPrices } from "./root-prices.js";
import { Tables } from "./tables.js";

/** The first target lies this share of the gap, or if less of a removed vertex's weight, above the bound. */
const FIRST_STRIDE = 0.25;
/** What the stride is multiplied by after a probe that failed, that took under a quarter of its work, or that took more. */
const STRIDES = { failed: 0.4, cheap: 1.5, dear: 0.8 };
/** Within this many strides of the best set, the target is that set. */
const NEARLY = 1.3;
/** A stride of less than this share of the gap is not worth a probe. */
const LEAST_STRIDE = 0.01;
/** A probe may take this much work for each arc, or as much as all before it. */
const FIRST_WORK = 4000;
/** Between two probes, the prices get this share of the work of the last. */
const PRICING_SHARE = 0.5;
/** After this many probes in a row that found no tree decomposition, it rests until the gap has shrunk to this share. */
const MOST_TOO_WIDE = 2;
const NARROWING = 0.6;
/** Its turns shrink once its work since the last success is this many times that before, for each stride still to go. */
const PATIENCE = 4;
const ORDERS = 8;

/**
 * Asks whether any solution is lighter than a target a little above the bound, and raises the target until one is.
 * Under so low a target the prices decide many vertices and rule out most states, so tables reach twice their usual width.
 */
export class Probes implements Engine {
  hope = 1;
  readonly #meter: Meter;
  readonly #memory: number;
  readonly #brancher: ReturnType<typeof priceBrancher>;
  readonly #tables: Tables;
  readonly #random = seededRandom(1);
  readonly #root: RootPrices;
  /** The probes in a row that found no tree decomposition, and the gap of the prices when those were too many. */
  #tooWide = 0;
  #restsAt = Infinity;
  /** Why the probe in hand has failed, if it has. */
  #failure: "too wide" | "too dear" | "out of room" | undefined;

  /** `root` must have prices. */
  constructor(root: RootPrices, meter: Meter, memory: number) {
    this.#root = root;
    this.#meter = meter;
    this.#memory = memory;
    this.#brancher = priceBrancher(root.subproblem.network, meter);
    this.#tables = new Tables(meter, memory);
  }

  get ready(): boolean {
    return this.#root.subproblem.best.weight - this.#root.bound < NARROWING * this.#restsAt;
  }

  *run(): Steps<void> {
    const { best, network } = this.#root.subproblem;
    const meter = this.#meter;
    const firstWork = FIRST_WORK * network.arcs.length;
    let stride = FIRST_STRIDE * Math.min(best.weight - best.bound, best.weight / best.removedCount);
    // Its own work up to the last probe that did not fail.
    let useful = 0;
    while (!best.proved) {
      const { bound } = best;
      const gap = best.weight - bound;
      stride = Math.max(stride, LEAST_STRIDE * gap, best.step);
      const target = gap < NEARLY * stride ? best.weight : best.roundUp(bound + stride);
      const start = meter.own;
      // Giving up is of no use when there is no lower target to try.
      const allowed = stride <= best.step && this.#root.isLeft ? Infinity : Math.max(firstWork, start);
      for (const pause of this.#probe(target, allowed)) {
        const strides = Math.max(1, (best.weight - bound) / (target - bound));
        this.hope = Math.min(1, (PATIENCE * (useful + firstWork)) / strides / (meter.own - useful));
        yield pause;
      }
      const used = meter.own - start;
      if (this.#failure === "out of room" && stride <= Math.max(LEAST_STRIDE * gap, best.step)) return;
      this.#tooWide = this.#failure === "too wide" ? this.#tooWide + 1 : 0;
      if (this.#tooWide >= MOST_TOO_WIDE) this.#restsAt = best.weight - this.#root.bound;
      if (this.#failure === undefined) useful = meter.own;
      stride *=
        this.#failure !== undefined
          ? STRIDES.failed
          : used < Math.max(firstWork, start) / 4
            ? STRIDES.cheap
            : STRIDES.dear;
      if (!this.ready) yield;
      else if (this.#root.isLeft && !best.proved) yield* this.#improvePrices(PRICING_SHARE * used);
    }
  }

  /** Finds the optimum if it is below `target`, or else raises the bound to that, unless it fails. */
  *#probe(target: number, allowed: number): Steps<void> {
    const { prices, subproblem } = this.#root;
    const { network, cost, best } = subproblem;
    const meter = this.#meter;
    const probe = new Incumbent(network, target - cost);
    const lastWork = meter.own + allowed;
    const brancher = { plan: (node: Subproblem<Network>) => this.#planOrSolve(node, lastWork) };
    const room = { breadth: 0, total: this.#memory };
    const search = new BranchAndReduce(probe, { rules: searchRules(network, meter), brancher, room, meter, prices });
    this.#failure = undefined;
    for (const pause of search.run()) {
      if (meter.own > lastWork) this.#failure ??= "too dear";
      if (this.#failure !== undefined) break;
      best.raise(cost + probe.bound);
      if (best.bound >= target) return;
      yield pause;
    }
    if (search.outOfRoom) this.#failure = "out of room";
    if (probe.kept.length > 0) subproblem.offer(probe.kept);
    if (this.#failure === undefined) best.raise(probe.kept.length > 0 ? Infinity : target);
  }

  *#improvePrices(work: number): Steps<void> {
    const { prices, subproblem } = this.#root;
    const inherited: Subproblem["inherited"] = () => prices && { ...prices, fate: identity(prices.x.length) };
    const plan = yield* this.#brancher.plan({ ...subproblem, inherited }, work);
    subproblem.best.raise(plan?.bound ?? Infinity);
    if (plan !== undefined) this.#root.offer(plan.bound, () => plan.prices);
  }

  /** Reduces again while the prices decide many vertices, and then solves by tables. */
  *#planOrSolve(subproblem: Subproblem<Network>, lastWork: number): Steps<Plan | undefined> {
    const { network, cost, best } = subproblem;
    if (this.#failure !== undefined) return undefined;
    const plan = yield* this.#brancher.plan(subproblem, 0);
    if (plan?.branch === undefined || plan.prices === undefined) return plan;
    subproblem.report(plan.bound);
    // A failure ends the search at its next pause, and what it claims after this one is not heard.
    yield;
    const elimination = yield* bestElimination(network, this.#meter, { tries: ORDERS, random: this.#random });
    const limits = { work: lastWork - this.#meter.own, priced: { rows: plan.prices.rows, cutoff: best.cutoff - cost } };
    const outcome = elimination && (yield* this.#tables.solve(network, elimination.order, limits));
    if (outcome?.kept !== undefined) subproblem.offer(outcome.kept);
    if (!outcome?.finished)
      this.#failure = outcome === undefined ? "too wide" : this.#meter.own > lastWork ? "too dear" : "out of room";
    return undefined;
  }
}
