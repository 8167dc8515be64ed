// Other formats, and stray lines, are legal as an edge list too.
import { InputError, type WayOut } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import type { GraphBuilder } from "../../graph/builder.js";
import { isNumberedPair, isNumeric, isTotal } from "./header.js";
import { MOST_FIELDS } from "./line.js";

type Row = readonly string[];

/** The first rows of a list, and its last. */
export interface Sample {
  readonly rows: readonly Row[];
  readonly last: Row;
  readonly lastLine: number;
}

const TIME = /^(?:\d\d?:\d\d(?::\d\d)?$|\d{4}-\d\d-\d\d(?:T|$)|\d\d?[./]\d\d?[./]\d{4}$)/;
/** What people call the two columns of a list of edges. */
const TITLE =
  /^(?:parent|child|caller|callee|origin|dest(?:ination)?|sender|rec(?:eiver|ipient)|user|item|follow(?:er|ee|ed)|citing|cited|regulator|tf|target|source|bait|prey|ego|alter|left|right|von|nach)(?:_?id)?$/i;

export const AS_ADJACENCY_LIST: WayOut = {
  options: { format: "adjlist" },
  purpose: "if each line lists the neighbours of a vertex",
};
export const QUOTE_IDS = "Write one edge per line, and put an id that holds a space in double quotes.";

/**
 * Words after the two ids that are ids themselves suggest that the lines are not edges. A single one may be a label.
 * @throws InputError if there are several, unless the options name the format.
 */
export function checkIgnoredWords(graph: GraphBuilder, { rows }: Sample): void {
  for (const row of rows) {
    const word = row.slice(2).find((field) => !isNumeric(field) && graph.find(field) >= 0);
    if (word === undefined) continue;
    const reason = `In ${quote(row.join(" "))}, the vertex ${quote(word)} follows the two ids of the edge.`;
    const waysOut = [
      AS_ADJACENCY_LIST,
      { options: { format: "sif" }, purpose: "if the second field is the kind of the edge" },
    ];
    if (row.length > 3 && graph.options.format === undefined) {
      waysOut.push({ options: { format: "edges" }, purpose: "to ignore all after the second field" });
      throw new InputError(reason, { hint: QUOTE_IDS, waysOut });
    }
    graph.notice(`${reason} ${QUOTE_IDS}`, ...waysOut);
    return;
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
  if (startsWithNames(graph, rows)) {
    graph.notice(`Took the first line, ${quote(rows[0].join(" "))}, as an edge. If it names the columns, delete it.`);
  }
  if (graph.edgeCount > 1 && last.every((field) => field === "-1")) {
    graph.notice(`Took line ${lastLine}, ${quote(last.join(" "))}, as a loop. If it only ends the list, delete it.`);
  }
  doubtIds(graph, rows);
  if (graph.edgeCount > 1 && isTotal(last[0])) {
    graph.notice(`Took line ${lastLine}, ${quote(last.join(" "))}, as an edge. If it is a total row, delete it.`);
  }
  if (isSquare(graph, rows)) {
    graph.notice("Took the lines as edges, though they make a square of numbers.", {
      options: { format: "matrix" },
      purpose: "if it is an adjacency matrix",
    });
  } else if (rows.length > 1 && rows[0].length > 3 && rows.every((row) => row.every((field) => /^[01]$/.test(field)))) {
    graph.notice("Took the lines as edges, though they are all 0 and 1. An adjacency matrix must be square.");
  } else if (liesOnSequences(rows)) {
    graph.notice("Took the lines as edges, though each could be a chromosome, a start and an end.", {
      options: { format: "bed" },
      purpose: "if they are",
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

/** Whether the first line has two ids that occur nowhere else, and that look like titles or unlike all others. */
function startsWithNames({ ids, edgeCount }: GraphBuilder, [first, ...rest]: readonly Row[]): boolean {
  const [one, other] = first;
  const others = rest.flatMap((row) => row.slice(0, 2));
  if (edgeCount < 3 || ids.length < 4 || others.includes(one) || others.includes(other)) return false;
  if (isNumeric(one) || isNumeric(other)) return false;
  const stem = one.slice(0, -1);
  return (
    others.every(isNumeric) ||
    (TITLE.test(one) && TITLE.test(other)) ||
    (isNumberedPair(first) && !others.some((id) => id.startsWith(stem)))
  );
}

/** Ids that are plainly something else: times, or ids with the punctuation round them. */
function doubtIds(graph: GraphBuilder, rows: readonly Row[]): void {
  const [one, other] = rows[0].map(quote);
  if (rows.every((row) => TIME.test(row[0]) && TIME.test(row[1]))) {
    graph.notice(`Took ${one} and ${other} as the ids of two vertices, though they look like times.`, {
      options: { noHeader: true, start: "1", end: "2" },
      purpose: "if the lines are intervals",
    });
  } else if (rows.every(([source, target]) => /^chr[\dXYM]/.test(source) && isNumeric(target))) {
    graph.notice("Took the lines as edges, though they look like places on chromosomes. In BED, each has an end too.");
  } else if (rows.every(([source]) => /.:$/.test(source))) {
    graph.notice(`Took the colon as a part of ids such as ${one}.`, AS_ADJACENCY_LIST);
  } else if (rows.every(([source, target]) => /^[([{][^)\]}]*$|[,;]$/.test(source) || /[,;]$/.test(target))) {
    graph.notice(`Took the punctuation as a part of ids such as ${one} and ${other}. If it is not, delete it.`);
  }
}

/** Whether the lines could be BED with numbered chromosomes: few small numbers, each before two larger ones that rise. */
function liesOnSequences(rows: readonly Row[]): boolean {
  const fits = ([chrom, start, end]: Row): boolean =>
    /^[1-9]\d?$/.test(chrom) && /^\d+ \d+$/.test(`${start} ${end}`) && Number(start) < Number(end);
  return (
    rows.length > 2 &&
    rows.every(fits) &&
    2 * new Set(rows.map(([chrom]) => chrom)).size <= rows.length &&
    rows.some(([, start]) => Number(start) > rows.length + 1)
  );
}
