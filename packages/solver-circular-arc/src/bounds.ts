// Upper bounds on kept weight, from sweeps over the circle unrolled for more than a lap.
import type { Steps } from "@sfvs/core/toolkit";
import { type Line, type Survey, type SurveyOptions, survey, type TracedLine } from "@sfvs/solver-interval/sweep";
import { loadOf, NO_ARC, sum, unroll } from "./circle.js";
import type { Search } from "./search.js";

/** The laps that a sweep gets to forget how it began, in the first attempt and in the second. */
const WARM_UP_LAPS = [1 / 8, 3];
/** A fraction of what a flow spends, in steps of a sweep, since each halving of a range pays for its own surveys. */
const STEPS_PER_ARC_SPARED = 0.5;
const STEPS_PER_GAP_SPARED = 4;

/** The stretch, with its weights rounded up if that is what it takes for `headroom` times their sum to be exact. */
function stretchOf({ circle }: Search, from: number, to: number, headroom: number): TracedLine {
  const line = unroll(circle, from, to);
  const excess = (headroom * sum(line.weight)) / Number.MAX_SAFE_INTEGER;
  if (excess <= 1) return line;
  const grain = 2 ** Math.ceil(Math.log2(excess) + 1);
  line.weight.set(line.weight.map((weight) => Math.ceil(weight / grain) * grain));
  return line;
}

/**
 * A survey that may spare up to `runs` exact runs, or `undefined` if it is cut short. With only terminals such a run is
 * a flow, which can be so much cheaper than a sweep that the bound is not worth having.
 */
function* surveyOf(search: Search, line: Line, runs: number, options: SurveyOptions): Steps<Survey | undefined> {
  const { terminal, fixed, length } = search.circle;
  const spared = terminal.length * STEPS_PER_ARC_SPARED + length * STEPS_PER_GAP_SPARED;
  const workLimit = terminal.includes(0) || fixed.includes(1) ? Infinity : runs * spared;
  const stepsPerArc = workLimit / line.first.length;
  if (!search.open || stepsPerArc <= search.tooFewSteps) return undefined;
  const found = yield* survey(line, search.budget, { ...options, workLimit });
  if (!found && stepsPerArc < Infinity) search.tooFewSteps = stepsPerArc;
  return found;
}

/**
 * A bound on every feasible set, or with `pendant` on those of case 3; `Infinity` if there is none to be had. A feasible
 * set, repeated lap after lap, is feasible on the unrolled circle, so it cannot outweigh what the sweep gains in a lap
 * once its states repeat. The sweep's own set shows where to cut, and that candidate is tried.
 */
export function* lapBound(search: Search, pendant: boolean): Steps<number> {
  const { length, first, last } = search.circle;
  const longest = last.reduce((most, end, v) => Math.max(most, end - first[v] + 1), 0);
  for (const laps of WARM_UP_LAPS) {
    const warm = longest + Math.ceil(laps * length);
    const line = stretchOf(search, 0, warm + length + 2 * longest, 1);
    const lap = yield* surveyOf(search, line, length, { pendant, period: [warm, warm + length], growthOnly: true });
    if (!lap) break;
    if (lap.growth === Infinity) continue;
    if (!pendant) search.ceiling = Math.min(search.ceiling, lap.growth);
    if (lap.growth > search.best) yield* cutLike(search, line, lap.kept(), warm, pendant);
    return lap.growth;
  }
  return Infinity;
}

/** Tries the first cut from `gap` on that the set `kept` of the unrolled circle allows. */
function* cutLike(search: Search, line: TracedLine, kept: Uint8Array, gap: number, pendant: boolean): Steps<void> {
  const { first, last, terminal, source } = line;
  const cut = pendant
    ? first[kept.findIndex((flag, v) => flag + terminal[v] === 2 && first[v] >= gap)]
    : loadOf(line, (v) => kept[v]).indexOf(0, gap);
  if (!(cut >= 0)) return;
  const host = source[kept.findIndex((flag, v) => flag === 1 && first[v] < cut && cut <= last[v])] ?? NO_ARC;
  const { length } = search.circle;
  yield* host === NO_ARC ? search.tryGap(cut % length) : search.tryHost(cut % length, host);
}

/**
 * For each of `gaps`, which rise, a bound on the sets that leave it uncrossed; with `pendant`, on those of pendant
 * terminals, with no arc fixed. One sweep starts from all of them at once, each with a handicap, and is read a lap
 * later. Any handicaps give true bounds. These are what a sweep backwards finds each start to be worth, which makes the
 * bounds exact when the best sets from the different starts run together.
 */
export function* gapBounds(search: Search, gaps: number[], pendant: boolean): Steps<number[]> {
  const { length } = search.circle;
  const from = gaps[0];
  const line = stretchOf(search, from, gaps[gaps.length - 1] + length, 2);
  if (pendant) line.fixed.fill(0);
  const flip = (points: Int32Array): Int32Array => points.map((point) => line.length - 1 - point);
  const mirrored = { ...line, first: flip(line.last), last: flip(line.first) };
  const backward = yield* surveyOf(search, mirrored, gaps.length, { pendant });
  if (!backward) return gaps.map(() => Infinity);
  const headStart = new Float64Array(line.length + 1).fill(-Infinity);
  for (const gap of gaps) headStart[gap - from] = -backward.profile[line.length - (gap - from)];
  const forward = yield* surveyOf(search, line, gaps.length, { pendant, headStart });
  return gaps.map((gap) => (forward?.profile[gap - from + length] ?? Infinity) - headStart[gap - from]);
}

/**
 * For each arc, a bound on the sets that miss it and lie under one other arc. Their terminals meet nothing else, so
 * a pendant sweep gains at least as much across the stretch that the arc leaves free.
 */
export function* outsideBounds(search: Search): Steps<Float64Array> {
  const { length, first, last, weight } = search.circle;
  const line = stretchOf(search, 0, 2 * length, 1);
  line.fixed.fill(0);
  const laps = yield* surveyOf(search, line, Infinity, { pendant: true });
  const gained = laps?.profile;
  return weight.map((_, v) => (gained ? gained[first[v] + length] - gained[last[v] + 1] : Number.MAX_SAFE_INTEGER));
}
