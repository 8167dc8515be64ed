import { InputError } from "@sfvs/core";
import { strToU8, zipSync } from "fflate";
import { read } from "../src/open.js";
import type { Reading, ReadOptions, Source } from "../src/types.js";

export async function* inChunks(bytes: Uint8Array, size: number): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/** The problem of `source` in plain arrays, without its notices. */
export async function plainProblem(source: Source, options?: ReadOptions): Promise<Record<string, unknown>> {
  const { notices: _, ...problem } = (await read(source, options)).problem;
  const plain = (_key: string, value: unknown): unknown =>
    ArrayBuffer.isView(value) ? Array.from(value as Uint8Array) : value;
  return JSON.parse(JSON.stringify(problem, plain));
}

/** The message with which `source` is refused. */
export async function refusal(source: Source, options?: ReadOptions): Promise<string> {
  try {
    await read(source, { wording: "flags", ...options });
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error("The input was not refused.");
}

export async function selected(reading: Reading, flags: readonly number[], workbookAs?: "csv"): Promise<Uint8Array> {
  const bytes: number[] = [];
  for await (const chunk of reading.rows?.select(Uint8Array.from(flags), workbookAs) ?? [])
    for (const byte of chunk) bytes.push(byte);
  return Uint8Array.from(bytes);
}

export interface WorkbookParts {
  /** The XML of each sheet's rows, by its name. A name in brackets is hidden. */
  readonly sheets: Record<string, string>;
  readonly strings?: string;
  readonly from1904?: boolean;
}

/** An .xlsx file whose styles 1 to 4 show a date and time, a clock time, elapsed hours and a number of days. */
export function workbook({ sheets, strings = "", from1904 = false }: WorkbookParts): Uint8Array {
  const link = (id: string, type: string, target: string): string =>
    `<Relationship Id="${id}" Type="urn:links/${type}" Target="${target}"/>`;
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, i) => `<sheet name="${name}" state="${name.startsWith("(") ? "hidden" : "visible"}" r:id="s${i}"/>`,
  );
  const links = [
    ...names.map((_, i) => link(`s${i}`, "worksheet", `/xl/worksheets/sheet${i}.xml`)),
    link("a", "sharedStrings", "sharedStrings.xml"),
    link("b", "styles", "../xl/styles.xml"),
  ];
  const parts = {
    "_rels/.rels": `<Relationships>${link("w", "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    "xl/workbook.xml": `<workbook><workbookPr date1904="${from1904}"/><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmt numFmtId="164" formatCode="dd/mm/yyyy hh:mm"/><numFmt numFmtId="165" formatCode="[Red]0 &quot;days&quot;"/>
      <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${[0, 164, 20, 46, 165].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/sheet${i}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), {
    mtime: "2026-01-01",
  });
}

/** Rows as a sheet holds them. A string that begins with `<` is a cell's own XML. */
export function sheetRows(rows: readonly (readonly (string | number | boolean)[])[]): string {
  const cell = (value: string | number | boolean): string => {
    if (typeof value !== "string") return `<c t="${typeof value === "number" ? "n" : "b"}"><v>${Number(value)}</v></c>`;
    return value.startsWith("<") ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  return rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("");
}
