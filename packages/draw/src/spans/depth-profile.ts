import type { Groups } from "@sfvs/core";
import { gather, sortedOrder } from "@sfvs/core/toolkit";
import { pixelOf, type Scale } from "../axis.js";
import { clamp } from "../frame.js";
import type { Pieces } from "./pieces.js";

/** The starts and ends of some pieces along the axis: the column of each, its vertex, and +1 or -1. A column of -1 lies before the axis. */
export interface Events {
  readonly column: Int32Array;
  readonly vertex: Int32Array;
  readonly change: Int8Array;
}

/** Orders the ends of the pieces `chosen` in O(n), for a scale whose pixels are the columns from 0. */
export function eventsOf(pieces: Pieces, chosen: Int32Array, closed: boolean, scale: Scale): Events {
  const isPoint = (i: number): boolean => !closed && pieces.start[i] === pieces.end[i];
  const [points, solid] = [chosen.filter(isPoint), chosen.filter((i) => !isPoint(i))];
  const count = 2 * chosen.length;
  const [values, vertex, change] = [new Float64Array(count), new Int32Array(count), new Int8Array(count)];
  let at = 0;
  const add = (i: number, starts: boolean): void => {
    values[at] = starts ? pieces.start[i] : pieces.end[i];
    vertex[at] = pieces.owner[i];
    change[at++] = starts ? 1 : -1;
  };
  // The sort is stable, so this is the order at a tie. Half-open pieces end before others start, and in between each
  // empty one comes and goes.
  for (const i of solid) add(i, closed);
  for (const i of points) {
    add(i, true);
    add(i, false);
  }
  for (const i of solid) add(i, !closed);
  const order = sortedOrder(values);
  return {
    column: order.map((event) => columnOf(scale, values[event])),
    vertex: gather(vertex, order),
    change: change.map((_, i) => change[order[i]]),
  };
}

function columnOf(scale: Scale, value: number): number {
  if (value < scale.from) return -1;
  return value > scale.to ? scale.right : clamp(pixelOf(scale, value), 0, scale.right - 1);
}

/**
 * For each column, the most vertices of one group that cover a point in it, among those that `holds`. With `under`,
 * only points count that lie under one of those that it flags.
 */
export function depthProfile(
  { column, vertex, change }: Events,
  columns: number,
  holds: (v: number) => boolean,
  groups: Groups | undefined,
  under?: Uint8Array,
): Int32Array {
  const profile = new Int32Array(columns);
  const [depth, flagged] = [0, 1].map(() => new Int32Array(groups?.names.length ?? 1));
  const counted = (g: number): number => (flagged[g] > 0 ? depth[g] : 0);
  const groupsAt = new Int32Array(vertex.length / 2 + 1);
  /** No group counts more. It is lowered only when a column begins. */
  let deepest = 0;
  let reached = -1;
  for (let at = 0; at < vertex.length && reached < columns; at++) {
    const v = vertex[at];
    if (!holds(v)) continue;
    if (reached < column[at]) {
      while (deepest > 0 && groupsAt[deepest] === 0) deepest--;
      profile.fill(deepest, reached + 1, column[at] + 1);
      reached = column[at];
    }
    const g = groups ? groups.of[v] : 0;
    groupsAt[counted(g)]--;
    depth[g] += change[at];
    if (!under || under[v]) flagged[g] += change[at];
    groupsAt[counted(g)]++;
    deepest = Math.max(deepest, counted(g));
    if (reached >= 0 && reached < columns) profile[reached] = Math.max(profile[reached], counted(g));
  }
  return profile;
}
