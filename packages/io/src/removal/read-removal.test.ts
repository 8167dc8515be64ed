import { subproblem, toProblem } from "@sfvs/core";
import { expect, test } from "vitest";
import { selected, sheetRows, workbook } from "../../test/support.js";
import { type ReadOptions, read, readRemoval, type Source, write } from "../index.js";

const GRAPH = toProblem({
  edges: [
    ["a", "b c"],
    ["b c", "[x"],
    ["[x", 7],
  ],
});
const DIGRAPH = toProblem({
  directed: true,
  edges: [
    ["a", "b"],
    ["b", "a"],
    ["b", "c"],
  ],
});

test.each([
  ["\ufeffa\r\n\r\n b c \r\n", { removed: ["a", "b c"] }],
  ["[x\n7", { removed: ["[x", "7"] }],
  ["", { removed: [] }],
  ['["a", 7]', { removed: ["a", 7] }],
  [
    '{"removed":["a"],"weight":1,"capacity":3,"gap":2,"status":"optimal"}',
    { removed: ["a"], weight: 1, capacity: 3, gap: 2 },
  ],
])("reads the vertices in %j", async (text, removal) => {
  expect(await readRemoval(text, GRAPH)).toEqual(removal);
});

test.each([
  "b a\n",
  "b -> a\n",
  "b,a\n",
  "a <- b",
  '[["b","a"]]',
  '{"removed":[],"removedEdges":[["b","a"]]}',
  "source,target\nb,a\n",
  "digraph { b -> a }",
])("reads the edges in %j", async (text) => {
  expect(await readRemoval(text, DIGRAPH, { remove: "edges" })).toEqual({ removed: [], removedEdges: [["b", "a"]] });
});

test.each(["json", "graphml", "dot"] as const)("reads the removed part of a graph as %s", async (format) => {
  const { chunks } = write(subproblem(GRAPH, Uint8Array.of(0, 1, 1, 0)), format);
  expect(await readRemoval([...chunks].join(""), GRAPH, { weight: "cost", format: "gml" })).toEqual({
    removed: ["b c", "[x"],
  });
});

test.each<[string, Source, ReadOptions, unknown[]]>([
  ["with ids", "id,start,end\na,0,5\nb,1,5\nc,2,5\n", {}, ["b", "c"]],
  ["without ids", "from;to;cost\n0;5;1,5\n0;5;2\n2;5;1\n", { start: "from", end: "to", weight: "cost" }, [2, 3]],
  ["that are alike but for a flag", "start,end,fixed\n0,5,yes\n0,5,no\n0,5,no\n", {}, [2, 3]],
  [
    "whose dates need the others",
    "start,end\n25/03/2026,26/03/2026\n01/02/2026,03/04/2026\n02/02/2026,03/03/2026\n",
    {},
    [2, 3],
  ],
  ["with open ends", "start,end\n0,90\n1,\n2,5\n", { openEnds: true }, [2, 3]],
  ["of BED", "chr1\t0\t5\nchr2\t0\t5\nchr1\t2\t5\n", {}, [2, 3]],
  [
    "of a workbook",
    workbook({
      sheets: {
        a: sheetRows([
          ["start", "end"],
          [0, 5],
          [1, 5],
          [2, 5],
        ]),
      },
    }),
    { sheet: "a" },
    [2, 3],
  ],
])("reads removed rows %s", async (_, source, options, removed) => {
  const reading = await read(source, { ...options, keepRows: true });
  for (const workbookAs of [undefined, "csv"] as const) {
    expect(await readRemoval(await selected(reading, [0, 1, 1], workbookAs), reading.problem, options)).toEqual({
      removed,
    });
  }
  expect(await readRemoval(await selected(reading, [0, 0, 0]), reading.problem, options)).toEqual({ removed: [] });
});

test.each<[string, ReadOptions, RegExp]>([
  ["a\nzebra\n", {}, /^s:2: No vertex has the id "zebra"/],
  ["zebra\n", {}, /^s:1: No vertex/],
  ['["zebra"]', {}, /"zebra"/],
  ['[["a","c"]]', {}, /No edge runs from "a" to "c"/],
  ["c b\n", { remove: "edges" }, /No edge runs/],
  ['{"a":1}', {}, /no list "removed"/],
  ["[1,", {}, /not valid JSON/],
  ["source,target\nb,a\n", {}, /lists edges.*remove: "edges"/],
])("refuses %j", async (text, options, message) => {
  await expect(readRemoval(text, DIGRAPH, { name: "s", ...options })).rejects.toThrow(message);
});

test("refuses a row that the instance lacks, or has fewer times", async () => {
  const { problem } = await read("start,end\n0,5\n1,5\n");
  await expect(readRemoval("start,end\n0,5\n0,5\n", problem)).rejects.toThrow(/Row 2 is not among/);
});

test("reads the vertices that a list or a table of edges shows", async () => {
  const { problem } = await read("a b\nb c\nc a\nc d\nd e\ne c\nc leaf\nx y\n");
  const removedIn = async (text: string) => (await readRemoval(text, problem)).removed.sort();
  expect(await removedIn('a b\n# removed vertex "d"\n')).toEqual(["a", "b", "d"]);
  expect(await removedIn('# no edges\n# removed vertex "c"\n')).toEqual(["c"]);
  expect(await removedIn("source,target\nb,c\nc,a\nc,d\ne,c\nc,leaf\n")).toEqual(["c"]);
  for (const text of ["source,target\nx,y\n", "source,target\na,b\n", "source,target\n"])
    await expect(removedIn(text)).rejects.toThrow(/do not tell/);
  await expect(readRemoval("b a\n", DIGRAPH)).rejects.toThrow(/remove: "edges"/);
});
