import type { Steps } from "@sfvs/core/toolkit";
import type { Meter } from "@sfvs/search";
import type { Network } from "../network.js";

/** The roles of a vertex, as bits. A source or a sink may be cut like any other vertex, but a source is not fixed. */
export const MEMBER = 1;
export const SOURCE = 2;
export const SINK = 4;

/** The height of a node that cannot reach a sink. */
const CUT_OFF = 2 ** 30;
/** The heights are measured afresh when lifting nodes has taken this share of the work of doing so. */
const LIFTING = 0.5;

/**
 * A lightest set of vertices between sources and sinks within a region, with the largest side for the sources.
 * Push-relabel (Goldberg and Tarjan, 1988), first in first out: O(n³) at worst, and local to the region.
 * Vertex `v` is an arc with its weight as capacity, from its entry, node `2v`, to its exit, node `2v + 1`.
 */
export class MinimumCut {
  /** The caller sets this for the region, and leaves it 0 elsewhere. */
  readonly role: Uint8Array;
  /** The flow so far, which no cut is lighter than. */
  flow = 0;
  readonly #network: Network;
  readonly #meter: Meter;
  /** For each arc, the opposite one, and the flow from its head's exit to its tail's entry. */
  readonly #opposite: Int32Array;
  readonly #inflow: Float64Array;
  readonly #through: Float64Array;
  readonly #excess: Float64Array;
  readonly #height: Int32Array;
  /** The nodes with excess, in a ring. */
  readonly #queue: Int32Array;
  #read = 0;
  #waiting = 0;
  #lifting = 0;

  /** `network` has no loops or parallel edges. */
  constructor(network: Network, meter: Meter) {
    const n = network.weight.length;
    this.role = new Uint8Array(n);
    this.#network = network;
    this.#meter = meter;
    this.#opposite = oppositeArcs(network);
    this.#inflow = new Float64Array(network.arcs.length);
    this.#through = new Float64Array(n);
    this.#excess = new Float64Array(2 * n);
    this.#height = new Int32Array(2 * n).fill(CUT_OFF);
    this.#queue = new Int32Array(2 * n);
    meter.work += 4 * network.arcs.length;
  }

  /** Cuts within `region`, the vertices that have a role. */
  *run(region: number[]): Steps<void> {
    const { offsets, weight } = this.#network;
    let arcs = 0;
    this.flow = 0;
    for (const v of region) {
      const supply = this.role[v] & SOURCE ? weight[v] : 0;
      for (let at = offsets[v]; at < offsets[v + 1]; at++) this.#inflow[at] = 0;
      this.#through[v] = this.#excess[2 * v] = 0;
      this.#excess[2 * v + 1] = supply;
      if (this.role[v] & SINK) this.flow += supply;
      arcs += 2 + offsets[v + 1] - offsets[v];
    }
    for (yield* this.#measureHeights(region); this.#waiting > 0; yield* this.#measureHeights(region)) {
      for (this.#lifting = LIFTING * arcs; this.#waiting > 0 && this.#lifting > 0; ) if (this.#pushSome()) yield;
    }
  }

  /** After `run`: whether `v` stays with the sources. */
  isInside(v: number): boolean {
    return this.#height[2 * v + 1] === CUT_OFF;
  }

  /** After `run`: whether `v` is in the cut. */
  isCut(v: number): boolean {
    return this.#height[2 * v] === CUT_OFF && !this.isInside(v);
  }

  /** Takes the roles from `region` again. */
  release(region: number[]): void {
    for (const v of region) {
      this.role[v] = 0;
      this.#height[2 * v] = this.#height[2 * v + 1] = CUT_OFF;
    }
  }

  /** Sets each height to the distance from the sinks, and queues the nodes with excess that can reach one. */
  *#measureHeights(region: number[]): Steps<void> {
    const queue = this.#queue;
    let size = 0;
    for (let i = 0; i < region.length; i++) {
      const v = region[i];
      this.#height[2 * v] = CUT_OFF;
      this.#height[2 * v + 1] = this.role[v] & SINK ? 0 : CUT_OFF;
      if (this.role[v] & SINK) queue[size++] = 2 * v + 1;
    }
    this.#read = 0;
    this.#waiting = size;
    while (this.#reachBack()) yield;
    size = 0;
    for (let i = 0; i < this.#waiting; i++) {
      if (this.#excess[queue[i]] > 0 && this.#height[queue[i]] > 0) queue[size++] = queue[i];
    }
    queue.subarray(0, size).reverse();
    this.#read = 0;
    this.#waiting = size;
    if (this.#meter.spend(20 + 3 * region.length)) yield;
  }

  /** The breadth-first search of `#measureHeights`. @returns Whether it stopped for a pause. */
  #reachBack(): boolean {
    const { offsets, arcs, weight } = this.#network;
    const { role } = this;
    const height = this.#height;
    const queue = this.#queue;
    while (this.#read < this.#waiting) {
      const node = queue[this.#read++];
      const v = node >> 1;
      const isExit = node & 1;
      const next = height[node] + 1;
      let size = this.#waiting;
      const open = isExit ? !(role[v] & SOURCE) && this.#through[v] < weight[v] : this.#through[v] > 0;
      if (open && height[node ^ 1] === CUT_OFF) {
        height[node ^ 1] = next;
        queue[size++] = node ^ 1;
      }
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const other = arcs[at] | (isExit ^ 1);
        if (height[other] !== CUT_OFF || role[other >> 1] === 0) continue;
        if (isExit && this.#inflow[this.#opposite[at]] === 0) continue;
        height[other] = next;
        queue[size++] = other;
      }
      this.#waiting = size;
      if (this.#meter.spend(2 + offsets[v + 1] - offsets[v])) return true;
    }
    return false;
  }

  /** Empties waiting nodes, until it is time to measure the heights. @returns Whether it stopped for a pause. */
  #pushSome(): boolean {
    const { offsets } = this.#network;
    const queue = this.#queue;
    while (this.#waiting > 0 && this.#lifting > 0) {
      const node = queue[this.#read];
      if (++this.#read === queue.length) this.#read = 0;
      this.#waiting--;
      const work = 4 + offsets[(node >> 1) + 1] - offsets[node >> 1];
      const lowest = node & 1 ? this.#pushFromExit(node) : this.#pushFromEntry(node);
      if (this.#excess[node] > 0) {
        this.#lifting -= work;
        this.#height[node] = Math.min(CUT_OFF, lowest + 1);
        if (lowest + 1 < CUT_OFF) this.#enqueue(node);
      }
      if (this.#meter.spend(work)) return true;
    }
    return false;
  }

  /** @returns If excess is left, the lowest height that it could go to. */
  #pushFromExit(node: number): number {
    const { offsets, arcs } = this.#network;
    const height = this.#height;
    const v = node >> 1;
    let lowest = CUT_OFF;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      if (height[arcs[at]] < height[node]) {
        this.#inflow[this.#opposite[at]] += this.#move(node, arcs[at], Infinity);
        return lowest;
      }
      lowest = Math.min(lowest, height[arcs[at]]);
    }
    if (this.#through[v] === 0) return lowest;
    if (height[node ^ 1] >= height[node]) return Math.min(lowest, height[node ^ 1]);
    this.#through[v] -= this.#move(node, node ^ 1, this.#through[v]);
    return lowest;
  }

  #pushFromEntry(node: number): number {
    const { offsets, arcs, weight } = this.#network;
    const height = this.#height;
    const inflow = this.#inflow;
    const v = node >> 1;
    const room = weight[v] - this.#through[v];
    let lowest = CUT_OFF;
    if (room > 0 && height[node ^ 1] >= height[node]) lowest = height[node ^ 1];
    else if (room > 0) {
      const moved = this.#move(node, node ^ 1, room);
      this.#through[v] = moved === room ? weight[v] : this.#through[v] + moved;
    }
    for (let at = offsets[v]; at < offsets[v + 1] && this.#excess[node] > 0; at++) {
      if (inflow[at] === 0) continue;
      if (height[arcs[at] | 1] < height[node]) inflow[at] -= this.#move(node, arcs[at] | 1, inflow[at]);
      else lowest = Math.min(lowest, height[arcs[at] | 1]);
    }
    return lowest;
  }

  /** Moves as much excess as there is `room` for. @returns That amount. */
  #move(from: number, to: number, room: number): number {
    const excess = this.#excess;
    const amount = Math.min(room, excess[from]);
    excess[from] -= amount;
    if (this.#height[to] === 0) this.flow += amount;
    else if (excess[to] === 0) this.#enqueue(to);
    excess[to] += amount;
    return amount;
  }

  #enqueue(node: number): void {
    const at = this.#read + this.#waiting++;
    this.#queue[at < this.#queue.length ? at : at - this.#queue.length] = node;
  }
}

/** For each arc of a simple network, the other arc of its edge. O(n + m). */
function oppositeArcs({ offsets, arcs, weight }: Network): Int32Array {
  const n = weight.length;
  const opposite = new Int32Array(arcs.length);
  // The arcs into each vertex, and their tails, fill the same places as the arcs out of it.
  const entering = new Int32Array(arcs.length);
  const tails = new Int32Array(arcs.length);
  const cursor = offsets.slice(0, n);
  for (let v = 0; v < n; v++) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const place = cursor[arcs[at] >> 1]++;
      entering[place] = at;
      tails[place] = v;
    }
  }
  for (let v = 0; v < n; v++) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) cursor[tails[at]] = entering[at];
    for (let at = offsets[v]; at < offsets[v + 1]; at++) opposite[at] = cursor[arcs[at] >> 1];
  }
  return opposite;
}
