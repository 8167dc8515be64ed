import { NONE, type Weighted } from "./weighted.js";

/** A connected piece of a network. Its vertex `v` is `vertices[v]` there. */
export interface Piece<N extends Weighted> {
  readonly network: N;
  readonly vertices: Int32Array;
}

/**
 * How to turn a solution of a reduced network into one of the original: pairs, in the order of the edits.
 * `v, NONE` removes `v`; `v, u` removes `v` if `u` is kept; `v, sameFateAs(u)` removes `v` if `u` is removed.
 */
export type Trail = number[];

/** A network after reduction: `cost` plus the optima of the pieces is its optimum. */
export interface Kernel<N extends Weighted> {
  /** Infinite if there is no solution. */
  readonly cost: number;
  readonly trail: Trail;
  /** Smallest first. */
  readonly pieces: Piece<N>[];
}

/** The second half of a {@link Trail} entry for a vertex that goes exactly if `u` does. It is its own inverse. */
export function sameFateAs(u: number): number {
  return -2 - u;
}

/** Completes `kept`, which holds a solution of the reduced network and 1 for every other vertex. */
export function lift(trail: Trail, kept: Uint8Array): void {
  for (let at = trail.length - 2; at >= 0; at -= 2) {
    const other = trail[at + 1];
    if (other === NONE || (other >= 0 ? kept[other] : !kept[sameFateAs(other)])) kept[trail[at]] = 0;
  }
}

/** Half an entry of a trail, with its vertex `v` called `vertices[v]`. */
export function renumbered(half: number, vertices: Int32Array): number {
  if (half === NONE) return NONE;
  return half >= 0 ? vertices[half] : sameFateAs(vertices[sameFateAs(half)]);
}
