import { doubled, type TrailRoots } from "@sfvs/core/toolkit";
import type { Line } from "../../line/line.js";
import type { Singles } from "./singles.js";
import { Link, type States } from "./states.js";

enum Tuning {
  /** The age, in points, at which a zone may rest. A younger one would soon be woken by a short interval that it lacks. */
  RestingAge = 32,
  StepsPerCarrier = 8,
  BytesPerZone = 28,
}

/** Is shown a zone, with its value as it stands. @returns Whether to go on to the one before. */
type Visitor = (start: number, value: number, node: number) => boolean;

export type Zones = ReturnType<typeof zonesOf>;

/**
 * The states in which every plain interval from some point on is kept. A zone's carrier is the plain interval that was
 * open when it began, while that lasts. After that, or without one, the zone is free, and its carrier is the empty state.
 *
 * Each carrier has a stack of zones, the latest on top. Downwards, values fall and potentials rise. Both are stored
 * against running totals, so a zone costs no time while it lies under one that began before the intervals that end.
 * A carrier whose latest zone is old and behind rests, and costs none either, until a long interval ends.
 */
export function zonesOf({ first, weight, fixed }: Line, states: States, { plain, barFor, put, trim }: Singles) {
  const { empty, value: stateValue, node: stateNode, unzoned, trail, bar, raiseEmpty } = states;
  /** For each state, its latest zone. */
  const top = new Int32Array(empty + 1);
  let below = new Int32Array(8);
  let start = new Int32Array(8);
  let node = new Int32Array(8);
  /** The weight of the carrier and of all that has ended, less `endedWeight`. */
  let value = new Float64Array(8);
  /** The same with the open intervals of the zone too, less `startedWeight`: a constant. */
  let potential = new Float64Array(8);
  let used = 1;
  let spare: number = Link.None;
  /** The weight of all plain intervals that have started, and of those that have ended. */
  let startedWeight = 0;
  let endedWeight = 0;
  let bestPotential = -Infinity;
  /** The plain intervals that may have zones. The first `resting` of them rest. */
  const carriers = new Int32Array(empty + 1);
  let carrierCount = 0;
  let resting = 0;
  /** The latest start and the greatest value among the zones that rest. */
  let restingStart = -1;
  let restingValue = -Infinity;

  const allocate = (): number => {
    const zone = spare || used++;
    if (zone === below.length) {
      below = doubled(below);
      start = doubled(start);
      node = doubled(node);
      value = doubled(value);
      potential = doubled(potential);
    }
    spare = below[zone];
    return zone;
  };

  /** @returns The zone that `zone` was linked to. */
  const release = (zone: number): number => {
    const next = below[zone];
    below[zone] = spare;
    node[zone] = Link.None;
    spare = zone;
    return next;
  };

  const wake = (): void => {
    resting = 0;
    restingStart = -1;
    restingValue = -Infinity;
  };

  /** Takes `v` back from the zones of `carrier` that began after it. */
  const debit = (carrier: number, v: number): void => {
    let zone = top[carrier];
    let holder = zone;
    for (; holder !== Link.None && start[holder] > first[v]; holder = below[holder], states.work++) {
      value[holder] -= weight[v];
    }
    if (holder === Link.None || holder === zone) return;
    /** The earliest zone without `v` that stays ahead of the latest with it. */
    let ahead: number = Link.None;
    for (; zone !== holder && value[zone] > value[holder]; zone = below[zone]) ahead = zone;
    while (zone !== holder) zone = release(zone);
    if (ahead === Link.None) top[carrier] = holder;
    else below[ahead] = holder;
  };

  /** Frees the zones of a carrier that has just ended, by merging its stack with that of the empty state. */
  const merge = (carrier: number): void => {
    // Until the last loop turns them round, the links of the merged zones lead upwards.
    let merged: number = Link.None;
    for (let carried = top[carrier], free = top[empty]; carried || free; states.work++) {
      const isCarried = !free || (carried && start[carried] > start[free]);
      const zone = isCarried ? carried : free;
      if (isCarried) carried = below[zone];
      else free = below[zone];
      while (merged && value[merged] <= value[zone]) merged = release(merged);
      if (merged && potential[zone] <= potential[merged]) {
        release(zone);
        continue;
      }
      if (isCarried) node[zone] = trail.add(carrier, node[zone]);
      below[zone] = merged;
      merged = zone;
    }
    for (top[carrier] = top[empty] = Link.None; merged; ) {
      const above = below[merged];
      below[merged] = top[empty];
      top[empty] = merged;
      merged = above;
    }
  };

  /** Drops the zones of `carrier` that are worth `least` at most with all their open intervals. @returns Its best one. */
  const prune = (carrier: number, least: number): number => {
    let zone = top[carrier];
    while (zone !== Link.None && potential[zone] + startedWeight <= least) zone = release(zone);
    top[carrier] = zone;
    return zone;
  };

  return {
    /** The most that has been in use at once. */
    bytes: (): number => Tuning.BytesPerZone * used,
    roots: (): TrailRoots => [node, 1],
    /** The most that a zone could be worth by now, with all its open intervals. */
    best: (): number => bestPotential + startedWeight,

    /** Goes through the zones of `carrier`, from the latest. */
    each(carrier: number, visit: Visitor): void {
      for (let zone = top[carrier]; zone && visit(start[zone], value[zone] + endedWeight, node[zone]); )
        zone = below[zone];
    },

    /** Begins a zone from `state`, unless an earlier one with that carrier is worth as much. */
    begin(gap: number, state: number): void {
      const worth = stateValue[state];
      let under = top[state];
      if (under !== Link.None && worth - endedWeight <= value[under]) return;
      if (state !== empty) {
        if (under === Link.None) carriers[carrierCount++] = state;
        else if (start[under] <= restingStart) wake();
      }
      while (under !== Link.None && potential[under] <= worth - startedWeight) under = release(under);
      const zone = allocate();
      top[state] = zone;
      below[zone] = under;
      start[zone] = gap;
      node[zone] = stateNode[state];
      value[zone] = worth - endedWeight;
      potential[zone] = worth - startedWeight;
      if (potential[zone] > bestPotential) bestPotential = potential[zone];
    },

    /** Takes note of a plain interval that starts. */
    open(v: number): void {
      startedWeight += weight[v];
    },

    /** Credits a plain interval that has just ended to the zones that hold it. */
    credit(v: number): void {
      endedWeight += weight[v];
      if (first[v] < restingStart) wake();
      debit(empty, v);
      for (let at = resting; at < carrierCount; at++) debit(carriers[at], v);
      if (top[v] !== Link.None) merge(v);
    },

    /** Drops the zones that can no longer catch up, and lets the best of each carrier end at `gap`. */
    settle(gap: number): void {
      const free = prune(empty, bar());
      if (free !== Link.None && states.openFixed === 0) raiseEmpty(value[free] + endedWeight, node[free]);
      trim(plain);
      if (restingValue + endedWeight > bar()) wake();
      const count = carrierCount;
      carrierCount = resting;
      states.work += Tuning.StepsPerCarrier * (count - resting);
      for (let at = resting; at < count; at++) {
        const carrier = carriers[at];
        const latest = top[carrier];
        if (latest === Link.None) continue;
        const toBeat = barFor(plain, carrier);
        const zone = prune(carrier, toBeat);
        // The zone that is gone may have stood for the carrier's single.
        if (zone !== latest) unzoned[carrier] = 1;
        if (zone === Link.None) continue;
        carriers[carrierCount++] = carrier;
        const worth = value[zone] + endedWeight;
        if (worth > toBeat && states.openFixed === fixed[carrier]) {
          put(plain, carrier, worth);
          stateNode[carrier] = node[zone];
        } else if (start[zone] + Tuning.RestingAge < gap && worth <= bar()) {
          carriers[carrierCount - 1] = carriers[resting];
          carriers[resting++] = carrier;
          restingStart = Math.max(restingStart, start[zone]);
          restingValue = Math.max(restingValue, value[zone]);
        }
      }
    },

    /** Drops every zone. */
    clear(): void {
      prune(empty, Infinity);
      while (carrierCount > 0) prune(carriers[--carrierCount], Infinity);
      wake();
      bestPotential = -Infinity;
    },
  };
}
