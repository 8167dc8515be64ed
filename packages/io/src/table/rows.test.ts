import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { inChunks, selected } from "../../test/support.js";
import { read } from "../open.js";

const HEAD = "Plan\r\n\r\nid;start;end\r\n";
const ROWS = ["Zoë; 0;5\r\n", '"two\r\nlines";1;5\n', "ÿ;2;5\r", "d;3;5"];
const TEXT = `${HEAD}${ROWS[0]};;\r\nx;NA;1\n${ROWS.slice(1).join("")}`;

test.each<[string, (text: string) => Buffer]>([
  ["UTF-8", (text) => Buffer.from(`\uFEFF${text}`)],
  ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text.replace("ÿ", "\u0a0d")}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(text, "utf16le").swap16()],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
])("gives back any choice of rows byte for byte in %s", async (_, encode) => {
  const reading = await read(inChunks(gzipSync(encode(TEXT)), 5), { keepRows: true, skipInvalid: true });
  for (let choice = 0; choice < 16; choice++) {
    const flags = ROWS.map((_, v) => (choice >> v) & 1);
    expect(Buffer.from(await selected(reading, flags))).toEqual(
      encode(HEAD + ROWS.filter((_, v) => flags[v]).join("")),
    );
  }
  expect([0, 1, 2].map((v) => reading.rows?.lineOf(v))).toEqual([4, 7, 9]);
  expect([0, 1].map((v) => reading.rows?.textOf(v))).toEqual(["Zoë; 0;5", '"two\r\nlines";1;5']);
});

async function chosen(text: string, flags: number[]): Promise<string> {
  return Buffer.from(await selected(await read(text, { keepRows: true }), flags)).toString();
}

test("keeps the track lines of BED in place, and its byte order mark", async () => {
  expect(await chosen("\uFEFFchr1\t0\t1\ntrack name=b\nchr1\t2\t3\n", [0, 1])).toBe("\uFEFFtrack name=b\nchr1\t2\t3\n");
});

test("keeps the edges whose two ends are flagged", async () => {
  expect(await chosen("source,target\na,b\nb,c\nb,a\n", [1, 1, 0])).toBe("source,target\na,b\nb,a\n");
});

test("gives back a table of many chunks whole", async () => {
  const text = `start,end\n${Array.from({ length: 20_000 }, (_, v) => `${v},${v + 1}\n`).join("")}`;
  expect(await chosen(text, Array(20_000).fill(1))).toBe(text);
});

test("refuses too few flags", async () => {
  await expect(chosen("start,end\n0,1\n", [])).rejects.toThrow(/a flag for each/);
});
