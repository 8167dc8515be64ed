import { DisjointSets, type Steps } from "@sfvs/core/toolkit";
import { type Meter, NONE, type Row } from "@sfvs/search";
import { degreeOf, type Network } from "../network.js";

/** Triangles are looked for only among vertices of up to this degree, which keeps the search linear. */
const MOST_DEGREE = 12;
/** Terms that `x` finds equal up to this are taken in, since they cost nothing here and help at other points. */
const TIE = 0.02;
/** With fewer triangles than this for each vertex, the row says little more than the degrees do. */
const FEWEST = 0.25;

/**
 * The degree inequality for meshes. A forest has fewer edges than vertices. It holds an edge if it holds both ends, and
 * of a triangle it holds at least one edge fewer than corners. The second count is the sharper where `x` is spread
 * evenly. Each edge is split in two halves, so that it can serve the triangles on both of its sides: on a triangular
 * lattice that shows that half the vertices must go, where degrees show two fifths.
 *
 * @returns A row for each component of what it uses of `skeleton`. O(n + m).
 */
export function* triangleRows(skeleton: Network, x: Float64Array, meter: Meter): Steps<Row[]> {
  const { offsets, arcs, weight } = skeleton;
  const n = weight.length;
  const edgeAt = (u: number, v: number): number => 1 - x[u] - x[v];
  /** The halves of each edge that are left, at its arc from the lower end. */
  const halves = new Uint8Array(arcs.length).fill(2);
  const arcTo = new Int32Array(n).fill(NONE);
  /** In halves: the terms that hold each vertex, and the sum of the constants of those that it is the lowest of. */
  const terms = new Int32Array(n);
  const constants = new Int32Array(n);
  const components = new DisjointSets(n);
  let triangles = 0;
  for (let v = 0; v < n; v++) {
    if (degreeOf(skeleton, v) > MOST_DEGREE) continue;
    let work = 4;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) arcTo[arcs[at] >> 1] = at;
    for (let first = offsets[v]; first < offsets[v + 1]; first++) {
      const u = arcs[first] >> 1;
      if (u <= v || degreeOf(skeleton, u) > MOST_DEGREE) continue;
      work += degreeOf(skeleton, u);
      for (let second = offsets[u]; second < offsets[u + 1]; second++) {
        const w = arcs[second] >> 1;
        const third = arcTo[w];
        if (w <= u || third === NONE || !halves[first] || !halves[second] || !halves[third]) continue;
        const asEdges = Math.max(0, edgeAt(u, v)) + Math.max(0, edgeAt(v, w)) + Math.max(0, edgeAt(u, w));
        if (2 - x[u] - x[v] - x[w] < asEdges - TIE) continue;
        for (const at of [first, second, third]) halves[at]--;
        for (const corner of [u, v, w]) terms[corner]++;
        constants[v] += 2;
        components.union(u, v);
        components.union(w, v);
        triangles++;
      }
    }
    for (let at = offsets[v]; at < offsets[v + 1]; at++) arcTo[arcs[at] >> 1] = NONE;
    if (meter.spend(2 * work)) yield;
  }
  if (triangles < FEWEST * n) return [];

  for (let v = 0; v < n; v++) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const u = arcs[at] >> 1;
      if (u <= v || halves[at] === 0 || edgeAt(u, v) < -TIE) continue;
      terms[u] += halves[at];
      terms[v] += halves[at];
      constants[v] += halves[at];
      components.union(u, v);
    }
    if (meter.spend(2 + degreeOf(skeleton, v))) yield;
  }
  const rows = new Map<number, { vertices: number[]; coefficients: number[]; least: number }>();
  for (let v = 0; v < n; v++) {
    if (terms[v] === 0) continue;
    const row = rows.get(components.find(v)) ?? { vertices: [], coefficients: [], least: 2 };
    rows.set(components.find(v), row);
    row.vertices.push(v);
    row.coefficients.push(Math.max(0, terms[v] - 2));
    row.least += constants[v] - 2;
  }
  // An empty forest has as many edges as vertices, so the row may not ask for more than removing all gives.
  for (const row of rows.values())
    row.least = Math.min(
      row.least,
      row.coefficients.reduce((sum, own) => sum + own, 0),
    );
  return [...rows.values()];
}
