import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { inChunks } from "../../test/support.js";
import { inspect, type ReadOptions, read } from "../index.js";

test("tells the columns, the first rows as they were understood, and the counts", async () => {
  const text =
    "trip_id,start_date,end_date,fare,paid\n7,3/14/2026 9:00,3/14/2026 10:00,$4,yes\n8,3/2/2026 9:00,?,5,no\n9,3/2/2026,3/3/2026,6,no\n";
  const found = await inspect(inChunks(gzipSync(text), 9), { name: "trips.csv.gz" });
  expect(structuredClone(found)).toMatchObject({
    format: "csv",
    why: "line 1 names its columns",
    model: "interval",
    columns: [
      { name: "trip_id", kind: "number", role: "id" },
      { name: "start_date", kind: "datetime", role: "start" },
      { name: "end_date", role: "end" },
      { name: "fare", kind: "number", role: "weight" },
      { name: "paid", kind: "flag", role: null },
    ],
    vertices: 2,
    edges: null,
    notices: [expect.stringMatching(/Skipped 1/)],
  });
  expect(found.values[4]).toEqual(["no", "yes"]);
  expect(found.rows.map(({ understood }) => understood)).toEqual([
    { id: "7", start: "2026-03-14 09:00", end: "2026-03-14 10:00", weight: "4" },
    undefined,
    { id: "9", start: "2026-03-02", end: "2026-03-03", weight: "6" },
  ]);
});

test.each<[string, ReadOptions, ReadOptions]>([
  ["start,end\n0,1\n", {}, {}],
  [
    "Room,Check-in,Check-out\nA,2026-03-02,2026-03-04\nA,2026-03-05,\n",
    {},
    { start: "Check-in", end: "Check-out", openEnds: true, group: "Room" },
  ],
  ["departs,arrives\n22:00,6:00\n23:00,7:30\n9:00,11:00\n", {}, { start: "departs", end: "arrives", period: "24h" }],
  ["critics,audience\n1,3\n2,1\n3,2\n", {}, { top: "critics", bottom: "audience" }],
  ["arrival,departure\n10:30,9:00\n", {}, { start: "departure", end: "arrival" }],
  ["on,from,until\n2026-03-02,9:00,10:00\n", {}, { start: "from", end: "until", date: "on" }],
  [
    "Beginnt am;Beginnt um;Endet am;Endet um\n16.3.2026;9:00;16.3.2026;10:00\n",
    {},
    { start: "Beginnt um", end: "Endet um", startDate: "Beginnt am", endDate: "Endet am" },
  ],
  ["lit,dark\n22:00,6:00\n7:00,9:00\n8:00,9:00\n", {}, { start: "lit", end: "dark", period: "24h" }],
  ["from,to\n1,2\n2,3\n3,1\n", {}, { source: "from", target: "to" }],
  ["from,to\n10,25\n20,35\n", {}, { start: "from", end: "to" }],
  ["film,rank 2024,rank 2025\nUp,1,2\nUs,2,1\n", {}, { top: "rank 2024", bottom: "rank 2025", id: "film" }],
  ["critics,audience\nfir,oak\noak,fir\n", {}, { top: "critics", bottom: "audience" }],
  ["a,9:00,10:00\nb,9:30,11:00\n", {}, { noHeader: true, start: "2", end: "3", id: "1" }],
  ["seqnames,start,end\nchr1,0,1\n", {}, { group: "seqnames" }],
  ["room,start,end,cost\nA,0,1,2\n", { weight: "length" }, {}],
  [
    `job_id,start,end,cost\n${Array.from({ length: 200 }, (_, v) => `${v % 150},0,1,${v < 199 ? 1 : "free"}\n`).join("")}`,
    {},
    {},
  ],
])("guesses the options of case %#, and they work", async (text, given, guess) => {
  const options = { name: "a.csv", ...given };
  const found = await inspect(text, options);
  expect(found.guess).toEqual(guess);
  expect((await read(text, { ...options, ...guess })).problem.ids).toHaveLength(found.vertices as number);
});

test("describes a table that cannot be read yet, and does not toss a coin", async () => {
  expect(await inspect("start,end\n1/2/2026,3/4/2026\n")).toMatchObject({
    vertices: null,
    guess: {},
    error: { line: 2, waysOut: [{ options: { dateOrder: "dmy" } }, { options: { dateOrder: "mdy" } }] },
  });
  expect(await inspect("a,b,c\n5,1,2\n", { start: "x", end: "b", weight: "c" })).toMatchObject({
    columns: [{ role: null }, { role: "end" }, { role: "weight" }],
    rows: [{ line: 2, cells: ["5", "1", "2"] }],
    error: { reason: 'There is no column "x".' },
  });
});

test("counts a graph, also with a table of its vertices, and the first of a batch", async () => {
  const vertices = { source: inChunks(Buffer.from("id\nz\n"), 2) };
  expect(await inspect("source,target\na,b\n", { vertices })).toMatchObject({ model: "graph", vertices: 3, edges: 1 });
  expect(await inspect("a b\nb c\n")).toMatchObject({ format: "edges", columns: [], vertices: 3, edges: 2 });
  expect(await inspect('{"a.ts":["b.ts"],"b.ts":["a.ts"]}')).toMatchObject({
    subject: "imports",
    guess: { remove: "edges" },
  });
  expect(await inspect("Bw\nA_\n")).toMatchObject({ format: "graph6", vertices: 3, edges: 3 });
});

test("fails only where there is nothing to describe, or it is aborted", async () => {
  await expect(inspect("")).rejects.toThrow(/empty/);
  await expect(inspect("start,end\n0,1\n", { signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: "AbortError",
  });
});
