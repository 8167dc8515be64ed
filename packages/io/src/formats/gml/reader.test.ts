import { expect, test } from "vitest";
import { graphIn, refusal } from "../../../test/graphs.js";

const SAMPLE = `Creator "a ] b"
# comment
graph [ directed 0 comment "two
lines"
  edge [ source 1 target +2 value 3 graphics [ source 9 ] ]
  node [ weight 2.5E1 label "Jos&eacute; &#38; &quot;&x;" id 1 terminal 1 graphics [ id 7 weight 9 ] ]
  node[id 2 label "b" size INF]
]`;

test("names vertices by their labels, and skips what is nested", async () => {
  expect(await graphIn("gml", SAMPLE)).toMatchObject({
    edges: ['José & "&x;-b'],
    weights: [25, 1],
    terminals: ['José & "&x;'],
  });
});

test("keeps the ids when asked, or when labels repeat", async () => {
  expect((await graphIn("gml", SAMPLE, { id: "id" })).edges).toEqual(["1-2"]);
  expect((await graphIn("gml", 'graph [ node [ id 1 label "a" ] node [ id 2 label "a" ] ]')).ids).toEqual([1, 2]);
});

test("honours a declared multigraph", async () => {
  const text = `graph [ multigraph 1 node [ id 1 ] node [ id 2 ] ${"edge [ source 1 target 2 ] ".repeat(2)}]`;
  expect((await graphIn("gml", text)).edges).toHaveLength(2);
});

test.each([
  ["graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", /^line 2: An edge names 2/],
  ["graph [ node [ id 1 ]\nnode [ id 1 ] ]", /^line 2: Two vertices/],
  ['graph [ node [\nweight "x"\nid 1 ] ]', /^line 2: The weight "x"/],
  ["graph [ node [ id 1 id 2 ] ]", /second "id"/],
  ["graph [ edge [ ] ]", /no source/],
  ["graph [ node [ id ] ]", /value of "id"/],
  ["graph [ node [ kind a ] ]", /double quotes/],
  ["graph [ node [ id 1 ]", /cut short/],
  ['graph [\nlabel "a\n]', /^line 2: This string/],
  ["graph [ ] ]", /closes nothing/],
  ["graph [ ] graph [ ]", /second graph/],
  ["Version 1", /no graph/],
  ["a [ ".repeat(201), /nesting/],
])("refuses %j", async (text, message) => {
  expect(await refusal("gml", text)).toMatch(message);
});

test("takes bare words as ids, and a node without one as isolated", async () => {
  const text = 'graph [ node [ id A ] node [ id B ] node [ label "alone" ] node [ ] edge [ source A target B ] ]';
  expect(await graphIn("gml", text)).toMatchObject({ ids: ["A", "B", "alone", "node 4"], edges: ["A-B"] });
});
