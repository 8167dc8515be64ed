import type { Id } from "@sfvs/core";
import { numberOf, type Subject } from "./subject.js";
import { type Attributes, element } from "./svg/markup.js";
import type { Palette } from "./svg/palette.js";
import { capitalized, escapeText, fitted, LABEL_SIZE, SMALL_SIZE, text, textWidth } from "./svg/text.js";

/** A terminal has square corners, a removed vertex a dashed outline, and a fixed one a double outline. */
export interface Role {
  readonly terminal?: boolean;
  readonly removed?: boolean;
  readonly fixed?: boolean;
  readonly highlighted?: boolean;
}

/** An outline that can be painted more than once. */
export type Shape = (paint: Attributes) => string;

export function roleOf({ problem, removed, highlighted }: Subject, v: number): Role {
  return {
    terminal: problem.terminal[v] === 1,
    removed: removed[v] === 1,
    fixed: problem.fixed[v] === 1,
    highlighted: highlighted[v] === 1,
  };
}

/** What the legend calls a role. Terminals are not spoken of where there is nothing else. */
export function roleName({ solved, removedEdges, allTerminals, nouns }: Subject, { terminal, removed }: Role): string {
  const fate = solved && !removedEdges ? (removed ? "removed" : "kept") : "";
  if (allTerminals) return capitalized(fate || nouns.vertex[0]);
  return `${terminal ? "Terminal" : "Non-terminal"}${fate && `, ${fate}`}`;
}

export function box(role: Role, x: number, y: number, width: number, height: number): Shape {
  const rx = role.terminal ? undefined : Math.min(width, height) / 2;
  return (paint) => element("rect", { x, y, width, height, rx, ...paint });
}

/** The glow behind a highlighted mark. In an editor every mark has an unpainted one, which catches the pointer. */
export function halo(
  { colors, editable }: Subject,
  highlighted: boolean | undefined,
  shape: Shape,
  width: number,
): string {
  if (!highlighted && !editable) return "";
  return shape({
    class: "halo",
    fill: "none",
    stroke: highlighted ? colors.highlight : "none",
    "stroke-width": width,
    "stroke-linejoin": "round",
    "stroke-linecap": "round",
    "pointer-events": "stroke",
  });
}

/** Paints a closed shape whose shorter side is `size`. */
export function painted(subject: Subject, role: Role, shape: Shape, size: number): string {
  const { colors } = subject;
  const pen = Math.min(1, 0.25 + size / 14);
  let paint: Attributes = role.terminal
    ? { fill: colors.terminal, stroke: colors.terminal, "stroke-width": pen }
    : { fill: colors.other, stroke: colors.otherEdge, "stroke-width": pen };
  if (role.removed) {
    const fill = role.terminal ? colors.removedTint : colors.paper;
    paint = {
      fill,
      stroke: colors.removed,
      "stroke-width": 1.4 * pen,
      "stroke-dasharray": size < 12 ? "2 1.2" : "4 2.5",
    };
  }
  const glow = halo(subject, role.highlighted, shape, role.highlighted ? 9 : 9 * pen);
  if (!role.fixed) return glow + shape(paint);
  const outline = shape({ fill: "none", stroke: colors.ink, "stroke-width": 4.4 * pen });
  return glow + outline + shape(role.removed ? paint : { ...paint, stroke: colors.paper, "stroke-width": 1.6 * pen });
}

/** The stroke of a line that stands for a vertex, `pen` times the usual width. */
export function strokeOf(colors: Palette, role: Role, pen: number): Attributes {
  return {
    stroke: role.removed ? colors.removed : role.terminal ? colors.terminal : colors.otherEdge,
    "stroke-width": pen * (role.terminal ? 2.2 : 1.2) * (role.removed ? 0.7 : 1),
    "stroke-dasharray": role.removed ? "5 3.5" : undefined,
  };
}

/** A group with a tooltip. */
export function titled(title: string, attributes: Attributes, ...parts: string[]): string {
  return element("g", attributes, element("title", {}, escapeText(title)), ...parts);
}

/** Wraps the parts of a vertex with its number and its tooltip. */
export function vertexMark(subject: Subject, v: number, ...parts: string[]): string {
  const role = roleOf(subject, v);
  const facts = [
    subject.model.position?.(subject, v),
    `weight ${subject.problem.weight[v]}`,
    ...(["terminal", "fixed", "removed"] as const).filter((name) => role[name]),
    subject.plan?.[v] && `lane ${subject.plan[v]}`,
  ];
  const title = `${fitted(String(subject.problem.ids[v]), 800)}: ${facts.filter(Boolean).join(", ")}`;
  return titled(title, { "data-vertex": numberOf(subject, v) }, ...parts);
}

/** In an editor, the grip at one end of a mark. */
export function handle(subject: Subject, end: string, cx: number, cy: number, r: number): string {
  return subject.editable
    ? element("circle", { "data-handle": end, cx, cy, r, fill: "none", "pointer-events": "all" })
    : "";
}

export interface Label {
  readonly id: string;
  /** Empty when weights are not shown. */
  readonly weight: string;
  readonly width: number;
}

const WEIGHT_GAP = 3;

export function shortWeight(weight: number): string {
  const size = Math.abs(weight);
  if (size >= 1e15 || (size < 1e-3 && size > 0)) return weight.toExponential(1);
  if (size < 1e6) return String(Number(weight.toPrecision(size < 1 ? 3 : 6)));
  const power = Math.floor(Math.log10(size) / 3);
  return `${Number((weight / 1000 ** power).toPrecision(3))}${"MGT"[power - 2]}`;
}

/** The id of `v`, cut to `room`, and its weight. */
export function labelOf(subject: Subject, v: number, room: number, weighted = subject.weighted): Label {
  return labelWith(subject, v, fitted(String(subject.problem.ids[v]), room), weighted);
}

/** A label for `v` that shows `id` in place of its own. */
export function labelWith(subject: Subject, v: number, id: string, weighted = subject.weighted): Label {
  const weight = weighted ? `(${shortWeight(subject.problem.weight[v])})` : "";
  return { id, weight, width: textWidth(id) + (weight ? WEIGHT_GAP + textWidth(weight, SMALL_SIZE) : 0) };
}

export function labelText(label: Label, x: number, y: number, attributes: Attributes): string {
  const style = { dx: WEIGHT_GAP, "font-size": SMALL_SIZE, "fill-opacity": 0.85 };
  const weight = label.weight && element("tspan", style, label.weight);
  return element("text", { x, y, ...attributes }, escapeText(label.id), weight);
}

export function labelColor(colors: Palette, role: Role, inside: boolean): string {
  if (role.removed && !inside) return colors.removed;
  return inside && role.terminal && !role.removed ? colors.onTerminal : colors.ink;
}

export const weightNote = (subject: Subject): string => (subject.weighted ? "Weights are in parentheses." : "");

/** Small, pale text. */
export function remark({ colors }: Subject, content: string, x: number, y: number, anchor?: "middle" | "end"): string {
  return text(content, x, y, { fill: colors.muted, "font-size": SMALL_SIZE, "text-anchor": anchor });
}

/** The name of a group or a track, with its baseline at `y`. */
export function heading(subject: Subject, name: Id, x: number, y: number, room: number, anchor?: "middle"): string {
  const style = { fill: subject.colors.ink, "font-weight": "bold", "text-anchor": anchor };
  return text(fitted(String(name), room, 1.08 * LABEL_SIZE), x, y, style);
}
