import { type Graph, InternalError } from "@sfvs/core";
import { scratchArray } from "../scratch.js";
import { markAround, vertexCount } from "../simple-graph.js";
import type { NonMember } from "../types.js";

const NONE = -1;
const positionScratch = scratchArray();
const childScratch = scratchArray();
const siblingScratch = scratchArray();
const markScratch = scratchArray();
const queueScratch = scratchArray();

/**
 * A chordless cycle of four or more vertices, in order, or `undefined` if the graph is chordal. O(n + m).
 *
 * In a chordal graph the neighbours that `search` lists before a vertex form a clique. It is enough to see that the
 * last of them, the parent, is adjacent to the others.
 *
 * @param search A lexicographic breadth-first order of the graph.
 */
export function chordlessCycle(graph: Graph, search: Int32Array): number[] | undefined {
  const n = search.length;
  const position = positionScratch(n);
  const firstChild = childScratch(n);
  const nextSibling = siblingScratch(n);
  for (let i = 0; i < n; i++) {
    position[search[i]] = i;
    firstChild[i] = NONE;
  }
  for (let v = 0; v < n; v++) {
    const parentAt = parentPosition(graph, position, v);
    if (parentAt === NONE) continue;
    nextSibling[v] = firstChild[parentAt];
    firstChild[parentAt] = v;
  }
  const marks = markScratch(n);
  for (let i = 1; i < n; i++) {
    if (firstChild[i] === NONE) continue;
    markAround(graph, search[i], marks, i);
    for (let v = firstChild[i]; v !== NONE; v = nextSibling[v]) {
      const stranger = unmarkedBefore(graph, v, position, marks, i);
      if (stranger !== NONE) return closeCycle(graph, v, search[i], stranger);
    }
  }
  return undefined;
}

/** The no for a class whose chordless cycles have only four vertices, if the first one found has more. */
export function longCycleRefusal(graph: Graph, search: Int32Array): NonMember | undefined {
  const cycle = chordlessCycle(graph, search);
  if (!cycle || cycle.length === 4) return undefined;
  return { member: false, obstruction: { kind: "chordless-cycle", vertices: cycle } };
}

function parentPosition({ offsets, neighbors }: Graph, position: Int32Array, v: number): number {
  const own = position[v];
  let latest = NONE;
  for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) {
    const other = position[neighbors[at]];
    // All ones for a later neighbour, which makes it NONE without a branch that cannot be predicted.
    const earlier = other | ((own - other) >> 31);
    if (earlier > latest) latest = earlier;
  }
  return latest;
}

/** A neighbour of `v` before position `i` whose mark is not `i`. */
function unmarkedBefore(graph: Graph, v: number, position: Int32Array, marks: Int32Array, i: number): number {
  const { offsets, neighbors } = graph;
  for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) {
    const u = neighbors[at];
    if (((position[u] - i) & (marks[u] - i)) < 0) return u;
  }
  return NONE;
}

/** `v`, then a shortest path between its neighbours `from` and `to` that avoids its other neighbours. */
function closeCycle(graph: Graph, v: number, from: number, to: number): number[] {
  const { offsets, neighbors } = graph;
  const queue = queueScratch(vertexCount(graph));
  // One more than the next vertex on the way back to `v`, and 0 where the search has not been.
  const back = markScratch(queue.length);
  markAround(graph, v, back, v + 1);
  back[from] = 0;
  queue[0] = to;
  for (let read = 0, write = 1; back[from] === 0; read++) {
    if (read === write) throw new InternalError("A graph that is not chordal showed no chordless cycle.");
    const tail = queue[read];
    for (let at = offsets[tail], stop = offsets[tail + 1]; at < stop; at++) {
      const head = neighbors[at];
      if (back[head] !== 0) continue;
      back[head] = tail + 1;
      queue[write++] = head;
    }
  }
  const cycle = [v];
  for (let u = from; u !== v; u = back[u] - 1) cycle.push(u);
  return cycle;
}
