import { InputError } from "@sfvs/core";
import { isEdgeHeader, isPlainEdge, linkIn, separatorOf, splitEdgeLine } from "../formats/edges/line.js";

type Row = readonly string[];

const isInteger = (field: string | undefined): boolean => /^\d+$/.test(field ?? "");

/** Tells METIS and edge lists from BED and tables, by their first lines that are neither blank nor comments. */
export function listFormat(lines: readonly string[]): "metis" | "edges" | undefined {
  const rows = rowsOf(lines);
  if (rows === undefined || rows[0].length < 2) return undefined;
  const [first, ...rest] = rows;
  const isUniform = rest.every((row) => row.length === first.length);
  if (isUniform && rows.every(([source, target]) => isInteger(source) && isInteger(target))) return "edges";
  if (rows.every((row) => row.every(isInteger))) return first.length <= 4 ? "metis" : undefined;
  if (isEdgeHeader(first)) return lines[0].includes("\t") ? undefined : "edges";
  if (isHeaderOverNumbers(first, rest) || rows.every((row) => isInteger(row[1]) && isInteger(row[2]))) return undefined;
  // A few faulty lines are for the reader to point out.
  const isEdge = (row: Row) => isPlainEdge(row) || linkIn(row) !== undefined;
  return isEdge(first) && 2 * rows.filter(isEdge).length > rows.length ? "edges" : undefined;
}

function rowsOf(lines: readonly string[]): Row[] | undefined {
  if (lines.length === 0) return undefined;
  const separator = separatorOf(lines[0]);
  const hasDelimiters = lines.some((line) => /^[^"#{]*[,;|]/.test(line));
  if (separator === "," || separator === ";" || (separator === " " && hasDelimiters)) return undefined;
  try {
    return lines.map((line) => splitEdgeLine(line, separator));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function isHeaderOverNumbers(first: Row, rest: readonly Row[]): boolean {
  const isFigure = (field: string | undefined) => /^-?\d/.test(field ?? "");
  return rest.length > 0 && !first.some(isFigure) && rest.every((row) => row.slice(-2).every(isFigure));
}
