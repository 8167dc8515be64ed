import { FIXED, NONE, sameFateAs } from "@sfvs/search";
import { IN, OUT, RIVALS } from "../digraph.js";
import type { Workspace } from "./workspace.js";

// Each rule looks at one vertex that has links, and says whether it changed anything. They are the rules of Levy and
// Low (1988) and of Lin and Jou (2000), in forms that hold with weights and terminals.

/** A vertex with more arcs is not bypassed: along a path of fixed vertices they would be moved again and again. */
const MOST_BYPASSED = 128;
/** Twins are sought for a vertex of this many links at most. */
const MOST_TWIN_LINKS = 4;

/** A vertex that lacks arcs on one side is on no cycle but those with its rivals. */
export function dropDeadEnd(space: Workspace, v: number): boolean {
  const { count } = space.graph;
  if ((count[3 * v + OUT] === 0) === (count[3 * v + IN] === 0)) return false;
  space.clearList(v, OUT);
  space.clearList(v, IN);
  return true;
}

export function removeWeightless(space: Workspace, v: number): boolean {
  if (space.weight[v] > 0) return false;
  space.remove(v);
  return true;
}

export function removeRivalsOfFixed(space: Workspace, v: number): boolean {
  const { first, arc } = space.graph;
  if (space.weight[v] !== FIXED || first[3 * v + RIVALS] === NONE) return false;
  while (first[3 * v + RIVALS] !== NONE) space.remove(arc[first[3 * v + RIVALS]] >> 1);
  return true;
}

/** Joins each predecessor of a fixed vertex without rivals to each successor, if that adds two arcs at most. */
export function bypassFixed(space: Workspace, v: number): boolean {
  const { count } = space.graph;
  const ins = count[3 * v + IN];
  const outs = count[3 * v + OUT];
  if (space.weight[v] !== FIXED || ins * outs > ins + outs + 2 || ins + outs > MOST_BYPASSED) return false;
  const tails = listOf(space, v, IN);
  const heads = listOf(space, v, OUT);
  const looped = new Set<number>();
  space.isolate(v);
  for (const tail of tails) {
    for (const head of heads) {
      const mark = (tail | head) & 1;
      if (tail >> 1 !== head >> 1) space.addArc(tail >> 1, head >> 1, mark);
      else if (mark) looped.add(tail >> 1);
    }
  }
  for (const u of looped) space.remove(u);
  return true;
}

/** Some optimum keeps `v` if its rivals and one side of it can go in its place at no more cost. */
export function fixHeavy(space: Workspace, v: number): boolean {
  const own = space.weight[v];
  if (own === FIXED) return false;
  const rivals = weightOf(space, v, RIVALS, own);
  const spare = own - rivals;
  if (spare < 0) return false;
  const side = weightOf(space, v, IN, spare) <= spare ? IN : OUT;
  if (side === OUT && weightOf(space, v, OUT, spare) > spare) return false;
  if (space.guide?.[v] === 0) {
    for (const arc of [...listOf(space, v, RIVALS), ...listOf(space, v, side)]) space.guide[arc >> 1] = 0;
    space.guide[v] = 1;
  }
  space.fix(v);
  return true;
}

/** A vertex with no arcs and one heavier rival goes exactly if that stays. */
export function foldPendant(space: Workspace, v: number): boolean {
  const { graph, weight } = space;
  if (graph.hasArcs(v) || graph.count[3 * v + RIVALS] !== 1) return false;
  const u = graph.arc[graph.first[3 * v + RIVALS]] >> 1;
  if (weight[u] <= weight[v]) return false;
  space.cost += weight[v];
  weight[u] -= weight[v];
  space.trail.push(v, u);
  space.isolate(v);
  space.touchAround(u);
  return true;
}

/** A rival `u` goes if it is no heavier, and keeping it would remove all that stands in the way of `v`. */
export function removeDominatingRival(space: Workspace, v: number): boolean {
  const { graph, weight } = space;
  const { first, next, arc, count } = graph;
  const needed = count[3 * v + RIVALS] + Math.min(count[3 * v + IN], count[3 * v + OUT]);
  for (let end = first[3 * v + RIVALS]; end !== NONE; end = next[end]) {
    const u = arc[end] >> 1;
    space.work++;
    if (weight[u] > weight[v] || count[3 * u + RIVALS] < needed || !opposesAll(space, u, v, RIVALS)) continue;
    if (!opposesAll(space, u, v, IN) && !opposesAll(space, u, v, OUT)) continue;
    if (space.guide?.[u]) space.guide[v] = 1;
    space.remove(u);
    return true;
  }
  return false;
}

/**
 * Of a vertex with no arcs and two rivals, neither of them heavier, some optimum removes either it or both of them. One
 * rival then stands for both, if the other has no arcs to hand over. It comes after {@link fixHeavy}.
 */
export function foldPath(space: Workspace, v: number): boolean {
  const { graph, weight } = space;
  if (graph.hasArcs(v) || graph.count[3 * v + RIVALS] !== 2) return false;
  const [one, other] = listOf(space, v, RIVALS).map((arc) => arc >> 1);
  const oneStays = graph.hasArcs(one) || (!graph.hasArcs(other) && graph.degreeOf(one) > graph.degreeOf(other));
  const [a, b] = oneStays ? [one, other] : [other, one];
  if (graph.hasArcs(b) || Math.max(weight[a], weight[b]) > weight[v] || graph.areRivals(a, b)) return false;
  space.cost += weight[v];
  weight[a] = Math.max(0, weight[a] - (weight[v] - weight[b]));
  space.trail.push(v, a, b, sameFateAs(a));
  if (space.guide) space.guide[a] &= space.guide[b];
  space.isolate(v);
  const rivals = listOf(space, b, RIVALS);
  space.isolate(b);
  for (const rival of rivals) space.addRivals(a, rival >> 1);
  space.touchAround(a);
  return true;
}

/** Two vertices with the same links, such as the middles of parallel arcs, stay or go together. */
export function mergeTwin(space: Workspace, v: number): boolean {
  const { graph, weight } = space;
  if (weight[v] === FIXED || graph.degreeOf(v) > MOST_TWIN_LINKS) return false;
  const u = space.twins.twinOf(v);
  space.work += 4;
  if (u === NONE || weight[u] === FIXED) return false;
  weight[u] += weight[v];
  space.trail.push(v, sameFateAs(u));
  if (space.guide) space.guide[u] |= space.guide[v];
  space.isolate(v);
  space.touch(u);
  return true;
}

function listOf({ graph }: Workspace, v: number, kind: number): number[] {
  const arcs: number[] = [];
  for (let end = graph.first[3 * v + kind]; end !== NONE; end = graph.next[end]) arcs.push(graph.arc[end]);
  return arcs;
}

/** The weight of a list of `v`, or some number above `most` if it is more. */
function weightOf(space: Workspace, v: number, kind: number, most: number): number {
  const { first, next, arc } = space.graph;
  let total = 0;
  for (let end = first[3 * v + kind]; end !== NONE && total <= most; end = next[end]) {
    total += space.weight[arc[end] >> 1];
    space.work++;
  }
  return total;
}

/** Whether `u` is a rival of every other vertex in a list of `v`. */
function opposesAll(space: Workspace, u: number, v: number, kind: number): boolean {
  const { first, next, arc } = space.graph;
  for (let end = first[3 * v + kind]; end !== NONE; end = next[end]) {
    space.work += 2;
    if (arc[end] >> 1 !== u && !space.graph.areRivals(u, arc[end] >> 1)) return false;
  }
  return true;
}
