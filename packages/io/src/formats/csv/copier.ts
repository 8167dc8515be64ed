import type { Content } from "../../source/content.js";
import { RowSplitter } from "../../table/splitter.js";
import type { Cell, RowCopier } from "../../table/table.js";
import { encoded, type TextForm, textCopier } from "../../table/text-copier.js";
import { writtenCell } from "./cell.js";
import type { CsvLayout } from "./layout.js";

/** Gives back rows of delimited text. An added cell stands in line with its name, however ragged the rows are. */
export function csvCopier(
  content: Content,
  layout: CsvLayout,
  form: Pick<TextForm, "columns" | "isFraming" | "lastLines">,
): RowCopier {
  const { delimiter, header, isMarkdown } = layout;
  const width = header.cells.length;
  const written = (cell: Cell): string => writtenCell(cell, delimiter);
  let count = 0;
  const counter = new RowSplitter({ delimiter, quotes: true }, (row) => {
    count = row.length;
  });

  function extendRow(text: string, cell: Cell): string {
    if (isMarkdown)
      return markdownRow(
        text,
        String(cell)
          .replace(/[\\`*_[\]<>|&]/g, (mark) => `&#${mark.charCodeAt(0)};`)
          .replace(/\s+/g, " "),
      );
    let row = delimiter === " " ? text.trimEnd() : text;
    if (row.includes('"') || delimiter === " ") counter.push(`${row}\n`);
    else count = row.split(delimiter).length;
    // Cells past the header's are empty, or the row would not have been read.
    for (; count > width; count--) row = row.slice(0, row.lastIndexOf(delimiter));
    return row + `${delimiter}${written("")}`.repeat(width - count) + delimiter + written(cell);
  }

  function extendFraming(text: string, line: number, name: string): string {
    if (isMarkdown && line === header.line + 1) return markdownRow(text, "---");
    if (line !== form.columns?.line) return text;
    return isMarkdown ? extendRow(text, name) : (delimiter === " " ? text.trimEnd() : text) + delimiter + written(name);
  }

  return {
    ...textCopier(content, { ...form, extendRow, extendFraming }),
    compose(rows) {
      const mark = content.encoding.startsWith("utf-16") ? "\ufeff" : "";
      return encoded(
        [mark, ...Array.from(rows, (cells) => `${cells.map(written).join(delimiter)}\n`)],
        content.encoding,
      );
    },
  };
}

function markdownRow(text: string, cell: string): string {
  return text.trimEnd().endsWith("|") ? `${text.trimEnd()} ${cell} |` : `${text} | ${cell}`;
}
