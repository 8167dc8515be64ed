import { Graph, layout } from "@dagrejs/dagre";
import type { Point } from "../frame.js";
import { separate } from "../graphs/forces.js";
import { type NodeBox, namesRemoved, nodeMark, nodeOf } from "../graphs/nodes.js";
import { drawPlane } from "../graphs/plane.js";
import { weightNote } from "../marks.js";
import { type Figure, MARGIN } from "../subject.js";
import { element, rounded } from "../svg/markup.js";
import { arrowKeys, arrowMarks, bowed, LOOP, loop, through } from "./arrows.js";
import { nameLabel, shortNames } from "./names.js";
import { type Digraph, placesOf } from "./structure.js";

/** Dagre takes about a second at 100 vertices and 300 edges, and recurses as deep as a path is long. */
const MOST_LAID_OUT = { vertices: 80, edges: 170 };
const MOST_MOVABLE = { vertices: 30, edges: 80 };
const LONGEST_NAME = 170;
/** A layout that is too wide is shrunk, but not so far that its names are hard to read. */
const LEAST_SCALE = 0.75;
const TALLEST = 2000;

interface Layers {
  readonly width: number;
  readonly height: number;
  readonly centres: Point[];
  /** The corners of each edge but a loop. */
  readonly corners: (Point[] | undefined)[];
}

/** Sugiyama's layered layout, by dagre. What is removed goes in backwards, so that it is what points against the flow. */
function layersOf(subject: Digraph, nodes: readonly NodeBox[], rankdir: "TB" | "LR"): Layers {
  const { problem, removed, removedEdges } = subject;
  const place = placesOf(subject);
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir, nodesep: rankdir === "TB" ? 16 : 8, edgesep: 7, ranksep: rankdir === "TB" ? 38 : 46 });
  const ends = Array.from(problem.edgeWeight, (_, e) => [problem.edges[2 * e], problem.edges[2 * e + 1]]);
  const looped = new Set(ends.flatMap(([u, v]) => (u === v ? [u] : [])));
  for (const [v, { width, height }] of nodes.entries())
    graph.setNode(`v${v}`, { width: width + (looped.has(v) ? 2 * LOOP : 0), height });
  const links = ends.map(([u, v], e) => {
    if (u === v) return undefined;
    const backwards = (removedEdges?.[e] || removed[u] || removed[v]) && place[u] > place[v];
    const link = { v: `v${backwards ? v : u}`, w: `v${backwards ? u : v}`, name: `e${e}` };
    graph.setEdge(link, {});
    return { link, backwards };
  });
  layout(graph, { useDynamic: false });
  const centres = nodes.map((_, v): Point => [graph.node(`v${v}`).x, graph.node(`v${v}`).y]);
  const halfLayer = (v: number): number =>
    Math.max(...nodes.map(({ width }, u) => (centres[u][0] === centres[v][0] ? width / 2 : 0)));
  const corners = links.map((entry, e) => {
    if (!entry) return undefined;
    const points: Point[] = graph.edge(entry.link).points.map(({ x, y }: { x: number; y: number }) => [x, y]);
    if (entry.backwards) points.reverse();
    const [u, v] = ends[e];
    // Dagre aims at a box that has room for the loop, and at any side of it.
    points[0] = port(centres[u], nodes[u], points[1], rankdir);
    points[points.length - 1] = port(centres[v], nodes[v], points[points.length - 2], rankdir);
    if (rankdir === "TB") return points;
    // A narrow vertex lies deep in its layer, and an edge must leave that before it turns.
    const [first, last] = [points[0], points[points.length - 1]];
    const exit = ([x, y]: Point, w: number): Point => [
      centres[w][0] + Math.sign(x - centres[w][0]) * (halfLayer(w) + 8),
      y,
    ];
    return [first, exit(first, u), ...points.slice(1, -1), exit(last, v), last];
  });
  // Dagre's own size leaves out the edges.
  const outline = [
    ...corners.flatMap((points) => points ?? []),
    ...centres.flatMap(([x, y], v): Point[] => [
      [x - nodes[v].width / 2, y - nodes[v].height / 2],
      [x + nodes[v].width / 2 + (looped.has(v) ? LOOP : 0), y + nodes[v].height / 2],
    ]),
  ];
  const [left, top] = [0, 1].map((i) => Math.min(...outline.map((point) => point[i])));
  const moved = ([x, y]: Point): Point => [x - left, y - top];
  const [width, height] = [0, 1].map((i) => Math.max(1, ...outline.map((point) => moved(point)[i])));
  return { width, height, centres: centres.map(moved), corners: corners.map((points) => points?.map(moved)) };
}

/** Where an edge that heads for `towards` meets a vertex: on the side that faces the next layer, spread along it. */
function port([x, y]: Point, { width, height }: NodeBox, towards: Point, rankdir: "TB" | "LR"): Point {
  const spread = (offset: number, half: number): number => (half * offset) / (Math.abs(offset) + 2 * half + 8);
  if (rankdir === "TB")
    return [x + spread(towards[0] - x, width / 2 - 5), y + Math.sign(towards[1] - y) * (height / 2 + 1)];
  return [x + Math.sign(towards[0] - x) * (width / 2 + 1), y + spread(towards[1] - y, height / 2 - 2)];
}

function namedNodes(subject: Digraph, room: number): NodeBox[] {
  return shortNames(subject).map((name, v) => nodeOf(nameLabel(subject, v, name, room)));
}

const within = ({ problem }: Digraph, most: typeof MOST_MOVABLE): boolean =>
  problem.ids.length <= most.vertices && problem.edgeWeight.length <= most.edges;

/** The graph in layers, downwards or else to the right, or `undefined` if neither fits the width. */
export function drawLayers(subject: Digraph, top: number): Figure | undefined {
  if (subject.removed.length === 0 || !within(subject, MOST_LAID_OUT)) return undefined;
  const room = subject.width - 2 * MARGIN;
  const nodes = namedNodes(subject, Math.min(LONGEST_NAME, room / 2));
  const scaleOf = ({ width, height }: Layers): number => Math.min(1, room / width, TALLEST / height);
  let layers = layersOf(subject, nodes, "TB");
  // A tall, thin picture wastes a page that it could lie across.
  if (scaleOf(layers) < 1 || layers.height > Math.max(layers.width, 300)) {
    const across = layersOf(subject, nodes, "LR");
    if (scaleOf(across) >= scaleOf(layers)) layers = across;
  }
  const scale = scaleOf(layers);
  if (scale < LEAST_SCALE) return undefined;
  const { centres, corners } = layers;
  const routes = corners.map((points, e) => {
    const v = subject.problem.edges[2 * e];
    return points ? through(points) : loop(centres[v], nodes[v]);
  });
  const left = (subject.width - scale * layers.width) / 2;
  const transform = `${rounded`translate(${left} ${top + 8})`} scale(${scale.toFixed(4)})`;
  return {
    body: element(
      "g",
      { transform },
      arrowMarks(subject, routes),
      ...nodes.map((node, v) => nodeMark(subject, v, node, centres[v])),
    ),
    bottom: top + 14 + scale * layers.height,
    ...wordsOf(subject, nodes),
  };
}

/** What every figure of named vertices and arrows says beside its body. */
export function wordsOf(subject: Digraph, nodes: readonly NodeBox[]) {
  const { removedEdges } = subject;
  return {
    marks: "node",
    keys: arrowKeys(subject),
    note: removedEdges ? "" : weightNote(subject),
    namesRemoved: !removedEdges && namesRemoved(subject, nodes),
  } as const;
}

/** For an editor: a small graph starts in layers, and its vertices can then be put anywhere. */
export function drawMovable(subject: Digraph, top: number): Figure | undefined {
  if (!subject.editable || subject.closeUp || !(subject.keep.places || within(subject, MOST_MOVABLE))) return undefined;
  const { edges } = subject.problem;
  const figure = drawPlane(subject, edges, top, {
    nodes: (room) => namedNodes(subject, room),
    layOut(nodes, size) {
      if (nodes.length === 0) return [];
      const crowding = ({ width, height }: Layers): number => Math.max(width / size.width, height / size.height);
      const [down, across] = (["TB", "LR"] as const).map((rankdir) => layersOf(subject, nodes, rankdir));
      const { centres } = crowding(across) < crowding(down) ? across : down;
      const [xs, ys] = [size.width, size.height].map((side, i) => {
        const values = centres.map((centre) => centre[i]);
        const [least, most] = [Math.min(...values), Math.max(...values)];
        return values.map((value) => side / 2 + (value - (least + most) / 2) * Math.min(2, side / (most - least || 1)));
      });
      const bodies = xs.map((x, v) => ({ x, y: ys[v] }));
      if (Math.min(crowding(down), crowding(across)) > 1) separate(bodies, nodes, size);
      return bodies.map(({ x, y }) => [x / size.width, y / size.height]);
    },
    edges: (points, controls, nodes) =>
      arrowMarks(
        subject,
        controls.map((control, e) => {
          const [u, v] = [edges[2 * e], edges[2 * e + 1]];
          return u === v ? loop(points[u], nodes[u]) : bowed(points[u], control, points[v], nodes[v]);
        }),
      ),
  });
  return figure && { ...figure, ...wordsOf(subject, []) };
}
