import { type Budget, identity, EMPTY_TRAIL as NONE, type Steps } from "@sfvs/core/toolkit";
import type { Line } from "../line/line.js";
import { decisiveLeads } from "./zone-sweep/leads.js";
import { type SweepOptions, ZoneSweep } from "./zone-sweep/zone-sweep.js";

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

/** In a shape, where a zone has its start, which is never positive. */
const SINGLE = 1;
const PAIR = 2;

/**
 * Sweeps a line for bounds, which are exact for integers whose sums stay below 2^53. Costs as much as `heaviestSet` does
 * on mixed input. Returns `undefined` if the budget or `workLimit` runs out.
 */
export function* survey(line: Line, budget: Budget, options: SurveyOptions): Steps<Survey | undefined> {
  const profile = new Float64Array(line.length + 1);
  const sweep = new ZoneSweep(line, { ...options, profile });
  if (options.period && options.growthOnly) sweep.leads = periodicLeads(sweep.line, options.period);
  const snapshots: Snapshot[] = [];
  for (const gap of options.period ?? [line.length]) {
    while (!sweep.advance(gap)) {
      if (budget.expired || sweep.bytes > budget.memoryLimit || sweep.work > (options.workLimit ?? Infinity))
        return undefined;
      budget.report({ lowerBound: 0, fraction: sweep.gap / line.length });
      yield;
    }
    if (options.period) snapshots.push(snapshotOf(sweep));
  }
  const growth = sweep.infeasible ? -Infinity : options.period ? growthOf(snapshots[0], snapshots[1]) : Infinity;
  return { profile, growth, kept: () => sweep.kept() };
}

/** Leads that repeat with the line, so that the states can. */
function periodicLeads(line: Line, [from, to]: readonly [number, number]): Float64Array {
  const leads = decisiveLeads(line);
  for (let gap = from; gap >= 0; gap--) leads[gap] = leads[gap + to - from];
  return leads;
}

function snapshotOf({ line, states, plain, terminals, pairs, zones, gap, next }: ZoneSweep): Snapshot {
  const { empty, barrier, bar } = states;
  const shape: number[] = [];
  const values = [states.value[empty]];
  const note = (kind: number, v: number, value: number): void => {
    shape.push(kind, v === empty ? 0 : v - next);
    values.push(value);
  };
  for (const { items, size } of [plain, terminals]) {
    for (const x of items.subarray(0, size)) if (states.value[x] > bar) note(SINGLE, x, states.value[x]);
  }
  const open = identity(next).filter((x) => line.last[x] >= gap);
  const oldest = open.length > 0 ? line.first[open[0]] : gap;
  for (const x of open) {
    for (let pair = pairs.head[x]; pair !== NONE; pair = pairs.next(pair)) {
      if (Math.max(x, pairs.survivor(pair)) < barrier || pairs.value(pair) <= bar) continue;
      note(PAIR, pairs.survivor(pair), pairs.value(pair));
      shape.push(x - next);
    }
  }
  // Zones that began before every open interval are alike, however long ago that was.
  for (const carrier of [empty, ...open]) {
    for (let zone = zones.top[carrier]; zone !== NONE; zone = zones.below[zone]) {
      note(Math.max(zones.start[zone], oldest) - gap, carrier, zones.value[zone] + zones.endedWeight);
    }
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
