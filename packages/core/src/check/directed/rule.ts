import { type Buckets, bucketsOf } from "../../structures/sort.js";
import { type KeptSet, membersOf, type Rule } from "../rule.js";
import type { StructureOf } from "../structure.js";
import { CycleSearch } from "./cycle-search.js";
import { endsOf, strongComponents } from "./strong-components.js";

type Digraph = Pick<StructureOf<"directed">, "terminal" | "edges">;

const bothWays = ({ edges }: Digraph, members: Uint8Array): [Buckets, Buckets] => [
  endsOf(edges, members, 0),
  endsOf(edges, members, 1),
];

/** The rule that no directed cycle passes through a terminal: no edge out of one stays within a strong component. */
export function directedRule(digraph: Digraph): Rule {
  const { terminal, edges } = digraph;
  return {
    violation(kept) {
      const ends = bothWays(digraph, kept);
      const component = strongComponents(...ends, kept);
      for (let i = 0; i < edges.length; i += 2) {
        const v = edges[i];
        if (!kept[v] || !terminal[v] || component[v] !== component[edges[i + 1]]) continue;
        return new CycleSearch(terminal, ...ends).from(v, (u) => component[u] === component[v]);
      }
      return undefined;
    },
    keptSet: (kept, candidates) => keptDigraph(digraph, kept.slice(), membersOf(kept, candidates)),
  };
}

function keptDigraph(digraph: Digraph, kept: Uint8Array, members: Uint8Array): KeptSet {
  const [successors, predecessors] = bothWays(digraph, members);
  const search = new CycleSearch(digraph.terminal, successors, predecessors);
  /** Until a vertex is added, a cycle stays between the first component that follows `v` and the last that leads to it. */
  let component: Int32Array | undefined = strongComponents(successors, predecessors, kept);
  const violationWith = (v: number): number[] | undefined => {
    const rank = component;
    if (!rank) return search.from(v, (u) => kept[u] === 1);
    let low = Infinity;
    let high = -1;
    for (let at = successors.offsets[v]; at < successors.offsets[v + 1]; at++) {
      if (kept[successors.items[at]]) low = Math.min(low, rank[successors.items[at]]);
    }
    for (let at = predecessors.offsets[v]; at < predecessors.offsets[v + 1]; at++) {
      high = Math.max(high, rank[predecessors.items[at]]);
    }
    return search.from(v, (u) => rank[u] >= low && rank[u] <= high);
  };
  return {
    violationWith,
    add(v) {
      if (violationWith(v)) return false;
      kept[v] = 1;
      component = undefined;
      return true;
    },
  };
}

/** The kept vertices in an order in which every edge between them points forwards, unless it lies on a cycle. O(n + m). */
export function forwardOrder(digraph: Digraph, kept: Uint8Array): Int32Array {
  return bucketsOf(strongComponents(...bothWays(digraph, kept), kept), kept.length).items;
}
