// The solutions in which a kept cycle goes round the ring. That cycle is plain and meets every line, so each kept
// terminal has just one kept neighbour, its host. The kept terminals then form a chain of parallel lines.
import type { Steps } from "@sfvs/core/toolkit";
import { ANY_HOST, type Guest, guestsOf, WORK_PER_PAUSE } from "./hosts.js";
import { bottomOf, lineOf, type Ring } from "./ring.js";
import type { Search } from "./search.js";

const NONE = -1;

/**
 * Tries each terminal as the first of the chain, with the heaviest path from it to its copy a lap later. At most
 * O(n + m) paths.
 *
 * @returns A lower bound on such solutions that beat the best so far, which is `Infinity` if it has finished.
 */
export function* searchRounds(search: Search): Steps<number> {
  const { ring, budget } = search;
  const { weight, terminal, fixed } = ring;
  const stake = weight.reduce((total, own, v) => total + own * terminal[v], 0);
  const guests = yield* guestsOf(search, stake);
  if (!guests) return 0;
  const needed = guests.filter(({ line }) => fixed[line]);
  if (needed.length < terminal.reduce((count, flag, v) => count + (flag & fixed[v]), 0)) return Infinity;
  // A chain that holds an earlier guest was tried with that one, and so no later lap needs it.
  const starts = needed.length > 0 ? [guests.indexOf(needed[0])] : guests.keys();
  for (const first of starts) {
    const nextLap = guests
      .slice(needed.length > 0 ? 0 : first, first + 1)
      .map((guest) => lapLater(guest, weight.length));
    const lap = new Lap(search, [...guests.slice(first), ...nextLap]);
    // A path from any host bounds, for each host, the path that must also begin with it.
    const bounds = yield* lap.run(ANY_HOST);
    for (const host of [...bounds.keys()].sort((a, b) => bounds[b] - bounds[a] || a - b)) {
      if (budget.expired || stake - bounds[host] >= search.weight) break;
      const gains = yield* lap.run(host);
      if (gains[host] > -Infinity) search.offer(lap.keptSet(host));
    }
    if (budget.expired) return 0;
    search.report();
  }
  return Infinity;
}

function lapLater(guest: Guest, n: number): Guest {
  const { line, tops, bottoms, horizon } = guest;
  return {
    ...guest,
    line: line + n,
    tops: tops.map((top) => top + n),
    bottoms: bottoms.map((bottom) => bottom + n),
    horizon: horizon + n,
  };
}

/** Heaviest paths over pairs of a guest and its host, each in a *slot*. A path's gain is over keeping no terminal. */
class Lap {
  readonly #search: Search;
  readonly #ring: Ring;
  /** By rising top. The last is the first a lap later. */
  readonly #guests: Guest[];
  readonly #firstSlot: Int32Array;
  readonly #gain: Float64Array;
  readonly #previous: Int32Array;

  constructor(search: Search, guests: Guest[]) {
    this.#search = search;
    this.#ring = search.ring;
    this.#guests = guests;
    this.#firstSlot = new Int32Array(guests.length + 1);
    for (const [i, { tops }] of guests.entries()) this.#firstSlot[i + 1] = this.#firstSlot[i] + tops.length;
    this.#gain = new Float64Array(this.#firstSlot[guests.length]);
    this.#previous = new Int32Array(this.#gain.length);
  }

  /** @returns For each host of the last guest, the best gain of a path that begins with `host`. */
  *run(host: number): Steps<Float64Array> {
    const guests = this.#guests;
    const firstSlot = this.#firstSlot;
    const gain = this.#gain.fill(-Infinity);
    const last = guests.length - 1;
    const only = host === ANY_HOST ? guests[0].forced : host;
    if (only === ANY_HOST) gain.fill(0, 0, firstSlot[1]);
    else gain[only] = 0;
    // Beyond the horizon of a guest only its best slot matters, and of all such guests only the best.
    const inRangeFrom = new Int32Array(guests.length).fill(NONE);
    const better = (a: number, b: number): number => (a === NONE || (b !== NONE && gain[b] > gain[a]) ? b : a);
    for (let i = 0, far = NONE, work = 0; i <= last; i++) {
      far = better(far, inRangeFrom[i]);
      if (far !== NONE) this.#stepFromFar(far, i);
      if (this.#isFixed(i)) far = NONE;
      let best = firstSlot[i];
      for (let slot = best; slot < firstSlot[i + 1]; slot++) best = better(best, slot);
      for (let j = i + 1; j <= last && gain[best] > -Infinity; j++) {
        if (guests[j].line > guests[i].horizon) {
          inRangeFrom[j] = better(inRangeFrom[j], best);
          break;
        }
        work += this.#step(i, j);
        if (this.#isFixed(j)) break;
      }
      work += guests[i].tops.length;
      if (work < WORK_PER_PAUSE && i < last) continue;
      work = 0;
      yield;
      if (this.#search.budget.expired) return new Float64Array(guests[0].tops.length).fill(-Infinity);
    }
    return gain.slice(firstSlot[last]);
  }

  /** The set of the last run's path to `host`: its guests, their hosts, and the plain lines that cross no guest. */
  keptSet(host: number): Uint8Array {
    const guests = this.#guests;
    const kept = this.#ring.terminal.map((flag) => 1 - flag);
    const chosen: number[] = [];
    for (let i = guests.length - 1, slot = this.#firstSlot[i] + host; i > 0; i--) {
      if (slot < this.#firstSlot[i]) continue;
      const { line, tops } = guests[i];
      for (const top of tops) kept[lineOf(top, kept.length)] = 0;
      chosen.push(line, tops[slot - this.#firstSlot[i]]);
      slot = this.#previous[slot];
    }
    for (const copy of chosen) kept[lineOf(copy, kept.length)] = 1;
    return kept;
  }

  #isFixed(i: number): boolean {
    const { fixed } = this.#ring;
    return fixed[lineOf(this.#guests[i].line, fixed.length)] === 1;
  }

  #relax(j: number, host: number, gain: number, previous: number): void {
    const { forced } = this.#guests[j];
    const slot = this.#firstSlot[j] + host;
    if (gain <= this.#gain[slot] || (forced !== ANY_HOST && forced !== host)) return;
    this.#gain[slot] = gain;
    this.#previous[slot] = previous;
  }

  #stepFromFar(slot: number, j: number): void {
    const { worth, weights } = this.#guests[j];
    for (let host = 0; host < weights.length; host++)
      this.#relax(j, host, this.#gain[slot] + worth + weights[host], slot);
  }

  /**
   * Lets guest `j` follow guest `i`, with the same host, or with two that each miss the other guest. The lines that
   * cross both are lost only once. @returns The work done.
   */
  #step(i: number, j: number): number {
    const [from, to] = [this.#guests[i], this.#guests[j]];
    const bottom = bottomOf(this.#ring.bottom, to.line);
    if (bottom < bottomOf(this.#ring.bottom, from.line)) return 1;
    const gain = this.#gain;
    const first = this.#firstSlot[i];
    let worth = to.worth;
    let leaving = -Infinity;
    let leavingSlot = NONE;
    for (let host = 0; host < from.tops.length; host++) {
      if (from.tops[host] > to.line || from.bottoms[host] > bottom) worth += from.weights[host];
      else if (gain[first + host] > leaving) {
        leaving = gain[first + host];
        leavingSlot = first + host;
      }
    }
    for (let host = 0, same = 0; host < to.tops.length; host++) {
      while (same < from.tops.length - 1 && from.tops[same] < to.tops[host]) same++;
      if (from.tops[same] === to.tops[host]) this.#relax(j, host, gain[first + same] + worth, first + same);
      else this.#relax(j, host, leaving + worth + to.weights[host], leavingSlot);
    }
    return from.tops.length + to.tops.length;
  }
}
