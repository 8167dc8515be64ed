import type { Steps } from "@sfvs/core/toolkit";
import { bottomOf, lineOf, type Ring, slantRange } from "./ring.js";
import type { Search } from "./search.js";

/** A terminal that a solution with a cycle round the ring may keep. */
export interface Guest {
  readonly line: number;
  /** The copies of plain lines that cross it, by rising top: their tops, bottoms and weights. */
  readonly tops: Int32Array;
  readonly bottoms: Float64Array;
  readonly weights: Float64Array;
  /** The position among those of the fixed one, which must be the host, or `ANY_HOST`. */
  readonly forced: number;
  /** Its weight, less that of all those lines. */
  readonly worth: number;
  /** No copy with a later top crosses it or any of those lines. */
  readonly horizon: number;
}

export const ANY_HOST = -1;
/** The looks at a line between two pauses. */
export const WORK_PER_PAUSE = 200_000;
/** For a crossing of a guest: the three columns, and the tables of a path. */
const BYTES_PER_CROSSING = 48;

/**
 * The terminals that might be kept in a solution which beats the best so far, by rising top. A guest loses all its
 * plain neighbours but one, and the other guests win back no more than their own weight.
 *
 * @param stake The weight of all terminals, which is lost if none is kept.
 * @returns Nothing when out of time or memory.
 */
export function* guestsOf(search: Search, stake: number): Steps<Guest[] | undefined> {
  const { ring, budget } = search;
  const n = ring.bottom.length;
  const [least, most] = slantRange(ring.bottom);
  const chain = heaviestChain(ring);
  const guests: Guest[] = [];
  let bytes = 0;
  for (let line = 0, work = 0; line < n; line++) {
    if (!ring.terminal[line]) continue;
    const own = ring.bottom[line];
    const crossing: number[] = [];
    for (let copy = own - most; copy <= own - least; copy++) {
      if (!ring.terminal[lineOf(copy, n)] && copy < line === bottomOf(ring.bottom, copy) > own) crossing.push(copy);
    }
    const guest = guestOf(ring, line, crossing, least);
    if (guest && stake - chain + leastLoss(guest) < search.weight) {
      guests.push(guest);
      bytes += BYTES_PER_CROSSING * crossing.length;
    }
    work += 4 * (most - least);
    if (work < WORK_PER_PAUSE) continue;
    work = 0;
    yield;
    if (budget.expired || bytes > budget.memoryLimit / 2) return undefined;
  }
  return guests;
}

function guestOf(ring: Ring, line: number, crossing: number[], leastSlant: number): Guest | undefined {
  const n = ring.bottom.length;
  const fixed = crossing.filter((copy) => ring.fixed[lineOf(copy, n)]);
  if (crossing.length === 0 || fixed.length > 1) return undefined;
  const bottoms = new Float64Array(crossing.map((copy) => bottomOf(ring.bottom, copy)));
  const weights = new Float64Array(crossing.map((copy) => ring.weight[lineOf(copy, n)]));
  return {
    line,
    tops: new Int32Array(crossing),
    bottoms,
    weights,
    forced: fixed.length === 0 ? ANY_HOST : crossing.indexOf(fixed[0]),
    worth: weights.reduce((rest, weight) => rest - weight, ring.weight[line]),
    horizon: bottoms.reduce((a, b) => Math.max(a, b), ring.bottom[line]) - leastSlant,
  };
}

function leastLoss({ weights }: Guest): number {
  return weights.reduce((a, b) => a + b) - weights.reduce((a, b) => Math.max(a, b));
}

/** The most weight of terminals that do not cross within the first lap, by a Fenwick tree of maxima over the bottoms. */
function heaviestChain({ bottom, weight, terminal }: Ring): number {
  const [least, most] = slantRange(bottom);
  const best = new Float64Array(bottom.length + most - least + 1);
  let heaviest = 0;
  for (let v = 0; v < bottom.length; v++) {
    if (!terminal[v]) continue;
    const place = bottom[v] - least + 1;
    let total = 0;
    for (let at = place; at > 0; at &= at - 1) total = Math.max(total, best[at]);
    total += weight[v];
    for (let at = place; at < best.length; at += at & -at) best[at] = Math.max(best[at], total);
    heaviest = Math.max(heaviest, total);
  }
  return heaviest;
}
