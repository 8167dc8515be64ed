import type { Diagram } from "../diagram.js";

/**
 * A lower bound on the weight to remove among the vertices from `from` on. Patience sorting splits them into cliques,
 * and a clique loses either its terminals or all but two vertices. O(n log n).
 */
export function cliqueBound({ position, weight, terminal }: Diagram, from: number): number {
  const most = position.length - from;
  const lowest = new Int32Array(most);
  const [terminals, heaviest, runnerUp, others] = Array.from({ length: 4 }, () => new Float64Array(most));
  let count = 0;
  for (let v = from; v < position.length; v++) {
    let clique = 0;
    for (let high = count; clique < high; ) {
      const middle = (clique + high) >> 1;
      if (lowest[middle] < position[v]) clique = middle + 1;
      else high = middle;
    }
    if (clique === count) count++;
    lowest[clique] = position[v];
    terminals[clique] += terminal[v] * weight[v];
    others[clique] += Math.min(runnerUp[clique], weight[v]);
    runnerUp[clique] = Math.max(runnerUp[clique], Math.min(heaviest[clique], weight[v]));
    heaviest[clique] = Math.max(heaviest[clique], weight[v]);
  }
  let bound = 0;
  for (let clique = 0; clique < count; clique++) bound += Math.min(terminals[clique], others[clique]);
  return bound;
}
