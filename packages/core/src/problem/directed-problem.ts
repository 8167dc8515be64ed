import { decimalScale } from "../structures/decimal.js";
import { bucketsOf } from "../structures/sort.js";
import type { Id } from "../types/instance.js";
import type { VertexData } from "../types/models.js";
import type { DirectedProblem } from "../types/problem.js";

export interface ListedDigraph extends VertexData {
  readonly ids: ArrayLike<Id>;
  /** Two vertex numbers per edge, its tail first, with any loops and repeats. */
  readonly edges: Int32Array;
  /** Default: 1 each. */
  readonly edgeWeight?: Float64Array;
  readonly edgeFixed?: Uint8Array;
  readonly notices?: readonly string[];
}

/** For each listed edge, its number among the distinct directed edges, which count in order of first listing. O(n + m). */
export function edgeNumbers(n: number, edges: Int32Array): Int32Array {
  const m = edges.length / 2;
  const numbers = new Int32Array(m);
  for (let e = 0; e < m; e++) numbers[e] = edges[2 * e];
  const { items } = bucketsOf(numbers, n);
  const firstInto = new Int32Array(n).fill(-1);
  for (const e of items) {
    const head = edges[2 * e + 1];
    if (firstInto[head] < 0 || edges[2 * firstInto[head]] !== edges[2 * e]) firstInto[head] = e;
    numbers[e] = firstInto[head];
  }
  for (let e = 0, count = 0; e < m; e++) numbers[e] = numbers[e] === e ? count++ : numbers[numbers[e]];
  return numbers;
}

/** The problem of a directed graph as it was listed. Repeats become one edge: of their total weight, and fixed if any is. */
export function directedProblem(listed: ListedDigraph): DirectedProblem {
  const { ids, weight, terminal, fixed } = listed;
  const numbers = edgeNumbers(ids.length, listed.edges);
  const count = numbers.reduce((most, number) => Math.max(most, number + 1), 0);
  const edges = new Int32Array(2 * count);
  const edgeWeight = new Float64Array(count);
  const edgeFixed = new Uint8Array(count);
  const merged = numbers.length - count;
  // Short decimals are added as integers, so that 0.1 and 0.2 make 0.3.
  const scale = merged > 0 && listed.edgeWeight ? decimalScale(listed.edgeWeight) : undefined;
  for (let e = 0; e < numbers.length; e++) {
    const at = numbers[e];
    const given = listed.edgeWeight ? listed.edgeWeight[e] : 1;
    edges[2 * at] = listed.edges[2 * e];
    edges[2 * at + 1] = listed.edges[2 * e + 1];
    edgeWeight[at] += scale ? Math.round(given * scale) : given;
    if (listed.edgeFixed?.[e]) edgeFixed[at] = 1;
  }
  if (scale) for (let at = 0; at < count; at++) edgeWeight[at] /= scale;
  const notices = [...(listed.notices ?? [])];
  if (merged > 0)
    notices.push(`Merged ${merged} repeated ${merged === 1 ? "edge" : "edges"}, adding up their weights.`);
  return { kind: "directed", ids, weight, terminal, fixed, edges, edgeWeight, edgeFixed, notices };
}
