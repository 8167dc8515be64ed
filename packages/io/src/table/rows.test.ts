import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { inChunks, selected } from "../../test/support.js";
import { bytesOf, kept } from "../../test/tables.js";
import { read } from "../open.js";
import type { ReadOptions } from "../types.js";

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

test.each<[string, string, ReadOptions, string]>([
  [
    "ragged rows and formulas",
    'Title\r\nstart,end,note\r\n0,1\r\n# aside\r\n2,3,"a\r\nb",,\r\n4,5,c',
    {},
    'Title\r\nstart,end,note,lane\r\n0,1,,1\r\n# aside\r\n2,3,"a\r\nb","\'=A1, ""x"""\r\n4,5,c,',
  ],
  ["spaces", "start end\n0 1 \n2 3\n4 5\n", {}, 'start end lane\n0 1 1\n2 3 "\'=A1, ""x"""\n4 5 ""\n'],
  ["no header", "0;1\n2;3\n4;5\n", { noHeader: true, start: "1", end: "2" }, '0;1;1\n2;3;"\'=A1, ""x"""\n4;5;\n'],
  [
    "Markdown",
    "|start|end|\n|--|--|\n|0|1|\n|2|3|\n|4|5|\n",
    {},
    '|start|end| lane |\n|--|--| --- |\n|0|1| 1 |\n|2|3| =A1, "x" |\n|4|5|  |\n',
  ],
  [
    "BED",
    "#chrom\tstart\tend\tname\nchr1\t0\t1\nchr1 2 3 b\nchr1\t4\t5\tc\n",
    {},
    '#chrom\tstart\tend\tname\tlane\nchr1\t0\t1\t.\t1\nchr1 2 3 b \'=A1,_"x"\nchr1\t4\t5\tc\t.\n',
  ],
])("adds a column to %s", async (_, text, options, expected) => {
  expect(String(await kept(text, options, [1, 1, 1], [1, '=A1, "x"', ""]))).toBe(expected);
});

test("adds a column in the file's own encoding, or says that it cannot", async () => {
  const [before, after] = ["id,start,end\nZoë,0,1\nb,0,1\n", "id,start,end,lane\nZoë,0,1,é\n"];
  const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le");
  expect(await kept(utf16(before), {}, [1, 0], ["é"])).toEqual(utf16(after));
  expect(await kept(Buffer.from(before, "latin1"), {}, [1, 0], ["é"])).toEqual(Buffer.from(after, "latin1"));
  const japanese = await kept(Buffer.from("start,end\n0,1\n"), { encoding: "shift_jis" }, [1], ["日本"]);
  expect(new TextDecoder("shift_jis").decode(japanese)).toBe("start,end,lane\n0,1,日本\n");
  await expect(kept(Buffer.from(before, "latin1"), {}, [1, 0], ["日"])).rejects.toThrow(/cannot hold "日"/);
});

test("adds no column whose name is taken", async () => {
  await expect(kept("start,end,Lane\n0,1,1\n", {}, [1], [1])).rejects.toThrow(/has a column "lane" already/);
});

test("rows that a filter leaves out are in neither output", async () => {
  const { rows } = await read("start,end\n0,1\n2,3\n4,5\n", { where: "start>0", keepRows: true });
  expect(String(await bytesOf(rows?.rest(Uint8Array.of(1, 0))))).toBe("start,end\n4,5\n");
});
