import { type Steps, seededRandom } from "@sfvs/core/toolkit";
import type { Meter, Plan, Subproblem } from "@sfvs/search";
import type { Network } from "../network.js";
import { bestElimination } from "./elimination.js";
import { Tables } from "./tables.js";

/** Tries that fail may take this share of the work of the search. */
const FAILING_SHARE = 0.1;
/** A try may take this much work for each arc, which is what a few dozen nodes take. */
const WORK = 5000;

/** Finishes the nodes of a search by tables, as far as that pays. */
export class Finisher {
  readonly #meter: Meter;
  readonly #tables: Tables;
  readonly #random = seededRandom(1);
  /** The work of the failed tries, less what the others earned. */
  #lost = 0;

  constructor(meter: Meter, memory: number) {
    this.#meter = meter;
    this.#tables = new Tables(meter, memory);
  }

  /** @returns Whether it has offered the best solution of `subproblem`, or found that none beats the incumbent. */
  *finish(subproblem: Subproblem<Network>, { prices }: Plan): Steps<boolean> {
    const meter = this.#meter;
    const start = meter.own;
    if (prices === undefined || this.#lost >= FAILING_SHARE * start) return false;
    const { network, cost, best } = subproblem;
    const work = WORK * network.arcs.length;
    const elimination = yield* bestElimination(network, meter, { tries: 2, random: this.#random });
    const priced = { rows: prices.rows, cutoff: best.cutoff - cost };
    const outcome = elimination && (yield* this.#tables.solve(network, elimination.order, { work, priced }));
    if (outcome?.kept !== undefined) subproblem.offer(outcome.kept);
    this.#lost += outcome?.finished ? -work / 2 : meter.own - start;
    return outcome?.finished === true;
  }
}
