import { InputError, type VertexData } from "@sfvs/core";
import { gather, type Intervals, identity, inverse, sortedOrder } from "@sfvs/core/toolkit";
import type { TracedLine } from "./line.js";

/** How far an interval is moved to put its point in sweep order. The sweep sorts a line that needs more. */
const LONGEST_MOVE = 24;

/**
 * The same graph with one point for each maximal clique, in sweep order. A fixed vertex weighs 0 there, so that its
 * weight cannot swamp a sum. O(n).
 *
 * @throws InputError if the other weights add up to more than a double holds.
 */
export function lineOf(intervals: Intervals, vertices: VertexData): TracedLine {
  const source = startOrder(intervals);
  const n = source.length;
  const places = inverse(source);
  const start = scatter(intervals.start, places);
  const end = scatter(intervals.end, places);
  const terminal = gather(vertices.terminal, source);
  const last = lastStarters({ start, end, endpoints: intervals.endpoints });
  const first = new Int32Array(n);
  const length = numberCliques(first, last);
  // The starts have served their turn, and fresh memory costs more than the pass that fills it.
  const line = { length, first, last, weight: start, terminal, fixed: new Uint8Array(n), source };
  orderEachPoint(line, end);
  if (fillWeights(line, vertices, inverse(source)) < Infinity) return line;
  throw new InputError(`The weights add up to more than ${Number.MAX_VALUE}.`, { hint: "Scale them down." });
}

function scatter(values: Float64Array, places: Int32Array): Float64Array {
  const placed = new Float64Array(places.length);
  for (let v = 0; v < places.length; v++) placed[places[v]] = values[v];
  return placed;
}

/** Half-open, an interval of no length goes before the others that start with it, since it misses them. */
function startOrder({ start, end, endpoints }: Intervals): Int32Array {
  if (endpoints === "closed" || !start.some((from, v) => from === end[v])) return sortedOrder(start);
  const order = identity(start.length);
  for (let v = 0, empties = 0; v < start.length; v++) {
    if (start[v] !== end[v]) continue;
    order[v] = order[empties];
    order[empties++] = v;
  }
  return gather(order, sortedOrder(gather(start, order)));
}

/** For intervals in order of start: the last one that starts inside each, or else itself. */
function lastStarters({ start, end, endpoints }: Intervals): Int32Array {
  const n = start.length;
  const starters = new Int32Array(n);
  const closed = endpoints === "closed";
  const startsBy = (u: number, point: number): boolean => (closed ? start[u] <= point : start[u] < point);
  for (let v = 0, span = 2; v < n; v++) {
    // The span that sufficed for the interval before is a good guess, and the search within it needs no branches.
    if ((v & 63) === 0 && span > 2) span >>= 1;
    while (v + span < n && startsBy(v + span, end[v])) span *= 2;
    let found = v;
    for (let step = span >> 1; step > 0; step >>= 1) {
      if (found + step < n) found += step & -Number(startsBy(found + step, end[v]));
    }
    starters[v] = found;
  }
  return starters;
}

/**
 * A maximal clique closes after each interval that is a last starter. Fills `first`, and turns the last starters in
 * `last` into their cliques. @returns The number of cliques.
 */
function numberCliques(first: Int32Array, last: Int32Array): number {
  const n = first.length;
  let point = 0;
  for (let v = 0; v < n; v++) {
    first[last[v]] = 1;
    const closes = first[v];
    first[v] = point;
    point += closes;
  }
  for (let v = 0; v < n; v++) last[v] = first[last[v]];
  return point;
}

/** An insertion sort of the intervals that share a first point. Real ends break ties, which keeps wrapped arcs in order. */
function orderEachPoint({ first, last, terminal, source }: TracedLine, end: Float64Array): void {
  for (let v = 1; v < first.length; v++) {
    const movingLast = last[v];
    const movingTerminal = terminal[v];
    const movingSource = source[v];
    const movingEnd = end[v];
    let at = v;
    for (; at > 0 && first[at - 1] === first[v] && v - at < LONGEST_MOVE; at--) {
      if (terminal[at - 1] === movingTerminal ? end[at - 1] <= movingEnd : movingTerminal) break;
      last[at] = last[at - 1];
      terminal[at] = terminal[at - 1];
      source[at] = source[at - 1];
      end[at] = end[at - 1];
    }
    last[at] = movingLast;
    terminal[at] = movingTerminal;
    source[at] = movingSource;
    end[at] = movingEnd;
  }
}

/** Fills `weight` and `fixed`. @returns The total weight. */
function fillWeights(line: TracedLine, { weight, fixed }: VertexData, places: Int32Array): number {
  let total = 0;
  for (let v = 0; v < places.length; v++) {
    const own = fixed[v] ? 0 : weight[v];
    if (fixed[v]) line.fixed[places[v]] = 1;
    line.weight[places[v]] = own;
    total += own;
  }
  return total;
}
