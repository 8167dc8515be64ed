import { identity, type Steps, seededRandom } from "@sfvs/core/toolkit";
import { BranchAndReduce, type Engine, Incumbent, type Meter, type Plan, type Subproblem } from "@sfvs/search";
import type { Network } from "../network.js";
import { priceBrancher } from "../search/price-brancher.js";
import { searchRules } from "../search/rules.js";
import { bestElimination } from "./elimination.js";
import type { RootPrices } from "./root-prices.js";
import { Tables } from "./tables.js";

/** The first probe reaches over this share of the gap. */
const FIRST_STRIDE = 0.25;
/** A stride of less than this share of the gap is not worth a probe. */
const LEAST_STRIDE = 0.01;
/** The work that the first probe may take, for each arc. After a failure the next may take twice as much. */
const FIRST_WORK = 4000;
/** Between two probes, the prices get this share of the work of the last. */
const PRICING_SHARE = 0.5;
/** It ends after this many probes in a row that found no tree decomposition. */
const MOST_TOO_WIDE = 3;
const ORDERS = 8;

/**
 * Asks whether any solution is lighter than a target a little above the bound, and raises the target until one is.
 * Under so low a target the prices decide many vertices and rule out most states, so tables reach twice their usual width.
 */
export class Probes implements Engine {
  readonly #meter: Meter;
  readonly #memory: number;
  readonly #brancher: ReturnType<typeof priceBrancher>;
  readonly #tables: Tables;
  readonly #random = seededRandom(1);
  readonly #root: RootPrices;
  /** Why the probe in hand has failed, if it has. */
  #failure: "too wide" | "too dear" | undefined;

  /** `root` must have prices. */
  constructor(root: RootPrices, meter: Meter, memory: number) {
    this.#root = root;
    this.#meter = meter;
    this.#memory = memory;
    this.#brancher = priceBrancher(root.subproblem.network, meter);
    this.#tables = new Tables(meter, memory);
  }

  *run(): Steps<void> {
    const { best, network } = this.#root.subproblem;
    let stride = FIRST_STRIDE * (best.weight - best.bound);
    let allowed = FIRST_WORK * network.arcs.length;
    for (let tooWide = 0; !best.proved && tooWide < MOST_TOO_WIDE; ) {
      const gap = best.weight - best.bound;
      stride = Math.max(stride, LEAST_STRIDE * gap);
      const target =
        gap < 1.5 * stride
          ? best.weight
          : Math.min(best.weight, best.roundUp(best.bound + Math.max(best.step, stride)));
      const start = this.#meter.own;
      yield* this.#probe(target, allowed);
      const used = this.#meter.own - start;
      if (this.#failure === "too dear" && used < allowed) return;
      tooWide = this.#failure === "too wide" ? tooWide + 1 : 0;
      if (this.#failure !== undefined) stride /= this.#failure === "too wide" ? 3 : 2;
      else stride *= used < allowed / 8 ? 1.3 : 0.8;
      allowed = Math.max(allowed, (this.#failure === undefined ? 4 : 2) * used);
      if (this.#root.isLeft && !best.proved) yield* this.#improvePrices(PRICING_SHARE * used);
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
      yield pause;
    }
    if (search.outOfRoom) this.#failure = "too dear";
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
    const elimination = yield* bestElimination(network, this.#meter, { tries: ORDERS, random: this.#random });
    const limits = { work: lastWork - this.#meter.own, priced: { rows: plan.prices.rows, cutoff: best.cutoff - cost } };
    const outcome = elimination && (yield* this.#tables.solve(network, elimination.order, limits));
    if (outcome?.kept !== undefined) subproblem.offer(outcome.kept);
    if (!outcome?.finished) this.#failure = outcome === undefined ? "too wide" : "too dear";
    return undefined;
  }
}
