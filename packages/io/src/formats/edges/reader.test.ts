import { expect, test } from "vitest";
import { graphIn, readAs, refusal } from "../../../test/graphs.js";

test.each([
  ["comments and any line ends", "# c\r\n\r\n a  b # why\r% c\nb\tc", ["a-b", "b-c"]],
  ["ids that differ only as text", "1 01\n01 __proto__\n", ["1-01", "01-__proto__"]],
  [
    "tabs between ids with spaces",
    "New York\tLos Angeles\nBoston\tNew York\n",
    ["New York-Los Angeles", "Boston-New York"],
  ],
  ["commas", "1,2\n2, 3\n,\n", ["1-2", "2-3"]],
  ["quotes", '"a b" "c\\"d"\n"" "#"\n', ['a b-c"d', "-#"]],
  ["NetworkX's dictionaries", "a b {'weight': 3, 'x': 1}\nb c {}\n", ["a-b", "b-c"]],
  ["a header", "Source Target\na b\n", ["a-b"]],
  ["lines between the ids", "a -- b\nb - c\n", ["a-b", "b-c"]],
  ["a hashtag", "ann #jazz\n", ["ann-#jazz"]],
  ["nothing", "# none\n", []],
])("reads %s", async (_, text, edges) => {
  expect((await graphIn("edges", text)).edges).toEqual(edges);
});

test("says what it ignored, merged or doubts", async () => {
  expect((await graphIn("edges", "a b 0.5\nb a\n")).notices).toMatch(/edge weight, on 1 line.*Merged 1/);
  expect((await graphIn("edges", "4 3\n1 2\n2 3\n3 1\n")).notices).toMatch(/counts vertices and edges/);
  expect((await graphIn("edges", "a b\nb a\n", { multigraph: true })).edges).toEqual(["a-b", "b-a"]);
});

test.each([
  ["a b\nc\n", /^line 2: Expected the two ids of an edge, but found "c"/],
  ["1,2\n3,\n", /^line 2: Expected the two ids/],
  ["a b\nNew York Boston\n", /^line 2: .*3 fields/],
  ["1 2 3 4\n2 3\n", /^line 2: .*2 fields/],
  ['a "b\n', /^line 1: The quote/],
  ["% bip unweighted\n1 1\n", /own vertices/],
])("refuses %j", async (text, message) => {
  expect(await refusal("edges", text)).toMatch(message);
});

test("refuses options that cannot apply", async () => {
  expect(await refusal("edges", "a b", { weight: "w" })).toMatch(
    /does not apply to an edge list.*--weight.*--vertices/,
  );
  expect(await refusal("edges", "a b", { dateOrder: "dmy" })).toMatch(/Leave out --date-order/);
});

test.each([
  ["p1 p2 score\na b 490\n", ["a-b"]],
  [" source target\n0 a b\n1 b c\n", ["a-b", "b-c"]],
  ['"from" "to"\n"1" 5 7\n', ["5-7"]],
  ["source target\n0 1 5\n", ["0-1"]],
])("finds the columns under the header of %j", async (text, edges) => {
  expect(await graphIn("edges", text)).toMatchObject({ edges, notices: expect.stringMatching(/as a header/) });
});

test.each([
  ["4 3\n3 70\n70 900\n900 4\n", /first line/],
  ["3 3 3\n1 2\n2 3\n3 1\n", /first line/],
  ["a b\nb c\nTotal 2\n", /line 3.*total row/],
  ["a b friend\nb c foe\n", /such as "friend", on 2 lines/],
])("doubts %j", async (text, notice) => {
  expect((await graphIn("edges", text)).notices).toMatch(notice);
});

test.each([
  ["Upper Mill Lower Ford {}\n", /^line 1: .*double quotes/],
  ["a b\nTotal\n", /^line 2: .*total row/],
  ["a b\n```\n", /^line 2: .*Markdown fence/],
  ["\n2\na b\n", /^line 2: .*a count/],
])("names what %j holds", async (text, message) => {
  expect(await refusal("edges", text)).toMatch(message);
});

test("a list of two sides is refused as such, though it might be METIS", async () => {
  expect(await refusal("edges", "% bip\n2 2\n2 1\n1 1\n", { format: undefined })).toMatch(/^line 1: .*own vertices/);
});

test("lists the attributes that it does not use", async () => {
  const { how } = await readAs("edges", "a -> b {'kind': 'x', 'color': 'red'}\n", { remove: "edges" });
  expect(how).toContainEqual(["unused", 'edge attributes "kind"']);
});

test.each([
  ["gene1 gene2\nA B\nB C\n", /names the columns/],
  ["parent child\na b\nb c\n", /names the columns/],
  ["u v\n1 2\n2 3\n", /names the columns/],
  ["1 2\n2 3\n-1 -1\n", /line 3.*ends the list/],
  ["(1, 2)\n(2, 3)\n", /punctuation/],
  ["my notes\na -> b\n", /line 1.*lacks the line or arrow/],
  ["a: b\nb: c\n", /colon.*adjlist/],
  ["9:00 10:00\n9:30 11:00\n", /look like times/],
  ["1 0 1 0 1\n0 1 1 0 0\n", /must be square/],
  ["1 100 200 1.5\n1 150 250 2\n1 180 300 3\n", /chromosome/],
  ["# directed network\na b\n", /as undirected/],
  ["a b c\nb c a\n", /the vertex "c" follows/],
])("reads %j, with a doubt", async (text, notice) => {
  expect((await graphIn("edges", text)).notices).toMatch(notice);
});

test.each([
  "node1 node2x\nb c\nc d\n",
  "gene1 gene2\ngene3 gene4\ngene4 gene5\n",
  "# directed: false\n[a] [b]\n",
  "::1 ::2\n",
])("has no doubt about %j", async (text) => expect((await graphIn("edges", text)).notices).toBe(""));

test("reads arrows however they are drawn", async () => {
  const { problem } = await readAs("edges", "a -> b;\nb → c\na <-- c\n");
  expect(problem).toMatchObject({ kind: "directed", edges: Int32Array.of(0, 1, 1, 2, 2, 0) });
});

test("words that are vertices end the reading, unless the format was named", async () => {
  const text = "Upper Mill Lower Ford\nLower Ford Old Quay\n";
  expect(await refusal("edges", text, { format: undefined, name: "a.edges" })).toMatch(/"Lower".*--format edges/);
  expect((await graphIn("edges", text)).edges).toEqual(["Upper-Mill", "Lower-Ford"]);
});

test.each([
  ["a.txt", "graph TD\n  A --> B\n  B --> A\n", /Mermaid/],
  ["a.bedpe", "chr1\t1\t5\tchr2\t10\t20\n", /BEDPE.*--format bed/],
  ["a.hgr", "3 4\n1 2\n2 3 4\n1 4\n", /hypergraph/],
])("%s is refused by name", async (name, text, message) => {
  expect(await refusal("edges", text, { format: undefined, name })).toMatch(message);
});
