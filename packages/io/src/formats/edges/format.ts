import { InputError } from "@sfvs/core";
import { BARE_OPTIONS, checkApplies } from "../../graph/options.js";
import { dataLines } from "../../syntax/preamble.js";
import type { Claim, Descriptor, Head } from "../descriptor.js";
import { isEdgeHeader, isNumberedPair, isOverNumbers } from "./header.js";
import { isPlainEdge, linkIn, separatorOf, splitEdgeLine } from "./line.js";
import { writeEdgeList } from "./writer.js";

type Row = readonly string[];

export const edges: Descriptor<"edges"> = {
  name: "edges",
  title: "an edge list",
  endings: ["edges", "edgelist", "edge", "el", "ncol"],
  endingEvidence: "shape",
  options: [...BARE_OPTIONS, "weight", "fixed"],
  hasRows: true,
  claim,
  async read(content, options) {
    if (options.remove !== "edges") checkApplies(options, "an edge list", BARE_OPTIONS);
    return (await import("./or-metis.js")).readList("edges", content, options);
  },
  write: writeEdgeList,
};

/** The fields of the first lines that are neither blank nor comments, unless commas or the like make them a table. */
export function blankSeparatedRows(head: Head): Row[] {
  const lines = dataLines(head.lines);
  if (lines.length === 0) return [];
  const separator = separatorOf(lines[0]);
  const hasDelimiters = lines.some((line) =>
    /^[^"#{]*[,;|]/.test(line.includes(" -> ") ? line.replace(/;$/, "") : line),
  );
  if (separator === "," || separator === ";" || (separator === " " && hasDelimiters)) return [];
  try {
    return lines.map((line) => splitEdgeLine(line, separator));
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

export function isInteger(field: string | undefined): boolean {
  return /^\d+$/.test(field ?? "");
}

function claim(head: Head): Claim | undefined {
  const rows = blankSeparatedRows(head);
  const why = "each line starts with two ids";
  if (rows.length > 0 && rows[0].length > 1 && hasEdges(rows, dataLines(head.lines)[0].includes("\t")))
    return { evidence: "shape", why };
  if (head.ending === "graph" && !isRagged(rows)) return { evidence: "shape", why: "its name ends in .graph" };
  return rows.length > 0 && rows.every((row) => row.length > 1 && row.length === rows[0].length)
    ? { evidence: "hint", why }
    : undefined;
}

/** Whether it is all integers, in lines of several lengths, as METIS is. */
export function isRagged(rows: readonly Row[]): boolean {
  return rows.some((row) => row.length !== rows[0].length) && rows.every((row) => row.every(isInteger));
}

function hasEdges(rows: readonly Row[], hasTabs: boolean): boolean {
  const [first, ...rest] = rows;
  const isUniform = rest.every((row) => row.length === first.length);
  if (isUniform && rows.every(([source, target]) => isInteger(source) && isInteger(target))) return true;
  if (isRagged(rows)) return false;
  // With tabs, a header makes it a table.
  if (isEdgeHeader(first) || (isNumberedPair(first) && isOverNumbers(first, rest[0] ?? []))) return !hasTabs;
  if (isHeaderOverFigures(first, rest) || rows.every((row) => isInteger(row[1]) && isInteger(row[2]))) return false;
  // A few faulty lines are for the reader to point out.
  const isEdge = (row: Row) => isPlainEdge(row) || linkIn(row) !== undefined || row.at(-1)?.[0] === "{";
  return isEdge(first) && 2 * rows.filter(isEdge).length > rows.length;
}

function isHeaderOverFigures(first: Row, rest: readonly Row[]): boolean {
  const isFigure = (field: string | undefined) => /^-?\d/.test(field ?? "");
  return rest.length > 0 && !first.some(isFigure) && rest.every((row) => row.slice(-2).every(isFigure));
}
