import { InputError, type WayOut } from "@sfvs/core";
import { directedProblem, graphProblem, IdIndex, quote } from "@sfvs/core/toolkit";
import { CellCache } from "../cells/cell-cache.js";
import { parseFlag } from "../cells/flag.js";
import { kindOf } from "../cells/kind.js";
import { EdgeBuffer } from "../graph/edge-buffer.js";
import { EDGE_WEIGHTS_IGNORED } from "../messages/wording.js";
import { NumberList } from "../number-list.js";
import type { Reading, ReadOptions } from "../types.js";
import type { Column } from "./columns.js";
import { NumericColumns } from "./numeric-columns.js";
import type { Row } from "./row.js";
import { flagColumn } from "./row-tests.js";
import { rowsOfEdges } from "./rows.js";
import { sampleAt } from "./sample.js";
import { emptyCell, scanRows } from "./scan.js";
import type { Table } from "./table.js";

const DIRECTED: WayOut = { options: { directed: true }, purpose: "to take each edge from its source to its target" };
const UNDIRECTED: WayOut = { options: { undirected: true }, purpose: "to ignore direction" };

/** Reads a table that has an edge in each row, in linear time. */
export async function readEdgeTable(table: Table, options: ReadOptions): Promise<Reading> {
  const { format, columns, how, notices } = table;
  const source = columns.take(options.source ?? "source", "source");
  const target = columns.take(options.target ?? "target", "target");
  const direction = new Direction(table, options);
  const numeric = new NumericColumns(table, options);
  const { weight, fixed } = edgeData(table, options, numeric, direction.isExpected);
  const index = new IdIndex();
  const edges = new EdgeBuffer();
  const lines = new NumberList(Uint32Array);
  const vertexLines = new NumberList(Uint32Array);
  let headerAgain = 0;

  const vertexIn = (row: Row, column: Column): number => {
    const known = index.find(row.text(column.index));
    if (known >= 0) return known;
    vertexLines.set(index.ids.length, row.line);
    return index.add(row.at(column.index).copy);
  };
  how.push(["source", `column ${source.name}`], ["target", `column ${target.name}`]);
  await scanRows(table, options, (row) => {
    const e = edges.count;
    const empty = row.isEmpty(source.index) ? source : row.isEmpty(target.index) ? target : undefined;
    const flaw = empty ? { ...emptyCell(empty.name), hint: ISOLATED } : weight?.read(row, e);
    if (flaw) return flaw;
    direction.see(row);
    fixed?.read(row, e);
    if (row.at(source.index).equals(source.name) && row.at(target.index).equals(target.name)) headerAgain ||= row.line;
    edges.add(vertexIn(row, source), vertexIn(row, target));
    if (options.keepRows) lines.set(e, row.line);
    return undefined;
  });

  const { ids } = index;
  const { isDirected } = direction;
  const listed = {
    ids,
    weight: new Float64Array(ids.length).fill(1),
    terminal: new Uint8Array(ids.length).fill(1),
    fixed: new Uint8Array(ids.length),
    edges: edges.toArray(),
  };
  if (isDirected && options.multigraph) {
    throw new InputError("The edges are directed, and repeats of a directed edge close no cycle.", {
      waysOut: [{ options: { multigraph: false }, purpose: "" }, { ...UNDIRECTED, options: { directed: false, undirected: true } }],
    });
  }
  const problem = isDirected
    ? directedProblem({ ...listed, edgeWeight: weight?.values(edges.count), edgeFixed: fixed?.values(edges.count) })
    : graphProblem({ ...listed, multigraph: options.multigraph === true });
  if (isDirected && weight) how.push(["edge weight", `column ${weight.name}`]);
  if (isDirected && fixed) how.push(["fixed edges", fixed.description]);
  if (options.remove !== "edges" && columns.has("weight")) notices.push({ text: EDGE_WEIGHTS_IGNORED, waysOut: isDirected ? [REMOVE_EDGES] : [] });
  if (headerAgain > 0 && columns.line !== undefined) {
    notices.push({
      text: `Line ${headerAgain} repeats the header, and was read as an edge.`,
      waysOut: [{ options: { where: `${source.name}!=${source.name}` }, purpose: "to leave it out" }],
    });
  }
  numeric.report();
  const reading = { problem, format, how, notices };
  if (!options.keepRows) return reading;
  const places = { keys: lines.toArray(edges.count), ends: edges.toArray(), vertexLines: vertexLines.toArray(ids.length) };
  return { ...reading, ...rowsOfEdges(table.copier(), places, isDirected) };
}

const ISOLATED = "A vertex without edges belongs in a table of vertices.";
const REMOVE_EDGES: WayOut = { options: { remove: "edges" }, purpose: "to remove edges instead" };

/**
 * The columns with data of directed edges. Where vertices are removed the options are about those, and the columns
 * `weight` and `fixed` are read only if they look right.
 */
function edgeData(table: Table, options: ReadOptions, numeric: NumericColumns, isDirected: boolean) {
  const { columns } = table;
  const byEdges = options.remove === "edges";
  if (byEdges && !isDirected) {
    const waysOut = [options.undirected ? { ...DIRECTED, options: { undirected: false, directed: true } } : DIRECTED];
    throw new InputError("Edges can be removed only from a directed graph.", { waysOut });
  }
  const holds = (name: string, isRight: (cell: string | number) => boolean): boolean =>
    byEdges || (isDirected && columns.has(name) && sampleAt(table, columns.indexOf(name)).every(isRight));
  const own = byEdges ? options : {};
  const weight = holds("weight", (cell) => kindOf([cell]) === "number") && columns.takeIfAny(own.weight, "weight");
  return {
    weight: weight ? numeric.numbers(weight) : undefined,
    fixed: holds("fixed", (cell) => parseFlag(String(cell)) !== undefined) ? flagColumn("fixed", own, columns, numeric) : undefined,
  };
}

const TYPES = ["undirected", "directed"];

/** Whether the edges are directed: by the options, or else by the column `Type` of Gephi's tables. */
class Direction {
  /** As far as the first rows show. */
  readonly isExpected: boolean;
  readonly #index: number;
  readonly #types = new CellCache((text) => TYPES.indexOf(text.toLowerCase()));
  /** The first line with each of the types. */
  readonly #lines = [0, 0];

  constructor(table: Table, { directed, undirected }: ReadOptions) {
    this.#index = directed || undirected ? -1 : table.columns.indexOf("type");
    const types = this.#index < 0 ? [] : sampleAt(table, this.#index);
    this.isExpected = directed === true || types.some((type) => /^directed$/i.test(String(type)));
  }

  get isDirected(): boolean {
    return this.isExpected || this.#lines[1] > 0;
  }

  /** @throws InputError if the table has edges of both types. */
  see(row: Row): void {
    const type = this.#index < 0 ? -1 : this.#types.get(row.at(this.#index));
    if (type < 0) return;
    this.#lines[type] ||= row.line;
    const other = this.#lines[1 - type];
    if (other === 0) return;
    throw new InputError(`This edge is ${quote(row.text(this.#index))}, but the one on line ${other} is ${TYPES[1 - type]}.`, {
      waysOut: [UNDIRECTED, DIRECTED],
    });
  }
}
