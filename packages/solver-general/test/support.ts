import { graphFromEdges } from "@sfvs/core";
import { runSync } from "@sfvs/core/toolkit";
import { BranchAndReduce, FIXED, Incumbent, Meter } from "@sfvs/search";
import { type Case, type Random, randomVertices } from "@sfvs/testing";
import { type GeneralInput, type Network, networkOf } from "../src/network.js";
import { kernelOf } from "../src/reduce/reducer.js";
import { priceBrancher } from "../src/search/price-brancher.js";
import { searchRules } from "../src/search/rules.js";

export type GraphCase = Case & GeneralInput;

/** A multigraph with about `degree` edges at a vertex. In some, edges join near vertices, which makes cliques. */
export function randomCase(random: Random, n: number, degree: number): GraphCase {
  const span = random.pick([n, n, 3, 6]);
  const loops = random.pick([0, 0, 0.05]);
  const simple = random.next() < 0.5;
  const pairs = new Map<number, number[]>();
  for (let i = 0; i < (n * degree) / 2; i++) {
    const u = random.between(0, n - 1);
    const v = random.next() < loops ? u : (u + random.between(1, Math.max(1, span - 1))) % n;
    pairs.set(simple ? Math.min(u, v) * n + Math.max(u, v) : i, [u, v]);
  }
  return caseOf([...pairs.values()].flat(), randomVertices(random, n));
}

export function caseOf(edges: number[], data: Omit<Case, "edges">): GraphCase {
  return { ...data, edges, graph: graphFromEdges(data.weight.length, edges, { multigraph: true }) };
}

/** A network whose marks need not come from terminals, as reductions leave them. */
export function randomNetwork(random: Random, n: number, degree: number): Network {
  const instance = randomCase(random, n, degree);
  const network = runSync(networkOf(instance.graph, instance, new Meter()));
  if (random.next() < 0.5) return network;
  const salt = random.between(1, 1000);
  for (let v = 0; v < n; v++) {
    for (let at = network.offsets[v]; at < network.offsets[v + 1]; at++) {
      const u = network.arcs[at] >> 1;
      if (((u + salt) * (v + salt)) % 7 < 2) network.arcs[at] |= 1;
    }
  }
  return network;
}

/** The reduced pieces of a random network that has a solution. */
export function randomPieces(random: Random, n: number, degree: number): Network[] {
  const network = randomNetwork(random, n, degree);
  if (!isFeasible(network, (v) => network.weight[v] === FIXED)) return [];
  return runSync(kernelOf(network, new Meter())).pieces.map((piece) => piece.network);
}

/** From the definition: the plain edges are joined first, and then no marked edge may close a cycle. */
export function isFeasible({ offsets, arcs, weight }: Network, kept: (v: number) => boolean): boolean {
  const parent = Array.from(weight, (_, v) => v);
  const find = (v: number): number => (parent[v] === v ? v : find(parent[v]));
  for (const marked of [0, 1]) {
    for (let v = 0; v < weight.length; v++) {
      if (!kept(v) && weight[v] === FIXED) return false;
      for (let at = offsets[v]; kept(v) && at < offsets[v + 1]; at++) {
        const u = arcs[at] >> 1;
        if (u > v || (arcs[at] & 1) !== marked || !kept(u)) continue;
        if (marked && find(u) === find(v)) return false;
        parent[find(u)] = find(v);
      }
    }
  }
  return true;
}

/** The removed vertices of every solution, as bit masks. */
export function solutionsOf(network: Network): number[] {
  const all = Array.from({ length: 2 ** network.weight.length }, (_, removed) => removed);
  return all.filter((removed) => isFeasible(network, (v) => !((removed >> v) & 1)));
}

export function sumOver(values: Float64Array, mask: number): number {
  return values.reduce((sum, value, v) => ((mask >> v) & 1 ? sum + value : sum), 0);
}

export function optimumOf(network: Network): number {
  return Math.min(...solutionsOf(network).map((removed) => sumOver(network.weight, removed)));
}

/** The seeds of a property test. `FUZZ=100` runs a hundred times as many. */
export function runs(count: number): number {
  return count * Number(process.env.FUZZ ?? 1);
}

/** An incumbent that keeps only the fixed vertices. */
export function worstAnswer<N extends Network>(network: N): Incumbent<N> {
  const best = new Incumbent(network);
  best.offer(Uint8Array.from(network.weight, (weight) => Number(weight === FIXED)));
  return best;
}

/** The optimum of a reduced network, by branching on prices with no tables. */
export function searchedOptimum(network: Network): number {
  const meter = new Meter();
  const best = worstAnswer(network);
  const room = { breadth: 0, total: Infinity };
  runSync(
    new BranchAndReduce(best, {
      rules: searchRules(network, meter),
      brancher: priceBrancher(network, meter),
      room,
      meter,
    }).run(),
  );
  return best.weight;
}
