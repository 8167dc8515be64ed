// Graphs that are easy, but long, dense or in many pieces: they show where time grows faster than the job needs.
import { seededRandom } from "@sfvs/core/toolkit";
import { AMOUNT, below, type Family, graph, type Join, type Parameter, WHOLE } from "../family.js";
import { sparseEdges } from "./classes.js";
import { grid } from "./orders.js";

const CYCLE_SIZE: Parameter = { ...WHOLE, least: 3, fallback: 5 };

function joinRing(size: number, vertex: (at: number) => number, join: Join): void {
  for (let at = 0; at < size; at++) join(vertex(at), vertex((at + 1) % size));
}

/** Each vertex but the first hangs on its parent. */
function treeFamily(parent: (v: number, draw: () => number) => number): Family {
  return {
    parameters: { n: WHOLE },
    shape: ({ n }, draw) =>
      graph(n, n, (join) => {
        for (let v = 1; v < n; v++) join(v, parent(v, draw));
      }),
  };
}

export const AWKWARD_GRAPHS: { readonly [name: string]: Family } = {
  path: treeFamily((v) => v - 1),
  star: treeFamily(() => 0),
  tree: treeFamily(below),
  cycle: {
    parameters: { n: { ...WHOLE, least: 3 } },
    shape: ({ n }) => graph(n, n, (join) => joinRing(n, (at) => at, join)),
  },
  wheel: {
    parameters: { n: { ...WHOLE, least: 4 } },
    shape: ({ n }) =>
      graph(n, 2 * n, (join) => {
        joinRing(n - 1, (at) => at + 1, join);
        for (let v = 1; v < n; v++) join(0, v);
      }),
  },
  ladder: { parameters: { n: WHOLE }, shape: ({ n }) => grid(n, 2) },
  clique: {
    parameters: { n: WHOLE },
    shape: ({ n }) =>
      graph(n, (n * (n - 1)) / 2, (join) => {
        for (let v = 0; v < n; v++) for (let u = 0; u < v; u++) join(u, v);
      }),
  },
  rings: {
    parameters: { count: WHOLE, size: CYCLE_SIZE },
    shape: ({ count, size }) =>
      graph(count * size, count * size, (join) => {
        for (let ring = 0; ring < count; ring++) joinRing(size, (at) => ring * size + at, join);
      }),
  },
  hub: {
    parameters: { petals: WHOLE, size: CYCLE_SIZE },
    shape: ({ petals, size }) =>
      graph(1 + petals * (size - 1), petals * size, (join) => {
        for (let petal = 0; petal < petals; petal++) joinRing(size, (at) => at && petal * (size - 1) + at, join);
      }),
  },
  chain: {
    parameters: { count: WHOLE, size: CYCLE_SIZE },
    shape: ({ count, size }) =>
      graph(1 + count * (size - 1), count * size, (join) => {
        for (let block = 0; block < count; block++) joinRing(size, (at) => block * (size - 1) + at, join);
      }),
  },
  annex: {
    parameters: { n: { ...WHOLE, least: 1 }, degree: AMOUNT, tail: WHOLE },
    shape: ({ n, degree, tail }, draw) =>
      graph(n + tail, (n * degree) / 2 + tail, (join) => {
        const core = sparseEdges(n, degree, seededRandom(below(1e9, draw)));
        for (let end = 0; end < core.length; end += 2) join(core[end], core[end + 1]);
        if (tail === 1) join(n - 1, n);
        else if (tail > 1) joinRing(tail + 1, (at) => n - 1 + at, join);
      }),
  },
};
