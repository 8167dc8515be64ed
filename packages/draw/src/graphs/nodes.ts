import type { Point } from "../frame.js";
import {
  box,
  halo,
  type Label,
  labelColor,
  labelOf,
  labelText,
  painted,
  roleOf,
  type Shape,
  vertexMark,
} from "../marks.js";
import { numberOf, type Subject } from "../subject.js";
import { element } from "../svg/markup.js";
import { BASELINE } from "../svg/text.js";

/** The size of a vertex in a drawing of a graph. */
export interface NodeBox {
  readonly width: number;
  readonly height: number;
  readonly label?: Label;
}

export const nodeOf = (label: Label): NodeBox => ({ width: Math.max(24, label.width + 13), height: 24, label });

export function labelledNodes(subject: Subject, room: number): NodeBox[] {
  return Array.from(subject.removed, (_, v) => nodeOf(labelOf(subject, v, room)));
}

/** Whether every removed vertex shows its whole id. */
export function namesRemoved({ problem, removed }: Subject, nodes: readonly NodeBox[]): boolean {
  return nodes.every(({ label }, v) => !removed[v] || label?.id === String(problem.ids[v]));
}

export function plainNodes(subject: Subject, size: number): NodeBox[] {
  return Array.from(subject.removed, () => ({ width: size, height: size }));
}

export function nodeMark(subject: Subject, v: number, { width, height, label }: NodeBox, [x, y]: Point): string {
  const role = roleOf(subject, v);
  const shape = painted(subject, role, box(role, x - width / 2, y - height / 2, width, height), height);
  const style = { fill: labelColor(subject.colors, role, true), "text-anchor": "middle" };
  return vertexMark(subject, v, shape, label ? labelText(label, x, y + BASELINE, style) : "");
}

export interface Edge {
  readonly u: number;
  readonly v: number;
  /** Its path data. */
  readonly d: string;
}

/** Edges that the solution leaves are solid and on top; those that go with a removed vertex are faint and dashed. */
export function edgeMarks(subject: Subject, edges: readonly Edge[]): string {
  const { colors, removed, highlighted, editable } = subject;
  const pen = Math.max(0.3, Math.min(1.3, 14 / Math.sqrt(edges.length)));
  const layers = { gone: "", left: "", highlighted: "" };
  for (const { u, v, d } of edges) {
    const marked = highlighted[u] === 1 && highlighted[v] === 1;
    const gone = removed[u] === 1 || removed[v] === 1;
    const shape: Shape = (paint) => element("path", { d, ...paint });
    const grabbable = editable && "edges" in subject.problem;
    let mark = shape(marked ? { "stroke-dasharray": gone ? "4 3" : undefined } : {});
    if (marked || grabbable) {
      const ends = grabbable ? `${numberOf(subject, u)} ${numberOf(subject, v)}` : undefined;
      mark = element("g", { "data-edge": ends }, halo(subject, marked, shape, 8), mark);
    }
    layers[marked ? "highlighted" : gone ? "gone" : "left"] += mark;
  }
  return (
    element(
      "g",
      { fill: "none", stroke: colors.rule, "stroke-width": 0.75 * pen, "stroke-dasharray": "3 3" },
      layers.gone,
    ) +
    element("g", { fill: "none", stroke: colors.muted, "stroke-width": pen }, layers.left) +
    element("g", { fill: "none", stroke: colors.ink, "stroke-width": 1.5 }, layers.highlighted)
  );
}
