// Directed graphs. A repeated edge is drawn but once.
import { edgeNumbers } from "@sfvs/core/toolkit";
import { AMOUNT, below, type Family, graph, type Join, SHARE, type Shape, WHOLE } from "../family.js";

function digraph(n: number, expected: number, list: (join: Join) => void): Shape {
  const listed = graph(n, expected, list).edges;
  const numbers = edgeNumbers(n, listed);
  let count = 0;
  for (let e = 0; e < numbers.length; e++) {
    if (numbers[e] === count) listed.copyWithin(2 * count++, 2 * e, 2 * e + 2);
  }
  return { kind: "directed", n, edges: listed.subarray(0, 2 * count) };
}

export const DIRECTED_FAMILIES: { readonly [name: string]: Family } = {
  directed: {
    parameters: { n: WHOLE, degree: AMOUNT, back: { ...SHARE, fallback: 0.5 }, band: { ...WHOLE, fallback: 0 } },
    directed: true,
    shape: ({ n, degree, back, band }, draw) =>
      digraph(n, n * degree, (join) => {
        for (let e = Math.floor(n * degree); e > 0; e--) {
          const u = below(n, draw);
          const v = band ? u + 1 + below(band, draw) : below(n, draw);
          const [low, high] = [Math.min(u, v), Math.max(u, v)];
          const backwards = draw() < back;
          if (low < high && high < n) join(backwards ? high : low, backwards ? low : high);
        }
      }),
  },
  "directed-cycle": {
    parameters: { n: WHOLE },
    directed: true,
    shape: ({ n }) =>
      digraph(n, n, (join) => {
        for (let v = 0; v < n; v++) join(v, (v + 1) % n);
      }),
  },
  tournament: {
    parameters: { n: WHOLE, back: { ...SHARE, fallback: 0.5 } },
    directed: true,
    shape: ({ n, back }, draw) =>
      digraph(n, (n * (n - 1)) / 2, (join) => {
        for (let v = 0; v < n; v++) {
          for (let u = 0; u < v; u++) {
            if (draw() < back) join(v, u);
            else join(u, v);
          }
        }
      }),
  },
};
