import type { Solution } from "@sfvs/core";
import { runSync } from "@sfvs/core/toolkit";
import { Meter } from "@sfvs/search";
import { type Random, randomVertices } from "@sfvs/testing";
import { type Digraph, OUT, RIVALS } from "../src/digraph.js";
import { LOOPED, translateEdges, translateVertices } from "../src/translation.js";

/** A graph with the columns of both problems. */
export interface Case {
  readonly vertexCount: number;
  readonly edges: number[];
  readonly terminal: ArrayLike<number>;
  readonly weight: ArrayLike<number>;
  readonly fixed: ArrayLike<number>;
  readonly edgeWeight: ArrayLike<number>;
  readonly edgeFixed: ArrayLike<number>;
}

export type Removing = "vertices" | "edges";

/** With loops, repeats and, in some, many two-cycles. */
export function randomCase(random: Random, n: number, m: number): Case {
  const twoWay = random.pick([0, 0, 0.3, 0.8, 1]);
  const edges: number[] = [];
  while (edges.length < 2 * m) {
    const tail = random.between(0, n - 1);
    const head = random.between(0, n - 1);
    if (tail === head && n > 1 && random.next() < 0.8) continue;
    edges.push(tail, head);
    if (edges.length < 2 * m && random.next() < twoWay) edges.push(head, tail);
  }
  const { weight, fixed } = randomVertices(random, m);
  const vertices = randomVertices(random, n);
  if (random.next() < 0.3) vertices.terminal.fill(1);
  return { vertexCount: n, edges, ...vertices, edgeWeight: weight, edgeFixed: fixed };
}

/** The items of a shortest cycle through a terminal, if one is left without those that are `gone`. */
export function cycleLeft(input: Case, removing: Removing, gone: Set<number>): number[] | undefined {
  const { vertexCount, edges, terminal } = input;
  const out = Array.from({ length: vertexCount }, (): number[] => []);
  for (let e = 0; 2 * e < edges.length; e++)
    if (!gone.has(removing === "edges" ? e : edges[2 * e])) out[edges[2 * e]].push(e);
  let shortest: number[] | undefined;
  for (let source = 0; source < vertexCount; source++) {
    if (!terminal[source]) continue;
    const paths = new Map<number, number[]>([[source, []]]);
    for (const [v, path] of paths) {
      if (shortest !== undefined && path.length + 1 >= shortest.length) break;
      for (const e of out[v]) {
        const longer = [...path, removing === "edges" ? e : v];
        if (edges[2 * e + 1] === source) shortest = longer;
        else if (!paths.has(edges[2 * e + 1])) paths.set(edges[2 * e + 1], longer);
      }
    }
  }
  return shortest;
}

function columnsOf(input: Case, removing: Removing): [ArrayLike<number>, ArrayLike<number>] {
  return removing === "edges" ? [input.edgeWeight, input.edgeFixed] : [input.weight, input.fixed];
}

/** The optimum, by trying each item of a cycle in turn. */
export function exhaustive(input: Case, removing: Removing): number {
  const [weight, fixed] = columnsOf(input, removing);
  const gone = new Set<number>();
  let best = Infinity;
  function branch(cost: number, staying: number[]): void {
    if (cost >= best) return;
    const cycle = cycleLeft(input, removing, gone);
    if (cycle === undefined) best = cost;
    const free = (cycle ?? []).filter((item) => !fixed[item] && !staying.includes(item));
    for (const [i, item] of free.entries()) {
      gone.add(item);
      branch(cost + weight[item], [...staying, ...free.slice(0, i)]);
      gone.delete(item);
    }
  }
  branch(0, []);
  return best;
}

/** What is wrong with the set of `solution`, if anything. It must be minimal. */
export function faultOf(input: Case, removing: Removing, solution: Solution): string | undefined {
  const [weight, fixed] = columnsOf(input, removing);
  const removed = [...solution.removed];
  if (removed.some((item) => fixed[item])) return "something fixed is removed";
  if (removed.reduce((total, item) => total + weight[item], 0) !== solution.weight) return "the weight is wrong";
  if (cycleLeft(input, removing, new Set(removed))) return "a cycle is left";
  const needless = removed.find(
    (item) => !cycleLeft(input, removing, new Set(removed.filter((other) => other !== item))),
  );
  return needless === undefined ? undefined : `${needless} is not needed`;
}

/** The digraph that the solver makes of `input`, if it has a solution, and the optimum of that. */
export function translated(input: Case, removing: Removing): { graph: Digraph; optimum: number } | undefined {
  const translation = runSync((removing === "edges" ? translateEdges : translateVertices)(input, new Meter()));
  const optimum = exhaustive(input, removing);
  if (translation === undefined || optimum === Infinity) return undefined;
  const { graph, weight, vertexOf } = translation;
  return {
    graph,
    optimum: weight.reduce((rest, own, item) => (vertexOf[item] === LOOPED ? rest - own : rest), optimum),
  };
}

/** A case of a size that {@link exhaustive} can solve, and dense enough that the rules often leave something. */
export function tangledCase(random: Random): [Case, Removing] {
  const removing = random.pick(["vertices", "vertices", "edges"] as const);
  const n = removing === "edges" ? random.between(5, 8) : random.between(8, 13);
  const given = randomCase(random, n, removing === "edges" ? random.between(18, 28) : random.between(3 * n, 5 * n));
  const lifted = (weights: ArrayLike<number>): number[] =>
    Array.from(weights, (weight) => weight + Number(random.next() < 0.9));
  const input = {
    ...given,
    edges: given.edges.map((v, at) => (at % 2 === 1 && v === given.edges[at - 1] ? (v + 1) % n : v)),
    terminal: Array.from(given.terminal, (flag) => flag | Number(random.next() < 0.3)),
    weight: lifted(given.weight),
    edgeWeight: lifted(given.edgeWeight),
  };
  return [input, removing];
}

/** Whether `kept` is a solution of `graph`, by a search from each marked arc. */
export function isFeasible({ offsets, arcs, weight }: Digraph, kept: Uint8Array): boolean {
  const list = (v: number, kind: number): number[] =>
    [...arcs.subarray(offsets[3 * v + kind], offsets[3 * v + kind + 1])].filter((arc) => kept[arc >> 1]);
  return weight.every((own, v) => {
    if (!kept[v]) return own < Infinity;
    const reached = new Set(list(v, OUT).flatMap((arc) => (arc & 1 ? [arc >> 1] : [])));
    for (const u of reached) for (const arc of list(u, OUT)) reached.add(arc >> 1);
    return !reached.has(v) && list(v, RIVALS).length === 0;
  });
}
