import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import type { Spans } from "./pieces.js";

/** A vertex, or a piece of one, on a line or a circle. */
export interface Item {
  readonly v: number;
  /** On the axis, with the gap. On a circle an `end` before its `start` wraps. */
  readonly start: number;
  readonly end: number;
  /** It is the whole circle. */
  readonly whole?: boolean;
  /** The stretch of the picture that it would like for itself and its label. */
  readonly wish: readonly [number, number];
}

/** Lanes that belong together: all of a group, or only what is kept or removed. No two items of a lane meet. */
export interface Tier<T extends Item> {
  readonly name?: "Kept" | "Removed";
  readonly lanes: T[][];
}

const isEmpty = ({ start, end, whole }: Item): boolean => !whole && start === end;

/** Whether `a` holds the start of `b`. Where ends are half-open, an empty one is held only strictly inside another. */
function holds({ start, end, whole }: Item, b: Item, closed: boolean): boolean {
  const after = !closed && isEmpty(b) ? b.start > start : b.start >= start;
  const before = closed ? b.start <= end : b.start < end;
  return whole || (end < start ? after || before : after && before);
}

const meet = (a: Item, b: Item, closed: boolean): boolean => holds(a, b, closed) || holds(b, a, closed);

const byStart = (a: Item, b: Item): number => a.start - b.start || Number(isEmpty(b)) - Number(isEmpty(a));

/**
 * Packs a group by first fit in O(n²). Only overlap on the axis opens a lane, so on a line a tier has exactly as many
 * lanes as overlap at its deepest point. With `apart`, or with a plan, the removed get a tier of their own; without,
 * a vertex stays in the lane that `subject.keep` gives it while there is room. With `spread`, an item takes a lane
 * that has room for its label if one is free.
 *
 * @throws InputError if the plan leaves out a kept vertex, or puts two that meet in one lane.
 */
export function packLanes<T extends Item>(
  subject: Spans,
  items: readonly T[],
  { apart, spread }: { apart: boolean; spread: boolean },
): Tier<T>[] {
  const { problem, plan, removed, keep } = subject;
  const sorted = items.toSorted(byStart);
  const earlier = ({ v }: T): number | undefined => keep.lanes?.get(String(problem.ids[v]));
  const pack = (some: readonly T[], held?: (item: T) => number | undefined): T[][] => {
    const tight = firstFit(subject, some, 0, held);
    const roomy = spread ? firstFit(subject, some, tight.length, held) : tight;
    return roomy.length > tight.length ? tight : roomy;
  };
  const used = (lanes: T[][]): T[][] => lanes.filter((lane) => lane.length > 0);
  if (!plan && !apart) return [{ lanes: used(pack(sorted, earlier)) }];
  const [kept, gone] = [0, 1].map((flag) => sorted.filter(({ v }) => removed[v] === flag));
  const lanes = plan
    ? firstFit(subject, kept, 0, ({ v }) => (plan[v] > 0 ? plan[v] - 1 : undefined))
    : used(pack(kept));
  if (plan && !subject.editable) checkPlan(subject, plan, lanes);
  if (gone.length === 0) return [{ lanes }];
  return [
    { name: "Kept", lanes },
    { name: "Removed", lanes: used(pack(gone)) },
  ];
}

/** An item takes the lane that is `held` for it, or else one of the first `roomy` that grants its wish, or else the first. */
function firstFit<T extends Item>(
  subject: Spans,
  items: readonly T[],
  roomy: number,
  held?: (item: T) => number | undefined,
): T[][] {
  const closed = subject.problem.endpoints === "closed";
  const lanes: T[][] = [];
  const take = (item: T, at: number, wished = false): boolean => {
    const clash = (other: T): boolean =>
      meet(item, other, closed) || (wished && item.wish[0] < other.wish[1] && other.wish[0] < item.wish[1]);
    if (lanes[at]?.findLast(clash)) return false;
    while (lanes.length <= at) lanes.push([]);
    lanes[at].push(item);
    return true;
  };
  const rest = items.filter((item) => {
    const at = held?.(item);
    return at === undefined || !take(item, at);
  });
  for (const item of rest) {
    let seated = false;
    for (let at = 0; at < roomy && !seated; at++) seated = take(item, at, true);
    for (let at = 0; !seated; at++) seated = take(item, at);
  }
  return lanes.map((lane) => lane.sort(byStart));
}

function checkPlan({ problem }: Spans, plan: Int32Array, lanes: readonly Item[][]): void {
  for (const [at, lane] of lanes.entries()) {
    const stray = lane.find(({ v }) => plan[v] !== at + 1);
    if (!stray) continue;
    const [id, wanted] = [quote(problem.ids[stray.v]), plan[stray.v]];
    if (wanted === 0) throw new InputError(`lanes has no lane for ${id}, which is kept.`);
    const other = lanes[wanted - 1].find((item) => meet(item, stray, problem.endpoints === "closed")) as Item;
    throw new InputError(`lanes puts ${quote(problem.ids[other.v])} and ${id} in lane ${wanted}, but they overlap.`);
  }
}

export const laneCount = (tiers: readonly Tier<Item>[]): number =>
  tiers.reduce((sum, { lanes }) => sum + Math.max(1, lanes.length), 0);

/** The lane of each vertex in its group, counted through the tiers from 0. */
export function lanesById({ problem }: Spans, groups: readonly (readonly Tier<Item>[])[]): Map<string, number> {
  return new Map(
    groups.flatMap((tiers) =>
      tiers
        .flatMap(({ lanes }) => lanes)
        .flatMap((lane, at) => lane.map(({ v }) => [String(problem.ids[v]), at] as const)),
    ),
  );
}
