import type { Instance, IntervalInstance } from "@sfvs/core";
import { generateProblem } from "@sfvs/generate";
import { newWork, type Work } from "./work.js";

const HOUR = 3600;

/** An id that ends in a star is a terminal. */
function vertex(marked: string, weight: number): { id: string; weight: number; terminal: boolean } {
  return { id: marked.replace("*", ""), weight, terminal: marked.endsWith("*") };
}

function hours(rows: [id: string, start: number, end: number, weight: number][]) {
  return rows.map(([id, start, end, weight]) => ({ ...vertex(id, weight), start: start * HOUR, end: end * HOUR }));
}

function graph(weights: Record<string, number>, edges: string): Instance {
  const vertices = Object.entries(weights).map(([id, weight]) => vertex(id, weight));
  return { vertices, edges: edges.split(" ").map((edge) => [...edge]) };
}

const bookings: IntervalInstance = {
  model: "interval",
  endpoints: "half-open",
  vertices: hours([
    ["Board*", 9, 12, 9],
    ["Stand-up", 9, 10.5, 2],
    ["Interview*", 9.5, 11.5, 4],
    ["Review", 10.5, 13, 5],
    ["Lunch talk", 11.5, 14, 2],
    ["Workshop", 12, 16, 6],
    ["Training", 12.5, 15, 4],
    ["Demo", 14, 17, 3],
    ["Audit*", 15, 18, 7],
    ["Retro", 16.5, 18, 1],
  ]),
};

const requests: Instance = {
  ...bookings,
  vertices: bookings.vertices.map((booking) => ({ ...booking, terminal: true })),
};

const shifts: Instance = {
  model: "circular-arc",
  period: 24 * HOUR,
  endpoints: "half-open",
  vertices: hours([
    ["Night*", 21, 5, 8],
    ["Backup", 0.5, 4, 2],
    ["Bakery", 3, 9, 5],
    ["Early", 6, 13, 6],
    ["Market", 7.5, 12, 3],
    ["Noon", 11, 16.5, 4],
    ["Late*", 15, 22, 7],
    ["Dinner", 17, 20.5, 3],
    ["Bar", 19, 1.5, 4],
  ]),
};

const fruit: Instance = {
  model: "permutation",
  vertices: (
    [
      ["Apple*", 4, 6],
      ["Pear", 1, 4],
      ["Plum", 7, 3],
      ["Lime", 3, 2],
      ["Fig*", 9, 7],
      ["Kiwi", 2, 4],
      ["Date", 6, 5],
      ["Mango*", 8, 8],
      ["Peach", 5, 3],
    ] as const
  ).map(([id, bottom, weight], v) => ({ ...vertex(id, weight), top: v + 1, bottom })),
};

/** Trains on one track, every day. Two lines cross where one train would overtake another. */
const timetable: Instance = {
  model: "circular-permutation",
  period: 24 * HOUR,
  vertices: hours([
    ["Mail", 0.5, 2, 2],
    ["Local", 6, 10.5, 4],
    ["Regional", 6.75, 9.75, 5],
    ["Express*", 7.5, 9, 9],
    ["Goods", 11, 17, 2],
    ["Coastal", 12.5, 16, 4],
    ["Intercity*", 13.5, 15, 8],
    ["Commuter", 17.5, 20, 6],
    ["Freight", 21.5, 28, 3],
    ["Sleeper*", 23, 27, 7],
  ]).map(({ start, end, ...train }) => ({ ...train, top: start, bottom: end })),
};

/** An import weighs the names that it brings in. */
const imports: Instance = {
  directed: true,
  edges: (
    [
      ["main", "router", 2],
      ["main", "config", 1],
      ["router", "pages", 5],
      ["router", "auth", 2],
      ["pages", "store", 6],
      ["pages", "widgets", 8],
      ["widgets", "router", 1],
      ["widgets", "store", 3],
      ["store", "api", 4],
      ["api", "auth", 3],
      ["auth", "store", 2],
      ["api", "log", 2],
      ["log", "config", 3],
      ["config", "log", 1],
    ] as const
  ).map(([from, to, weight]) => ({ source: `${from}.ts`, target: `${to}.ts`, weight })),
};

const cliques = graph(
  { "a*": 9, b: 3, c: 5, d: 2, "w*": 4, x: 6, y: 5, z: 7 },
  "ab ac ad bc bd cd wx wy wz xy xz yz aw bx cx cy dz",
);

const network = graph(
  { "a*": 8, b: 3, c: 5, d: 4, e: 6, f: 2, "g*": 9, h: 4, i: 5, j: 3, k: 7, "l*": 2, m: 4 },
  "ab bc cd ae bf cg dh ef fg gh ei fj gk ij jk hk kl lm hm",
);

const EXAMPLES: Record<string, Record<string, (name: string) => Work>> = {
  "A graph of each class": {
    "Room bookings (intervals)": (name) => newWork(name, bookings, { axis: "clock" }),
    "Daily shifts (circular arcs)": (name) => newWork(name, shifts, { axis: "clock" }),
    "Two rankings (permutation)": (name) => newWork(name, fruit, { rails: ["price", "taste"] }),
    "A daily timetable (ring)": (name) => newWork(name, timetable, { axis: "clock", rails: ["departs", "arrives"] }),
    "Two cliques (co-bipartite)": (name) => newWork(name, cliques),
    "A network (no class)": (name) => newWork(name, network),
  },
  "Other rules": {
    "A plan for two rooms": (name) =>
      newWork(name, requests, { axis: "clock", rule: { capacity: 2, gap: HOUR / 4, plan: true } }),
    "Imports to cut (directed)": (name) => newWork(name, imports, { subject: "imports", rule: { remove: "edges" } }),
  },
  Larger: {
    "40,000 intervals": (name) => newWork(name, generateProblem("interval:n=40000,depth=10,terminals=0.1,boost=6")),
    "A hard graph": (name) => newWork(name, generateProblem("general:n=400,degree=8,boost=2")),
  },
  "Start from nothing": {
    "New intervals": (name) => newWork(name, { model: "interval", vertices: [] }),
    "New arcs": (name) => newWork(name, { model: "circular-arc", period: 12, vertices: [] }),
    "New permutation": (name) => newWork(name, { model: "permutation", vertices: [] }),
    "New graph": (name) => newWork(name, { vertices: [], edges: [] }),
    "New directed graph": (name) => newWork(name, { directed: true, vertices: [], edges: [] }),
  },
};

/** The names of the examples, under their headings. */
export const EXAMPLE_NAMES = Object.entries(EXAMPLES).map(([heading, makers]) => ({
  heading,
  names: Object.keys(makers),
}));

export function example(name: string = EXAMPLE_NAMES[0].names[0]): Work {
  return Object.assign({}, ...Object.values(EXAMPLES))[name](name);
}
