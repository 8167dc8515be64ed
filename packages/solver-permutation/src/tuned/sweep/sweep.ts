import { Trail } from "@sfvs/core/toolkit";
import type { Diagram } from "../../diagram.js";
import { Block, DOMINATED } from "./dominance.js";
import { Marks } from "./marks.js";
import { copyRow, Row, States } from "./states.js";
import { isNoHigher, keep, skip, standsAt } from "./transitions.js";

/** Counted in dominance tests, of a few nanoseconds each. */
const WORK_PER_PAUSE = 1 << 19;
/** A state's share of three lists that double as they grow, of their orders and of a score. */
const BYTES_PER_STATE = 320;

/**
 * Takes the vertices in top order, and holds the undominated ways to keep some of those seen.
 * With a `cell` above 1 it rounds thresholds down to multiples of it. That allows more sets than are feasible, in
 * fewer states, so the costs are lower bounds.
 */
export class Sweep {
  states = new States();
  readonly marks: Marks;
  /** The number of vertices that `states` has decided on. */
  seen = 0;
  /** The weight of those vertices. */
  seenWeight = 0;
  readonly #diagram: Diagram;
  readonly #cell: number;
  readonly #trail = new Trail(1024);
  readonly #block = new Block();
  /** The states that keep the present vertex, or whose thresholds block less now that it is seen. */
  readonly #fresh = new States();
  /** The fresh states that are still alive. */
  #order = new Int32Array(0);
  /** For each mark, the row of the latest fresh state whose parent has its `First` there. */
  #sibling = new Int32Array(0);
  #spare = new States();
  #work = 0;

  constructor(diagram: Diagram, cell: number) {
    this.#diagram = diagram;
    this.#cell = cell;
    this.marks = new Marks(diagram);
    this.states.count = 1;
  }

  /** The memory in use, with room for the states to double. */
  get bytes(): number {
    return BYTES_PER_STATE * this.states.count + this.#trail.bytes;
  }

  /** The vertices kept by the best state. */
  bestSet(): Uint8Array {
    return this.#trail.mark(this.states.rows[Row.Node], new Uint8Array(this.#diagram.position.length));
  }

  /**
   * Sweeps until `stop` vertices are seen. It pauses every few milliseconds, if need be in the middle of a vertex.
   * The states that are not fresh cannot have come to dominate each other, so only fresh ones are indexed.
   */
  *advance(stop: number): Generator<undefined, void> {
    const fresh = this.#fresh;
    const block = this.#block;
    for (; this.seen < stop && this.states.count > 0; this.seen++) {
      this.#branch();
      const { states } = this;
      const order = this.#order;
      const marks = this.marks.count;
      let alive = 0;
      for (let from = 0, end = fresh.count; from < end; from += 32) {
        const to = Math.min(from + 32, end);
        block.index(fresh, order, from, to, marks);
        alive = block.sift(fresh, order, from, alive);
        end = block.screen(fresh, order, to, end);
        if (this.#isDue(end - from + marks)) yield;
      }
      for (let from = 0; from < alive; from += 32) {
        this.#challenge(from, Math.min(from + 32, alive));
        if (this.#isDue(states.count + marks)) yield;
      }
      this.#merge(alive);
      if (this.#isDue(16 * states.count + marks + 32)) yield;
    }
  }

  #isDue(work: number): boolean {
    this.#work += work;
    if (this.#work < WORK_PER_PAUSE) return false;
    this.#work = 0;
    return true;
  }

  #branch(): void {
    const { states, marks, seen: v } = this;
    const { position, terminal, weight, fixed } = this.#diagram;
    this.seenWeight += weight[v];
    marks.collect(states);
    if (marks.count > this.#sibling.length) this.#sibling = new Int32Array(2 * marks.count);
    this.#sibling.fill(-1, 0, marks.count);
    marks.step(position[v], terminal[v], position[v] - (position[v] % this.#cell));
    if (this.#trail.crowded) this.#trail.collect([[states.rows.subarray(Row.Node, states.count * Row.Size), Row.Size]]);
    this.#fresh.clear(2 * states.count);
    if (2 * states.count > this.#order.length) this.#order = new Int32Array(4 * states.count);
    this.#split(weight[v], terminal[v] === 1, fixed[v] === 1);
  }

  /** Lets each state keep the vertex and skip it. The fresh results go to their own list, and the rest stay. */
  #split(weight: number, isTerminal: boolean, isFixed: boolean): void {
    const { states, marks } = this;
    const { rows, costs, count } = states;
    const { rows: freshRows, costs: freshCosts } = this.#fresh;
    const { below, renumbered } = marks;
    const order = this.#order;
    const sibling = this.#sibling;
    const barrier = isTerminal ? Row.Alpha : Row.Beta;
    let made = 0;
    let stayed = 0;
    // Skipping trails behind keeping, so a state is overwritten only after both have read it.
    for (let keeping = 0, skipping = isFixed ? count : 0; keeping <= count; keeping++) {
      const row = keeping * Row.Size;
      if (keeping < count && rows[row + barrier] > below) continue;
      const cost = keeping < count ? costs[keeping] : Infinity;
      for (; skipping < count && (costs[skipping] + weight < cost || keeping === count); skipping++) {
        if (standsAt(rows, skipping * Row.Size, below + 1)) {
          skip(rows, skipping * Row.Size, freshRows, made * Row.Size, renumbered);
          order[made] = made;
          freshCosts[made++] = costs[skipping] + weight;
        } else {
          skip(rows, skipping * Row.Size, rows, stayed * Row.Size, renumbered);
          costs[stayed++] = costs[skipping] + weight;
        }
      }
      if (keeping === count) break;
      keep(rows, row, freshRows, made * Row.Size, marks, isTerminal);
      // Parents that share their highest vertex have much the same children, and one test spares indexing most.
      const first = rows[row + Row.First];
      if (sibling[first] >= 0 && isNoHigher(freshRows, sibling[first], made * Row.Size)) continue;
      sibling[first] = made * Row.Size;
      order[made] = made;
      freshCosts[made++] = cost;
    }
    states.count = stayed;
    this.#fresh.count = made;
  }

  /** Holds a block of fresh states against those that stayed, and marks the losers on both sides. */
  #challenge(from: number, to: number): void {
    const block = this.#block;
    const fresh = this.#fresh;
    block.index(fresh, this.#order, from, to, this.marks.count);
    const alive = block.survivors(this.states);
    block.defeat(this.states, alive);
    for (let i = from; i < to; i++) {
      if (((alive >>> (i - from)) & 1) === 0) fresh.rows[this.#order[i] * Row.Size + Row.Node] = DOMINATED;
    }
  }

  /** Makes one list again of the undominated states, with `alive` fresh ones to look at. */
  #merge(alive: number): void {
    const { rows, costs, count } = this.states;
    const { rows: freshRows, costs: freshCosts } = this.#fresh;
    const merged = this.#spare;
    merged.clear(count + alive);
    const { rows: mergedRows, costs: mergedCosts } = merged;
    let write = 0;
    for (let next = 0, stayed = 0; next <= alive; next++) {
      const state = next < alive ? this.#order[next] : 0;
      const cost = next < alive ? freshCosts[state] : Infinity;
      for (; stayed < count && (costs[stayed] < cost || next === alive); stayed++) {
        if (rows[stayed * Row.Size + Row.Node] === DOMINATED) continue;
        copyRow(rows, stayed * Row.Size, mergedRows, write * Row.Size);
        mergedCosts[write++] = costs[stayed];
      }
      const node = next < alive ? freshRows[state * Row.Size + Row.Node] : DOMINATED;
      if (node === DOMINATED) continue;
      copyRow(freshRows, state * Row.Size, mergedRows, write * Row.Size);
      if (node < 0) mergedRows[write * Row.Size + Row.Node] = this.#trail.add(this.seen, ~node);
      mergedCosts[write++] = cost;
    }
    merged.count = write;
    this.#spare = this.states;
    this.states = merged;
  }
}
