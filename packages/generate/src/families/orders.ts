// Graphs without a model, whose vertices come in an order that suits a sweep.
import { checkCount } from "@sfvs/core/toolkit";
import { below, column, type Draw, type Family, graph, SHARE, type Shape, WHOLE } from "../family.js";

/** The pairs u < v that are at most `reach` apart and pass `joined`. O(n · reach). */
function nearPairs(n: number, reach: number, joined: (u: number, v: number) => boolean): Shape {
  return graph(n, 0, (join) => {
    for (let v = 0; v < n; v++) for (let u = Math.max(0, v - reach); u < v; u++) if (joined(u, v)) join(u, v);
  });
}

/** A distance-hereditary graph: each vertex hangs on an earlier one, or is its twin. */
function hereditary(n: number, leaves: number, draw: Draw): Shape {
  const near = [[1], [0]];
  const children: number[][] = [[1], []];
  let count = 0;
  for (let v = 2; v < n; v++) {
    const u = below(v, draw);
    const own = draw() < leaves ? [u] : draw() < 0.5 ? [...near[u], u] : [...near[u]];
    count += own.length;
    checkCount("edges", count);
    for (const neighbor of own) near[neighbor].push(v);
    near.push(own);
    children[u].push(v);
    children.push([]);
  }
  // In depth-first order, latest child first, every prefix splits few subtrees.
  const place = new Int32Array(n);
  for (let stack = [0], at = 0; stack.length > 0; at++) {
    const v = stack.pop() as number;
    place[v] = at;
    for (const child of children[v]) stack.push(child);
  }
  return graph(n, count, (join) => {
    for (let v = 0; v < n; v++) for (const u of near[v]) if (u < v) join(place[u], place[v]);
  });
}

export const ORDER_FAMILIES: { readonly [name: string]: Family } = {
  trapezoid: {
    parameters: { n: WHOLE, band: { fallback: ({ n }) => n }, size: { fallback: ({ band }) => band / 4 } },
    shape({ n, band, size }, draw) {
      const [topEnd, bottomStart, bottomEnd] = [0, 1, 2].map(() => new Float64Array(n));
      for (let v = 0; v < n; v++) {
        bottomStart[v] = v + draw() * band;
        topEnd[v] = v + draw() * size;
        bottomEnd[v] = bottomStart[v] + draw() * size;
      }
      return nearPairs(n, Math.ceil(band + size), (u, v) => topEnd[u] >= v || bottomEnd[u] >= bottomStart[v]);
    },
  },
  rankings: {
    parameters: { n: WHOLE, k: { ...WHOLE, least: 1, most: 100, fallback: 3 }, band: { ...WHOLE, fallback: 0 } },
    shape({ n, k, band }, draw) {
      const scores = Array.from({ length: k - 1 }, () => column(n, (v) => (band ? v + draw() * band : draw())));
      return nearPairs(n, band || n, (u, v) => scores.some((score) => score[u] > score[v]));
    },
  },
  hereditary: {
    parameters: { n: { ...WHOLE, least: 2 }, leaves: { ...SHARE, fallback: 0.3 } },
    shape: ({ n, leaves }, draw) => hereditary(n, leaves, draw),
  },
  banded: {
    parameters: { n: WHOLE, band: WHOLE, density: { ...SHARE, fallback: 0.5 } },
    shape: ({ n, band, density }, draw) => nearPairs(n, band, () => draw() < density),
  },
  grid: {
    parameters: { n: WHOLE, width: { ...WHOLE, least: 1 } },
    shape: ({ n, width }) => grid(n, width),
  },
};

export function grid(n: number, width: number): Shape {
  return graph(n, 2 * n, (join) => {
    for (let v = 0; v < n; v++) {
      if (v >= width) join(v - width, v);
      if (v % width > 0) join(v - 1, v);
    }
  });
}
