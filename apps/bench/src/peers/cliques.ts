import { graphFromEdges, type Problem } from "@sfvs/core";
import { recognizeCobipartite } from "@sfvs/recognizers";

/** The cliques that a user would read off the model. Ends are closed, as in the generated families. */
export function visibleCliques(problem: Problem): number[][] {
  const all = [...problem.terminal.keys()];
  if (problem.kind === "graph") {
    const found = recognizeCobipartite(graphFromEdges(all.length, problem.edges));
    return found.member ? [0, 1].map((side) => all.filter((v) => found.model.side[v] === side)) : [];
  }
  if (problem.kind === "directed") return [];
  if ("top" in problem) return longestChains(problem.top, problem.bottom);
  const { start, end } = problem;
  const events = all
    .flatMap((v) => [
      [start[v], 0, v],
      [end[v], 1, v],
    ])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const open = new Set(all.filter((v) => end[v] < start[v]));
  const cliques: number[][] = [];
  for (const [at, [, ends, v]] of events.entries()) {
    if (ends && !events.at(at - 1)?.[1]) cliques.push([...open]);
    if (ends) open.delete(v);
    else open.add(v);
  }
  return cliques;
}

/** For each line, a largest set of lines through it that all cross. O(n²). */
function longestChains(top: Float64Array, bottom: Float64Array): number[][] {
  const chainsTowards = (sign: number): number[][] => {
    const order = [...top.keys()].sort((u, v) => sign * (top[u] - top[v]));
    const chains: number[][] = [];
    for (const [at, v] of order.entries()) {
      let best: number[] = [];
      for (const u of order.slice(0, at)) {
        if ((top[u] - top[v]) * (bottom[u] - bottom[v]) < 0 && chains[u].length > best.length) best = chains[u];
      }
      chains[v] = [...best, v];
    }
    return chains;
  };
  const after = chainsTowards(-1);
  const cliques = chainsTowards(1).map((before, v) => [...before, ...after[v].slice(0, -1)].sort((a, b) => a - b));
  return [...new Map(cliques.map((clique) => [clique.join(), clique])).values()];
}
