import { type Steps, vertexData } from "@sfvs/core/toolkit";
import { FIXED, type Meter, NONE, scaleDown } from "@sfvs/search";
import { type CyclicPart, cyclicPart } from "./cyclic-part.js";
import { type CostedDigraph, type Digraph, digraphOf, inChunks } from "./digraph.js";
import type { Reading } from "./heuristics/ordering.js";
import { checkedEdges, type DirectedEdgeInput, type DirectedInput, edgeData } from "./input.js";

/** Either problem, whose *items* are vertices or edges, as one of removing vertices from the cyclic part. */
export interface Translation {
  readonly graph: Digraph;
  /** The weights of `graph` are divided by this. */
  readonly unit: number;
  /** By item: its weight, and the vertex of `graph` that stands for it, {@link NONE} if it stays, or {@link LOOPED}. */
  readonly weight: Float64Array;
  readonly vertexOf: Int32Array;
  /** The cyclic part with what it costs to break each arc, and the solution that an order of it gives. */
  readonly costed: CostedDigraph;
  readonly read: Reading;
  /** A bound for `graph`: each component loses at least its cheapest arc. */
  readonly floor: number;
}

/** For an item that is a forbidden cycle by itself. */
export const LOOPED = -2;

/** O(n + m). @returns `undefined` if a fixed terminal has a loop. */
export function* translateVertices(input: DirectedInput, meter: Meter): Steps<Translation | undefined> {
  const edges = checkedEdges(input);
  const { weight, terminal, fixed } = vertexData(input, input.vertexCount);
  const loopless = new Uint8Array(weight.length).fill(1);
  for (let at = 0; at < edges.length; at += 2) {
    if (edges[at] !== edges[at + 1] || !terminal[edges[at]]) continue;
    if (fixed[edges[at]]) return undefined;
    loopless[edges[at]] = 0;
  }
  const part = yield* cyclicPart(edges, terminal, meter, loopless);
  const { numberOf: vertexOf, tails, heads } = part;
  const own = new Float64Array(part.count);
  for (let v = 0; v < weight.length; v++) {
    if (!loopless[v]) vertexOf[v] = LOOPED;
    else if (vertexOf[v] !== NONE) own[vertexOf[v]] = fixed[v] ? FIXED : weight[v];
  }
  const unit = scaleDown({ weight: own });
  const cost = new Float64Array(tails.length);
  for (let i = 0; i < cost.length; i++) cost[i] = Math.min(own[tails[i]], own[heads[i] >> 1]);
  const { costed, floor } = yield* withCosts(part, own, cost, meter);
  return {
    graph: costed,
    unit,
    weight,
    vertexOf,
    costed,
    floor,
    read: (position) => cover(part, own, position, meter),
  };
}

/**
 * Fixes the vertices, and puts one with the weight of each edge in its middle. Unlike the line graph, that stays small at
 * a hub. O(n + m). @returns `undefined` if a terminal has a fixed loop.
 */
export function* translateEdges(input: DirectedEdgeInput, meter: Meter): Steps<Translation | undefined> {
  const edges = checkedEdges(input);
  const { terminal } = vertexData({ terminal: input.terminal }, input.vertexCount);
  const { weight, fixed } = edgeData(input, edges.length / 2);
  const vertexOf = new Int32Array(weight.length).fill(NONE);
  for (let e = 0; e < weight.length; e++) {
    if (edges[2 * e] !== edges[2 * e + 1] || !terminal[edges[2 * e]]) continue;
    if (fixed[e]) return undefined;
    vertexOf[e] = LOOPED;
  }
  const part = yield* cyclicPart(edges, terminal, meter);
  const { count, edgeOf } = part;
  const own = new Float64Array(count + edgeOf.length).fill(FIXED);
  for (let i = 0; i < edgeOf.length; i++) {
    vertexOf[edgeOf[i]] = count + i;
    if (!fixed[edgeOf[i]]) own[count + i] = weight[edgeOf[i]];
  }
  const unit = scaleDown({ weight: own });
  const { costed, origin, floor } = yield* withCosts(part, own.subarray(0, count), own.subarray(count), meter);
  function* read(position: Float64Array): Steps<Uint8Array> {
    const kept = new Uint8Array(own.length).fill(1);
    for (const i of yield* brokenArcs(part, position, meter)) kept[count + i] = 0;
    return kept;
  }
  const graph = { ...(yield* subdivided(part, costed, origin, meter)), weight: own };
  return { graph, unit, weight, vertexOf, costed, floor, read };
}

/** `origin` has the number of the arc beside each entry of `costed.arcs`. */
function* withCosts(
  part: CyclicPart,
  weight: Float64Array,
  arcCost: Float64Array,
  meter: Meter,
): Steps<{ costed: CostedDigraph; origin: Int32Array; floor: number }> {
  const origin = new Int32Array(2 * arcCost.length);
  const graph = yield* digraphOf(weight, part, meter, origin);
  const cost = new Float64Array(origin.length);
  yield* inChunks(cost.length, meter, (from, to) => {
    for (let at = from; at < to; at++) cost[at] = arcCost[origin[at]];
  });
  const { componentOf } = part;
  const cheapest = new Float64Array(part.numberOf.length + 1).fill(FIXED);
  for (let i = 0; i < arcCost.length; i++) cheapest[componentOf[i]] = Math.min(cheapest[componentOf[i]], arcCost[i]);
  const floor = cheapest.reduce((total, least) => (least === FIXED ? total : total + least), 0);
  return { costed: { ...graph, cost }, origin, floor };
}

/** `graph` with a new vertex in the middle of each arc, numbered as the arcs are, after the old ones. */
function* subdivided(
  { tails, heads, count }: CyclicPart,
  graph: Digraph,
  origin: Int32Array,
  meter: Meter,
): Steps<Omit<Digraph, "weight">> {
  const offsets = new Int32Array(3 * (count + tails.length) + 1);
  const arcs = new Int32Array(2 * origin.length);
  offsets.set(graph.offsets);
  yield* inChunks(origin.length, meter, (from, to) => {
    for (let at = from; at < to; at++) arcs[at] = ((count + origin[at]) << 1) | (graph.arcs[at] & 1);
  });
  yield* inChunks(tails.length, meter, (from, to) => {
    for (let i = from; i < to; i++) {
      const at = origin.length + 2 * i;
      const lists = 3 * (count + i);
      arcs[at] = heads[i];
      arcs[at + 1] = (tails[i] << 1) | (heads[i] & 1);
      offsets[lists + 1] = offsets[lists + 2] = at + 1;
      offsets[lists + 3] = at + 2;
    }
  });
  return { offsets, arcs };
}

/** The numbers of the arcs that do not hold at these positions. */
function* brokenArcs({ tails, heads }: CyclicPart, position: Float64Array, meter: Meter): Steps<Int32Array> {
  const broken = new Int32Array(tails.length);
  let size = 0;
  yield* inChunks(tails.length, meter, (from, to) => {
    for (let i = from; i < to; i++)
      if (position[heads[i] >> 1] - position[tails[i]] < (heads[i] & 1)) broken[size++] = i;
  });
  return broken.subarray(0, size);
}

/** Removes an end of each arc that does not hold: the one that weighs less for each such arc that it has left. */
function* cover(part: CyclicPart, weight: Float64Array, position: Float64Array, meter: Meter): Steps<Uint8Array> {
  const { tails, heads } = part;
  const broken = yield* brokenArcs(part, position, meter);
  const load = new Int32Array(weight.length);
  const kept = new Uint8Array(weight.length).fill(1);
  for (const i of broken) {
    load[tails[i]]++;
    load[heads[i] >> 1]++;
  }
  yield* inChunks(broken.length, meter, (from, to) => {
    for (let at = from; at < to; at++) {
      const tail = tails[broken[at]];
      const head = heads[broken[at]] >> 1;
      if (kept[tail] && kept[head]) kept[weight[tail] / load[tail] < weight[head] / load[head] ? tail : head] = 0;
      load[tail]--;
      load[head]--;
    }
  });
  return kept;
}
