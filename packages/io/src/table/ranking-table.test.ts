import { expect, test } from "vitest";
import { plainProblem, refusal, sheetRows, workbook } from "../../test/support.js";
import { kept } from "../../test/tables.js";

const LISTS = "top;bottom\nfir;oak\nelm;fir\noak;elm\n";

test("takes two lists of names as rankings of those names", async () => {
  expect(await plainProblem(LISTS)).toMatchObject({ ids: ["fir", "elm", "oak"], top: [1, 2, 3], bottom: [2, 3, 1] });
});

test("gives back two lists closed up, in their own format", async () => {
  expect(String(await kept(LISTS, {}, [0, 1, 1], ["", 1, "=x"]))).toBe("top;bottom;lane\nelm;oak;1\noak;elm;'=x\n");
  const rows = LISTS.trim()
    .split("\n")
    .map((line) => line.split(";"));
  const copy = await kept(workbook({ sheets: { a: sheetRows(rows) } }), {}, [0, 1, 1]);
  expect(await plainProblem(copy)).toMatchObject({ ids: ["elm", "oak"], bottom: [2, 1] });
});

test("refuses lists that differ, repeat a name, or are given data by the row", async () => {
  expect(await refusal("top,bottom\nfir,elm\nelm,ash\n")).toMatch(/line 2: "fir" .* not in "bottom", which has "ash"/);
  expect(await refusal("top,bottom\nfir,elm\nelm,elm\n")).toMatch(/line 3: "elm" .*already, on line 2/);
  expect(await refusal(LISTS, { terminal: "top=fir" })).toMatch(/two lists of names.*--terminal/);
});

test("with a period the lines run between circles, and a clock time before its top is on the next day", async () => {
  expect(await plainProblem("top,bottom\n23:00,1:00\n9:00,9:30\n", { period: "24h" })).toMatchObject({
    kind: "circular-permutation",
    period: 86_400,
    top: [82_800, 32_400],
    bottom: [90_000, 34_200],
  });
  expect(await plainProblem("top,bottom\n5,-7\n", { period: 6 })).toMatchObject({ top: [5], bottom: [-7] });
  expect(await refusal("top,bottom\n9:00,5\n", { period: "24h" })).toMatch(/a number.*a clock time/);
});
