import { bucketsOf } from "@sfvs/core/toolkit";
import type { Rows } from "../rows/rows.js";

const NO_TERMINAL = -1;

/**
 * The best set of a line without fixed rows at capacity 1. A kept terminal meets no kept row, so between two of them
 * lies a zone in which every plain row that fits is kept. Near-linear time at any depth.
 */
export function loneTerminals(line: Rows): Uint8Array {
  const { length, first, last, weight, terminal } = line;
  const { offsets, items } = bucketsOf(last, length);
  const zones = new Zones(length);
  /** For each point, the best set of the rows that end before it, and where its last zone starts. */
  const valueAt = new Float64Array(length);
  const zoneAt = new Int32Array(length);
  /** For each zone, the terminal before it. */
  const opener = new Int32Array(length + 1).fill(NO_TERMINAL);
  for (let point = 0; point < length; point++) {
    valueAt[point] = zones.value;
    zoneAt[point] = zones.best();
    let value = 0;
    for (let at = offsets[point]; at < offsets[point + 1]; at++) {
      const v = items[at];
      if (!terminal[v]) zones.addUpTo(first[v], weight[v]);
      else if (valueAt[first[v]] + weight[v] > value) {
        value = valueAt[first[v]] + weight[v];
        opener[point + 1] = v;
      }
    }
    zones.open(point + 1, value);
  }
  const kept = new Uint8Array(first.length);
  for (let start = zones.best(), end = length; ; start = zoneAt[end]) {
    for (let at = offsets[start]; at < offsets[end]; at++) {
      if (!terminal[items[at]] && first[items[at]] >= start) kept[items[at]] = 1;
    }
    if (opener[start] === NO_TERMINAL) return kept;
    kept[opener[start]] = 1;
    end = first[opener[start]];
  }
}

/**
 * The zones that may yet be the best, each named by its first point. One that starts later and is worth no more never
 * catches up, so they rise in value, and each holds only its lead over the one before.
 */
class Zones {
  /** The value of the best zone. */
  value = 0;
  readonly #lead: Float64Array;
  /** Leads to the first zone from a point on that is alive, or else to the first that is not yet opened. */
  readonly #next: Int32Array;
  /** The zones that were opened, in order. Dead ones are dropped when they come to the top. */
  readonly #stack: Int32Array;
  #top = 0;
  #latest = 0;

  constructor(length: number) {
    this.#lead = new Float64Array(length + 1);
    this.#next = new Int32Array(length + 2);
    this.#stack = new Int32Array(length + 1);
    this.#next[1] = 1;
  }

  best(): number {
    while (this.#next[this.#stack[this.#top]] !== this.#stack[this.#top]) this.#top--;
    return this.#stack[this.#top];
  }

  /** To be called for each point in turn. */
  open(start: number, value: number): void {
    this.#latest = start;
    this.#next[start + 1] = start + 1;
    if (value <= this.value) {
      this.#next[start] = start + 1;
      return;
    }
    this.#lead[start] = value - this.value;
    this.value = value;
    this.#stack[++this.#top] = start;
  }

  /** Adds `weight` to the zones that start at or before `point`. */
  addUpTo(point: number, weight: number): void {
    const next = this.#next;
    let rest = weight;
    for (let zone = point + 1; ; zone++) {
      for (; next[zone] !== zone; zone = next[zone]) next[zone] = next[next[zone]];
      if (zone > this.#latest) break;
      if (this.#lead[zone] > rest) {
        this.#lead[zone] -= rest;
        return;
      }
      rest -= this.#lead[zone];
      next[zone] = zone + 1;
    }
    this.value += rest;
  }
}
