import { expect, test } from "vitest";
import { graphIn, refusal } from "../../../test/graphs.js";

test.each([
  ["a pp b c\n\nb  pd c\nd\n", ["a", "b", "c", "d"], ["a-b", "a-c", "b-c"]],
  ["all alone\nx y\tbinds to\tb\tc d\t\n", ["all alone", "x y", "b", "c d"], ["x y-b", "x y-c d"]],
  ["source\tinteraction\ttarget\na\tpp\tb\n", ["a", "b"], ["a-b"]],
])("reads %j", async (text, ids, edges) => {
  expect(await graphIn("sif", text)).toMatchObject({ ids, edges });
});

test("has the kind of an edge as its attribute", async () => {
  const options = { directed: true, remove: "edges", fixed: "interaction=pd" } as const;
  expect(await graphIn("sif", "a pp b\nb pd a\n", options)).toMatchObject({ fixedEdges: ["b>a"] });
});

test("refuses a line without a target", async () => {
  expect(await refusal("sif", "a pp b\nb pp\nc pp a\n")).toMatch(/^line 2: .*two fields/);
});
