import { expect, test } from "vitest";
import { graphIn, refusal } from "../../../test/graphs.js";

const SAMPLE = `<gexf><graph>
  <attributes class="node"><attribute id="0" title="weight"><default>3</default></attribute>
    <attribute id="1" title="fixed"/></attributes>
  <attributes class="edge"><attribute id="0" title="terminal"><default>false</default></attribute></attributes>
  <nodes><node id="a" label="Ann"><attvalues><attvalue for="0" value="5"/><attvalue id="1" value="true"/></attvalues>
    <nodes><node id="b" label="Bo"/></nodes></node></nodes>
  <edges><edge source="a" target="b"><attvalues><attvalue for="0" value="true"/></attvalues></edge></edges>
</graph></gexf>`;

test("takes the attributes of nodes, and not those of edges", async () => {
  expect(await graphIn("gexf", SAMPLE)).toMatchObject({
    edges: ["a-b"],
    weights: [5, 3],
    terminals: ["a", "b"],
    fixed: ["a"],
  });
  expect((await graphIn("gexf", SAMPLE, { id: "label" })).ids).toEqual(["Ann", "Bo"]);
});

test.each([
  ['target="b"', 'target="z"', /^line 7: An edge names "z"/],
  ['<attvalue id="1" value="true"/>', '<attvalue for="0" value="6" start="2"/>', /both "5" and "6"/],
  ["<nodes>", '<nodes count="99999999">', /over the limit/],
  ["</gexf>", "", /cut short/],
])("refuses %s as %s", async (from, to, message) => {
  expect(await refusal("gexf", SAMPLE.replace(from, to))).toMatch(message);
});

test("a node may have its values after the nodes inside it", async () => {
  const weight = (value: number) => `<attvalues><attvalue for="weight" value="${value}"/></attvalues>`;
  const text = `<gexf><graph><nodes><node id="p"><nodes><node id="a">${weight(2)}</node></nodes>${weight(5)}</node></nodes></graph></gexf>`;
  expect((await graphIn("gexf", text)).weights).toEqual([5, 2]);
});
