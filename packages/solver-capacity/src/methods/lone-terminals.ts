import { bucketsOf } from "@sfvs/core/toolkit";
import type { Rows } from "../rows/rows.js";
import { Zones } from "../rows/zones.js";

const NO_TERMINAL = -1;

/**
 * The best set of a line without fixed rows at capacity 1. A kept terminal meets no kept row, so between two of them
 * lies a zone in which every plain row that fits is kept. Near-linear time at any depth.
 */
export function loneTerminals(line: Rows): Uint8Array {
  const { length, first, last, weight, terminal } = line;
  const { offsets, items } = bucketsOf(last, length);
  const zones = new Zones(length);
  /** For each point, the best set of the rows that end before it, and where its last zone starts. */
  const valueAt = new Float64Array(length);
  const zoneAt = new Int32Array(length);
  /** For each zone, the terminal before it. */
  const opener = new Int32Array(length + 1).fill(NO_TERMINAL);
  for (let point = 0; point < length; point++) {
    valueAt[point] = zones.value;
    zoneAt[point] = zones.best();
    let value = 0;
    for (let at = offsets[point]; at < offsets[point + 1]; at++) {
      const v = items[at];
      if (!terminal[v]) zones.addUpTo(first[v], weight[v]);
      else if (valueAt[first[v]] + weight[v] > value) {
        value = valueAt[first[v]] + weight[v];
        opener[point + 1] = v;
      }
    }
    zones.open(point + 1, value);
  }
  const kept = new Uint8Array(first.length);
  for (let start = zones.best(), end = length; ; start = zoneAt[end]) {
    for (let at = offsets[start]; at < offsets[end]; at++) {
      if (!terminal[items[at]] && first[items[at]] >= start) kept[items[at]] = 1;
    }
    if (opener[start] === NO_TERMINAL) return kept;
    kept[opener[start]] = 1;
    end = first[opener[start]];
  }
}
