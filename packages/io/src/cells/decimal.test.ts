import fc from "fast-check";
import { expect, test } from "vitest";
import { readDecimal } from "./decimal.js";
import { Readings } from "./readings.js";
import { parseSpan } from "./span.js";
import { Stretch } from "./stretch.js";

function both(text: string): number[] {
  const readings = new Readings();
  return readDecimal(Stretch.of(text), readings) ? [readings.first, readings.second] : [];
}

test.each<[string, number[]]>([
  ["12", [12, 12]],
  ["-0", [0, 0]],
  ["1.5", [1.5, NaN]],
  ["1,5", [NaN, 1.5]],
  [".5", [0.5, NaN]],
  ["1,234", [1234, 1.234]],
  ["-1.234", [-1.234, -1234]],
  ["0.125", [0.125, NaN]],
  ["1234.567", [1234.567, NaN]],
  ["1.234.567", [NaN, 1234567]],
  ["12,34,567.5", [1234567.5, NaN]],
  ["1\u202f234,5", [NaN, 1234.5]],
  ["1’234", [1234, 1234]],
  ["−3", [-3, -3]],
  ["+3", [3, 3]],
  ["1,5E+03", [NaN, 1500]],
  ["7%", [0.07, 0.07]],
  ["-$1,200.10", [-1200.1, NaN]],
  ["($3)", [-3, -3]],
  ["3,50 €", [NaN, 3.5]],
  ...["", "-", ".", "1,2,3", "1 5", "--1", "0x10", "1e999", "NaN", "3 kg", "12.03.2026"].map(
    (text): [string, number[]] => [text, []],
  ),
])("reads %j with a point and with a comma as %j", (text, expected) => {
  expect(both(text)).toEqual(expected);
});

test("gives the double nearest to the decimal", () => {
  const digits = (most: number) => fc.stringMatching(new RegExp(`^[0-9]{0,${most}}[1-9]$`));
  fc.assert(
    fc.property(digits(9), digits(12), (whole, fraction) => {
      expect(both(`${whole}.${fraction}`)[0]).toBe(Number(`${whole}.${fraction}`));
      expect(both(`-${whole},${fraction}`)[1]).toBe(Number(`-${whole}.${fraction}`));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("refuses an integer that a double cannot hold", () => {
  expect(() => both("9,007,199,254,740,993")).toThrow(/too large/);
});

test("reads spans", () => {
  expect(["24h", "1h30m", "7 days", "1W", "24:00", "1.1h"].map(parseSpan)).toEqual([
    86400, 5400, 604800, 604800, 86400, 3960,
  ]);
  expect(["", "h", "24", "1 month", "1h30"].map(parseSpan)).toEqual(Array(5).fill(undefined));
});
