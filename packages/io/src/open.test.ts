import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { plainProblem, refusal } from "../test/support.js";
import { type BatchLine, columnsOf, type Format, open, type ReadOptions, read, readLine } from "./index.js";

const LONG_JSON = JSON.stringify({ edges: [["a".repeat(1_200_000), "b"]] });

test.each<[string, ReadOptions, Format]>([
  ["start,end\n1,2\n", {}, "csv"],
  ["start end\n1 2\n", {}, "csv"],
  ["# start end\n1 2\n", {}, "csv"],
  ["Exam\nstart,end\n1,2\n", {}, "csv"],
  ["track\tstart\tend\na\t1\t2\na\t1\t2\n", {}, "csv"],
  ["from\tuntil\n1\t2\n", { start: "from", end: "until" }, "csv"],
  ["a,b\n1,2\n", {}, "csv"],
  ["a b\nstart end\nend a\n", {}, "edges"],
  ["source target\n# a b\nb c\n", {}, "edges"],
  ["chr1 1 2\n", { name: "a.edges" }, "edges"],
  ["a b\nsource target\n", {}, "edges"],
  ["# source target\n1 2\n", {}, "edges"],
  ["1\t2\t5\n1\t3\t7\n", {}, "edges"],
  ["1,2\n", { name: "a.csv", format: "edges" }, "edges"],
  ["chr1\t1\t2\n", {}, "bed"],
  ["chr1 1 2\n", { name: "a.tsv" }, "bed"],
  ["1\t1\t2\n", { name: "A.BED.gz" }, "bed"],
  ["track name=a\n1\t1\t2\n", {}, "bed"],
  ["#chrom\tstart\tend\n1\t1\t2\n", {}, "bed"],
  ["1\t1\t2\tn\t0\t+\n", {}, "bed"],
  ["ctg7\t1\t2\nctg7\t3\t9\n", {}, "bed"],
  ['{"edges":[]}\n', {}, "json"],
  ['{"edges":[]}\n{"edges":[]}\n', {}, "jsonl"],
  [`${LONG_JSON}\n`, {}, "json"],
  [`${LONG_JSON}\n\n${LONG_JSON}`, {}, "jsonl"],
  ["Bw\n", {}, "graph6"],
  ["", { name: "a.g6.gz" }, "graph6"],
])("tells the format of case %#", async (text, options, format) => {
  expect((await open(text, options)).format).toBe(format);
  expect((await open(gzipSync(text), options)).format).toBe(format);
});

test("delivers the lines of a batch before its source goes on", async () => {
  const seen: BatchLine[] = [];
  async function* source() {
    yield Buffer.from("Bw\n\nBg\n");
    expect(seen.map(({ line }) => line)).toEqual([1, 3]);
    yield Buffer.from("A_");
  }
  const input = await open(source());
  if (!input.batch) throw new Error("Expected a batch.");
  for await (const run of input.lines()) seen.push(...run);
  expect(seen.map(({ text }) => readLine(text, input.format).ids.length)).toEqual([3, 3, 2]);
  expect(() => input.lines()).toThrow(/only once/);
});

test("reads a batch as one instance only if it holds one", async () => {
  expect((await read("Bw\n")).problem.ids).toHaveLength(3);
  expect(await refusal("Bw\nBw\n", { name: "two.g6" })).toMatch(/^two\.g6:2: .*second instance/);
});

test("takes terminals by id in any format", async () => {
  const terminals = [2];
  expect((await plainProblem("start,end,terminal\n0,1,yes\n0,1,no\n", { terminals })).terminal).toEqual([0, 1]);
  expect((await plainProblem("2 a\na b\n", { terminals })).terminal).toEqual([1, 0, 0]);
  expect([...readLine('{"edges":[[1,2]]}', "jsonl", { terminals }).terminal]).toEqual([0, 1]);
  expect(await refusal("a b\n", { terminals })).toMatch(/No vertex has the id 2/);
});

test("takes weights, flags and isolated vertices from a second table", async () => {
  const vertices = { source: "Nodes\nName;Cost;Kind\nb;1,5;hub\nz;2;leaf\n", name: "v.csv" };
  const options = { vertices, weight: "cost", terminal: "kind=hub" };
  for (const graph of ["a b\n", "source,target\na,b\n", '{"edges":[["a","b"]]}']) {
    expect(await plainProblem(graph, options)).toMatchObject({
      ids: ["a", "b", "z"],
      weight: [1, 1.5, 2],
      terminal: [0, 1, 0],
      edges: [0, 1],
    });
  }
  const { problem, how } = await read("a b\n", options);
  expect(problem.notices).toEqual(['The table of vertices has no row for 1 vertex, such as "a".']);
  expect(how).toContainEqual(["weight", "column Cost in v.csv"]);
  expect((await plainProblem("a b\n", { vertices: { source: "id\nz\n" } })).terminal).toEqual([1, 1, 1]);
});

test.each<[string, ReadOptions, RegExp]>([
  ["", {}, /empty/],
  ["Dear all\nplease find it attached here\n", {}, /cannot be told.*--format/],
  ["a b\n", { format: "xlsx" }, /text.* not xlsx/],
  ["a b\n", { format: "yaml" as Format }, /no format "yaml".*graphml/],
  ["a b\n", { terminal: "x", terminals: [] }, /--terminal,.*--terminals/],
  ["a b\n", { start: "a", top: "b" }, /--start,.*--top/],
  ["a b\n", { period: 3 }, /does not apply.*--period/],
  ["a b\n", { vertices: { source: "id,weight\na,x\n", name: "v.csv" }, name: "g.txt" }, /^v\.csv:2: "x"/],
  ["a b\n", { vertices: { source: "key,weight\na,1\n" } }, /no column "id".*"key".*--id/],
  ["a b\n", { vertices: { source: "id,weight\n,1\n" } }, /line 2: .*"id" is empty/],
  ['{"model":"interval","vertices":[]}', { vertices: { source: "id\n" } }, /does not apply.*Leave out --vertices/],
  ["start,end\n0,1\n", { sheet: "1" }, /does not apply.*Leave out --sheet/],
  ["start,end\n0,1\n", { multigraph: true }, /does not apply.*Leave out --multigraph/],
  ["start,end\n0,1\n", { dateOrder: "dmy" }, /does not apply.*Leave out --date-order/],
  ["top,bottom\n0,1\n", { endpoints: "closed" }, /does not apply.*Leave out --endpoints/],
  ["source,target,w\n0,1,2\n", { weight: "w" }, /does not apply.*Leave out --weight.*--vertices/],
  ["chr1\t0\t1\n", { source: "chrom" }, /does not apply.*Leave out --source/],
])("refuses %j with %j", async (text, options, message) => {
  expect(await refusal(text, options)).toMatch(message);
});

test("lists the columns of a table, whatever they are called", async () => {
  expect(await columnsOf("Trips, May;;\n\nvon;bis;km\n1;2;3,5\n1;2;3\n")).toEqual(["von", "bis", "km"]);
  expect(await columnsOf(",a,b\n0,1,2\n1,1,2\n")).toEqual(["a", "b"]);
  expect(await columnsOf("chr1\t0\t1\tn\n")).toEqual(["chrom", "start", "end", "name"]);
  expect(await columnsOf("a b\n")).toBeUndefined();
});
