import { Trail } from "@sfvs/core/toolkit";

/** The end of a list of pairs or zones, and the trail's empty set. Unlike an imported constant, an enum is inlined. */
export enum Link {
  None,
}

/**
 * What the parts of a sweep share. A state with one interval open, a single, goes by the number of that interval, and
 * its value counts it. Its node holds those that have ended, but for the ones inside zones, which `keepZones` finds again.
 */
export interface States {
  /** The state with nothing open. */
  readonly empty: number;
  /** For an interval that is on no front, a value that its single is known to lose with. */
  readonly value: Float64Array;
  /** Beside `value`, with one more entry for a node that must outlive its state. */
  readonly node: Int32Array;
  /** Flags the plain singles from which a zone has yet to begin. */
  readonly unzoned: Uint8Array;
  readonly trail: Trail;
  /** A state is valid only if it holds all the fixed intervals that are open. */
  openFixed: number;
  /** The latest fixed interval to start. It voids all that was known of earlier states. */
  barrier: number;
  /** No heaviest set passes through a state that is worth this or less, with all its open intervals. */
  floor: number;
  /** The steps taken through lists so far. */
  work: number;
  /** What any state with an open interval must beat. */
  bar(): number;
  raiseEmpty(to: number, from: number): void;
}

export function statesOf(empty: number): States {
  const value = new Float64Array(empty + 1);
  const node = new Int32Array(empty + 2);
  const states: States = {
    empty,
    value,
    node,
    unzoned: new Uint8Array(empty),
    trail: new Trail(2 * empty + 4),
    openFixed: 0,
    barrier: -1,
    floor: -Infinity,
    work: 0,
    bar: () => Math.max(value[empty], states.floor),
    raiseEmpty(to, from) {
      if (to <= value[empty]) return;
      value[empty] = to;
      node[empty] = from;
    },
  };
  return states;
}
