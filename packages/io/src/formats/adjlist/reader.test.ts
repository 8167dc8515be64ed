import { expect, test } from "vitest";
import { graphIn, refusal } from "../../../test/graphs.js";

test.each([
  "# made\na b c\nb c # why\nc\nd\n",
  "a b c\nb a c\nc a b\nd\n",
  "a: b, c\nb: c\nd:\n",
  "a,b,c\nb,c,\nd,,\n",
  "a\tb\tc\nb\tc\nd",
])("reads %j, with each edge once", async (text) => {
  expect(await graphIn("adjlist", text, { multigraph: true })).toMatchObject({
    ids: [..."abcd"],
    edges: ["a-b", "a-c", "b-c"],
    notices: "",
  });
});

test("takes any number of neighbours", async () => {
  expect((await graphIn("adjlist", Array.from({ length: 301 }, (_, v) => v).join(" "))).edges).toHaveLength(300);
});

test("refuses the form that has a line for each neighbour", async () => {
  expect(await refusal("adjlist", "a 1\nb {'weight': 2}\n")).toMatch(/^line 2: .*attributes of an edge/);
});
