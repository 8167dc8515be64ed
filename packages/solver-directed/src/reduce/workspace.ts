import type { Steps } from "@sfvs/core/toolkit";
import { FIXED, type Meter, NONE, type Trail } from "@sfvs/search";
import { type Digraph, degreeOf, IN, OUT, RIVALS } from "../digraph.js";
import { LinkedDigraph } from "./linked-digraph.js";
import { TwinTable } from "./twin-table.js";

/** A vertex with more links than this waits until no other is touched, so that a hub is not read again and again. */
const HUB = 32;

/**
 * A digraph under reduction, with what has been paid and decided. Its edits keep three things true: there is one arc at
 * most from a vertex to another, the ends of a two-cycle with a marked arc are rivals, and rivals have no arc between them.
 */
export class Workspace {
  readonly graph: LinkedDigraph;
  readonly twins: TwinTable;
  readonly weight: Float64Array;
  vertexCount = 0;
  /** Infinite once there is no solution. */
  cost = 0;
  trail: Trail = [];
  /** The links that the rules have read or changed since this was last set to 0. */
  work = 0;
  /** The kept flags of a solution, if there is one to carry along. The rules keep it feasible, and make it no heavier. */
  guide: Uint8Array | undefined;
  #touched: number[] = [];
  #touchedHubs: number[] = [];
  readonly #isTouched: Uint8Array;

  constructor(largest: Digraph) {
    this.graph = new LinkedDigraph(largest);
    this.twins = new TwinTable(this.graph, largest.weight.length);
    this.weight = new Float64Array(largest.weight.length);
    this.#isTouched = new Uint8Array(largest.weight.length);
  }

  /** Starts on `source`, with no vertex touched. If it is `reduced`, the three things already hold of it. */
  *load(source: Digraph, reduced: boolean, meter: Meter): Steps<void> {
    this.vertexCount = source.weight.length;
    this.weight.set(source.weight);
    this.graph.clear(source);
    this.twins.clear(this.vertexCount);
    this.cost = 0;
    this.trail = [];
    this.guide = undefined;
    this.#isTouched.fill(1, 0, this.vertexCount);
    for (let v = 0; v < this.vertexCount; v++) {
      this.#loadLinks(source, v, reduced);
      if (meter.spend(2 + 2 * degreeOf(source, v))) yield;
    }
    this.#isTouched.fill(0, 0, this.vertexCount);
    this.#touched = [];
    this.#touchedHubs = [];
  }

  /** Has the rules look at `v` again. */
  touch(v: number): void {
    if (this.#isTouched[v]) return;
    this.#isTouched[v] = 1;
    (this.graph.degreeOf(v) > HUB ? this.#touchedHubs : this.#touched).push(v);
  }

  /** Touches `v` and its neighbours, as after a change of its weight. Those of a hub are left to the next full pass. */
  touchAround(v: number): void {
    const { first, next, arc } = this.graph;
    this.touch(v);
    if (this.graph.degreeOf(v) > HUB) return;
    for (let list = 3 * v; list < 3 * v + 3; list++) {
      for (let end = first[list]; end !== NONE; end = next[end]) this.touch(arc[end] >> 1);
    }
  }

  /** @returns A touched vertex, or {@link NONE}. */
  nextTouched(): number {
    const v = this.#touched.pop() ?? this.#touchedHubs.pop() ?? NONE;
    if (v !== NONE) this.#isTouched[v] = 0;
    return v;
  }

  /** Puts `v` in the solution. */
  remove(v: number): void {
    this.cost += this.weight[v];
    this.trail.push(v, NONE);
    this.isolate(v);
  }

  fix(v: number): void {
    this.weight[v] = FIXED;
    this.touch(v);
  }

  isolate(v: number): void {
    for (let kind = OUT; kind <= IN; kind++) this.clearList(v, kind);
  }

  clearList(v: number, kind: number): void {
    const { first } = this.graph;
    while (first[3 * v + kind] !== NONE) this.unlink(first[3 * v + kind]);
  }

  unlink(end: number): void {
    const { arc } = this.graph;
    this.touch(arc[end] >> 1);
    this.touch(arc[end ^ 1] >> 1);
    this.graph.unlink(end);
    this.work += 6;
  }

  /** `tail` and `head` must differ. */
  addArc(tail: number, head: number, mark: number): void {
    const { graph } = this;
    this.work += 8;
    if (graph.areRivals(tail, head)) return;
    const back = graph.find(head, OUT, tail);
    if (back !== NONE && (mark | graph.arc[back]) & 1) {
      this.addRivals(tail, head);
      return;
    }
    const same = graph.find(tail, OUT, head);
    if (same === NONE) graph.link(tail, OUT, head, mark);
    else if (mark) graph.mark(same);
    this.touch(tail);
    this.touch(head);
  }

  addRivals(v: number, u: number): void {
    const { graph } = this;
    this.work += 8;
    if (graph.areRivals(v, u)) return;
    for (let kind = OUT; kind <= IN; kind += IN - OUT) {
      const end = graph.find(v, kind, u);
      if (end !== NONE) graph.unlink(end);
    }
    graph.link(v, RIVALS, u, 1);
    this.touch(v);
    this.touch(u);
  }

  #loadLinks({ offsets, arcs }: Digraph, v: number, reduced: boolean): void {
    for (let at = offsets[3 * v + OUT]; at < offsets[3 * v + OUT + 1]; at++) {
      if (reduced) this.graph.link(v, OUT, arcs[at] >> 1, arcs[at] & 1);
      else this.addArc(v, arcs[at] >> 1, arcs[at] & 1);
    }
    for (let at = offsets[3 * v + RIVALS]; at < offsets[3 * v + RIVALS + 1]; at++) {
      if (arcs[at] >> 1 > v) this.graph.link(v, RIVALS, arcs[at] >> 1, 1);
    }
  }
}
