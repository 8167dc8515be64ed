import { type Budget, identity, type Steps } from "@sfvs/core/toolkit";
import type { Line } from "../line/line.js";
import { type SweepOptions, type ZoneSweep, zoneSweep } from "./zone-sweep/zone-sweep.js";

export interface SurveyOptions extends Omit<SweepOptions, "profile"> {
  /** Two gaps, a period apart, on a line that repeats. The survey ends at the second. */
  readonly period?: readonly [number, number];
  /**
   * Asks for `growth` alone, which is far quicker where plain intervals outweigh the terminals. Then `profile` and `kept`
   * are feasible, but need not be the best. The line must reach twice its longest interval beyond `period`.
   */
  readonly growthOnly?: boolean;
  /** Gives up after about this many steps through a list. Default: no limit. */
  readonly workLimit?: number;
}

export interface Survey {
  /** For each gap after the first, the best weight of a set that has ended there: `-Infinity` under a fixed interval. */
  readonly profile: Float64Array;
  /**
   * If the sweep is in the same states at both gaps of `period`, all raised by one amount, that amount: no feasible set
   * that repeats with the line weighs more in a period. `-Infinity` if there is no feasible set, and else `Infinity`.
   */
  readonly growth: number;
  /** The heaviest set up to where the survey ended. */
  kept(): Uint8Array;
}

/** All that the future of a sweep depends on, with intervals and points counted from its gap. */
interface Snapshot {
  /** Which states there are. */
  readonly shape: number[];
  readonly values: number[];
}

/** In a shape, where a zone has its start, which is never positive. A pair adds how far back its ender is. */
const SINGLE = 1;
const PAIR = 2;
const NOTES_PER_PAUSE = 2 ** 16;

/**
 * Sweeps a line for bounds, which are exact for integers whose sums stay below 2^53. Costs as much as `heaviestSet` does
 * on mixed input. Returns `undefined` if the budget or `workLimit` runs out.
 */
export function* survey(line: Line, budget: Budget, options: SurveyOptions): Steps<Survey | undefined> {
  const profile = new Float64Array(line.length + 1);
  const sweep = zoneSweep(line, { ...options, profile });
  if (options.period && options.growthOnly) makePeriodic(sweep.pruneByLeads(), options.period);
  const snapshots: Snapshot[] = [];
  for (const gap of options.period ?? [line.length]) {
    while (!sweep.advance(gap)) {
      if (budget.expired || sweep.bytes() > budget.memoryLimit || sweep.states.work > (options.workLimit ?? Infinity))
        return undefined;
      budget.report({ lowerBound: 0, fraction: sweep.gap() / line.length });
      yield;
    }
    if (!options.period) break;
    const snapshot = yield* snapshotOf(sweep, budget);
    if (!snapshot) return undefined;
    snapshots.push(snapshot);
  }
  const growth = sweep.infeasible() ? -Infinity : options.period ? growthOf(snapshots[0], snapshots[1]) : Infinity;
  return { profile, growth, kept: () => sweep.kept() };
}

/** Lets the leads repeat with the line, so that the states can. */
function makePeriodic(leads: Float64Array, [from, to]: readonly [number, number]): void {
  for (let gap = from; gap >= 0; gap--) leads[gap] = leads[gap + to - from];
}

/** Returns `undefined` if the budget runs out. */
function* snapshotOf(sweep: ZoneSweep, budget: Budget): Steps<Snapshot | undefined> {
  const { line, states, singles, pairs, zones } = sweep;
  const { empty, barrier, value } = states;
  const [gap, next, bar] = [sweep.gap(), sweep.next(), states.bar()];
  const shape: number[] = [];
  const values = [value[empty]];
  const note = (kind: number, v: number, worth: number): true => {
    shape.push(kind, v === empty ? 0 : v - next);
    values.push(worth);
    return true;
  };
  const notePair = (ender: number, survivor: number, worth: number): void => {
    if (Math.max(ender, survivor) >= barrier && worth > bar) note(PAIR + next - ender, survivor, worth);
  };
  for (const { items, size } of [singles.plain, singles.terminals]) {
    for (const x of items.subarray(0, size)) note(SINGLE, x, value[x]);
  }
  const open = identity(next).filter((x) => line.last[x] >= gap);
  const oldest = open.length > 0 ? line.first[open[0]] : gap;
  let pause = NOTES_PER_PAUSE;
  for (const x of [empty, ...open]) {
    if (x !== empty) pairs.each(x, notePair, false);
    // Zones that began before every open interval are alike, however long ago that was.
    zones.each(x, (start, worth) => note(Math.max(start, oldest) - gap, x, worth));
    if (values.length < pause) continue;
    if (budget.expired) return undefined;
    pause += NOTES_PER_PAUSE;
    yield;
  }
  return { shape, values };
}

function growthOf(before: Snapshot, after: Snapshot): number {
  const some = before.values.findIndex(Number.isFinite);
  const growth = after.values[some] - before.values[some];
  const repeats =
    before.shape.length === after.shape.length &&
    before.shape.every((item, i) => item === after.shape[i]) &&
    before.values.every((value, i) => value + growth === after.values[i]);
  return repeats && Number.isFinite(growth) ? growth : Infinity;
}
