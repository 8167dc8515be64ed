import type { Steps } from "@sfvs/core/toolkit";
import {
  type Engine,
  type Entrant,
  type Incumbent,
  type Meter,
  NONE,
  type Resources,
  type Strategy,
} from "@sfvs/search";
import { strategyOf, tablesAlone } from "../strategy.js";
import { solveAsCycles } from "./as-cycles.js";
import { Expansion } from "./expansion.js";
import { fence } from "./fence.js";
import { cutKernelOf } from "./kernel.js";
import type { Labelled } from "./labelled.js";
import { LabelSearch } from "./lp/label-search.js";

/** The work for each arc after which the search for cycles joins in. The label LP has mostly ended by then. */
const CYCLES_FROM = 10_000;
/** Past this share of rival anchors the search for cycles leads, since the label LP knows nothing of their cliques. */
const CROWDED = 0.1;
/** Expansion tries regions of up to this many times the usual size. */
const MOST_REACH = 4;

/** How the multiway cut of `whole` is found. */
export function cutStrategyOf(whole: Incumbent<Labelled>, meter: Meter): Strategy<Labelled> {
  return {
    sizeOf: (network) => network.arcs.length,
    kernelOf: () => cutKernelOf(whole, meter),
    firstAnswer: (best) => fence(best, meter),
    portfolio: (best, resources) => portfolio(best, meter, resources),
  };
}

function portfolio(best: Incumbent<Labelled>, meter: Meter, { hurry, memory }: Resources): Entrant[] {
  const arcs = best.network.arcs.length;
  const half = { hurry, memory: memory / 2 };
  function searchByLabels(): Engine {
    const expansion = new Expansion(best, meter);
    return new LabelSearch(best, (kept) => expansion.polish(kept), meter, memory / 2);
  }
  function* expand(): Steps<void> {
    const expansion = new Expansion(best, meter);
    for (let reach = 1; !best.proved; reach = (reach % MOST_REACH) + 1) yield* expansion.polish(best.kept, reach);
  }
  const byTables = (): Steps<void> => solveAsCycles(best, tablesAlone, meter, { ...half, hurry: undefined });
  const byCycles = (): Steps<void> => solveAsCycles(best, strategyOf, meter, half);
  const crowded = rivalShare(best.network) > CROWDED;
  return [
    { exact: true, share: 3, start: () => ({ run: byTables }) },
    { exact: false, share: 0.5, start: () => ({ run: expand }) },
    { exact: true, share: crowded ? 1.5 : 6, start: searchByLabels },
    { exact: true, share: crowded ? 8 : 1.5, from: crowded ? 0 : CYCLES_FROM * arcs, start: () => ({ run: byCycles }) },
  ];
}

/** The share of the vertices that are anchors next to another anchor, which in a reduced network has another label. */
function rivalShare({ offsets, arcs, anchor }: Labelled): number {
  let count = 0;
  for (let v = 0; v < anchor.length; v++) {
    let at = offsets[v];
    while (anchor[v] !== NONE && at < offsets[v + 1] && anchor[arcs[at] >> 1] === NONE) at++;
    if (anchor[v] !== NONE && at < offsets[v + 1]) count++;
  }
  return count / anchor.length;
}
