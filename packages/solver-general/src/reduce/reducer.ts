import type { Steps } from "@sfvs/core/toolkit";
import { type Kernel, type Meter, NONE, type Piece } from "@sfvs/search";
import type { Network } from "../network.js";
import { IdleEdges } from "./blocks.js";
import {
  bypassFixed,
  contractFixed,
  dropLeaf,
  fixHeavy,
  foldPendantRival,
  markLoneEdge,
  mergeParallels,
  Neighborhood,
  removeDominatingRival,
  removeRivalsOfFixed,
  removeWeightless,
} from "./rules.js";
import { Workspace } from "./workspace.js";

/** Each search for idle edges reads the whole graph, so their number is capped to stay near linear time. */
const THOROUGH = 4;

/** Applies every rule until none applies, and splits what is left. */
export class Reducer extends Workspace {
  readonly #around: Neighborhood;
  readonly #idleEdges: IdleEdges;

  constructor(largest: Network) {
    super(largest);
    this.#around = new Neighborhood(largest.weight.length);
    this.#idleEdges = new IdleEdges(this.graph);
  }

  /**
   * Reduces around the touched vertices, and searches for idle edges up to `blockSearches` times.
   * @returns The components that remain, smallest first. They have no loops. There are none if `cost` is infinite.
   */
  *reduce(blockSearches: number, meter: Meter): Steps<Piece<Network>[]> {
    for (let search = 0; ; search++) {
      while (this.#examineTouched(meter)) yield;
      if (this.cost === Infinity) return [];
      const idle = search < blockSearches ? yield* this.#idleEdges.find(meter) : [];
      if (idle.length === 0) break;
      for (const arc of idle) {
        this.deleteEdge(arc);
        if (meter.spend(4)) yield;
      }
    }
    const pieces = yield* this.graph.pieces(meter);
    return pieces.sort((a, b) => a.vertices.length - b.vertices.length);
  }

  /** @returns Whether it stopped for a pause. */
  #examineTouched(meter: Meter): boolean {
    const around = this.#around;
    for (let v = this.nextTouched(); v !== NONE && this.cost !== Infinity; v = this.nextTouched()) {
      const degree = this.graph.degree[v];
      if (degree === 0) continue;
      const changed =
        dropLeaf(this, v) ||
        removeWeightless(this, v) ||
        mergeParallels(this, v, around) ||
        markLoneEdge(this, v) ||
        removeRivalsOfFixed(this, v, around) ||
        fixHeavy(this, v, around) ||
        bypassFixed(this, v, around) ||
        contractFixed(this, v, around) ||
        foldPendantRival(this, v, around) ||
        removeDominatingRival(this, v, around);
      if (meter.spend((changed ? 16 : 8) + 3 * degree)) return true;
    }
    return false;
  }
}

export function* kernelOf(network: Network, meter: Meter): Steps<Kernel<Network>> {
  const reducer = new Reducer(network);
  yield* reducer.load(network, meter);
  for (let v = network.weight.length - 1; v >= 0; v--) reducer.touch(v);
  const pieces = yield* reducer.reduce(THOROUGH, meter);
  return { pieces, cost: reducer.cost, trail: reducer.trail };
}
