import type { Steps } from "@sfvs/core/toolkit";
import { type Meter, NONE } from "@sfvs/search";
import { CHUNK, type Digraph } from "./digraph.js";

/** The part of a digraph to look at. Rivals never count as arcs. */
export interface Part {
  /** A flag for each vertex. Default: all. */
  readonly within?: Uint8Array;
  /** Whether to leave out the marked arcs. */
  readonly plainOnly?: boolean;
}

export interface Components {
  /** By vertex, and {@link NONE} outside the part. No arc leads to a lower number. */
  readonly component: Int32Array;
  /** The vertices of the part, by rising component. */
  readonly order: Int32Array;
  /** By component: 1 if it holds a marked arc, which then lies on a forbidden cycle. */
  readonly forbidden: Uint8Array;
}

const UNSEEN = 0;
/** Above every rank and every component, so that it lowers nothing. */
const OUTSIDE = 2 ** 31 - 1;

/** The strong components, by the search of Tarjan (1972) with the single array of Pearce (2016). O(n + m). */
export function* strongComponents(graph: Digraph, meter: Meter, part: Part = {}): Steps<Components> {
  const search = new ComponentSearch(graph, part);
  while (!search.done) if (meter.spend(search.advance())) yield;
  return search.result();
}

/** Whether the flagged vertices hold a cycle with a marked arc. */
export function* hasForbiddenCycle(graph: Digraph, within: Uint8Array, meter: Meter): Steps<boolean> {
  return (yield* strongComponents(graph, meter, { within })).forbidden.includes(1);
}

class ComponentSearch {
  done = false;
  readonly #graph: Digraph;
  readonly #skipped: number;
  /** The lowest rank that an open vertex reaches. Ranks count up from 1, and finished components down from n. */
  readonly #low: Int32Array;
  /** Three entries for each vertex on the path: itself, its next arc and its rank. */
  readonly #path: Int32Array;
  /** Open vertices that have left the path fill this from the front, and finished ones from the back. */
  readonly #order: Int32Array;
  /** By vertex: whether a marked arc leads from it into its own component. */
  readonly #closes: Uint8Array;
  readonly #forbidden: Uint8Array;
  #top = -3;
  #open = 0;
  #finishedFrom: number;
  #rank = 0;
  #label: number;
  #root = 0;

  constructor(graph: Digraph, { within, plainOnly = false }: Part) {
    const n = graph.weight.length;
    this.#graph = graph;
    this.#skipped = Number(plainOnly);
    this.#low = new Int32Array(n);
    this.#path = new Int32Array(3 * n);
    this.#order = new Int32Array(n);
    this.#closes = new Uint8Array(n);
    this.#forbidden = new Uint8Array(n + 1);
    this.#finishedFrom = this.#label = n;
    if (within !== undefined) for (let v = 0; v < n; v++) if (!within[v]) this.#low[v] = OUTSIDE;
  }

  /** @returns The work that it did. */
  advance(): number {
    const { offsets, arcs } = this.#graph;
    const low = this.#low;
    const path = this.#path;
    let work = 0;
    for (; work < CHUNK && !this.done; work++) {
      const top = this.#top;
      if (top < 0) {
        if (this.#root === low.length) this.done = true;
        else if (low[this.#root++] === UNSEEN) this.#enter(this.#root - 1);
        continue;
      }
      const v = path[top];
      const end = offsets[3 * v + 1];
      let at = path[top + 1];
      // An arc to a new vertex is read a second time, when the search has come back from there.
      for (; at < end; at++, work++) {
        if (arcs[at] & this.#skipped) continue;
        const reached = low[arcs[at] >> 1];
        if (reached === UNSEEN) break;
        if (reached < low[v]) low[v] = reached;
        if (reached <= this.#label) this.#closes[v] |= arcs[at] & 1;
      }
      path[top + 1] = at;
      if (at < end) this.#enter(arcs[at] >> 1);
      else this.#leave(v, path[top + 2]);
    }
    return work;
  }

  result(): Components {
    const component = this.#low;
    for (let v = 0; v < component.length; v++) if (component[v] === OUTSIDE) component[v] = NONE;
    return { component, order: this.#order.subarray(this.#finishedFrom), forbidden: this.#forbidden };
  }

  #enter(v: number): void {
    this.#top += 3;
    this.#path[this.#top] = v;
    this.#path[this.#top + 1] = this.#graph.offsets[3 * v];
    this.#path[this.#top + 2] = this.#low[v] = ++this.#rank;
  }

  #leave(v: number, rank: number): void {
    const low = this.#low;
    const order = this.#order;
    this.#top -= 3;
    order[this.#open++] = v;
    if (low[v] < rank) return;
    while (this.#open > 0 && low[order[this.#open - 1]] >= rank) {
      const member = order[--this.#open];
      low[member] = this.#label;
      order[--this.#finishedFrom] = member;
      this.#forbidden[this.#label] |= this.#closes[member];
    }
    // Ranks are used again, which keeps them below the labels.
    this.#rank = rank - 1;
    this.#label--;
  }
}
