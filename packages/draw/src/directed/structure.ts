import type { DirectedProblem } from "@sfvs/core";
import { endsOf, identity, sortedOrder, strongComponents } from "@sfvs/core/toolkit";
import { partOf, type Subject } from "../subject.js";
import { counted, grouped } from "../svg/text.js";

export type Digraph = Subject<DirectedProblem>;

/** The strong component of each member, numbered so that edges lead to higher numbers, or -1. */
function componentsOf(edges: Int32Array, members: Uint8Array): Int32Array {
  return strongComponents(endsOf(edges, members, 0), endsOf(edges, members, 1), members);
}

const everyone = ({ removed }: Digraph): Uint8Array => new Uint8Array(removed.length).fill(1);

/**
 * The place of each vertex, from 0, in an order that keeps each strong component together and that kept edges follow
 * where they can. A removed vertex stands amid its neighbours. O(n + m).
 */
export function placesOf(subject: Digraph): Int32Array {
  const { problem, removed, removedEdges } = subject;
  const { edges } = problem;
  const n = removed.length;
  const kept = removedEdges ? edges.filter((_, at) => !removedEdges[at >> 1]) : edges;
  const level = Float64Array.from(
    subject.rank ??
      componentsOf(
        kept,
        removed.map((flag) => 1 - flag),
      ),
  );
  const [sum, count] = [0, 1].map(() => new Float64Array(n));
  for (let at = 0; at < edges.length; at++) {
    if (!removed[edges[at]] || removed[edges[at ^ 1]]) continue;
    sum[edges[at]] += level[edges[at ^ 1]];
    count[edges[at]]++;
  }
  for (let v = 0; v < n; v++) if (count[v] > 0) level[v] = sum[v] / count[v];
  const byLevel = sortedOrder(level);
  const component = componentsOf(edges, everyone(subject));
  const place = identity(n);
  for (const [i, at] of sortedOrder(Float64Array.from(byLevel, (v) => component[v])).entries()) place[byLevel[at]] = i;
  return place;
}

/**
 * The strong components that hold something removed or highlighted, or without a solution those that hold a cycle.
 * `note` says so, and is empty if they are all there is. O(n + m).
 */
export function cyclicPart(subject: Digraph): { part: Digraph; note: string } {
  const { problem, removed, removedEdges, highlighted, solved, nouns } = subject;
  const component = componentsOf(problem.edges, everyone(subject));
  const chosen = new Uint8Array(removed.length);
  for (let v = 0; v < removed.length; v++) if (removed[v] || highlighted[v]) chosen[component[v]] = 1;
  for (let e = 0; e < problem.edgeWeight.length; e++) {
    const [from, to] = [component[problem.edges[2 * e]], component[problem.edges[2 * e + 1]]];
    if (solved ? removedEdges?.[e] : from === to) chosen[from] = chosen[to] = 1;
  }
  const flags = new Uint8Array(component.map((own) => chosen[own]));
  if (!flags.includes(0)) return { part: subject, note: "" };
  const part = partOf(subject, flags);
  const which = solved ? "in the strong components where something is removed" : "that lie on cycles";
  return {
    part,
    note: `Shown: the ${grouped(part.removed.length)} of ${counted(removed.length, ...nouns.vertex)} ${which}.`,
  };
}
