import { expect, test } from "vitest";
import { plainProblem, refusal } from "../../../test/support.js";
import { at, kept } from "../../../test/tables.js";
import { read } from "../../open.js";

const block = (name: string, ...lines: string[]) => [`BEGIN:${name}`, ...lines, `END:${name}`].join("\r\n");
const event = (...lines: string[]) => block("VEVENT", ...lines);
const calendar = (...lines: string[]) => `${block("VCALENDAR", "VERSION:2.0", ...lines)}\r\n`;
const ZONE = block(
  "VTIMEZONE",
  "TZID:W. Europe Standard Time",
  block(
    "STANDARD",
    "DTSTART:19961027T030000",
    "RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10",
    "TZOFFSETFROM:+0200",
    "TZOFFSETTO:+0100",
  ),
  block(
    "DAYLIGHT",
    "DTSTART:19960331T020000",
    "RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3",
    "TZOFFSETFROM:+0100",
    "TZOFFSETTO:+0200",
  ),
);
const MARCH = { between: "2026-03-01,2026-04-01" };
const SERIES = calendar(
  ZONE,
  event(
    "UID:a",
    "DTSTART;TZID=W. Europe Standard Time:20260223T090000",
    "DTEND;TZID=W. Europe Standard Time:20260223T100000",
    "RRULE:FREQ=WEEKLY;",
    " BYDAY=MO",
    "EXDATE:20260302T080000Z",
    "RDATE;VALUE=PERIOD:20260304T120000Z/PT2H",
    block("VALARM", "TRIGGER:-PT5M", "DURATION:PT1M"),
  ),
  event(
    "UID:a",
    "RECURRENCE-ID;TZID=W. Europe Standard Time:20260309T090000",
    "DTSTART:20260310T150000Z",
    "DURATION:PT30M",
  ),
  event("UID:a", "RECURRENCE-ID:20260316T080000Z", "DTSTART:20260316T080000Z", "STATUS:CANCELLED"),
  event("UID:b", "DTSTART;VALUE=DATE:20260328", "RRULE:FREQ=DAILY;COUNT=2"),
  event("UID:c", "DTSTART:20260316T080000Z", "TRANSP:TRANSPARENT"),
  event("UID:d", "DTSTART:20260401T080000Z"),
  block("VTODO", "UID:e"),
);

test("unfolds a series across a change of the clocks, with its exceptions and beside whole days", async () => {
  const starts = ["03-04T12:00", "03-23T08:00", "03-30T07:00", "03-10T15:00", "03-27T23:00", "03-28T23:00"];
  expect(await plainProblem(SERIES, { ...MARCH, weight: "length" })).toMatchObject({
    ids: [
      ...["04T12", "23T08", "30T07", "09T08"].map((time) => `a/2026-03-${time}:00:00Z`),
      "b/2026-03-28",
      "b/2026-03-29",
    ],
    start: starts.map((time) => at(`2026-${time}`)),
    weight: [2, 1, 1, 0.5, 24, 23].map((hours) => 3600 * hours),
    endpoints: "half-open",
  });
  expect((await read(SERIES, MARCH)).problem.notices).toEqual([
    expect.stringMatching(/1 cancelled.*1 transparent.*1 event outside.*"VTODO"/),
  ]);
});

test("any choice of occurrences comes back as a calendar of just those", async () => {
  const { ids, start, end } = (await plainProblem(SERIES, MARCH)) as Record<string, unknown[]>;
  for (const flags of [
    [1, 0, 1, 1, 0, 1],
    [0, 1, 0, 0, 1, 0],
  ]) {
    const chosen = (values: unknown[]) => values.filter((_, v) => flags[v]);
    const copy = await kept(SERIES, MARCH, flags);
    expect(await plainProblem(copy)).toMatchObject({ ids: chosen(ids), start: chosen(start), end: chosen(end) });
    expect(String(copy)).toMatch(/TRIGGER:-PT5M\r\nDURATION:PT1M/);
  }
});

test("properties are columns, and an added one is escaped and folded", async () => {
  const text = calendar(
    event("UID:a", "DTSTART:20260302T090000", "LOCATION:Oak\\, east", "CATEGORIES:x,y", "X-COST:4"),
    event("UID:b", "DTSTART;VALUE=DATE:20260302", "X-COST:1"),
  );
  const options = { group: "location", terminal: "categories=y", weight: "cost" };
  expect(await plainProblem(text, options)).toMatchObject({
    groups: { names: ["Oak, east", ""] },
    terminal: [1, 0],
    weight: [4, 1],
  });
  const cell = `${"é;".repeat(50)}\nEND:VEVENT`;
  const copy = await kept(text, {}, [1, 0], [cell]);
  expect(await plainProblem(copy, { id: "lane" })).toMatchObject({ ids: [cell] });
  expect(
    String(copy)
      .split("\r\n")
      .every((line) => Buffer.byteLength(line) <= 76),
  ).toBe(true);
});

test.each([
  ["20260329T023000", "2026-03-29T01:30"],
  ["20261025T023000", "2026-10-25T00:30"],
  ["19900101T120000", "1990-01-01T11:00"],
])("takes %s alike in a zone that is defined and in one that is known", async (local, utc) => {
  const events = ["W. Europe Standard Time", "/example.org/Europe/Berlin"].map((zone) =>
    event(`DTSTART;TZID=${zone}:${local}`),
  );
  expect((await plainProblem(calendar(ZONE, ...events))).start).toEqual([at(utc), at(utc)]);
});

test.each([
  ["20240229", "YEARLY;COUNT=2", "2028-02-29"],
  ["20260131", "MONTHLY;COUNT=3", "2026-03-31 2026-05-31"],
  ["20260131", "MONTHLY;BYMONTHDAY=28,29,30,31;BYSETPOS=-1;COUNT=3", "2026-02-28 2026-03-31"],
  ["20260130", "MONTHLY;BYDAY=-1FR;INTERVAL=2;UNTIL=20260529", "2026-03-27 2026-05-29"],
  ["20260102", "MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=2;COUNT=2", "2026-02-03"],
  ["19970805", "WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU", "1997-08-10 1997-08-19 1997-08-24"],
  ["19970805", "WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=SU", "1997-08-17 1997-08-19 1997-08-31"],
  ["19970512", "YEARLY;BYWEEKNO=20;BYDAY=MO;COUNT=2", "1998-05-11"],
  ["19970519", "YEARLY;BYDAY=20MO;COUNT=2", "1998-05-18"],
  ["20260101", "YEARLY;BYYEARDAY=-1;COUNT=2", "2026-12-31"],
  ["20260101", "DAILY;BYHOUR=11,3;UNTIL=20260101T110000Z", "2026-01-01T03:00 2026-01-01T11:00"],
  ["20260101", "HOURLY;INTERVAL=20;BYDAY=FR,SA;COUNT=3", "2026-01-02T16:00 2026-01-03T12:00"],
  ["20260101", "DAILY;BYMONTH=2;BYMONTHDAY=30", ""],
])("from %s, FREQ=%s comes again on %s", async (first, rule, later) => {
  const text = calendar(event(`DTSTART:${first}T000000Z`, `RRULE:FREQ=${rule}`));
  const { start } = await plainProblem(text, { between: "1990-01-01,2030-01-01" });
  expect((start as number[]).slice(1)).toEqual(later.split(" ").filter(Boolean).map(at));
});

test.each([
  [event("UID:a"), /line 3: .*no DTSTART/],
  [event("DTSTART:20260231T090000"), /line 3: .*not a valid date/],
  [event("DTSTART;TZID=Mars:20260201T090000"), /line 3: .*"Mars"/],
  [event("DTSTART:20260201T090000", "DURATION:soon"), /line 3: .*cannot be read/],
  [event("DTSTART:20260201T090000", "no colon"), /line 3: .*cannot be read/],
  [event("DTSTART:20260201T090000", "DTEND:20260201T080000"), /line 3: .*ends earlier/],
  [event("DTSTART:20260201T090000", "RECURRENCE-ID;RANGE=THISANDFUTURE:20260201T090000"), /line 3: .*whole range/],
  ["BEGIN:VEVENT", /line 3: .*no END:VEVENT/],
])("refuses %j", async (lines, message) => {
  expect(await refusal(calendar(lines))).toMatch(message);
});
