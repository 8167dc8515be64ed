import { type Graph, graphFromEdges } from "@sfvs/core";
import { gather, identity, inducedSubgraph, seededRandom } from "@sfvs/core/toolkit";
import { forceCollide, forceLink, forceManyBody, forceSimulation } from "d3-force";
import { clamp, type Point } from "../frame.js";
import { neighborsOf } from "./neighbors.js";
import type { NodeBox } from "./nodes.js";

const EDGE_LENGTH = 40;
const LONGEST_EDGE = 130;
/** How much more one direction may be stretched than the other, to fill the picture. */
const STRETCH = 2;

interface Body {
  x: number;
  y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A force-directed layout, as places in the unit square that stands for `size`. It is the same on every run. */
export function layOut(edges: Int32Array, nodes: readonly NodeBox[], size: Size, along?: Float64Array): Point[] {
  const graph = graphFromEdges(nodes.length, edges);
  const bodies: Body[] = new Array(nodes.length);
  const components: Body[][] = [];
  for (const root of bodies.keys()) {
    if (bodies[root]) continue;
    const vertices = Int32Array.from(distancesFrom(graph, root).keys());
    const component = settled(inducedSubgraph(graph, vertices));
    turnLengthwise(component, size);
    if (along) faceLike(component, gather(along, vertices));
    for (const [i, v] of vertices.entries()) bodies[v] = component[i];
    components.push(component);
  }
  shelve(components, size);
  fit(bodies, size);
  separate(bodies, nodes, size);
  return bodies.map(({ x, y }) => [x / size.width, y / size.height]);
}

/** Lays out a connected graph. */
function settled(graph: Graph): Body[] {
  const bodies = unfolded(graph);
  const links = bodies.flatMap((_, source) =>
    Array.from(neighborsOf(graph, source), (target) => ({ source, target })).filter(({ target }) => source < target),
  );
  const ticks = bodies.length > 150 ? 140 : 300;
  forceSimulation(bodies)
    .stop()
    .alphaDecay(1 - 0.002 ** (1 / ticks))
    .force("edges", forceLink(links).distance(EDGE_LENGTH).iterations(2))
    .force("charge", forceManyBody().strength(-110))
    .tick(ticks);
  return bodies;
}

/**
 * Forces alone leave rings and grids folded. So they start from places where each coordinate is the difference of
 * the distances to two vertices that lie far apart.
 */
function unfolded(graph: Graph): Body[] {
  const random = seededRandom(1);
  const vertices = Array.from(identity(graph.offsets.length - 1));
  const poles: Map<number, number>[] = [];
  const far = (pole: number, v: number): number => poles[pole].get(v) as number;
  const addPole = (score: (v: number) => number): number =>
    poles.push(
      distancesFrom(
        graph,
        vertices.reduce((best, v) => (score(v) > score(best) ? v : best)),
      ),
    );
  // The vertices are in breadth-first order, so the last is on the rim.
  addPole((v) => v);
  addPole((v) => far(0, v));
  addPole((v) => Math.min(far(0, v), far(1, v)));
  addPole((v) => far(2, v) + Math.min(far(0, v), far(1, v)));
  return vertices.map((v) => ({
    x: (EDGE_LENGTH * (far(0, v) - far(1, v) + random() - 0.5)) / 2,
    y: (EDGE_LENGTH * (far(2, v) - far(3, v) + random() - 0.5)) / 2,
  }));
}

function boundsOf(bodies: readonly Body[]): Size & Body {
  const [xs, ys] = [bodies.map(({ x }) => x), bodies.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

/** Sets the components in rows, tallest first, at the length of row that lets them be drawn largest. */
function shelve(components: readonly Body[][], size: Size): void {
  const boxes = components.map((bodies) => ({ bodies, ...boundsOf(bodies) })).sort((a, b) => b.height - a.height);
  const gap = 1.4 * EDGE_LENGTH;
  const inRows = (length: number): { corners: Body[]; shrink: number } => {
    let [x, y, rowHeight, width] = [0, 0, boxes[0]?.height ?? 0, 0];
    const corners = boxes.map((box) => {
      if (x > 0 && x + box.width > length) [x, y, rowHeight] = [0, y + rowHeight + gap, box.height];
      const corner = { x, y: y + (rowHeight - box.height) / 2 };
      x += box.width + gap;
      width = Math.max(width, x);
      return corner;
    });
    return { corners, shrink: Math.max(width / size.width, (y + rowHeight + gap) / size.height) };
  };
  const widest = Math.max(gap, ...boxes.map((box) => box.width));
  const { corners } = Array.from({ length: 40 }, (_, i) => inRows(widest * 1.1 ** i)).reduce((best, next) =>
    next.shrink < best.shrink ? next : best,
  );
  for (const [i, box] of boxes.entries()) {
    for (const body of box.bodies) {
      body.x += corners[i].x - box.x;
      body.y += corners[i].y - box.y;
    }
  }
}

/** The component of `root`, nearest first. */
function distancesFrom(graph: Graph, root: number): Map<number, number> {
  const distances = new Map([[root, 0]]);
  for (const [v, distance] of distances) {
    for (const u of neighborsOf(graph, v)) if (!distances.has(u)) distances.set(u, distance + 1);
  }
  return distances;
}

function covariance(first: ArrayLike<number>, second: ArrayLike<number>): number {
  const mean = (values: ArrayLike<number>): number =>
    Array.from(values).reduce((sum, value) => sum + value / values.length, 0);
  const [a, b] = [mean(first), mean(second)];
  return mean(Array.from(first, (value, i) => (value - a) * (second[i] - b)));
}

/** Turns the principal axis along the longer side of the picture. */
function turnLengthwise(bodies: Body[], size: Size): void {
  const [xs, ys] = [bodies.map(({ x }) => x), bodies.map(({ y }) => y)];
  const principal = Math.atan2(2 * covariance(xs, ys), covariance(xs, xs) - covariance(ys, ys)) / 2;
  const angle = principal - (size.height > size.width ? Math.PI / 2 : 0);
  for (const [v, body] of bodies.entries()) {
    body.x = xs[v] * Math.cos(angle) + ys[v] * Math.sin(angle);
    body.y = ys[v] * Math.cos(angle) - xs[v] * Math.sin(angle);
  }
}

/** Mirrors the layout if need be, so that it reads from left to right as its model does. */
function faceLike(bodies: Body[], values: Float64Array): void {
  if (
    covariance(
      bodies.map(({ x }) => x),
      values,
    ) < 0
  )
    for (const body of bodies) body.x = -body.x;
}

function fit(bodies: Body[], size: Size): void {
  const bounds = boundsOf(bodies);
  const [wide, tall] = [size.width / bounds.width, size.height / bounds.height];
  const most = Math.min(STRETCH * Math.min(wide, tall), LONGEST_EDGE / EDGE_LENGTH);
  for (const body of bodies) {
    body.x = size.width / 2 + (body.x - bounds.x - bounds.width / 2) * Math.min(wide, most);
    body.y = size.height / 2 + (body.y - bounds.y - bounds.height / 2) * Math.min(tall, most);
  }
}

/** Pushes overlapping vertices apart. Labels are wide, so this runs in a plane squeezed until they are round. */
export function separate(bodies: Body[], nodes: readonly NodeBox[], size: Size): void {
  const squeeze = nodes.reduce((sum, node) => sum + node.width / node.height / nodes.length, 0);
  for (const body of bodies) Object.assign(body, { x: body.x / squeeze, vx: 0, vy: 0 });
  const share = 0.27 * Math.sqrt((size.width * size.height) / squeeze / nodes.length);
  const radius = (_: Body, v: number): number => {
    const side = Math.max(nodes[v].width / squeeze, nodes[v].height);
    return clamp(share, 0.75 * side, 1.15 * side);
  };
  const simulation = forceSimulation(bodies).stop().force("room", forceCollide(radius));
  for (let tick = 0; tick < 30; tick++) {
    simulation.tick();
    for (const body of bodies) {
      body.x = clamp(body.x, 0, size.width / squeeze);
      body.y = clamp(body.y, 0, size.height);
    }
  }
  for (const body of bodies) body.x *= squeeze;
}
