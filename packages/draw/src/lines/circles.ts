import type { CircularPermutationProblem } from "@sfvs/core";
import { inLap, stepOf } from "../axis.js";
import { areaOf, type Dial, dialGrid, dialTicks, face, polar, TAU } from "../dial.js";
import { clamp, type Panel } from "../frame.js";
import { type Label, labelColor, labelOf, labelText, roleOf, type Shape, weightNote } from "../marks.js";
import { type Figure, groupsOf, type Subject } from "../subject.js";
import { element, polyline, rounded } from "../svg/markup.js";
import { BASELINE, fitted } from "../svg/text.js";
import { labelledOf, lineMark, namesAll, paintOrder } from "./line-mark.js";

export type Ring = Subject<CircularPermutationProblem>;

const MOST_IN_RING = 60;
const MOST_RINGS = 6;
const MOST_LAPS = 3;
/** The radius of the inner circle, as a share of the outer. */
const INNER = 0.5;
/** Points on a spiral for each lap of it. A coarser polygon could cross where the spirals do not. */
const POINTS_PER_LAP = 180;

/**
 * Lines between two concentric circles, a pair for each group, or `undefined` if they are too many to follow. Each is a
 * spiral whose angle runs evenly with its radius, so two cross exactly where the model says. Chords would not.
 */
export function drawCircles(subject: Ring, top: number): Figure | undefined {
  const { problem, width, rails } = subject;
  const { period } = problem;
  const groups = groupsOf(problem);
  if (groups.length > MOST_RINGS || groups.some(({ vertices }) => vertices.length > MOST_IN_RING)) return undefined;
  if (problem.top.some((from, v) => Math.abs(problem.bottom[v] - from) > MOST_LAPS * period)) return undefined;
  const longest = clamp(width / 6.5, 44, 80);
  const labels = Array.from(problem.top, (_, v) => labelOf(subject, v, longest, subject.weighted && width >= 400));
  const rim = 16 + Math.max(10, ...labels.map((label) => label.width));
  const { dials, headings, bottom } = dialGrid(subject, groups, top, { cell: 380, radius: 220, rim: [rim, rim] });
  const { radius } = dials[0];
  const ticks = dialTicks(subject, period);
  // The values stand inside the inner circle, which has less room for them.
  const fewer = ticks.filter((_, i) => i % (radius < 110 ? 4 : radius < 190 ? 2 : 1) === 0);

  let body = headings;
  let namesRemoved = true;
  for (const [g, { vertices }] of groups.entries()) {
    body += face(subject, dials[g], fewer, INNER * radius, true);
    const places = Array.from(vertices, (v) => ({ v, at: (inLap(problem.top[v], period) / period) * TAU * radius }));
    const labelled = labelledOf(subject, places, 11, TAU * radius);
    namesRemoved &&= namesAll(subject, vertices, (v) => (labelled.has(v) ? labels[v].id : undefined));
    const slot = (TAU * INNER * radius) / (2 * vertices.length);
    for (const v of paintOrder(subject, vertices))
      body += spiral(subject, v, dials[g], labelled.has(v) ? labels[v] : undefined, slot);
  }
  const panels = dials.map((dial, g): Panel => ({ kind: "ring", period, ...areaOf(dial), group: groups[g].name }));
  const [outer, inner] = rails.map((rail) => fitted(String(rail), 160));
  return {
    body,
    bottom,
    marks: "line",
    note: `Each line runs from the outer circle (${outer}) to the inner (${inner}). Lines that cross are adjacent. ${width >= 400 ? weightNote(subject) : ""}`,
    namesRemoved,
    frame: { panels, step: stepOf(period / (2 * radius), subject.axis) },
  };
}

function spiral(subject: Ring, v: number, dial: Dial, label: Label | undefined, slot: number): string {
  const { top, bottom, period } = subject.problem;
  const [turn, laps] = [inLap(top[v], period) / period, (bottom[v] - top[v]) / period];
  const steps = Math.max(
    1,
    Math.ceil(Math.min(Math.abs(laps) * 4, 1) * 12),
    Math.ceil(Math.abs(laps) * POINTS_PER_LAP),
  );
  const points = Array.from({ length: steps + 1 }, (_, i) =>
    polar(dial, turn + (laps * i) / steps, dial.radius * (1 - ((1 - INNER) * i) / steps)),
  );
  const stroke: Shape = (paint) => element("path", { d: polyline(points), fill: "none", ...paint });
  const [x, y] = polar(dial, turn, dial.radius + 11);
  const onLeft = turn > 0.5;
  const style = {
    fill: labelColor(subject.colors, roleOf(subject, v), false),
    transform: rounded`translate(${x} ${y}) rotate(${360 * turn + (onLeft ? -270 : -90)})`,
    "text-anchor": onLeft ? "end" : "start",
  };
  const caption = label && labelText(label, 0, BASELINE, style);
  return lineMark(
    subject,
    v,
    stroke,
    [
      { field: "top", at: points[0], caption },
      { field: "bottom", at: points[steps] },
    ],
    slot,
  );
}
