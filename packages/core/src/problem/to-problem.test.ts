import { forSeeds, KINDS, randomProblem } from "@sfvs/testing";
import Graph from "graphology";
import { expect, test } from "vitest";
import { InstanceError, toInstance, toProblem } from "../index.js";

test("fills in ids, weights and terminals", () => {
  const problem = toProblem({ vertices: [{}, { weight: -2 }, "c"], edges: [[1, "2"]] });
  expect(toInstance(problem)).toEqual({
    vertices: [
      { id: 1, weight: 1 },
      { id: 2, weight: -2 },
      { id: "c", weight: 1 },
    ],
    edges: [[1, 2]],
  });
  expect([...problem.terminal]).toEqual([1, 1, 1]);
  expect([...toProblem({ vertices: [{ terminal: false }, {}] }).terminal]).toEqual([0, 0]);
});

test.each([
  [{ edges: [[1, 2]], terminals: [1] }, /"terminals". Put "terminal" on each vertex/],
  [{ edges: [[1, 2]], weights: { 1: 5 } }, /"weights". Put "weight"/],
  [{ vertices: [{ weigth: 2 }], edges: [] }, /"weigth" of the vertices. Call it "weight"/],
  [{ directed: true, edges: [{ source: 1, target: 2, wieght: 2 }] }, /"wieght" of the edges/],
  [{ edges: [[1, 2]], isDirected: true }, /Call it "directed"/],
  [{ edges: [[1, 2]], directed: "yes" }, /"yes" and not true/],
  [{ model: "interval", capacity: 3, vertices: [{ start: 1, end: 2 }] }, /the option capacity/],
  [{ edges: [[1, 2]], multiGraph: true }, /"multiGraph". Call it "multigraph"/],
  [{ vertices: [{}, { is_terminal: true }], edges: [] }, /"is_terminal" of the vertices. Call it "terminal"/],
  [{ model: "interval", vertices: [{ start: 1, end: 2, Weight: 3 }] }, /"Weight" of the vertices/],
  [{ model: "interval", endpoint: "half-open", vertices: [] }, /Call it "endpoints"/],
])("tells of a field that is nearly one of ours in %j", (instance, notice) => {
  expect(toProblem(instance).notices).toEqual([expect.stringMatching(notice)]);
});

test("says nothing of other fields, or of a near one beside the real one", () => {
  const vertices = [{ label: "a", height: 3, weight: 2, Weight: "2 kg", terminal: true }];
  expect(toProblem({ name: "g", terminals: 1, multigraph: false, vertices, edges: [] }).notices).toEqual([]);
});

test("compares ids as text and returns them as given", () => {
  const { ids } = toProblem({
    edges: [
      [1, "01"],
      ["1", "__proto__"],
      [1.5, "1.5"],
      [2 ** 30, String(2 ** 30)],
    ],
  });
  expect(ids).toEqual([1, "01", "__proto__", 1.5, 2 ** 30]);
});

test("merges repeats with a notice, unless the graph is a multigraph", () => {
  const edges = [
    ["a", "b"],
    ["b", "a"],
    ["a", "a"],
  ];
  expect(toProblem({ edges })).toMatchObject({
    edges: Int32Array.of(0, 1, 0, 0),
    notices: ["Merged 1 repeated edge."],
  });
  expect(toProblem({ edges, multigraph: true })).toMatchObject({ edges: Int32Array.of(0, 1, 1, 0, 0, 0), notices: [] });
});

test.each([...KINDS, "directed"])("a %s problem survives the trip through an instance", (kind) => {
  forSeeds(100, (random) => {
    const instance = toInstance(randomProblem(random, kind, random.between(0, 8)));
    expect(toInstance(toProblem(instance))).toEqual(instance);
  });
});

test.each([
  [null, [], "is null, not an object"],
  [{ nodes: [] }, [], '"nodes"'],
  [{ vertices: [], links: [] }, [], '"links"'],
  [{ vertices: [{ start: 0, end: 1 }] }, [], "no model"],
  [{ directed: true, model: "interval", vertices: [] }, ["directed"], "no direction"],
  [{ directed: true, edges: [{ from: 1, to: 2 }] }, ["edges", 0, "source"], "missing"],
  [{ directed: true, edges: [[1, 2], { source: 1, target: 2, weight: "3" }] }, ["edges", 1, "weight"], "finite"],
  [{ model: "circular-permutation", vertices: [] }, ["period"], "missing"],
  [{ model: "interval", vertices: [{ start: new Date(0), end: 5 }] }, ["vertices", 0, "end"], "not a Date"],
  [{ model: "interval", vertices: [{ start: new Date(0), end: new Date("x") }] }, ["vertices", 0, "end"], "invalid"],
  [{ vertices: [{ id: 1 }, { id: "1" }] }, ["vertices", 1], "as does vertices[0]"],
  [{ vertices: [{ weight: "3" }] }, ["vertices", 0, "weight"], '"3", not a finite number'],
  [{ vertices: [{ weight: null }] }, ["vertices", 0, "weight"], "null"],
  [{ vertices: [{ terminal: "no" }] }, ["vertices", 0, "terminal"], "true or false"],
  [{ vertices: ["a"], edges: [["a", "b"]] }, ["edges", 0, 1], '"b"'],
  [{ edges: [["a", "b", "c"]] }, ["edges", 0], "3 values"],
  [{ model: "tree", vertices: [] }, ["model"], '"tree"'],
  [{ model: "interval", vertices: [], edges: [] }, ["edges"], "beside a model"],
  [{ model: "interval", vertices: [], period: 3 }, ["period"], "circular-arc"],
  [{ model: "interval", vertices: [], endpoints: "open" }, ["endpoints"], "half-open"],
  [{ model: "interval", vertices: [{ start: 9, end: 1 }] }, ["vertices", 0, "end"], "before the start at 9"],
  [{ model: "circular-arc", vertices: [] }, ["period"], "missing"],
  [{ model: "permutation", vertices: [{ top: 1 }] }, ["vertices", 0, "bottom"], "missing"],
])("refuses %j", (instance, path, words) => {
  const fault = expect.objectContaining({ path, message: expect.stringContaining(words) });
  expect(() => toProblem(instance)).toThrow(InstanceError);
  expect(() => toProblem(instance)).toThrow(fault);
});

test("takes a graphology graph, as directed unless told otherwise", () => {
  const graph = new Graph();
  graph.addNode("a", { weight: 3, terminal: true, color: "red" });
  graph.addNode("b");
  graph.addEdge("a", "b");
  expect(toInstance(toProblem(graph))).toMatchObject({ directed: true, edges: [["a", "b"]] });
  const mixed = graph.copy();
  mixed.addUndirectedEdge("a", "b");
  expect(() => toProblem(mixed)).toThrow("Pass the option undirected: true to ignore direction.");
  expect(toInstance(toProblem(graph, { undirected: true }))).toEqual({
    vertices: [
      { id: "a", weight: 3, terminal: true },
      { id: "b", weight: 1, terminal: false },
    ],
    edges: [["a", "b"]],
  });
});

test("adds up repeated directed edges exactly, and keeps opposite ones apart", () => {
  const edges = [
    { source: "a", target: "b", weight: 0.1 },
    ["b", "a"],
    { source: "a", target: "b", weight: 0.2, fixed: true },
  ];
  expect(toInstance(toProblem({ directed: true, edges })).edges).toEqual([
    { source: "a", target: "b", weight: 0.3, fixed: true },
    { source: "b", target: "a", weight: 1 },
  ]);
  expect(toProblem({ directed: true, edges }, { undirected: true })).toMatchObject({
    kind: "graph",
    edges: Int32Array.of(0, 1),
  });
});

test("takes dates as milliseconds, half-open unless told otherwise", () => {
  const instance = { model: "interval", vertices: [{ start: new Date(1000), end: new Date(3000) }] };
  expect(toProblem(instance)).toMatchObject({ end: Float64Array.of(3000), endpoints: "half-open" });
  expect(toProblem({ ...instance, endpoints: "closed" }).endpoints).toBe("closed");
});
