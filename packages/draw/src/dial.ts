// The round axis that arcs and rings of lines share.
import { circleTicks } from "./axis.js";
import type { Point } from "./frame.js";
import { heading, remark } from "./marks.js";
import { type Group, MARGIN, type Subject } from "./subject.js";
import { element, line } from "./svg/markup.js";
import { BASELINE, SMALL_SIZE, textWidth } from "./svg/text.js";

export const TAU = 2 * Math.PI;
const HEADING = 24;

export interface Dial {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

export interface DialTick {
  /** Clockwise from the top, from 0 up to 1. */
  readonly turn: number;
  readonly label: string;
}

export function polar({ x, y }: Dial, turn: number, radius: number): Point {
  return [x + radius * Math.sin(TAU * turn), y - radius * Math.cos(TAU * turn)];
}

export function dialTicks({ axis }: Subject, period: number): DialTick[] {
  // A dial reads best in equal parts.
  const choices = [10, 12, 8, 6, 20].map((count) => circleTicks(period, count, axis));
  const ticks = choices.find((choice) => choice.at(-1)?.value === period && choice.length <= 13) ?? choices[0];
  return ticks
    .filter(({ value }) => value < 0.97 * period)
    .map(({ value, label }) => ({ turn: value / period, label }));
}

export interface DialGrid {
  readonly dials: Dial[];
  readonly headings: string;
  readonly bottom: number;
}

/** A dial for each group, in rows of cells at least `cell` wide. `rim` is the room beside a dial, and above it. */
export function dialGrid(
  subject: Subject,
  groups: readonly Group[],
  top: number,
  wanted: { cell: number; radius: number; rim: Point },
): DialGrid {
  const columns = Math.max(1, Math.min(groups.length, Math.floor(subject.width / wanted.cell)));
  const cell = (subject.width - MARGIN) / columns;
  const radius = Math.max(60, Math.min(cell / 2 - wanted.rim[0], wanted.radius));
  const reach = radius + wanted.rim[1];
  const head = groups[0].name === undefined ? 0 : HEADING;
  const row = head + 2 * reach;
  const dials = groups.map((_, g) => ({
    x: MARGIN / 2 + ((g % columns) + 0.5) * cell,
    y: top + Math.floor(g / columns) * row + head + reach,
    radius,
  }));
  const headings = groups.map(({ name }, g) =>
    name === undefined ? "" : heading(subject, name, dials[g].x, dials[g].y - reach - 6, cell - MARGIN, "middle"),
  );
  return { dials, headings: headings.join(""), bottom: top + Math.ceil(groups.length / columns) * row };
}

export const areaOf = ({ x, y, radius }: Dial) => ({
  left: x - radius,
  right: x + radius,
  top: y - radius,
  bottom: y + radius,
});

/** The rim, an inner circle, and spokes between them. The labels stand outside the rim, or `inside` the inner circle. */
export function face(subject: Subject, dial: Dial, ticks: readonly DialTick[], inner: number, inside = false): string {
  const { colors } = subject;
  const { x: cx, y: cy, radius } = dial;
  const [edge, outward] = inside ? [inner, -1] : [radius, 1];
  let body = element("circle", { cx, cy, r: radius, fill: "none", stroke: colors.rule });
  body += element("circle", { cx, cy, r: inner, fill: "none", stroke: inside ? colors.rule : colors.grid });
  for (const { turn, label } of ticks) {
    body += line(...polar(dial, turn, inner), ...polar(dial, turn, radius), { stroke: colors.grid });
    body += line(...polar(dial, turn, edge), ...polar(dial, turn, edge + 4 * outward), { stroke: colors.rule });
    const [x] = polar(dial, turn, edge + outward * (9 + textWidth(label, SMALL_SIZE) / 2));
    const [, y] = polar(dial, turn, edge + 14 * outward);
    body += remark(subject, label, x, y + BASELINE - 0.5, "middle");
  }
  return body;
}
