import { EMPTY_TRAIL, lowestBit, sortedOrder, Trail } from "@sfvs/core/toolkit";
import { Candidates, KEPT, SKIPPED, WAS_DEAD } from "./candidates.js";
import { NONE } from "./hubs.js";
import { Layer, MASKS } from "./layer.js";
import type { Plan } from "./plan.js";
import { Survivors } from "./survivors.js";
import { Transitions } from "./transitions.js";

/** Measured work: of a child, of each integer of its parent besides, and of setting up a step. */
const CHILD_WORK = 100;
const INTEGER_WORK = 4;
const STEP_WORK = 400;
/** A smaller trail would be collected too often to pay. */
const LEAST_TRAIL = 1 << 12;

/**
 * The dynamic program. Each step keeps or skips one vertex in every state, and drops the children that a cheaper
 * one dominates. It can stop in the middle of a step, where the last whole layer still stands.
 */
export class Sweep {
  /** The number of steps done. */
  step = 0;
  /** The number of states in all layers so far. */
  states = 0;
  /** The most states that a layer may hand on. Once that has cost a state, the sweep is a beam. */
  breadth = Infinity;
  readonly #plan: Plan;
  readonly #transitions: Transitions;
  readonly #survivors: Survivors;
  readonly #candidates = new Candidates();
  readonly #trail = new Trail(LEAST_TRAIL);
  #layer = new Layer();
  #next = new Layer();
  #phase: "begin" | "expand" | "filter" = "begin";
  /** The next parents to keep and to skip the vertex in, and the next candidate to try. */
  #keeper = 0;
  #skipper = 0;
  #tried = 0;
  #ownWork = 0;
  /** The lower bound at the moment when the sweep became a beam. */
  #lastBound: number | undefined;

  constructor(plan: Plan) {
    this.#plan = plan;
    this.#transitions = new Transitions(plan);
    this.#survivors = new Survivors(plan.words, this.#transitions.price);
    const length = 1 + MASKS * plan.words;
    this.#layer.reserve(length);
    this.#layer.data[0] = length;
    this.#layer.add(0, 0, EMPTY_TRAIL);
  }

  get stepsLeft(): number {
    return this.#plan.vertex.length - this.step;
  }

  /** The number of states in the last whole layer. */
  get count(): number {
    return this.#layer.count;
  }

  get exact(): boolean {
    return this.#lastBound === undefined;
  }

  /** No solution is lighter. */
  get lowerBound(): number {
    return this.#lastBound ?? this.#layer.cost[0];
  }

  /** In units that take roughly equal time, and are the same on every machine. */
  get work(): number {
    return this.#ownWork + this.#survivors.work;
  }

  get bytes(): number {
    return this.#layer.bytes + this.#next.bytes + this.#candidates.bytes + this.#survivors.bytes + this.#trail.bytes;
  }

  /** Goes on for about `work`, or to the end. */
  advance(work: number): void {
    const until = this.work + work;
    if (this.#layer.count > this.breadth) this.#thin();
    while (this.stepsLeft > 0 && this.work < until) {
      if (this.#phase === "begin") this.#begin();
      if (this.#phase === "expand") this.#expand(until);
      if (this.#phase === "filter") this.#filter(until);
    }
  }

  /** Flags the swept vertices that the cheapest state keeps. */
  markBest(kept: Uint8Array): Uint8Array {
    return this.#trail.mark(this.#layer.node[0], kept);
  }

  #begin(): void {
    const { fixed, looped, starts } = this.#plan;
    const { count } = this.#layer;
    const { step } = this;
    this.#transitions.turnTo(step);
    this.#candidates.clear(2 * count);
    this.#next.count = this.#next.size = this.#tried = 0;
    this.#keeper = looped[step] ? count : 0;
    this.#skipper = fixed[step] ? count : 0;
    this.#ownWork += STEP_WORK + 4 * (starts[step + 1] - starts[step]);
    this.#phase = "expand";
  }

  /** Makes the children. Those that keep the vertex and those that skip it each come by rising cost, so it merges them. */
  #expand(until: number): void {
    const { words, weight, heir } = this.#plan;
    const { data, at, cost, count } = this.#layer;
    const next = this.#next;
    const transitions = this.#transitions;
    const candidates = this.#candidates;
    const loss = heir[this.step] === NONE ? weight[this.step] : 0;
    const ownUntil = until - this.#survivors.work;
    while (this.#keeper < count || this.#skipper < count) {
      if (this.#ownWork > ownUntil) return;
      const keeps =
        this.#skipper === count || (this.#keeper < count && cost[this.#keeper] < cost[this.#skipper] + loss);
      const parent = keeps ? this.#keeper++ : this.#skipper++;
      const state = at[parent];
      const dead = transitions.isDead(data, state);
      if (keeps && dead) continue;
      next.reserve(data[state] + 2 * words + 1);
      this.#ownWork += CHILD_WORK + INTEGER_WORK * data[state];
      const child = next.size;
      next.size += keeps
        ? transitions.keep(data, state, next.data, child)
        : transitions.skip(data, state, next.data, child);
      if (next.size === child) continue;
      if (keeps) candidates.add(child, cost[parent], parent, KEPT);
      else candidates.add(child, cost[parent] + loss, parent, dead ? WAS_DEAD : SKIPPED);
    }
    if (candidates.count === 0) {
      // Only a beam can lose every way to keep a fixed vertex. It skips that one, and leaves the repair to its caller.
      this.#skipper = 0;
      return;
    }
    candidates.sortTies(next.data, words);
    this.#survivors.begin(next.data, candidates.at, candidates.count);
    this.#phase = "filter";
  }

  #filter(until: number): void {
    const { at, cost, origin, order, count } = this.#candidates;
    const layer = this.#layer;
    const next = this.#next;
    const survivors = this.#survivors;
    const vertex = this.#plan.heir[this.step] === NONE ? this.#plan.vertex[this.step] : NONE;
    const searchUntil = until - this.#ownWork;
    while (this.#tried < count) {
      const i = order[this.#tried++];
      const how = origin[i] & 3;
      if (!survivors.dominate(next, at[i], cost[i], how === WAS_DEAD)) {
        const node = layer.node[origin[i] >> 2];
        next.add(at[i], cost[i], how === KEPT && vertex !== NONE ? this.#trail.add(vertex, node) : node);
        survivors.add(next, how !== KEPT);
      }
      if (survivors.work > searchUntil) return;
    }
    this.#layer = next;
    this.#next = layer;
    this.#phase = "begin";
    this.step++;
    this.states += next.count;
    if (next.count > this.breadth) this.#thin();
    if (this.#trail.crowded) this.#trail.collect([[next.node.subarray(0, next.count), 1]]);
  }

  /** Keeps the `breadth` states that have lost least, their dead counted in. A step under way starts again. */
  #thin(): void {
    const layer = this.#layer;
    const { data, at, cost, node, count } = layer;
    const { price } = this.#transitions;
    const lost = cost.slice(0, count);
    for (let i = 0; i < count; i++) {
      for (let w = 0; w < this.#plan.words; w++) {
        for (let rest = data[at[i] + 1 + w]; rest !== 0; rest &= rest - 1) lost[i] += price[32 * w + lowestBit(rest)];
      }
    }
    const ranking = sortedOrder(lost);
    this.#lastBound ??= lost[ranking[0]];
    layer.count = 0;
    for (const i of ranking.subarray(0, this.breadth).sort()) layer.add(at[i], cost[i], node[i]);
    this.#ownWork += STEP_WORK + CHILD_WORK * count;
    this.#phase = "begin";
  }
}
