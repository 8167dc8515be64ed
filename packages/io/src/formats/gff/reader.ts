import { InputError, type Notice } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { CellCache } from "../../cells/cell-cache.js";
import { isGiven } from "../../options.js";
import type { Content } from "../../source/content.js";
import { HEAD_ROWS, headLines } from "../../table/header.js";
import type { Row } from "../../table/row.js";
import { forEachRow } from "../../table/splitter.js";
import type { Cell, Table } from "../../table/table.js";
import { textCopier } from "../../table/text-copier.js";
import type { ReadOptions } from "../../types.js";
import { type Style, styleOf, withAttribute } from "./attributes.js";
import { AttributeColumns, FIELDS } from "./columns.js";

const TYPE = FIELDS.indexOf("type");
const NOT_A_FEATURE = /^\s*(#|(track|browser) )/;
const SEQUENCES = /^(##FASTA|>)/;
const MOST_TYPES = 1000;

/**
 * GFF3 or GTF as a table: the eight fixed fields, then a column for each attribute that the first lines have or the
 * options name. They are taken apart only for a row of which one is read.
 */
export async function gffTable(content: Content, options: ReadOptions): Promise<Table> {
  const lines = await headLines(content);
  const firstSequence = lines.findIndex((line) => SEQUENCES.test(line));
  const rows = lines
    .slice(0, firstSequence < 0 ? undefined : firstSequence)
    .flatMap((text, i) =>
      text.trim() === "" || NOT_A_FEATURE.test(text)
        ? []
        : [{ cells: text.split("\t").map((cell) => cell.trim()), line: i + 1 }],
    );
  const fields = rows.map(({ cells }) => cells[FIELDS.length] ?? "");
  const style: Style =
    fields.map(styleOf).find(Boolean) ?? (/\.gtf(\.b?gz)?$/i.test(options.name ?? "") ? "gtf" : "gff3");
  const attributes = new AttributeColumns(fields, options);
  const { columns } = attributes;
  const notices: Notice[] = [];
  const framing = { lines: new Set<number>(), from: Infinity };

  async function scan(visit: (row: Row) => void): Promise<void> {
    const types = new Set<string>();
    const seeType = new CellCache((type) => (types.size < MOST_TYPES ? types.add(type).size : 0));
    await forEachRow(content.text, { delimiter: "\t", quotes: false }, (row) => {
      const { line } = row;
      if (line > framing.from || row.width === 0) return;
      const first = row.text(0);
      if (SEQUENCES.test(first)) framing.from = line;
      if (line === framing.from || NOT_A_FEATURE.test(first)) return void framing.lines.add(line);
      if (row.length < FIELDS.length) {
        throw new InputError(
          `A line of GFF has nine fields between tabs, but this has ${row.length}: ${quote(first)}.`,
          { line },
        );
      }
      seeType.get(row.at(TYPE));
      const field = row.text(FIELDS.length);
      row.defer(FIELDS.length, () => attributes.cellsOf(field));
      visit(row);
    });
    attributes.checkFound();
    if (!isGiven(options, "where") && !columns.roles.has(TYPE)) notices.push(...mixedTypes([...types]));
  }

  function extendRow(text: string, cell: Cell, name: string): string {
    const parts = text.split("\t");
    parts[FIELDS.length] = withAttribute(parts[FIELDS.length] ?? ".", style, name, String(cell));
    return parts.join("\t");
  }

  return {
    format: "gff",
    columns,
    sample: rows.slice(0, HEAD_ROWS).map(({ cells, line }, i) => ({
      cells: [...FIELDS.map((_, at) => cells[at] ?? ""), ...attributes.cellsOf(fields[i])],
      line,
    })),
    spans: { endpoints: "closed", group: "seqid", countsBothEnds: true, repeatsIds: true },
    prefersPoint: true,
    how: [["form", style === "gtf" ? "GTF" : "GFF3"]],
    notices,
    scan,
    copier: () =>
      textCopier(content, { columns, isFraming: (line) => line >= framing.from || framing.lines.has(line), extendRow }),
  };
}

/** A gene lies over its own transcripts and exons, which is seldom the overlap that was meant. */
function mixedTypes(types: readonly string[]): Notice[] {
  if (types.length < 2) return [];
  const likeliest = ["gene", "transcript", "mRNA", "exon"].find((type) => types.includes(type)) ?? types[0];
  return [
    {
      text: `Features meet whatever their type: ${types.slice(0, 5).map(quote).join(", ")}${types.length > 5 ? " and more" : ""}.`,
      waysOut: [{ options: { where: `type=${likeliest}` }, purpose: "to read one type" }],
    },
  ];
}
