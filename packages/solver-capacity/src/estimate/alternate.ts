import { bucketsOf } from "@sfvs/core/toolkit";
import { type Rows, totalOf } from "../rows/rows.js";
import { Zones } from "../rows/zones.js";

/**
 * Betters a valid set of a line by cutting the line into stretches of two kinds, in the best way. In one kind the set
 * keeps its terminals. In the other it gives them up for all the plain rows that fit. Near-linear time.
 */
export function alternated(line: Rows, valid: Uint8Array): Uint8Array {
  const { length, first, last, weight, terminal, fixed } = line;
  const { offsets, items } = bucketsOf(last, length);
  const overriding = totalOf(weight);
  /** The kept terminals and the dropped plain rows: each is kept if it lies within a stretch of its own kind. */
  const isAtStake = (v: number): boolean => valid[v] === terminal[v];
  const kinds = [new Zones(length), new Zones(length)];
  /** For each kind and gap, where the best stretch of that kind up to the gap starts. */
  const starts = [new Int32Array(length + 1), new Int32Array(length + 1)];
  for (let point = 0; point < length; point++) {
    for (let at = offsets[point]; at < offsets[point + 1]; at++) {
      const v = items[at];
      if (isAtStake(v)) kinds[terminal[v]].addUpTo(first[v], fixed[v] ? overriding : weight[v]);
    }
    const better = +(kinds[1].value > kinds[0].value);
    const { value } = kinds[better];
    for (let kind = 0; kind < 2; kind++) {
      starts[kind][point + 1] = kinds[kind].best();
      if (point + 1 < length) kinds[kind].open(point + 1, value);
    }
  }
  const kept = valid.map((flag, v) => flag & (1 - terminal[v]));
  for (let kind = +(kinds[1].value > kinds[0].value), end = length; end > 0; kind = 1 - kind) {
    const start = starts[kind][end];
    for (let at = offsets[start]; at < offsets[end]; at++) {
      const v = items[at];
      if (terminal[v] === kind && isAtStake(v) && first[v] >= start) kept[v] = 1;
    }
    end = start;
  }
  return kept;
}
