// The rules for directed graphs and capacities, straight from their definitions.
import type { CircularArcProblem, IntervalProblem, VertexData } from "@sfvs/core";
import type { Case } from "./brute-force.js";

/** True when no terminal reaches itself by the edges that are `kept`. */
export function hasNoDirectedCycle({ edges, terminal }: Case, kept: (e: number) => boolean): boolean {
  return terminal.every((flag, source) => {
    const reached = new Set(flag ? [source] : []);
    for (const v of reached) {
      for (let e = 0; 2 * e < edges.length; e++) {
        if (edges[2 * e] !== v || !kept(e)) continue;
        if (edges[2 * e + 1] === source) return false;
        reached.add(edges[2 * e + 1]);
      }
    }
    return true;
  });
}

/** The sets of rows that lie together over a point, for integer ends. Half-open, a row of no length is by itself. */
export function stacksOf(problem: IntervalProblem | CircularArcProblem): number[][] {
  const { start, end, endpoints, groups } = problem;
  const period = "period" in problem ? problem.period : 1e9;
  const modulo = (x: number): number => ((x % period) + period) % period;
  const rows = [...start.keys()];
  const lengthOf = (v: number): number => modulo(end[v] - start[v]);
  const covers = (v: number, point: number): boolean => {
    const along = modulo(point - start[v]);
    if (end[v] - start[v] >= period) return true;
    return endpoints === "closed" ? along <= lengthOf(v) : along > 0 && along < lengthOf(v);
  };
  return rows.map((own) => {
    const point = start[own] + (endpoints === "closed" || start[own] === end[own] ? 0 : 0.5);
    return rows.filter((v) => v === own || (groups?.of[v] === groups?.of[own] && covers(v, point)));
  });
}

/** The least weight of a set whose removal `obeys` a rule, or `Infinity`. Tries every set. */
export function lightestRemoval(
  { weight, fixed }: Pick<VertexData, "weight" | "fixed">,
  obeys: (kept: (v: number) => boolean) => boolean,
): number {
  let best = Infinity;
  for (let removed = 0; removed < 2 ** weight.length; removed++) {
    let total = 0;
    for (let v = 0; v < weight.length; v++) if ((removed >> v) & 1) total += fixed[v] ? Infinity : weight[v];
    if (total < best && obeys((v) => !((removed >> v) & 1))) best = total;
  }
  return best;
}
