import type { Graph } from "@sfvs/core";
import type { Steps } from "@sfvs/core/toolkit";
import { type Meter, NONE } from "@sfvs/search";

/**
 * A lightest set of vertices between one source and some sinks, by Dinic's maximum flow: O(n^2 m) at worst. Vertex `v`
 * is an arc with its weight as capacity, from node `2v` to node `2v + 1`. Arc `a ^ 1` is the reverse of arc `a`.
 */
export class MinimumCut {
  /** The flow so far, which no cut is lighter than. Infinite if fixed vertices join the source to a sink. */
  flow = 0;
  readonly #graph: Graph;
  readonly #meter: Meter;
  readonly #first: Int32Array;
  readonly #next: Int32Array;
  readonly #head: Int32Array;
  readonly #room: Float64Array;
  readonly #level: Int32Array;
  readonly #cursor: Int32Array;
  /** The queue of the breadth-first search, then the path of the depth-first one. */
  readonly #list: Int32Array;

  constructor(graph: Graph, meter: Meter) {
    const nodes = 2 * (graph.offsets.length - 1);
    const arcs = nodes + 2 * graph.neighbors.length;
    this.#graph = graph;
    this.#meter = meter;
    this.#first = new Int32Array(nodes);
    this.#next = new Int32Array(arcs);
    this.#head = new Int32Array(arcs);
    this.#room = new Float64Array(arcs);
    this.#level = new Int32Array(nodes);
    this.#cursor = new Int32Array(nodes);
    this.#list = new Int32Array(nodes);
  }

  /** Cuts `source` from the other vertices flagged in `terminal`. Any vertex of finite `weight` may be in the cut. */
  *isolate(source: number, terminal: Uint8Array, weight: Float64Array): Steps<void> {
    const isSink = (node: number): boolean => (node & 1) === 1 && terminal[node >> 1] === 1 && node >> 1 !== source;
    this.flow = 0;
    yield* this.#build(weight);
    while (this.flow < Infinity) {
      const sinks = yield* this.#layer(2 * source, isSink);
      if (sinks.length === 0) return;
      this.#cursor.set(this.#first);
      for (const sink of sinks) yield* this.#saturate(2 * source, sink);
    }
  }

  /** After `isolate`: whether `v` stays with the source. */
  isInside(v: number): boolean {
    return this.#level[2 * v + 1] !== NONE;
  }

  /** After `isolate`: whether `v` is in the cut. */
  isCut(v: number): boolean {
    return this.#level[2 * v] !== NONE && !this.isInside(v);
  }

  *#build(weight: Float64Array): Steps<void> {
    const { offsets, neighbors } = this.#graph;
    let count = 0;
    const add = (from: number, to: number, room: number): void => {
      this.#head[count] = to;
      this.#room[count] = room;
      this.#next[count] = this.#first[from];
      this.#first[from] = count++;
    };
    this.#first.fill(NONE);
    for (let v = 0; v < weight.length; v++) {
      add(2 * v, 2 * v + 1, weight[v]);
      add(2 * v + 1, 2 * v, 0);
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        add(2 * v + 1, 2 * neighbors[at], Infinity);
        add(2 * neighbors[at], 2 * v + 1, 0);
      }
      if (this.#meter.spend(4 + 4 * (offsets[v + 1] - offsets[v]))) yield;
    }
  }

  /** Numbers the nodes by their distance along arcs with room, not past a sink. @returns The sinks, nearest first. */
  *#layer(source: number, isSink: (node: number) => boolean): Steps<number[]> {
    const level = this.#level.fill(NONE);
    const queue = this.#list;
    const sinks: number[] = [];
    level[source] = 0;
    queue[0] = source;
    for (let read = 0, write = 1; read < write; read++) {
      const node = queue[read];
      let work = 2;
      if (isSink(node)) {
        sinks.push(node);
        continue;
      }
      for (let arc = this.#first[node]; arc !== NONE; arc = this.#next[arc], work++) {
        const head = this.#head[arc];
        if (this.#room[arc] === 0 || level[head] !== NONE) continue;
        level[head] = level[node] + 1;
        queue[write++] = head;
      }
      if (this.#meter.spend(work)) yield;
    }
    return sinks;
  }

  /**
   * Sends flow to `sink` along rising levels until no such path is left. It searches back from the sink, since most of
   * what the source reaches leads nowhere.
   */
  *#saturate(source: number, sink: number): Steps<void> {
    const head = this.#head;
    const level = this.#level;
    const cursor = this.#cursor;
    const path = this.#list;
    for (let length = 0; this.flow < Infinity; ) {
      const node = length === 0 ? sink : head[path[length - 1] ^ 1];
      const back = cursor[node];
      let work = 1;
      if (node === source) {
        work += length;
        length = this.#augment(length);
      } else if (back === NONE) {
        level[node] = NONE;
        if (length-- === 0) return;
      } else if (this.#room[back ^ 1] > 0 && level[head[back]] === level[node] - 1) path[length++] = back ^ 1;
      else cursor[node] = this.#next[back];
      if (this.#meter.spend(work)) yield;
    }
  }

  /** Fills the path. @returns The length of its part before the first full arc. */
  #augment(length: number): number {
    const room = this.#room;
    const path = this.#list;
    let tightest = 0;
    for (let i = 1; i < length; i++) if (room[path[i]] < room[path[tightest]]) tightest = i;
    const amount = room[path[tightest]];
    for (let i = 0; i < length; i++) {
      room[path[i]] -= amount;
      room[path[i] ^ 1] += amount;
    }
    this.flow += amount;
    return tightest;
  }
}
