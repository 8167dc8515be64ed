import { expect, test } from "vitest";
import { plainProblem, refusal } from "../../test/support.js";
import { at, following, waysOutOf } from "../../test/tables.js";
import { read } from "../open.js";
import type { ReadOptions } from "../types.js";

const EXPORT =
  '"Subject","Start Date","Start Time","End Date","End Time"\nA,3/4/2026,11:00:00 PM,3/17/2026,9:45:00 AM\n';
const NIGHT = "day,start,end\n2026-03-02,22:00,6:00\n2026-03-02,6:00,6:00\n";
const ROOMS = "site,room,n,on,start,end\nN,1,1,2026-01-05,0,5\nN,2,2.5,2026-02-05,1,5\nS,1,NA,,2,5\n";

test.each<[string, string, ReadOptions, object]>([
  [
    "a calendar's export",
    EXPORT,
    {},
    { start: [at("2026-03-04T23:00")], end: [at("2026-03-17T09:45")], endpoints: "half-open" },
  ],
  [
    "one date",
    NIGHT,
    { date: "day", weight: "length" },
    { end: [at("2026-03-03T06:00"), at("2026-03-02T06:00")], weight: [28800, 0] },
  ],
  ["only the date of the end", NIGHT, { endDate: "day" }, { start: [at("2026-03-01T22:00"), at("2026-03-02T06:00")] }],
  [
    "a date beside the times of an export",
    "d,start_time,end_time\n1970-01-02 00:00:00,1:00,2:00\n",
    { date: "d" },
    { start: [90_000] },
  ],
  [
    "an open end without its date",
    `${EXPORT}B,3/4/2026,9:00 AM,,\n`,
    { openEnds: true },
    { end: { 1: at("9999-12-31") } },
  ],
  ["an open start", "start,end\nNULL,2026-01-01\n", { openEnds: true }, { start: [at("0001-01-01")] }],
  ["an open end past all others", "start,end\n1e20,inf\n", { openEnds: true }, { end: [2e20] }],
  ["an open end that keeps decimals short", "start,end\n0.1,\n", { openEnds: true, gap: 0.2 }, { end: [2] }],
  ["two groups in one", ROOMS, { group: "site,room" }, { groups: { of: [0, 1, 2], names: ["N 1", "N 2", "S 1"] } }],
  ["two groups in a list", ROOMS, { group: ["site", "site,room"] }, { groups: { of: [0, 1, 2] } }],
  ["a group with a comma", '"a,b",a,start,end\nx,1,0,1\nx,2,0,1\n', { group: "a,b" }, { groups: { of: [0, 0] } }],
  [
    "groups whose names run together",
    "a,b,start,end\nx y,z,0,1\nx,y z,0,1\n",
    { group: "a,b" },
    { groups: { of: [0, 1], names: ["x y z", "x y z (2)"] } },
  ],
  [
    "any of several tests",
    ROOMS,
    { fixed: ["site=S", "n>2"], terminal: ["on<2026-02-01"] },
    { fixed: [0, 1, 1], terminal: [1, 0, 0] },
  ],
  [
    "the rows that pass all filters",
    ROOMS,
    { where: ["site=n", "n>1"], group: "room" },
    { ids: [2], groups: { names: ["2"] } },
  ],
  ["a filter by date", ROOMS, { where: "on>=2026-02-01" }, { ids: [2] }],
  [
    "a filter whose decimals a later row settles",
    "start;end;n\n0;1;1.500\n0;1;2,5\n",
    { where: "n>100" },
    { ids: [1] },
  ],
  ["past a bad row that a filter leaves out", "start,end,ok\nx,y,no\n0,1,yes\n", { where: "ok" }, { ids: [2] }],
  [
    "no header",
    "# made by a script\n\n0;5;1,5\n1;5;2\n",
    { noHeader: true, start: "1", end: "2", weight: "3" },
    { start: [0, 1], weight: [1.5, 2] },
  ],
  ["no header between spaces", "0 5\n1  6\n", { noHeader: true, start: "1", end: "2" }, { end: [5, 6] }],
  ["the row names of R", '"start" "end"\n"x" 0 5\n"y" 1 6\n', {}, { start: [0, 1], end: [5, 6] }],
  [
    "a Markdown table",
    "Plan:\n\n| id | start | end |\n|:--|--:|--:|\n| a | 0 | 5 |\n\nThanks!\n",
    {},
    { ids: ["a"], end: [5] },
  ],
  ["a Markdown fence", "```csv\nstart,end\n0,5\n```\n", { format: "csv" }, { end: [5] }],
  [
    "a header line of BED before its standard names",
    "#chrom\tstart\tend\tscore\tdepth\nchr1\t0\t9\t7\t100\n",
    { weight: "score", id: "name" },
    { weight: [7], ids: ["7"] },
  ],
  ["bedGraph", "1\t0\t9\t1.5\n", { name: "a.bedGraph.gz", weight: "value" }, { weight: [1.5], endpoints: "half-open" }],
  [
    "peaks by their track line",
    "track type=narrowPeak\n1\t0\t9\tp\t9\t.\t5.5\t3\t2\t4\n",
    { weight: "signalValue", terminal: "peak=4" },
    { weight: [5.5], terminal: [1] },
  ],
])("reads %s", async (_, text, options, expected) => {
  expect(await plainProblem(text, options)).toMatchObject(expected);
});

test.each<[string, ReadOptions, RegExp]>([
  ["d,start,end\n2026-01-01,930,1030\n", { date: "d" }, /line 2: .*"start" holds a number/],
  ["d,start,end\n9:00,9:00,10:00\n", { date: "d" }, /line 2: .*"d" holds a clock time/],
  ["d,start,end\n2026-01-01,9:00,10:00\n2026-01-01 8:00,9:00,10:00\n", { date: "d" }, /line 3: .*a time of its own/],
  [`${EXPORT}B,3/4/2026,9:00 AM,3/5/2026,\n`, { openEnds: true }, /line 3: .*"End Time" is empty/],
  ["start,end\n0,1\n```\n2,3\n", { format: "csv" }, /line 3: This line is a Markdown fence/],
  ["start,end\n0,-inf\n", { openEnds: true }, /line 2: "-inf"/],
  ["start,end\n0,1\nstart,end\n", {}, /line 3: This row repeats the header/],
  ["start,end,weight\n0,1,2\nTotal:,,2\n", {}, /line 3: This is a total row/],
  ["start;end;n\n0;1;1.500\n", { where: "n>100" }, /line 2: .*--decimal/],
  [ROOMS, { where: "n>2026-01-01" }, /line 2: "1" in "n" cannot be compared/],
  [ROOMS, { where: "on>1/2/2026" }, /day first or with the month first/],
  ["source\ttarget\n1\t2\t5\n2\t3\t7\n", { format: "csv" }, /line 2: The row has 3 cells/],
  ["k,start,end\n1,0,1\n1.5,0,1\n", { capacity: "k" }, /line 3: The capacity 1.5/],
  ["k,start,end\n0,0,1\n", { capacity: "k" }, /line 2: The capacity 0/],
  ["r,k,start,end\na,1,0,1\nb,2,0,1\na,2,0,1\n", { capacity: "k", group: "r" }, /line 4: .*"a" has 1 on line 2/],
])("refuses %j with %j", async (text, options, message) => {
  expect(await refusal(text, options)).toMatch(message);
});

test.each<[string, ReadOptions, object | undefined]>([
  ["start,end\n0,1\n", {}, undefined],
  ["start,end\n0,1\n", { capacity: "3", gap: "0.5" }, { capacity: 3, gap: 0.5 }],
  ["start,end\n9:00,10:00\n", { gap: "1h30m" }, { gap: 5400 }],
  ["start,end,k\n0,1,4\n", { capacity: "k" }, { capacity: 4 }],
  [
    "r,start,end,k\n__proto__,0,1,4\nb,0,1,1\n",
    { capacity: "k", group: "r" },
    { capacity: JSON.parse('{"__proto__":4,"b":1}') },
  ],
])("finds the rule of %j with %j", async (text, options, rule) => {
  expect((await read(text, options)).rule).toEqual(rule);
});

test.each<[string, ReadOptions, object]>([
  ["start,end,Capacity\n0,1,3\n", {}, { capacity: 3 }],
  ["start,end\n0,1\n", { capacity: 1.5 }, { capacity: 2 }],
  ["start,end\n9:00,10:00\n", { gap: "15" }, { gap: 900 }],
  ["start,end\n2026-01-01,2026-01-02\n", { gap: 2 }, { gap: 172_800 }],
  ["start,end\n0,1\n", { gap: "15m" }, { gap: 2 }],
  ["start,end\n0,1\n", { gap: -1 }, { gap: 2 }],
])("the way out of %j with %j leads to the right rule", async (text, options, rule) => {
  const [wayOut] = await waysOutOf(text, options);
  expect((await read(text, following(options, wayOut, { capacity: 2, gap: 2 }))).rule).toEqual(rule);
});
