import { doubled } from "@sfvs/core/toolkit";
import type { Line } from "../../line/line.js";
import type { Singles } from "./singles.js";
import type { States } from "./states.js";
import type { Zones } from "./zones.js";

/** The open plain intervals, any of which may be the last of a free zone and reach out of it. */
export function exitsOf({ first, last, weight, fixed }: Line, states: States, { plain, admit }: Singles, zones: Zones) {
  const { empty, node, unzoned, bar } = states;
  /** In order of start. Those that have ended stay until they are in the way. */
  let items = new Int32Array(16);
  let size = 0;
  let heaviest = 0;
  /** During an offer: the gap, the end of the items still to be seen, and the start of those seen that are open. */
  let now = 0;
  let unseen = 0;
  let seen = 0;

  const offerZone = (start: number, value: number, zoneNode: number): boolean => {
    const least = bar();
    if (value + heaviest <= least) return false;
    while (unseen > 0 && first[items[unseen - 1]] >= start) {
      const x = items[--unseen];
      if (last[x] < now) continue;
      items[--seen] = x;
      const worth = value + weight[x];
      if (worth <= least || states.openFixed !== fixed[x] || !admit(plain, x, worth)) continue;
      node[x] = zoneNode;
      unzoned[x] = 0;
    }
    return unseen > 0;
  };

  return {
    /** Takes note of a plain interval that starts. */
    open(v: number): void {
      if (size === items.length) {
        size = 0;
        for (const x of items) if (last[x] >= first[v]) items[size++] = x;
        if (2 * size > items.length) items = doubled(items);
      }
      items[size++] = v;
      if (weight[v] > heaviest) heaviest = weight[v];
    },

    /** Offers each interval's single the best free zone that holds it. It stops where the zones end, or are too poor. */
    offer(gap: number): void {
      now = gap;
      unseen = seen = size;
      zones.each(empty, offerZone);
      states.work += size - unseen;
      while (seen < size) items[unseen++] = items[seen++];
      size = unseen;
    },
  };
}
