import { type DirectedProblem, toInstance, toProblem } from "@sfvs/core";
import { seededRandom } from "@sfvs/core/toolkit";
import { describe, expect, test } from "vitest";
import { graphIn, readAs, refusal } from "../../test/graphs.js";
import { type Format, type ReadOptions, read, write } from "../index.js";

const graphml = (type: string, edges: string, keys = "") =>
  `<graphml>${keys}<graph edgedefault="${type}"><node id="1"/><node id="2"/><node id="3"/>${edges}</graph></graphml>`;
const gexf = (type: string, edges: string) =>
  `<gexf><graph defaultedgetype="${type}"><nodes><node id="1"/><node id="2"/><node id="3"/></nodes><edges>${edges}</edges></graph></gexf>`;
const nodes = '"nodes":[{"id":1},{"id":2},{"id":3}]';

/** Each has the edges 1 to 2 of weight 5, 2 to 1 of weight 1, and 2 to 3 of weight 2. */
const DECLARED: [Format, string][] = [
  [
    "json",
    '{"directed":true,"vertices":[{"id":1},{"id":2},{"id":3}],"edges":[{"source":1,"target":2,"weight":5},[2,1],{"source":2,"target":3,"weight":2}]}',
  ],
  [
    "json",
    `{"directed":true,${nodes},"links":[{"source":1,"target":2,"weight":5},{"source":2,"target":1},{"source":2,"target":3,"weight":2}]}`,
  ],
  ["json", `{"directed":true,${nodes},"adjacency":[[{"id":2,"weight":5}],[{"id":1},{"id":3,"weight":2}],[]]}`],
  ["edges", "1 -> 2 5\n1 <- 2\n2 -> 3 2\n"],
  ["edges", "# Directed graph\n1 2 {'weight': 5}\n2 1 {}\n2 3 {'x': 'y', 'weight': np.float64(2.0)}\n"],
  ["edges", "% asym posweighted\n1 2 2\n2 1 1\n2 3 2\n1 2 3\n"],
  ["dot", "digraph { 1 -> 2 [weight=5]; 2 -> 1; { edge [weight=2] 2 -> 3 } }"],
  ["dot", "strict digraph { 1 -> 2 -> 1; 1 -> 2 [weight=5]; 2 -> 3 [weight=2]; 2 -> 3 }"],
  [
    "gml",
    "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 weight 5 ] edge [ source 2 target 1 ] edge [ source 2 target 3 weight 2 ] directed 1 ]",
  ],
  [
    "graphml",
    graphml(
      "directed",
      '<edge source="1" target="2"><data key="w">5</data></edge><edge source="2" target="1"><data key="w">1</data></edge><edge source="2" target="3"/>',
      '<key id="w" for="edge" attr.name="weight"><default>2</default></key>',
    ),
  ],
  [
    "gexf",
    gexf(
      "directed",
      '<edge source="1" target="2" weight="5"/><edge source="2" target="1"/><edge source="2" target="3" weight="2"/>',
    ),
  ],
  ["dimacs", "p sp 3 3\na 1 2 5\na 2 1 1\na 2 3 2\n"],
  ["metis", "3 3 1\n2 5\n1 1 3 2\n\n"],
  ["mtx", "%%MatrixMarket matrix coordinate real general\n3 3 3\n1 2 5\n2 1 1\n2 3 2\n"],
  ["pajek", "*Vertices 3\n*Arcs\n1 2 5\n2 1\n2 3 2 c Red\n"],
  ["pajek", "*Vertices 3\n*Matrix\n0 5 0\n1 0 2\n0 0 0\n"],
  ["matrix", ",1,2,3\n1,0,5,0\n2,1,0,2\n3,0,0,0\n"],
];

describe.each(DECLARED)("%s %#", (format, text) => {
  test("is directed as it declares, with the weights of its edges", async () => {
    expect(await graphIn(format, text, { remove: "edges" })).toMatchObject({
      edges: ["1>2", "2>1", "2>3"],
      edgeWeights: [5, 1, 2],
    });
    expect((await readAs(format, text)).how).toContainEqual(["direction", expect.stringMatching(/^directed, since/)]);
  });

  test("can have its direction ignored", async () => {
    expect((await graphIn(format, text, { undirected: true })).edges).toEqual(["1-2", "2-3"]);
  });
});

test.each<[Format, string]>([
  ["edges", "1 2\n2 1\n2 3\n"],
  ["edges", "1 <-> 2\n2 3\n"],
  ["adjlist", "1 2\n2 1 3\n"],
  ["sif", "1 pd 2\n2 pd 1 3\n"],
  ["json", '{"edges":[[1,2],[2,1],[2,3]]}'],
  ["json", `{${nodes},"links":[[1,2],[2,1],[2,3]]}`],
  ["dimacs", "p edge 3 3\ne 1 2\ne 2 1\ne 2 3\n"],
])("%s %# is directed when asked", async (format, text) => {
  expect((await graphIn(format, text, { directed: true })).edges).toEqual(["1>2", "2>1", "2>3"]);
  expect((await graphIn(format, text)).edges).toEqual(["1-2", "2-3"]);
});

test("a file that says it is undirected is directed only with a notice", async () => {
  expect(await graphIn("dot", "graph { a -- b }", { directed: true })).toMatchObject({
    edges: ["a>b"],
    notices: expect.stringMatching(/no digraph/),
  });
});

test("mirrored entries are one edge, or two directed ones", async () => {
  expect((await graphIn("metis", "2 1\n2\n1\n", { directed: true })).edges).toEqual(["1>2", "2>1"]);
  expect((await graphIn("gexf", gexf("mutual", '<edge source="1" target="2"/>'))).edges).toEqual(["1>2", "2>1"]);
});

test.each<[Format, string]>([
  ["edges", "1 -> 2\n2 -- 3\n"],
  ["graphml", graphml("undirected", '<edge source="1" target="2" directed="true"/>\n<edge source="2" target="3"/>')],
  ["gexf", gexf("directed", '<edge source="1" target="2"/>\n<edge source="2" target="3" type="undirected"/>')],
  [
    "json",
    '{"nodes":[{"key":"1"},{"key":"2"},{"key":"3"}],"edges":[{"source":"1","target":"2"},\n{"source":"2","target":"3","undirected":true}]}',
  ],
  ["dimacs", "p edge 3 2\na 1 2\ne 2 3\n"],
  ["pajek", "*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3\n"],
])("mixed %s needs a choice", async (format, text) => {
  expect(await refusal(format, text)).toMatch(/^line \d: The graph mixes.*--undirected.*--directed/);
  expect((await graphIn(format, text, { undirected: true })).edges).toEqual(["1-2", "2-3"]);
  expect((await graphIn(format, text, { directed: true })).edges).toEqual(["1>2", "2>3"]);
});

test.each<[Format, string, ReadOptions]>([
  ["dot", "digraph { a [cost=9]; a -> b [cost=4, kind=lazy]; b -> a [cost=3] }", {}],
  ["edges", "from to cost kind\na b 4 lazy\nb a 3 eager\n", { directed: true }],
  ["edges", "a b lazy 4\nb a eager 3\n", { directed: true, weight: "4", fixed: "3=lazy" }],
  [
    "json",
    '{"directed":true,"vertices":[{"id":"a"},{"id":"b"}],"edges":[{"source":"a","target":"b","cost":4,"kind":"lazy"},{"source":"b","target":"a","cost":3}]}',
    {},
  ],
])("where edges are removed, the options name their data in %s", async (format, text, more) => {
  const graph = await graphIn(format, text, {
    remove: "edges",
    weight: "cost",
    fixed: ["kind=x", "kind=lazy"],
    ...more,
  });
  expect(graph).toMatchObject({ edgeWeights: [4, 3], fixedEdges: ["a>b"], weights: [1, 1], fixed: [] });
});

test("a bad weight of an edge is an error only where edges are removed", async () => {
  const text = "digraph {\na -> b [weight=heavy] }";
  expect(await refusal("dot", text, { remove: "edges" })).toMatch(/^line 2: The weight "heavy"/);
  expect((await graphIn("dot", text)).notices).toMatch(/Ignored the attributes of the edges.*"heavy"/);
  expect(await refusal("metis", "2 1 1\n2 inf\n\n", { remove: "edges" })).toMatch(/from 1 to 2 has an infinite weight/);
  expect(await graphIn("metis", "2 1 1\n2 inf\n\n")).toMatchObject({ edgeWeights: [1] });
  expect((await graphIn("edges", "a -> b -1\n", { remove: "edges" })).notices).toMatch(/negative/);
});

describe("imports", () => {
  const imports = {
    "src/a/x.ts": ["src/b/y.ts", "src/a/z.ts"],
    "src/a/z.ts": ["src/b/y.ts"],
    "src/b/y.ts": ["src/a/x.ts", "main.ts"],
  };
  const modules = Object.entries(imports).map(([source, list]) => ({
    source,
    dependencies: list.map((resolved) => ({ resolved, dynamic: resolved === "main.ts" })),
  }));

  test.each([imports, { modules, summary: {} }])("need no option in report %#", async (report) => {
    const text = JSON.stringify(report, null, 2);
    expect(await read(text)).toMatchObject({ subject: "imports", problem: { kind: "directed" }, notices: [] });
    expect((await graphIn("json", text)).edges).toHaveLength(5);
    expect(await graphIn("json", text, { folders: 2 })).toMatchObject({
      edges: ["src/a>src/b", "src/b>src/a", "src/b>."],
      edgeWeights: [2, 1, 1],
      weights: [2, 1, 1],
    });
    expect((await graphIn("json", text, { folders: 1 })).edges).toEqual(["src>."]);
  });

  test("are directed even if they mirror each other, unlike other lists of neighbours", async () => {
    expect((await graphIn("json", '{"a.js":["b.js"],"b.js":["a.js"]}')).edges).toEqual(["a.js>b.js", "b.js>a.js"]);
    expect((await graphIn("json", '{"a":["b"],"b":["a"]}')).edges).toEqual(["a-b"]);
  });

  test("have attributes in the report of dependency-cruiser", async () => {
    const graph = await graphIn("json", JSON.stringify({ modules }), { remove: "edges", fixed: "dynamic" });
    expect(graph).toMatchObject({ fixedEdges: ["src/b/y.ts>main.ts"] });
  });

  test("count no folder above the start", async () => {
    const text = "../lib/a/x -> ./app/b/y\n/usr/c/z -> app\\d\\w\n";
    expect((await graphIn("edges", text, { folders: 1 })).ids).toEqual(["../lib", "app", "/usr"]);
  });
});

test.each<[ReadOptions, number[], string, string]>([
  [{}, [0, 1, 1], "a/x a/y\nb/z a/x\n", "a/x b/z\r\na/x b/z # again\n"],
  [{ folders: 1 }, [1, 0], "a/x b/z\r\na/x a/y\na/x b/z # again\n", "b/z a/x\n"],
])("an edge list gives back the lines of its edges with %j", async (options, flags, kept, removed) => {
  const head = "# Directed graph\n";
  const { edgeRows } = await read(`${head}a/x b/z\r\na/x a/y\nb/z a/x\na/x b/z # again\n`, {
    ...options,
    keepRows: true,
  });
  const textOf = (chunks: unknown) => Buffer.concat([...(chunks as Iterable<Uint8Array>)]).toString();
  expect(textOf(edgeRows?.select(Uint8Array.from(flags)))).toBe(head + kept);
  expect(textOf(edgeRows?.rest(Uint8Array.from(flags)))).toBe(head + removed);
  const column = { name: "why", valueOf: () => "p q" };
  expect(textOf(edgeRows?.select(Uint8Array.of(1, 1, 1), undefined, column))).toContain('a/x b/z "p q" # again');
});

describe("writing", () => {
  test.each(["json", "csv", "edges", "graphml", "dot", "graph6"] as const)(
    "%s holds directed edges and their data",
    async (format) => {
      const random = seededRandom(7);
      for (let run = 0; run < 30; run++) {
        const n = 2 + (run % 5);
        const hasData = format !== "graph6" && run % 3 > 0;
        const pairs = Array.from({ length: n * n }, (_, at) => [Math.floor(at / n), at % n]).filter(
          ([u, v]) => (u === 0 && v > 0) || random() < 0.4,
        );
        const edges = pairs.map(([source, target]) => ({
          source,
          target,
          weight: hasData ? Math.floor(random() * 40) / 4 : 1,
          fixed: hasData && run % 3 === 2 && random() < 0.3,
        }));
        const problem = toProblem({ directed: true, edges }) as DirectedProblem;
        const { chunks, losses } = write(problem, format);
        const { problem: again } = await read([...chunks].join(""));
        expect(losses).toEqual([]);
        expect(toInstance({ ...again, ids: Array.from(again.ids, Number) })).toEqual(toInstance(problem));
      }
    },
  );

  test("names what the codes of nauty lose", () => {
    const problem = toProblem({ directed: true, edges: [{ source: 0, target: 1, weight: 2, fixed: true }] });
    expect(write(problem, "graph6").losses.join(" ")).toMatch(/weights of edges.*fixed edges/);
    expect(write(problem, "sparse6").losses.join(" ")).toMatch(/cannot hold direction/);
  });

  test("holds two rankings on a circle", async () => {
    const problem = toProblem({
      model: "circular-permutation",
      period: 10,
      vertices: [
        { id: "a", top: 1, bottom: 9 },
        { id: "b", top: 2, bottom: 3 },
      ],
    });
    expect((await read([...write(problem, "json").chunks].join(""))).problem).toEqual(problem);
    const { chunks, losses } = write(problem, "csv");
    expect(losses).toEqual([expect.stringMatching(/--period 10\.$/)]);
    expect(toInstance((await read([...chunks].join(""), { period: 10 })).problem)).toEqual(toInstance(problem));
    expect(write(problem, "dot").losses.join()).toMatch(/circular-permutation model/);
  });
});
