import { type Budget, gather, type Steps } from "@sfvs/core/toolkit";
import { fill } from "../estimate/fill.js";
import { leastCostFlow } from "../methods/flow.js";
import { kernelOf, widened } from "../rows/kernel.js";
import { type Cut, cutOf, keptOnRing } from "../rows/ring.js";
import { type Answer, answerOf, depthsOf, heldPoints, loadsOf, type Rows } from "../rows/rows.js";

/** By this much a load may pass the capacity and still count as within it, since the relaxation is rough. */
const LEEWAY = 0.1;

/** Makes valid sets of a line or ring out of rows that are kept in part. */
export class Rounding {
  readonly #rows: Rows;
  /** The ring as a line. */
  readonly #cut: Cut | undefined;
  /** What was decided last time. */
  #decided: Uint8Array | undefined;

  constructor(rows: Rows) {
    this.#rows = rows;
    const isLine = rows.first.every(
      (point, v) => rows.last[v] < rows.length && (v === 0 || rows.first[v - 1] <= point),
    );
    this.#cut = isLine ? undefined : cutOf(rows);
  }

  get isRing(): boolean {
    return this.#cut !== undefined;
  }

  /**
   * Decides by `amounts` which points are held, and on a ring which cut rows stay. The rest is a flow.
   * @returns `undefined` if those decisions are the same as last time, or break the rule.
   */
  *setNear(amounts: Float64Array, budget: Budget): Steps<Answer | undefined> {
    const rows = this.#rows;
    const cut = this.#cut;
    const line = cut ? withCutRowsDecided(cut, amounts) : rows;
    const held = heldBy(line, cut ? gather(amounts, cut.source) : amounts);
    const decided = new Uint8Array(held.length + line.fixed.length);
    decided.set(held);
    decided.set(line.fixed, held.length);
    if (this.#decided?.every((flag, at) => flag === decided[at])) return undefined;
    this.#decided = decided;
    const kept = yield* bestHolding(line, held, budget);
    return kept && answerOf(rows, yield* fill(rows, cut ? keptOnRing(rows, cut, kept) : kept), 0);
  }
}

function withCutRowsDecided(cut: Cut, amounts: Float64Array): Rows {
  const weight = cut.weight.slice();
  const fixed = cut.fixed.slice();
  for (const piece of cut.pairs.flat()) {
    weight[piece] = 0;
    fixed[piece] |= +(amounts[cut.source[piece]] > 0.5);
  }
  return { ...cut, weight, fixed };
}

/** Flags the points that must be held, those under a terminal that is mostly kept, and those that are within the capacity. */
function heldBy(line: Rows, amounts: Float64Array): Uint8Array {
  const terminals = depthsOf(
    line,
    line.terminal.map((flag, v) => flag & +(amounts[v] > 0.5)),
  );
  const loads = loadsOf(line, amounts);
  return heldPoints(line).map((flag, point) => flag | +(terminals[point] > 0 || loads[point] < line.capacity + LEEWAY));
}

/**
 * The best set of a line that is within the capacity at the `held` points and has no terminal over any other. Those
 * under a fixed terminal must be held. Returns `undefined` if the fixed rows leave none.
 */
export function* bestHolding(line: Rows, held: Uint8Array, budget: Budget): Steps<Uint8Array | undefined> {
  const { length, first, last, terminal } = line;
  const before = new Int32Array(length + 1);
  for (let point = 0; point < length; point++) before[point + 1] = before[point] + held[point];
  const isBarred = (v: number): boolean =>
    terminal[v] === 1 && before[last[v] + 1] - before[first[v]] <= last[v] - first[v];
  const kernel = kernelOf({
    ...line,
    length: before[length],
    first: first.map((point) => before[point]),
    last: last.map((point) => before[point + 1] - 1),
    weight: line.weight.map((value, v) => (isBarred(v) ? 0 : value)),
    terminal: new Uint8Array(first.length).fill(1),
  });
  if (!kernel) return undefined;
  return widened(kernel, kernel.length > 0 ? yield* leastCostFlow(kernel, budget) : answerOf(kernel, kernel.fixed))
    .kept;
}
