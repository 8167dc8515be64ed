import { bucketsOf, identity } from "@sfvs/core/toolkit";

export const NONE = -1;

/** The steps of a sweep. The later neighbours of step `s` fill `later` from `starts[s]` up to `starts[s + 1]`. */
export interface Course {
  readonly vertex: Int32Array;
  readonly starts: Int32Array;
  readonly later: Int32Array;
  /** The next link of a hub's chain, or `NONE`. It dies if this one is skipped, and only the last link has weight. */
  readonly heir: Int32Array;
}

/** A hub has more later neighbours than this, plus `HUB_FACTOR` times the mean. A fixed one is cheaper to split. */
const HUB_DEGREE = 96;
const FIXED_HUB_DEGREE = 32;
const HUB_FACTOR = 3;
/** Links tell apart hubs whose neighbours to come are the same, so each may double the states. */
const MOST_AT_ONCE = 3;
/** The neighbours of one link. More hold their bits for longer, and fewer make more steps. */
const LINK_DEGREE = 6;

interface Link {
  /** The step that it comes before. */
  readonly before: number;
  readonly hub: number;
  readonly neighbors: number[];
}

/**
 * A hub would give a bit to all its neighbours at once, however far off they are. This turns it into a path of links,
 * each swept just before its own few neighbours are needed. Contracting the path gives the hub back, so the cycles
 * are the same, and in a state the next link stands for all neighbours still to come.
 */
export function splitHubs(course: Course, fixed: Uint8Array): Course {
  const { vertex, starts, later } = course;
  const n = vertex.length;
  const hubs = [...hubsOf(course, fixed, 1), ...hubsOf(course, fixed, 0)];
  if (hubs.length === 0) return course;
  const isHub = new Set(hubs);
  const needed = identity(n);
  for (let step = n - 1; step >= 0; step--) {
    if (!isHub.has(step)) for (let at = starts[step]; at < starts[step + 1]; at++) needed[later[at]] = step;
  }

  const links: Link[] = [];
  const own = new Map<number, number[]>();
  for (const hub of hubs) {
    let neighbors: number[] = [];
    let before = hub + FIXED_HUB_DEGREE;
    own.set(hub, neighbors);
    for (const u of later.slice(starts[hub], starts[hub + 1]).sort((a, b) => needed[a] - needed[b])) {
      if (neighbors.length >= LINK_DEGREE && needed[u] > before) {
        neighbors = [];
        links.push({ before: needed[u], hub, neighbors });
      }
      neighbors.push(u);
      before = Math.max(before, needed[u]);
    }
  }
  return withLinks(course, links, own);
}

/** The steps of high degree that are fixed, or that are not, leaving out those in a crowd of their like. */
function hubsOf({ vertex, starts, later }: Course, fixed: Uint8Array, wanted: 0 | 1): number[] {
  const n = vertex.length;
  const most = (wanted ? FIXED_HUB_DEGREE : HUB_DEGREE) + (HUB_FACTOR * starts[n]) / n;
  const hubs: number[] = [];
  const crowded = new Set<number>();
  let underWay: { step: number; end: number }[] = [];
  for (let step = 0; step < n; step++) {
    if (fixed[vertex[step]] !== wanted || starts[step + 1] - starts[step] <= most) continue;
    const end = later.subarray(starts[step], starts[step + 1]).reduce((a, b) => Math.max(a, b));
    hubs.push(step);
    underWay = [...underWay.filter((hub) => hub.end > step), { step, end }];
    if (underWay.length > MOST_AT_ONCE) for (const hub of underWay) crowded.add(hub.step);
  }
  return hubs.filter((step) => !crowded.has(step));
}

/** @param own For each hub, the neighbours that stay with its own step. */
function withLinks(course: Course, links: Link[], own: Map<number, number[]>): Course {
  const n = course.vertex.length;
  const count = n + links.length;
  const due = bucketsOf(
    Int32Array.from(links, (link) => link.before),
    n,
  );
  const moved = (step: number): number => step + due.offsets[step + 1];
  const vertex = new Int32Array(count);
  const heir = new Int32Array(count).fill(NONE);
  const lists: Iterable<number>[] = new Array(count);
  const lastLink = new Int32Array(n);
  for (let step = 0, at = 0; step < n; step++) {
    for (let i = due.offsets[step]; i < due.offsets[step + 1]; i++) {
      const { hub, neighbors } = links[due.items[i]];
      vertex[at] = course.vertex[hub];
      lists[at] = neighbors;
      heir[lastLink[hub]] = at;
      lastLink[hub] = at++;
    }
    vertex[at] = course.vertex[step];
    lists[at] = own.get(step) ?? course.later.subarray(course.starts[step], course.starts[step + 1]);
    lastLink[step] = at++;
  }
  const starts = new Int32Array(count + 1);
  const later = new Int32Array(course.starts[n] + links.length);
  for (let step = 0, size = 0; step < count; step++) {
    for (const u of lists[step]) later[size++] = moved(u);
    if (heir[step] !== NONE) later[size++] = heir[step];
    starts[step + 1] = size;
  }
  return { vertex, starts, later, heir };
}
