import { gzipSync } from "node:zlib";
import { LimitError } from "@sfvs/core";
import { expect, test, vi } from "vitest";
import { sheetRows, workbook } from "../test/support.js";
import { open, read, readLine, readText } from "./index.js";

vi.mock("@sfvs/core", async (original) => {
  const core = await original<typeof import("@sfvs/core")>();
  Object.assign(core.LIMITS, { vertices: 1000, edges: 2000, documentBytes: 300_000, instanceBytes: 1_500_000 });
  return core;
});

/** A source without end, so that only a limit can stop its reader. */
function endless(first: string, again: string, pack = (text: string): Uint8Array => Buffer.from(text)) {
  const source = {
    closed: false,
    async *[Symbol.asyncIterator]() {
      try {
        yield pack(first);
        for (const chunk = pack(again.repeat(5000)); ; ) yield chunk;
      } finally {
        source.closed = true;
      }
    },
  };
  return source;
}

test.each([
  ["rows", endless("start,end\n", "1,2\n"), /1001 vertices/],
  ["edges", endless("source,target\n", "1,2\n"), /2001 edges/],
  ["blank lines, gzipped", endless("start,end\n", "\n", gzipSync), /for one instance/],
  ["one line", endless("start,end\n", "a"), /line 2: The line is over/],
  ["one quoted cell", endless('start,end\n"', "a\n"), /line 2: The quoted cell is over/],
  ["one line of JSON", endless('{"a":"', "a"), /document is over/],
  ["a zip archive", endless("PK\x03\x04", "a"), /for one instance/],
])("refuses endless %s, and lets go of the source", async (_, source, message) => {
  const error = await read(source).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(LimitError);
  expect(error.message).toMatch(message);
  expect(source.closed).toBe(true);
});

test("refuses endless text", async () => {
  await expect(readText(endless("a", "a"))).rejects.toThrow(LimitError);
});

test("refuses a workbook by the sizes that it announces, and by its nesting", async () => {
  const padded = (length: number) => workbook({ sheets: { a: sheetRows([["start", "end"]]) + " ".repeat(length) } });
  await expect(read(padded(400_000))).rejects.toThrow(/part .* is over the limit/);
  await expect(read(padded(2_000_000))).rejects.toThrow(/for one instance/);
  await expect(read(workbook({ sheets: { a: "<a>".repeat(300) } }))).rejects.toThrow(/nesting/);
});

test("lets a batch pass the limit on one instance", async () => {
  const source = endless("Bw\n", "Bw\n");
  const input = await open(source);
  let count = 0;
  for await (const run of input.batch ? input.lines() : []) {
    count += run.length;
    if (count > 600_000) break;
  }
  expect(count).toBeGreaterThan(600_000);
  expect(source.closed).toBe(true);
});

test("fails only the line of a batch that is over the limit", async () => {
  const input = await open(`Bw\nBw\n${"~".repeat(400_000)}\nBw`);
  const lines = [];
  for await (const run of input.batch ? input.lines() : []) lines.push(...run);
  expect(lines.map(({ line }) => line)).toEqual([1, 2, 3, 4]);
  expect(() => readLine(lines[2].text, "graph6")).toThrow(/line is over the limit/);
  expect(readLine(lines[3].text, "graph6").ids).toHaveLength(3);
});

test("refuses ids whose text is more than can be kept", async () => {
  const lines = Array.from({ length: 400 }, (_, v) => `a ${"x".repeat(1000)}${v}\n`);
  await expect(read(lines.join(""))).rejects.toThrow(/text of the ids is over the limit/);
});
