import { InputError, type PermutationProblem } from "@sfvs/core";
import { IdIndex, quote } from "@sfvs/core/toolkit";
import { isPosition } from "../cells/kind.js";
import { oppositeRankings } from "../doubts/opposite-rankings.js";
import { refuse } from "../options.js";
import type { AddedColumn, Reading, ReadOptions, Rows } from "../types.js";
import type { Column } from "./columns.js";
import { checkFlags } from "./rows.js";
import { kindAt } from "./sample.js";
import { emptyCell, scanRows } from "./scan.js";
import type { Cell, Table } from "./table.js";

type Pair = readonly [top: Column, bottom: Column];

const WHAT = "two lists of names, in which a row is a place and not an item";

/** Whether two columns hold names, and not scores. */
export function areLists(table: Table, pair: Pair): boolean {
  const kinds = pair.map(({ index }) => kindAt(table, index));
  const names = new Set(table.sample.map(({ cells }) => cells[pair[0].index]));
  const isShared = table.sample.some(
    ({ cells }) => /\p{L}/u.test(String(cells[pair[1].index])) && names.has(cells[pair[1].index]),
  );
  const isWordy = table.sample.every(({ cells }) => /^\p{L}/u.test(String(cells[pair[0].index])));
  return kinds.every((kind) => kind !== "empty" && !isPosition(kind)) && (isShared || isWordy);
}

/**
 * Reads two columns that list the same names, each from first to last. The names are the ids, in the first list's order.
 * @throws InputError unless each name is once in each list.
 */
export async function readRankingLists(table: Table, options: ReadOptions, pair: Pair): Promise<Reading> {
  refuse(
    options,
    ["id", "weight", "terminal", "fixed", "group", "period"],
    WHAT,
    "To give items data, write each in a row with its two ranks.",
  );
  const lists = [new IdIndex(), new IdIndex()];
  const lines: number[] = [];
  const keys: number[] = [];
  await scanRows(table, options, (row) => {
    const empty = pair.find(({ index }) => row.isEmpty(index));
    if (empty) return emptyCell(empty.name);
    for (const [side, { name, index }] of pair.entries()) {
      const place = lists[side].add(row.at(index).copy);
      if (place < lines.length)
        throw new InputError(
          `${quote(row.text(index))} is in the list ${quote(name)} already, on line ${lines[place]}.`,
        );
    }
    lines.push(row.line);
    keys.push(row.key);
    return undefined;
  });
  const { ids } = lists[0];
  const n = ids.length;
  const bottom = Float64Array.from(ids, (id) => lists[1].find(id) + 1);
  const lone = bottom.indexOf(0);
  if (lone >= 0) {
    const other = lists[1].ids.find((id) => lists[0].find(id) < 0);
    throw new InputError(
      `${quote(ids[lone])} is in the list ${quote(pair[0].name)} but not in ${quote(pair[1].name)}, which has ${quote(other)} instead.`,
      {
        line: lines[lone],
        hint: "Two rankings hold numbers or times, or else the same names, each once.",
      },
    );
  }
  const problem: PermutationProblem = {
    kind: "permutation",
    ids,
    top: bottom.map((_, v) => v + 1),
    bottom,
    weight: new Float64Array(n).fill(1),
    terminal: new Uint8Array(n).fill(1),
    fixed: new Uint8Array(n),
    notices: [],
  };
  const { format, how, notices } = table;
  how.push(
    ["top", `the order of the names in column ${pair[0].name}`],
    ["bottom", `their order in column ${pair[1].name}`],
  );
  for (const role of ["weight", "terminal", "fixed"].filter((name) => table.columns.has(name))) {
    notices.push({ text: `Ignored the column ${quote(role)}, since these are ${WHAT}.` });
  }
  notices.push(...oppositeRankings(problem));
  return {
    problem,
    format,
    how,
    notices,
    ...(options.keepRows && { rows: listRows(table, pair, lists, lines, keys) }),
  };
}

/** A row holds two items, so the lists are written anew, each closed up. An added cell is about the first list's item. */
function listRows(table: Table, pair: Pair, lists: readonly IdIndex[], lines: number[], keys: number[]): Rows {
  const copier = table.copier();
  const [{ ids }] = lists;
  const copy = (chosen: boolean) => (flags: Uint8Array, workbookAs?: "csv", column?: AddedColumn) => {
    checkFlags(flags, ids.length, "vertices");
    const [tops, bottoms] = lists.map((list) =>
      list.ids.map((id) => lists[0].find(id)).filter((v) => (flags[v] === 1) === chosen),
    );
    const header: Cell[] = [...pair, ...(column ? [column] : [])].map(({ name }) => name);
    const rows = tops.map((v, place) => [ids[v], ids[bottoms[place]], ...(column ? [column.valueOf(v)] : [])]);
    return copier.compose?.(table.columns.line === undefined ? rows : [header, ...rows], workbookAs) ?? [];
  };
  return {
    lineOf: (v) => lines[v] ?? 0,
    textOf: (v) => (v in keys ? copier.textOf(keys[v]) : ""),
    select: copy(true),
    rest: copy(false),
  };
}
