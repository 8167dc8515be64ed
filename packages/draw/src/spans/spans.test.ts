import type { Instance, SpanVertex } from "@sfvs/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gripOf, instanceOf, ofClass, parse, shapeOf, texts, titles, vertexCount, words } from "../../test/pictures.js";
import { locate, scene } from "../editing.js";
import { draw } from "../index.js";

const intervals = (vertices: SpanVertex[]): Instance => ({ model: "interval", endpoints: "half-open", vertices });
const HOUR = 3600;

test("the kept take exactly as many lanes as overlap, whatever their labels", () => {
  const rows = fc.array(fc.record({ a: fc.nat(400), length: fc.integer({ min: 1, max: 40 }), gone: fc.boolean() }), {
    minLength: 1,
    maxLength: 25,
  });
  fc.assert(
    fc.property(rows, fc.boolean(), fc.nat(5), (rows, closed, gap) => {
      const spans = rows.map(({ a, length }, v) => ({ a, b: a + length, id: `a rather long name ${v}` }));
      const removed = spans.filter((_, v) => rows[v].gone).map(({ id }) => id);
      const tags = parse(draw(instanceOf("interval", spans, closed), { removed, gap }));
      const kept = spans.filter((_, v) => !rows[v].gone);
      const depthAt = (x: number) => kept.filter(({ a, b }) => a <= x && x < b + gap + Number(closed)).length;
      const lanes = new Set(kept.map((span) => shapeOf(tags, spans.indexOf(span), "rect").y));
      expect(lanes.size).toBe(Math.max(0, ...kept.map(({ a }) => depthAt(a))));
    }),
    { seed: 2, numRuns: 100 },
  );
});

/** Two groups with clusters of twelve features that share a pixel, three deep, of which a third is removed. */
const features = Array.from({ length: 360 }, (_, v) => {
  const start = 1e6 * Math.floor(v / 12) + 20 * Math.floor((v % 12) / 3);
  return { id: `f${v}`, start, end: start + 10, group: v < 180 ? "chr1" : "chr2" };
});
const third = features.filter((_, v) => v % 3 === 0).map(({ id }) => id);

test("features under a pixel are drawn as depth, against each group's capacity", () => {
  const svg = draw(intervals(features), { removed: third, capacity: { chr1: 2, chr2: 5 } });
  expect(vertexCount(svg)).toBe(0);
  expect(words(svg)).toMatch(/chr1 capacity 2 Before: 180, up to 3 deep .* After: 120, up to 2 deep .*chr2 capacity 5/);
  const tags = parse(svg);
  const rises = tags.flatMap(({ attributes }, i) => {
    if (attributes.class !== "capacity" || tags[i - 1].name !== "path") return [];
    const levels = (tags[i - 1].attributes.d.match(/(?<=V)[\d.]+/g) ?? []).map(Number);
    const base = Math.max(...levels);
    return [(base - Math.min(...levels)) / (base - Number(attributes.y1))];
  });
  expect(rises).toEqual([3 / 2, 2 / 2, 3 / 5, 2 / 5].map((share) => expect.closeTo(share)));
});

test("depth where no terminal is kept is told apart from depth that the rule limits", () => {
  const vertices = features.map((row, v) => ({ ...row, terminal: v % 12 === 1 }));
  const svg = draw(intervals(vertices), { removed: vertices.filter((_, v) => v % 12 === 0).map(({ id }) => id) });
  expect(texts(svg)).toContain("After: 165, up to 3 deep, 2 at a terminal");
});

test("a highlight has its band only in its own group", () => {
  const { svg, frame } = scene(intervals(features), { highlight: { vertices: ["f180", "f181", "f182"] } });
  const [band, ...others] = ofClass(svg, "band");
  const [x, y] = band.attributes.d.slice(1).split(/[ H]/).map(Number);
  expect(others).toEqual([]);
  expect(locate({ panels: frame.tracks ?? [] }, [x + 2, y])).toEqual({
    kind: "value",
    group: "chr2",
    value: expect.closeTo(15e6, -5.2),
  });
});

test("zooming into an overview shows the features, located at their own values", () => {
  const { svg, frame } = scene(intervals(features), { only: "chr2", range: [15e6 + 5, 15e6 + 100] });
  expect(vertexCount(svg)).toBe(12);
  expect(frame.extent).toEqual([15e6, 29e6 + 70]);
  expect(locate(frame, gripOf(svg, 183, "end"))).toEqual({
    kind: "value",
    group: "chr2",
    value: expect.closeTo(15e6 + 30, 0),
  });
  expect(gripOf(svg, 180, "start")).toEqual([NaN, NaN]);
  expect(ofClass(svg, "runs-on")).toHaveLength(3);
});

test("a plan has its lanes in order, and the gap shows after each row", () => {
  const vertices = [0, 1, 2].map((v) => ({ id: "abc"[v], start: 3 * v * HOUR, end: (3 * v + 2) * HOUR }));
  const lanes = [
    { id: "a", lane: 3 },
    { id: "b", lane: 1 },
  ];
  const svg = draw(intervals(vertices), { removed: ["c"], lanes, gap: HOUR / 2, capacity: 1, axis: "clock" });
  const [a, b, c] = [0, 1, 2].map((v) => shapeOf(parse(svg), v, "rect"));
  expect([b.y < a.y, a.y < c.y]).toEqual([true, true]);
  expect(titles(svg)).toContain("a: 00:00 to 02:00, weight 1, terminal, lane 3");
  expect(words(svg)).toContain("No two may overlap, counting a gap of 30 min after each.");
  const reach = ofClass(svg, "gap")
    .find(({ vertex }) => vertex === 0)
    ?.attributes.d.match(/H([\d.]+)/)?.[1];
  expect((Number(reach) - a.x) / (b.x - a.x)).toBeCloseTo(2.5 / 3, 1);
});

test.each([
  ["number", -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  ["date", Date.parse("0001-01-01") / 1000, Date.parse("9999-12-31") / 1000],
] as const)("open ends on a %s axis run off it", (axis, always, never) => {
  const day = 24 * HOUR;
  const vertices = [
    { start: always, end: 10 * day },
    { start: 0, end: 20 * day },
    { start: 5 * day, end: never },
  ];
  const { svg, frame } = scene(intervals(vertices), { axis });
  expect(frame.extent).toEqual([-day, 21 * day]);
  expect(ofClass(svg, "runs-on").map(({ vertex }) => vertex)).toEqual([0, 2]);
  expect(titles(svg).join()).toMatch(/until \S+ with no start.*from \S+ with no end/);
});

test("a range on a circle may pass midnight", () => {
  const vertices = [
    [23, 1],
    [1, 3],
    [12, 13],
  ].map(([start, end]) => ({ start: start * HOUR, end: end * HOUR }));
  const { svg, frame } = scene(
    { model: "circular-arc", period: 24 * HOUR, vertices },
    { axis: "clock", range: [22 * HOUR, 4 * HOUR] },
  );
  expect(vertexCount(svg)).toBe(2);
  expect(texts(svg)).toEqual(expect.arrayContaining(["23:00", "00:00", "03:00"]));
  expect(locate(frame, gripOf(svg, 1, "start"))).toMatchObject({ value: expect.closeTo(25 * HOUR, -1) });
});
