import type { Instance } from "@sfvs/core";
import { expect, test } from "vitest";
import { positionColumns } from "../models/positions.js";
import { restricted, withEdge, withEdgeFields, withEnd, withFields, withoutEdge } from "./edits.js";
import { added, shifted } from "./moves.js";
import { newWork, type Work } from "./work.js";

const workOf = (instance: Instance): Work => newWork("test", instance);
const position = ({ problem }: Work, v: number): number[] => positionColumns(problem).map(([, values]) => values[v]);

test("an interval moves by exact decimals, and its ends never pass each other", () => {
  const work = workOf({ model: "interval", vertices: [{ start: 0.1, end: 0.7 }] });
  expect(position(shifted(work, 0, 0.2), 0)).toEqual([0.3, 0.9]);
  expect(position(shifted(work, 0, 5, "start"), 0)).toEqual([0.7, 0.7]);
  expect(position(shifted(work, 0, -5, "end"), 0)).toEqual([0.1, 0.1]);
});

test("an arc wraps either way, and the whole circle stays whole", () => {
  const work = workOf({
    model: "circular-arc",
    period: 24,
    vertices: [
      { start: 1, end: 22 },
      { start: 0, end: 24 },
    ],
  });
  expect(position(shifted(work, 0, 3), 0)).toEqual([4, 1]);
  expect(position(shifted(work, 0, -3), 0)).toEqual([22, 19]);
  expect(position(shifted(work, 1, 3), 1)).toEqual([0, 24]);
});

test("a line moves among the lines of its own group, into a tie and out of it", () => {
  const tops = [1, 2, 2, 2, 3];
  const vertices = [...tops.map((top) => ({ top, bottom: 0, group: "a" })), { top: 2.4, bottom: 0, group: "b" }];
  const work = workOf({ model: "permutation", vertices });
  expect(position(shifted(work, 0, 1, "top"), 0)).toEqual([2, 0]);
  expect(position(shifted(work, 1, 1, "top"), 1)).toEqual([2.5, 0]);
  expect(position(shifted(work, 1, -1, "top"), 1)).toEqual([1.5, 0]);
  expect(position(shifted(work, 4, 1, "top"), 4)).toEqual([3, 0]);
  expect(position(shifted(work, 4, -9, "top"), 4)).toEqual([0, 0]);
});

test("a line round a circle keeps its winding when it passes the top", () => {
  const work = workOf({ model: "circular-permutation", period: 24, vertices: [{ top: 23, bottom: 26 }] });
  expect(position(shifted(work, 0, 2), 0)).toEqual([1, 4]);
  expect(position(shifted(work, 0, 2, "top"), 0)).toEqual([1, 2]);
  expect(position(shifted(work, 0, 30, "bottom"), 0)).toEqual([23, 56]);
});

test("a directed edge keeps its weight when an end moves, and its opposite is another edge", () => {
  const { problem } = workOf({ directed: true, edges: [{ source: "a", target: "b", weight: 7 }, ["b", "c"]] });
  expect(withEnd(problem, ["a", "b"], 1, "c")).toMatchObject({
    edges: Int32Array.of(0, 2, 1, 2),
    edgeWeight: Float64Array.of(7, 1),
  });
  expect(withoutEdge(problem, ["b", "a"])).toBe(problem);
  const both = withEdge(problem, ["b", "a"]);
  expect(() => withEdgeFields(both, ["a", "b"], { source: "b", target: "a" })).toThrow("already");
});

test("edits keep the other terminals, the edges of a renamed vertex, and ids distinct", () => {
  const work = workOf({
    edges: [
      [1, 2],
      [2, 3],
    ],
  });
  const renamed = withFields(work.problem, 1, { id: "hub", terminal: false });
  expect(renamed).toMatchObject({
    ids: [1, "hub", 3],
    terminal: Uint8Array.of(1, 0, 1),
    edges: Int32Array.of(0, 1, 1, 2),
  });
  expect(added({ ...work, problem: restricted(work.problem, (id) => id !== 1) }, 1).problem.ids).toEqual([2, 3, 4]);
});
