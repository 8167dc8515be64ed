import type { GraphProblem } from "@sfvs/core";
import { expect, test } from "vitest";
import { outline, refusal } from "../../../test/graphs.js";
import { readLine } from "../../batch.js";

const read = (line: string, options = {}) => outline(readLine(line, "graph6", options) as GraphProblem);

test.each([
  ["?", 0, []],
  ["@", 1, []],
  ["DQc", 5, ["0-2", "1-3", "0-4", "3-4"]],
  [">>graph6<<Bw\r", 3, ["0-1", "0-2", "1-2"]],
  [":Fa@x^", 7, ["0-1", "0-2", "1-2", "5-6"]],
  [":@N", 1, ["0-0"]],
  [":~?@?", 64, []],
])("reads %j", (line, n, edges) => {
  expect(read(line)).toMatchObject({ ids: { length: n }, edges });
});

test("parallel edges of sparse6 count only in a multigraph", () => {
  expect(read(":Ab").edges).toEqual(["0-1"]);
  expect(read(":Ab", { multigraph: true }).edges).toEqual(["0-1", "0-1"]);
});

test("digraph6 is directed", () => {
  expect(read("&DI?AO?").edges).toEqual(["0>2", "0>4", "3>1", "3>4"]);
  expect(read("&DI?AO?", { undirected: true }).edges).toEqual(["0-2", "0-4", "3-1", "3-4"]);
});

test.each([
  ["DQ", /takes 3 characters, not 2/],
  ["DQcc", /not 4/],
  ["D c", /holds " "/],
  ["B~", /bits set after/],
  ["~?", /lacks the number/],
  [":", /lacks the number/],
  [":A~~?", /goes on past/],
  [";oq", /incremental/],
  ["~~~~~~~~", /over the limit/],
  [":~~~~~~~~", /over the limit/],
])("refuses %j", (line, message) => {
  expect(() => read(line)).toThrow(message);
});

test("one instance is one line", async () => {
  expect(await refusal("graph6", "Bw\n\nBw\n")).toMatch(/^line 3: A second instance/);
});

test("sparse6 may have more padding than it needs", () => {
  expect(read(":Fa@x^~~").edges).toEqual(read(":Fa@x^").edges);
});
