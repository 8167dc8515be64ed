// Holds the recognizers' evidence against the definitions.
import assert from "node:assert/strict";
import type { Graph } from "@sfvs/core";
import { DisjointSets, identity, inducedSubgraph } from "@sfvs/core/toolkit";
import { arcEdges, edgesWhere, intervalEdges, permutationEdges, ringEdges } from "@sfvs/testing";
import {
  type CotreeNode,
  type Obstruction,
  recognizeChordal,
  recognizeCircularArc,
  recognizeCircularPermutation,
  recognizeCobipartite,
  recognizeCocomparability,
  recognizeCograph,
  recognizeInterval,
  recognizePermutation,
  recognizeSplit,
} from "../src/index.js";
import { adjacent } from "./graphs.js";

export const RECOGNIZERS = {
  interval: recognizeInterval,
  permutation: recognizePermutation,
  "circular-arc": recognizeCircularArc,
  cobipartite: recognizeCobipartite,
  "circular-permutation": recognizeCircularPermutation,
  cocomparability: recognizeCocomparability,
  chordal: recognizeChordal,
  split: recognizeSplit,
  cograph: recognizeCograph,
};

export type ClassName = keyof typeof RECOGNIZERS;
export const CLASSES = Object.keys(RECOGNIZERS) as ClassName[];

/** The answer under `explain`, after its model or obstruction has been checked. */
export function checkedMember(name: ClassName, graph: Graph): boolean {
  const answer = RECOGNIZERS[name](graph, { explain: true });
  assert.ok(answer.member !== null, "undecided");
  if (!answer.member) {
    checkObstruction(name, graph, answer.obstruction);
    return false;
  }
  const { model } = answer;
  const n = graph.offsets.length - 1;
  const edges = edgesWhere(n, (u, v) => adjacent(graph, u, v));
  if ("side" in model) {
    if ("graph" in model) assert.deepEqual(model.graph, graph);
    assert.ok(Array.from(model.side).every((side) => side === 0 || side === 1));
    const isClique = (side: number): boolean => name === "cobipartite" || side === 0;
    assert.deepEqual(
      edgesWhere(n, (u, v) => model.side[u] === model.side[v] && adjacent(graph, u, v) !== isClique(model.side[u])),
      [],
    );
  } else if ("order" in model) checkOrder(name, graph, model.order);
  else if ("cotree" in model) assert.deepEqual(cotreeEdges(model.cotree, n), edges);
  else if ("top" in model) assert.deepEqual("period" in model ? ringEdges(model) : permutationEdges(model), edges);
  else assert.deepEqual("period" in model ? arcEdges(model) : intervalEdges(model), edges);
  return true;
}

function checkOrder(name: ClassName, graph: Graph, order: Int32Array): void {
  const n = graph.offsets.length - 1;
  assert.deepEqual(order.toSorted(), identity(n));
  const joined = Array.from(order, (u) => Array.from(order, (v) => adjacent(graph, u, v)));
  for (let u = 0; u < n; u++) {
    for (let w = u + 2; w < n; w++) {
      for (let v = u + 1; v < w && joined[u][w]; v++) {
        assert.ok(joined[v][w] || (name === "chordal" ? !joined[u][v] : joined[u][v]));
      }
    }
  }
}

function cotreeEdges(cotree: CotreeNode[], n: number): number[] {
  const joined = new Set<number>();
  const below: number[][] = [];
  for (const { kind, vertices, nodes } of cotree) {
    assert.ok(nodes.every((child) => cotree[child].kind !== kind));
    const parts = [...vertices.map((v) => [v]), ...nodes.map((child) => below[child])];
    assert.ok(parts.length > 1 || n === 1);
    const all: number[] = [];
    for (const part of parts) {
      if (kind === "join") for (const u of part) for (const v of all) joined.add(u * n + v).add(v * n + u);
      all.push(...part);
    }
    below.push(all);
  }
  assert.deepEqual(Int32Array.from(below.at(-1) ?? []).sort(), identity(n));
  return edgesWhere(n, (u, v) => joined.has(u * n + v));
}

/** It must be outside the class, inside it without any one vertex, and of the shape that its kind promises. */
export function checkObstruction(name: ClassName, whole: Graph, obstruction: Obstruction | undefined): void {
  assert.ok(obstruction, "no obstruction");
  const { kind, vertices } = obstruction;
  const n = vertices.length;
  assert.equal(new Set(vertices).size, n);
  const graph = inducedSubgraph(whole, vertices);
  assert.equal(RECOGNIZERS[name](graph).member, false);
  for (let gone = 0; gone < n; gone++) {
    const rest = [...vertices.keys()].filter((v) => v !== gone);
    assert.equal(RECOGNIZERS[name](inducedSubgraph(graph, rest)).member, true, `${vertices[gone]} is not needed`);
  }
  const onCycle = (u: number, v: number, length: number): boolean => v < length && [1, length - 1].includes(v - u);
  const hasEdges = (joined: (u: number, v: number) => boolean): boolean =>
    edgesWhere(n, (u, v) => joined(u, v) !== adjacent(graph, u, v)).length === 0;
  const hasShape = {
    "chordless-cycle": () => hasEdges((u, v) => onCycle(u, v, n)),
    "cycle-and-vertex": () => hasEdges((u, v) => onCycle(u, v, n - 1)),
    "odd-complement-cycle": () => n % 2 === 1 && hasEdges((u, v) => !onCycle(u, v, n)),
    "asteroidal-triple": () => [0, 1, 2].every((v) => joinedAround(graph, v, (v + 1) % 3, (v + 2) % 3)),
    "induced-path": () => n === 4 && hasEdges((u, v) => v - u === 1),
    "two-edges": () => n === 4 && hasEdges((u, v) => v === (u ^ 1)),
    "minimal-subgraph": () => vertices.every((v, i) => i === 0 || vertices[i - 1] < v),
  };
  assert.ok(hasShape[kind](), `${vertices} is no ${kind}`);
}

function joinedAround(graph: Graph, avoided: number, from: number, to: number): boolean {
  const n = graph.offsets.length - 1;
  const isFree = (v: number): boolean => v !== avoided && !adjacent(graph, avoided, v);
  const edges = edgesWhere(n, (u, v) => isFree(u) && isFree(v) && adjacent(graph, u, v));
  const sets = new DisjointSets(n);
  for (let i = 0; i < edges.length; i += 2) sets.union(edges[i], edges[i + 1]);
  return sets.find(from) === sets.find(to);
}
