import { gather, positionsOf } from "../../structures/columns.js";
import { bucketsOf, sortedOrder } from "../../structures/sort.js";
import type { StructureOf } from "../structure.js";

const NONE = -1;

type Lines = StructureOf<"permutation">;

/** A path among the lines passed so far. Any line to come that ends above `level` crosses both ends of it. */
interface Path {
  level: number;
  lines: number[];
}

/**
 * A cycle of three or four kept lines, one of them a terminal. The shortest cycle through a vertex has no chord, and a
 * permutation graph has no longer cycle without one. A pass in each direction: O(n).
 */
export function permutationCycle(lines: Lines, kept: Uint8Array): number[] | undefined {
  const { top, bottom, groups } = lines;
  // Lines that tie at the top go in their order at the bottom, so that they do not cross.
  let order = positionsOf(kept, 1);
  for (const key of [bottom, top]) order = gather(order, sortedOrder(gather(key, order)));
  if (groups) order = gather(order, bucketsOf(gather(groups.of, order), groups.names.length).items);
  return cycleAlong(order, -1, lines) ?? cycleAlong(order.reverse(), 1, lines);
}

/**
 * With heights of `sign * bottom`, a line crosses the lower ones before it in `order`. Finds a cycle if there is one
 * in which either of the two lines that come last is a terminal.
 */
function cycleAlong(order: Int32Array, sign: number, { bottom, terminal, groups }: Lines): number[] | undefined {
  const heightOf = (v: number): number => (v === NONE ? Infinity : sign * bottom[v]);
  const any: Path = { level: Infinity, lines: [] };
  const flagged: Path = { level: Infinity, lines: [] };
  let lowest = NONE;
  let nextLowest = NONE;
  for (let at = 0; at < order.length; at++) {
    const v = order[at];
    if (groups && at > 0 && groups.of[v] !== groups.of[order[at - 1]]) {
      any.level = flagged.level = Infinity;
      lowest = nextLowest = NONE;
    }
    const height = heightOf(v);
    const closed = terminal[v] ? any : flagged;
    if (height > closed.level) return [v, ...closed.lines];
    if (height <= heightOf(lowest)) {
      nextLowest = lowest;
      lowest = v;
      continue;
    }
    const crossesBoth = height > heightOf(nextLowest);
    const level = crossesBoth ? heightOf(nextLowest) : height;
    const lowersFlagged = terminal[v] === 1 && level < flagged.level;
    if (level < any.level || lowersFlagged) {
      const lines = crossesBoth ? [lowest, v, nextLowest] : [lowest, v];
      if (level < any.level) lower(any, level, lines);
      if (lowersFlagged) lower(flagged, level, lines);
    }
    if (!crossesBoth) nextLowest = v;
  }
  return undefined;
}

function lower(path: Path, level: number, lines: number[]): void {
  path.level = level;
  path.lines = lines;
}
