import type { Steps } from "@sfvs/core/toolkit";
import {
  BranchAndReduce,
  type Engine,
  type Entrant,
  type Incumbent,
  type Meter,
  type Plan,
  type Resources,
  type Strategy,
  type Subproblem,
} from "@sfvs/search";
import { Peeling } from "./bounds/peeling.js";
import { greedySet } from "./forest.js";
import { Annealing } from "./heuristics/annealing.js";
import type { Network } from "./network.js";
import { kernelOf } from "./reduce/reducer.js";
import { Merging } from "./regions/merging.js";
import { Regions } from "./regions/regions.js";
import { DegreeBrancher } from "./search/degree-brancher.js";
import { priceBrancher } from "./search/price-brancher.js";
import { searchRules } from "./search/rules.js";
import { settleTiny, TINY } from "./search/tiny.js";
import { tablesEngine } from "./tables/engine.js";
import { Finisher } from "./tables/finisher.js";
import { Probes } from "./tables/probes.js";
import { RootPrices } from "./tables/root-prices.js";

/** The search by degrees rests while its own gap is over `most` removed vertices, or that many times `beside` the true one. */
const BY_DEGREES = { most: 20, beside: 3 };
/** The work after which the regions join in. */
const REGIONS_FROM = 2e6;
/** The skeletons that the first bound peels. */
const SKELETONS = 8;
/** The bytes of open nodes past which a search goes depth first. */
const ROOM_FOR_BREADTH = 2 ** 26;
/** The work after which the search by prices joins in. Most small graphs are done by then. */
const PRICES_FROM = 6e5;
/** Past this many arcs a step of the search by prices would hold the thread too long, and gain too little. */
const MOST_PRICED_ARCS = 5e5;

/** How a search for cycles goes: reduction, a first answer for each piece, and then the engines in turns. */
export function strategyOf(meter: Meter): Strategy<Network> {
  return {
    sizeOf: (network) => network.arcs.length,
    kernelOf: (network) => kernelOf(network, meter),
    firstAnswer: (best) => firstAnswer(best, meter),
    portfolio: (best, resources) => portfolio(best, meter, resources),
  };
}

/** The strategy that solves thin pieces and leaves the others. */
export function tablesAlone(meter: Meter): Strategy<Network> {
  return {
    ...strategyOf(meter),
    portfolio: (best, { memory }) => [{ exact: true, share: 1, start: () => tablesEngine(best, meter, memory) }],
  };
}

/** Gives a reduced network its first solution and bound, in O(m log n). */
function* firstAnswer(best: Incumbent<Network>, meter: Meter): Steps<void> {
  const { network } = best;
  if (network.weight.length <= TINY) return yield* settleTiny(best, meter);
  const peeling = new Peeling(network.weight.length);
  best.raise(yield* peeling.bound(network, network.weight.slice(), SKELETONS, meter));
  const rank = peeling.paidAt.map((time) => (time > 0 ? -time : -Infinity));
  best.offer(yield* greedySet(network, rank, meter));
}

function portfolio(best: Incumbent<Network>, meter: Meter, { hurry, memory }: Resources): Entrant[] {
  const { network } = best;
  const arcs = network.arcs.length;
  const degrees = new DegreeBrancher(network.weight.length, meter);
  const room = { breadth: Math.min(ROOM_FOR_BREADTH, memory / 8), total: memory / 4 };
  const forTables = memory / 4;
  let byPrices: BranchAndReduce<Network> | undefined;
  let root: RootPrices | undefined;
  let byDegrees = 0;
  const merging = new Merging(best, meter, forTables);
  const share = (kept: Uint8Array): void => merging.add(kept);

  function* anneal(): Steps<void> {
    best.raise(yield* degrees.cliqueBound(network));
    byDegrees = best.bound;
    yield* new Annealing(best, meter, hurry ?? (() => 0)).run(() => byPrices?.lastFound, share);
  }
  function searchByDegrees(): Engine {
    return new BranchAndReduce(best, {
      rules: searchRules(network, meter),
      brancher: degrees,
      room: { ...room, breadth: 0 },
      meter,
    });
  }
  function searchByPrices(): Engine {
    const prices = priceBrancher(network, meter);
    const finisher = new Finisher(meter, Math.min(forTables, ROOM_FOR_BREADTH));
    function* plan(subproblem: Subproblem<Network>): Steps<Plan | undefined> {
      const isRoot = root === undefined && subproblem.best === best;
      if (isRoot) root = new RootPrices(subproblem);
      const plan = yield* isRoot ? (root as RootPrices).plan(prices) : prices.plan(subproblem);
      return plan?.branch !== undefined && (yield* finisher.finish(subproblem, plan)) ? undefined : plan;
    }
    byPrices = new BranchAndReduce(best, { rules: searchRules(network, meter), brancher: { plan }, room, meter });
    return byPrices;
  }

  // The search by degrees is of no use unless it can afford the work, and the bytes, of a dive to a solution.
  const dive = 4 * arcs * best.removedCount;
  const typical = best.weight / best.removedCount;
  const degreesKeepUp = (): boolean =>
    best.weight - byDegrees <=
    Math.min(BY_DEGREES.most * typical, BY_DEGREES.beside * (typical + best.weight - best.bound));
  return [
    { exact: true, share: 3, start: () => tablesEngine(best, meter, forTables) },
    { exact: false, share: 2, start: () => ({ run: anneal }) },
    { exact: false, share: 2, from: REGIONS_FROM, start: () => new Regions(best, meter, forTables, share) },
    { exact: false, share: 1, from: REGIONS_FROM, ready: () => merging.ready, start: () => merging },
    {
      exact: true,
      share: 1,
      from: 2 * dive,
      ready: () => dive <= 4 * memory && (arcs > MOST_PRICED_ARCS || degreesKeepUp()),
      start: searchByDegrees,
    },
    { exact: true, share: 2, from: PRICES_FROM, ready: () => arcs <= MOST_PRICED_ARCS, start: searchByPrices },
    {
      exact: true,
      share: 4,
      ready: () => root?.prices !== undefined,
      start: () => new Probes(root as RootPrices, meter, forTables),
    },
  ];
}
