import { InputError } from "@sfvs/core";
import { LineSplitter } from "../../source/lines.js";
import { filledCount, HEAD_ROWS, type HeadRow, likelyHeader, namedHeader, type Wanted } from "../../table/header.js";
import { widthOf } from "../../table/table.js";
import { CsvSplitter } from "./splitter.js";

const DELIMITERS = ["\t", ";", ",", "|"];
const SEP_LINE = /^"?sep=(.)"?[\t;, ]*$/i;
const COMMENT = /^\s*(#|%|\/\/)/;

/** How a delimited text is laid out, as far as its beginning shows. */
export interface CsvLayout {
  readonly delimiter: string;
  readonly above: readonly HeadRow[];
  readonly header: HeadRow;
  readonly below: readonly HeadRow[];
  /** The header has the wanted names, and is not just the likeliest row. */
  readonly named: boolean;
}

/** Finds the delimiter and the header in the beginning of a text; `undefined` if it is blank. */
export function csvLayoutOf(head: string, wanted: Wanted, given?: string): CsvLayout | undefined {
  const lines: string[] = [];
  const splitter = new LineSplitter((line) => lines.push(line));
  splitter.push(head);
  splitter.end();
  const declared = SEP_LINE.exec(lines[0] ?? "")?.[1];
  if (declared !== undefined) lines[0] = "";
  const known = given ?? declared;
  const layouts = (known === undefined ? [...DELIMITERS, " "] : [known]).flatMap((delimiter) => {
    const rows = headRows(lines, delimiter);
    if (rows.length === 0) return [];
    const named = namedHeader(rows, wanted);
    const at = named >= 0 ? named : likelyHeader(rows);
    return [{ delimiter, above: rows.slice(0, at), header: rows[at], below: rows.slice(at + 1), named: named >= 0 }];
  });
  // Any sentence splits at spaces, so they count only when the very first line is the header.
  const plausible = layouts.filter(
    ({ delimiter, named, above }) => delimiter !== " " || known === " " || (named && above.length === 0),
  );
  return plausible.toSorted((a, b) => merit(b) - merit(a))[0];
}

/** The wanted names count most; then several columns; then rows as wide as the header; then the width. */
function merit(layout: CsvLayout): number {
  const { header, below, named, delimiter } = layout;
  const width = widthOf(header.cells);
  const fitting = below.filter(({ cells }) => cells.length >= width && widthOf(cells) <= header.cells.length).length;
  const split = width > 1 ? 2 + (fitting + 1) / (below.length + 1) : 0;
  return (named ? (delimiter === " " ? 5 : 10) : 0) + split + Math.min(width, 100) / 1e5;
}

/** Drops a comment, unless it names the columns below it, as NumPy writes them. Edge lists have their own reader. */
function uncommented(lines: readonly string[], i: number): string {
  if (!COMMENT.test(lines[i])) return lines[i];
  const names = lines[i].replace(COMMENT, "");
  const count = (line = ""): number => line.trim().split(/\s+/).length;
  const isHeader = count(names) === count(lines[i + 1]) && !COMMENT.test(lines[i + 1] ?? "") && !/source/i.test(names);
  return isHeader ? names : "";
}

function headRows(lines: readonly string[], delimiter: string): HeadRow[] {
  const rows: HeadRow[] = [];
  const splitter = new CsvSplitter(delimiter, (cells, line) => {
    if (filledCount({ cells, line }) > 0) rows.push({ cells: [...cells], line });
  });
  try {
    for (let i = 0; i < lines.length && rows.length < HEAD_ROWS; i++) {
      splitter.push(delimiter === " " ? uncommented(lines, i) : lines[i], i + 1);
    }
  } catch (error) {
    // The delimiter is wrong, or else reading the rows will report this.
    if (!(error instanceof InputError)) throw error;
  }
  return rows;
}
