import { type Steps, seededRandom } from "@sfvs/core/toolkit";
import type { Engine, Incumbent, Meter } from "@sfvs/search";
import type { Network } from "../network.js";
import { bestElimination } from "./elimination.js";
import { Tables } from "./tables.js";

/** With more states than this for each vertex, tables do better to wait for prices. */
const MOST_STATES = 2e4;
const ORDERS = 6;

/** With at most this many, tables are sure to end soon, and their turns grow by this factor. */
const THIN = { states: 3000, hope: 10 };
/** The search for an order takes about this many bytes for each arc. */
const ORDER_BYTES = 100;

/** Solves the reduced network of `best` by tables alone, if it is thin enough and they fit into `memory` bytes. */
export function tablesEngine(best: Incumbent<Network>, meter: Meter, memory: number): Engine {
  const { network } = best;
  const n = network.weight.length;
  const engine = { hope: 1, run };
  function* run(): Steps<void> {
    if (ORDER_BYTES * network.arcs.length > memory) return;
    const elimination = yield* bestElimination(network, meter, {
      tries: ORDERS,
      random: seededRandom(1),
      mostStates: MOST_STATES * n,
    });
    if (elimination === undefined) return;
    if (elimination.states <= THIN.states * n) engine.hope = THIN.hope;
    const { kept } = yield* new Tables(meter, memory).solve(network, elimination.order);
    if (kept === undefined) return;
    best.offer(kept);
    best.raise(Infinity);
  }
  return engine;
}
