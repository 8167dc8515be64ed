import { doubled, EMPTY_TRAIL as NONE } from "@sfvs/core/toolkit";
import type { Line } from "../../line/line.js";
import type { Front } from "./front.js";
import type { States } from "./states.js";

/** The age, in points, at which a zone may rest. A younger one would soon be woken by a short interval that it lacks. */
const RESTING_AGE = 32;
const STEPS_PER_CARRIER = 8;

/**
 * The states in which every plain interval from some point on is kept. A zone's carrier is the plain interval that was
 * open when it began, while that lasts. After that, or without one, the zone is free, and its carrier is the empty state.
 *
 * Each carrier has a stack of zones, the latest on top. Downwards, values fall and potentials rise. Both are stored
 * against running totals, so a zone costs no time while it lies under one that began before the intervals that end.
 * A carrier whose latest zone is old and behind rests, and costs none either, until a long interval ends.
 */
export class Zones {
  /** For each state, its latest zone. */
  readonly top: Int32Array;
  /** The plain intervals that may have zones. The first `#resting` of them rest. */
  #carriers = new Int32Array(8);
  #carrierCount = 0;
  #resting = 0;
  /** The latest start and the greatest value among the zones that rest. */
  #restingStart = -1;
  #restingValue = -Infinity;
  below = new Int32Array(8);
  start = new Int32Array(8);
  node = new Int32Array(8);
  /** The weight of the carrier and of all that has ended, less `endedWeight`. */
  value = new Float64Array(8);
  /** The same with the open intervals of the zone too, less `startedWeight`: a constant. */
  #potential = new Float64Array(8);
  /** The weight of all plain intervals that have started, and of those that have ended. */
  startedWeight = 0;
  endedWeight = 0;
  /** The greatest potential of a zone that could have lasted until now. */
  bestPotential = -Infinity;
  /** The most places that have been in use at once. Place 0 ends a stack. */
  peak = 1;
  /** The steps taken through stacks. */
  work = 0;
  #spare = NONE;
  readonly #line: Line;
  readonly #states: States;

  constructor(line: Line, states: States) {
    this.#line = line;
    this.#states = states;
    this.top = new Int32Array(states.empty + 1);
  }

  /** Begins a zone from `state`, unless an earlier one with that carrier is worth as much. */
  begin(gap: number, state: number): void {
    const states = this.#states;
    const value = states.value[state] - this.endedWeight;
    const potential = states.value[state] - this.startedWeight;
    let top = this.top[state];
    if (top !== NONE && value <= this.value[top]) return;
    if (state !== states.empty) {
      if (this.#carrierCount === this.#carriers.length) this.#carriers = doubled(this.#carriers);
      if (top === NONE) this.#carriers[this.#carrierCount++] = state;
      else if (this.start[top] <= this.#restingStart) this.#wake();
    }
    while (top !== NONE && this.#potential[top] <= potential) top = this.#release(top);
    const zone = this.#allocate();
    this.top[state] = zone;
    this.below[zone] = top;
    this.start[zone] = gap;
    this.node[zone] = states.node[state];
    this.value[zone] = value;
    this.#potential[zone] = potential;
    if (potential > this.bestPotential) this.bestPotential = potential;
  }

  /** Credits a plain interval that has just ended to every zone, and takes it back from those that began after it. */
  credit(v: number): void {
    const first = this.#line.first[v];
    const weight = this.#line.weight[v];
    this.endedWeight += weight;
    if (first < this.#restingStart) this.#wake();
    this.#debit(this.#states.empty, first, weight);
    for (let at = this.#resting; at < this.#carrierCount; at++) this.#debit(this.#carriers[at], first, weight);
    if (this.top[v] !== NONE) this.#free(v);
  }

  #debit(carrier: number, first: number, weight: number): void {
    const { top, below, start, value } = this;
    let zone = top[carrier];
    let holder = zone;
    for (; holder !== NONE && start[holder] > first; holder = below[holder], this.work++) value[holder] -= weight;
    if (holder === NONE || holder === zone) return;
    /** The earliest zone without the interval that stays ahead of the latest with it. */
    let ahead = NONE;
    for (; zone !== holder && value[zone] > value[holder]; zone = below[zone]) ahead = zone;
    while (zone !== holder) zone = this.#release(zone);
    if (ahead === NONE) top[carrier] = holder;
    else below[ahead] = holder;
  }

  /** Frees the zones of a carrier that has just ended, by merging its stack with that of the empty state. */
  #free(carrier: number): void {
    const { top, below, start, node, value } = this;
    const potential = this.#potential;
    const { empty, trail } = this.#states;
    // Until the last loop turns them round, the links of the merged zones lead upwards.
    let merged = NONE;
    let carried = top[carrier];
    let free = top[empty];
    for (; carried !== NONE || free !== NONE; this.work++) {
      const isCarried = free === NONE || (carried !== NONE && start[carried] > start[free]);
      const zone = isCarried ? carried : free;
      if (isCarried) carried = below[zone];
      else free = below[zone];
      while (merged !== NONE && value[merged] <= value[zone]) merged = this.#release(merged);
      if (merged !== NONE && potential[zone] <= potential[merged]) {
        this.#release(zone);
        continue;
      }
      if (isCarried) node[zone] = trail.add(carrier, node[zone]);
      below[zone] = merged;
      merged = zone;
    }
    for (top[carrier] = top[empty] = NONE; merged !== NONE; ) {
      const above = below[merged];
      below[merged] = top[empty];
      top[empty] = merged;
      merged = above;
    }
  }

  /**
   * Drops the zones that can no longer catch up, and lets the best of each carrier end at this gap. A single that loses
   * a zone which may have stood for it is flagged in `unzoned`.
   */
  settle(gap: number, plain: Front, unzoned: Uint8Array): void {
    const { top, start, node, value, startedWeight, endedWeight } = this;
    const carriers = this.#carriers;
    const potential = this.#potential;
    const states = this.#states;
    const { empty } = states;
    let free = top[empty];
    while (free !== NONE && potential[free] + startedWeight <= states.bar) free = this.#release(free);
    top[empty] = free;
    if (free !== NONE && states.openFixed === 0) states.raiseEmpty(value[free] + endedWeight, node[free]);
    const { bar } = states;
    if (this.#restingValue + endedWeight > bar) this.#wake();
    const count = this.#carrierCount;
    this.#carrierCount = this.#resting;
    this.work += STEPS_PER_CARRIER * (count - this.#resting);
    for (let at = this.#resting; at < count; at++) {
      const carrier = carriers[at];
      let zone = top[carrier];
      if (zone === NONE) continue;
      const toBeat = Math.max(bar, plain.rivalOf(carrier));
      while (zone !== NONE && potential[zone] + startedWeight <= toBeat) {
        zone = this.#release(zone);
        unzoned[carrier] = 1;
      }
      top[carrier] = zone;
      if (zone === NONE) continue;
      carriers[this.#carrierCount++] = carrier;
      const worth = value[zone] + endedWeight;
      if (worth > toBeat && states.openFixed === this.#line.fixed[carrier]) {
        plain.put(carrier, worth);
        states.node[carrier] = node[zone];
      } else if (worth <= bar && start[zone] + RESTING_AGE < gap) {
        carriers[this.#carrierCount - 1] = carriers[this.#resting];
        carriers[this.#resting++] = carrier;
        this.#restingStart = Math.max(this.#restingStart, start[zone]);
        this.#restingValue = Math.max(this.#restingValue, value[zone]);
      }
    }
  }

  #wake(): void {
    this.#resting = 0;
    this.#restingStart = -1;
    this.#restingValue = -Infinity;
  }

  /** Drops every zone. */
  clear(): void {
    const { top } = this;
    for (let at = -1; at < this.#carrierCount; at++) {
      const carrier = at < 0 ? this.#states.empty : this.#carriers[at];
      while (top[carrier] !== NONE) top[carrier] = this.#release(top[carrier]);
    }
    this.#wake();
    this.#carrierCount = 0;
    this.bestPotential = -Infinity;
  }

  #allocate(): number {
    const zone = this.#spare;
    if (zone !== NONE) {
      this.#spare = this.below[zone];
      return zone;
    }
    if (this.peak === this.below.length) {
      this.below = doubled(this.below);
      this.start = doubled(this.start);
      this.node = doubled(this.node);
      this.value = doubled(this.value);
      this.#potential = doubled(this.#potential);
    }
    return this.peak++;
  }

  /** @returns The zone that `zone` was linked to. */
  #release(zone: number): number {
    const next = this.below[zone];
    this.below[zone] = this.#spare;
    this.node[zone] = NONE;
    this.#spare = zone;
    return next;
  }
}
