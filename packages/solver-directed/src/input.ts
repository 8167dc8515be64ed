import { InputError, type VertexInput } from "@sfvs/core";
import { edgeNumbers, quote, type Steps, vertexData } from "@sfvs/core/toolkit";
import { FIXED, type Meter, NONE } from "@sfvs/search";
import { strongComponents } from "./components.js";
import { type ArcList, type Digraph, digraphOf, inChunks } from "./digraph.js";

interface Edges {
  readonly vertexCount: number;
  /** Two vertex numbers per edge, its tail first, with any loops and repeats. */
  readonly edges: ArrayLike<number>;
}

/** A directed graph whose vertices may be removed. */
export type DirectedInput = Edges & VertexInput;

/** A directed graph whose edges may be removed. Each repeat of an edge is an edge of its own. */
export interface DirectedEdgeInput extends Edges, Pick<VertexInput, "terminal"> {
  /** Default: 1 each. */
  readonly edgeWeight?: VertexInput["weight"];
  /** Default: none. */
  readonly edgeFixed?: VertexInput["fixed"];
}

/** Either problem as a digraph of the parts that can lie on a forbidden cycle. Its *items* are vertices or edges. */
export interface Translation {
  readonly graph: Digraph;
  /** By item. */
  readonly weight: Float64Array;
  /** By item: the vertex of `graph` whose fate it shares, {@link NONE} if it is kept, or {@link LOOPED}. */
  readonly vertexOf: Int32Array;
}

/** For an item that is a forbidden cycle by itself. */
export const LOOPED = -2;

/** O(n + m). @returns `undefined` if a fixed terminal has a loop. */
export function* translateVertices(input: DirectedInput, meter: Meter): Steps<Translation | undefined> {
  const edges = checkedEdges(input);
  const { weight, terminal, fixed } = vertexData(input, input.vertexCount);
  const looped = new Uint8Array(weight.length);
  for (let at = 0; at < edges.length; at += 2) if (edges[at] === edges[at + 1]) looped[edges[at]] = terminal[edges[at]];
  if (looped.some((flag, v) => flag & fixed[v])) return undefined;

  const { numberOf, count, inside } = yield* cyclicPart(edges, terminal, meter, looped);
  const list = { tails: new Int32Array(inside.length), heads: new Int32Array(inside.length) };
  yield* inChunks(inside.length, meter, (from, to) => {
    for (let i = from; i < to; i++) {
      const tail = edges[2 * inside[i]];
      const head = edges[2 * inside[i] + 1];
      list.tails[i] = numberOf[tail];
      list.heads[i] = (numberOf[head] << 1) | terminal[tail] | terminal[head];
    }
  });
  const own = new Float64Array(count);
  for (let v = 0; v < weight.length; v++) {
    if (looped[v]) numberOf[v] = LOOPED;
    else if (numberOf[v] !== NONE) own[numberOf[v]] = fixed[v] ? FIXED : weight[v];
  }
  return { graph: yield* digraphOf(own, list, meter), weight, vertexOf: numberOf };
}

/**
 * Fixes the vertices, and puts one with the weight of each edge in its middle. Repeats share theirs, since removing only
 * some of them breaks no cycle. O(n + m). @returns `undefined` if a terminal has a fixed loop.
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

  const { numberOf, count, inside } = yield* cyclicPart(edges, terminal, meter);
  const ends = new Int32Array(2 * inside.length);
  yield* inChunks(ends.length, meter, (from, to) => {
    for (let at = from; at < to; at++) ends[at] = numberOf[edges[2 * inside[at >> 1] + (at & 1)]];
  });
  const distinct = edgeNumbers(count, ends);
  const middles = distinct.reduce((most, number) => Math.max(most, number + 1), 0);
  const own = new Float64Array(count + middles).fill(FIXED, 0, count);
  const list = { tails: new Int32Array(2 * middles), heads: new Int32Array(2 * middles) };
  yield* inChunks(inside.length, meter, (from, to) => {
    for (let i = from; i < to; i++) {
      const e = inside[i];
      const middle = count + distinct[i];
      const mark = terminal[edges[2 * e]] | terminal[edges[2 * e + 1]];
      vertexOf[e] = middle;
      own[middle] = fixed[e] || own[middle] === FIXED ? FIXED : Math.min(own[middle] + weight[e], Number.MAX_VALUE);
      list.tails[2 * distinct[i]] = ends[2 * i];
      list.heads[2 * distinct[i]] = (middle << 1) | mark;
      list.tails[2 * distinct[i] + 1] = middle;
      list.heads[2 * distinct[i] + 1] = (ends[2 * i + 1] << 1) | mark;
    }
  });
  return { graph: yield* digraphOf(own, list, meter), weight, vertexOf };
}

/** The strong components with a terminal and more than one vertex. */
interface CyclicPart {
  /** By vertex: its number among the `count` in them, or {@link NONE}. */
  readonly numberOf: Int32Array;
  readonly count: number;
  /** The edges within one of them, loops aside. */
  readonly inside: Int32Array;
}

function* cyclicPart(edges: Int32Array, terminal: Uint8Array, meter: Meter, gone?: Uint8Array): Steps<CyclicPart> {
  const n = terminal.length;
  const graph = yield* digraphOf(new Float64Array(n), yield* arcsOf(edges, terminal, meter), meter);
  const { component, forbidden } = yield* strongComponents(graph, meter, { within: gone?.map((flag) => 1 - flag) });
  const numberOf = new Int32Array(n);
  let count = 0;
  for (let v = 0; v < n; v++) numberOf[v] = component[v] !== NONE && forbidden[component[v]] ? count++ : NONE;
  const inside = new Int32Array(edges.length / 2);
  let size = 0;
  yield* inChunks(inside.length, meter, (from, to) => {
    for (let e = from; e < to; e++) {
      const tail = edges[2 * e];
      const head = edges[2 * e + 1];
      if (tail !== head && numberOf[tail] !== NONE && component[tail] === component[head]) inside[size++] = e;
    }
  });
  return { numberOf, count, inside: inside.subarray(0, size) };
}

/** The edges that are not loops, marked if they leave a terminal. */
function* arcsOf(edges: Int32Array, terminal: Uint8Array, meter: Meter): Steps<ArcList> {
  const tails = new Int32Array(edges.length / 2);
  const heads = new Int32Array(edges.length / 2);
  let size = 0;
  yield* inChunks(tails.length, meter, (from, to) => {
    for (let e = from; e < to; e++) {
      tails[size] = edges[2 * e];
      heads[size] = (edges[2 * e + 1] << 1) | terminal[edges[2 * e]];
      if (edges[2 * e] !== edges[2 * e + 1]) size++;
    }
  });
  return { tails: tails.subarray(0, size), heads: heads.subarray(0, size) };
}

function checkedEdges({ vertexCount, edges }: Edges): Int32Array {
  if (!Number.isSafeInteger(vertexCount) || vertexCount < 0) {
    throw new InputError(`vertexCount must be a whole number that is not negative, not ${quote(vertexCount)}.`);
  }
  if (edges?.length % 2 !== 0) {
    throw new InputError(`edges must have two entries for each edge, not ${edges?.length} in all.`);
  }
  for (let at = 0; at < edges.length; at++) {
    const v = edges[at];
    if (Number.isInteger(v) && v >= 0 && v < vertexCount) continue;
    throw new InputError(`edges[${at}] is ${quote(v)}, not a vertex number below ${vertexCount}.`);
  }
  return edges instanceof Int32Array ? edges : new Int32Array(edges);
}

/** The columns of the edges obey the rules of those of vertices, under their own names. */
function edgeData(input: DirectedEdgeInput, count: number): { weight: Float64Array; fixed: Uint8Array } {
  try {
    return vertexData({ weight: input.edgeWeight, fixed: input.edgeFixed }, count);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message.replace(/^weight/, "edgeWeight").replace(/^fixed/, "edgeFixed"));
  }
}
