import type { Diagram } from "../../diagram.js";

/**
 * The fixed vertices, which must be feasible, and the plain ones that keep clear of the fixed terminals. O(n).
 * A shortest cycle through a terminal has at most four vertices, so it is enough to avoid the neighbours of those
 * terminals and of their fixed neighbours.
 */
export function plainSet({ position, terminal, fixed }: Diagram): Uint8Array {
  const fixedTerminals = fixed.map((flag, v) => flag & terminal[v]);
  const guarded = touching(position, fixedTerminals).map((flag, v) => flag & fixed[v]);
  return touching(position, guarded).map((flag, v) => fixed[v] | (1 ^ (flag | terminal[v])));
}

/** Flags the `members` and their neighbours. */
function touching(position: Int32Array, members: Uint8Array): Uint8Array {
  const flags = new Uint8Array(members.length);
  for (let v = 0, highest = 0; v < flags.length; v++) {
    if (members[v]) highest = Math.max(highest, position[v]);
    if (position[v] <= highest) flags[v] = 1;
  }
  for (let v = flags.length - 1, lowest = Infinity; v >= 0; v--) {
    if (position[v] > lowest) flags[v] = 1;
    if (members[v]) lowest = Math.min(lowest, position[v]);
  }
  return flags;
}
