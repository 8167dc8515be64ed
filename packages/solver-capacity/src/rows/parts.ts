import type { Rows } from "./rows.js";

/** Small pieces are joined up to this many rows, so that each does not pay for arrays of its own. */
const JOINED_ROWS = 4096;

/** A run of the rows of a line that meets no other row. */
export interface Part extends Rows {
  /** The number of its first row on the line. */
  readonly offset: number;
}

/** Splits a line where no row crosses. Successive pieces of at most `small` rows each share a part. O(n). */
export function* partsOf(line: Rows, small: number): Generator<Part> {
  const { first, last } = line;
  let from = 0;
  for (let piece = 0, end = 0; piece < first.length; piece = end) {
    let reach = last[piece];
    for (; end < first.length && first[end] <= reach; end++) reach = Math.max(reach, last[end]);
    const alone = end - piece > small;
    if (alone && from < piece) {
      yield partOf(line, from, piece);
      from = piece;
    }
    if (alone || end - from >= JOINED_ROWS || end === first.length) {
      yield partOf(line, from, end);
      from = end;
    }
  }
}

/** The rows from number `from` up to `to`, which must meet no others. */
export function partOf(line: Rows, from: number, to: number): Part {
  const first = line.first.slice(from, to);
  const last = line.last.slice(from, to);
  const origin = first[0];
  let length = 0;
  for (let v = 0; v < first.length; v++) {
    first[v] -= origin;
    last[v] -= origin;
    length = Math.max(length, last[v] + 1);
  }
  return {
    length,
    first,
    last,
    weight: line.weight.subarray(from, to),
    terminal: line.terminal.subarray(from, to),
    fixed: line.fixed.subarray(from, to),
    capacity: line.capacity,
    offset: from,
  };
}
