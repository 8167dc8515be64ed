import { expect, test } from "vitest";
import { plainProblem, sheetRows, workbook } from "../../test/support.js";
import { at, following, waysOutOf } from "../../test/tables.js";
import type { ReadOptions, Source } from "../types.js";

const HOUR = 3600;
const SHEETS = workbook({
  sheets: {
    May: sheetRows([
      ["start", "end"],
      [0, 1],
    ]),
    June: sheetRows([
      ["start", "end"],
      [2, 3],
      [4, '<c t="e"><v>#N/A</v></c>'],
    ]),
  },
});
const CALENDAR =
  "BEGIN:VCALENDAR\nBEGIN:VEVENT\nUID:a\nDTSTART:20260302T090000Z\nRRULE:FREQ=WEEKLY;COUNT=2\nEND:VEVENT\nEND:VCALENDAR\n";
const GFF = "1\t.\tgene\t1\t9\t.\t+\t.\tID=a\n1\t.\texon\t2\t5\t.\t+\t.\tID=b\n";
const FLIGHTS = `start,end\n${"1730,1945\n".repeat(10)}2330,15\n`;
const EXPORT = "Start Date,Start Time,End Date,End Time\n2026-03-02,23:00,2026-03-04,23:30\n";

/** An input, its options, what each of its ways out leads to (or null where it rests on other data), and the user's own choices. */
type Case = [string, Source, ReadOptions, (object | null)[], Record<string, unknown>?];

test.each<Case>([
  ["a decimal mark", "start;end\n0;1,234\n", {}, [{ end: [1234] }, { end: [1.234] }]],
  ["the wrong decimal mark", "start;end\n0;1,5\n", { decimal: "point" }, [{ end: [1.5] }]],
  ["day and month", "start,end\n1/2/1970,3/3/1970\n", {}, [{ start: [31 * 86400] }, { start: [86400] }]],
  ["a date order without dates", "start,end\n0,1\n", { dateOrder: "dmy" }, [{ end: [1] }]],
  ["an unreadable cell", "start,end\n0,x\n1,2\n", {}, [{ ids: [2] }]],
  [
    "no end yet",
    "start,end\n2026-01-01,2026-01-02\n2026-01-01,\n",
    {},
    [{ end: [at("2026-01-02"), at("9999-12-31")] }, { ids: [1] }],
  ],
  ["an infinite start", "start,end\n-inf,1\n0,1\n", {}, [{ start: [-Number.MAX_SAFE_INTEGER, 0] }, { ids: [2] }]],
  ["the length of an open row", "start,end\n0,\n", { openEnds: true, weight: "length" }, [{ weight: [1] }]],
  [
    "reversed numbers",
    "start,end\n9,2\n",
    {},
    [
      { kind: "circular-arc", period: 12 },
      { start: [2], end: [9] },
    ],
    { period: 12 },
  ],
  ["the same beside open ends", "start,end\n9,2\n1,\n", { openEnds: true }, [{ start: [2, 1] }]],
  ["times as 1730", FLIGHTS, {}, [{ period: 2400 }, { kind: "interval" }]],
  ["a night shift", "on,start,end\n1970-01-01,22:00,6:00\n", {}, [{ end: [30 * HOUR] }, { period: 24 * HOUR }]],
  ["the turn of the week", "start,end\nSun 22:00,Mon 6:00\n", {}, [{ period: 168 * HOUR }]],
  ["reversed dates", "start,end\n1970-01-02,1970-01-01\n", {}, [{ start: [0] }]],
  [
    "a period without a unit",
    "start,end\n9:00,10:00\n",
    { period: 24 },
    [{ period: 24 * HOUR }, { period: 24 * 86400 }, { period: 24 }],
  ],
  ["a period with one", "start,end\n9,10\n", { period: "24h" }, [{ period: 24 }], { period: 24 }],
  ["no period", "start,end\n9,10\n", { period: "soon" }, [{ period: 24 }], { period: 24 }],
  ["repeated ids", "id,key,start,end\na,x,0,1\na,y,0,1\n", {}, [{ ids: [1, 2] }, { ids: ["x", "y"] }], { id: "key" }],
  ["two kinds of table", "start,end,top,bottom\n0,1,2,3\n", {}, [{ kind: "interval" }, { kind: "permutation" }]],
  [
    "other names",
    "check-in,check-out\n3,7\n",
    {},
    [{ start: [3], end: [7] }, { kind: "permutation" }, { kind: "graph" }],
    { top: "check-in", bottom: "check-out", source: "check-in", target: "check-out" },
  ],
  ["no header", "a,b\nb,c\nc,a\n", { name: "a.csv" }, [{ ids: ["a", "b", "c"] }, null, null]],
  ["columns by number", "10,50\n20,60\n", { start: "1", end: "2" }, [{ start: [10, 20] }, null]],
  ["data that passes for a header", "1,2\n3,4\n", { start: "1", end: "2" }, [{ start: [1, 3] }]],
  ["a missing column", "start,end,cost\n0,1,5\n", { weight: "price" }, [{ weight: [5] }], { weight: "cost" }],
  ["no delimiter", "start:end\n0:1\n", { delimiter: "::" }, [{ end: [1] }], { delimiter: ":" }],
  ["an option for another kind", "top,bottom\n0,1\n", { swapEnds: true }, [{ kind: "permutation" }]],
  ["an option for another format", "chr1\t0\t1\n", { between: "x" }, [{ end: [1] }]],
  ["options that clash", "start,end\n9,2\n", { period: 12, swapEnds: true }, [{ start: [2] }, { period: 12 }]],
  [
    "no such choice",
    "start,end\n0,1\n",
    { endpoints: "open" as "closed" },
    [{ endpoints: "closed" }, { endpoints: "half-open" }],
  ],
  [
    "a weight in a table of edges",
    "source,target,w\na,b,2\n",
    { weight: "w", directed: true },
    [{ edgeWeight: [1] }, { weight: [7, 1] }, { edgeWeight: [2] }],
    { vertices: { source: "id,w\na,7\n" } },
  ],
  [
    "a terminal in one",
    "source,target,terminal\na,b,x\n",
    {},
    [{ terminal: [0, 1] }],
    { vertices: { source: "id,terminal\nb,x\n" } },
  ],
  ["joined files", "source,target\na,b\nsource,target\n", {}, [{ ids: ["a", "b"] }]],
  [
    "mixed directions",
    "source,target,type\na,b,Directed\nb,c,Undirected\n",
    {},
    [{ kind: "graph" }, { kind: "directed" }],
  ],
  [
    "capacities without groups",
    "start,end,k,r\n0,1,1,a\n0,1,2,b\n",
    { capacity: "k" },
    [{ groups: { of: [0, 1] } }],
    { group: "r" },
  ],
  ["a table that passes for BED", "note\nchrom,start,end\n1,0,1\n", { name: "a.bed" }, [{ end: [1] }]],
  ["unused dates", "Date,start,end\n1970-01-02,9:00,10:00\n", {}, [{ start: [33 * HOUR] }]],
  ["two columns of them", EXPORT, { start: "Start Time", end: "End Time" }, [{ end: [at("2026-03-04T23:30")] }]],
  ["unused times", EXPORT, { start: "Start Date", end: "End Date" }, [{ start: [at("2026-03-02T23:00")] }]],
  [
    "unused weekdays",
    "r,on,start,end\na,Mon,9:00,10:00\na,Tue,9:00,10:00\n",
    { group: "r" },
    [{ groups: { names: ["a Mon", "a Tue"] } }],
  ],
  ["unused sequences", "contig,start,end\nx,0,1\ny,0,1\n", {}, [{ groups: { of: [0, 1] } }]],
  ["days without length", "start,end\n2026-03-02,2026-03-02\n", {}, [{ endpoints: "closed" }]],
  ["dates as serial numbers", "start,end\n46095.375,46095.5\n", {}, [{ endpoints: "half-open" }]],
  ["a weight of 0", "start,end,score\n0,1,0\n", { weight: "score" }, [{ weight: [1] }]],
  ["a slip in a name", "start,end,Weight (kg),is_fixed\n0,1,5,yes\n", {}, [{ weight: [5] }, { fixed: [1] }]],
  ["a column called length", "start,end,length\n0,1,9\n", { weight: "length" }, [{ weight: [9] }]],
  ["a total that can be read", "id,top,bottom\na,1,1\nGrand Total,1,1\n", {}, [{ ids: ["a"] }]],
  ["a total that cannot", "id,start,end,weight\na,0,1,2\nTotal,,,2\n", { openEnds: true }, [{ ids: ["a"] }]],
  ["another sheet", SHEETS, { skipInvalid: true }, [{ start: [2] }]],
  ["no such sheet", SHEETS, { sheet: "July" }, [{ start: [0] }], { sheet: "May" }],
  ["an error cell", SHEETS, { sheet: "June" }, [{ start: [2] }]],
  ["features of all types", GFF, {}, [{ end: [9] }]],
  ["no such attribute", GFF, { id: "Name" }, [{ ids: ["a", "b"] }], { id: "ID" }],
  ["a recurring event", CALENDAR, {}, [{ start: [at("2026-03-02T09:00"), at("2026-03-09T09:00")] }]],
  ["one date for two", CALENDAR, { between: "2026-01-01" }, [{ ids: { length: 2 } }]],
])("each way out of %s leads to the right problem", async (_, source, options, outcomes, choice = {}) => {
  const waysOut = await waysOutOf(source, options);
  expect(waysOut).toHaveLength(outcomes.length);
  for (const [i, outcome] of outcomes.entries()) {
    if (outcome) expect(await plainProblem(source, following(options, waysOut[i], choice))).toMatchObject(outcome);
  }
});
