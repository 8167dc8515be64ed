import { describe, expect, test } from "vitest";
import { graphIn, readAs, refusal } from "../../../test/graphs.js";
import { readLine } from "../../batch.js";
import { read as readWhole } from "../../open.js";

describe("the project's instance", () => {
  test.each([
    [
      '{"vertices": [\n{"id": "a"},\n{"id": "b",\n"weight": "x"}], "edges": []}',
      /^line 4: vertices\[1\].weight is "x"/,
    ],
    ['{"vertices": ["a"],\r\n"edges": [\r\n["a", "z"]]}', /^line 3: .*"z"/],
    ['{"model": "interval", "vertices": [\n{"start": 1}]}', /^line 2: .*end is missing/],
    ['{"vertices": [\n{"id": "a"},\n]}', /^line 3: Invalid JSON at column 1: expected a value, but found "]"/],
    ["{'edges': []}", /^line 1: .*a name in double quotes/],
    ['{"edges": [["a\n", "b"]]}', /^line 1: .*closed string/],
    ['{"vertices": [{"id": "a"},\n{"id"\n', /^line 2: The JSON ends .* cut short/],
    ['{"edges": []}\n{"edges": []}', /^line 2: .*--format jsonl/],
    ['{"vertices": [\n{"weight": 9007199254740993}]}', /^line 2: The integer "9007199254740993"/],
    ['{"model": "interval", "vertices": [{"start": -9007199254740993, "end": 0}]}', /"-9007199254740993"/],
    ['{"edges": [[1, 12345678901234567891]]}', /"12345678901234567891".*double quotes/],
    ['{"vertices": [{"weight": NaN}]}', /weight is NaN/],
    [`{"edges": [],\n"x": ${"[".repeat(200)}`, /^line 2: The nesting is over the limit of 200/],
  ])("refuses %j", async (text, message) => {
    expect(await refusal("json", text)).toMatch(message);
  });

  test("counts the vertices before it parses them", () => {
    const unclosed = `{"vertices": [${"0,".repeat(10_000_000)}`;
    expect(() => readLine(unclosed, "jsonl", {})).toThrow("10000001 vertices are over the limit");
  });

  test("takes huge integers that are exact, in strings or of no account", async () => {
    const text = `{"seed": 12345678901234567891, "x": NaN, "deep": ${"[".repeat(199)}${"]".repeat(199)},
      "vertices": [{"id": "\\"12345678901234567891", "weight": 9007199254740994}, {"weight": 0.12345678901234567891}]}`;
    const { ids, weights } = await graphIn("json", text.replace('"vertices"', '"edges": [], "vertices"'));
    expect(ids).toEqual(['"12345678901234567891', 2]);
    expect(weights).toEqual([2 ** 53 + 2, 0.12345678901234568]);
  });

  test("takes other fields where the options name them", async () => {
    const text = `{"vertices": [{"id": 1, "name": "a", "cost": 4, "kind": "hub", "terminal": "?"},
      {"id": 2, "name": "b", "cost": 2.5}], "edges": [[1, 2], [2, 1]]}`;
    const options = { id: "name", weight: "cost", terminal: "kind=hub", fixed: "cost>3", multigraph: true };
    expect(await graphIn("json", text, options)).toMatchObject({
      edges: ["a-b", "b-a"],
      weights: [4, 2.5],
      terminals: ["a"],
      fixed: ["a"],
    });
    expect(await refusal("json", text, { weight: "price", terminal: "kind=hub" })).toMatch(/"price".*"name", "cost"/);
    expect(await refusal("json", text, { start: "cost" })).toMatch(/Leave out --start/);
  });

  test("applies the options of a model", async () => {
    const text = '{"model": "circular-arc", "period": 1, "vertices": [{"from": 0.9, "to": 0.2, "room": "x"}]}';
    const options = { start: "from", end: "to", group: "room", weight: "length", endpoints: "half-open" } as const;
    expect((await readAs("json", text, options)).problem).toMatchObject({
      weight: Float64Array.of(0.3),
      endpoints: "half-open",
      groups: { names: ["x"] },
    });
    expect(await refusal("json", text, { start: "begin" })).toMatch(/"begin".*"from"/);
    expect(await refusal("json", text, { multigraph: true })).toMatch(/Leave out --multigraph/);
  });

  test("a line of a batch has no line of its own", () => {
    expect(() => readLine('{"edges": 3}', "jsonl", {})).toThrow(/^edges is 3/);
  });
});

describe("node-link", () => {
  const read = (document: object, options = {}) => graphIn("json", JSON.stringify(document), options);

  test("NetworkX, with tuples as ids and a declared multigraph", async () => {
    const nodes = [
      { id: [0, 1], weight: 3, terminal: true },
      { id: "b", weight: null },
    ];
    const link = { source: [0, 1], target: "b", weight: 7 };
    expect(await read({ directed: false, multigraph: true, nodes, edges: [link, link] })).toMatchObject({
      edges: ["[0,1]-b", "[0,1]-b"],
      weights: [3, 1],
      terminals: ["[0,1]"],
      notices: expect.stringContaining("Edge weights are ignored"),
    });
  });

  test.each([
    ["by place", [{ name: "a" }, { name: "b" }], { source: 1, target: 0 }, "b-a"],
    ["by place, with repeated names", [{ name: "a" }, { name: "a" }], { source: 1, target: 0 }, "1-0"],
    ["by place, beside ids", [{ id: "a" }, { id: "b" }], { source: 1, target: 0 }, "b-a"],
    ["by numeric id", [{ id: 1 }, { id: 0 }], { source: 1, target: 0 }, "1-0"],
    ["by name", [{ name: "a" }, { name: "b" }], { source: "b", target: "a" }, "b-a"],
    ["by the nodes themselves", [{ id: "a" }, { id: "b" }], { source: { id: "b" }, target: { id: "a" } }, "b-a"],
    ["without nodes", undefined, { source: "b", target: "a" }, "b-a"],
  ])("d3 links %s", async (_, nodes, link, edge) => {
    expect((await read({ nodes, links: [link] })).edges).toEqual([edge]);
  });

  test("graphology edges are directed unless something says otherwise", async () => {
    const nodes = [{ key: "a", attributes: { weight: 2 } }, { key: "b" }];
    const edge = { source: "a", target: "b" };
    expect((await read({ options: { type: "undirected" }, nodes, edges: [edge] })).weights).toEqual([2, 1]);
    expect((await read({ nodes, edges: [{ ...edge, undirected: true }] })).edges).toEqual(["a-b"]);
    expect((await read({ nodes, edges: [edge] })).edges).toEqual(["a>b"]);
    expect((await read({ nodes, edges: [edge] }, { undirected: true })).edges).toEqual(["a-b"]);
  });

  test("options name the ends of links", async () => {
    const document = { nodes: [{ id: 1 }, { id: 2 }], edges: [{ from: 1, to: 2 }] };
    await expect(read(document)).rejects.toThrow("--source");
    expect((await read(document, { source: "from", target: "to" })).edges).toEqual(["1-2"]);
  });

  test.each([
    ['{"nodes": [{"id": "a"}], "links": [\n{"source": "a", "target": "z"}]}', /^line 2: An edge names "z"/],
    ['{"nodes": [{"id": "a"},\n{"id": "a"}], "links": []}', /^line 2: Two vertices have the id "a"/],
    ['{"nodes": [{"id": "a",\n"weight": 9007199254740993}], "links": []}', /^line 2: .*"9007199254740993"/],
    ['{"nodes": [{"id": 9007199254740993}], "links": []}', /double quotes/],
    ['{"nodes": [{"id": 1}], "arcs": [[]]}', /neither "links" nor "edges"/],
  ])("refuses %j", async (text, message) => {
    expect(await refusal("json", text)).toMatch(message);
  });
});

describe("other programs", () => {
  const nodes = [{ data: { id: "1", name: "a", weight: 4 } }, { data: { id: "2", name: "b" } }];
  const edges = [{ data: { id: "e", source: "1", target: 2 } }];

  test.each([{ elements: { nodes, edges } }, { elements: [...edges, ...nodes] }, [...nodes, ...edges]])(
    "Cytoscape's form %#",
    async (...given) => {
      const document = given.length > 1 ? given : given[0];
      expect(await graphIn("json", JSON.stringify(document))).toMatchObject({ edges: ["a-b"], weights: [4, 1] });
    },
  );

  test("names the line of a fault in Cytoscape's data", async () => {
    expect(await refusal("json", '{"elements":{"nodes":[{"data":{"id":"a",\n"weight":"x"}}]}}')).toMatch(
      /^line 2: The weight "x"/,
    );
  });

  test("NetworkX's adjacency has each edge at both ends", async () => {
    const text =
      '{"multigraph":true,"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b","key":0},{"id":"b","key":1}],[{"id":"a"},{"id":"a"},{"id":"b"}]]}';
    expect((await graphIn("json", text)).edges).toEqual(["a-b", "a-b", "b-b"]);
    expect(await refusal("json", '{"nodes":[{"id":1}],"adjacency":[]}')).toMatch(/0 lists for 1 nodes/);
  });
});

test.each([
  ['{"links":[[1,2]],"terminals":[1]}', "terminals"],
  ['{"edges":[[1,2]],"terminals":[1]}', "terminals"],
  ['{"edges":[[1,2]],"arcs":[[2,3]]}', "arcs"],
  ['{"links":[[1,2]],"extraEdges":[[2,3]],"layout":[1]}', "extraEdges"],
  ['{"links":[[1,2]],"weights":{"1":2}}', "weights"],
  ['{"links":[[1,2]],"isDirected":true}', "isDirected"],
])("reports once what is not used in %s", async (text, key) => {
  const { notices } = await readAs("json", text);
  expect(notices.map((notice) => notice.text.split(".")[0])).toEqual([`Ignored the field "${key}"`]);
});

test("reads a list of edges that is too long to parse at once", async () => {
  const m = 1_100_000;
  const text = (last: string) =>
    `{"vertices":[{"id":0,"weight":3},{"id":1}],"multigraph":true,"edges":[${"[0,1],".repeat(m - 1)}\n${last}],"x":NaN}`;
  const { problem } = await readWhole(text("[1,1]"));
  expect(problem).toMatchObject({ ids: [0, 1], weight: Float64Array.of(3, 1), multigraph: true });
  expect("edges" in problem && [problem.edges.length, problem.edges.at(-2)]).toEqual([2 * m, 1]);
  await expect(readWhole(text("[1,9007199254740993]"))).rejects.toThrow(/^line 2: .*a double cannot hold/);
});

test("an empty object has no imports to cut, and is otherwise refused", async () => {
  const { problem } = await readAs("json", "{}", { remove: "edges" });
  expect(problem).toMatchObject({ kind: "directed", ids: [], notices: [expect.stringMatching(/no files/)] });
  expect(await refusal("json", "{}")).toMatch(/empty object.*madge/);
});

test("proposes the fields that hold the ends of a link", async () => {
  expect(await refusal("json", '{"edges":[{"from":1,"to":2}]}')).toMatch(/--source from --target to/);
});

test("refuses a second list of edges, which would hide the first", async () => {
  expect(await refusal("json", '{"edges":[[1,2]],\n"edges":[]}')).toMatch(/^line 2: There are two lists "edges"/);
});
