import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { plainProblem, refusal, selected, sheetRows, workbook } from "../../../test/support.js";
import { kept } from "../../../test/tables.js";
import { columnsOf, read } from "../../open.js";

const styled = (style: number, value: number): string => `<c s="${style}"><v>${value}</v></c>`;
const shared = (index: number): string => `<c t="s"><v>${index}</v></c>`;

function plan(from1904 = false): Uint8Array {
  const day = 46095 - (from1904 ? 1462 : 0);
  const rows = [
    ["Room plan"],
    [],
    ["ID", "Start", "End", "Weight", "Terminal"],
    [
      shared(0),
      styled(1, day + 0.375),
      styled(1, day + 0.3958333333),
      "<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>",
      true,
    ],
    [7, "14 March 2026", styled(1, day + 1), styled(4, 1.234), false],
    [shared(1), '<c t="d"><v>2026-03-14T10:00:00</v></c>', styled(2, day + 0.5), "1,5"],
  ];
  const strings =
    "<si><r><t>Zo</t></r><r><t>ë</t></r><rPh><t>guide</t></rPh></si><si><t>&lt;a_x000A_b_x005F_x0041_&gt;</t></si>";
  const sheets = { "(Old)": sheetRows([["start", "end"]]), Notes: sheetRows([["Hello"]]), Plan: sheetRows(rows) };
  return workbook({ sheets, strings, from1904 });
}

const HEADER = "id;start;end;weight;terminal\n";
const ROWS = [
  "Zoë;2026-03-14 9:00;2026-03-14 9:30;0,3;x\n",
  "7;2026-03-14;2026-03-15;1,234;\n",
  '"<a\nb_x0041_>";2026-03-14 10:00;2026-03-14 12:00;1,5;\n',
];

test("chosen rows come back as CSV on request, with full rows and no formula", async () => {
  const rows = [["Title"], ["start", "end", "note"], [-1, 2.5, "=1+1"], [1, 2, "gone"], [3, 4, 'Zoë, "Z"'], [5, 6]];
  const reading = await read(workbook({ sheets: { Plan: sheetRows(rows) } }), { keepRows: true });
  expect(Buffer.from(await selected(reading, [1, 0, 1, 1], "csv")).toString()).toBe(
    `\ufeffstart,end,note\r\n-1,2.5,'=1+1\r\n3,4,"Zoë, ""Z"""\r\n5,6,\r\n`,
  );
});

test.each([false, true])(
  "a workbook reads as its CSV does, and so does a choice of its rows (1904: %s)",
  async (from1904) => {
    expect(await plainProblem(plan(from1904))).toEqual(await plainProblem(HEADER + ROWS.join("")));
    const reading = await read(plan(from1904), { keepRows: true });
    expect(await plainProblem(await selected(reading, [1, 0, 1]))).toEqual(
      await plainProblem(HEADER + ROWS[0] + ROWS[2]),
    );
    expect(await columnsOf(await selected(reading, [0, 0, 0]))).toEqual(["ID", "Start", "End", "Weight", "Terminal"]);
    expect([reading.rows?.lineOf(1), reading.rows?.textOf(1)]).toEqual([
      5,
      "7\t14 March 2026\t2026-03-15\t1.234\tFALSE",
    ]);
  },
);

test("reads clock times, elapsed hours and cells by their references", async () => {
  const rows = '<row r="9"><c r="B9" s="2"><v>0.75</v></c><c r="AA9" s="3"><v>1.25</v></c></row>';
  const header = sheetRows([["", "start", '<c r="AA1" t="str"><f>A1</f><v>end</v></c>']]);
  expect(await plainProblem(workbook({ sheets: { a: header + rows } }))).toMatchObject({
    start: [18 * 3600],
    end: [30 * 3600],
  });
});

test("says which sheet it took, and takes another by name or number", async () => {
  expect((await read(plan())).problem.notices).toEqual([expect.stringMatching(/sheet "Plan".*sheet: "Notes"/)]);
  expect(await columnsOf(plan(), { sheet: "notes" })).toEqual(["Hello"]);
  expect(await columnsOf(plan(), { sheet: "1" })).toEqual(["start", "end"]);
  expect(await refusal(plan(), { sheet: "x" })).toMatch(/no sheet "x".*"Notes", "Plan"/);
});

test.each([
  ['<c t="e"><v>#DIV/0!</v></c>', /^a\.xlsx:2: .*"end" holds the error "#DIV\/0!"/],
  ["<c><f>A2+1</f></c>", /:2: .*formula without a saved value/],
  ["<c><v>9007199254740993</v></c>", /:2: .*too large/],
  [shared(3), /damaged.*string "3"/],
  ["<c><v>&outside;</v></c>", /damaged.*entity/],
  ['<c r="ZZZZ2"/>', /damaged/],
])("refuses the cell %s", async (cell, message) => {
  const sheets = {
    a: sheetRows([
      ["start", "end"],
      [0, cell],
    ]),
  };
  expect(await refusal(workbook({ sheets }), { name: "a.xlsx" })).toMatch(message);
});

test("refuses what is not a whole workbook, and options for text", async () => {
  expect(await refusal(zipSync({ "a.csv": strToU8("start,end") }))).toMatch(/not an \.xlsx/);
  expect(await refusal(plan().subarray(0, 500))).toMatch(/damaged/);
  expect(await refusal(workbook({ sheets: { a: "" } }))).toMatch(/"a" is empty/);
  expect(await refusal(plan(), { encoding: "latin1" })).toMatch(/does not apply.*--encoding/);
  expect(await refusal(plan(), { delimiter: ";" })).toMatch(/does not apply.*--delimiter/);
});

/** The workbook with one of its parts changed. */
function changed(bytes: Uint8Array, path: string, change: (xml: string) => string): Uint8Array {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) }, { level: 0 });
}

test("merged cells repeat their value, also in the rows that come back", async () => {
  const rows = [
    ["Plan"],
    ["room", "start", "end"],
    ["Oak", 0, 5],
    ["stale", 1],
    ["", 2, 7],
    ["Elm", 3],
    [],
    ["Ash", 4, 9],
  ];
  const merges = ["A1:C1", "A3:A5", "C3:C4", "B6:C7", "A6:A7"].map((ref) => `<mergeCell ref="${ref}"/>`).join("");
  const bytes = changed(workbook({ sheets: { a: sheetRows(rows) } }), "xl/worksheets/sheet0.xml", (xml) =>
    xml.replace("</sheetData>", `$&<mergeCells>${merges}</mergeCells>`),
  );
  expect(await plainProblem(bytes, { group: "room" })).toMatchObject({
    end: [5, 5, 7, 3, 9],
    groups: { of: [0, 0, 0, 1, 2] },
  });
  const copy = await kept(bytes, {}, [0, 1, 1, 0, 0], [0, 2, "=1+1"]);
  expect(await plainProblem(copy, { group: "room", id: "lane" })).toMatchObject({
    ids: ["2", "=1+1"],
    end: [5, 7],
    groups: { names: ["Oak"] },
  });
});

test("a cell without a value to go by is an error only where it is used", async () => {
  const rows = [
    ["start", "end", "a", "b", "c", "d"],
    [
      0,
      1,
      '<c t="e"><v>#REF!</v></c>',
      '<c t="str"><f>A2</f></c>',
      "<c><f>A2</f><v>0</v></c>",
      '<c t="str"><f>""</f><v></v></c>',
    ],
  ];
  const bytes = workbook({ sheets: { a: sheetRows(rows) } });
  expect(await plainProblem(bytes, { weight: "c", fixed: "d" })).toMatchObject({ weight: [0], fixed: [0] });
  expect(await refusal(bytes, { id: "a" })).toMatch(/line 2: .*"a" holds the error "#REF!"/);
  expect(await refusal(bytes, { where: "b=x" })).toMatch(/"b" holds a formula without a saved value/);
  const uncalculated = changed(bytes, "xl/workbook.xml", (xml) =>
    xml.replace("</sheets>", '$&<calcPr fullCalcOnLoad="1"/>'),
  );
  expect(await refusal(uncalculated, { weight: "c" })).toMatch(/"c" holds a formula that was never calculated/);
});

test("reads a sheet without a header, and a string that is stored twice", async () => {
  const sheets = {
    a: sheetRows([
      [0, '<c t="inlineStr"><v>3</v><is><t>3</t></is></c>'],
      [1, 4, "x"],
    ]),
  };
  expect(await plainProblem(workbook({ sheets }), { noHeader: true, start: "1", end: "2", fixed: "3" })).toMatchObject({
    end: [3, 4],
    fixed: [0, 1],
  });
});

test("refuses a workbook in which one digit has changed", async () => {
  const bytes = Buffer.from(
    changed(
      workbook({
        sheets: {
          a: sheetRows([
            ["start", "end"],
            [0, 12345],
          ]),
        },
      }),
      "_rels/.rels",
      String,
    ),
  );
  expect(await plainProblem(bytes)).toMatchObject({ end: [12345] });
  bytes.write("9", bytes.indexOf("12345"));
  expect(await refusal(bytes)).toMatch(/damaged.*checksum/);
});
