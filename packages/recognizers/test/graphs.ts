// Graphs for the tests of this package.
import { type Graph, graphFromEdges } from "@sfvs/core";
import { arcEdges, edgesWhere, intervalEdges, permutationEdges, type Random, ringEdges } from "@sfvs/testing";

/** A graph by its number of vertices and two vertex numbers per edge. */
export interface Listed {
  readonly n: number;
  readonly edges: number[];
}

export function graphOf({ n, edges }: Listed): Graph {
  return graphFromEdges(n, edges);
}

export function shuffled(random: Random, { n, edges }: Listed): Graph {
  const number = random.permutation(n);
  const order = random.permutation(edges.length / 2);
  return graphOf({ n, edges: order.flatMap((e) => [number[edges[2 * e]], number[edges[2 * e + 1]]]) });
}

export function adjacent({ offsets, neighbors }: Graph, u: number, v: number): boolean {
  return neighbors.subarray(offsets[u], offsets[u + 1]).includes(v);
}

export function where(n: number, joined: (u: number, v: number) => boolean): Listed {
  return { n, edges: edgesWhere(n, joined) };
}

/** Each vertex is joined to the next `reach`. */
export function path(n: number, reach = 1): Listed {
  const edges: number[] = [];
  for (let v = 0; v < n; v++) for (let u = v + 1; u <= v + reach && u < n; u++) edges.push(v, u);
  return { n, edges };
}

export function ring(n: number, reach = 1): Listed {
  return { n, edges: path(n + reach, reach).edges.map((v) => v % n) };
}

/** Adds a vertex for each list of neighbours. */
export function withVertices({ n, edges }: Listed, ...lists: number[][]): Listed {
  return { n: n + lists.length, edges: edges.concat(lists.flatMap((list, i) => list.flatMap((u) => [n + i, u]))) };
}

export function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, i) => from + i);
}

export function randomIntervals(random: Random, n: number): Listed {
  const longest = random.pick([2, 8, n]);
  const start = range(0, n).map(() => random.between(0, n));
  return { n, edges: intervalEdges({ start, end: start.map((from) => from + random.between(0, longest)) }) };
}

export function randomLines(random: Random, n: number): Listed {
  const band = random.pick([3, 12, 10 * n]);
  const top = range(0, n);
  return { n, edges: permutationEdges({ top, bottom: top.map((at) => at + band * random.next()) }) };
}

export function randomArcs(random: Random, n: number, longestShare = random.pick([0.1, 0.2, 0.4, 0.7, 1])): Listed {
  const period = random.pick([12, n + 1, 10 * n + 1]);
  const start = range(0, n).map(() => random.between(0, period - 1));
  const end = start.map((from) => from + Math.round(random.next() * longestShare * period));
  return { n, edges: arcEdges({ start, end, period }) };
}

export function randomCliques(random: Random, n: number): Listed {
  const cut = random.between(0, n);
  const density = random.pick([0, 0.5, 0.9, 1]);
  return where(n, (u, v) => u < cut === v < cut || random.next() < density);
}

export function randomRing(random: Random, n: number): Listed {
  const band = Math.min(n, random.pick([4, 12, n]));
  const top = range(0, n);
  const slant = (at: number): number => (at % 2 ? random.next() : (at / 2) % 2);
  return { n, edges: ringEdges({ top, bottom: top.map((at) => at + (band - 0.5) * slant(at)), period: n }) };
}

/** Adjacent unless several rankings all agree. */
export function randomRankings(random: Random, n: number): Listed {
  const band = random.pick([4, 12, 2 * n]);
  const scores = range(0, random.between(2, 4)).map(() => range(0, n).map((at) => at + band * random.next()));
  return where(n, (u, v) => scores.some((score) => score[u] > score[v]));
}

/** Grows a graph by vertices whose neighbours `choose` picks, given a random vertex and the neighbours of each. */
function grown(random: Random, n: number, choose: (u: number, near: number[][]) => number[]): Listed {
  const near: number[][] = [[]];
  for (let v = 1; v < n; v++) {
    near.push(choose(random.between(0, v - 1), near));
    for (const u of near[v]) near[u].push(v);
  }
  return where(n, (u, v) => near[u].includes(v));
}

export function randomChordal(random: Random, n: number): Listed {
  return grown(random, n, (u, near) => [u, ...near[u].filter((v) => v < u && random.next() < 0.8)]);
}

export function randomCograph(random: Random, n: number): Listed {
  return grown(random, n, (u, near) => (random.next() < 0.5 ? [...near[u], u] : [...near[u]]));
}

export function randomSplit(random: Random, n: number): Listed {
  const cut = random.between(0, n);
  const density = random.pick([0.1, 0.5, 0.9]);
  return where(n, (u, v) => v < cut || (u < cut && random.next() < density));
}

/** Removes an edge, or joins the ends of a path of two edges, `changes` times. */
export function perturbed(random: Random, { n, edges }: Listed, changes: number): Listed {
  const changed = [...edges];
  for (let i = 0; i < changes && changed.length > 0; i++) {
    const at = random.between(0, changed.length - 1);
    const next = random.pick(range(0, changed.length).filter((end) => changed[end] === changed[at]));
    if (random.next() < 0.5) changed.push(changed[at ^ 1], changed[next ^ 1]);
    else changed.splice(at & ~1, 2);
  }
  return { n, edges: changed };
}

/** For each number of vertices up to `most`, one graph of every isomorphism type. */
export function allGraphs(most: number): Listed[][] {
  const bySize: number[][][] = [[[]]];
  for (let n = 0; n < most; n++) {
    const types = new Map<number, number[]>();
    for (const rows of bySize[n]) {
      for (let added = 0; added < 1 << n; added++) {
        const grown = [...rows.map((row, v) => row | (((added >> v) & 1) << n)), added];
        types.set(canonicalCode(grown, [], 0), grown);
      }
    }
    bySize.push([...types.values()]);
  }
  return bySize.map((types, n) => types.map((rows) => where(n, (u, v) => ((rows[u] >> v) & 1) === 1)));
}

/** The least adjacency code over all numberings by rising degree that begin with `placed`. */
function canonicalCode(rows: number[], placed: number[], code: number): number {
  const degree = (v: number): number => rows.reduce((sum, row) => sum + ((row >> v) & 1), 0);
  const rest = range(0, rows.length).filter((v) => !placed.includes(v));
  if (rest.length === 0) return code;
  const least = Math.min(...rest.map(degree));
  const extend = (v: number): number => placed.reduce((bits, u) => 2 * bits + ((rows[u] >> v) & 1), code);
  return Math.min(
    ...rest.filter((v) => degree(v) === least).map((v) => canonicalCode(rows, [...placed, v], extend(v))),
  );
}
