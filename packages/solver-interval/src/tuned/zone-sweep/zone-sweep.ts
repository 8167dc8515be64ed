// The sweep and its parts are closures, not classes. An engine can then treat their arrays as constants.
import { isInSweepOrder, keepZones, type Line, markSources, subLine, sweepOrder } from "../../line/line.js";
import { decisiveLeads } from "./leads.js";
import { pairsOf } from "./pairs.js";
import { type Front, singlesOf } from "./singles.js";
import { Link, statesOf } from "./states.js";
import { exitsOf } from "./zone-exits.js";
import { zonesOf } from "./zones.js";

export interface SweepOptions {
  /** Lets a kept terminal meet only one kept interval: a plain one that contains it. */
  readonly pendant?: boolean;
  /** A set may begin at any gap `g`, with `headStart[g]` added to its weight. Default: at gap 0, with nothing. */
  readonly headStart?: Float64Array;
  /** Receives, for each gap after the first, the best weight of a set that has ended there. */
  readonly profile?: Float64Array;
}

enum Tuning {
  /** Work is counted in steps through a list. This many take a few milliseconds. */
  Chunk = 1 << 19,
  StepsPerPoint = 32,
  StepsPerPair = 4,
  BytesPerNode = 12,
  /** Among this few intervals that start together, looking for replaceable ones costs more than it saves. */
  Crowd = 6,
}

export type ZoneSweep = ReturnType<typeof zoneSweep>;

/**
 * Finds the heaviest set in which no point under a terminal lies under three intervals. It passes over the points, and
 * holds the best set for each way in which the past can hinder the future: nothing open, one interval open, a pair, or
 * a zone. docs/algorithms/interval.md has the argument.
 */
export function zoneSweep(given: Line, { pendant = false, headStart, profile }: SweepOptions = {}) {
  const sorted = isInSweepOrder(given) ? undefined : subLine(given, sweepOrder(given));
  const line: Line = sorted ?? given;
  const { length, first, last, weight, terminal, fixed } = line;
  const states = statesOf(first.length);
  const { empty, value, node, unzoned, trail } = states;
  const singles = singlesOf(line, states, pendant);
  const { plain, terminals, barFor, put, admit, close, trim } = singles;
  const pairs = pairsOf(empty);
  const zones = zonesOf(line, states, singles);
  const exits = exitsOf(line, states, singles, zones);
  /** Linked lists of the intervals that end at each point. They count from 1, so that 0 can end them. */
  const ending = new Int32Array(length);
  const nextEnding = new Int32Array(empty);
  let leads: Float64Array | undefined;
  let gap = 0;
  let next = 0;
  /** The first interval that starts at `gap`. */
  let batch = 0;
  /** The two greatest weights among the intervals that have started at this point, of the kind that came last. */
  let heaviest = -1;
  let nextHeaviest = -1;
  /** Whether a zone has gained since the exits were last offered. */
  let exitsDue = false;
  let openFixedTerminals = 0;
  let infeasible = false;
  let clearGap = 0;
  /** The intervals before `counted` weigh `countedWeight`, and lose `loss` at least. */
  let counted = 0;
  let countedWeight = 0;
  let greatestWeight = 0;
  let loss = 0;
  value[empty] = headStart?.[0] ?? 0;

  /** Brings the singles up to date, and begins a zone from each state that no zone accounts for. */
  const enterPoint = (): void => {
    let v = next;
    while (v < empty && first[v] === gap && !terminal[v]) v++;
    if (exitsDue && v < empty && first[v] === gap) {
      exits.offer(gap);
      exitsDue = false;
    }
    // Until a plain interval starts, a zone would hold nothing.
    if (v > next) {
      for (let at = 0; at < plain.size; at++) {
        const x = plain.items[at];
        if (unzoned[x]) zones.begin(gap, x);
        unzoned[x] = 0;
      }
      if (value[empty] > states.floor) zones.begin(gap, empty);
    }
    states.work += Tuning.StepsPerPoint + plain.size;
  };

  /**
   * Those of its kind that start with `v` and before it lie inside it, and can take its place beside any terminal if they
   * weigh as much. One plain interval is enough, but a terminal needs two, since one of them may be its partner.
   */
  const isReplaceable = (v: number): boolean => {
    if (v === batch + Tuning.Crowd || terminal[v] !== terminal[v - 1]) heaviest = nextHeaviest = -1;
    const replaceable = weight[v] <= (terminal[v] ? nextHeaviest : heaviest);
    nextHeaviest = Math.max(nextHeaviest, Math.min(heaviest, weight[v]));
    heaviest = Math.max(heaviest, weight[v]);
    return replaceable && !fixed[v] && !pendant;
  };

  /** Pairs `v` with each state of a front. Where `v` outlasts its partner, the pair must beat `least`. */
  const pairUp = (v: number, { items, size }: Front, least: number): void => {
    states.work += Tuning.StepsPerPair * size;
    for (let at = 0; at < size; at++) {
      const x = items[at];
      const both = value[x] + weight[v];
      if (last[x] >= last[v]) pairs.add(v, x, both, node[x]);
      else if (both > least && !pendant) pairs.add(x, v, both, node[x]);
      else break;
    }
  };

  /** The least that the intervals which start before `clearGap` lose. Amortized O(1), and a pass over the fronts. */
  const raiseLoss = (): number => {
    if (states.openFixed > 0) return loss;
    for (; counted < next && first[counted] < clearGap; counted++) countedWeight += weight[counted];
    let best = states.bar();
    for (const { items, size } of [plain, terminals]) {
      for (let at = 0; at < size; at++) best = Math.max(best, value[items[at]]);
    }
    // A pair is worth no more than some single and one interval.
    loss = Math.max(loss, countedWeight - Math.max(gap < length ? best + greatestWeight : best, zones.best()));
    return loss;
  };

  /** Drops the states that lack the fixed interval `v`. Pairs are only found out as they end. */
  const force = (v: number): void => {
    raiseLoss();
    states.barrier = v;
    value[empty] = -Infinity;
    plain.size = terminals.size = 0;
    if (terminal[v]) {
      openFixedTerminals++;
      zones.clear();
    }
    states.openFixed++;
    infeasible ||= states.openFixed > 2 && openFixedTerminals > 0;
  };

  const start = (v: number): void => {
    const own = terminal[v] ? terminals : plain;
    const alone = value[empty] > states.floor ? value[empty] + weight[v] : -Infinity;
    value[v] = alone;
    if (weight[v] > greatestWeight) greatestWeight = weight[v];
    states.work += Tuning.StepsPerPair;
    nextEnding[v] = ending[last[v]];
    ending[last[v]] = v + 1;
    if (!terminal[v]) {
      zones.open(v);
      exits.open(v);
    }
    if (v >= batch + Tuning.Crowd && isReplaceable(v)) return;
    let least = fixed[v] ? -Infinity : barFor(own, v);
    if (!pendant) pairUp(v, terminals, least);
    if (terminal[v]) pairUp(v, plain, least);
    if (fixed[v]) {
      force(v);
      least = barFor(own, v);
    }
    if (alone <= least) return;
    put(own, v, alone);
    node[v] = node[empty];
  };

  /** Hands a pair of an interval that ends on to its survivor. */
  const split = (ender: number, survivor: number, both: number, before: number): void => {
    // A pair is made as the later of its intervals starts. If that was before the barrier, it lacks a fixed interval.
    if (ender < states.barrier && survivor < states.barrier) return;
    if (!admit(terminal[survivor] ? terminals : plain, survivor, both)) return;
    node[survivor] = trail.add(ender, before);
    unzoned[survivor] = 1;
  };

  const leavePoint = (): void => {
    for (let v = ending[gap] - 1; v >= 0; v = nextEnding[v] - 1) {
      pairs.each(v, split, true);
      states.openFixed -= fixed[v];
      if (terminal[v]) openFixedTerminals -= fixed[v];
      else {
        zones.credit(v);
        exitsDue = true;
      }
    }
    // A survivor may end here too, so all pairs are split before any single is closed.
    close(plain, gap);
    close(terminals, gap);
    batch = next;
    gap++;
  };

  const reachGap = (): void => {
    if (leads) states.floor = Math.max(states.floor, zones.best() - leads[gap]);
    if (headStart) states.raiseEmpty(headStart[gap], Link.None);
    zones.settle(gap);
    trim(terminals);
    if (profile) profile[gap] = value[empty];
    if (states.openFixed === 0 && value[empty] > -Infinity) {
      clearGap = gap;
      node[empty + 1] = node[empty];
    } else if (states.openFixed === 0) {
      // A floor can take the empty state and leave others.
      infeasible ||= states.floor === -Infinity || gap === length;
    }
    if (!trail.crowded) return;
    for (let v = 0; v < next; v++) if (last[v] < gap) node[v] = Link.None;
    trail.collect([[node, 1], pairs.roots(), zones.roots()]);
  };

  return {
    /** In sweep order. */
    line,
    states,
    singles,
    pairs,
    zones,
    /** The gap that the sweep has reached, and the next interval to start. */
    gap: (): number => gap,
    next: (): number => next,
    /** The last gap reached at which the empty state was valid. */
    clearGap: (): number => clearGap,
    loss: raiseLoss,
    /** Whether no feasible set holds all the fixed intervals. */
    infeasible: (): boolean => infeasible,
    /** What the states would take if their arrays grew once more. */
    bytes: (): number => 2 * (pairs.bytes() + zones.bytes() + Tuning.BytesPerNode * trail.size),

    /** From now on, keeps only the states that a heaviest set of the whole line may pass through. @returns The leads. */
    pruneByLeads: (): Float64Array => (leads ??= decisiveLeads(line)),

    /** Works for a few milliseconds. @returns Whether it has reached the gap `until`, or found no feasible set. */
    advance(until: number): boolean {
      for (const pause = states.work + Tuning.Chunk; gap < until && !infeasible; reachGap()) {
        if (states.work > pause) return false;
        if (next === batch) enterPoint();
        while (next < empty && first[next] === gap) {
          start(next++);
          if (states.work > pause) return false;
        }
        leavePoint();
      }
      return true;
    },

    /** The best set that has ended by `clearGap`, with every plain interval that meets none of its terminals. */
    kept(): Uint8Array {
      const kept = keepZones(line, trail.mark(node[empty + 1], new Uint8Array(empty)));
      return sorted ? markSources(sorted, kept, new Uint8Array(empty)) : kept;
    },
  };
}
