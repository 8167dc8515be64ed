import { identity } from "../../structures/columns.js";
import { bucketsOf } from "../../structures/sort.js";
import { CornerIndex } from "../corner-index.js";
import { type KeptSet, membersOf, type Rule } from "../rule.js";
import type { SpanStructure } from "../structure.js";
import { RoomTree } from "./room-tree.js";
import { type Timeline, timelineOf } from "./timeline.js";

/**
 * The rule that no point under a kept terminal lies under more kept rows than the capacity of their group, of which
 * `capacities` has one each. A violation is one row too many. The check takes O(n log n), and a candidate O(log n).
 */
export function depthRule(structure: SpanStructure, capacities: ArrayLike<number>): Rule {
  const { terminal, groups } = structure;
  const capacityOf = (v: number): number => capacities[groups ? groups.of[v] : 0];

  /** The room at each place beside the kept rows, and whether a kept terminal lies over it. */
  function roomLeft({ owners, last }: Timeline, kept: Uint8Array): [Float64Array, Uint8Array] {
    const room = new Float64Array(owners.length);
    const guarded = new Uint8Array(owners.length);
    const ending = new Int32Array(owners.length);
    for (let place = 0, depth = 0, guardedTo = -1; place < owners.length; depth -= ending[place++]) {
      const v = owners[place];
      if (kept[v]) {
        depth++;
        ending[last[place]]++;
        if (terminal[v]) guardedTo = Math.max(guardedTo, last[place]);
      }
      room[place] = capacityOf(v) - depth;
      guarded[place] = place <= guardedTo ? 1 : 0;
    }
    return [room, guarded];
  }

  function violation(kept: Uint8Array): number[] | undefined {
    const timeline = timelineOf(structure, kept);
    const [room, guarded] = roomLeft(timeline, kept);
    let full = 0;
    while (full < room.length && !(guarded[full] && room[full] < 0)) full++;
    if (full === room.length) return undefined;
    const rows = Array.from(timeline.owners.filter((_, place) => place <= full && full <= timeline.last[place]));
    return rows.sort((u, v) => terminal[v] - terminal[u] || u - v).slice(0, capacityOf(rows[0]) + 1);
  }

  function keptSet(kept: Uint8Array, candidates: ArrayLike<number>): KeptSet {
    const timeline = timelineOf(structure, membersOf(kept, candidates));
    const { owners, last } = timeline;
    const tree = new RoomTree(...roomLeft(timeline, kept));
    const { offsets, items: places } = bucketsOf(owners, kept.length);
    const [x, y] = [new Float64Array(identity(owners.length)), new Float64Array(last)];
    const over = new CornerIndex({ x, y, group: new Int32Array(owners.length), groupCount: 1, strict: false });
    for (let place = 0; place < owners.length; place++) if (kept[owners[place]]) over.show(place);
    const fullPlace = (v: number): number => {
      let full = -1;
      for (let at = offsets[v]; at < offsets[v + 1] && full < 0; at++) {
        full = tree.firstFull(places[at], last[places[at]], terminal[v]);
      }
      return full;
    };
    return {
      add(v) {
        if (fullPlace(v) >= 0) return false;
        for (let at = offsets[v]; at < offsets[v + 1]; at++) {
          tree.take(places[at], last[places[at]], terminal[v]);
          over.show(places[at]);
        }
        return true;
      },
      violationWith(v) {
        const full = fullPlace(v);
        if (full < 0) return undefined;
        const rows: number[] = [];
        over.some(0, full, full, (place) => rows.push(owners[place]) === capacityOf(v));
        return [v].concat(rows.sort((a, b) => a - b));
      },
    };
  }

  return { violation, keptSet };
}
