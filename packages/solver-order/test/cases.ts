import { type Graph, graphFromEdges } from "@sfvs/core";
import { type Case, edgesWhere, type Random, randomVertices } from "@sfvs/testing";

export function graphOf({ weight, edges }: Case): Graph {
  return graphFromEdges(weight.length, edges, { multigraph: true });
}

/** Vertices at most `band` apart are adjacent with chance `density`. */
export function banded(random: Random, n: number, band: number, density: number): Case {
  return { ...randomVertices(random, n), edges: edgesWhere(n, (u, v) => v - u <= band && random.next() < density) };
}

/** Joins each of the last `count` vertices to many others, a few of them twice, and makes it heavy enough to matter. */
export function withHubs(random: Random, instance: Case, count: number): Case {
  const n = instance.weight.length;
  const edges = Array.from(instance.edges);
  const weight = instance.weight.slice();
  const fixed = instance.fixed.map((flag) => Number(flag && random.next() < 0.2));
  for (let hub = n - count; hub < n; hub++) {
    for (let i = 0; i < 0.6 * n; i++) edges.push(hub, random.between(0, n - 1));
    weight[hub] *= random.pick([1, 20, 60]);
    fixed[hub] = Number(random.next() < 0.3);
  }
  return { ...instance, edges, weight, fixed };
}
