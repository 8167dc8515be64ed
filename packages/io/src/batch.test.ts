import { expect, test } from "vitest";
import { inChunks } from "../test/support.js";
import { open, type ReadOptions, read, readLine, type Source } from "./index.js";

/** The first id on each line, or the error. */
async function outcomes(source: Source, options: ReadOptions = {}): Promise<string[]> {
  const input = await open(source, options);
  if (!input.batch) throw new Error("Expected a batch.");
  const seen: string[] = [];
  for await (const run of input.lines()) {
    for (const { line, text } of run) {
      try {
        seen.push(`${line} ${readLine(text, input.format).ids[0]}`);
      } catch (error) {
        seen.push(`${line} ${/byte/.test((error as Error).message) ? "bad byte" : "error"}`);
      }
    }
  }
  return seen;
}

const lines = (...ids: string[]) => ids.map((id) => `{"edges":[["${id}","b"]]}\r\n`).join("");

test.each([1, 5, 1000])("a bad byte fails only its line, in chunks of %d", async (size) => {
  const cut = (text: string) => inChunks(Buffer.from(text, "latin1"), size);
  expect(await outcomes(cut(lines("\xc3\xa9", "caf\xe9", "\0", "\xef\xbf\xbd")))).toEqual([
    "1 é",
    "2 bad byte",
    "3 error",
    "4 \ufffd",
  ]);
  expect(await outcomes(cut(`\xef\xbb\xbf${lines("\xff", "a")}`))).toEqual(["1 bad byte", "2 a"]);
  expect(await outcomes(cut(lines("caf\xe9\x80", "\xc3\xa9")))).toEqual(["1 café€", "2 é"]);
  const wide = Buffer.from(`\ufeff${lines("é", "\ud800", "c")}`, "utf16le");
  expect(await outcomes(inChunks(wide, size))).toEqual(["1 é", "2 bad byte", "3 c"]);
});

test("reading stops on a signal, though the source never waits", async () => {
  const chunk = Buffer.from("a b\n".repeat(1000));
  async function* endless() {
    for (;;) yield chunk;
  }
  await expect(read(endless(), { signal: AbortSignal.timeout(1), name: "g" })).rejects.toMatchObject({
    name: "AbortError",
  });
});

test("reading stops on a signal, though the source never comes", async () => {
  const controller = new AbortController();
  async function* stalled() {
    yield Buffer.from("a b\n");
    setTimeout(() => controller.abort());
    await new Promise(() => {});
  }
  await expect(read(stalled(), { signal: controller.signal })).rejects.toMatchObject({ name: "AbortError" });
  await expect(read("a b\n", { signal: controller.signal })).rejects.toMatchObject({ name: "AbortError" });
});
