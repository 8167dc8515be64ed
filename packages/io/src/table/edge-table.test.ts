import { expect, test } from "vitest";
import { plainProblem, refusal } from "../../test/support.js";
import { bytesOf } from "../../test/tables.js";
import { read } from "../open.js";

const EDGES = "source;target;weight;kind\na;b;0,1;x\nb;a;2;y\na;b;0,2;y\nb;c;4;x\n";

test("directed edges have weights and flags, and repeats add up", async () => {
  expect(await plainProblem(EDGES, { directed: true, remove: "edges", fixed: "kind=y" })).toMatchObject({
    kind: "directed",
    edges: [0, 1, 1, 0, 1, 2],
    edgeWeight: [0.3, 2, 4],
    edgeFixed: [1, 1, 0],
  });
});

test("Gephi's column Type gives the direction, unless it is to be ignored", async () => {
  const text = "Source,Target,Type,Weight\na,b,Directed,3\n";
  expect(await plainProblem(text)).toMatchObject({ kind: "directed", edgeWeight: [3] });
  expect(await plainProblem(text, { undirected: true })).toMatchObject({ kind: "graph" });
});

test("a weight that cannot be read stops only the removal of edges", async () => {
  const text = "source,target,weight\na,b,heavy\n";
  expect((await read(text, { directed: true })).problem.notices).toContainEqual(
    expect.stringMatching(/Ignored the column "weight"/),
  );
  expect(await refusal(text, { directed: true, remove: "edges" })).toMatch(/line 2: "heavy"/);
});

test("where edges are removed, a table of vertices gives the terminals and not the weights", async () => {
  const vertices = { source: "id,hub\na,yes\n" };
  const options = {
    directed: true,
    remove: "edges",
    vertices,
    terminal: "hub",
    weight: "weight",
    where: "kind=x",
  } as const;
  expect(await plainProblem(EDGES, options)).toMatchObject({ terminal: [1, 0, 0], edgeWeight: [0.1, 4] });
});

test("a merged edge comes back with all its rows", async () => {
  const { edgeRows, rows } = await read(EDGES, { directed: true, keepRows: true });
  const [header, ...lines] = EDGES.split(/(?<=\n)/);
  expect(String(await bytesOf(edgeRows?.select(Uint8Array.of(1, 0, 0))))).toBe(header + lines[0] + lines[2]);
  expect(String(await bytesOf(edgeRows?.rest(Uint8Array.of(1, 0, 0))))).toBe(header + lines[1] + lines[3]);
  expect([0, 1, 2].map((e) => edgeRows?.lineOf(e))).toEqual([2, 3, 5]);
  const removed = rows?.rest(Uint8Array.of(1, 1, 0), undefined, { name: "by", valueOf: (v) => "abc"[v] });
  expect(String(await bytesOf(removed))).toBe("source;target;weight;kind;by\nb;c;4;x;c\n");
});

test("reads a printed data frame, whose index has no name", async () => {
  expect(await plainProblem("  source target\n0 a b\n1 b c\n")).toMatchObject({ ids: ["a", "b", "c"] });
});
