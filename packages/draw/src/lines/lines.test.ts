import { type Instance, toProblem } from "@sfvs/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { allPairs, gripOf, instanceOf, pairsOf, parse, pointsOf, vertexCount, words } from "../../test/pictures.js";
import { locate, type Point, scene } from "../editing.js";
import { draw } from "../index.js";

const side = (a: Point, b: Point, c: Point): boolean => (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
const cross = ([a, b]: Point[], [c, d]: Point[]): boolean =>
  side(a, b, c) !== side(a, b, d) && side(c, d, a) !== side(c, d, b);

function segmentsOf(svg: string, v: number): Point[][] {
  const path = parse(svg).find(({ vertex, name }) => vertex === v && name === "path");
  return (path?.attributes.d.split("M") ?? [])
    .map(pointsOf)
    .flatMap((points) => points.slice(1).map((point, i) => [points[i], point]));
}

test.each([undefined, [0, 10] as const])(
  "lines of a ring cross exactly when they are adjacent, with the range %j",
  (range) => {
    const rows = fc.array(fc.record({ a: fc.nat(9), run: fc.integer({ min: -8, max: 8 }) }), { maxLength: 5 });
    fc.assert(
      fc.property(rows, (rows) => {
        // No two ends coincide, so lines that touch do cross.
        const lines = rows.map(({ a, run }, v) => ({ a: a + 0.13 + 0.17 * v, b: a + run + 0.07 + 0.19 * v }));
        const problem = toProblem(instanceOf("circular-permutation", lines));
        const svg = draw(problem, { range });
        const segments = rows.map((_, v) => segmentsOf(svg, v));
        const crossing = allPairs(rows.length).filter(([u, v]) =>
          segments[u].some((a) => segments[v].some((b) => cross(a, b))),
        );
        expect(crossing.map(String).sort()).toEqual(pairsOf(problem));
      }),
      { seed: 4, numRuns: 60 },
    );
  },
);

const ring = (n: number): Instance => ({
  model: "circular-permutation",
  period: n,
  vertices: Array.from({ length: n }, (_, v) => ({ top: v + 0.25, bottom: v + 0.5 + (v % 3) })),
});

test("a ring is on circles, then unrolled, then an overview", () => {
  const frames = [12, 200, 5000].map((n) => scene(ring(n)).frame);
  expect(frames.map(({ panels }) => panels[0]?.kind)).toEqual(["ring", "axis", undefined]);
  expect(frames[2].tracks).toMatchObject([{ kind: "axis", from: 0, to: 5000 }]);
  expect(words(draw(ring(200)))).toContain("One lap is unrolled");
});

test("an end that is dragged past the top of a ring moves by a little, not by a lap", () => {
  const { svg, frame } = scene(ring(12));
  const [early, late] = [gripOf(svg, 0, "top"), gripOf(svg, 11, "top")];
  expect(locate(frame, late)).toMatchObject({ kind: "value", value: expect.closeTo(11.25) });
  expect(locate(frame, early, late)).toMatchObject({ value: expect.closeTo(12.25) });
  expect(locate(frame, late, early)).toMatchObject({ value: expect.closeTo(-0.75) });
  expect(locate(frame, gripOf(svg, 4, "bottom"))).toMatchObject({ value: expect.closeTo(5.5) });
});

test("a zoomed ring shows the lines that reach into the range", () => {
  const { svg, frame } = scene(ring(5000), { range: [4998, 5002] });
  const shown = parse(svg).flatMap(({ attributes }) => attributes["data-vertex"] ?? []);
  expect(shown.map(Number).sort((u, v) => u - v)).toEqual([0, 1, 4997, 4998, 4999]);
  expect(locate(frame, gripOf(svg, 1, "top"))).toMatchObject({ value: expect.closeTo(5001.25) });
});

test("slots on zoomed rails count the lines that are hidden", () => {
  const vertices = Array.from({ length: 1000 }, (_, v) => ({ top: v, bottom: (7 * v) % 1000 }));
  const { svg, frame } = scene({ model: "permutation", vertices }, { range: [100, 109] });
  expect(vertexCount(svg)).toBe(10);
  expect(locate(frame, gripOf(svg, 103, "top"))).toMatchObject({ slot: expect.closeTo(103) });
  expect(locate(frame, gripOf(svg, 103, "bottom"))).toMatchObject({ slot: expect.closeTo(721) });
});
