import { expect, test } from "vitest";
import { KEPT, REMOVED, RowTable } from "./row-table.js";

test("carrying rows renumbers them, counts removed vertices and drops rows that are met", () => {
  const parent = new RowTable();
  parent.add({ vertices: [0, 1, 2, 3], coefficients: [3, 2, 1, 1], least: 4 });
  parent.add({ vertices: [1, 3], coefficients: [1, 1], least: 1 });
  const child = new RowTable();
  child.carry(parent, Int32Array.of(1, REMOVED, KEPT, 0));
  expect([child.size, child.least[0]]).toEqual([1, 2]);
  expect([...child.vertices.subarray(0, child.entries)]).toEqual([1, 0]);
  expect([...child.coefficients.subarray(0, child.entries)]).toEqual([2, 1]);
});
