import type { IntervalModel, VertexData } from "@sfvs/core";
import { type Random, randomVertices } from "@sfvs/testing";

export type Input = IntervalModel & VertexData;

/** With ties, intervals of no length, and depths from 1 to about 30. */
export function randomIntervals(random: Random, n: number): Input {
  const range = random.pick([2, n, 3 * n, 100 * n]);
  const longest = Math.ceil((range * random.pick([2, 5, 10, 30])) / (n + 1));
  const start = Array.from({ length: n }, () => random.between(-3, range));
  const end = start.map((from) => from + random.between(0, random.pick([1, longest, longest, longest, 4 * longest])));
  return { start, end, endpoints: random.pick(["closed", "half-open"] as const), ...randomVertices(random, n) };
}
