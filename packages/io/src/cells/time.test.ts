import fc from "fast-check";
import { expect, test } from "vitest";
import { Readings } from "./readings.js";
import { Stretch } from "./stretch.js";
import { clockText, dateText, TimeReader } from "./time.js";

const reader = new TimeReader();

function both(text: string): number[] {
  const readings = new Readings();
  return reader.read(Stretch.of(text), readings) ? [readings.first, readings.second] : [];
}

test.each([
  "2026-03-14 21:05",
  "2026-03-14T21:05:00.000Z",
  "2026/3/14 9:05 PM",
  "2026.03.14. 21.05",
  "2026年3月14日 21:05",
  "20260314T210500Z",
  "2026-03-14T21:05Z[UTC]",
  "2026-W11-6T21:05",
  "2026-073T21:05",
  "2026-03-14T2105",
  "\u200e2026-\u200e03-\u200e14 \u200f\u200e21:05",
  "2026-03-14T22:05+01:00[Europe/Paris]",
  "2026-03-15 02:35 +0530",
  "2026-03-14 16:05-05",
  "2026-03-14 13:05 PST",
  "2026-03-15 7:05 AEST",
  "2026-03-14 5:05 p.m. EDT",
  "2026-03-13 45:05",
  "14 March 2026 at 9:05pm",
  "14-Mar-26 21:05",
  "14MAR2026 21:05",
  "Saturday, March 14th, 2026, 9:05\u202fPM",
  "Sa., 14. März 2026 um 21:05 Uhr",
  "14 de marzo de 2026 21h05",
  "Sat, 14 Mar 2026 21:05:00 GMT",
  "Sat Mar 14 21:05:00 UTC 2026",
  "Sat Mar 14 2026 22:05:00 GMT+0100 (Central European Standard Time)",
])("reads %s", (text) => {
  expect(both(text)).toEqual(Array(2).fill(Date.UTC(2026, 2, 14, 21, 5) / 1000));
});

test.each([
  ["9:30", 9.5],
  ["9.30 am", 9.5],
  ["12:00 AM", 0],
  ["12pm", 12],
  ["noon", 12],
  ["24:00", 24],
  ["25:30:00", 25.5],
  ["9h", 9],
  ["10:00+01:00", 9],
  ["Tue 1:30", 25.5],
  ["1 days 02:30:00", 26.5],
  ["1 day, 2:30:00", 26.5],
  ["1970-01-02T09", 33],
  ["1970-02", 744],
  ["Feb 1970", 744],
  ["1970-W02", 96],
  ["1970-W53-4", 8736],
])("reads %s as hour %d", (text, hours) => {
  expect(both(text)).toEqual([3600 * hours, 3600 * hours]);
});

test.each([
  "9",
  "9.30",
  "9:60",
  "13:00 pm",
  "2026-02-29",
  "2100-02-29",
  "2026-13-01",
  "13/13/2026",
  "26-03-01",
  "1 Foo 2026",
  "1 jui 2026",
  "9:00 start",
  "about 9:00",
  "2026-03-14 9",
  "2025-W53-1",
  "2026-13",
  "2026-03-14T09:00[Europe/Paris]",
])("does not read %s", (text) => {
  expect(both(text)).toEqual([]);
});

test("reads day and month both ways", () => {
  const seconds = (iso: string): number => Date.parse(iso) / 1000;
  expect(both("01/02/2026")).toEqual([seconds("2026-02-01"), seconds("2026-01-02")]);
  expect(both("13.2.69")).toEqual([seconds("1969-02-13"), NaN]);
  expect(both("2/13/68")).toEqual([NaN, seconds("2068-02-13")]);
});

test("agrees with the built-in calendar, and with its own text", () => {
  const dates = fc.date({ min: new Date("1000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
  fc.assert(
    fc.property(dates, fc.nat(400_000), (date, clock) => {
      const [seconds] = both(date.toISOString());
      expect(Math.round(1000 * seconds)).toBe(date.getTime());
      expect(both(dateText(seconds))[0]).toBe(seconds);
      expect(both(date.toUTCString())[0]).toBe(Math.floor(seconds));
      expect(both(clockText(clock))[0]).toBe(clock);
    }),
    { seed: 2, numRuns: 1000 },
  );
});

test.each([
  ["T09:30", [34_200, 34_200]],
  ["1.02:00:00", [93_600, 93_600]],
  ["02/1970", [2_678_400, 2_678_400]],
  ["2026-366", []],
  ["2026-03-1\u200e4", []],
])("reads %j as %j", (text, seconds) => {
  expect(both(text)).toEqual(seconds);
});
