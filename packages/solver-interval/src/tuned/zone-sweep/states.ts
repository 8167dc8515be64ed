import { Trail } from "@sfvs/core/toolkit";

/**
 * What the parts of a sweep share. A state with one interval open, a single, goes by the number of that interval, and
 * its value counts it. Its node holds those that have ended, but for the ones inside zones, which `keepZones` finds again.
 */
export class States {
  /** The state with nothing open. */
  readonly empty: number;
  /** For an interval that is on no front, a value that its single is known to lose with. */
  readonly value: Float64Array;
  /** Beside `value`, with one more entry for a node that must outlive its state. */
  readonly node: Int32Array;
  readonly trail: Trail;
  /** A state is valid only if it holds all the fixed intervals that are open. */
  openFixed = 0;
  /** The latest fixed interval to start. It voids all that was known of earlier states. */
  barrier = -1;
  /** No heaviest set passes through a state that is worth this or less, with all its open intervals. */
  floor = -Infinity;

  constructor(n: number) {
    this.empty = n;
    this.value = new Float64Array(n + 1);
    this.node = new Int32Array(n + 2);
    this.trail = new Trail(2 * n + 4);
  }

  /** What any state with an open interval must beat. */
  get bar(): number {
    return Math.max(this.value[this.empty], this.floor);
  }

  raiseEmpty(value: number, node: number): void {
    if (value <= this.value[this.empty]) return;
    this.value[this.empty] = value;
    this.node[this.empty] = node;
  }
}
