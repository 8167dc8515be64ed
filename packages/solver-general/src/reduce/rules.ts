// Each rule looks at one vertex, keeps the optimum (counting `cost`), and returns whether it changed anything.
// Two vertices are *rivals* when parallel edges, one of them marked, forbid keeping both.
import { FIXED, NONE } from "@sfvs/search";
import type { Workspace } from "./workspace.js";

/** Domination scans the edges of a rival, so it is tried only where those are few. */
const LARGEST_SCANNED_RIVAL = 64;

/** The neighbours of the vertex under examination, as {@link mergeParallels} found them. */
export class Neighborhood {
  /** The neighbours, each once, in the first `size` places. */
  readonly vertices: Int32Array;
  size = 0;
  /** For each neighbour, an arc to it. {@link NONE} for other vertices. */
  readonly arcTo: Int32Array;
  readonly isRival: Uint8Array;
  /** For each neighbour, scratch space. */
  readonly count: Int32Array;

  constructor(n: number) {
    this.vertices = new Int32Array(n);
    this.arcTo = new Int32Array(n).fill(NONE);
    this.isRival = new Uint8Array(n);
    this.count = new Int32Array(n);
  }

  clear(): void {
    for (let i = 0; i < this.size; i++) {
      this.arcTo[this.vertices[i]] = NONE;
      this.isRival[this.vertices[i]] = 0;
    }
    this.size = 0;
  }
}

export type Rule = (space: Workspace, v: number, around: Neighborhood) => boolean;

/** A vertex with one edge is on no cycle. */
export function dropLeaf(space: Workspace, v: number): boolean {
  if (space.graph.degree[v] !== 1) return false;
  space.isolate(v);
  return true;
}

export function removeWeightless(space: Workspace, v: number): boolean {
  if (space.graph.weight[v] !== 0) return false;
  space.remove(v);
  return true;
}

/**
 * Removes `v` if it has a marked loop. Otherwise leaves it no loop, one edge to each neighbour and two marked edges to
 * each rival. When it returns false, `around` describes `v`, which the rules below rely on.
 */
export function mergeParallels(space: Workspace, v: number, around: Neighborhood): boolean {
  const { graph } = space;
  const { next, head, marked } = graph;
  const { arcTo, isRival } = around;
  const degree = graph.degree[v];
  around.clear();
  for (let arc = graph.first[v], after = NONE; arc !== NONE; arc = after) {
    const u = head[arc];
    after = next[arc];
    if (u === v) {
      if (marked[arc >> 1]) {
        space.remove(v);
        return true;
      }
      space.deleteEdge(arc);
      if (after === (arc ^ 1)) after = next[after];
    } else if (arcTo[u] === NONE) {
      arcTo[u] = arc;
      around.vertices[around.size++] = u;
    } else if (isRival[u] || !(marked[arc >> 1] | marked[arcTo[u] >> 1])) {
      space.deleteEdge(arc);
    } else {
      isRival[u] = 1;
      if (marked[arc >> 1] !== marked[arcTo[u] >> 1]) space.touch(u);
      graph.mark(arc);
      graph.mark(arcTo[u]);
    }
  }
  return graph.degree[v] !== degree;
}

/** A cycle through the only plain edge of `v` goes on along a marked one, so that edge may be marked too. */
export function markLoneEdge(space: Workspace, v: number): boolean {
  const { graph } = space;
  if (graph.plainDegree[v] !== 1) return false;
  let arc = graph.first[v];
  while (graph.marked[arc >> 1]) arc = graph.next[arc];
  graph.mark(arc);
  space.touch(graph.head[arc]);
  space.touch(v);
  return true;
}

/** The rival of a fixed vertex must go. */
export function removeRivalsOfFixed(space: Workspace, v: number, around: Neighborhood): boolean {
  const { weight, degree } = space.graph;
  const before = degree[v];
  for (let i = 0; i < around.size && degree[v] > 0; i++) {
    const u = around.vertices[i];
    if (!around.isRival[u]) continue;
    if (weight[v] === FIXED) space.remove(u);
    else if (weight[u] === FIXED) space.remove(v);
  }
  return degree[v] !== before;
}

/** If `v` weighs as much as all its neighbours but one, which is no rival, they can be removed in its place. */
export function fixHeavy(space: Workspace, v: number, around: Neighborhood): boolean {
  const { weight } = space.graph;
  if (weight[v] === FIXED) return false;
  let spared = 0;
  let others = 0;
  for (let i = 0; i < around.size && others <= weight[v]; i++) {
    const u = around.vertices[i];
    if (around.isRival[u] || weight[u] <= spared) others += weight[u];
    else {
      others += spared;
      spared = weight[u];
    }
  }
  if (others > weight[v]) return false;
  space.fix(v);
  return true;
}

/** A fixed vertex with two edges becomes one edge, marked if either was. */
export function bypassFixed(space: Workspace, v: number, around: Neighborhood): boolean {
  const { graph } = space;
  if (graph.weight[v] !== FIXED || graph.degree[v] !== 2 || around.size !== 2) return false;
  const arc = graph.first[v];
  if (graph.marked[arc >> 1]) graph.mark(graph.next[arc]);
  space.contract(arc, v);
  return true;
}

/** Fixed neighbours become one vertex, unless the edge is marked and a cycle could use it with only plain others. */
export function contractFixed(space: Workspace, v: number, around: Neighborhood): boolean {
  const { weight, head, marked, degree, plainDegree } = space.graph;
  if (weight[v] !== FIXED) return false;
  let changed = false;
  for (let i = 0; i < around.size; i++) {
    const u = around.vertices[i];
    if (weight[u] !== FIXED) continue;
    const arc = around.arcTo[u];
    const merged = head[arc ^ 1];
    if (marked[arc >> 1] && plainDegree[u] > 0 && plainDegree[merged] > 0) continue;
    space.contract(arc, degree[u] <= degree[merged] ? u : merged);
    changed = true;
  }
  return changed;
}

/** If the only neighbour of `v` is a heavier rival, just one of them goes: pay for `v` now and discount the rival. */
export function foldPendantRival(space: Workspace, v: number, around: Neighborhood): boolean {
  const { weight } = space.graph;
  const rival = around.vertices[0];
  if (around.size !== 1 || !around.isRival[rival] || weight[rival] <= weight[v]) return false;
  weight[rival] -= weight[v];
  space.remove(v, rival);
  return true;
}

/** A rival that is no heavier can be removed in place of `v`, if keeping it leaves `v` at most one other edge. */
export function removeDominatingRival(space: Workspace, v: number, around: Neighborhood): boolean {
  const { weight, degree } = space.graph;
  if (degree[v] === around.size || weight[v] === FIXED) return false;
  for (let i = 0; i < around.size; i++) {
    const u = around.vertices[i];
    if (!around.isRival[u] || weight[u] > weight[v]) continue;
    if (degree[u] > LARGEST_SCANNED_RIVAL || degree[u] < degree[v] - 1) continue;
    if (degree[v] - 2 - edgesToRivalsOf(space, u, around) > 1) continue;
    space.remove(u);
    return true;
  }
  return false;
}

/** How many edges of the examined vertex lead to a rival of `u`. */
function edgesToRivalsOf({ graph }: Workspace, u: number, around: Neighborhood): number {
  const { count, arcTo, isRival } = around;
  let edges = 0;
  for (let i = 0; i < around.size; i++) count[around.vertices[i]] = 0;
  for (let arc = graph.first[u]; arc !== NONE; arc = graph.next[arc]) {
    const other = graph.head[arc];
    if (other === u || arcTo[other] === NONE || !graph.marked[arc >> 1]) continue;
    if (++count[other] === 2) edges += 1 + isRival[other];
  }
  return edges;
}
