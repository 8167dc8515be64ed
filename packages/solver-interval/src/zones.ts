import { doubled } from "@sfvs/core/toolkit";
import type { Line } from "./line.js";
import type { States } from "./states.js";

/**
 * The states in which every plain interval from some point on is kept, in order of that point. A zone's carrier is the
 * plain interval that was open when it began, while that lasts. After that, or without one, the zone is free, and its
 * carrier is the empty state.
 */
export class Zones {
  size = 0;
  start = new Int32Array(8);
  carrier = new Int32Array(8);
  node = new Int32Array(8);
  /** Counts the carrier, and the intervals of the zone that have ended. */
  value = new Float64Array(8);
  /** The weight of all plain intervals that have started. */
  startedWeight = 0;
  /** Set when a plain interval may have a state that no zone accounts for. */
  incomplete = false;
  /** The value with the open intervals of the zone counted too, less `startedWeight`: a constant. */
  #potential = new Float64Array(8);
  /** The places of the free zones. Their values rise and their potentials fall. */
  #free = new Int32Array(8);
  #freeCount = 0;
  /** For each plain interval, its best zone, if that place still has it as carrier. */
  readonly #zoneOf: Int32Array;
  readonly #line: Line;
  readonly #states: States;

  constructor(line: Line, states: States) {
    this.#line = line;
    this.#states = states;
    this.#zoneOf = new Int32Array(states.empty);
  }

  /** Where the first free zone began. An interval that starts before it is in none. */
  get earliestFree(): number {
    return this.#freeCount > 0 ? this.start[this.#free[0]] : this.#line.length;
  }

  /** The value of the best zone with this carrier. */
  bestOf(carrier: number): number {
    if (carrier === this.#states.empty) {
      return this.#freeCount > 0 ? this.value[this.#free[this.#freeCount - 1]] : -Infinity;
    }
    const zone = this.#zoneOf[carrier];
    return zone < this.size && this.carrier[zone] === carrier ? this.value[zone] : -Infinity;
  }

  /** Begins a zone from `state`, unless an earlier one with that carrier is worth as much. */
  begin(gap: number, state: number): void {
    const value = this.#states.value[state];
    if (value > this.bestOf(state)) this.#add(gap, state, this.#states.node[state], value, value - this.startedWeight);
  }

  /**
   * Lets the open plain interval `x` be the last of a free zone, if that beats `bar`.
   * @returns Whether such a zone now accounts for the state of `x`.
   */
  endWith(x: number, bar: number): boolean {
    const { first, weight, fixed } = this.#line;
    const states = this.#states;
    if (states.openFixed !== fixed[x]) return false;
    for (let at = this.#freeCount - 1; at >= 0; at--) {
      const zone = this.#free[at];
      const value = this.value[zone] + weight[x];
      if (value <= bar) break;
      if (this.start[zone] > first[x]) continue;
      states.raise(x, value, this.node[zone]);
      return value === states.value[x];
    }
    return false;
  }

  /** Credits a plain interval that has just ended to the zones that hold it. */
  credit(v: number): void {
    const { start, value, size } = this;
    const first = this.#line.first[v];
    for (let zone = 0; zone < size && start[zone] <= first; zone++) value[zone] += this.#line.weight[v];
  }

  /** Frees the zones whose carrier has ended, drops the dominated ones, and lets the others end at `gap`. */
  settle(gap: number): void {
    const { last, fixed } = this.#line;
    const states = this.#states;
    const { empty } = states;
    const count = this.size;
    this.size = this.#freeCount = 0;
    for (let old = 0; old < count; old++) {
      const value = this.value[old];
      const potential = this.#potential[old];
      const ended = this.carrier[old] !== empty && last[this.carrier[old]] < gap;
      const carrier = ended ? empty : this.carrier[old];
      const free = carrier === empty;
      // A zone that began earlier holds all that this one will; one that begins now lacks only its open intervals.
      if (value <= this.bestOf(empty) || (!free && value <= this.bestOf(carrier))) continue;
      if (potential + this.startedWeight <= states.value[empty]) continue;
      if (potential + this.startedWeight <= states.value[carrier]) {
        this.incomplete = true;
        continue;
      }
      const node = ended ? states.trail.add(this.carrier[old], this.node[old]) : this.node[old];
      this.#add(this.start[old], carrier, node, value, potential);
      if (states.openFixed === (free ? 0 : fixed[carrier])) states.raise(carrier, value, node);
    }
  }

  #add(start: number, carrier: number, node: number, value: number, potential: number): void {
    const zone = this.size++;
    if (zone === this.start.length) this.#grow();
    this.start[zone] = start;
    this.carrier[zone] = carrier;
    this.node[zone] = node;
    this.value[zone] = value;
    this.#potential[zone] = potential;
    if (carrier !== this.#states.empty) {
      this.#zoneOf[carrier] = zone;
      return;
    }
    // An earlier free zone with no more potential can never catch up. Without any, the next `settle` drops it.
    while (this.#freeCount > 0 && this.#potential[this.#free[this.#freeCount - 1]] <= potential) {
      this.#potential[this.#free[--this.#freeCount]] = -Infinity;
    }
    this.#free[this.#freeCount++] = zone;
  }

  #grow(): void {
    this.start = doubled(this.start);
    this.carrier = doubled(this.carrier);
    this.node = doubled(this.node);
    this.value = doubled(this.value);
    this.#potential = doubled(this.#potential);
    this.#free = doubled(this.#free);
  }
}
