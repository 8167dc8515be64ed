import { expect, test } from "vitest";
import { graphIn, refusal } from "../../../test/graphs.js";

test.each([
  ['% c\n*Network x\n*Vertices 2\n1 "a b" 0.1 0.2\n2 c\n*Arcs\n*Edges :1 "kin"\n1 2 1 c Red\n', ["a b-c"]],
  ['*vertices 3\n1 "a"\n*edgeslist\n1 2 3\n2\n', ["1-2", "1-3"]],
  ['*Vertices 2\n1 "a"\n2 "a"\n*Edges\n1 2\n', ["1-2"]],
  ["*Vertices 3\n*Matrix\n0 1 0\n1 0 2\n0 2 0\n", ["1-2", "2-3"]],
  ["*Vertices 3 1\n*Matrix\n1 1\n", ["1-2", "1-3"]],
])("reads %j", async (text, edges) => {
  expect((await graphIn("pajek", text)).edges).toEqual(edges);
});

test("takes attributes from the lines of vertices, and from the vectors of a project", async () => {
  const text = `*Vertices 2\n1 a 0.0 0.0 ellipse ic Red weight 4\n2 b ic "Light Blue"\n*Edges\n1 2
    *Partition side.clu\n*Vertices 2\n1\n2\n*Vector cost\n*Vertices 2\n0.5\n7\n`;
  expect(await graphIn("pajek", text, { terminal: "ic=red" })).toMatchObject({ weights: [4, 1], terminals: ["a"] });
  expect(await graphIn("pajek", text, { weight: "cost", fixed: "side=2" })).toMatchObject({
    weights: [0.5, 7],
    fixed: ["b"],
  });
});

test.each([
  ["*Vertices 2\n*Matrix\n0 1\n1\n", /cut short/],
  ["*Vertices 2\n*Edges\n1 3\n", /^line 3: Vertex 3/],
  ["*Vertices 2\n*Edges\n1", /^line 3: Expected a vertex number/],
  ["*Vertices 2\n1 a\n2 b\n1 2\n", /^line 4: .*twice/],
  ['*Vertices 1\n1 "a\n', /^line 2: The quote/],
  ["*Vertices 1\n*Vertices 1\n", /^line 2: A second graph/],
  ["*Vertices 1\n*Events\n", /not a section/],
  ["*Edges\n", /before/],
  ["*Vertices 10000001\n", /over the limit/],
])("refuses %j", async (text, message) => {
  expect(await refusal("pajek", text)).toMatch(message);
});

test("takes a partition before the network, shapes of any name, and signs in lists", async () => {
  const text =
    "*Partition kind\n*Vertices 2\n1\n2\n*Network n\n*Vertices 2\n1 a 0 0 rectangle weight 5\n2 b 0 0 weight 3\n*Edgeslist\n1 -2\n";
  expect(await graphIn("pajek", text, { terminal: "kind=2" })).toMatchObject({
    weights: [5, 3],
    terminals: ["b"],
    edges: ["a-b"],
  });
});
