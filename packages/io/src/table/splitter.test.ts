import fc from "fast-check";
import { expect, test } from "vitest";
import { RowSplitter } from "./splitter.js";

const cell = fc.array(fc.constantFrom(...'ab é\u00a0,§"\n'), { maxLength: 4 }).map((parts) => parts.join(""));
const row = fc.record({
  cells: fc.array(cell, { minLength: 1, maxLength: 3 }),
  end: fc.constantFrom("\n", "\r\n", "\r"),
  quoted: fc.boolean(),
});

test("gives back the cells and lines that were written, however the text is cut", () => {
  const property = fc.property(
    fc.array(row),
    fc.constantFrom(",", "§"),
    fc.integer({ min: 1, max: 40 }),
    (rows, delimiter, size) => {
      const written = rows.map(({ cells, end, quoted }) => {
        const text = (each: string) =>
          quoted || /[",§\n]|^$/.test(each) ? `"${each.replaceAll('"', '""').replaceAll("\n", end)}"` : each;
        return cells.map(text).join(delimiter) + end;
      });
      let line = 1;
      const expected = rows.map(({ cells }) => {
        const first = line;
        line += cells.join("").split("\n").length;
        return { cells: cells.map((each) => each.trim()), line: first, lastLine: line - 1 };
      });
      const seen: object[] = [];
      const splitter = new RowSplitter({ delimiter, quotes: true }, (each) =>
        seen.push({ ...each.kept, lastLine: each.lastLine }),
      );
      const text = written.join("");
      for (let at = 0; at < text.length; at += size) splitter.push(text.slice(at, at + size));
      splitter.end();
      expect(seen).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});
