import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import type { Content } from "../../source/content.js";
import { Columns, numberedNames } from "../../table/columns.js";
import { HEAD_ROWS, headLines } from "../../table/header.js";
import type { Row } from "../../table/row.js";
import { forEachRow } from "../../table/splitter.js";
import { type Cell, type Table, widthOf } from "../../table/table.js";
import { textCopier } from "../../table/text-copier.js";
import type { ReadOptions } from "../../types.js";
import { defused } from "../csv/writer.js";
import { fieldsOf, HEADER, isFeature } from "./lines.js";

const PLACE = ["chrom", "start", "end"];
const BED6 = [...PLACE, "name", "score", "strand"];
const BED12 = [...BED6, "thickStart", "thickEnd", "itemRgb", "blockCount", "blockSizes", "blockStarts"];
const PEAK = ["signalValue", "pValue", "qValue"];
const UCSC_NAMES = ["chrom", "chromStart", "chromEnd"];

/** BED's kin, each known by the ending of its name or the type in its track line. */
const KIN = [
  {
    title: "bedGraph",
    word: /^(bedgraph|bdg|bg)$/i,
    names: [...PLACE, "dataValue"],
    aliases: [
      [...PLACE, "value"],
      [...PLACE, "score"],
    ],
  },
  { title: "narrowPeak", word: /^narrowpeak$/i, names: [...BED6, ...PEAK, "peak"], aliases: [] },
  { title: "broadPeak", word: /^broadpeak$/i, names: [...BED6, ...PEAK], aliases: [] },
  { title: "gappedPeak", word: /^gappedpeak$/i, names: [...BED12, ...PEAK], aliases: [] },
];

/** BED as a table. The names of a header line come first; the standard names and the numbers from 1 remain. */
export async function bedTable(content: Content, options: ReadOptions): Promise<Table> {
  const lines = await headLines(content);
  const rows = lines.flatMap((text, i) =>
    text.trim() !== "" && isFeature(text) ? [{ cells: fieldsOf(text), line: i + 1 }] : [],
  );
  const words = [
    /\.(\w+)(\.b?gz)?$/.exec(options.name ?? "")?.[1],
    /^track\s.*\btype="?(\w+)/m.exec(lines.join("\n"))?.[1],
  ];
  const kin = KIN.find(({ word }) => words.some((each) => word.test(each ?? "")));
  const standard = kin?.names ?? BED12;
  const width =
    rows.length === 0
      ? standard.length
      : rows.reduce((most, { cells }) => Math.max(most, widthOf(cells)), PLACE.length);
  const numbers = numberedNames(width);
  const header = fieldsOf(lines.find((line) => HEADER.test(line))?.replace(/^\s*#/, "") ?? "");
  const names = numbers.map((number, i) => {
    const own = i < PLACE.length ? PLACE[i] : header[i];
    return own || (standard[i] !== undefined && !header.includes(standard[i]) ? standard[i] : number);
  });
  const framing = new Set<number>();

  function scan(visit: (row: Row) => void): Promise<void> {
    return forEachRow(content.text, { delimiter: "\t", quotes: false }, (row) => {
      if (isPlainFeature(row)) return visit(row);
      const { cells, line } = row.kept;
      const text = cells.join("\t");
      if (text.trim() === "") return;
      if (!isFeature(text)) return void framing.add(line);
      row.set({ cells: fieldsOf(text), line });
      if (row.length >= PLACE.length && !row.isEmpty(0)) return visit(row);
      throw new InputError(`A BED line begins with a chromosome, a start and an end, but this is ${quote(text)}.`, {
        line,
        waysOut: [{ options: { format: "csv" }, purpose: "if the file is a table with a header" }],
      });
    });
  }

  /** BED has no empty fields and no quotes, so `.` fills the gaps and the added field loses its blanks. */
  function extendRow(text: string, cell: Cell): string {
    const separator = text.split("\t").length < PLACE.length ? " " : "\t";
    const row = text.trimEnd();
    const field =
      typeof cell === "number"
        ? cell
        : cell.trim() === ""
          ? "."
          : defused(cell).replace(separator === " " ? /\s/g : /[\t\n]/g, "_");
    return [row, ...Array(Math.max(0, width - fieldsOf(row).length)).fill("."), field].join(separator);
  }

  return {
    format: "bed",
    columns: new Columns(names, { aliases: [header, UCSC_NAMES, standard, ...(kin?.aliases ?? []), BED12, numbers] }),
    sample: rows.slice(0, HEAD_ROWS),
    spans: { endpoints: "half-open", group: "chrom" },
    prefersPoint: true,
    how: kin ? [["form", kin.title]] : [],
    notices: [],
    scan,
    copier: () =>
      textCopier(content, {
        isFraming: (line) => framing.has(line),
        extendRow,
        extendFraming: (text, _, name) => (HEADER.test(text) ? extendRow(text, name) : text),
      }),
  };
}

const [HASH, ZERO, LOWER_B, LOWER_T] = [..."#0bt"].map((character) => character.charCodeAt(0));

/** A quick test that nearly every line passes, and no comment, header, `browser` line or `track` line does. */
function isPlainFeature(row: Row): boolean {
  if (row.length < PLACE.length || row.isEmpty(0) || row.isEmpty(1)) return false;
  const chrom = row.at(0);
  const first = chrom.codes[chrom.from];
  if (first === HASH || ((first === LOWER_B || first === LOWER_T) && !isFeature(chrom.text))) return false;
  const start = row.at(1);
  return (start.codes[start.from] - ZERO) >>> 0 <= 9;
}
