import { expect, test } from "vitest";
import { graphIn, refusal } from "../../../test/graphs.js";

test.each([
  ["a -- b -- c [color=red]; c--a", ["a-b", "b-c", "c-a"]],
  ["a:p:n -- b:s; 1--.5---2", ["a-b", "1-.5", ".5--2"]],
  ["a, b -- {c d c} -- e", ["a-c", "a-d", "b-c", "b-d", "c-e", "d-e"]],
  ["subgraph s { a; { b } } subgraph s { c } -- x", ["a-x", "b-x", "c-x"]],
  ["subgraph s { a } -- x -- subgraph s { b }", ["a-x", "b-x"]],
  ["{ a -- b } -- c; {} -- d", ["a-b", "a-c", "b-c"]],
  ['"a\\"b" -- "c" /* x */ + \n "d" "e\\\nf" -- "g\\\\"', ['a"b-cd', "ef-g\\\\"]],
  ['<<b>a</b>> -- "node" // b -- c\n# d -- e\n/* f\n-- g */', ["<b>a</b>-node"]],
  ['rankdir=LR; GRAPH [label="a -- b"] Edge [style=bold][a=1;b=2,] é -- 東京', ["é-東京"]],
])("reads %j", async (body, edges) => {
  expect((await graphIn("dot", `graph G { ${body} }`)).edges).toEqual(edges);
});

test("a default reaches the nodes that are first named after it, in its subgraph", async () => {
  const text = `strict graph { a; node [weight=5]; a -- b [weight=9]
    subgraph s { node [weight=7, terminal=true]; c; b } d; subgraph s { e } f, g [weight=2] }`;
  expect(await graphIn("dot", text)).toMatchObject({ weights: [1, 5, 7, 5, 7, 2, 2], terminals: ["c", "e"] });
});

test("labels can be the ids", async () => {
  expect((await graphIn("dot", 'graph { node [label="\\N"] 0 [label=a] 1 }', { id: "label" })).ids).toEqual(["a", "1"]);
});

test("a digraph is read once direction is dropped", async () => {
  expect((await graphIn("dot", "digraph { a -> b -> a }", { undirected: true })).edges).toEqual(["a-b"]);
});

test("a long chain takes no stack", async () => {
  const chain = Array.from({ length: 30_000 }, (_, v) => v).join("--");
  expect((await graphIn("dot", `graph { ${chain} }`)).edges).toHaveLength(29_999);
});

test("edges between two large subgraphs are refused before they are made", async () => {
  const nodes = Array.from({ length: 10_001 }, (_, v) => v).join(" ");
  expect(await refusal("dot", `graph { {${nodes}} -- {${nodes}} }`)).toMatch(/edges are over the limit/);
});

test.each([
  ["graph {\na -> b }", /^line 2: Expected "--" in a graph/],
  ["graph {\na [weight=heavy] }", /^line 2: The weight "heavy"/],
  ["graph { a [terminal=maybe] }", /neither yes nor no/],
  ["graph { a [weight=1] b [Weight=2] }", /letter case/],
  ["graph { 1a }", /"1a".*double quotes/],
  ["graph { a -- }", /Expected a node/],
  ['graph { "a" + b }', /after "\+"/],
  ["graph { a -- b\n", /cut short/],
  ['graph {\n"a }\n', /^line 2: This quoted string/],
  ["graph { /* }", /comment/],
  ["graph { } graph { }", /second graph/],
  ["// nothing", /cut short/],
  [`graph ${"{".repeat(201)}`, /nesting/],
])("refuses %j", async (text, message) => {
  expect(await refusal("dot", text)).toMatch(message);
});

test("a strict graph is no multigraph", async () => {
  expect(await refusal("dot", "strict graph { }", { multigraph: true })).toMatch(/Leave out --multigraph/);
});

test("a strict digraph has each edge once, however often it is stated", async () => {
  const all = `{ ${Array.from({ length: 30 }, (_, v) => v).join(" ")} }`;
  expect(await graphIn("dot", `strict digraph { ${all} -> ${all}; ${all} -> ${all} [weight=2] }`)).toMatchObject({
    edgeWeights: Array(900).fill(2),
  });
});
