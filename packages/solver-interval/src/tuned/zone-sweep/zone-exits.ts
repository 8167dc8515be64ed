import { doubled, EMPTY_TRAIL as NONE } from "@sfvs/core/toolkit";
import type { Line } from "../../line/line.js";
import type { Front } from "./front.js";
import type { States } from "./states.js";
import type { Zones } from "./zones.js";

/** The open plain intervals, any of which may be the last of a free zone and reach out of it. */
export class ZoneExits {
  /** In order of start. Those that have ended stay until the room is needed. */
  #items = new Int32Array(16);
  #size = 0;
  #heaviest = 0;
  readonly #line: Line;
  readonly #states: States;

  constructor(line: Line, states: States) {
    this.#line = line;
    this.#states = states;
  }

  /** Takes note of a plain interval that starts. */
  add(v: number): void {
    const { first, last, weight } = this.#line;
    const items = this.#items;
    if (this.#size === items.length) {
      this.#size = 0;
      for (let at = 0; at < items.length; at++) if (last[items[at]] >= first[v]) items[this.#size++] = items[at];
      if (2 * this.#size > items.length) this.#items = doubled(items);
    }
    this.#items[this.#size++] = v;
    if (weight[v] > this.#heaviest) this.#heaviest = weight[v];
  }

  /** Offers each interval's single the best free zone that holds it. It stops where the zones end, or are too poor. */
  offer(gap: number, zones: Zones, plain: Front, unzoned: Uint8Array): void {
    const { first, last, weight, fixed } = this.#line;
    const { empty, node, bar, openFixed } = this.#states;
    const { below, start, value, endedWeight } = zones;
    let at = this.#size - 1;
    for (let zone = zones.top[empty]; zone !== NONE && at >= 0; zone = below[zone]) {
      const worth = value[zone] + endedWeight;
      if (worth + this.#heaviest <= bar) break;
      for (; at >= 0 && first[this.#items[at]] >= start[zone]; at--) {
        const x = this.#items[at];
        if (last[x] < gap || openFixed !== fixed[x] || !plain.admit(x, worth + weight[x])) continue;
        node[x] = zones.node[zone];
        unzoned[x] = 0;
      }
    }
    zones.work += this.#size - at;
  }
}
