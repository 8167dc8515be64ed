import { expect, test } from "vitest";
import { graphIn, refusal } from "../../../test/graphs.js";

const matrix = (rest: string) => `%%MatrixMarket matrix ${rest}`;

test.each([
  ["coordinate pattern symmetric\n% c\n\n3 3 2\n2 1\n3 3\n", ["3-3", "2-1"]],
  ["coordinate real general\n3 3 3\n1 2 1.5D0\n2 1 -2e3\n1 3 0.0\n", ["1-2"]],
  ["coordinate complex hermitian\n2 2 1\n2 1 0 1\n", ["2-1"]],
  ["array integer general\n2 2\n0\n1\n1\n0\n", ["1-2"]],
  ["array real symmetric\n3 3\n0\n0\n1\n0\n1\n0\n", ["3-1", "3-2"]],
  ["array real skew-symmetric\n3 3\n1\n0\n1\n", ["2-1", "3-2"]],
])("reads %j", async (text, edges) => {
  expect((await graphIn("mtx", matrix(text), { multigraph: true })).edges).toEqual(edges);
});

test("a general matrix is directed if its pattern is not symmetric", async () => {
  const text = matrix("coordinate pattern general\n3 3 3\n1 2\n2 1\n3 1\n");
  expect((await graphIn("mtx", text)).edges).toEqual(["1>2", "2>1", "3>1"]);
  expect((await graphIn("mtx", text, { undirected: true })).edges).toEqual(["1-2", "3-1"]);
});

test.each([
  ["coordinate pattern symmetric\n3 3 2\n2 1\n", /^line 2: .*cut short/],
  ["coordinate pattern symmetric\n3 3 0\n2 1\n", /^line 3: .*more follow/],
  ["coordinate real symmetric\n3 3 1\n2 1\n", /^line 3: Expected a number/],
  ["coordinate pattern symmetric\n3 3 1\n0 1\n", /^line 3: Vertex 0/],
  ["coordinate pattern general\n3 4 0\n", /not square/],
  ["coordinate pattern\n", /^line 1: .*banner/],
  ["coordinate pattern general\n", /cut short/],
  ["coordinate pattern general\n20000000 20000000 1\n", /over the limit/],
  ["array real general\n20000 20000\n", /over the limit/],
])("refuses %j", async (text, message) => {
  expect(await refusal("mtx", matrix(text))).toMatch(message);
});

test("lists the upper triangle first where direction is ignored", async () => {
  const text = "%%MatrixMarket matrix coordinate pattern general\n3 3 3\n2 1\n3 1\n1 2\n";
  expect((await graphIn("mtx", text, { undirected: true })).edges).toEqual(["1-2", "3-1"]);
});
