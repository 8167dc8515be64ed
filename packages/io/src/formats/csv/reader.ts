import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { counted } from "../../messages/wording.js";
import type { Content } from "../../source/content.js";
import { Columns } from "../../table/columns.js";
import { headLines, type Wanted } from "../../table/header.js";
import { Row } from "../../table/row.js";
import { forEachRow } from "../../table/splitter.js";
import { type How, type Table, widthOf } from "../../table/table.js";
import type { ReadOptions } from "../../types.js";
import { csvCopier } from "./copier.js";
import { type CsvLayout, csvLayoutOf, DELIMITER_NAMES } from "./layout.js";
import { FENCE, ROW_COUNT, RULE } from "./markdown.js";

/** Delimited text as a table. @throws InputError if it is blank. */
export async function csvTable(content: Content, wanted: Wanted, options: ReadOptions): Promise<Table> {
  const lines = await headLines(content);
  const layout = csvLayoutOf(lines, wanted, options);
  if (layout === undefined) throw new InputError("The table has no header, and no rows.");
  const { delimiter, header, above, isMarkdown } = layout;
  const columns = new Columns(header.cells.map(String), { line: options.noHeader ? undefined : header.line });
  const how: How = [["delimiter", DELIMITER_NAMES.get(delimiter) ?? quote(delimiter)]];
  if (options.noHeader || header.line > 1) how.push(["header", options.noHeader ? "none" : `line ${header.line}`]);
  if (isMarkdown) how.push(["form", "a Markdown table"]);
  const notices = layout.hasRowNames
    ? [{ text: "Each row has one cell more than the header. Took the first as the row's name, as R writes it." }]
    : [];
  const isFenced = lines.slice(0, header.line).filter((line) => FENCE.test(line)).length % 2 === 1;
  const lastLines = new Map<number, number>();
  /** The lines below the header that are no rows: comments, and all from `end` on. */
  const asides = { comments: new Set<number>(), end: Infinity };
  const width = columns.names.length;
  const named = widthOf(columns.names);
  const lastOfHead = header.line + Number(isMarkdown);
  const isComment = (row: Row, filled: number): boolean =>
    filled === 1 ? named > 1 && row.text(0).startsWith("#") : delimiter === " " && row.at(0).equals("#");
  const endsTable = (row: Row, filled: number): boolean =>
    (isMarkdown && row.length === 1) || (isFenced && filled === 1 && FENCE.test(row.text(0)));

  async function scan(visit: (row: Row) => void): Promise<void> {
    const short = { count: 0, line: 0 };
    let after = 0;
    await forEachRow(
      content.text,
      { delimiter, quotes: !isMarkdown, firstLine: header.line + Number(options.noHeader === true) },
      (row) => {
        const { line, width: filled } = row;
        if (row.lastLine > line) lastLines.set(line, row.lastLine);
        if (line <= lastOfHead || filled === 0) return;
        if (line < asides.end && endsTable(row, filled)) asides.end = line;
        if (line >= asides.end) {
          if (![FENCE, RULE, ROW_COUNT].some((framing) => framing.test(row.text(0)))) after++;
          return;
        }
        if (isComment(row, filled)) return void asides.comments.add(line);
        if (filled > width || (layout?.hasRowNames && row.length < width))
          throw misfit(row, layout as CsvLayout, options);
        if (row.length < named && short.count++ === 0) short.line = line;
        visit(row);
      },
    );
    if (isFenced) how.push(["form", "within a Markdown fence"]);
    if (after > 0)
      notices.push({
        text: `The Markdown ${isMarkdown ? "table" : "fence"} ends before line ${asides.end + Number(!isMarkdown)}. Left out ${counted(after, "line")} from there on.`,
      });
    if (short.count === 0) return;
    const text = `Took the missing cells as empty in ${counted(short.count, "row")} shorter than the ${options.noHeader ? "others" : "header"}, the first on line ${short.line}.`;
    notices.push({ text });
  }

  const probe = new Row();
  const isFraming = (line: number): boolean => line <= lastOfHead || line >= asides.end || asides.comments.has(line);
  return {
    format: "csv",
    columns,
    above,
    sample: layout.below.filter((row) => !isComment(probe.set(row), probe.width)),
    prefersPoint: delimiter === "," || delimiter === " " || isMarkdown,
    how,
    notices,
    scan,
    copier: () => csvCopier(content, layout, { columns, isFraming, lastLines }),
  };
}

function misfit(row: Row, { header, delimiter }: CsvLayout, { noHeader }: ReadOptions): InputError {
  const cells = `${counted(row.width, "cell")}, ending in ${quote(row.text(row.width - 1))}`;
  return new InputError(
    `The row has ${cells}, but ${noHeader ? "most have" : "the header has"} ${header.cells.length}.`,
    {
      line: row.line,
      hint: `Put quotes round a cell that holds ${quote(delimiter)}.`,
      waysOut: [{ options: { delimiter: null }, purpose: "if that is not the delimiter" }],
    },
  );
}
