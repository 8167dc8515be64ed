import type { Steps } from "@sfvs/core/toolkit";
import type { Engine, Entrant, Incumbent, Meter, Resources, Strategy } from "@sfvs/search";
import { strategyOf, tablesAlone } from "../strategy.js";
import { solveAsCycles } from "./as-cycles.js";
import { Expansion } from "./expansion.js";
import { fence } from "./fence.js";
import { cutKernelOf } from "./kernel.js";
import type { Labelled } from "./labelled.js";
import { LabelSearch } from "./lp/label-search.js";

/** The work for each arc after which the search for cycles joins in. The label LP has mostly ended by then. */
const CYCLES_FROM = 10_000;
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
  return [
    { exact: false, share: 0.5, start: () => ({ run: expand }) },
    { exact: true, share: 6, start: searchByLabels },
    {
      exact: true,
      share: 3,
      start: () => ({ run: () => solveAsCycles(best, tablesAlone, meter, { ...half, hurry: undefined }) }),
    },
    {
      exact: true,
      share: 1.5,
      from: CYCLES_FROM * arcs,
      start: () => ({ run: () => solveAsCycles(best, strategyOf, meter, half) }),
    },
  ];
}
