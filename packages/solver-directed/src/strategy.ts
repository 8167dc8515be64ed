import { gather, type Steps, sortedOrder } from "@sfvs/core/toolkit";
import {
  BranchAndReduce,
  type Entrant,
  type Incumbent,
  type Meter,
  PriceBrancher,
  type Pricing,
  type Resources,
  type Rules,
  type Strategy,
} from "@sfvs/search";
import { packingBound, raiseByPacking } from "./bounds/packing.js";
import { Separator } from "./bounds/separator.js";
import { countOf, type Digraph, fixedFlags, IN, OUT, RIVALS } from "./digraph.js";
import { Annealing } from "./heuristics/annealing.js";
import { Arrangement } from "./heuristics/arrangement.js";
import { peeledSet } from "./heuristics/peeling.js";
import { Reducer } from "./reduce/reducer.js";

/** The work of a bound that is to take linear time, for each arc. */
const QUICK_PACKING = 8;
/** Up to this many arcs, the search is mostly done before annealing would have helped it. */
const SMALL = 200;
/** Past this many bytes of open nodes, the search goes depth first. */
const ROOM_FOR_BREADTH = 2 ** 26;
/** Past this many arcs a step of the search would hold the thread too long, and gain too little. */
const MOST_PRICED_ARCS = 5e5;

/** A reduced digraph: the size of its largest piece, and the strategy that goes on from there. */
export interface Reduced {
  readonly largest: number;
  readonly strategy: Strategy<Digraph>;
}

/** The reductions carry the solution of `whole` into each piece. */
export function* reducedOf(whole: Incumbent<Digraph>, meter: Meter): Steps<Reduced> {
  const guide = whole.kept.slice();
  const kernel = yield* new Reducer(whole.network, meter).kernelOf(whole.network, guide);
  const verticesOf = new Map(kernel.pieces.map(({ network, vertices }) => [network, vertices]));
  const strategy: Strategy<Digraph> = {
    sizeOf,
    *kernelOf() {
      yield;
      return kernel;
    },
    *firstAnswer(best) {
      best.offer(gather(guide, verticesOf.get(best.network) as Int32Array));
      if (sizeOf(best.network) > SMALL) best.offer(yield* peeledSet(best.network, meter));
      if (meter.spend(sizeOf(best.network))) yield;
    },
    portfolio: (best, resources) => portfolio(best, meter, resources),
  };
  return { largest: kernel.pieces.reduce((most, { network }) => Math.max(most, sizeOf(network)), 0), strategy };
}

function sizeOf(graph: Digraph): number {
  return graph.arcs.length;
}

function portfolio(best: Incumbent<Digraph>, meter: Meter, { hurry, memory }: Resources): Entrant[] {
  const graph = best.network;
  const room = { breadth: Math.min(ROOM_FOR_BREADTH, memory / 2), total: memory };
  let search: BranchAndReduce<Digraph> | undefined;
  const anneal = (): Steps<void> => new Annealing(best, meter).run(hurry ?? (() => 0), () => search?.lastFound);
  const entrants: Entrant[] = [
    { exact: false, share: 1, start: () => ({ run: () => raiseByPacking(best, meter) }) },
    { exact: false, share: 1, start: () => ({ run: anneal }) },
  ];
  if (sizeOf(graph) > MOST_PRICED_ARCS) return entrants;
  const start = (): BranchAndReduce<Digraph> => {
    search = new BranchAndReduce(best, {
      rules: rulesOf(graph, meter),
      brancher: new PriceBrancher(graph.weight.length, pricingOf(graph, meter), meter),
      room,
      meter,
    });
    return search;
  };
  const exact = { exact: true, share: 3, start };
  return sizeOf(graph) <= SMALL ? [exact, ...entrants] : [...entrants, exact];
}

export function rulesOf(largest: Digraph, meter: Meter): Rules<Digraph> {
  const reducer = new Reducer(largest, meter);
  return {
    sizeOf,
    reduce: (graph, fix, remove) => reducer.kernelAfter(graph, fix, remove),
    quickBound: (graph) => packingBound(graph, QUICK_PACKING * sizeOf(graph), meter),
  };
}

export function pricingOf(largest: Digraph, meter: Meter): Pricing<Digraph> {
  const separator = new Separator(largest.weight.length, meter);
  const arrangement = new Arrangement(largest, meter);
  return {
    separate: (rows, graph, x, effort) => separator.extend(rows, graph, x, effort),
    *round(graph, rank) {
      yield* arrangement.reset(graph, fixedFlags(graph));
      yield* arrangement.keepEach(sortedOrder(rank));
      return arrangement.kept;
    },
    influence(graph, _, v) {
      const rivals = countOf(graph, v, RIVALS);
      return (countOf(graph, v, IN) + rivals) * (countOf(graph, v, OUT) + rivals);
    },
  };
}
