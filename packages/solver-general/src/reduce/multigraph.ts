import type { Steps } from "@sfvs/core/toolkit";
import { type Meter, NONE, type Piece } from "@sfvs/search";
import type { Network } from "../network.js";

/**
 * A network whose edges can be deleted and moved in constant time. Edge `e` is the arcs `2e` and `2e + 1`, each in a
 * doubly linked list at its tail. One instance serves for any number of networks up to the size it was made for.
 */
export class Multigraph {
  n = 0;
  readonly weight: Float64Array;
  readonly degree: Int32Array;
  readonly plainDegree: Int32Array;
  readonly first: Int32Array;
  readonly next: Int32Array;
  /** {@link NONE} once the edge is deleted. */
  readonly head: Int32Array;
  /** By edge. */
  readonly marked: Uint8Array;
  readonly #previous: Int32Array;
  readonly #number: Int32Array;
  readonly #queue: Int32Array;

  constructor(largest: Network) {
    const n = largest.weight.length;
    const arcs = largest.arcs.length;
    this.weight = new Float64Array(n);
    this.degree = new Int32Array(n);
    this.plainDegree = new Int32Array(n);
    this.first = new Int32Array(n);
    this.next = new Int32Array(arcs);
    this.head = new Int32Array(arcs);
    this.marked = new Uint8Array(arcs >> 1);
    this.#previous = new Int32Array(arcs);
    this.#number = new Int32Array(n);
    this.#queue = new Int32Array(n);
  }

  *load({ offsets, arcs, weight }: Network, meter: Meter): Steps<void> {
    const n = weight.length;
    this.n = n;
    this.weight.set(weight);
    this.degree.fill(0, 0, n);
    this.plainDegree.fill(0, 0, n);
    this.first.fill(NONE, 0, n);
    for (let v = 0, arc = 0; v < n; v++) {
      for (let at = offsets[v], loopEnds = 0; at < offsets[v + 1]; at++) {
        const u = arcs[at] >> 1;
        if (u < v || (u === v && loopEnds++ % 2 === 0)) continue;
        this.marked[arc >> 1] = arcs[at] & 1;
        this.#link(arc++, v);
        this.#link(arc++, u);
      }
      if (meter.spend(2 + 2 * (offsets[v + 1] - offsets[v]))) yield;
    }
  }

  deleteEdge(arc: number): void {
    this.#unlink(arc);
    this.#unlink(arc ^ 1);
    this.head[arc] = NONE;
    this.head[arc ^ 1] = NONE;
  }

  /** Makes `arc` leave from `tail` instead. */
  moveArc(arc: number, tail: number): void {
    this.#unlink(arc);
    this.#link(arc, tail);
  }

  mark(arc: number): void {
    if (this.marked[arc >> 1]) return;
    this.marked[arc >> 1] = 1;
    this.plainDegree[this.head[arc]]--;
    this.plainDegree[this.head[arc ^ 1]]--;
  }

  /** The components that have an edge, each numbered breadth first. O(n + m). */
  *pieces(meter: Meter): Steps<Piece<Network>[]> {
    const { first, next, head, degree } = this;
    const number = this.#number.fill(NONE, 0, this.n);
    const queue = this.#queue;
    const pieces: Piece<Network>[] = [];
    for (let root = 0; root < this.n; root++) {
      if (degree[root] === 0 || number[root] !== NONE) continue;
      let size = 1;
      let arcCount = 0;
      queue[0] = root;
      number[root] = 0;
      for (let read = 0; read < size; read++) {
        const v = queue[read];
        arcCount += degree[v];
        for (let arc = first[v]; arc !== NONE; arc = next[arc]) {
          if (number[head[arc]] !== NONE) continue;
          number[head[arc]] = size;
          queue[size++] = head[arc];
        }
        if (meter.spend(2 + degree[v])) yield;
      }
      pieces.push(yield* this.#copyQueued(size, arcCount, meter));
    }
    return pieces;
  }

  *#copyQueued(size: number, arcCount: number, meter: Meter): Steps<Piece<Network>> {
    const { first, next, head, marked } = this;
    // One allocation for all four arrays: a search makes a piece at every node.
    const buffer = new ArrayBuffer(16 * size + 4 + 4 * arcCount);
    const weight = new Float64Array(buffer, 0, size);
    const vertices = new Int32Array(buffer, 8 * size, size);
    const offsets = new Int32Array(buffer, 12 * size, size + 1);
    const arcs = new Int32Array(buffer, 16 * size + 4, arcCount);
    for (let i = 0, at = 0; i < size; i++) {
      const v = this.#queue[i];
      vertices[i] = v;
      weight[i] = this.weight[v];
      for (let arc = first[v]; arc !== NONE; arc = next[arc]) {
        arcs[at++] = (this.#number[head[arc]] << 1) | marked[arc >> 1];
      }
      offsets[i + 1] = at;
      if (meter.spend(2 + this.degree[v])) yield;
    }
    return { network: { offsets, arcs, weight }, vertices };
  }

  #link(arc: number, tail: number): void {
    const after = this.first[tail];
    this.head[arc ^ 1] = tail;
    this.next[arc] = after;
    this.#previous[arc] = NONE;
    if (after !== NONE) this.#previous[after] = arc;
    this.first[tail] = arc;
    this.degree[tail]++;
    this.plainDegree[tail] += 1 - this.marked[arc >> 1];
  }

  #unlink(arc: number): void {
    const tail = this.head[arc ^ 1];
    const before = this.#previous[arc];
    const after = this.next[arc];
    if (before === NONE) this.first[tail] = after;
    else this.next[before] = after;
    if (after !== NONE) this.#previous[after] = before;
    this.degree[tail]--;
    this.plainDegree[tail] -= 1 - this.marked[arc >> 1];
  }
}
