import { clamp, type Point } from "../frame.js";
import { weightNote } from "../marks.js";
import { type Figure, MARGIN, type Subject } from "../subject.js";
import { rounded } from "../svg/markup.js";
import { layOut, type Size } from "./forces.js";
import { type Edge, edgeMarks, labelledNodes, type NodeBox, namesRemoved, nodeMark, plainNodes } from "./nodes.js";

const MOST_VERTICES = 600;
const MOST_EDGES = 4000;
/** The share of the picture that labelled vertices may cover. */
const LABELLED_COVER = 0.18;

/** What differs between undirected and directed graphs. */
interface Manner {
  /** The vertices, with labels of at most `room`. */
  nodes(room: number): NodeBox[];
  /** Their places in the unit square that stands for `size`. */
  layOut(nodes: readonly NodeBox[], size: Size): Point[];
  /** The edges, each a parabola by way of its control point. */
  edges(points: readonly Point[], controls: readonly Point[], nodes: readonly NodeBox[]): string;
}

/** An undirected graph, laid out by forces, or `undefined` if its vertices or edges are too many to tell apart. */
export function drawGraph(subject: Subject, edges: Int32Array, top: number): Figure | undefined {
  return drawPlane(subject, edges, top, {
    nodes: (room) => labelledNodes(subject, room),
    layOut: (nodes, size) => layOut(edges, nodes, size, subject.model.along?.(subject.problem)),
    edges: (points, controls) =>
      edgeMarks(
        subject,
        controls.map(([x, y], e): Edge => {
          const [u, v] = edges.slice(2 * e, 2 * e + 2).sort();
          const [[x1, y1], [x2, y2]] = [points[u], points[v]];
          return {
            u,
            v,
            d: u === v ? rounded`M${x1} ${y1}c-28 -38 28 -38 0 0` : rounded`M${x1} ${y1}Q${x} ${y} ${x2} ${y2}`,
          };
        }),
      ),
  });
}

/** Vertices anywhere in a rectangle, where an editor can move them, or `undefined` if there are too many. */
export function drawPlane(subject: Subject, edges: Int32Array, top: number, manner: Manner): Figure | undefined {
  const { ids } = subject.problem;
  const n = ids.length;
  if (n > MOST_VERTICES || edges.length > 2 * MOST_EDGES) return undefined;
  const width = subject.width - 2 * MARGIN;
  const tallest = Math.max(440, 0.72 * width);
  const nodes = nodesOf(subject, width * tallest, manner);
  const wanted = Math.max(95 * Math.sqrt(n), areaOf(nodes) / (LABELLED_COVER * width));
  const height = n <= 3 && subject.closeUp ? 150 : clamp(wanted, 280, tallest);
  const inset =
    (edges.some((v, at) => v === edges[at ^ 1]) ? 12 : 6) + Math.max(0, ...nodes.map((node) => node.width)) / 2;
  const size = { width: width - 2 * inset, height: height - 48 };
  const places = subject.keep.places ? keptPlaces(subject, subject.keep.places) : manner.layOut(nodes, size);

  // A finished picture is cropped to its content. A graph that is being edited needs room that stays put.
  const heights = places.map(([, y]) => y);
  const [first, last] =
    (subject.editable && "edges" in subject.problem) || n === 0 ? [0, 1] : [Math.min(...heights), Math.max(...heights)];
  const left = MARGIN + inset;
  const origin = top + (edges.some((v, at) => v === edges[at ^ 1]) ? 32 : 20) - first * size.height;
  const points = places.map(([x, y]): Point => [left + x * size.width, origin + y * size.height]);
  return {
    body:
      manner.edges(points, controlPoints(edges, points, nodes), nodes) +
      nodes.map((node, v) => nodeMark(subject, v, node, points[v])).join(""),
    bottom: origin + last * size.height + 18,
    marks: "node",
    note: nodes[0]?.label ? weightNote(subject) : "",
    namesRemoved: namesRemoved(subject, nodes),
    frame: {
      panels: [{ kind: "plane", left, right: left + size.width, top: origin, bottom: origin + size.height }],
      places: new Map(places.map((place, v) => [String(ids[v]), place])),
    },
  };
}

const areaOf = (nodes: readonly NodeBox[]): number => nodes.reduce((sum, node) => sum + node.width * node.height, 0);

function nodesOf(subject: Subject, area: number, manner: Manner): NodeBox[] {
  for (const room of subject.closeUp ? [subject.width / 4] : [90, 48]) {
    const nodes = manner.nodes(room);
    if (areaOf(nodes) <= LABELLED_COVER * area) return nodes;
  }
  return plainNodes(subject, clamp(0.2 * Math.sqrt(area / subject.removed.length), 5, 13));
}

/** A vertex without a place takes the emptiest of some evenly spread points. */
function keptPlaces({ problem }: Subject, known: ReadonlyMap<string, Point>): Point[] {
  const places = Array.from(problem.ids, (id) => known.get(String(id)));
  const spread = Array.from(
    { length: 89 },
    (_, i): Point => [0.05 + 0.9 * ((i * 0.618034) % 1), 0.05 + (0.9 * i) / 88],
  );
  const clearance = ([x, y]: Point): number =>
    Math.min(...places.map((place) => (place ? Math.hypot(place[0] - x, place[1] - y) : 2)));
  for (const v of places.keys()) {
    if (places[v]) continue;
    const clearances = spread.map(clearance);
    places[v] = spread[clearances.indexOf(Math.max(...clearances))];
  }
  return places as Point[];
}

/** Edges are straight, but a repeated one bows, and so does one that would pass behind a third labelled vertex. */
function controlPoints(edges: Int32Array, points: readonly Point[], nodes: readonly NodeBox[]): Point[] {
  const seen = new Map<number, number>();
  return Array.from({ length: edges.length / 2 }, (_, e) => {
    const [u, v] = edges.slice(2 * e, 2 * e + 2).sort();
    const repeat = seen.get(u * points.length + v) ?? 0;
    seen.set(u * points.length + v, repeat + 1);
    const [[x1, y1], [x2, y2]] = [points[u], points[v]];
    const length = Math.hypot(x2 - x1, y2 - y1) || 1;
    const [across, down] = [(y1 - y2) / length, (x2 - x1) / length];
    const middle = (bow: number): Point => [(x1 + x2) / 2 + bow * across, (y1 + y2) / 2 + bow * down];
    const clear = (bow: number): boolean =>
      nodes.every((node, w) => w === u || w === v || !passesBehind(points[u], middle(bow), points[v], node, points[w]));
    const roomy = nodes[u].label && edges.length <= 400;
    const bow =
      repeat > 0 ? 22 * Math.ceil(repeat / 2) * (-1) ** repeat : ((roomy ? [0, 26, -26, 50, -50].find(clear) : 0) ?? 0);
    return middle(bow);
  });
}

function passesBehind(from: Point, control: Point, to: Point, node: NodeBox, centre: Point): boolean {
  for (let t = 0.1; t < 0.9; t += 0.04) {
    const offset = (i: number): number =>
      Math.abs((1 - t) ** 2 * from[i] + 2 * t * (1 - t) * control[i] + t ** 2 * to[i] - centre[i]);
    if (offset(0) < node.width / 2 + 2 && offset(1) < node.height / 2 + 2) return true;
  }
  return false;
}
