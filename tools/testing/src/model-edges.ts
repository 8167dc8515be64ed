// The edges of each model, straight from its definition: two vertex numbers per edge.
import type { CircularArcModel, CircularPermutationModel, IntervalModel, PermutationModel } from "@sfvs/core";

export function edgesWhere(n: number, adjacent: (u: number, v: number) => boolean): number[] {
  const edges: number[] = [];
  for (let u = 0; u < n; u++) for (let v = u + 1; v < n; v++) if (adjacent(u, v)) edges.push(u, v);
  return edges;
}

function meet(a: number[], b: number[], endpoints = "closed"): boolean {
  return endpoints === "closed" ? a[0] <= b[1] && b[0] <= a[1] : a[0] < b[1] && b[0] < a[1];
}

export function intervalEdges({ start, end, endpoints }: IntervalModel): number[] {
  return edgesWhere(start.length, (u, v) => meet([start[u], end[u]], [start[v], end[v]], endpoints));
}

/** For integer ends. */
export function arcEdges({ start, end, period, endpoints }: CircularArcModel): number[] {
  const modulo = (x: number): number => ((x % period) + period) % period;
  const whole = (v: number): boolean => end[v] - start[v] >= period;
  const unrolled = (v: number, turns: number): number[] => {
    const from = modulo(start[v]) + turns * period;
    return [from, from + modulo(end[v] - start[v])];
  };
  return edgesWhere(
    start.length,
    (u, v) => whole(u) || whole(v) || [-1, 0, 1].some((turns) => meet(unrolled(u, 0), unrolled(v, turns), endpoints)),
  );
}

export function permutationEdges({ top, bottom }: PermutationModel): number[] {
  return edgesWhere(top.length, (u, v) => (top[u] - top[v]) * (bottom[u] - bottom[v]) < 0);
}

/** For integer ends. */
export function ringEdges({ top, bottom, period }: CircularPermutationModel): number[] {
  return edgesWhere(top.length, (u, v) => {
    const [above, below] = [top[u] - top[v], bottom[u] - bottom[v]];
    const multiple = (Math.floor(Math.min(above, below) / period) + 1) * period;
    return multiple < Math.max(above, below);
  });
}
