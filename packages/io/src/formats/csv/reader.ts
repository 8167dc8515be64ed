import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { atLine } from "../../graph/errors.js";
import { counted } from "../../messages/wording.js";
import type { Content } from "../../source/content.js";
import { forEachLine } from "../../source/lines.js";
import { Columns } from "../../table/columns.js";
import { type How, type RowVisitor, type Table, widthOf } from "../../table/table.js";
import { textCopier } from "../../table/text-copier.js";
import type { CsvLayout } from "./layout.js";
import { CsvSplitter } from "./splitter.js";

const DELIMITER_NAMES = new Map([
  [",", "comma"],
  [";", "semicolon"],
  ["\t", "tab"],
  ["|", "pipe"],
  [" ", "space"],
]);

/** The character that `--delimiter` stands for. @throws InputError unless it is one, or a name of one. */
export function delimiterOf(option: string | undefined): string | undefined {
  if (option === undefined) return undefined;
  for (const [character, name] of DELIMITER_NAMES) if (option.toLowerCase() === name) return character;
  if (option === "\\t") return "\t";
  if (/^[^"\r\n]$/.test(option)) return option;
  throw new InputError(`${quote(option)} is not a delimiter.`, {
    hint: `Pass --delimiter one character, or one of ${[...DELIMITER_NAMES.values()].join(", ")}.`,
  });
}

/** Delimited text as a table. @throws InputError if it is blank. */
export function csvTable(content: Content, layout: CsvLayout | undefined): Table {
  if (layout === undefined) throw new InputError("The table has no header, and no rows.");
  const { delimiter, header } = layout;
  const columns = new Columns(header.cells.map(String), header.line);
  const how: How = [["delimiter", DELIMITER_NAMES.get(delimiter) ?? quote(delimiter)]];
  if (header.line > 1) how.push(["header", `line ${header.line}`]);
  const notices: string[] = [];
  const lastLines = new Map<number, number>();
  const comments = new Set<number>();

  async function scan(visit: RowVisitor): Promise<void> {
    const width = columns.names.length;
    const named = widthOf(columns.names);
    const short = { count: 0, line: 0 };
    const splitter = new CsvSplitter(delimiter, (cells, first, last) => {
      if (last > first) lastLines.set(first, last);
      const filled = widthOf(cells);
      if (first === header.line || filled === 0) return;
      const isComment = filled === 1 ? named > 1 && cells[0].startsWith("#") : delimiter === " " && cells[0] === "#";
      if (isComment) return void comments.add(first);
      if (filled > width) throw tooWide(cells[filled - 1], filled, width, delimiter).at({ line: first });
      if (cells.length < named && short.count++ === 0) short.line = first;
      try {
        visit(cells, first);
      } catch (error) {
        throw atLine(error, first);
      }
    });
    await forEachLine(content.text, (text, line) => {
      if (line >= header.line) splitter.push(text, line);
    });
    splitter.end();
    if (short.count === 0) return;
    notices.push(
      `Took the missing cells as empty in ${counted(short.count, "row")} shorter than the header, the first on line ${short.line}.`,
    );
  }

  return {
    format: "csv",
    columns,
    prefersPoint: delimiter === "," || delimiter === " ",
    how,
    notices,
    scan,
    copier: () => textCopier(content, (line) => line <= header.line || comments.has(line), lastLines),
  };
}

function tooWide(last: string, filled: number, width: number, delimiter: string): InputError {
  return new InputError(`The row has ${filled} cells, ending in ${quote(last)}, but the header has ${width}.`, {
    hint: `Put quotes round a cell that holds ${quote(delimiter)}, or pass --delimiter if that is not the delimiter.`,
  });
}
