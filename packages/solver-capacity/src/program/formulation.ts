import type { Budget } from "@sfvs/core/toolkit";
import type { ModelData } from "highs";
import { heldPoints, type Rows, totalOf } from "../rows/rows.js";

/** What HiGHS was seen to need for each pair of a row and a point under it, with its copies, cuts and search tree. */
const BYTES_PER_OVERLAP = 2000;
/** All that WebAssembly gives it. */
const MOST_BYTES = 2 ** 31;

/** Whether the integer program of these rows is small enough for the memory limit. O(n). */
export function fitsProgram({ first, last }: Rows, { memoryLimit }: Budget): boolean {
  let overlaps = 0;
  for (let v = 0; v < first.length; v++) overlaps += last[v] - first[v] + 1;
  return overlaps * BYTES_PER_OVERLAP <= Math.min(memoryLimit, MOST_BYTES);
}

/** An integer program whose first columns are the rows, 1 for kept, with a valid value for each column. */
export interface Program {
  readonly model: ModelData;
  readonly start: Float64Array;
}

/**
 * The program that minimizes the `cost` of the dropped rows of a kernel's line or ring, and starts from the valid set
 * `kept`. Rows flagged in `forced` stay. Its constraints are those of the `Relaxation`, with whole x and y.
 */
export function programOf(rows: Rows, cost: Float64Array, forced: Uint8Array, kept: Uint8Array): Program {
  const { terminal, fixed } = rows;
  const held = heldPoints(rows);
  const start = Array.from(kept);
  const starts = [0];
  const continuous: number[] = [];
  const indices: number[] = [];
  const values: number[] = [];
  const limits: number[] = [];
  /** The sum of the `columns`, and of `other` times `factor`, is at most `limit`. */
  const constrain = (columns: number[], limit: number, other = 0, factor = 0): void => {
    for (const column of columns) values[indices.push(column) - 1] = 1;
    if (factor !== 0) values[indices.push(other) - 1] = factor;
    starts.push(indices.length);
    limits.push(limit);
  };
  for (const [point, members] of membersOf(rows).entries()) {
    const free = members.filter((v) => !fixed[v]);
    const room = rows.capacity - (members.length - free.length);
    if (held[point]) {
      constrain(free, room);
      continue;
    }
    const terminals = free.filter((v) => terminal[v]);
    const holding = +terminals.some((v) => kept[v]);
    const y = start.push(holding) - 1;
    const counted: number[] = [];
    for (const v of free) {
      if (terminal[v]) {
        constrain([v], 0, y, -1);
        continue;
      }
      const z = start.push(holding * kept[v]) - 1;
      counted.push(z);
      continuous.push(z);
      constrain([v, y], 1, z, -1);
    }
    constrain([...terminals, ...counted], 0, y, -room);
  }
  const size = { numCols: start.length, numRows: limits.length };
  const integrality = new Int32Array(start.length).fill(1);
  for (const column of continuous) integrality[column] = 0;
  const model: ModelData = {
    ...size,
    offset: totalOf(cost),
    colCost: Float64Array.from(start, (_, column) => -(cost[column] ?? 0)),
    colLower: Float64Array.from(start, (_, column) => forced[column] ?? 0),
    colUpper: new Float64Array(start.length).fill(1),
    integrality,
    rowLower: new Float64Array(limits.length).fill(-Infinity),
    rowUpper: Float64Array.from(limits),
    matrix: {
      ...size,
      format: "csr",
      starts: Int32Array.from(starts),
      indices: Int32Array.from(indices),
      values: Float64Array.from(values),
    },
  };
  return { model, start: Float64Array.from(start) };
}

function membersOf({ length, first, last }: Rows): number[][] {
  const members = Array.from({ length }, (): number[] => []);
  for (let v = 0; v < first.length; v++) {
    for (let point = first[v]; point <= last[v]; point++) members[point % length].push(v);
  }
  return members;
}
