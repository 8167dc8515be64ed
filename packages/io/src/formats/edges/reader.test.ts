import { expect, test } from "vitest";
import { graphIn, refusal } from "../../../test/graphs.js";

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
