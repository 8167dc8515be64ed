// Random members of the classes that have a solver, and random graphs.
import { identity, sortedOrder, withoutRepeats } from "@sfvs/core/toolkit";
import { AMOUNT, below, column, type Draw, type Family, graph, SHARE, type Shape, spans, WHOLE } from "../family.js";

/** Positions for each vertex, so that ties are rare but do occur. */
export const ROOM = 100;

function randomSpans(n: number, longest: number, draw: Draw): ReturnType<typeof spans> {
  return spans(n, () => {
    const start = Math.floor(draw() * n * ROOM);
    return [start, start + below(longest, draw)];
  });
}

/** Asks about every pair, so it is quadratic. */
function pairsWhere(n: number, expected: number, joined: (u: number, v: number) => boolean): Shape {
  return graph(n, expected, (join) => {
    for (let u = 0; u < n; u++) for (let v = 0; v < u; v++) if (joined(u, v)) join(u, v);
  });
}

export function sparseEdges(n: number, degree: number, draw: Draw): Int32Array {
  const count = Math.floor((n * degree) / 2);
  const { edges } = graph(n, count, (join) => {
    for (let e = 0; e < count; e++) {
      const [u, v] = [below(n, draw), below(n, draw)];
      if (u !== v) join(Math.max(u, v), Math.min(u, v));
    }
  });
  return withoutRepeats(n, edges);
}

export const CLASS_FAMILIES: { readonly [name: string]: Family } = {
  interval: {
    parameters: { n: WHOLE, depth: AMOUNT },
    spans: true,
    shape: ({ n, depth }, draw) => ({ kind: "interval", ...randomSpans(n, 2 * ROOM * depth, draw) }),
  },
  "circular-arc": {
    parameters: { n: WHOLE, depth: AMOUNT },
    spans: true,
    shape({ n, depth }, draw) {
      const period = Math.max(1, n) * ROOM;
      const { start, end } = randomSpans(n, Math.min(2 * ROOM * depth, period), draw);
      return { kind: "circular-arc", period, start, end: end.map((value) => value % period) };
    },
  },
  permutation: {
    parameters: { n: WHOLE, band: { fallback: 0 } },
    shape({ n, band }, draw) {
      const keys = column(n, (v) => (band ? v + draw() * band : draw()));
      return { kind: "permutation", top: new Float64Array(identity(n)), bottom: new Float64Array(sortedOrder(keys)) };
    },
  },
  "circular-permutation": {
    parameters: { n: WHOLE, band: { fallback: ({ n }) => n } },
    shape({ n, band }, draw) {
      // At this spacing a line is by turns upright and fully slanted, or a long ring would come apart.
      const step = Math.max(2, Math.floor(band / 4));
      const slant = (v: number): number => (v % step ? draw() : (v / step) % 2);
      const bottom = column(n, (v) => v * ROOM + Math.floor(slant(v) * (band * ROOM - 1)));
      return { kind: "circular-permutation", period: Math.max(1, n) * ROOM, top: column(n, (v) => v * ROOM), bottom };
    },
  },
  cobipartite: {
    parameters: { n: WHOLE, density: SHARE },
    shape: ({ n, density }, draw) =>
      pairsWhere(n, (n * n * (1 + density)) / 4, (u, v) => u % 2 === v % 2 || draw() < density),
  },
  general: {
    parameters: { n: WHOLE, degree: AMOUNT },
    shape: ({ n, degree }, draw) => pairsWhere(n, (n * Math.min(n, degree)) / 2, () => draw() * (n - 1) < degree),
  },
  sparse: {
    parameters: { n: WHOLE, degree: AMOUNT },
    shape: ({ n, degree }, draw) => ({ kind: "graph", n, edges: sparseEdges(n, degree, draw) }),
  },
};
