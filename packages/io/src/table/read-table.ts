import { InputError } from "@sfvs/core";
import { checkOptionsApply } from "../options.js";
import type { Reading, ReadOptions } from "../types.js";
import { readEdgeTable } from "./edge-table.js";
import { PAIRS, type Pair, possiblePairs } from "./header.js";
import { readPermutationTable, readSpanTable } from "./model-table.js";
import type { Table } from "./table.js";

const READERS = {
  start: { kind: "spans", read: readSpanTable },
  top: { kind: "rankings", read: readPermutationTable },
  source: { kind: "edges", read: readEdgeTable },
} as const;

/** Reads a table as its columns and the options call for. @throws InputError if they call for nothing, or clash. */
export function readTable(table: Table, options: ReadOptions): Promise<Reading> {
  const { kind, read } = READERS[table.format === "bed" ? "start" : pairOf(table, options)[0]];
  checkOptionsApply(options, kind);
  return read(table, options);
}

function flagsOf(pair: Pair): string {
  return `--${pair[0]} and --${pair[1]}`;
}

function pairOf(table: Table, options: ReadOptions): Pair {
  const { columns } = table;
  const possible = possiblePairs(options);
  if (possible.length === 1) return possible[0];
  const present = possible.filter((pair) => pair.every((role) => columns.has(role)));
  if (present.length === 1) return present[0];
  if (present.length > 1) {
    if (present[0] === PAIRS[0] && (options.period ?? options.endpoints) !== undefined) return present[0];
    if (present.at(-1) === PAIRS[2] && options.vertices !== undefined) return PAIRS[2];
    throw new InputError(`The table has columns for ${present.map((pair) => pair.join(" and ")).join(", and for ")}.`, {
      line: columns.line,
      hint: `Choose with ${present.map(([role]) => `--${role} ${role}`).join(" or ")}.`,
    });
  }
  throw new InputError("The table has no columns named start and end, top and bottom, or source and target.", {
    line: columns.line,
    hint: `${columns.listed} Name two with ${PAIRS.map(flagsOf).join(", or ")}. For a list of edges without a header, pass --format edges.`,
  });
}
