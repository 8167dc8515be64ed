import { expect, test } from "vitest";
import { graphIn, readAs, refusal } from "../../../test/graphs.js";

test("an empty line is an isolated vertex, and a comment is none", async () => {
  expect(await graphIn("metis", "% c\n4 1\n3\n\n% c\n1\n")).toMatchObject({ ids: [1, 2, 3, 4], edges: ["1-3"] });
});

test.each([
  ["2 1 1\n2 9\n1 9\n", [1, 1]],
  ["2 1 10\n5 2\n6 1\n", [5, 6]],
  ["2 1 011 2\n5 7 2 9\n6 8 1 9\n", [5, 6]],
  ["2 1 110\n3 5 2\n3 6 1\n", [5, 6]],
])("finds the weights in %j", async (text, weights) => {
  expect(await graphIn("metis", text)).toMatchObject({ edges: ["1-2"], weights });
});

test("reads the arcs of PACE 2022", async () => {
  expect((await graphIn("metis", "3 3 0\n2\n3\n1\n")).edges).toEqual(["1>2", "2>3", "3>1"]);
  expect((await graphIn("metis", "3 3 0\n2\n3\n1\n", { undirected: true })).edges).toHaveLength(3);
});

test.each([
  ["3 3\n2 3\n1 3\n", /^line 1: .*cut short/],
  ["2 1\n2\n1\n1\n", /^line 4: .*more lines/],
  ["3 1\n2\n\n1\n", /^line 2: Vertex 1 lists 2, which/],
  ["2 1\n3\n1\n", /^line 2: Vertex 3 is not among/],
  ["2 1\n1\n2\n", /^line 2: .*itself/],
  ["2 5\n2\n1\n", /10 ends, but the file lists 2/],
  ["2 1 2\n", /format code/],
  ["10000001 1\n", /over the limit/],
])("refuses %j", async (text, message) => {
  expect(await refusal("metis", text)).toMatch(message);
});

test.each([
  ["3 3\n2 3\n1 3\n1 2\n", "metis"],
  ["3 2\n2\n1 3\n2\n", "metis"],
  ["3 4\n2 3\n1 3\n1 2\n", "edges"],
  ["900000000000 1\n1 2\n", "edges"],
  ["# PACE\na b\n", "edges"],
])("settles the .graph file %j as %s", async (text, format) => {
  expect((await readAs("edges", text, { format: undefined, name: "x.graph" })).format).toBe(format);
});

test("pairs that fit a directed header by chance stay an edge list", async () => {
  expect((await graphIn("edges", "5 4\n2 3\n3 4\n", { format: undefined })).edges).toEqual(["5-4", "2-3", "3-4"]);
});

test("a .graph file that is neither gets the error of the reading that came further", async () => {
  const options = { format: undefined, name: "x.graph" };
  expect(await refusal("edges", "3 2\n2\n1 3\n9\n", options)).toMatch(/^x.graph:4: Vertex 9.*read as METIS/);
  expect(await refusal("edges", "a b\nc\n", options)).toMatch(/^x.graph:2: .*read as an edge list/);
});
