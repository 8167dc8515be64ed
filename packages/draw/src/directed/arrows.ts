import type { Point } from "../frame.js";
import type { NodeBox } from "../graphs/nodes.js";
import { halo, type Shape, titled } from "../marks.js";
import { type Key, numberOf } from "../subject.js";
import { type Attributes, element, polyline, rounded } from "../svg/markup.js";
import { capitalized, fitted } from "../svg/text.js";
import type { Digraph } from "./structure.js";

/** The course of an edge. It ends at `tip`, coming from the direction of `from`. */
export interface Route {
  readonly d: string;
  readonly from: Point;
  readonly tip: Point;
}

/** An edge is `"idle"` if it goes with a removed vertex. The order is that of painting. */
const FATES = ["idle", "kept", "fixed", "removed"] as const;
type Fate = (typeof FATES)[number];

function fateOf({ problem: { edges, edgeFixed }, removed, removedEdges }: Digraph, e: number): Fate {
  if (removedEdges?.[e]) return "removed";
  if (removed[edges[2 * e]] || removed[edges[2 * e + 1]]) return "idle";
  return edgeFixed[e] ? "fixed" : "kept";
}

function penOf({ colors }: Digraph, fate: Fate, width: number): Attributes & { stroke: string } {
  return {
    idle: { stroke: colors.rule, "stroke-width": 0.8 * width, "stroke-dasharray": "3 3" },
    kept: { stroke: colors.muted, "stroke-width": width },
    fixed: { stroke: colors.ink, "stroke-width": 2 * width },
    removed: { stroke: colors.removed, "stroke-width": 1 + 0.7 * width, "stroke-dasharray": "5 3" },
  }[fate];
}

function head({ from, tip }: Route, length: number, fill: string): string {
  const distance = Math.hypot(tip[0] - from[0], tip[1] - from[1]) || 1;
  const [x, y] = [0, 1].map((i) => ((from[i] - tip[i]) * length) / distance);
  const barbs = [0.42, -0.42].map((side): Point => [tip[0] + x + side * y, tip[1] + y - side * x]);
  return element("path", { class: "head", d: `${polyline([tip, ...barbs])}Z`, fill });
}

/** Wraps the parts of edge `e` with the numbers of its ends and its tooltip. */
export function edgeMark(subject: Digraph, e: number, ...parts: string[]): string {
  const { ids, edges, edgeWeight, edgeFixed } = subject.problem;
  const ends = [edges[2 * e], edges[2 * e + 1]];
  const removed = subject.removedEdges?.[e] === 1;
  const facts = [`weight ${edgeWeight[e]}`, edgeFixed[e] && "fixed", removed && "removed"].filter(Boolean);
  const title = `${ends.map((v) => fitted(String(ids[v]), 800)).join(" → ")}: ${facts.join(", ")}`;
  const numbers = ends.map((v) => numberOf(subject, v)).join(" ");
  return titled(title, { "data-edge": numbers, class: removed ? "removed" : undefined }, ...parts);
}

/** Every edge along its route, with the removed ones on top. */
export function arrowMarks(subject: Digraph, routes: readonly Route[]): string {
  const { highlighted, problem } = subject;
  const width = Math.max(0.5, Math.min(1.2, 10 / Math.sqrt(routes.length)));
  const layers = FATES.map(() => "");
  for (const [e, route] of routes.entries()) {
    const fate = fateOf(subject, e);
    const pen = penOf(subject, fate, width);
    const shape: Shape = (paint) => element("path", { d: route.d, fill: "none", ...paint });
    const marked = highlighted[problem.edges[2 * e]] === 1 && highlighted[problem.edges[2 * e + 1]] === 1;
    const tip = head(route, (fate === "removed" ? 5 : 3.5) + 3.5 * width, pen.stroke);
    layers[FATES.indexOf(fate)] += edgeMark(subject, e, halo(subject, marked, shape, 7), shape(pen), tip);
  }
  return layers.join("");
}

export function arrowKeys(subject: Digraph): Key[] {
  const noun = capitalized(subject.nouns.edge[0]);
  const names: Record<Fate, string> = {
    kept: subject.solved ? `${noun}, kept` : noun,
    removed: `${noun}, removed`,
    fixed: `${noun}, fixed`,
    idle: `${noun} of a removed ${subject.nouns.vertex[0]}`,
  };
  const present = new Set(Array.from(subject.problem.edgeWeight, (_, e) => fateOf(subject, e)));
  return (Object.keys(names) as Fate[])
    .filter((fate) => present.has(fate))
    .map((fate) => ({
      name: names[fate],
      swatch(x, y, width) {
        const route = through([
          [x, y],
          [x + width, y],
        ]);
        const pen = penOf(subject, fate, 1.2);
        return element("path", { d: route.d, ...pen }) + head(route, 7, pen.stroke);
      },
    }));
}

/** A route from the first point to the last that rounds off the corners at those between. */
export function through(points: readonly Point[]): Route {
  let d = polyline(points.slice(0, 1));
  for (let i = 1; i < points.length - 1; i++) {
    const [[x, y], next] = [points[i], points[i + 1]];
    if (i === 1) d += rounded`L${(points[0][0] + x) / 2} ${(points[0][1] + y) / 2}`;
    d += rounded`Q${x} ${y} ${(x + next[0]) / 2} ${(y + next[1]) / 2}`;
  }
  const [from, tip] = points.slice(-2);
  return { d: d + rounded`L${tip[0]} ${tip[1]}`, from, tip };
}

/** How far a loop stands out from the right of its vertex. */
export const LOOP = 20;

export function loop([x, y]: Point, { width, height }: NodeBox): Route {
  const [side, half] = [x + width / 2 - 1, height / 5];
  const [from, tip]: Point[] = [
    [side + 1.3 * LOOP, y + half + 9],
    [side, y + half],
  ];
  return {
    d: rounded`M${side} ${y - half}C${from[0]} ${y - half - 9} ${from[0]} ${from[1]} ${side} ${tip[1]}`,
    from,
    tip,
  };
}

/** The parabola from `start` by way of `control` towards `end`, as far as the box that stands there. */
export function bowed(start: Point, control: Point, end: Point, { width, height }: NodeBox): Route {
  const between = (a: Point, b: Point, t: number): Point => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];
  const at = (t: number): Point => between(between(start, control, t), between(control, end, t), t);
  const inBox = ([x, y]: Point): boolean =>
    Math.abs(x - end[0]) < width / 2 + 1 && Math.abs(y - end[1]) < height / 2 + 1;
  let t = 1;
  while (t > 0.05 && inBox(at(t))) t -= 1 / 512;
  const [from, tip] = [between(start, control, t), at(t)];
  return { d: rounded`M${start[0]} ${start[1]}Q${from[0]} ${from[1]} ${tip[0]} ${tip[1]}`, from, tip };
}
