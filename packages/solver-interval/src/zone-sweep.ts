import { EMPTY_TRAIL as NONE } from "@sfvs/core/toolkit";
import { isInSweepOrder, keepZones, type Line, markSources, subLine, sweepOrder, type TracedLine } from "./line.js";
import { OpenList } from "./open-list.js";
import { Pairs } from "./pairs.js";
import { States } from "./states.js";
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
const STEPS_PER_ZONE = 8;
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
  readonly plain: OpenList;
  readonly terminals: OpenList;
  readonly pairs: Pairs;
  readonly zones: Zones;
  /** The gap that the sweep has reached, and the next interval to start. */
  gap = 0;
  next = 0;
  /** The last gap reached that no fixed interval crosses, and the least that the intervals before it lose. */
  clearGap = 0;
  loss = 0;
  /** No feasible set holds all the fixed intervals. */
  infeasible = false;
  /** The steps taken so far. */
  work = 0;

  readonly #sorted: TracedLine | undefined;
  readonly #options: SweepOptions;
  readonly #pendant: boolean;
  /** The intervals that start at this point: plain ones from `#batch`, terminals from `#middle` up to `#batchEnd`. */
  #batch = 0;
  #middle = 0;
  #batchEnd = 0;
  #endedWeight = 0;
  #openFixedTerminals = 0;
  #collectAt: number;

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
    this.plain = new OpenList(last, this.states.value);
    this.terminals = new OpenList(last, this.states.value);
    this.pairs = new Pairs(n);
    this.zones = new Zones(this.line, this.states);
    this.#collectAt = n + (n >> 1);
  }

  /** What the states would take if their arrays grew once more. */
  get bytes(): number {
    const { pairs, zones, states } = this;
    return 2 * (BYTES_PER_PAIR * pairs.peak + BYTES_PER_ZONE * zones.size + BYTES_PER_NODE * states.trail.size);
  }

  /** Works for a few milliseconds. @returns Whether it has reached the gap `until`, or found no feasible set. */
  advance(until: number): boolean {
    for (const pause = this.work + CHUNK; this.gap < until && !this.infeasible; this.#leavePoint()) {
      if (this.work > pause) return false;
      if (this.next === this.#batch) this.#enterPoint();
      while (this.next < this.#batchEnd) {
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

  #enterPoint(): void {
    const { plain, terminals, zones, gap } = this;
    const { first, terminal } = this.line;
    const { empty, value } = this.states;
    let v = this.#batch;
    while (v < empty && first[v] === gap && !terminal[v]) v++;
    this.#middle = v;
    while (v < empty && first[v] === gap) v++;
    this.#batchEnd = v;
    plain.prepare(this.#middle - this.#batch);
    terminals.prepare(v - this.#middle);
    if (v > this.#middle || zones.incomplete) this.#findPlainFront();
    if (!this.#pendant) terminals.findFront(value[empty]);
    zones.begin(gap, empty);
    this.work += STEPS_PER_POINT + plain.size + terminals.size + STEPS_PER_ZONE * zones.size;
  }

  /** Lets each open plain interval end a free zone, and begins a zone from each state that no zone accounts for. */
  #findPlainFront(): void {
    const { plain, zones } = this;
    const { first, weight } = this.line;
    const { empty, value } = this.states;
    const { items } = plain;
    const bestZone = zones.bestOf(empty);
    const earliest = zones.earliestFree;
    let bar = value[empty];
    for (let at = plain.size - 1; at >= 0; at--) {
      const x = items[at];
      const zoned = first[x] >= earliest && bestZone + weight[x] > bar && zones.endWith(x, bar);
      if (value[x] <= bar) continue;
      if (!zoned) zones.begin(this.gap, x);
      plain.append(x);
      // A pendant terminal needs its host to last, so there an early end is no advantage.
      if (!this.#pendant) bar = value[x];
    }
    zones.incomplete = false;
  }

  #start(v: number): void {
    const { weight, terminal, fixed } = this.line;
    const { empty, value, node } = this.states;
    const own = terminal[v] ? this.terminals : this.plain;
    value[v] = value[empty] + weight[v];
    node[v] = node[empty];
    if (!terminal[v]) this.zones.startedWeight += weight[v];
    // Those before `v` in its batch lie inside it, and can take its place beside any terminal if they weigh as much.
    // One plain interval is enough, but a terminal needs two, since one of them may be its partner.
    if (own.countHeavier(weight[v]) > terminal[v] && !fixed[v] && !this.#pendant) return;
    const rank = own.rank(v);
    const bar = fixed[v] ? -Infinity : value[rank > 0 && !this.#pendant ? own.front[rank - 1] : empty];
    this.#pairUp(v, this.terminals, bar);
    if (terminal[v]) this.#pairUp(v, this.plain, bar);
    if (fixed[v]) this.#force(v);
    // Only a terminal that starts later at this point will look at either front again.
    if (value[v] <= bar || Math.max(v + 1, this.#middle) === this.#batchEnd) return;
    if (!this.#pendant) own.insert(v, fixed[v] ? 0 : rank);
    else if (!terminal[v]) own.append(v);
  }

  /** Pairs `v` with each state of a front. Where `v` outlasts its partner, the pair must beat `bar`. */
  #pairUp(v: number, { front, frontSize }: OpenList, bar: number): void {
    const { last, weight } = this.line;
    const { value, node } = this.states;
    this.work += STEPS_PER_PAIR * (frontSize + 1);
    for (let at = 0; at < frontSize; at++) {
      const x = front[at];
      const both = value[x] + weight[v];
      if (last[x] >= last[v]) this.pairs.add(v, x, both, node[x]);
      else if (both > bar && !this.#pendant) this.pairs.add(x, v, both, node[x]);
    }
  }

  /** Drops the states that lack the fixed interval `v`. Those with one interval open follow as the point is left. */
  #force(v: number): void {
    const { states } = this;
    this.pairs.barrier = v;
    states.value[states.empty] = -Infinity;
    this.plain.frontSize = this.terminals.frontSize = 0;
    states.openFixed++;
    if (this.line.terminal[v]) {
      this.#openFixedTerminals++;
      this.zones.size = 0;
    }
    if (states.openFixed > 2 && this.#openFixedTerminals > 0) this.infeasible = true;
  }

  #leavePoint(): void {
    const { plain, terminals, pairs } = this;
    plain.merge(this.#batch, this.#middle);
    terminals.merge(this.#middle, this.#batchEnd);
    if (pairs.barrier >= this.#batch) {
      plain.dropStatesBefore(pairs.barrier);
      terminals.dropStatesBefore(pairs.barrier);
    }
    this.#batch = this.#batchEnd;
    // A survivor may end here too, so all pairs are split before any interval is closed.
    const plainLeft = this.#splitPairs(plain);
    this.#close(terminals, this.#splitPairs(terminals));
    this.#close(plain, plainLeft);
    this.zones.settle(++this.gap);
    this.#reachGap();
  }

  /** Hands each pair of an interval that ends here on to its survivor. @returns How many intervals do not end here. */
  #splitPairs({ items, size }: OpenList): number {
    const { pairs } = this;
    const { value, node, trail } = this.states;
    let left = size;
    while (left > 0 && this.line.last[items[left - 1]] === this.gap) {
      const v = items[--left];
      for (let pair = pairs.head[v]; pair !== NONE; pair = pairs.release(pair)) {
        const survivor = pairs.survivor(pair);
        if (pairs.value(pair) <= value[survivor] || !pairs.isAlive(v, pair)) continue;
        value[survivor] = pairs.value(pair);
        node[survivor] = trail.add(v, pairs.node(pair));
        this.zones.incomplete = true;
      }
    }
    return left;
  }

  #close(list: OpenList, left: number): void {
    const { weight, terminal, fixed } = this.line;
    const { states } = this;
    const { empty, value, node } = states;
    while (list.size > left) {
      const v = list.items[--list.size];
      if (value[v] > value[empty]) states.raise(empty, value[v], states.trail.add(v, node[v]));
      node[v] = NONE;
      this.#endedWeight += weight[v];
      states.openFixed -= fixed[v];
      if (terminal[v]) this.#openFixedTerminals -= fixed[v];
      else this.zones.credit(v);
    }
  }

  #reachGap(): void {
    const { states, pairs, zones, gap } = this;
    const { empty, value, node, trail } = states;
    const { headStart, profile } = this.#options;
    if (headStart) states.raise(empty, headStart[gap], NONE);
    if (profile) profile[gap] = value[empty];
    if (states.openFixed === 0) {
      this.clearGap = gap;
      this.loss = this.#endedWeight - value[empty];
      this.infeasible ||= value[empty] === -Infinity;
      node[empty + 1] = node[empty];
    }
    if (trail.size <= this.#collectAt) return;
    trail.collect([[node, 1], pairs.roots, [zones.node.subarray(0, zones.size), 1]]);
    // The next collection waits until new nodes have paid for its pass over the roots.
    this.#collectAt = 2 * trail.size + empty + pairs.peak;
  }
}
