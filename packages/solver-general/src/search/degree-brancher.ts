import type { Steps } from "@sfvs/core/toolkit";
import { type Brancher, decideBySlack, FIXED, type Meter, NONE, type Plan, type Subproblem } from "@sfvs/search";
import { Cliques } from "../bounds/cliques.js";
import { Peeling } from "../bounds/peeling.js";
import type { Network } from "../network.js";

const SKELETONS = 2;

/** Bounds by degrees and cliques, and branches on a vertex of high degree. A node takes O(m log n) on a sparse graph. */
export class DegreeBrancher implements Brancher<Network> {
  readonly #meter: Meter;
  readonly #peeling: Peeling;
  readonly #cliques: Cliques;
  readonly #slack: Float64Array;

  constructor(capacity: number, meter: Meter) {
    this.#meter = meter;
    this.#peeling = new Peeling(capacity);
    this.#cliques = new Cliques(capacity);
    this.#slack = new Float64Array(capacity);
  }

  *plan(subproblem: Subproblem<Network>): Steps<Plan | undefined> {
    const { network, cost, best } = subproblem;
    const plan = { bound: 0, fix: [], remove: [] };
    for (const withCliques of [false, true]) {
      const bound = cost + (yield* withCliques ? this.cliqueBound(network) : this.degreeBound(network));
      if (best.rulesOut(bound)) return undefined;
      decideBySlack(subproblem, bound, this.#slack, plan);
      plan.bound = Math.max(plan.bound, bound);
    }
    if (plan.fix.length > 0) return plan;
    const vertex = busiestVertex(network);
    return vertex === NONE ? undefined : { ...plan, branch: { vertex, removeFirst: true } };
  }

  degreeBound(network: Network): Steps<number> {
    this.#slack.set(network.weight);
    return this.#peeling.bound(network, this.#slack, SKELETONS, this.#meter);
  }

  /** Cliques first, then degrees on what they leave. It is 0 if there is no triangle or pair of rivals. */
  *cliqueBound(network: Network): Steps<number> {
    this.#slack.set(network.weight);
    const packed = yield* this.#cliques.pack(network, this.#slack, this.#meter);
    return packed === 0 ? 0 : packed + (yield* this.#peeling.bound(network, this.#slack, SKELETONS, this.#meter));
  }
}

/** The free vertex whose fate settles the most: a heavy one with many marked edges and fixed neighbours. */
function busiestVertex({ offsets, arcs, weight }: Network): number {
  let chosen = NONE;
  let highest = -1;
  for (let v = 0; v < weight.length; v++) {
    if (weight[v] === FIXED) continue;
    let ties = 0;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      ties += 1 + (arcs[at] & 1) + Number(weight[arcs[at] >> 1] === FIXED);
    }
    const score = ties * Math.sqrt(weight[v]);
    if (score <= highest) continue;
    highest = score;
    chosen = v;
  }
  return chosen;
}
