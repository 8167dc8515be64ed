import { InputError, type Instance, toProblem } from "@sfvs/core";
import { identity, seededRandom } from "@sfvs/core/toolkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  allPairs,
  gripOf,
  instanceOf,
  KINDS,
  type Kind,
  pairsOf,
  parse,
  shapeOf,
  texts,
  vertexCount,
  words,
} from "../test/pictures.js";
import { locate, type Point, scene } from "./editing.js";
import { type DrawOptions, draw } from "./index.js";

const smallRows = fc.array(fc.record({ a: fc.nat(12), b: fc.nat(12) }), { maxLength: 12 });
const runs = { seed: 7, numRuns: 60 };

describe.each(KINDS)("%s", (kind) => {
  test("any positions give a well-formed picture with each vertex once", () => {
    const position = fc.oneof(fc.nat(12), fc.double({ noNaN: true, noDefaultInfinity: true }));
    const rows = fc.array(fc.record({ a: position, b: position, group: fc.nat(1) }), { maxLength: 9 });
    const options = fc.record<DrawOptions>({
      axis: fc.constantFrom("number", "clock", "date", "datetime"),
      view: fc.constantFrom("model", "model", "graph"),
      width: fc.constantFrom(280, 800),
    });
    fc.assert(
      fc.property(rows, options, fc.boolean(), (rows, options, closed) => {
        const svg = draw(instanceOf(kind, rows, closed), options);
        expect(svg).not.toMatch(/NaN|Infinity|undefined|(width|height| r)="-/);
        if (!/The height is|The strongest shade/.test(words(svg))) expect(vertexCount(svg)).toBe(rows.length);
      }),
      runs,
    );
  });

  test("ids, titles and labels stay text", () => {
    const ids = ["<img src=x onerror=alert(1)>", '"&]]>', "\u0000\u001b\n", "\ud800\uffff", "\u202eabc"];
    const instance = instanceOf(
      kind,
      ids.map((id, v) => ({ id, a: v, b: 9 - v })),
    );
    const tags = parse(
      draw(instance, { title: ids[0], highlight: { vertices: ids, label: ids[1] }, rails: [ids[0], ids[2]] }),
    );
    expect(tags.filter(({ name }) => name === "img")).toEqual([]);
    expect(
      tags
        .filter(({ name, vertex }) => name === "title" && vertex !== undefined)
        .map(({ text }) => text.split(": ")[0])
        .sort(),
    ).toEqual([ids[0], ids[1], "\\u0000\\u001b\\u000a", "\\ud800\\uffff", "\\u202eabc"].sort());
    expect(tags.map(({ text }) => text)).toEqual(expect.arrayContaining([ids[0], ids[1]]));
  });

  test("a large instance gets a small overview, and its highlighted vertices a close-up", () => {
    const random = seededRandom(3);
    const rows = Array.from({ length: 20_000 }, () => ({ a: 20_000 * random(), b: 20_000 * random() }));
    const svg = draw(instanceOf(kind, rows), { removed: [7], highlight: { vertices: [7, 500, 19_000] } });
    expect(svg.length).toBeLessThan(200_000);
    const shown = parse(svg).flatMap(({ attributes }) => attributes["data-vertex"] ?? []);
    expect(shown.map(Number).sort((u, v) => u - v)).toEqual([6, 499, 18_999]);
  });
});

test("intervals that meet never share a lane, and bars never overlap", () => {
  fc.assert(
    fc.property(smallRows, fc.boolean(), (rows, closed) => {
      const problem = toProblem(instanceOf("interval", rows, closed));
      const tags = parse(draw(problem));
      const adjacent = pairsOf(problem);
      for (const pair of allPairs(rows.length)) {
        const [a, b] = pair.map((v) => shapeOf(tags, v, "rect"));
        if (a.y !== b.y) continue;
        expect(adjacent).not.toContain(pair.join());
        if (pair.some((v) => rows[v].a === rows[v].b)) continue;
        expect(a.x + a.width <= b.x || b.x + b.width <= a.x).toBe(true);
      }
    }),
    runs,
  );
});

test("arcs that meet never share a ring", () => {
  fc.assert(
    fc.property(smallRows, fc.boolean(), (rows, closed) => {
      const problem = toProblem(instanceOf("circular-arc", rows, closed));
      const { lanes } = scene(problem).frame;
      for (const pair of pairsOf(problem)) {
        const [a, b] = pair.split(",").map((v) => lanes?.get(String(Number(v) + 1)));
        expect(a).not.toBe(b);
      }
    }),
    runs,
  );
});

test("lines cross exactly when they are adjacent, ties included", () => {
  fc.assert(
    fc.property(smallRows, (rows) => {
      const problem = toProblem(instanceOf("permutation", rows));
      const tags = parse(draw(problem));
      const crossing = allPairs(rows.length).filter((pair) => {
        const [a, b] = pair.map((v) => shapeOf(tags, v, "line"));
        return (a.x1 - b.x1) * (a.x2 - b.x2) < 0;
      });
      expect(crossing.map(String).sort()).toEqual(pairsOf(problem));
    }),
    runs,
  );
});

const triangle: Instance = {
  vertices: [{ id: "s", terminal: true }, { id: "a" }, { id: "b" }, { id: "f", fixed: true }],
  edges: [
    ["s", "a"],
    ["a", "b"],
    ["b", "s"],
    ["b", "f"],
  ],
};

test("roles differ without colour, and the legend names those that occur", () => {
  const svg = draw(triangle, { removed: ["b"] });
  const looks = [0, 1, 2, 3].map((v) =>
    parse(svg)
      .filter(({ vertex, name }) => vertex === v && name === "rect")
      .map(({ attributes }) => `${"rx" in attributes} ${"stroke-dasharray" in attributes}`)
      .join(),
  );
  expect(new Set(looks).size).toBe(4);
  expect(texts(svg).slice(-4)).toEqual(["Terminal, kept", "Non-terminal, kept", "Non-terminal, removed", "Fixed"]);
  expect(texts(draw(triangle)).slice(-3)).toEqual(["Terminal", "Non-terminal", "Fixed"]);
});

test("a layout is the same on every run, and unfolds a ring", () => {
  const ring = { edges: Array.from({ length: 40 }, (_, v) => [v, (v + 1) % 40]) };
  expect(draw(ring)).toBe(draw(ring));
  const places = [...(scene(ring).frame.places?.values() ?? [])];
  const turns = places.map(([x, y], v) => {
    const [nextX, nextY] = places[(v + 1) % 40];
    return Math.sign((x - 0.5) * (nextY - 0.5) - (y - 0.5) * (nextX - 0.5));
  });
  expect(new Set(turns).size).toBe(1);
});

test("two cliques stand in two columns, or as a matrix when large", () => {
  const tags = parse(
    draw(triangle, {
      sides: [
        ["s", "a"],
        ["b", "f"],
      ],
    }),
  );
  const [s, a, b, f] = [0, 1, 2, 3].map((v) => shapeOf(tags, v, "text").x);
  expect([s === a, b === f, s < b]).toEqual([true, true, true]);
  const ids = Array.from(identity(200));
  const edges = allPairs(200).filter(([u, v]) => u < 100 === v < 100 || v === u + 100);
  const svg = draw({ edges }, { sides: [ids.slice(0, 100), ids.slice(100)], removed: [0, 1, 101] });
  expect(texts(svg)).toEqual(expect.arrayContaining(["Before: 100 edges across", "After: 98 edges across"]));
});

test.each<[DrawOptions["axis"], number, number, string[]]>([
  ["clock", 9 * 3600, 17 * 3600, ["09:00", "17:00"]],
  ["datetime", Date.UTC(2026, 2, 1, 18) / 1000, Date.UTC(2026, 2, 2, 6) / 1000, ["18:00", "2026-03-01", "2026-03-02"]],
  ["date", Date.UTC(2026, 2, 1) / 1000, Date.UTC(2026, 2, 3) / 1000, ["2026-03-01", "2026-03-02", "2026-03-03"]],
  ["date", Date.UTC(1990, 0, 1) / 1000, Date.UTC(2000, 0, 1) / 1000, ["1990", "2000"]],
  ["number", 0, 50_000, ["5,000", "50,000"]],
])("a %s axis is labelled in its own terms", (axis, start, end, labels) => {
  expect(texts(draw({ model: "interval", vertices: [{ start, end }] }, { axis }))).toEqual(
    expect.arrayContaining(labels),
  );
});

test.each([1, 2000])("%i arcs of dates are labelled by time of day or by weekday", (n) => {
  const monday = Date.UTC(2026, 2, 2) / 1000;
  const vertices = Array.from({ length: n }, () => ({ start: monday, end: monday + 3600 }));
  const labels = (period: number): string[] =>
    texts(draw({ model: "circular-arc", period, vertices }, { axis: "datetime" }));
  expect(labels(86_400)).toContain("12:00");
  expect(labels(7 * 86_400).join()).toContain("Thu,Fri,Sat,Sun,Mon,Tue,Wed");
  expect(labels(86_400).filter((label) => label.startsWith("1970"))).toEqual([]);
});

test("only the automatic theme needs a style sheet", () => {
  expect(draw(triangle, { theme: "auto" })).toContain("prefers-color-scheme:dark");
  expect(draw(triangle, { theme: "dark" })).not.toContain("<style");
  expect(draw(triangle, { theme: "dark" })).not.toContain("#ffffff");
});

test.each<[DrawOptions, string]>([
  [{ removed: ["z"] }, 'removed holds "z", which is not a vertex.'],
  [{ width: 10 }, "width must be from 280 to 4000, not 10."],
  [{ theme: "sepia" as "dark" }, 'theme must be one of light, dark, auto, not "sepia".'],
  [{ sides: [["s", "a"], ["b"]] }, 'sides must hold each vertex once, but "f" is in neither.'],
  [
    {
      sides: [
        ["s", "f"],
        ["a", "b"],
      ],
    },
    'sides must be cliques, but "s" and "f" are not adjacent.',
  ],
])("refuses %j", (options, message) => {
  expect(() => draw(triangle, options)).toThrow(new InputError(message));
});

describe("for an editor", () => {
  const rows = [
    { a: 1, b: 4, group: 0 },
    { a: 7, b: 2, group: 1 },
    { a: 3, b: 8, group: 1 },
  ];
  const spotOf = (kind: Kind, end: string) => {
    const { svg, frame } = scene(instanceOf(kind, rows));
    return locate(frame, gripOf(svg, 2, end));
  };

  test("a handle is located at its own value and group", () => {
    expect(spotOf("interval", "end")).toEqual({ kind: "value", group: 1, value: expect.closeTo(8, 2) });
    expect(spotOf("circular-arc", "start")).toEqual({ kind: "value", group: 1, value: expect.closeTo(3, 2) });
    expect(spotOf("permutation", "bottom")).toEqual({ kind: "slot", group: 1, slot: expect.closeTo(1, 2) });
  });

  test("kept places hold, and a vertex without one gets its own", () => {
    const places = new Map<string, Point>([
      ["s", [0.1, 0.2]],
      ["a", [0.9, 0.3]],
    ]);
    const { svg, frame } = scene(triangle, { keep: { places } });
    const { x, y, width, height } = shapeOf(parse(svg), 1, "rect");
    expect(locate(frame, [x + width / 2, y + height / 2])).toEqual({
      kind: "place",
      place: [expect.closeTo(0.9), expect.closeTo(0.3)],
    });
    expect(new Set([...(frame.places?.values() ?? [])].map(String)).size).toBe(4);
  });

  test("kept lanes hold when intervals change their order", () => {
    const { lanes } = scene(
      instanceOf("interval", [
        { a: 1, b: 9 },
        { a: 2, b: 9 },
      ]),
    ).frame;
    expect(
      scene(
        instanceOf("interval", [
          { a: 3, b: 9 },
          { a: 2, b: 9 },
        ]),
        { keep: { lanes } },
      ).frame.lanes,
    ).toEqual(lanes);
  });
});
