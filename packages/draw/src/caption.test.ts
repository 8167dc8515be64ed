import { InputError, type Instance } from "@sfvs/core";
import { expect, test } from "vitest";
import { instanceOf, KINDS, vertexCount, words } from "../test/pictures.js";
import { scene } from "./editing.js";
import { type DrawOptions, draw } from "./index.js";

const rooms: Instance = {
  model: "interval",
  vertices: [
    { id: "a", start: 0, end: 4, weight: 0.1, group: "east" },
    { id: "b", start: 1, end: 5, weight: 0.2, group: "east" },
    { id: "c", start: 2, end: 6, weight: 7, group: "east" },
    { id: "d", start: 20, end: 30, weight: 1, group: 2 },
  ],
};

test.each<[DrawOptions, string]>([
  [{}, "4 intervals."],
  [{ removed: ["a", "b"] }, "2 of 4 intervals removed, weight 0.3. At most 2 may overlap in a group."],
  [{ removed: ["a"], status: "optimal", lowerBound: 0.1 }, "Optimal: 1 of 4 intervals removed, weight 0.1."],
  [
    { removed: ["c"], status: "feasible", lowerBound: 0.1 },
    "Feasible, not proved optimal: 1 of 4 intervals removed, weight 7. No solution weighs less than 0.1.",
  ],
  [{ removed: [], status: "infeasible", lowerBound: null, cycle: ["a", "b", "c"] }, "Infeasible: what is fixed"],
])("%j is stated first", (options, sentence) => {
  expect(words(draw(rooms, options)).slice(0, sentence.length)).toBe(sentence);
});

test("the cycle of an infeasible result is highlighted", () => {
  const svg = draw(rooms, { removed: [], status: "infeasible", cycle: ["a", "b", "c"] });
  expect(svg.match(/class="halo"/g)).toHaveLength(3);
  expect(words(svg)).not.toMatch(/removed|cycle/i);
});

test.each(KINDS)("an overview of %s states the answer and names the heaviest that are removed", (kind) => {
  const rows = Array.from({ length: 3000 }, (_, v) => ({ a: v, b: (v + 1) % 3000 }));
  const removed = Array.from({ length: 1000 }, (_, v) => v + 1);
  const svg = draw(instanceOf(kind, rows), { removed, status: "optimal" });
  expect(vertexCount(svg)).toBe(0);
  expect(words(svg)).toMatch(/^Optimal: 1,000 of 3,000 \w+ removed, weight 500,500\./);
  const [, list, more] = words(svg).match(/Removed, heaviest first: (1000 \(1000\), 999 .*) and (\d+) more\.$/) ?? [];
  expect(list.split(", ").length + Number(more)).toBe(1000);
  expect(svg).toContain("<title>");
});

test("a part says what it shows, beside the answer for the whole", () => {
  const svg = draw(rooms, { removed: ["a", "d"], only: "east", range: [4.5, 9] });
  expect(words(svg)).toContain("2 of 4 intervals removed, weight 1.1.");
  expect(words(svg)).toContain("Shown: east, 4.5 to 9, with 0 of 2 intervals removed, weight 0.");
  expect(svg.match(/data-vertex="\d"/g)).toEqual(['data-vertex="1"', 'data-vertex="2"']);
  expect(draw(rooms, { only: "2" }).match(/data-vertex="\d"/g)).toEqual(['data-vertex="3"']);
});

test("a scene does not move when the answer comes", () => {
  expect(scene(rooms, { removed: ["a"], status: "feasible", lowerBound: 0 }).frame).toEqual(scene(rooms).frame);
});

const lanes = (...numbers: number[]) => numbers.map((lane, v) => ({ id: "abcd"[v], lane }));

test.each<[DrawOptions, string]>([
  [{ only: "west" }, 'There is no group "west". The groups are "east", 2.'],
  [{ range: [5, 5] }, "range must end after it starts, but is from 5 to 5."],
  [{ range: [0, NaN] }, "range must be two numbers, not [0,NaN]."],
  [{ gap: -1 }, "gap must be a number from 0, not -1."],
  [{ capacity: 0 }, "The capacity must be a whole number from 1, not 0."],
  [{ status: "optimal" }, 'status is "optimal", but no solution is given in removed or removedEdges.'],
  [{ removedEdges: [] }, "An interval graph cannot be drawn with removedEdges."],
  [{ removed: [], lanes: lanes(1, 2, 1, 1) }, 'lanes puts "a" and "c" in lane 1, but they overlap.'],
  [{ removed: [], lanes: lanes(1, 2, 3) }, 'lanes has no lane for "d", which is kept.'],
  [{ removed: [], lanes: lanes(0) }, "Each entry of lanes needs a lane, a whole number from 1, not 0."],
])("refuses %j", (options, message) => {
  expect(() => draw(rooms, options)).toThrow(new InputError(message));
});

test("a scene takes the lanes of an answer from before an edit", () => {
  const { svg } = scene(rooms, { removed: [], lanes: [...lanes(1, 1), { id: "gone", lane: 1 }] });
  expect(vertexCount(svg)).toBe(4);
});
