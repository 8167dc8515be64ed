import type { Steps } from "@sfvs/core/toolkit";
import { type Kernel, lift, type Meter } from "@sfvs/search";
import type { Network } from "../network.js";
import { eliminate } from "../tables/elimination.js";
import type { Tables } from "../tables/tables.js";

/** An order that promises more states than this, for each unit of the work allowed, is not tried. */
const MOST_STATES = 25;

/**
 * Solves every piece of `kernel`, which has a solution, by tables.
 * @returns The kept flags of its `n` original vertices and the work of the tables, unless that would pass `mostWork`.
 */
export function* solveKernel(
  { pieces, trail }: Kernel<Network>,
  n: number,
  { tables, meter, mostWork }: { tables: Tables; meter: Meter; mostWork: number },
): Steps<{ kept: Uint8Array; work: number } | undefined> {
  const kept = new Uint8Array(n).fill(1);
  let work = 0;
  for (const { network, vertices } of pieces) {
    const elimination = yield* eliminate(network, meter, { mostStates: MOST_STATES * mostWork });
    const before = meter.own;
    const own = elimination && (yield* tables.solve(network, elimination.order, { work: mostWork - work })).kept;
    if (own === undefined) return undefined;
    work += meter.own - before;
    for (let v = 0; v < own.length; v++) kept[vertices[v]] = own[v];
  }
  lift(trail, kept);
  return { kept, work };
}
