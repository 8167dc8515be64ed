import type { Steps } from "@sfvs/core/toolkit";
import { FIXED, type Meter, NONE, type Trail } from "@sfvs/search";
import type { Network } from "../network.js";
import { Multigraph } from "./multigraph.js";

/** A vertex of higher degree waits until no other is left to examine, so that a hub is not scanned again and again. */
const URGENT_DEGREE = 6;
const IDLE = 0;
const DEFERRED = 1;
const URGENT = 2;

/** A network under reduction: the edits that rules are made of, their record, and the vertices to look at again. */
export class Workspace {
  readonly graph: Multigraph;
  trail: Trail = [];
  /** The weight that the edits have committed to. It is infinite once they leave no solution. */
  cost = 0;
  readonly #waiting: Uint8Array;
  readonly #urgent: number[] = [];
  #deferred: number[] = [];
  #batch: number[] = [];

  constructor(largest: Network) {
    this.graph = new Multigraph(largest);
    this.#waiting = new Uint8Array(largest.weight.length);
  }

  *load(network: Network, meter: Meter): Steps<void> {
    while (this.nextTouched() !== NONE);
    this.trail = [];
    this.cost = 0;
    yield* this.graph.load(network, meter);
  }

  touch(v: number): void {
    const level = this.graph.degree[v] <= URGENT_DEGREE ? URGENT : DEFERRED;
    if (this.#waiting[v] >= level) return;
    this.#waiting[v] = level;
    (level === URGENT ? this.#urgent : this.#deferred).push(v);
  }

  /** A vertex whose surroundings changed since it was last returned, or {@link NONE}. */
  nextTouched(): number {
    for (;;) {
      if (this.#batch.length === 0) [this.#batch, this.#deferred] = [this.#deferred, this.#batch];
      const v = this.#urgent.pop() ?? this.#batch.pop() ?? NONE;
      if (v === NONE) return NONE;
      if (this.#waiting[v] === IDLE) continue;
      this.#waiting[v] = IDLE;
      return v;
    }
  }

  deleteEdge(arc: number): void {
    const u = this.graph.head[arc];
    const v = this.graph.head[arc ^ 1];
    this.graph.deleteEdge(arc);
    this.touch(u);
    this.touch(v);
  }

  /** Deletes the edges of `v`, which counts as kept from then on. */
  isolate(v: number): void {
    const { first } = this.graph;
    while (first[v] !== NONE) this.deleteEdge(first[v]);
  }

  /** Puts `v` into the solution: always, or only if `rival` ends up kept. */
  remove(v: number, rival = NONE): void {
    this.cost += this.graph.weight[v];
    this.trail.push(v, rival);
    this.isolate(v);
  }

  fix(v: number): void {
    this.graph.weight[v] = FIXED;
    this.touch(v);
  }

  /** Deletes the edge of `arc`, and moves all other edges of `from`, one of its ends, to the other end. */
  contract(arc: number, from: number): void {
    const { graph } = this;
    const into = graph.head[arc] + graph.head[arc ^ 1] - from;
    graph.deleteEdge(arc);
    while (graph.first[from] !== NONE) {
      const moved = graph.first[from];
      graph.moveArc(moved, into);
      this.touch(graph.head[moved]);
    }
    this.touch(into);
  }
}
