// The solutions with a gap: a curve between the circles that meets no kept line. Cut open there, the ring is a
// permutation diagram. The gap (i, j) runs from just before top i to just before bottom j.
import type { PermutationModel, VertexData } from "@sfvs/core";
import { gatherVertices, MinHeap, type Steps } from "@sfvs/core/toolkit";
import { permutationSteps } from "@sfvs/solver-permutation";
import { bottomOf, lineOf, meanSlant, type Ring, slantRange } from "./ring.js";
import type { Search } from "./search.js";

/** The first and the last of some places on one circle. */
type Range = readonly [first: number, last: number];

/** The gaps with a top and a bottom in these ranges. */
interface Box {
  readonly tops: Range;
  readonly bottoms: Range;
}

/** The copies that the lap after some gap of a box holds. */
interface Window extends PermutationModel, VertexData {
  readonly lines: Int32Array;
  /** The weight of the ring, less that of the window. A line with two copies counts twice in the window. */
  readonly outside: number;
}

/** A box whose side is more than this share of the ring bounds too loosely to be worth a run. */
const LARGEST_SIDE = 1 / 8;
/** The share of a time limit that the first gap may take. */
const FIRST_SHARE = 1 / 2;

/**
 * Solves the lap after one gap, for a good set to begin with.
 * @returns A lower bound on every solution, as that lap is an induced subgraph.
 */
export function* tryOneGap(search: Search): Steps<number> {
  const place = Math.round(meanSlant(search.ring.bottom));
  const window = windowOf(search.ring, { tops: [0, 0], bottoms: [place, place] });
  if (!window) return 0;
  const { removed, lowerBound } = yield* permutationSteps(window, search.budget.part(FIRST_SHARE));
  offerLap(search, window, removed);
  return lowerBound;
}

/**
 * Branch and bound over boxes of gaps. One run of the permutation solver on the window of a box bounds all its gaps.
 * At most O(n²) runs.
 *
 * @param elsewhere A lower bound on the solutions without a gap that beat the best so far, for the reports.
 * @returns The same for those with a gap, which is `Infinity` if it has finished.
 */
export function* searchGaps(search: Search, elsewhere: number): Steps<number> {
  const { ring, budget } = search;
  const n = ring.bottom.length;
  const top = topsOf(ring.bottom);
  const boxes: Box[] = [];
  const open = new MinHeap(64);
  const add = (box: Box, bound: number): void => {
    const tight = tightened(box, ring.bottom, top);
    if (tight) open.push(bound, boxes.push(tight) - 1);
  };
  const [least, most] = slantRange(ring.bottom);
  add({ tops: [0, n - 1], bottoms: [least, n - 1 + most] }, 0);

  while (open.size > 0 && open.leastKey < search.weight) {
    if (budget.expired) return open.leastKey;
    let bound = open.leastKey;
    search.report(Math.min(bound, elsewhere));
    const box = boxes[open.pop()];
    const side = Math.max(lengthOf(box.tops), lengthOf(box.bottoms));
    if (side <= n * LARGEST_SIDE) {
      const window = windowOf(ring, box);
      if (!window || window.outside >= search.weight) continue;
      const solution = yield* permutationSteps(window, budget.part(1));
      yield;
      if (solution.status === "infeasible") continue;
      bound = Math.max(bound, window.outside + solution.lowerBound);
      if (bound >= search.weight) continue;
      const isLap = offerLap(search, window, solution.removed);
      if (solution.status === "feasible") return open.size > 0 ? Math.min(bound, open.leastKey) : bound;
      if (isLap) continue;
    }
    for (const half of halves(box)) add(half, bound);
  }
  return Infinity;
}

function lengthOf([first, last]: Range): number {
  return last - first;
}

function halves(box: Box): Box[] {
  const name = lengthOf(box.tops) >= lengthOf(box.bottoms) ? "tops" : "bottoms";
  const [first, last] = box[name];
  const middle = Math.floor((first + last) / 2);
  return [
    { ...box, [name]: [first, middle] },
    { ...box, [name]: [middle + 1, last] },
  ];
}

/** The ring upside down: the top of the copy that ends at each bottom of the first lap. */
function topsOf(bottom: Float64Array): Float64Array {
  const top = new Float64Array(bottom.length);
  for (let v = 0; v < top.length; v++) {
    const place = lineOf(bottom[v], top.length);
    top[place] = v + place - bottom[v];
  }
  return top;
}

/**
 * If a gap crosses a line that ends right beside it, moving the gap past that end frees the line and costs nothing.
 * So only gaps that miss the four lines beside them matter. This trims a box to the rows and columns that may hold one.
 */
function tightened(box: Box, bottom: Float64Array, top: Float64Array): Box | undefined {
  const trim = (range: Range, across: Range, otherEnd: Float64Array): Range => {
    const isUseful = (place: number): boolean =>
      Math.max(bottomOf(otherEnd, place - 1) + 1, across[0]) <= Math.min(bottomOf(otherEnd, place), across[1]);
    let [first, last] = range;
    while (first <= last && !isUseful(first)) first++;
    while (first < last && !isUseful(last)) last--;
    return [first, last];
  };
  for (let { tops, bottoms } = box; ; ) {
    tops = trim(tops, bottoms, bottom);
    const trimmed = trim(bottoms, tops, top);
    if (lengthOf(trimmed) < 0) return undefined;
    if (lengthOf(trimmed) === lengthOf(bottoms)) return { tops, bottoms };
    bottoms = trimmed;
  }
}

/** A fixed line with two copies is left free. @returns Nothing if a fixed line has no copy. */
function windowOf(ring: Ring, { tops, bottoms }: Box): Window | undefined {
  const n = ring.bottom.length;
  const top: number[] = [];
  const bottom: number[] = [];
  const copies = new Uint8Array(n);
  for (let copy = tops[0]; copy < tops[1] + n; copy++) {
    const end = bottomOf(ring.bottom, copy);
    if (end < bottoms[0] || end >= bottoms[1] + n) continue;
    top.push(copy);
    bottom.push(end);
    copies[lineOf(copy, n)]++;
  }
  let outside = 0;
  for (let v = 0; v < n; v++) {
    if (ring.fixed[v] > copies[v]) return undefined;
    outside += (1 - copies[v]) * ring.weight[v];
  }
  const lines = Int32Array.from(top, (copy) => lineOf(copy, n));
  const data = gatherVertices(ring, lines);
  return {
    top,
    bottom,
    ...data,
    fixed: data.fixed.map((flag, i) => (copies[lines[i]] > 1 ? 0 : flag)),
    lines,
    outside,
  };
}

/**
 * Offers the copies that a solution of the window keeps within one lap of its first top and its first bottom.
 * @returns Whether that is all of them, and holds every fixed line. Then no gap of the box does better.
 */
function offerLap(search: Search, { top, bottom, lines }: Window, removed: Int32Array): boolean {
  const { fixed } = search.ring;
  const n = fixed.length;
  const isRemoved = new Uint8Array(lines.length);
  for (const i of removed) isRemoved[i] = 1;
  const firstTop = top[isRemoved.indexOf(0)];
  const firstBottom = lines.reduce((lowest, _, i) => (isRemoved[i] ? lowest : Math.min(lowest, bottom[i])), Infinity);
  const kept = new Uint8Array(n);
  let isWhole = true;
  for (let i = 0; i < lines.length; i++) {
    if (isRemoved[i]) continue;
    if (top[i] < firstTop + n && bottom[i] < firstBottom + n) kept[lines[i]] = 1;
    else isWhole = false;
  }
  search.offer(kept);
  return isWhole && fixed.every((flag, v) => flag <= kept[v]);
}
