// Finds the rows of the user's file again, and carries the edits into them.
import { type Id, InputError, type Problem } from "@sfvs/core";
import { IdIndex, identity } from "@sfvs/core/toolkit";
import { type ColumnRole, formatPosition, type Reading, type Rows } from "@sfvs/io";
import { groupOf, periodOf, positionColumns } from "../models/positions.js";
import { edgeAt, listedEdges } from "../work/edits.js";
import { formerId, type Origin, type Work } from "../work/work.js";
import { layoutOf, type Sample } from "./cell-layout.js";
import { readUpload } from "./preview.js";
import { type Cells, Sheet } from "./sheet.js";

/** Enough rows to tell a day from a month, and whether they are padded. */
const SAMPLES = 200;

/** Rows that say what the work does. */
export interface OwnRows {
  readonly rows: Rows;
  readonly format: Reading["format"];
  /** For each row: the vertex of the work, or its edge if it lists any; -1 if that has been deleted. */
  readonly items: Int32Array;
}

/** What the rows of a table stand for: the vertices of a model, or the edges of a graph. */
interface Kind {
  rowsIn(reading: Reading): Rows | undefined;
  /** For each item of the work, its row in the origin or -1. */
  match(work: Work, read: Problem): Int32Array;
  count(problem: Problem): number;
  /** What an item's row says, by role. */
  values(problem: Problem, item: number): Cells;
}

const flag = (value: number): string => (value ? "yes" : "no");

const VERTICES: Kind = {
  rowsIn: ({ rows }) => rows,
  count: ({ ids }) => ids.length,
  match(work, { ids }) {
    const index = IdIndex.of(ids);
    const rowOf = (former: Id | null): number => (former === null ? -1 : index.find(former));
    return Int32Array.from(work.problem.ids, (id) => rowOf(formerId(work, id)));
  },
  values: (problem, v) => ({
    id: String(problem.ids[v]),
    ...Object.fromEntries(positionColumns(problem).map(([field, values]) => [field, values[v]])),
    group: String(groupOf(problem, v) ?? ""),
    weight: problem.weight[v],
    terminal: flag(problem.terminal[v]),
    fixed: flag(problem.fixed[v]),
  }),
};

const EDGES: Kind = {
  rowsIn: ({ edgeRows }) => edgeRows,
  count: (problem) => listedEdges(problem).length / 2,
  match(work, read) {
    const key = (ends: readonly (Id | null)[]): string => JSON.stringify(ends.map((id) => id?.toString()));
    const rows = new Map(Array.from(identity(this.count(read)), (e) => [key(edgeAt(read, e)), e]));
    return identity(this.count(work.problem)).map((e) => {
      const ends = edgeAt(work.problem, e).map((id) => formerId(work, id));
      return rows.get(key(ends)) ?? -1;
    });
  },
  values(problem, e) {
    const [source, target] = edgeAt(problem, e).map(String);
    return {
      source,
      target,
      ...("edgeWeight" in problem && { weight: problem.edgeWeight[e], fixed: flag(problem.edgeFixed[e]) }),
    };
  },
};

/** The rows of the origin, edited like the work; `undefined` if it has none, or they cannot be made to say the same. */
export async function ownRows(work: Work): Promise<OwnRows | undefined> {
  if (!work.origin) return undefined;
  const kind = "edges" in work.problem ? EDGES : VERTICES;
  // Only directed edges know their rows, so undirected ones are read as they are written.
  const asWritten = work.problem.kind === "graph" && { directed: true, undirected: false, multigraph: false };
  const origin = { ...work.origin, options: { ...work.origin.options, ...asWritten, keepRows: true } };
  for (const times of ["like the file's", "plain"] as const) {
    try {
      const own = await matched(work, origin, kind, times);
      if (own) return own;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return undefined;
}

/** How edited times are written. The file's own way may lack a unit that one of them needs. */
type Times = "like the file's" | "plain";

async function matched(work: Work, origin: Origin, kind: Kind, times: Times): Promise<OwnRows | undefined> {
  let { reading } = await readUpload(origin);
  if (!kind.rowsIn(reading)) return undefined;
  const rowOf = kind.match(work, reading.problem);
  const roles = rolesToWrite(work, origin);
  /** The roles in which an item differs from its row. */
  const changes = (item: number, among: readonly ColumnRole[]): ColumnRole[] => {
    const now = kind.values(work.problem, item);
    const then = rowOf[item] < 0 ? {} : kind.values(reading.problem, rowOf[item]);
    return among.filter((role) => role in now && now[role] !== then[role] && !sameOnCircle(work, role, now, then));
  };
  const edited = identity(rowOf.length).filter((item) => Number(changes(item, roles).length > 0));
  if (edited.length > 0) {
    const sheet = await Sheet.of(origin, reading);
    const rows = sheet && kind.rowsIn(sheet.reading);
    let count = kind.count(reading.problem);
    if (!sheet || !rows || kind.count(sheet.reading.problem) !== count) return undefined;
    const write = cellWriter(work, sheet, rows, kind, times);
    for (const item of edited) {
      const cells = write(kind.values(work.problem, item), changes(item, roles));
      if (rowOf[item] >= 0) sheet.replace(rows, rowOf[item], cells);
      else {
        sheet.append(cells);
        rowOf[item] = count++;
      }
    }
    reading = await sheet.readAgain();
    const exact = roles.filter((role) => role !== "id");
    if (kind.count(reading.problem) !== count || edited.some((item) => changes(item, exact).length > 0))
      return undefined;
  }
  const items = new Int32Array(kind.count(reading.problem)).fill(-1);
  for (const [item, row] of rowOf.entries()) items[row] = item;
  if (work.problem.kind === "graph") adoptOpposites(items, reading.problem);
  return { rows: kind.rowsIn(reading) as Rows, format: reading.format, items };
}

/** An undirected edge may have a row for each direction. */
function adoptOpposites(items: Int32Array, read: Problem): void {
  const ends = listedEdges(read);
  const key = (from: number, to: number): number => from * read.ids.length + to;
  const known = new Map(Array.from(items, (item, e) => [key(ends[2 * e], ends[2 * e + 1]), item]));
  for (const [e, item] of items.entries()) if (item < 0) items[e] = known.get(key(ends[2 * e + 1], ends[2 * e])) ?? -1;
}

/** An arc may be read with its end in the next lap, and edited with it in the first. */
function sameOnCircle({ problem }: Work, role: ColumnRole, now: Cells, then: Cells): boolean {
  return role === "end" && Math.abs(Number(now.end) - Number(then.end)) === periodOf(problem);
}

/** Positions always count. The rest count where the file has a column for them alone. */
function rolesToWrite({ problem }: Work, { columns }: Origin): ColumnRole[] {
  const own = (role: ColumnRole, kinds?: readonly string[]): ColumnRole[] =>
    columns.some((column) => column.role === role && (kinds?.includes(column.kind) ?? true)) ? [role] : [];
  const flags = [...own("terminal", ["flag", "empty"]), ...own("fixed", ["flag", "empty"])];
  return [
    ...positionColumns(problem).map(([field]) => field),
    "source",
    "target",
    "group",
    ...own("id"),
    ...own("weight"),
    ...flags,
  ];
}

/** The columns that hold a part of each position. */
const DATES: { readonly [role in ColumnRole]?: readonly ColumnRole[] } = {
  start: ["date", "startDate"],
  end: ["endDate"],
};

/** Turns values into cells like those that their columns have. */
function cellWriter({ axis, problem }: Work, sheet: Sheet, rows: Rows, kind: Kind, times: Times) {
  const { how, problem: read } = sheet.reading;
  const said = (label: string, pattern: RegExp): boolean =>
    how.some(([each, text]) => each.startsWith(label) && pattern.test(text));
  const count = kind.count(read);
  const spread = Array.from({ length: Math.min(count, SAMPLES) }, (_, at) =>
    Math.floor(at * Math.max(1, count / SAMPLES)),
  );
  const samples = (column: ColumnRole, role: ColumnRole) =>
    spread.map((item) => [sheet.cell(rows, item, column), kind.values(read, item)[role]] as const);
  const positions: ColumnRole[] = positionColumns(problem).map(([field]) => field);

  const cellOf = (column: ColumnRole, role: ColumnRole, value: string | number): string | number => {
    if (role === "terminal" || role === "fixed")
      return samples(column, role).find(([, each]) => each === value)?.[0] ?? value;
    if (typeof value === "string") return value;
    if (axis === "number" || !positions.includes(role))
      return said("decimal", /comma/) ? String(value).replace(".", ",") : value;
    if (times === "plain") return formatPosition(value, axis);
    const known = samples(column, role).filter(([text]) => text !== "") as Sample[];
    const padded = !positions.some((each) => samples(each, each).some(([text]) => /(^|\D)\d(\D|$)/.test(text)));
    return layoutOf(known, { dayFirst: said("date order", /^day/), padded })?.(value) ?? formatPosition(value, axis);
  };
  return (values: Cells, roles: readonly ColumnRole[]): Cells =>
    Object.fromEntries(
      roles.flatMap((role) =>
        [role, ...(DATES[role] ?? [])]
          .filter((column) => sheet.columnOf(column) >= 0)
          .map((column) => [column, cellOf(column, role, values[role] ?? "")]),
      ),
    );
}
