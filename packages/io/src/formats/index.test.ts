import { expect, test } from "vitest";
import { FORMAT_LIST, formatOfName, OUTPUT_FORMATS } from "../index.js";
import { REFUSED } from "./refused.js";

test("no two formats share an ending", () => {
  const endings = [...FORMAT_LIST, ...REFUSED].flatMap((format) => format.endings);
  expect(new Set(endings).size).toBe(endings.length);
});

test("the formats that can be written are those with a writer", () => {
  expect(FORMAT_LIST.flatMap(({ name, writable }) => (writable ? name : [])).sort()).toEqual(
    [...OUTPUT_FORMATS].sort(),
  );
});

test("a name stands for the format of its last ending", () => {
  const names = ["out.graph6", "a.json/B.GV.gz", "x.graph", "dot", undefined];
  expect(names.map(formatOfName)).toEqual(["graph6", "dot", undefined, undefined, undefined]);
});
