import { gather } from "../../structures/columns.js";
import { bucketsOf, sortedOrder } from "../../structures/sort.js";
import { grouping, piecesOf } from "../pieces.js";
import type { SpanStructure } from "../structure.js";

/**
 * The pieces of the members, group after group and by start. Place `p` is the moment at which piece `p` starts, and the
 * piece lies over the places from `p` to `last[p]`. Pieces that all meet lie over the place of the last of them.
 */
export interface Timeline {
  readonly owners: Int32Array;
  readonly last: Int32Array;
}

export function timelineOf(structure: SpanStructure, members: Uint8Array): Timeline {
  const { owners, x, y } = piecesOf(structure, members);
  const count = owners.length;
  // The sorts are stable, so points come first among equal starts: half-open, they miss what starts with them.
  const listed = new Int32Array(count);
  let size = 0;
  for (let p = 0; p < count; p++) if (x[p] === y[p]) listed[size++] = p;
  for (let p = 0; p < count; p++) if (x[p] !== y[p]) listed[size++] = p;
  let order: Int32Array = gather(listed, sortedOrder(gather(x, listed)));
  let offsets: Int32Array = Int32Array.of(0, count);
  if (structure.groups) {
    const { group, groupCount } = grouping(structure, gather(owners, order));
    const buckets = bucketsOf(group, groupCount);
    order = gather(order, buckets.items);
    offsets = buckets.offsets;
  }
  const last = new Int32Array(count);
  const [starts, ends] = [gather(x, order), gather(y, order)];
  const closed = structure.endpoints === "closed";
  for (let group = 0; group + 1 < offsets.length; group++) {
    for (let p = offsets[group], stop = offsets[group + 1]; p < stop; p++)
      last[p] = lastUnder(starts, ends[p], closed, p, stop);
  }
  return { owners: gather(owners, order), last };
}

/** The last place from `from` up to `stop` that starts in time for `end`, or `from`. It gallops, as most pieces are short. */
function lastUnder(starts: Float64Array, end: number, closed: boolean, from: number, stop: number): number {
  let low = from;
  for (let step = 8, growing = true; step > 0; step = growing ? 2 * step : step >> 1) {
    const at = low + step;
    if (at < stop && (closed ? starts[at] <= end : starts[at] < end)) low = at;
    else growing = false;
  }
  return low;
}
