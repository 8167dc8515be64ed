import { type Steps, sortedOrder } from "@sfvs/core/toolkit";
import {
  BranchAndReduce,
  type Brancher,
  type Entrant,
  type Incumbent,
  type Meter,
  PriceBrancher,
  type Resources,
  type Rules,
  type Strategy,
} from "@sfvs/search";
import { Packing, packingBound } from "./bounds/packing.js";
import { Separator } from "./bounds/separator.js";
import { hasForbiddenCycle } from "./components.js";
import { countOf, type Digraph, fixedFlags, hasPlainArc, IN, OUT, RIVALS } from "./digraph.js";
import { Annealing } from "./heuristics/annealing.js";
import { Arrangement } from "./heuristics/arrangement.js";
import { greedySet } from "./heuristics/greedy.js";
import { Reducer } from "./reduce/reducer.js";

/** The work of a bound that is to take linear time, for each arc. */
const QUICK_PACKING = 8;
const ROOM_FOR_BREADTH = 2 ** 26;
/** Past this many arcs a step of the search would hold the thread too long, and gain too little. */
const MOST_PRICED_ARCS = 5e5;

export function strategyOf(meter: Meter): Strategy<Digraph> {
  return {
    sizeOf,
    kernelOf: (graph) => new Reducer(graph, meter).kernelOf(graph),
    *firstAnswer(best) {
      yield* greedyAnswer(best, meter);
      yield* refine(best, meter);
    },
    portfolio: (best, resources) => portfolio(best, meter, resources),
  };
}

function sizeOf(graph: Digraph): number {
  return graph.arcs.length;
}

/** Offers a set in O(n + m), unless there is none. */
export function* greedyAnswer(best: Incumbent<Digraph>, meter: Meter): Steps<void> {
  const { kept, acyclic } = yield* greedySet(best.network, meter);
  if (acyclic || !(yield* hasForbiddenCycle(best.network, kept, meter))) best.offer(kept);
}

/** Improves the greedy answer and bounds it, in about linear time. */
export function* refine(best: Incumbent<Digraph>, meter: Meter): Steps<void> {
  const graph = best.network;
  best.raise(yield* packingBound(graph, QUICK_PACKING * sizeOf(graph), meter));
  if (best.proved) return;
  const annealing = new Annealing(best, meter);
  const greedy = best.kept;
  // The greedy set breaks allowed cycles too. With few terminals it is better to start with all at one position.
  if (hasPlainArc(graph)) yield* annealing.descend(fixedFlags(graph), 2);
  yield* annealing.descend(greedy, 1);
}

function portfolio(best: Incumbent<Digraph>, meter: Meter, { hurry, memory }: Resources): Entrant[] {
  const graph = best.network;
  const room = { breadth: Math.min(ROOM_FOR_BREADTH, memory / 2), total: memory };
  let search: BranchAndReduce<Digraph> | undefined;
  const anneal = (): Steps<void> => new Annealing(best, meter).run(hurry ?? (() => 0), () => search?.lastFound);
  function* pack(): Steps<void> {
    const packing = new Packing(graph, meter);
    for (const pause of packing.run()) {
      best.raise(packing.bound);
      yield pause;
    }
    best.raise(packing.bound);
  }
  const entrants: Entrant[] = [
    { exact: false, share: 1, start: () => ({ run: pack }) },
    { exact: false, share: 1, start: () => ({ run: anneal }) },
  ];
  if (sizeOf(graph) > MOST_PRICED_ARCS) return entrants;
  const start = (): BranchAndReduce<Digraph> => {
    search = new BranchAndReduce(best, {
      rules: rulesOf(graph, meter),
      brancher: brancherOf(graph, meter),
      room,
      meter,
    });
    return search;
  };
  return [...entrants, { exact: true, share: 3, start }];
}

export function rulesOf(largest: Digraph, meter: Meter): Rules<Digraph> {
  const reducer = new Reducer(largest, meter);
  return {
    sizeOf,
    reduce: (graph, fix, remove) => reducer.kernelAfter(graph, fix, remove),
    quickBound: (graph) => packingBound(graph, QUICK_PACKING * sizeOf(graph), meter),
  };
}

export function brancherOf(largest: Digraph, meter: Meter): Brancher<Digraph> {
  const capacity = largest.weight.length;
  const separator = new Separator(capacity, meter);
  const arrangement = new Arrangement(largest, meter);
  return new PriceBrancher<Digraph>(
    capacity,
    {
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
    },
    meter,
  );
}
