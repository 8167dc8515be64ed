import type { Steps } from "@sfvs/core/toolkit";
import {
  type Entrant,
  FIXED,
  type Incumbent,
  Meter,
  NONE,
  type Resources,
  Schedule,
  type Strategy,
} from "@sfvs/search";
import { greedySet } from "../forest.js";
import { type Network, networkOfEdges } from "../network.js";
import type { Labelled } from "./labelled.js";

/**
 * Improves `best` as a problem of cycles, by the strategy that `strategyOf` makes. It passes good sets both ways, and
 * ends when that strategy can do no more.
 */
export function* solveAsCycles(
  best: Incumbent<Labelled>,
  strategyOf: (meter: Meter) => Strategy<Network>,
  meter: Meter,
  { hurry, memory }: Resources,
): Steps<void> {
  const n = best.network.weight.length;
  // Its engines take turns within the turns of this one, so they count their work apart.
  const inner = new Meter();
  const strategy = strategyOf(inner);
  let schedule: Schedule<Network> | undefined;
  function* search(): Steps<void> {
    const kernel = yield* strategy.kernelOf(withApex(best.network));
    const verticesOf = new Map(kernel.pieces.map(({ network, vertices }) => [network, vertices]));
    const portfolio: typeof strategy.portfolio = (own, resources) => [
      importer(best, own, verticesOf.get(own.network) as Int32Array, inner),
      ...strategy.portfolio(own, resources),
    ];
    schedule = new Schedule(kernel, { ...strategy, portfolio }, inner);
    yield* schedule.run(hurry, memory);
  }

  const steps = search();
  for (let counted = -best.network.arcs.length, ended = false; !ended; counted = inner.work) {
    ended = steps.next().done === true;
    meter.work += inner.work - counted;
    if (schedule !== undefined) {
      if (schedule.weight < best.weight || schedule.proved)
        best.offer(schedule.kept(n + best.network.labels + 1).subarray(0, n));
      best.raise(schedule.proved ? Infinity : schedule.bound);
    }
    yield;
  }
}

/** An engine that hands each better set of `whole` to `piece`, whose vertices are `vertices` there. */
function importer(whole: Incumbent, piece: Incumbent<Network>, vertices: Int32Array, meter: Meter): Entrant {
  let seen = Infinity;
  function* run(): Steps<void> {
    for (;;) {
      const { kept, weight } = whole;
      piece.offer(
        yield* greedySet(
          piece.network,
          Float64Array.from(vertices, (v) => Number(kept[v] === 0)),
          meter,
        ),
      );
      seen = weight;
      yield;
    }
  }
  return { exact: false, share: 1, ready: () => whole.weight < seen, start: () => ({ run }) };
}

/**
 * Adds a fixed vertex for each label, joined to its anchors, and a last one with marked edges to those: a path between
 * two labels becomes a forbidden cycle.
 */
function withApex({ offsets, arcs, weight, anchor, labels }: Labelled): Network {
  const n = weight.length;
  const edges: number[] = [];
  for (let v = 0; v < n; v++) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) if (arcs[at] >> 1 > v) edges.push(v, arcs[at]);
    if (anchor[v] !== NONE) edges.push(v, (n + anchor[v]) << 1);
  }
  for (let label = 0; label < labels; label++) edges.push(n + label, ((n + labels) << 1) | 1);
  const weights = new Float64Array(n + labels + 1).fill(FIXED);
  weights.set(weight);
  return networkOfEdges(edges, weights);
}
