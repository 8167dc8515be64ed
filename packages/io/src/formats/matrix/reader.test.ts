import { expect, test } from "vitest";
import { graphIn, outline, refusal } from "../../../test/graphs.js";
import { read } from "../../index.js";

const ROWS = ["0 1 0 1", "1 0 1 0", "0 1 0 1", "1 0 1 0"];
const named = (names: string) => ROWS.map((row, v) => `${names.split(" ")[v]} ${row}`);
const ring = ([a, b, c, d]: string) => [`${a}-${b}`, `${a}-${d}`, `${b}-${c}`, `${c}-${d}`];

test.each([
  ["bare", ROWS, "0123"],
  ["as NumPy saves it", ROWS.map((row) => row.replace(/\d/g, "$&.000000e+00")), "0123"],
  ["of distances", ROWS.map((row) => row.replaceAll("1", "2.5")), "0123"],
  ["of truth values", ROWS.map((row) => row.replaceAll("1", "TRUE").replaceAll("0", "FALSE")), "0123"],
  ["with a corner", ["who a b c d", ...named("a b c d")], "abcd"],
  ["with no corner", ['"a" "b" "c" "d"', ...named('"a" "b" "c" "d"')], "abcd"],
  ["with numbers for names", ["id 5 6 7 8", ...named("5 6 7 8")], "5678"],
  ["with names above", ["a b c d", ...ROWS], "abcd"],
  ["with names before", named("a b c d"), "abcd"],
  ["with counted columns", ["0 1 2 3", ...ROWS], "0123"],
  ["below its size", ["4", ...ROWS], "0123"],
])("finds and reads a matrix %s, whatever its delimiter", async (_, rows, ids) => {
  for (const [delimiter, name] of [
    [" ", "m.txt"],
    ["\t", undefined],
    [",", "m.csv"],
    [";", "m.csv"],
  ]) {
    const { format, problem } = await read(
      `# note\r\n${rows.join("\r\n").replaceAll(" ", delimiter as string)}\r\n\r\n`,
      { name },
    );
    expect([format, outline(problem as never).edges]).toEqual(["matrix", ring(ids)]);
  }
});

test.each([
  ["Who knows whom,,,,\n,,,,\n", "", /above the matrix: "Who knows whom/],
  ["sep=,\n", "", /^$/],
  ["", ",", /^$/],
])("finds a matrix below %j, with %j after each row", async (above, after, notices) => {
  for (const rows of [ROWS, [" a b c d", ...named("a b c d")]]) {
    const text = above + rows.map((row) => `${row.replaceAll(" ", ",")}${after}\n`).join("");
    const graph = outline((await read(text, { name: "m.csv" })).problem as never);
    expect(graph).toMatchObject({
      edges: ring(rows === ROWS ? "0123" : "abcd"),
      notices: expect.stringMatching(notices),
    });
  }
});

test("finds a matrix that is larger than the head of the file", async () => {
  const n = 450;
  const rows = Array.from({ length: n }, (_, v) => Array.from({ length: n }, (_, u) => Number(Math.abs(u - v) === 1)));
  expect(outline((await read(rows.map((row) => row.join(" ")).join("\n"))).problem as never).edges).toHaveLength(n - 1);
});

test("matches rows to columns by name, and takes a blank for zero", async () => {
  expect((await graphIn("matrix", ",a,b,c\nc,1,,\na,,x,\nb,,,1\n")).edges).toEqual(["c>a", "a>b", "b>c"]);
});

test("is directed where only the values differ, and tells of loops", async () => {
  expect(await graphIn("matrix", "1 3\n5 0\n")).toMatchObject({
    edges: ["0>0", "0>1", "1>0"],
    edgeWeights: [1, 3, 5],
    notices: expect.stringMatching(/1 diagonal entry/),
  });
});

test.each([
  ["0 1 1\n1 0 1\n", /3 columns, but 2 rows.*cut short/],
  ["0 1\n1 0\n1 1\n", /^line 3: .*not square/],
  ["0 1 1\n1 0\n", /^line 2: The row has 2 entries/],
  ["0 1 1\n1 0 NA\n", /^line 2: "NA" in column 3/],
  [",a,b\na,0,1\nz,1,0\n", /^line 3: No column has the name "z"/],
  [",a,b\na,0,1\na,1,0\n", /^line 3: A second row/],
  [",a,b\na,0,1\nb,1,0\nTotal,1,1\n", /^line 4: .*total row/],
  [",1.5,1\n1.5,0,1\n1,1,NaN\n", /^line 3: "NaN"/],
])("refuses %j", async (text, message) => {
  expect(await refusal("matrix", text)).toMatch(message);
});
