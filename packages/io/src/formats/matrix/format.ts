import { readLines } from "../../graph/line-reader.js";
import { BARE_OPTIONS } from "../../graph/options.js";
import { callForTable } from "../../options.js";
import type { Claim, Descriptor, Head } from "../descriptor.js";
import { isTotal } from "../edges/header.js";
import { entryOf, isCounting, layoutOf, sampledRows } from "./layout.js";

/** Fewer rows of numbers are more often weighted edges. */
const FEWEST_BARE_ROWS = 4;
/** A row of more cells may fill the head of a file alone. */
const WIDE_ROW = 1000;

export const matrix: Descriptor<"matrix"> = {
  name: "matrix",
  title: "an adjacency matrix",
  endings: ["matrix", "adjmat"],
  options: BARE_OPTIONS,
  claim,
  read: async (content, options) =>
    readLines(content.text, new (await import("./reader.js")).MatrixReader(options, await content.head())),
};

function claim({ lines, isWhole, named, options }: Head): Claim | undefined {
  if (callForTable(options) || options.noHeader || named === "edges") return undefined;
  const all = sampledRows(lines);
  if (all.length < 2) {
    const isRow = !isWhole && all[0]?.length > WIDE_ROW && !all[0].slice(1, -1).map(entryOf).some(Number.isNaN);
    return isRow ? { evidence: "values", why: "it opens with a very long row of numbers" } : undefined;
  }
  // The reader points out a total row.
  if (isWhole && isTotal(all[all.length - 1][0])) all.pop();
  const { n, names, hasRowNames } = layoutOf(all[0], all[1]);
  const rows = names || (isCounting(all[0]) && all.length === n + 1) ? all.slice(1) : all;
  if (n < 2 || (isWhole ? rows.length !== n : rows.length > n)) return undefined;
  const values = rows.map((row) => row.slice(hasRowNames ? 1 : 0).map(entryOf));
  const isFull = values.every((row) => row.length === n);
  const isNamedTwice =
    names !== undefined && hasRowNames && isFull && new Set([...names, ...rows.map(([name]) => name)]).size === n;
  // The reader points out a cell that is no number.
  const isNumeric = values.every((row) => !row.some(Number.isNaN));
  const areWords = names?.some((name) => Number.isNaN(entryOf(name)));
  if (
    isNamedTwice &&
    (isNumeric || n >= FEWEST_BARE_ROWS) &&
    (areWords || all[0].length > n || n >= FEWEST_BARE_ROWS)
  ) {
    return { evidence: "declaration", why: "its rows and columns have the same names" };
  }
  if (!isFull || !isNumeric) return undefined;
  const isBinary = values.every((row) => row.every((value) => value === 0 || value === 1));
  const isSymmetric = values.every((row, v) => row[v] === 0 && values.every((other, u) => other[v] === row[u]));
  if (n < FEWEST_BARE_ROWS || !(isBinary || isSymmetric)) return { evidence: "hint", why: "it is a square of numbers" };
  return {
    evidence: "values",
    why: isBinary ? "it is a square of zeros and ones" : "it is a symmetric square of numbers",
  };
}
