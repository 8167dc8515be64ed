import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { HEAD_ROWS, likelyHeader, namedHeader, numberedHeader, type Wanted } from "../../table/header.js";
import { RowSplitter } from "../../table/splitter.js";
import { type HeadRow, widthOf } from "../../table/table.js";
import type { ReadOptions } from "../../types.js";
import { FENCE, RULE } from "./markdown.js";

export const DELIMITER_NAMES = new Map([
  ["\t", "tab"],
  [";", "semicolon"],
  [",", "comma"],
  ["|", "pipe"],
  [" ", "space"],
]);
const SEP_LINE = /^"?sep=(.)"?[\t;, ]*$/i;
const COMMENT = /^\s*(#|%|\/\/)/;

/** How a delimited text is laid out, as far as its beginning shows. */
export interface CsvLayout {
  readonly delimiter: string;
  readonly above: readonly HeadRow[];
  /** Without one, the numbers of the columns, on the line before the first row. */
  readonly header: HeadRow;
  readonly below: readonly HeadRow[];
  /** The header has the wanted names, and is not just the likeliest row. */
  readonly named: boolean;
  /** Each row begins with a name for which the file's header has no cell. The one here has an empty one. */
  readonly hasRowNames: boolean;
  /** A rule of dashes follows the header. */
  readonly isMarkdown: boolean;
}

/**
 * Finds the delimiter and the header in the first lines of a text; `undefined` if they are blank.
 * @throws InputError if the delimiter of the options is none.
 */
export function csvLayoutOf(
  head: readonly string[],
  wanted: Wanted,
  options: Pick<ReadOptions, "delimiter" | "noHeader">,
): CsvLayout | undefined {
  const declared = SEP_LINE.exec(head[0] ?? "")?.[1];
  const lines = head.map((line, i) => ((i === 0 && declared) || FENCE.test(line) || RULE.test(line) ? "" : line));
  const known = delimiterOf(options.delimiter) ?? declared;
  const layouts = (known === undefined ? [...DELIMITER_NAMES.keys()] : [known]).flatMap((delimiter) => {
    const rows = headRows(lines, delimiter, options.noHeader);
    if (rows.length === 0) return [];
    const named = options.noHeader ? -1 : namedHeader(rows, wanted);
    const at = options.noHeader ? -1 : named >= 0 ? named : likelyHeader(rows);
    const header = rows[at] ?? numberedHeader(rows);
    const parts = { delimiter, above: rows.slice(0, Math.max(at, 0)), header, below: rows.slice(at + 1) };
    const hasRowNames = at >= 0 && haveRowNames(parts, lines);
    if (hasRowNames) parts.header = { ...header, cells: ["", ...header.cells] };
    return [
      { ...parts, named: named >= 0, hasRowNames, isMarkdown: delimiter === "|" && RULE.test(head[header.line] ?? "") },
    ];
  });
  // Any sentence splits at spaces, so they count only when the very first line is the header.
  const plausible = layouts.filter(
    ({ delimiter, named, above }) =>
      delimiter !== " " || known === " " || options.noHeader || (named && above.length === 0),
  );
  return plausible.toSorted((a, b) => merit(b) - merit(a))[0];
}

/** The character that the option stands for. @throws InputError unless it is one, or a name of one. */
function delimiterOf(option: string | undefined): string | undefined {
  if (option === undefined) return undefined;
  for (const [character, name] of DELIMITER_NAMES) if (option.toLowerCase() === name) return character;
  if (option === "\\t") return "\t";
  if (/^[^"\r\n]$/.test(option)) return option;
  throw new InputError(`${quote(option)} is not a delimiter.`, {
    waysOut: [
      {
        options: { delimiter: null },
        purpose: `with one character, or one of ${[...DELIMITER_NAMES.values()].join(", ")}`,
      },
    ],
  });
}

/** The wanted names count most; then several columns, best not between spaces; then rows as wide as the header; then the width. */
function merit(layout: CsvLayout): number {
  const { header, below, named, delimiter } = layout;
  const width = widthOf(header.cells);
  const fitting = below.filter(({ cells }) => cells.length >= width && widthOf(cells) <= header.cells.length).length;
  const split = width > 1 ? (delimiter === " " ? 1 : 2) + (fitting + 1) / (below.length + 1) : 0;
  return (named ? (delimiter === " " ? 5 : 10) : 0) + split + Math.min(width, 100) / 1e5;
}

/**
 * R's `write.table` and a printed data frame put a name before each row, and nothing above those. One cell too many has
 * other causes, so the names must also count up, or be quoted as R quotes them.
 */
function haveRowNames(
  { delimiter, header, below }: Pick<CsvLayout, "delimiter" | "header" | "below">,
  lines: readonly string[],
): boolean {
  const width = header.cells.length;
  const isOneWider =
    below.every(({ cells }) => cells.length === width + 1) && below.some(({ cells }) => widthOf(cells) > width);
  if (!isOneWider || widthOf(header.cells) < width) return false;
  const names = below.map(({ cells }) => cells[0]);
  const areQuoted = [header, ...below].every(({ line }) => lines[line - 1].startsWith('"'));
  const doCount = /^[01]$/.test(String(names[0])) && names.every((name, i) => Number(name) === Number(names[0]) + i);
  if (/^\s$/.test(delimiter) && areQuoted) return new Set(names).size === names.length;
  // The first column may count up by itself: a source, a start or an id. R begins at 1, and a data frame is indented.
  const isIndented = /^\s/.test(lines[header.line - 1]);
  return doCount && names.length > 1 && (areQuoted || isIndented);
}

/** Drops a comment, unless it names the columns below it, as NumPy writes them. Edge lists have their own reader. */
function uncommented(lines: readonly string[], i: number): string {
  if (!COMMENT.test(lines[i])) return lines[i];
  const names = lines[i].replace(COMMENT, "");
  const count = (line = ""): number => line.trim().split(/\s+/).length;
  const isHeader = count(names) === count(lines[i + 1]) && !COMMENT.test(lines[i + 1] ?? "") && !/source/i.test(names);
  return isHeader ? names : "";
}

function headRows(lines: readonly string[], delimiter: string, noHeader: boolean | undefined): HeadRow[] {
  const rows: HeadRow[] = [];
  const splitter = new RowSplitter({ delimiter, quotes: true }, (row) => {
    if (row.width > 0) rows.push(row.kept);
  });
  try {
    for (let i = 0; i < lines.length && rows.length < HEAD_ROWS; i++) {
      const isNote = noHeader && rows.length === 0 && /^\s*#\s/.test(lines[i]);
      splitter.push(`${isNote ? "" : delimiter === " " && !noHeader ? uncommented(lines, i) : lines[i]}\n`);
    }
  } catch (error) {
    // The delimiter is wrong, or else reading the rows will report this.
    if (!(error instanceof InputError)) throw error;
  }
  return rows;
}
