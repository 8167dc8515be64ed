import type { Notice } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { CellCache } from "../cells/cell-cache.js";
import { parseFlag } from "../cells/flag.js";
import { kindOf } from "../cells/kind.js";
import { GraphBuilder } from "../graph/builder.js";
import { NumberList } from "../number-list.js";
import type { Reading, ReadOptions } from "../types.js";
import type { Column } from "./columns.js";
import { type NumericColumn, NumericColumns } from "./numeric-columns.js";
import type { Row } from "./row.js";
import { type FlagColumn, flagColumn } from "./row-tests.js";
import { rowsOfEdges } from "./rows.js";
import { sampleAt } from "./sample.js";
import { emptyCell, scanRows } from "./scan.js";
import type { Cell, Table } from "./table.js";

/** What Gephi's tables have in the column `Type`. */
const TYPES = ["undirected", "directed"];
const TYPE_SAYS = TYPES.map((type) => `its column Type calls an edge ${type}`);
const ISOLATED = "A vertex without edges belongs in a table of vertices.";

/** Reads a table that has an edge in each row, in linear time. */
export async function readEdgeTable(table: Table, options: ReadOptions): Promise<Reading> {
  const { format, columns, how } = table;
  const source = columns.take(options.source ?? "source", "source");
  const target = columns.take(options.target ?? "target", "target");
  const type = columns.indexOf("type");
  const types = new CellCache((text) => TYPES.indexOf(text.toLowerCase()));
  const saysDirected = type >= 0 && sampleAt(table, type).some((cell) => /^directed$/i.test(String(cell)));
  const numeric = new NumericColumns(table, options);
  const { weight, fixed }: EdgeData =
    !options.undirected && (options.directed || saysDirected || options.remove === "edges")
      ? edgeData(table, options, numeric)
      : {};
  const graph = new GraphBuilder(options);
  const lines = new NumberList(Uint32Array);
  const vertexLines = new NumberList(Uint32Array);
  let headerAgain = 0;

  const vertexIn = (row: Row, column: Column): number => {
    const next = graph.ids.length;
    const v = graph.vertex(row.text(column.index));
    if (v === next && options.keepRows) vertexLines.set(v, row.line);
    return v;
  };
  how.push(["source", `column ${source.name}`], ["target", `column ${target.name}`]);
  await scanRows(table, options, (row) => {
    const e = graph.edgeCount;
    const empty = row.isEmpty(source.index) ? source : row.isEmpty(target.index) ? target : undefined;
    const flaw = empty ? { ...emptyCell(empty.name), hint: ISOLATED } : weight?.read(row, e);
    if (flaw) return flaw;
    const said = type < 0 ? -1 : types.get(row.at(type));
    if (said >= 0) graph.direction.says(said === 1, TYPE_SAYS[said]);
    fixed?.read(row, e);
    if (row.at(source.index).equals(source.name) && row.at(target.index).equals(target.name)) headerAgain ||= row.line;
    graph.edge(vertexIn(row, source), vertexIn(row, target));
    if (options.keepRows) lines.set(e, row.line);
    return undefined;
  });

  const m = graph.edgeCount;
  weight?.values(m).forEach((value, e) => void graph.setEdgeWeight(e, value));
  fixed?.values(m).forEach((flag, e) => void (flag && graph.fixEdge(e)));
  if (weight) how.push(["edge weight", `column ${weight.name}`]);
  else graph.hasEdgeWeights = columns.has("weight");
  if (fixed) how.push(["fixed edges", fixed.description]);
  numeric.report();
  graph.notices.push(...table.notices, ...(columns.line === undefined ? [] : repeatedHeader(headerAgain, source)));
  const built = graph.finish(format);
  const reading = { ...built, how: [...how, ...built.how] };
  if (!options.keepRows) return reading;
  const places = {
    keys: lines.toArray(m),
    ends: graph.listedEdges(),
    vertexLines: vertexLines.toArray(graph.ids.length),
  };
  return { ...reading, ...rowsOfEdges(table.copier(), places, graph.direction.isDirected) };
}

interface EdgeData {
  readonly weight?: NumericColumn;
  readonly fixed?: FlagColumn;
}

/**
 * The columns with data of directed edges. Where vertices are removed the options are about those, and the columns
 * `weight` and `fixed` are read only if they look right.
 */
function edgeData(table: Table, options: ReadOptions, numeric: NumericColumns): EdgeData {
  const { columns } = table;
  const byEdges = options.remove === "edges";
  const own = byEdges ? options : {};
  const isRead = (name: string, isRight: (cell: Cell) => boolean): boolean => {
    if (byEdges || !columns.has(name)) return byEdges;
    const cells = sampleAt(table, columns.indexOf(name));
    const bad = cells.findIndex((cell) => !isRight(cell));
    if (bad < 0) return true;
    table.notices.push({
      text: `Ignored the column "${name}" of the edges, which has ${quote(cells[bad])} on line ${table.sample[bad].line}.`,
    });
    return false;
  };
  const weight = isRead("weight", (cell) => kindOf([cell]) === "number")
    ? columns.takeIfAny(own.weight, "weight")
    : undefined;
  const hasFixed = isRead("fixed", (cell) => parseFlag(String(cell)) !== undefined);
  return {
    weight: weight && numeric.numbers(weight),
    fixed: hasFixed ? flagColumn("fixed", own, columns, numeric) : undefined,
  };
}

/** Files that were joined have their header more than once, though a network may as well have such an edge. */
function repeatedHeader(line: number, { name }: Column): Notice[] {
  const waysOut = [{ options: { where: `${name}!=${name}` }, purpose: "to leave it out" }];
  return line === 0 ? [] : [{ text: `Line ${line} repeats the header, and was read as an edge.`, waysOut }];
}
