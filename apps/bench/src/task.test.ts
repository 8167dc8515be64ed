import { expect, test } from "vitest";
import { faultOf } from "./task.js";

const ring = { name: "cycle:n=5,terminals=1,weights=unit" };

test("answers agree unless a bound passes a weight", () => {
  const proved = { weight: 7, lowerBound: 7 };
  expect(faultOf(ring, [proved, { lowerBound: 5 }, { weight: 9, lowerBound: 0 }])).toBeUndefined();
  expect(faultOf(ring, [proved, { weight: 8, lowerBound: 8 }])).toBe("a bound of 8 passes a set of 7");
  expect(faultOf({ ...ring, known: { lowerBound: 6, weight: 6 } }, [proved])).toBe("a bound of 7 passes a set of 6");
});

test("a set is weighed and checked", () => {
  const answer = (...removed) => [{ removed, weight: removed.length, lowerBound: 0 }];
  expect(faultOf(ring, answer(2))).toBeUndefined();
  expect(faultOf(ring, [{ removed: [2], weight: 0, lowerBound: 0 }])).toBe("a set weighs 1, not 0");
  expect(faultOf(ring, answer())).toMatch("no solution");
  expect(faultOf({ ...ring, cut: true }, answer(0, 2))).toMatch("no solution");
  expect(faultOf({ ...ring, cut: true }, answer(0, 2, 3))).toBeUndefined();
  const directed = { name: "directed-cycle:n=5,terminals=1,weights=unit", remove: "edges" };
  expect(faultOf(directed, answer())).toMatch("no solution");
  expect(faultOf(directed, answer(4))).toBeUndefined();
});
