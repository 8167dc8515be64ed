import { type Steps, seededRandom } from "@sfvs/core/toolkit";
import type { Incumbent, Meter } from "@sfvs/search";
import type { Network } from "../network.js";
import { bestElimination } from "./elimination.js";
import { Tables } from "./tables.js";

/** With more states than this for each vertex, tables do better to wait for prices. */
const MOST_STATES = 2e4;
const ORDERS = 6;

/** Solves the reduced network of `best` by tables alone, if it is thin enough and they fit into `memory` bytes. */
export function* solveByTables(best: Incumbent<Network>, meter: Meter, memory: number): Steps<void> {
  const { network } = best;
  const mostStates = MOST_STATES * network.weight.length;
  const elimination = yield* bestElimination(network, meter, { tries: ORDERS, random: seededRandom(1), mostStates });
  if (elimination === undefined) return;
  const { kept } = yield* new Tables(meter, memory).solve(network, elimination.order);
  if (kept === undefined) return;
  best.offer(kept);
  best.raise(Infinity);
}
