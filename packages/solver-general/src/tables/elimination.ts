import { MinHeap, type Steps } from "@sfvs/core/toolkit";
import { FIXED, type Meter } from "@sfvs/search";
import type { Network } from "../network.js";
import { IntegerMap } from "./integer-map.js";

/** The most vertices in a bag: a state holds a bit for each. */
const LARGEST_BAG = 31;
/** About how many times a free vertex, and a fixed one, multiplies the states of a bag. */
const STATES = { free: 3, fixed: 1.7 };

/** With this many states for each vertex, the tables cost less than another order would. */
const FEW_STATES = 500;
/** Noise rarely makes an order cheaper by more than this factor. */
const HOPELESS = 30;
/** The largest handicap, in edges of fill. */
const NOISE = 3;

/** A tree decomposition, as the order in which tables forget the vertices. */
export interface Elimination {
  readonly order: Int32Array;
  /** The size of the largest bag, less 1. */
  readonly width: number;
  /** A rough count of the states of all bags, to compare orders by. */
  readonly states: number;
}

/**
 * Eliminates the vertex of least fill plus half its degree, again and again (see Bodlaender and Koster, "Treewidth
 * computations I", 2010). `noise` gives each vertex a handicap, so that repeated calls find other orders.
 * It takes O(n w³) time at width w.
 *
 * @returns `undefined` as soon as a bag is too large, or the states pass `mostStates`.
 */
export function* eliminate(
  network: Network,
  meter: Meter,
  { noise = () => 0, mostStates = Infinity }: { noise?: () => number; mostStates?: number } = {},
): Steps<Elimination | undefined> {
  const { offsets, arcs, weight } = network;
  const n = weight.length;
  if (arcs.length > 2 * LARGEST_BAG * n) return undefined;
  const graph = new FillGraph(n, arcs.length);
  for (let v = 0; v < n; v++) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) if (arcs[at] >> 1 < v) graph.join(v, arcs[at] >> 1);
    if (meter.spend(graph.takeWork())) yield;
  }
  const handicap = weight.map(noise);
  const keyOf = (v: number): number => graph.fillOf(v) + graph.degree[v] / 2 + handicap[v];
  const heap = new MinHeap(2 * n);
  for (let v = 0; v < n; v++) heap.push(keyOf(v), v);
  graph.takeChanged();

  const order = new Int32Array(n);
  let width = 0;
  let states = 0;
  for (let done = 0; done < n; ) {
    const key = heap.leastKey;
    const v = heap.pop();
    if (graph.isGone[v] || key !== keyOf(v)) continue;
    const around = graph.neighborsOf(v);
    let own = STATES.free;
    for (const u of around) own *= weight[u] === FIXED ? STATES.fixed : STATES.free;
    states += own;
    width = Math.max(width, around.length);
    if (width >= LARGEST_BAG || states > mostStates) return undefined;
    order[done++] = v;
    graph.eliminate(v);
    const changed = graph.takeChanged();
    for (const u of changed) if (!graph.isGone[u]) heap.push(keyOf(u), u);
    if (meter.spend(graph.takeWork() + 20 * changed.length)) yield;
  }
  return { order, width, states };
}

/** The cheapest of some `tries` with noise, if any has fewer than `mostStates`. A narrow first order is taken as it is. */
export function* bestElimination(
  network: Network,
  meter: Meter,
  { tries, random, mostStates = Infinity }: { tries: number; random: () => number; mostStates?: number },
): Steps<Elimination | undefined> {
  let best = yield* eliminate(network, meter, { mostStates: HOPELESS * mostStates });
  for (let i = 1; i < tries && best !== undefined && best.states > FEW_STATES * best.order.length; i++) {
    best = (yield* eliminate(network, meter, { noise: () => NOISE * random(), mostStates: best.states })) ?? best;
  }
  return best !== undefined && best.states <= mostStates ? best : undefined;
}

/** A simple graph that keeps count of the triangles at each vertex, so that the fill of any is known at once. */
class FillGraph {
  readonly degree: Int32Array;
  readonly isGone: Uint8Array;
  /** They may still hold vertices that are gone. */
  readonly #lists: number[][];
  readonly #triangles: Float64Array;
  readonly #edges: IntegerMap;
  readonly #isChanged: Uint8Array;
  #changed: number[] = [];
  #work = 0;

  constructor(n: number, arcs: number) {
    this.degree = new Int32Array(n);
    this.isGone = new Uint8Array(n);
    this.#lists = Array.from({ length: n }, () => []);
    this.#triangles = new Float64Array(n);
    this.#edges = new IntegerMap(arcs / 2);
    this.#isChanged = new Uint8Array(n);
  }

  /** The edges that its neighbours lack to be a clique. */
  fillOf(v: number): number {
    return (this.degree[v] * (this.degree[v] - 1)) / 2 - this.#triangles[v];
  }

  neighborsOf(v: number): number[] {
    const list = this.#lists[v];
    if (list.length === this.degree[v]) return list;
    let size = 0;
    for (let i = 0; i < list.length; i++) if (!this.isGone[list[i]]) list[size++] = list[i];
    list.length = size;
    return list;
  }

  /** Adds the edge, if it is new. It reads only the shorter of the two lists, so hubs cost nothing extra. */
  join(u: number, v: number): void {
    this.#work += 4;
    if (this.#adjacent(u, v)) return;
    const lesser = this.degree[u] < this.degree[v] ? u : v;
    const list = this.neighborsOf(lesser);
    let common = 0;
    for (let i = 0; i < list.length; i++) {
      if (!this.#adjacent(list[i], u + v - lesser)) continue;
      common++;
      this.#addTriangles(list[i], 1);
    }
    this.#work += 12 + 4 * list.length;
    this.#edges.set(Math.min(u, v), Math.max(u, v), 1);
    this.#attach(u, v, common);
    this.#attach(v, u, common);
  }

  /** Makes the neighbours of `v` a clique, and deletes it. */
  eliminate(v: number): void {
    const around = this.neighborsOf(v);
    for (let i = 0; i < around.length && this.fillOf(v) > 0; i++) {
      for (let j = 0; j < i; j++) this.join(around[i], around[j]);
    }
    this.isGone[v] = 1;
    for (const u of around) {
      this.degree[u]--;
      this.#addTriangles(u, 1 - around.length);
    }
  }

  /** The vertices whose fill or degree changed since the last call. */
  takeChanged(): number[] {
    const changed = this.#changed;
    this.#changed = [];
    for (const v of changed) this.#isChanged[v] = 0;
    return changed;
  }

  takeWork(): number {
    const work = this.#work + 10;
    this.#work = 0;
    return work;
  }

  #adjacent(u: number, v: number): boolean {
    return this.#edges.get(Math.min(u, v), Math.max(u, v)) === 1;
  }

  #attach(v: number, neighbor: number, triangles: number): void {
    this.#lists[v].push(neighbor);
    this.degree[v]++;
    this.#addTriangles(v, triangles);
  }

  #addTriangles(v: number, count: number): void {
    this.#triangles[v] += count;
    if (!this.#isChanged[v]) this.#changed.push(v);
    this.#isChanged[v] = 1;
  }
}
