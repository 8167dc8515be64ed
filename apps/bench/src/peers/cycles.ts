import { type DirectedProblem, edgesOf, type Graph, graphFromEdges, type Problem } from "@sfvs/core";
import { bucketsOf, endsOf, strongComponents } from "@sfvs/core/toolkit";
import type { Task } from "../task.js";

/** Short cycles through the terminals that still lie on one, each once, as the items on it. `kept` is by item. */
export function violatedCycles(problem: Problem, task: Task, kept: Uint8Array): number[][] {
  const cycles = problem.kind === "directed" ? directedCycles(problem, task, kept) : undirectedCycles(problem, kept);
  return [
    ...new Map(cycles.filter((cycle) => cycle.length > 0).map((cycle) => [cycle.toSorted().join(), cycle])).values(),
  ];
}

function undirectedCycles(problem: Problem, kept: Uint8Array): number[][] {
  const graph = graphFromEdges(kept.length, edgesOf(problem));
  return [...kept.keys()].flatMap((v) => (kept[v] && problem.terminal[v] ? [cycleAt(graph, kept, v)] : []));
}

/** Breadth-first from all neighbours of `source` at once, until the searches of two of them meet. */
function cycleAt({ offsets, neighbors }: Graph, kept: Uint8Array, source: number): number[] {
  const pathTo = new Map<number, number[]>([[source, []]]);
  for (const [v, path] of pathTo) {
    for (const u of neighbors.subarray(offsets[v], offsets[v + 1])) {
      if (!kept[u] || u === source) continue;
      const other = pathTo.get(u);
      if (!other) pathTo.set(u, [...path, u]);
      else if (other[0] !== path[0]) return [source, ...path, ...other.toReversed()];
    }
  }
  return [];
}

/** A shortest cycle through each terminal; when edges are removed, one for each edge into it. */
function directedCycles({ edges, terminal }: DirectedProblem, { remove }: Task, kept: Uint8Array): number[][] {
  const live = [...Array(edges.length / 2).keys()].filter((e) => !remove || kept[e]);
  const ends = Int32Array.from(live.flatMap((e) => [edges[2 * e], edges[2 * e + 1]]));
  const members = remove ? terminal.map(() => 1) : kept;
  const component = strongComponents(endsOf(ends, members, 0), endsOf(ends, members, 1), members);
  const tails = Int32Array.from(live, (e) => edges[2 * e]);
  const { offsets, items } = bucketsOf(tails, terminal.length);
  const cycles: number[][] = [];
  for (const source of terminal.keys()) {
    if (!terminal[source] || !members[source]) continue;
    const edgeInto = new Map([[source, -1]]);
    const closedBy = (last: number): number[] => {
      const cycle: number[] = [];
      for (let e = last; e >= 0; e = edgeInto.get(edges[2 * e]) ?? -1) cycle.push(remove ? e : edges[2 * e]);
      return cycle;
    };
    search: for (const v of edgeInto.keys()) {
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const e = live[items[at]];
        const head = edges[2 * e + 1];
        if (head === source) {
          cycles.push(closedBy(e));
          if (!remove) break search;
        } else if (component[head] === component[source] && !edgeInto.has(head)) edgeInto.set(head, e);
      }
    }
  }
  return cycles;
}
