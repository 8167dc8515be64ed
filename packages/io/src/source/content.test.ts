import { gzipSync } from "node:zlib";
import { LimitError } from "@sfvs/core";
import { describe, expect, test } from "vitest";
import { inChunks } from "../../test/support.js";
import { readIds, readText } from "../plain.js";
import { Content } from "./content.js";
import { LineSplitter } from "./lines.js";

const TEXT = "id,start\r\nZoë € 😀,1\n";

describe.each([1, 3, 1000])("in chunks of %d", (size) => {
  const textOf = (bytes: Uint8Array, encoding?: string) => readText(inChunks(bytes, size), { encoding });

  test("tells UTF-8 and UTF-16 apart, with or without a mark", async () => {
    for (const text of [TEXT, `\uFEFF${TEXT}`]) {
      expect(await textOf(Buffer.from(text))).toBe(TEXT);
      expect(await textOf(Buffer.from(text, "utf16le"))).toBe(TEXT);
      expect(await textOf(Buffer.from(text, "utf16le").swap16())).toBe(TEXT);
    }
  });

  test("reads legacy code pages", async () => {
    expect(await textOf(Buffer.from("a\n\x80 M\xfcller caf\xe9", "latin1"))).toBe("a\n€ Müller café");
    expect(await textOf(Buffer.from([0xc4, 0xe0]), "cp1251")).toBe("Да");
    expect(await textOf(Buffer.from([0x95, 0x5c]), "shift_jis")).toBe("表");
    expect(await textOf(Buffer.from('<?xml encoding="iso-8859-2"?>\xb3', "latin1"))).toMatch(/ł$/);
  });

  test("unpacks gzip of many members, with padding", async () => {
    const members = [gzipSync(TEXT), gzipSync(""), gzipSync(TEXT), Buffer.alloc(9)];
    expect(await textOf(Buffer.concat(members))).toBe(TEXT + TEXT);
  });

  test("refuses UTF-8 with a stray byte, naming its line", async () => {
    await expect(textOf(Buffer.from("\xc3\xa9\n\nb\xe9d\n", "latin1"))).rejects.toThrow(
      /line 3: .*UTF-8.*option encoding/,
    );
  });
});

test("notices a legacy character however late it comes", async () => {
  const content = await Content.open(Buffer.from(`${"a\n".repeat(100_000)}M\xfcller\n`, "latin1"), {});
  for await (const _ of content.text);
  expect(content.notices[0].text).toMatch(/"Müller" on line 100001/);
});

test("refuses a guess that garbles UTF-8", async () => {
  await expect(readText(Buffer.from("\xe9\ncaf\xc3\xa9\n", "latin1"))).rejects.toThrow(/line 2: .*"cafÃ©"/);
});

test("unpacks output that fills its buffers exactly", async () => {
  const text = "a".repeat(2 ** 17);
  expect(await readText(Buffer.concat([gzipSync(text), gzipSync(text)]))).toBe(text + text);
});

test("refuses gzip that is cut anywhere, or fails its checksum", async () => {
  const packed = gzipSync(TEXT);
  for (let length = 2; length < packed.length; length++) {
    await expect(readText(packed.subarray(0, length), { name: "a.gz" })).rejects.toThrow(/^a\.gz: .*cut short/);
  }
  packed[packed.length - 6] ^= 1;
  await expect(readText(packed)).rejects.toThrow(/corrupt/);
});

test.each([
  ["425a6839314159265359", /bzip2/],
  ["d0cf11e0a1b11ae1", /\.xls workbook/],
  ["89504e470d0a1a0a0000000d49484452", /zero byte/],
])("says what the bytes %s are", async (hex, message) => {
  await expect(readText(Buffer.from(hex, "hex"))).rejects.toThrow(message);
});

test("refuses an encoding that is unknown or cannot apply", async () => {
  await expect(readText(Buffer.from("a"), { encoding: "klingon" })).rejects.toThrow(/"klingon"/);
  await expect(readText("a", { encoding: "latin1" })).rejects.toThrow(/does not apply/);
});

test("refuses a line as soon as it is over the limit", () => {
  const splitter = new LineSplitter(() => {});
  const piece = "a".repeat(1e6);
  for (let i = 0; i < 400; i++) splitter.push(piece);
  expect(() => splitter.push("a")).toThrow(LimitError);
});

test("reads an id from each line", async () => {
  expect(await readIds("\uFEFFa b\r\n\r\n 01 \rc")).toEqual(["a b", "01", "c"]);
});
