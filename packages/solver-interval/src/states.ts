import { Trail } from "@sfvs/core/toolkit";

/**
 * The states with at most one interval open, each under the number of that interval. A state's value counts its open
 * interval. Its node holds those that have ended, but for the ones inside zones, which `keepZones` finds again.
 */
export class States {
  /** The state with nothing open. */
  readonly empty: number;
  readonly value: Float64Array;
  /** Beside `value`, with one more entry for a node that must outlive its state. */
  readonly node: Int32Array;
  readonly trail: Trail;
  /** A state is valid only if it holds all the fixed intervals that are open. */
  openFixed = 0;

  constructor(n: number) {
    this.empty = n;
    this.value = new Float64Array(n + 1);
    this.node = new Int32Array(n + 2);
    this.trail = new Trail(2 * n + 4);
  }

  raise(state: number, value: number, node: number): void {
    if (value <= this.value[state]) return;
    this.value[state] = value;
    this.node[state] = node;
  }
}
