// What becomes of a state when the sweep passes a vertex, once `marks` has taken its step.
import { type Marks, Renumber } from "./marks.js";
import { Row } from "./states.js";

/** Writes the state that skips the vertex. Only the numbers of its marks change. */
export function skip(rows: Int32Array, from: number, target: Int32Array, to: number, renumbered: Int32Array): void {
  target[to + Row.First] = renumbered[Renumber.Size * rows[from + Row.First] + Renumber.Any];
  target[to + Row.Second] = renumbered[Renumber.Size * rows[from + Row.Second] + Renumber.Any];
  target[to + Row.Alpha] = renumbered[Renumber.Size * rows[from + Row.Alpha] + Renumber.Terminals];
  target[to + Row.Beta] = renumbered[Renumber.Size * rows[from + Row.Beta] + Renumber.Plain];
  target[to + Row.Sigma] = renumbered[Renumber.Size * rows[from + Row.Sigma] + Renumber.Plain];
  target[to + Row.Node] = rows[from + Row.Node];
}

/** Writes the state that keeps the vertex, which the one at `from` must not block. */
export function keep(
  rows: Int32Array,
  from: number,
  target: Int32Array,
  to: number,
  marks: Marks,
  isTerminal: boolean,
): void {
  const { below, added, renumbered } = marks;
  const first = rows[from + Row.First];
  const sigma = renumbered[Renumber.Size * rows[from + Row.Sigma] + Renumber.Plain];
  const beta = renumbered[Renumber.Size * rows[from + Row.Beta] + Renumber.Plain];
  // Most new states die at once, so only a survivor gets a node. Until then it holds the complement of its parent's.
  target[to + Row.Node] = ~rows[from + Row.Node];
  if (first <= below) {
    // The vertex crosses nothing that is kept.
    target[to + Row.First] = renumbered[added + Renumber.Any];
    target[to + Row.Second] = renumbered[Renumber.Size * first + Renumber.Any];
    target[to + Row.Alpha] = renumbered[Renumber.Size * rows[from + Row.Alpha] + Renumber.Terminals];
    target[to + Row.Beta] = beta;
    target[to + Row.Sigma] = isTerminal ? renumbered[added + Renumber.Plain] : sigma;
    return;
  }
  // The two highest are now connected, so whatever lies below both closes a cycle through them.
  const second = rows[from + Row.Second] > below ? Renumber.Size * rows[from + Row.Second] : added;
  const plain = renumbered[second + Renumber.Plain];
  target[to + Row.First] = renumbered[Renumber.Size * first + Renumber.Any];
  target[to + Row.Second] = renumbered[second + Renumber.Any];
  target[to + Row.Alpha] = renumbered[second + Renumber.Terminals];
  target[to + Row.Beta] = isTerminal ? plain : rows[from + Row.Sigma] > below ? Math.min(sigma, plain) : beta;
  target[to + Row.Sigma] = isTerminal ? Math.max(sigma, plain) : sigma;
}

/** Whether a threshold of the state at `row` stands at `mark`. */
export function standsAt(rows: Int32Array, row: number, mark: number): boolean {
  return (
    rows[row + Row.First] === mark ||
    rows[row + Row.Second] === mark ||
    rows[row + Row.Alpha] === mark ||
    rows[row + Row.Beta] === mark ||
    rows[row + Row.Sigma] === mark
  );
}

/** Whether no threshold of the state at `row` is above that of the state at `other`. */
export function isNoHigher(rows: Int32Array, row: number, other: number): boolean {
  const differences =
    (rows[other + Row.First] - rows[row + Row.First]) |
    (rows[other + Row.Second] - rows[row + Row.Second]) |
    (rows[other + Row.Alpha] - rows[row + Row.Alpha]) |
    (rows[other + Row.Beta] - rows[row + Row.Beta]) |
    (rows[other + Row.Sigma] - rows[row + Row.Sigma]);
  return differences >= 0;
}
