import { expect, test } from "vitest";
import { graphIn, refusal } from "../../../test/graphs.js";

test.each([
  ["c hello\np edge 3 1\nn 2 7\ne 1 2\n", { ids: [1, 2, 3], edges: ["1-2"], weights: [1, 7, 1] }],
  ["p tw 3 1\nc hello\n3 1\n", { edges: ["3-1"] }],
  ["p edge 3 2\ne 1 2\nn 0 5\ne 0 1\n", { ids: [0, 1, 2], edges: ["1-2", "0-1"], weights: [5, 1, 1] }],
  ["p col 2 1\nd 2 L2\nv 0.5 0.5\ne 1 2\ne 2 1\n", { edges: ["1-2"], notices: expect.stringContaining("lists 2") }],
  ["p edge 0 0", { ids: [] }],
])("reads %j", async (text, graph) => {
  expect(await graphIn("dimacs", text)).toMatchObject(graph);
});

test("the supplies of a flow problem are no weights", async () => {
  const text = "p min 2 1\nn 1 40\na 1 2 0 4 1\n";
  expect(await graphIn("dimacs", text)).toMatchObject({ edges: ["1>2"], weights: [1, 1], edgeWeights: [1] });
  expect((await graphIn("dimacs", text, { undirected: true })).weights).toEqual([1, 1]);
});

test("a large file may count each edge twice", async () => {
  const edges = Array.from({ length: 100 }, (_, v) => `e ${v + 1} ${v + 2}\n`).join("");
  expect((await graphIn("dimacs", `p edge 101 200\n${edges}`)).notices).toMatch(/announces 200 edges/);
  expect(await refusal("dimacs", `p edge 101 199\n${edges}`)).toMatch(/cut short/);
});

test.each([
  ["p edge 3 2\ne 1 2\n", /^line 1: .*cut short/],
  ["p edge 3 1\ne 1", /^line 2: Expected a vertex number, but the line ends/],
  ["p edge 3 1\ne 1 4\n", /^line 2: Vertex 4/],
  ["p edge 3 1\ne 0 3\n", /^line 2: .*both vertex 0 and vertex 3/],
  ["p edge 3 0\nn 1 2\nn 1 3\n", /^line 3: .*second weight/],
  ["p edge 1 0\np edge 1 0\n", /^line 2/],
  ["e 1 2\n", /^line 1: Expected a line such as/],
  ["p cnf 3 1\n", /not a graph/],
  ["p edge 900000000000 1\n", /over the limit/],
  ["p edge 5 100000001\n", /over the limit/],
])("refuses %j", async (text, message) => {
  expect(await refusal("dimacs", text)).toMatch(message);
});
