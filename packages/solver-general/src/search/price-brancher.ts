import { type Meter, PriceBrancher } from "@sfvs/search";
import { Separator } from "../cuts/separator.js";
import { greedySet } from "../forest.js";
import { hasPlainEdge, type Network } from "../network.js";
import { DegreeBrancher } from "./degree-brancher.js";

/** Up to this many vertices, more nodes with weaker bounds take less time. */
const SMALL = 30;
/** Past this many vertices, the cycles along plain edges are too many for the rows to keep up with `x`. */
const LARGE = 300;

/** Plans by prices, for a search of `root`, wherever the bound by degrees does not suffice. */
export function priceBrancher(root: Network, meter: Meter): Pick<PriceBrancher<Network>, "plan"> {
  const simple = new DegreeBrancher(root.weight.length, meter);
  const separator = new Separator(root, meter);
  const prices = new PriceBrancher<Network>(
    root.weight.length,
    {
      separate: (rows, network, x, effort) => separator.extend(rows, network, x, effort),
      round: (network, rank) => greedySet(network, rank, meter),
      influence,
      hasLongRows: (network) => network.weight.length > LARGE && hasPlainEdge(network),
    },
    meter,
  );
  return {
    *plan(subproblem, work) {
      const { network, cost, best } = subproblem;
      if (network.weight.length <= SMALL) return yield* simple.plan(subproblem);
      const byDegrees = cost + (yield* simple.degreeBound(network));
      if (best.rulesOut(byDegrees)) return undefined;
      const plan = yield* prices.plan(subproblem, work);
      return plan && { ...plan, bound: Math.max(plan.bound, byDegrees) };
    },
  };
}

/** It grows with the edges of `v` to kept neighbours, the marked ones most. */
function influence({ offsets, arcs }: Network, x: Float64Array, v: number): number {
  let ties = 0;
  for (let at = offsets[v]; at < offsets[v + 1]; at++) ties += (1.5 - x[arcs[at] >> 1]) * (1 + (arcs[at] & 1));
  return ties * ties;
}
