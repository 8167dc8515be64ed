// Other formats, and stray lines, are legal as an edge list too.
import { InputError, type WayOut } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import type { GraphBuilder } from "../../graph/builder.js";
import { isNumeric, isTotal } from "./header.js";
import { MOST_FIELDS } from "./line.js";

type Row = readonly string[];

/** The first rows of a list, and its last. */
export interface Sample {
  readonly rows: readonly Row[];
  readonly last: Row;
  readonly lastLine: number;
}

export const AS_ADJACENCY_LIST: WayOut = {
  options: { format: "adjlist" },
  purpose: "if each line lists the neighbours of a vertex",
};
export const QUOTE_IDS = "Write one edge per line, and put an id that holds a space in double quotes.";

/** @throws InputError if words after the two ids are ids themselves, since the lines are then not edges. */
export function checkIgnoredWords(graph: GraphBuilder, { rows }: Sample): void {
  for (const row of rows) {
    const word = row.slice(2).find((field) => !isNumeric(field) && graph.find(field) >= 0);
    if (word === undefined) continue;
    throw new InputError(`In ${quote(row.join(" "))}, the vertex ${quote(word)} follows the two ids of the edge.`, {
      hint: QUOTE_IDS,
      waysOut: [
        AS_ADJACENCY_LIST,
        { options: { format: "sif" }, purpose: "if the second field is the kind of the edge" },
      ],
    });
  }
}

export function tellDoubts(graph: GraphBuilder, sample: Sample): void {
  const { rows, last, lastLine } = sample;
  if (rows.length === 0) return;
  if (startsWithCounts(graph, rows[0])) {
    graph.notice(
      `Took the first line, ${quote(rows[0].join(" "))}, as an edge. If it counts vertices and edges, delete it.`,
    );
  }
  if (graph.edgeCount > 1 && isTotal(last[0])) {
    graph.notice(`Took line ${lastLine}, ${quote(last.join(" "))}, as an edge. If it is a total row, delete it.`);
  }
  if (isSquare(graph, rows)) {
    graph.notice("Took the lines as edges, though they make a square of numbers.", {
      options: { format: "matrix" },
      purpose: "if it is an adjacency matrix",
    });
  } else if (listsNeighbours(graph, rows)) {
    graph.notice("The numbers after the two ids are all ids of vertices too.", AS_ADJACENCY_LIST);
  }
}

/** Whether the first edge could as well be the line `n m` that opens the inputs of programming contests. */
function startsWithCounts({ ids, edgeCount }: GraphBuilder, first: Row): boolean {
  const [n, m] = [Number(first[0]), Number(first.at(-1))];
  const hasRoom = n >= ids.length - 2 || ids.every((id, v) => v === 1 || Number(id) <= n);
  return first.length <= 3 && m > 2 && m === edgeCount - 1 && hasRoom && (first.length === 2 || first[0] === first[1]);
}

function isSquare({ edgeCount }: GraphBuilder, rows: readonly Row[]): boolean {
  const fits = (row: Row): boolean => row.length === edgeCount && row.every(isNumeric);
  if (rows[0].length > MOST_FIELDS && edgeCount > MOST_FIELDS) return true;
  return (
    edgeCount > 2 &&
    rows.every(fits) &&
    (edgeCount > 5 || rows.every((row, v) => /^[01]$/.test(String(Number(row[v])))))
  );
}

/** Whether it could be the adjacency list of a regular graph. */
function listsNeighbours(graph: GraphBuilder, rows: readonly Row[]): boolean {
  const isList = (row: Row): boolean =>
    row.length > 2 && new Set(row).size === row.length && row.every((id) => graph.find(id) >= 0);
  return (
    rows.length > 3 &&
    graph.edgeCount === graph.ids.length &&
    new Set(rows.map(([id]) => id)).size === rows.length &&
    rows.every(isList)
  );
}
