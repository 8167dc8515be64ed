import { EMPTY_TRAIL as NONE } from "@sfvs/core/toolkit";
import {
  isInSweepOrder,
  keepZones,
  type Line,
  markSources,
  subLine,
  sweepOrder,
  type TracedLine,
} from "../../line/line.js";
import { Front } from "./front.js";
import { Pairs } from "./pairs.js";
import { States } from "./states.js";
import { ZoneExits } from "./zone-exits.js";
import { Zones } from "./zones.js";

export interface SweepOptions {
  /** Lets a kept terminal meet only one kept interval: a plain one that contains it. */
  readonly pendant?: boolean;
  /** A set may begin at any gap `g`, with `headStart[g]` added to its weight. Default: at gap 0, with nothing. */
  readonly headStart?: Float64Array;
  /** Receives, for each gap after the first, the best weight of a set that has ended there. */
  readonly profile?: Float64Array;
}

/** Work is counted in steps through a list. This many take a few milliseconds. */
const CHUNK = 2 ** 19;
const STEPS_PER_POINT = 32;
const STEPS_PER_PAIR = 4;
const BYTES_PER_PAIR = 16;
const BYTES_PER_ZONE = 32;
const BYTES_PER_NODE = 12;

/**
 * Finds the heaviest set in which no point under a terminal lies under three intervals. It passes over the points, and
 * holds the best set for each way in which the past can hinder the future: nothing open, one interval open, a pair, or
 * a zone. docs/algorithms/interval.md has the argument.
 */
export class ZoneSweep {
  /** In sweep order. */
  readonly line: Line;
  readonly states: States;
  readonly plain: Front;
  readonly terminals: Front;
  readonly pairs: Pairs;
  readonly zones: Zones;
  /** The gap that the sweep has reached, and the next interval to start. */
  gap = 0;
  next = 0;
  /** The last gap reached at which the empty state was valid, and the least that the intervals started by then lose. */
  clearGap = 0;
  loss = 0;
  /** No feasible set holds all the fixed intervals. */
  infeasible = false;
  /** From `decisiveLeads`. With them, only the states that a heaviest set of the whole line may pass through are kept. */
  leads: Float64Array | undefined;

  readonly #sorted: TracedLine | undefined;
  readonly #options: SweepOptions;
  readonly #pendant: boolean;
  readonly #exits: ZoneExits;
  /** Flags the plain singles from which a zone has yet to begin. */
  readonly #unzoned: Uint8Array;
  /** Linked lists of the intervals that end at each point. They count from 1, so that 0 can end them. */
  readonly #ending: Int32Array;
  readonly #nextEnding: Int32Array;
  /** Whether the sweep has paused among the intervals that start at `gap`. */
  #inPoint = false;
  /** The two greatest weights among the intervals that have started at this point, of the kind that came last. */
  #heaviest = -1;
  #nextHeaviest = -1;
  #startedWeight = 0;
  /** No state is worth more, with all its open intervals. */
  #peak = 0;
  #steps = 0;
  #openFixedTerminals = 0;

  constructor(line: Line, { pendant = false, headStart, profile }: SweepOptions = {}) {
    const n = line.first.length;
    if (!isInSweepOrder(line)) this.#sorted = subLine(line, sweepOrder(line));
    // Copied field by field, so that the hot loops see one shape of object whoever made the line.
    const { length, first, last, weight, terminal, fixed } = this.#sorted ?? line;
    this.line = { length, first, last, weight, terminal, fixed };
    this.#options = { headStart, profile };
    this.#pendant = pendant;
    this.states = new States(n);
    this.states.value[n] = headStart?.[0] ?? 0;
    // A pendant terminal needs its host to last, so there an early end is no advantage.
    this.plain = new Front(last, this.states, !pendant);
    this.terminals = new Front(last, this.states, true);
    this.pairs = new Pairs(n);
    this.zones = new Zones(this.line, this.states);
    this.#exits = new ZoneExits(this.line, this.states);
    this.#unzoned = new Uint8Array(n);
    this.#ending = new Int32Array(length);
    this.#nextEnding = new Int32Array(n);
  }

  /** The steps taken so far. */
  get work(): number {
    return this.#steps + this.zones.work;
  }

  /** What the states would take if their arrays grew once more. */
  get bytes(): number {
    const { pairs, zones, states } = this;
    return 2 * (BYTES_PER_PAIR * pairs.peak + BYTES_PER_ZONE * zones.peak + BYTES_PER_NODE * states.trail.size);
  }

  /** Works for a few milliseconds. @returns Whether it has reached the gap `until`, or found no feasible set. */
  advance(until: number): boolean {
    const { first } = this.line;
    for (const pause = this.work + CHUNK; this.gap < until && !this.infeasible; this.#leavePoint()) {
      if (this.work > pause) return false;
      if (!this.#inPoint) this.#enterPoint();
      while (this.next < first.length && first[this.next] === this.gap) {
        this.#start(this.next++);
        if (this.work > pause) return false;
      }
    }
    return true;
  }

  /** The best set that has ended by `clearGap`, with every plain interval that meets none of its terminals. */
  kept(): Uint8Array {
    const { empty, node, trail } = this.states;
    const kept = keepZones(this.line, trail.mark(node[empty + 1], new Uint8Array(empty)));
    return this.#sorted ? markSources(this.#sorted, kept, new Uint8Array(empty)) : kept;
  }

  /** Brings the singles up to date, and begins a zone from each state that no zone accounts for. */
  #enterPoint(): void {
    const { plain, terminals, zones, states, gap } = this;
    const { first, terminal } = this.line;
    const { empty } = states;
    const unzoned = this.#unzoned;
    let v = this.next;
    while (v < empty && first[v] === gap && !terminal[v]) v++;
    if (v < empty && first[v] === gap) this.#exits.offer(gap, zones, plain, unzoned);
    plain.trim();
    terminals.trim();
    for (let at = 0; at < plain.size; at++) {
      if (unzoned[plain.items[at]]) zones.begin(gap, plain.items[at]);
      unzoned[plain.items[at]] = 0;
    }
    if (states.value[empty] > states.floor) zones.begin(gap, empty);
    this.#inPoint = true;
    this.#heaviest = this.#nextHeaviest = -1;
    this.#steps += STEPS_PER_POINT + plain.size + terminals.size;
  }

  #start(v: number): void {
    const { last, weight, terminal, fixed } = this.line;
    const { states } = this;
    const { empty, value, node } = states;
    const own = terminal[v] ? this.terminals : this.plain;
    const alone = value[empty] > states.floor ? value[empty] + weight[v] : -Infinity;
    value[v] = alone;
    this.#startedWeight += weight[v];
    this.#steps += STEPS_PER_PAIR;
    if (!terminal[v]) {
      this.zones.startedWeight += weight[v];
      this.#exits.add(v);
    } else if (v > 0 && !terminal[v - 1]) this.#heaviest = this.#nextHeaviest = -1;
    // Those of its kind that start with `v` and before it lie inside it, and can take its place beside any terminal if they
    // weigh as much. One plain interval is enough, but a terminal needs two, since one of them may be its partner.
    const replaceable = this.#countHeavier(weight[v]) > terminal[v] && !fixed[v] && !this.#pendant;
    if (replaceable && terminal[v]) return;
    this.#nextEnding[v] = this.#ending[last[v]];
    this.#ending[last[v]] = v + 1;
    if (replaceable) return;
    let bar = fixed[v] ? -Infinity : Math.max(states.bar, own.rivalOf(v));
    if (!this.#pendant) this.#pairUp(v, this.terminals, bar);
    if (terminal[v]) this.#pairUp(v, this.plain, bar);
    if (fixed[v]) {
      this.#force(v);
      bar = own.rivalOf(v);
    }
    if (alone <= bar) return;
    own.put(v, alone);
    node[v] = node[empty];
    if (alone > this.#peak) this.#peak = alone;
  }

  /** Takes note of an interval that starts at this point. @returns How many before it weigh as much: 0, 1 or 2. */
  #countHeavier(weight: number): number {
    if (weight <= this.#nextHeaviest) return 2;
    if (weight <= this.#heaviest) {
      this.#nextHeaviest = weight;
      return 1;
    }
    this.#nextHeaviest = this.#heaviest;
    this.#heaviest = weight;
    return 0;
  }

  /** Pairs `v` with each state of a front. Where `v` outlasts its partner, the pair must beat `bar`. */
  #pairUp(v: number, { items, size }: Front, bar: number): void {
    const { last, weight } = this.line;
    const { value, node } = this.states;
    this.#steps += STEPS_PER_PAIR * size;
    for (let at = 0; at < size; at++) {
      const x = items[at];
      const both = value[x] + weight[v];
      if (last[x] >= last[v]) this.pairs.add(v, x, both, node[x]);
      else if (both > bar && !this.#pendant) this.pairs.add(x, v, both, node[x]);
      else break;
      if (both > this.#peak) this.#peak = both;
    }
  }

  /** Drops the states that lack the fixed interval `v`. Pairs are only found out as they end. */
  #force(v: number): void {
    const { states } = this;
    states.barrier = v;
    states.value[states.empty] = -Infinity;
    this.plain.size = this.terminals.size = 0;
    states.openFixed++;
    if (this.line.terminal[v]) {
      this.#openFixedTerminals++;
      this.zones.clear();
    }
    if (states.openFixed > 2 && this.#openFixedTerminals > 0) this.infeasible = true;
  }

  #leavePoint(): void {
    const { states, zones, gap } = this;
    const { terminal, fixed } = this.line;
    const next = this.#nextEnding;
    const head = this.#ending[gap] - 1;
    // A survivor may end here too, so all pairs are split before any single is closed.
    for (let v = head; v >= 0; v = next[v] - 1) this.#splitPairs(v);
    this.plain.close(gap);
    this.terminals.close(gap);
    for (let v = head; v >= 0; v = next[v] - 1) {
      states.node[v] = NONE;
      states.openFixed -= fixed[v];
      if (terminal[v]) this.#openFixedTerminals -= fixed[v];
      else zones.credit(v);
    }
    this.#inPoint = false;
    this.#reachGap(++this.gap);
  }

  /** Hands each pair of an interval that ends here on to its survivor. */
  #splitPairs(v: number): void {
    const { pairs, plain, terminals } = this;
    const { node, trail, barrier } = this.states;
    for (let pair = pairs.head[v]; pair !== NONE; pair = pairs.release(pair)) {
      const survivor = pairs.survivor(pair);
      // A pair is made as the later of its intervals starts. If that was before the barrier, it lacks a fixed interval.
      if (v < barrier && survivor < barrier) continue;
      if (!(this.line.terminal[survivor] ? terminals : plain).admit(survivor, pairs.value(pair))) continue;
      node[survivor] = trail.add(v, pairs.node(pair));
      this.#unzoned[survivor] = 1;
    }
  }

  #reachGap(gap: number): void {
    const { states, pairs, zones, leads } = this;
    const { empty, value, node, trail } = states;
    const { headStart, profile } = this.#options;
    const bestZone = zones.bestPotential + zones.startedWeight;
    if (bestZone > this.#peak) this.#peak = bestZone;
    if (leads) states.floor = Math.max(states.floor, bestZone - leads[gap]);
    zones.settle(gap, this.plain, this.#unzoned);
    if (headStart) states.raiseEmpty(headStart[gap], NONE);
    if (profile) profile[gap] = value[empty];
    if (states.openFixed === 0 && value[empty] > -Infinity) {
      this.clearGap = gap;
      this.loss = this.#startedWeight - this.#peak;
      node[empty + 1] = node[empty];
    } else if (states.openFixed === 0) {
      // A floor can take the empty state and leave others.
      this.infeasible ||= states.floor === -Infinity || gap === this.line.length;
    }
    if (trail.crowded) trail.collect([[node, 1], pairs.roots, [zones.node, 1]]);
  }
}
