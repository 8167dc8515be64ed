import { type Budget, EMPTY_TRAIL as NONE, type Steps } from "@sfvs/core/toolkit";
import type { Line } from "./line.js";
import { type SweepOptions, ZoneSweep } from "./zone-sweep.js";

export interface SurveyOptions extends Omit<SweepOptions, "profile"> {
  /** Two gaps, a period apart, on a line that repeats. The survey ends at the second. */
  readonly period?: readonly [number, number];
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

function snapshotOf({ line, states, plain, terminals, pairs, zones, gap, next }: ZoneSweep): Snapshot {
  const shape: number[] = [];
  const values = [states.value[states.empty]];
  const note = (kind: number, v: number, value: number): void => {
    shape.push(kind, v === states.empty ? 0 : v - next);
    values.push(value);
  };
  let oldest = gap;
  for (const { items, size } of [plain, terminals]) {
    for (const x of items.subarray(0, size)) {
      oldest = Math.min(oldest, line.first[x]);
      note(SINGLE, x, states.value[x]);
      for (let pair = pairs.head[x]; pair !== NONE; pair = pairs.next(pair)) {
        if (pairs.isAlive(x, pair)) note(PAIR, pairs.survivor(pair), pairs.value(pair));
      }
    }
  }
  // Zones that began before every open interval are alike, however long ago that was.
  for (let zone = 0; zone < zones.size; zone++) {
    note(Math.max(zones.start[zone], oldest) - gap, zones.carrier[zone], zones.value[zone]);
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
