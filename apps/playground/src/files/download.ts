import type { Problem, Result } from "@sfvs/core";
import { positionsOf } from "@sfvs/core/toolkit";
import { formatPosition, write } from "@sfvs/io";
import { groupNames, groupOf, positionColumns } from "../models/positions.js";
import { edgeAt } from "../work/edits.js";
import { type Fates, fatesOf } from "../work/fates.js";
import type { Work } from "../work/work.js";
import { blobOf, type Columns, tableOf } from "./cells.js";
import { ownRows } from "./own-rows.js";

export interface Download {
  readonly content: Blob;
  readonly extension: string;
  /** What the user should know about the file, a sentence each. */
  readonly notes?: readonly string[];
}

export type Part = "kept" | "lanes" | "removed";

/** With ids of any usual length, so many fit the 32,767 characters of a spreadsheet's cell. */
const MOST_IDS_IN_CELL = 100;

export function instanceFile(problem: Problem): Download {
  const { chunks, losses } = write(problem, "json");
  return { content: new Blob([...chunks]), extension: "json", notes: losses };
}

/** The column that a part gains, named as by the command. */
function addedColumn(part: Part, fates: Fates): Columns[number] | undefined {
  if (part === "kept") return undefined;
  if (part === "lanes") return ["lane", (v) => fates.lane[v]];
  const reasonOf = (item: number): string => {
    const ids = fates.reason(item) ?? [];
    const more = ids.length - MOST_IDS_IN_CELL;
    return ids.slice(0, MOST_IDS_IN_CELL).join("; ") + (more > 0 ? `; and ${more} more` : "");
  };
  return ["conflicts_with", reasonOf];
}

/** The rows that a solution keeps or removes: the file's own where it has any, or else a new table. */
export async function rowsFile(work: Work, result: Result, part: Part): Promise<Download> {
  const { problem, origin } = work;
  const fates = fatesOf(problem, result);
  const chosen = fates.removed.map((flag) => Number(flag === Number(part === "removed")));
  const added = addedColumn(part, fates);
  // The rows of a graph are its edges: it has none for a removed vertex, and keeps those between kept ones.
  const ends = "edges" in problem && !fates.ofEdges ? problem.edges : undefined;
  if (ends && part === "removed") return newTable(vertexColumns(work), chosen, added);
  const flags = ends
    ? Uint8Array.from({ length: ends.length / 2 }, (_, e) => chosen[ends[2 * e]] & chosen[ends[2 * e + 1]])
    : chosen;
  const own = await ownRows(work);
  if (!own) {
    const notes = origin?.columns.length
      ? ["The file's own rows could not take the edits, so the table was written anew, without its other columns."]
      : [];
    return { ...newTable("edges" in problem ? edgeColumns(problem) : vertexColumns(work), flags, added), notes };
  }
  const { rows, items, format } = own;
  const column = added && { name: freeName(added[0], work), valueOf: (row: number) => added[1](items[row]) };
  const content = await blobOf(rows.select(new Uint8Array(items.map((item) => flags[item] ?? 0)), undefined, column));
  const ending = /\.(\w+)$/.exec(origin?.options.name?.replace(/\.b?gz$/i, "") ?? "")?.[1] ?? format;
  if (format !== "csv" || !/^xls[xm]$/i.test(ending)) return { content, extension: ending };
  return { content, extension: "csv", notes: ["The edited workbook was written as CSV, with all its columns."] };
}

function freeName(name: string, { origin }: Work): string {
  const loose = (text: string): string => text.toLowerCase().replace(/[\s_]/g, "");
  const taken = new Set(origin?.columns.map((column) => loose(column.name)));
  let free = name;
  for (let count = 2; taken.has(loose(free)); count++) free = `${name}_${count}`;
  return free;
}

function newTable(columns: Columns, flags: Uint8Array, added: Columns[number] | undefined): Download {
  return { content: tableOf(added ? [...columns, added] : columns, positionsOf(flags, 1)), extension: "csv" };
}

/** A column of yes and no, unless all have the default. */
function flagColumn(name: string, flags: Uint8Array, usual: number): Columns {
  return flags.includes(1 - usual) ? [[name, (item) => (flags[item] ? "yes" : "no")]] : [];
}

function vertexColumns({ problem, axis }: Work): Columns {
  const positions: Columns = positionColumns(problem).map(([field, values]) => [
    field,
    (v) => (axis === "number" ? values[v] : formatPosition(values[v], axis)),
  ]);
  const group: Columns = groupNames(problem).length > 0 ? [["group", (v) => groupOf(problem, v) ?? ""]] : [];
  return [
    ["id", (v) => problem.ids[v]],
    ...positions,
    ...group,
    ["weight", (v) => problem.weight[v]],
    ...flagColumn("terminal", problem.terminal, 1),
    ...flagColumn("fixed", problem.fixed, 0),
  ];
}

/** A directed graph says so in a column `type`, so that the table is read back as one. */
function edgeColumns(problem: Problem): Columns {
  const ends: Columns = ["source", "target"].map((name, end) => [name, (e) => edgeAt(problem, e)[end]]);
  if (!("edgeWeight" in problem)) return ends;
  const { edgeWeight, edgeFixed } = problem;
  return [...ends, ["type", () => "Directed"], ["weight", (e) => edgeWeight[e]], ...flagColumn("fixed", edgeFixed, 0)];
}
