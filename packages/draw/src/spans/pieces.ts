import type { CircularArcProblem, IntervalProblem, Problem } from "@sfvs/core";
import { identity, reducedArcs, withGap } from "@sfvs/core/toolkit";
import { inLap } from "../axis.js";
import type { Range } from "../options.js";
import type { Subject } from "../subject.js";

export type Spans = Subject<IntervalProblem | CircularArcProblem>;

/** The problem as the rule counts it, with the gap added to each end. */
export function counting<P extends Problem>({ problem, gap }: Subject<P>): P {
  return gap > 0 ? withGap(problem, gap) : problem;
}

/** Intervals on a line. Piece `i` belongs to the vertex `owner[i]`, and its `end` includes the gap. */
export interface Pieces {
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly owner: Int32Array;
}

/** The intervals, or the copies of the arcs that reach into `range` when the circle is unrolled. O(n). */
export function piecesOf(subject: Spans, [from, to]: Range): Pieces {
  const problem = counting(subject);
  const n = problem.ids.length;
  if (problem.kind === "interval") return { start: problem.start, end: problem.end, owner: identity(n) };
  const { period } = problem;
  const arcs = reducedArcs(problem);
  const base = from - inLap(from, period);
  // A range of at most one lap meets at most two copies, or touches three.
  const pieces = { start: new Float64Array(3 * n), end: new Float64Array(3 * n), owner: new Int32Array(3 * n) };
  let count = 0;
  const add = (v: number, start: number, end: number): void => {
    pieces.start[count] = start;
    pieces.end[count] = end;
    pieces.owner[count++] = v;
  };
  for (let v = 0; v < n; v++) {
    if (arcs.whole[v]) add(v, from - period, to + period);
    for (let lap = -1; lap <= 1 && !arcs.whole[v]; lap++) {
      const start = arcs.start[v] + (base + lap * period);
      const end = arcs.end[v] + (base + (lap + Number(arcs.end[v] < arcs.start[v])) * period);
      if (reaches(start, end, from, to, problem.endpoints === "closed")) add(v, start, end);
    }
  }
  return {
    start: pieces.start.subarray(0, count),
    end: pieces.end.subarray(0, count),
    owner: pieces.owner.subarray(0, count),
  };
}

function reaches(start: number, end: number, from: number, to: number, closed: boolean): boolean {
  return closed || start === end ? start <= to && end >= from : start < to && end > from;
}

export function spansWithin(subject: Spans, range: Range): Uint8Array {
  const { start, end, owner } = piecesOf(subject, range);
  const closed = subject.problem.endpoints === "closed";
  const flags = new Uint8Array(subject.removed.length);
  for (let i = 0; i < owner.length; i++) if (reaches(start[i], end[i], range[0], range[1], closed)) flags[owner[i]] = 1;
  return flags;
}
