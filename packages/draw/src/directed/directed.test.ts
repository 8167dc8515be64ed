import { type Id, InputError, type Instance } from "@sfvs/core";
import { expect, test } from "vitest";
import { ofClass, parse, pointsOf, shapeOf, texts, titles, vertexCount, words } from "../../test/pictures.js";
import { locate, type Point, scene } from "../editing.js";
import { draw } from "../index.js";

const digraph = (edges: Id[][]): Instance => ({ directed: true, edges });
const cycle = (n: number, name = "v"): Id[][] => Array.from({ length: n }, (_, v) => [name + v, name + ((v + 1) % n)]);
const removedIn = (svg: string): string[] =>
  ofClass(svg, "removed").flatMap(({ attributes }) => attributes["data-edge"] ?? []);

const ids = ["src/ui/index.ts", "src/a/store.ts", "src/b/store.ts", "src/log.ts"];
const pairs = [
  [0, 1],
  [1, 2],
  [2, 1],
  [2, 3],
  [3, 3],
  [3, 0],
];
const imports = digraph(pairs.map((pair) => pair.map((v) => ids[v])));
const removedEdges = [
  [2, 1],
  [3, 3],
  [3, 0],
].map((pair) => pair.map((v) => ids[v]));

test("kept edges point down the layers, and the removed are marked and named", () => {
  const options = { removed: [], removedEdges, status: "optimal", subject: "imports" } as const;
  const svg = draw(imports, options);
  const levels = ids.map((_, v) => shapeOf(parse(svg), v, "rect").y);
  expect(levels).toEqual([...new Set(levels)].sort((a, b) => a - b));
  expect(removedIn(svg)).toEqual(["2 1", "3 3", "3 0"]);
  expect(titles(svg)).toContain("src/log.ts → src/ui/index.ts: weight 1, removed");
  expect(texts(svg)).toEqual(expect.arrayContaining(["ui/index.ts", "a/store.ts", "b/store.ts", "log.ts"]));
  expect(words(svg)).toMatch(
    /^Optimal: 3 of 6 imports removed, weight 3\..*Removed: src\/b\/store.ts → src\/a\/store.ts,/,
  );
  expect(draw(imports, options)).toBe(svg);
});

const dense = Array.from({ length: 40 }, (_, u) => [1, 3, 7, 11, 19].map((step) => [u, (u + step) % 40])).flat();

test.each([
  ["layers", draw(imports, { removedEdges }), pairs.length],
  ["layers across", draw(digraph(cycle(8))), 8],
  ["a scene", scene(imports, { removedEdges }).svg, pairs.length],
  ["a column", draw(digraph(dense)), dense.length],
])("in %s each edge has an arrowhead at the rim of its head", (_, svg, count) => {
  const tags = parse(svg);
  const edges = tags.flatMap(({ attributes }, at) => ("data-edge" in attributes ? [at] : []));
  expect(edges).toHaveLength(count);
  for (const at of edges) {
    const { x, y, width, height } = shapeOf(tags, Number(tags[at].attributes["data-edge"].split(" ")[1]), "rect");
    const [tip] = pointsOf(tags.slice(at).find(({ attributes }) => attributes.class === "head")?.attributes.d ?? "");
    const outside = Math.max(
      Math.abs(tip[0] - x - width / 2) - width / 2,
      Math.abs(tip[1] - y - height / 2) - height / 2,
    );
    expect(Math.abs(outside)).toBeLessThan(3);
  }
});

test("a large graph shows the strong components where something is removed", () => {
  const tail = Array.from({ length: 500 }, (_, v) => [`t${v}`, v === 499 ? "v0" : `t${v + 1}`]);
  const svg = draw(digraph([...tail, ...cycle(4), ...cycle(3, "w")]), { removedEdges: [["v3", "v0"]] });
  expect(vertexCount(svg)).toBe(4);
  expect(removedIn(svg)).toEqual(["503 500"]);
  expect(words(svg)).toContain("Shown: the 4 of 507 vertices in the strong components where something is removed.");
});

test("a column follows the order that is given", () => {
  const order = Array.from({ length: 40 }, (_, v) => 39 - v);
  const vertices = order.toReversed().map((id) => ({ id }));
  const tags = parse(draw({ directed: true, vertices, edges: dense }, { order }));
  const levels = order.map((v) => shapeOf(tags, v, "rect").y);
  expect(levels).toEqual(levels.toSorted((a, b) => a - b));
});

test("a long cycle is a matrix, in which the removed edge can be picked", () => {
  const svg = draw(digraph(cycle(30_000)), { removedEdges: [["v7", "v8"]] });
  expect(removedIn(svg)).toEqual(["7 8"]);
  expect(texts(svg)).toEqual(expect.arrayContaining(["Before: 30,000 edges", "After: 29,999 edges"]));
});

test("in a scene a vertex stays where it is put, and an edge that is gone is passed over", () => {
  const places = new Map<string, Point>(scene(imports).frame.places).set(ids[1], [0.9, 0.1]);
  const { svg, frame } = scene(imports, {
    keep: { places },
    removedEdges: [
      [ids[0], ids[3]],
      ["gone", ids[0]],
    ],
  });
  const { x, y, width, height } = shapeOf(parse(svg), 1, "rect");
  expect(locate(frame, [x + width / 2, y + height / 2])).toEqual({
    kind: "place",
    place: [expect.closeTo(0.9), expect.closeTo(0.1)],
  });
  expect(removedIn(svg)).toEqual([]);
});

test("refuses an edge that runs the other way, and a range", () => {
  expect(() => draw(digraph(cycle(3)), { removedEdges: [["v1", "v0"]] })).toThrow(
    new InputError('removedEdges holds "v1" → "v0", which is not an edge.'),
  );
  expect(() => draw(imports, { range: [0, 1] })).toThrow(
    new InputError("A directed graph cannot be drawn with range."),
  );
});
