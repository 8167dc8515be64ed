import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { inChunks, plainProblem, refusal } from "../../test/support.js";
import { read } from "../open.js";
import type { ReadOptions } from "../types.js";

const ROWS = [
  { id: "Zoë", start: "2026-03-04T09:00Z", end: "2026-03-14T00:00Z", weight: 1250.5, terminal: true },
  { id: 'the "big"; one,\ntoo', start: "2026-01-02T12:30Z", end: "2026-01-02T21:05Z", weight: 0.1, terminal: false },
  { id: "007", start: "2026-03-04T00:15Z", end: "2026-04-03T12:00Z", weight: 12000, terminal: false },
];

const spelled = (locale: string, month: "2-digit" | "long") => {
  const format = new Intl.DateTimeFormat(locale, {
    timeZone: "UTC",
    year: "numeric",
    month,
    day: "numeric",
    hour: "numeric",
    minute: "2-digit",
  });
  return (iso: string) => format.format(new Date(iso));
};

const ways = fc.record({
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  lineEnds: fc.constantFrom(["\n"], ["\r\n"], ["\r"], ["\r\n", "\n"]),
  above: fc.constantFrom("", "sep", "Room plan", "Start, end; and more"),
  quoteAll: fc.boolean(),
  pad: fc.constantFrom("", " "),
  gaps: fc.boolean(),
  upper: fc.boolean(),
  flags: fc.constantFrom(["yes", "no"], ["TRUE", "FALSE"], ["x", ""], ["1", "0"], ["WAHR", "FALSCH"]),
  numbers: fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN"),
  dates: fc.constantFrom(
    String,
    ...["en-US", "en-GB", "de-DE", "fr-FR"].flatMap((locale) => [spelled(locale, "2-digit"), spelled(locale, "long")]),
  ),
  encoding: fc.constantFrom("utf8", "utf16le", "latin1"),
  mark: fc.boolean(),
  gzip: fc.boolean(),
  chunk: fc.constantFrom(7, 1000),
  name: fc.constantFrom(undefined, "plan.csv", "plan.txt"),
});

test("the same table, saved in any way, is the same problem", async () => {
  const expected = {
    kind: "interval",
    endpoints: "half-open",
    ids: ROWS.map((row) => row.id),
    start: ROWS.map((row) => Date.parse(row.start) / 1000),
    end: ROWS.map((row) => Date.parse(row.end) / 1000),
    weight: ROWS.map((row) => row.weight),
    terminal: [1, 0, 0],
    fixed: [0, 0, 0],
  };
  const property = fc.asyncProperty(ways, async (way) => {
    const cell = (text: string) =>
      way.pad +
      (way.quoteAll || /["\n]/.test(text) || text.includes(way.delimiter) ? `"${text.replaceAll('"', '""')}"` : text) +
      way.pad;
    const header = Object.keys(ROWS[0]).map((name) => (way.upper ? name.toUpperCase() : name));
    const rows = ROWS.map((row) => [
      row.id,
      way.dates(row.start),
      way.dates(row.end),
      row.weight.toLocaleString(way.numbers),
      way.flags[row.terminal ? 0 : 1],
    ]);
    const lines = [header, ...rows].flatMap((row) => [
      row.map(cell).join(way.delimiter),
      ...(way.gaps ? [way.delimiter.repeat(4), " "] : []),
    ]);
    const above = way.above === "sep" ? `sep=${way.delimiter}` : way.above;
    const text = [above, ...lines].map((line, i) => line + way.lineEnds[i % way.lineEnds.length]).join("");
    const saved =
      way.encoding === "latin1"
        ? text.replaceAll("\u202f", "\xa0").replaceAll("’", "\x92")
        : (way.mark ? "\uFEFF" : "") + text;
    const bytes = Buffer.from(saved, way.encoding);
    expect(await plainProblem(inChunks(way.gzip ? gzipSync(bytes) : bytes, way.chunk), { name: way.name })).toEqual(
      expected,
    );
  });
  await fc.assert(property, { seed: 3, numRuns: 300 });
});

test.each<[string, string, ReadOptions, object]>([
  ["defaults", "start,end\n0,5\n", {}, { ids: [1], weight: [1], terminal: [1], endpoints: "closed" }],
  ["no rows", "start,end\n", {}, { kind: "interval", ids: [] }],
  ["named columns", "Start Time,to\n1,2\n", { start: "start_time", end: "TO" }, { start: [1], end: [2] }],
  ["a fraction between commas", "start,end\n1.234,2\n", {}, { start: [1.234] }],
  ["decimals by a later row", "start;end\n1.234;2000\n1,5;2\n1.234;2000\n", {}, { start: [1234, 1.5, 1234] }],
  ["decimals by another column", "start;end;weight\n0,5;1;1,234\n", {}, { weight: [1.234] }],
  ["decimals by the flag", "start;end;weight\n0;1;1,234\n", { decimal: "point" }, { weight: [1234] }],
  ["date order by the flag", "start,end\n1/2/1970,1/3/1970\n", { dateOrder: "mdy" }, { start: [86400] }],
  ["a date order that does not matter", "start,end\n1/1/1970,2/2/1970\n", {}, { end: [32 * 86400] }],
  [
    "a change to summer time",
    "start,end\n2026-03-08 1:00 CST,2026-03-08 3:00 CDT\n",
    { weight: "length" },
    { weight: [3600] },
  ],
  ["one unknown zone", "start,end\n9:00 IST,10:00 IST\n", { weight: "length" }, { weight: [3600] }],
  ["exact lengths", "start,end\n0.1,0.3\n", { weight: "length" }, { weight: [0.2] }],
  [
    "lengths of times",
    "start,end\n2026-03-01 0:00:00.000001,2026-03-01 0:00:00.3\n",
    { weight: "length" },
    { weight: [0.299999] },
  ],
  [
    "lengths of arcs",
    "start,end\n23.9,0.1\n1,30\n25.1,2\n",
    { period: 24, weight: "length" },
    { weight: [0.2, 24, 0.9] },
  ],
  ["a column called length", "start,end,length\n0,1,9\n", { weight: "LENGTH" }, { weight: [9] }],
  [
    "a day",
    "start,end\n10pm,6:00\n",
    { period: "24h", weight: "length" },
    { kind: "circular-arc", period: 86400, weight: [28800] },
  ],
  ["a week", "start,end\nSun 23:00,Mon 1:00\n", { period: "1w", weight: "length" }, { weight: [7200] }],
  ["rankings", "top,bottom\n1,0:02\n", {}, { kind: "permutation", top: [1], bottom: [120] }],
  ["groups", "start,end,r\n0,1,b\n0,1,a\n0,1,b\n", { group: "r" }, { groups: { of: [0, 1, 0], names: ["b", "a"] } }],
  [
    "tests",
    "start;end;n\n0;1;2,5\n0;1;NA\n0;1;1\n",
    { terminal: "n>2", fixed: "n=1" },
    { terminal: [1, 0, 0], fixed: [0, 0, 1] },
  ],
  [
    "row numbers past skipped rows",
    "start,end,weight\n0,1,\n\nNA,1,1\n2,3,4\n",
    { skipInvalid: true },
    { ids: [3], start: [2], weight: [4] },
  ],
  ["row numbers by choice", "id,start,end\na,0,1\na,0,1\n", { id: "row" }, { ids: [1, 2] }],
  ["ids whose hashes collide", "id,start,end\ncostarring,0,1\nliquid,0,1\n", {}, { ids: ["costarring", "liquid"] }],
  ["spaces and comments", "start  end\n# a note\n0\t1\n", {}, { start: [0], end: [1] }],
  ["another delimiter", "start:end\n0:1\n", { delimiter: ":" }, { end: [1] }],
  ["edges", "Source,Target\n1,01\n01,1\n", {}, { ids: ["1", "01"], edges: [0, 1] }],
  ["repeated edges", "source,target\na,b\nb,a\n", { multigraph: true }, { edges: [0, 1, 1, 0] }],
  ["a choice of columns", "source,target,start,end\na,b,0,1\n", { source: "source" }, { kind: "graph" }],
  [
    "BED",
    "browser hide all\n#c\nchr1\t0\t9\ta b\t5\t+\ntrack name=b\nchr2 1 4 c 7 -",
    { id: "name", weight: "5", terminal: "strand=+" },
    { ids: ["a b", "c"], weight: [5, 7], terminal: [1, 0], endpoints: "half-open", groups: { of: [0, 1] } },
  ],
  [
    "BED by strand",
    "chr1 0 9 a 0 +\nchr2 0 9 a 0 +\nchr1 0 9 a 0 -\n",
    { group: "strand" },
    { groups: { of: [0, 1, 2] } },
  ],
  ["BED with a header", "#chrom\tchromStart\tchromEnd\tdepth\n1\t0\t9\t3\n", { weight: "depth" }, { weight: [3] }],
])("reads %s", async (_, text, options, expected) => {
  expect(await plainProblem(text, options)).toMatchObject(expected);
});

test("settles a convention after many rows, for all of them", async () => {
  const { end } = await plainProblem(`start,end\n${"1/1/1970,1/2/1970\n".repeat(20_000)}1/1/1970,1/13/1970\n`);
  expect(end).toEqual([...Array(20_000).fill(86400), 12 * 86400]);
});

test.each<[string, ReadOptions, RegExp]>([
  ["from,until\n0,5\n", { start: "from", end: "to" }, /:1: .*"to".*"from", "until".*--end/],
  ["a,b\n0,5\n", {}, /:1: .*"a", "b".*--start/],
  ["start,end,top,bottom\n0,5,1,1\n", {}, /--start start.*--top top/],
  ["start,end,End\n0,5,6\n", { end: "END" }, /Columns 2 and 3/],
  ["start,end\n0,5\n90,10\n", {}, /:3: .*90.*10.*--period/],
  ["start,end\n22:00,6:00\n", {}, /:2: .*22:00.*6:00.*--period 24h/],
  ["start,end\n0,NA\n", {}, /:2: "NA" in "end".*--skip-invalid/],
  ["start,end\nx,y\n", { skipInvalid: true }, /No row can be read.*line 2: "x"/],
  ["start,end\n0,9007199254740993\n", {}, /:2: .*too large/],
  ["start,end\n-1e308,1e308\n", { weight: "length" }, /too large/],
  ["start,end,weight\n0,5,1,5\n", {}, /:2: The row has 4 cells/],
  ['id,start,end\n"a,0,5\nb,0,5\n', {}, /:2: .*never closed/],
  ['id,start,end\n"a,0,5\n"b,0,5\n', {}, /:2: .*another on line 3/],
  ["id,start,end\na,0,5\nb,0,5\na,0,5\n", {}, /:4: .*"a" is already on line 2.*--id/],
  ["id,start,end\n2,0,5\n,0,5\n", {}, /:3: .*already on line 2/],
  ["start,end,terminal\n0,5,maybe\n", {}, /:2: "maybe".*neither yes nor no/],
  ["start,end,n\n0,5,many\n", { fixed: "n>1" }, /:2: "many" in "n" is not a number/],
  ["start;end\n0;1,234\n", {}, /:2: "1,234".*--decimal point.*--decimal comma/],
  ["start\tend\n0\t1.234\n", {}, /--decimal/],
  ['start,end\n0,"1,234"\n', {}, /--decimal/],
  ["start;end\n0;1,5\n0;2.5\n", { skipInvalid: true }, /:3: "2.5".*"1,5" on line 2/],
  ["start;end\n0;1,5\n", { decimal: "point" }, /:2: .*--decimal comma/],
  ["start,end,weight\n0,1,$1\n0,1,€1\n", {}, /:3: .*in €.*in \$/],
  ["start,end\n01.02.2026,01.03.2026\n", {}, /:2: .*month.*--date-order/],
  ["start,end\n13/1/2026,1/14/2026\n", {}, /"1\/14\/2026".*"13\/1\/2026" on line 2/],
  ["start,end\n9:00,10:00\n9,10\n", { skipInvalid: true }, /:3: .*a number.*a clock time/],
  ["start,end\n2026-01-01T09:00Z,2026-01-01T10:00\n", {}, /has no time zone/],
  ["start,end\n9:00 IST,10:00 UTC\n", {}, /"9:00 IST".*\+05:30/],
  ["start,end\n9:00,10:00\n", { period: "24" }, /24 seconds.*24h/],
  ["start,end\n9,10\n", { period: "24h" }, /plain numbers/],
  ["start,end\n9,10\n", { period: "0" }, /"0" is not a period/],
  ["start,end\n9,10\n", { delimiter: "::" }, /not a delimiter/],
  ["source,target\na,\n", {}, /:2: .*"target" is empty/],
  ["Source,Target,Type\na,b,Directed\nb,c,Undirected\n", {}, /:3: .*mixes.*--undirected/],
  ["chr1\t0\t5\nchr1\t7\n", { format: "bed" }, /:2: A BED line/],
  ["chr1\t0\t5\n", { weight: "score" }, /no column "score"/],
])("refuses %j with %j", async (text, options, message) => {
  const said = await refusal(text, { name: "t.csv", ...options });
  expect(said).toMatch(/^t\.csv:/);
  expect(said).toMatch(message);
});

test.each<[string, ReadOptions, RegExp]>([
  ["start,end\n0,NA\n0,\n0,1\n", { skipInvalid: true }, /Skipped 2 invalid rows.*line 2/],
  ["source,target\na,\na,b\n", { skipInvalid: true }, /Skipped 1 invalid row/],
  ["source,target,weight\na,b,1\n", {}, /Edge weights are ignored/],
  ["start,end,terminal\n0,1,x\n0,1\n", {}, /shorter than the header.*line 3/],
  ["chrom,start,end\n1,0,1\n", {}, /--group chrom/],
  ["date,start,end\n2026-01-01,9:00,10:00\n", {}, /--date date/],
  ["start,end\n", {}, /no rows/],
  ["start,end,r\n0,1,\n", { group: "r" }, /empty cell as a group/],
  ["start,end,r\n0,1,a\n", { terminal: "r=b" }, /No row is a terminal/],
  ["id,top,bottom\na,1,1\nTotal,1,1\n", {}, /Line 3, "Total"/],
  ["start,end\n13/1/26,14/1/26\n", {}, /two-digit year/],
  ["start,end\n0:00:00.000000001,1:00\n", {}, /microsecond/],
])("gives notice of %j", async (text, options, notice) => {
  expect((await read(text, { ...options, wording: "flags" })).problem.notices).toEqual([expect.stringMatching(notice)]);
});

test("says how the table was read", async () => {
  const { how, axis } = await read("Stays\nIn;Out\n1/2/2026;13/2/2026\n", {
    start: "in",
    end: "out",
    weight: "length",
  });
  expect(axis).toBe("date");
  expect(Object.fromEntries(how)).toEqual({
    delimiter: "semicolon",
    header: "line 2",
    start: "column In, dates",
    end: "column Out, dates",
    id: "row number",
    "date order": 'day before the month, as "13/2/2026" on line 3 shows',
    endpoints: "half-open: rows that only touch do not meet",
    weight: "length in seconds",
  });
});
