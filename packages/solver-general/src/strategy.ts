import type { Steps } from "@sfvs/core/toolkit";
import { BranchAndReduce, type Entrant, type Incumbent, type Meter, type Resources, type Strategy } from "@sfvs/search";
import { Peeling } from "./bounds/peeling.js";
import { greedySet } from "./forest.js";
import { Annealing } from "./heuristics/annealing.js";
import type { Network } from "./network.js";
import { kernelOf } from "./reduce/reducer.js";
import { DegreeBrancher } from "./search/degree-brancher.js";
import { priceBrancher } from "./search/price-brancher.js";
import { searchRules } from "./search/rules.js";
import { settleTiny, TINY } from "./search/tiny.js";

const SKELETONS = 8;
const ROOM_FOR_BREADTH = 2 ** 26;
/** The work after which the search by prices joins in. Most small graphs are done by then. */
const PRICES_FROM = 6e5;
/** Past this many arcs a step of the search by prices would hold the thread too long, and gain too little. */
const MOST_PRICED_ARCS = 5e5;

export function strategyOf(meter: Meter): Strategy<Network> {
  return {
    sizeOf: (network) => network.arcs.length,
    kernelOf: (network) => kernelOf(network, meter),
    firstAnswer: (best) => firstAnswer(best, meter),
    portfolio: (best, resources) => portfolio(best, meter, resources),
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
  const room = { breadth: Math.min(ROOM_FOR_BREADTH, memory / 4), total: memory / 2 };
  let byPrices: BranchAndReduce<Network> | undefined;
  function* anneal(): Steps<void> {
    best.raise(yield* degrees.cliqueBound(network));
    yield* new Annealing(best, meter, hurry ?? (() => 0)).run(() => byPrices?.lastFound);
  }
  const entrants: Entrant[] = [{ exact: false, share: 2, start: () => ({ run: anneal }) }];
  // The search by degrees is of no use unless it can afford the work, and the bytes, of a dive to a solution.
  const dive = 4 * arcs * best.removedCount;
  if (dive <= 4 * memory)
    entrants.push({
      exact: true,
      share: 1,
      from: 2 * dive,
      start: () =>
        new BranchAndReduce(best, {
          rules: searchRules(network, meter),
          brancher: degrees,
          room: { ...room, breadth: 0 },
          meter,
        }),
    });
  if (arcs <= MOST_PRICED_ARCS)
    entrants.push({
      exact: true,
      share: 2,
      from: PRICES_FROM,
      start: () => {
        byPrices = new BranchAndReduce(best, {
          rules: searchRules(network, meter),
          brancher: priceBrancher(network, meter),
          room,
          meter,
        });
        return byPrices;
      },
    });
  return entrants;
}
