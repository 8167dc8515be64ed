import { expect, test } from "vitest";
import { graphIn, refusal } from "../../../test/graphs.js";

const graphml = (body: string, keys = "") =>
  `<graphml>${keys}<graph edgedefault="undirected">${body}</graph></graphml>`;

const KEYS = `<key id="w" for="edge" attr.name="weight"><default>99</default></key>
  <key id="d0" for="node" attr.name="Weight"><default> 10 </default></key>
  <key id="d1" attr.name="terminal"><default>true</default></key><key id="colour" for="node"/>`;
const BODY = `<edge source="a&amp;b" target="c" sourceport="p"><data key="w">3</data></edge>
  <node id="c"><data key="d0"><![CDATA[2]]>.5</data><data key="colour">red</data><port name="p"/></node>
  <node id="a&amp;b"><data key="d1">false</data></node>`;

test("takes attributes and their defaults, and nodes that follow their edges", async () => {
  expect(await graphIn("graphml", `\n <?xml version="1.0"?>${graphml(BODY, KEYS)}`)).toMatchObject({
    edges: ["a&b-c"],
    weights: [10, 2.5],
    terminals: ["c"],
    notices: "Edge weights are ignored: only vertices have a cost.",
  });
});

test("options name other attributes, which must exist", async () => {
  const text = graphml(BODY, KEYS);
  expect((await graphIn("graphml", text, { terminal: "colour!=red" })).terminals).toEqual(["a&b"]);
  expect(await refusal("graphml", text, { weight: "cost" })).toMatch(/"cost".*"colour".*--weight/);
  expect(await refusal("graphml", text, { id: "colour" })).toMatch(/Vertex "a&b" has no "colour"/);
});

test("flattens nested graphs, each with its own direction", async () => {
  const inner = '<graph edgedefault="directed"><node id="b"/><edge source="a" target="b" directed="false"/></graph>';
  const text = graphml(`<node id="a">${inner}<data key="weight">4</data></node><edge source="b" target="b"/>`);
  expect(await graphIn("graphml", text)).toMatchObject({ edges: ["a-b", "b-b"], weights: [4, 1] });
});

test("reads a prefixed namespace, and the labels of yEd", async () => {
  const label = "<g:data key='d'><y:ShapeNode><y:NodeLabel>Ann<y:LabelModel/></y:NodeLabel></y:ShapeNode></g:data>";
  const text = `<g:graphml xmlns:g="g"><g:graph><g:node id="n0">${label}</g:node></g:graph></g:graphml>`;
  expect((await graphIn("graphml", text, { id: "label" })).ids).toEqual(["Ann"]);
});

test("markup inside data is not part of the graph", async () => {
  const text = graphml('<node id="a"><data key="x"><graph><node id="b"/></graph></data></node>');
  expect((await graphIn("graphml", text)).ids).toEqual(["a"]);
});

test.each([['<!ENTITY e SYSTEM "other.xml">'], ['<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;"><!ENTITY e "&b;&b;&b;">']])(
  "never expands %s",
  async (declarations) => {
    const text = `<!DOCTYPE graphml [${declarations}]>${graphml('<node id="&e;"/>')}`;
    expect(await refusal("graphml", text)).toMatch(/never expanded/);
  },
);

test.each([
  [graphml("\n<hyperedge/>"), /^line 2: A hyperedge/],
  [graphml("<locator/>"), /another file/],
  [graphml('<node id="a"/>\n<edge source="a" target="z"/>'), /^line 2: An edge names "z"/],
  [graphml('<node id="a"/><node id="a"/>'), /Two vertices/],
  [graphml("<node/>"), /has no id/],
  [`\n\n${graphml('<node id="a">\n<data key="weight">x</data></node>')}`, /^line 4: The weight "x"/],
  [graphml("\n<node id='a'></edge>"), /^line 2: The XML is not well formed/],
  ['<graphml><graph><node id="a"/>', /cut short/],
  ["<graphml><graph/><graph/></graphml>", /second graph/],
  ['<graphml><graph><node id="a"><data key="k"/></node></graph><key id="k"/></graphml>', /declared after/],
  ['<graphml><graph parse.nodes="10000001">', /over the limit/],
  ["<graphml/>", /no <graph>/],
  ["<html/>", /root element is "html"/],
  [`<graphml>${"<a>".repeat(200)}`, /nesting/],
])("refuses %j", async (text, message) => {
  expect(await refusal("graphml", text)).toMatch(message);
});

test("takes the first label of yEd, however deep in the drawing it lies", async () => {
  const labels = "<y:NodeLabel>Office</y:NodeLabel><y:NodeLabel>more</y:NodeLabel>";
  const node = `<node id="n0"><data key="d"><y:Proxy><y:Realizers><y:GroupNode>${labels}</y:GroupNode></y:Realizers></y:Proxy></data></node>`;
  expect(
    (await graphIn("graphml", graphml(node, '<key id="d" for="node" yfiles.type="nodegraphics"/>'), { id: "label" }))
      .ids,
  ).toEqual(["Office"]);
});
