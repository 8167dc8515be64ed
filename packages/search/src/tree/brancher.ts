import type { Steps } from "@sfvs/core/toolkit";
import type { Incumbent } from "../incumbent.js";
import type { RowTable } from "../prices/row-table.js";
import { FIXED, type Weighted } from "../weighted.js";

/** The state of the Lagrangian bound at a node, for its children to start from. */
export interface Prices {
  readonly rows: RowTable;
  readonly x: Float64Array;
}

/** What is left of the problem at a node of the search. */
export interface Subproblem<N extends Weighted = Weighted> {
  /** Reduced and connected. */
  readonly network: N;
  /** The weight that is removed outside it. */
  readonly cost: number;
  readonly best: Incumbent;
  /** Those of the parent node. `fate` gives for each vertex there its number here, or says that it is decided. */
  inherited(): (Prices & { readonly fate: Int32Array }) | undefined;
  /** Takes a feasible set of `network`. */
  offer(kept: Uint8Array): void;
  /** Takes a bound on `cost` plus the optimum of `network`, ahead of the plan, and a way to copy its prices. */
  report(bound: number, prices?: () => Prices): void;
}

/** How to go on from a node. Any solution that beats the incumbent keeps `fix` and lacks `remove`. */
export interface Plan {
  readonly bound: number;
  readonly fix: number[];
  readonly remove: number[];
  /** The vertex to branch on, if the search should not first reduce again. */
  readonly branch?: { readonly vertex: number; readonly removeFirst: boolean };
  readonly prices?: Prices;
}

export interface Brancher<N extends Weighted> {
  /** @returns `undefined` if the subproblem holds no better solution. */
  plan(subproblem: Subproblem<N>): Steps<Plan | undefined>;
}

/** Adds to `plan` each vertex whose `slack`, on top of `bound`, rules out one of its two fates. */
export function decideBySlack({ network, best }: Subproblem, bound: number, slack: Float64Array, plan: Plan): void {
  for (let v = 0; v < network.weight.length; v++) {
    if (slack[v] !== FIXED && best.rulesOut(bound + Math.abs(slack[v])))
      (slack[v] > 0 ? plan.fix : plan.remove).push(v);
  }
}
