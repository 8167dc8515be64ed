import { InputError, type WayOut } from "@sfvs/core";
import { edgeCells } from "../doubts/edge-cells.js";
import { headerDoubts } from "../doubts/header.js";
import { unusedColumns } from "../doubts/unused-columns.js";
import { unusedGroups } from "../doubts/unused-groups.js";
import { guessPlaces } from "../inspect/guess-places.js";
import { checkOptionsApply, isGiven, SPAN_OPTIONS } from "../options.js";
import type { Reading, ReadOptions } from "../types.js";
import { readEdgeTable } from "./edge-table.js";
import { PAIRS, type Pair, possiblePairs } from "./header.js";
import { readRankingTable } from "./ranking-table.js";
import { spanNames } from "./span-columns.js";
import { readSpanTable } from "./span-table.js";
import type { Table } from "./table.js";

const READERS = {
  start: { kind: "spans", read: readSpanTable, what: "intervals" },
  top: { kind: "rankings", read: readRankingTable, what: "two rankings" },
  source: { kind: "edges", read: readEdgeTable, what: "edges" },
} as const;

/** Reads a table as its columns and the options call for. @throws InputError if they call for nothing, or clash. */
export async function readTable(table: Table, options: ReadOptions): Promise<Reading> {
  const { kind, read } = READERS[table.spans ? "start" : pairOf(table, options)[0]];
  checkOptionsApply(options, kind);
  const reading = await read(table, options);
  const doubts = [
    ...headerDoubts(table),
    ...edgeCells(table, reading, options),
    ...unusedGroups(table, reading, options),
    ...unusedColumns(table, reading, options),
  ];
  return { ...reading, notices: [...reading.notices, ...doubts] };
}

function pairOf(table: Table, options: ReadOptions): Pair {
  const { columns } = table;
  const possible = possiblePairs(options);
  if (possible.length === 1) return possible[0];
  const { start, end } = spanNames(table, options);
  const present = possible.filter((pair) =>
    (pair === PAIRS[0] ? [start, end] : pair).every((name) => columns.has(name)),
  );
  if (present.length === 1) return present[0];
  if (present.length === 0) throw unnamed(table, options);
  if (present[0] === PAIRS[0] && SPAN_OPTIONS.some((option) => isGiven(options, option))) return present[0];
  if (present.at(-1) === PAIRS[2] && (options.vertices ?? options.directed)) return PAIRS[2];
  // The columns of a calendar's export give way to those that have the plain names.
  if (present[0] === PAIRS[0] && start !== "start" && present.length === 2) return present[1];
  throw new InputError(`The table has columns for ${present.map((pair) => pair.join(" and ")).join(", and for ")}.`, {
    line: columns.line,
    waysOut: present.map(([role]) => ({ options: { [role]: role }, purpose: `for ${READERS[role].what}` })),
  });
}

function unnamed(table: Table, options: ReadOptions): InputError {
  const guess = guessPlaces(table, options);
  const guessed = PAIRS.find(([role]) => guess?.[role] !== undefined);
  const waysOut = PAIRS.map((pair): WayOut => {
    const purpose = `for ${READERS[pair[0]].what}`;
    return { options: pair === guessed && guess ? guess : { [pair[0]]: null, [pair[1]]: null }, purpose };
  });
  if (guessed) waysOut.unshift(...waysOut.splice(PAIRS.indexOf(guessed), 1));
  return new InputError("The table has no columns named start and end, top and bottom, or source and target.", {
    line: table.columns.line,
    hint: table.columns.listed,
    waysOut,
  });
}
