import type { Meter, Rules } from "@sfvs/search";
import { Peeling } from "../bounds/peeling.js";
import { hasPlainEdge, type Network } from "../network.js";
import { Reducer } from "../reduce/reducer.js";
import { settleTiny, TINY } from "./tiny.js";

const SKELETONS = 2;

/** The reductions and the quick bound, for a search of `root`. */
export function searchRules(root: Network, meter: Meter): Rules<Network> {
  const reducer = new Reducer(root);
  const peeling = new Peeling(root.weight.length);
  return {
    sizeOf: (network) => network.arcs.length,
    *reduce(network, fix, remove) {
      yield* reducer.load(network, meter);
      for (const v of fix) reducer.fix(v);
      for (const v of remove) reducer.remove(v);
      const pieces = yield* reducer.reduce(hasPlainEdge(network) ? 1 : 0, meter);
      return { pieces, cost: reducer.cost, trail: reducer.trail };
    },
    quickBound: (network) => peeling.bound(network, network.weight.slice(), SKELETONS, meter),
    tiny: { vertices: TINY, settle: (best) => settleTiny(best, meter) },
  };
}
