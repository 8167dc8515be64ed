import { type Graph, graphFromEdges, InputError } from "@sfvs/core";
import { forSeeds, randomOf, ringEdges } from "@sfvs/testing";
import { describe, expect, test } from "vitest";
import { CLASSES, checkedMember, checkObstruction, RECOGNIZERS } from "../test/evidence.js";
import {
  allGraphs,
  graphOf,
  path,
  perturbed,
  randomArcs,
  randomChordal,
  randomCliques,
  randomCograph,
  randomIntervals,
  randomLines,
  randomRankings,
  randomRing,
  randomSplit,
  range,
  ring,
  shuffled,
  where,
} from "../test/graphs.js";

const SMALL_GRAPHS = allGraphs(7);
const COUNTS = {
  interval: [1, 1, 2, 4, 10, 27, 92, 369],
  permutation: [1, 1, 2, 4, 11, 33, 142, 776],
  "circular-arc": [1, 1, 2, 4, 11, 32, 129, 647],
  cobipartite: [1, 1, 2, 3, 7, 13, 35, 88],
  "circular-permutation": [1, 1, 2, 4, 11, 33, 144, 815],
  cocomparability: [1, 1, 2, 4, 11, 33, 144, 824],
  chordal: [1, 1, 2, 4, 10, 27, 94, 393],
  split: [1, 1, 2, 4, 9, 21, 56, 164],
  cograph: [1, 1, 2, 4, 10, 24, 66, 180],
};
const MEMBERS = {
  interval: randomIntervals,
  permutation: randomLines,
  "circular-arc": randomArcs,
  cobipartite: randomCliques,
  "circular-permutation": randomRing,
  cocomparability: randomRankings,
  chordal: randomChordal,
  split: randomSplit,
  cograph: randomCograph,
};

test("the generated graphs are all graphs of up to 7 vertices", () => {
  expect(SMALL_GRAPHS.map((graphs) => graphs.length)).toEqual([1, 1, 2, 4, 11, 34, 156, 1044]);
});

describe.each(CLASSES)("%s", (name) => {
  const recognize = RECOGNIZERS[name];

  test("finds the known number of members up to 7 vertices, with evidence for each answer", () => {
    const random = randomOf(1);
    const members = SMALL_GRAPHS.map((graphs) =>
      graphs.filter((graph) => checkedMember(name, shuffled(random, graph))),
    );
    expect(members.map((graphs) => graphs.length)).toEqual(COUNTS[name]);
  });

  test("recognizes a shuffled random model, and returns one with the same edges", () => {
    forSeeds(80, (random) => {
      const graph = shuffled(random, MEMBERS[name](random, random.between(1, 70)));
      expect(checkedMember(name, graph)).toBe(true);
    });
  });

  test("gives evidence for a model with a few edges changed", () => {
    let refused = 0;
    forSeeds(80, (random) => {
      const model = MEMBERS[random.pick([name, name, ...CLASSES])](random, random.between(8, 70));
      if (!checkedMember(name, shuffled(random, perturbed(random, model, 3)))) refused++;
    });
    expect(refused).toBeGreaterThan(25);
  });

  test("refuses a large random sparse graph with a small obstruction", () => {
    const random = randomOf(3);
    const n = 20_000;
    const graph = graphOf({ n, edges: range(0, 4 * n).map(() => random.between(0, n - 1)) });
    expect(recognize(graph, { denseLimit: 0 }).member).toBe(false);
    const answer = recognize(graph, { explain: true });
    checkObstruction(name, graph, answer.member === false ? answer.obstruction : undefined);
  });

  test("leaves an earlier answer intact", () => {
    const first = recognize(graphOf(path(4)));
    const copy = structuredClone(first);
    recognize(graphOf(where(4, () => true)));
    expect(first).toEqual(copy);
  });

  test.each([
    [graphFromEdges(2, [0, 1, 1, 1], { multigraph: true }), /vertex 1 has a loop/],
    [graphFromEdges(2, [0, 1, 1, 0], { multigraph: true }), /vertex 0 has a repeated edge to 1/],
    [{ offsets: Int32Array.of(0, 1, 1), neighbors: Int32Array.of(7) }, /neighbour 7 outside \[0, 2\)/],
    [{ offsets: Int32Array.of(0, 1, 2, 3), neighbors: Int32Array.of(1, 2, 0) }, /only one of its ends/],
    [{ edges: [[0, 1]] }, /offsets and neighbors.*graphFromEdges/],
  ])("refuses what is not a simple graph: %#", (graph, message) => {
    expect(() => recognize(graph as never)).toThrow(InputError);
    expect(() => recognize(graph as never)).toThrow(message);
  });
});

test.each(["interval", "permutation", "circular-arc"] as const)(
  "a large %s model keeps the caller's numbering",
  (name) => {
    const n = 5000;
    const graph = shuffled(randomOf(2), path(n));
    const answer = RECOGNIZERS[name](graph);
    if (!answer.member) throw new Error("Refused.");
    const { model } = answer;
    const meet = (u: number, v: number): boolean =>
      "top" in model
        ? (model.top[u] - model.top[v]) * (model.bottom[u] - model.bottom[v]) < 0
        : u !== v && model.start[u] <= model.end[v] && model.start[v] <= model.end[u];
    for (let v = 0; v < 50; v++) {
      const neighbors = graph.neighbors.slice(graph.offsets[v], graph.offsets[v + 1]).sort();
      expect(range(0, n).filter((u) => meet(u, v))).toEqual([...neighbors]);
    }
  },
);

test("large orders, cotrees and rings keep the caller's numbering", () => {
  const n = 5000;
  const number = randomOf(6).permutation(n);
  const renamed = ({ edges }) => graphOf({ n, edges: edges.map((v) => number[v]) });
  const place = (v) => number.indexOf(v);
  const chain = renamed(path(n));
  expect([0, n - 1]).toContain(place(RECOGNIZERS.chordal(chain).model.order[0]));
  const { order } = RECOGNIZERS.cocomparability(chain).model;
  expect(Math.abs(place(order[0]) - place(order[n - 1]))).toBeGreaterThan(n - 4);
  const { cotree } = RECOGNIZERS.cograph(renamed({ edges: range(0, n) })).model;
  expect(cotree.slice(0, 50).map(({ vertices: [u, v] }) => place(u) ^ place(v))).toEqual(range(0, 50).fill(1));
  const { top, bottom, period } = RECOGNIZERS["circular-permutation"](renamed(ring(n))).model;
  const some = number.slice(0, 50);
  const lines = { top: some.map((v) => top[v]), bottom: some.map((v) => bottom[v]), period };
  expect(ringEdges(lines)).toEqual(path(50).edges);
});

test("a path and a ring of 200,000 vertices need no deep stack", () => {
  const n = 200_000;
  const summary = (graph: Graph): unknown[] =>
    CLASSES.map((name) => {
      const answer = RECOGNIZERS[name](graph, { explain: true });
      return answer.member === false ? answer.obstruction?.vertices.length : answer.member;
    });
  expect(summary(shuffled(randomOf(4), path(n)))).toEqual([true, true, true, 3, true, true, true, 4, 4]);
  expect(summary(shuffled(randomOf(5), ring(n)))).toEqual([n, n, true, 3, true, n, n, 4, 4]);
});
