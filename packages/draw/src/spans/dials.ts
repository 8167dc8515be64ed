import type { CircularArcProblem } from "@sfvs/core";
import { reducedArcs } from "@sfvs/core/toolkit";
import { stepOf } from "../axis.js";
import { areaOf, type Dial, dialGrid, dialTicks, face, polar, TAU } from "../dial.js";
import { clamp, type Panel, type Point } from "../frame.js";
import { handle, labelColor, labelText, painted, roleOf, type Shape, vertexMark, weightNote } from "../marks.js";
import { type Figure, groupsOf, type Subject } from "../subject.js";
import { element, polyline, rounded } from "../svg/markup.js";
import { BASELINE, SMALL_SIZE, textWidth } from "../svg/text.js";
import { gapKeys, whisker } from "./gap.js";
import { type Extent, type Placed, placeLabels, wishOf } from "./labels.js";
import { type Item, laneCount, lanesById, packLanes } from "./lanes.js";
import { counting } from "./pieces.js";

const MOST_ARCS = 1200;
const MOST_LABELLED = 80;
const MOST_DIALS = 12;
const PITCH = { widest: 25, labelled: 18, least: 3.5 };
/** The share of the radius that lanes may fill. */
const RING = 0.7;
/** Labels are straight, so a longer one would leave its ring. */
const LONGEST_LABEL = 52;

type Arcs = Subject<CircularArcProblem>;

/** Its `left`, `right` and `reach` are in turns, clockwise from the top. */
interface Arc extends Item, Extent {
  readonly thin: boolean;
}

/** Arcs packed in rings, on a dial for each group, or `undefined` if they could not be told apart. */
export function drawDials(subject: Arcs, top: number): Figure | undefined {
  const n = subject.problem.ids.length;
  if (n > MOST_ARCS) return undefined;
  // With labels there may be no room to set the removed apart. In an editor they keep their rings anyway.
  const manners = [
    ...(n <= MOST_LABELLED && !subject.editable ? [{ spread: true, apart: true }] : []),
    ...(n <= MOST_LABELLED ? [{ spread: true, apart: false }] : []),
    { spread: false, apart: true },
  ];
  return manners.reduce<Figure | undefined>((figure, manner) => figure ?? onDials(subject, top, manner), undefined);
}

function onDials(subject: Arcs, top: number, manner: { spread: boolean; apart: boolean }): Figure | undefined {
  const { problem, colors } = subject;
  const labelled = manner.spread;
  const groups = groupsOf(problem);
  if (groups.length > MOST_DIALS) return undefined;
  const ticks = dialTicks(subject, problem.period);
  const { dials, headings, bottom } = dialGrid(subject, groups, top, {
    cell: labelled ? 380 : 260,
    radius: labelled ? clamp(100 + 14 * problem.ids.length, 140, 230) : 320,
    rim: [12 + Math.max(...ticks.map(({ label }) => textWidth(label, SMALL_SIZE))), 22],
  });
  const { radius } = dials[0];
  const arcs = arcsOf(subject, radius);
  if (arcs.length > MOST_LABELLED && 2 * arcs.filter(({ thin }) => thin).length > arcs.length) return undefined;
  const packings = groups.map(({ vertices }) =>
    packLanes(
      subject,
      Array.from(vertices, (v) => arcs[v]),
      manner,
    ),
  );
  const pitch = Math.min(PITCH.widest, (RING * radius) / Math.max(...packings.map(laneCount)));
  if (pitch < (labelled ? PITCH.labelled : PITCH.least)) return undefined;

  let body = headings;
  let namesRemoved = labelled;
  for (const [g, dial] of dials.entries()) {
    body += face(subject, dial, ticks, radius - 8 - laneCount(packings[g]) * pitch);
    let outer = radius - 4;
    for (const { name, lanes } of packings[g]) {
      if (name === "Removed")
        body += element("circle", { cx: dial.x, cy: dial.y, r: outer, fill: "none", stroke: colors.rule });
      for (const [at, lane] of lanes.entries()) {
        const middle = outer - (at + 0.5) * pitch;
        const marks = lane.map((arc) => inPixels(arc, TAU * middle));
        const lap = [marks[0].left, marks[0].left + TAU * middle] as const;
        const labels = labelled ? placeLabels(subject, marks, lap, () => LONGEST_LABEL) : [];
        for (const [i, arc] of lane.entries()) {
          body += arcMark(subject, arc, labels[i], dial, middle, 0.78 * pitch);
          if (subject.removed[arc.v] && labels[i]?.label.id !== String(problem.ids[arc.v])) namesRemoved = false;
        }
      }
      outer -= Math.max(1, lanes.length) * pitch;
    }
  }
  const panels = dials.map(
    (dial, g): Panel => ({ kind: "dial", period: problem.period, ...areaOf(dial), group: groups[g].name }),
  );
  const apart = packings.some((tiers) => tiers.length > 1);
  return {
    body,
    bottom,
    marks: "bar",
    keys: gapKeys(subject),
    note: `${apart ? "What is kept has the outer rings. " : ""}${labelled ? weightNote(subject) : ""}`,
    namesRemoved,
    frame: { panels, step: stepOf(problem.period / (2 * radius), subject.axis), lanes: lanesById(subject, packings) },
  };
}

function inPixels({ v, left, right, reach }: Extent, lap: number): Extent {
  return { v, left: left * lap, right: right * lap, reach: reach * lap };
}

function arcsOf(subject: Arcs, radius: number): Arc[] {
  const { period, endpoints } = subject.problem;
  const [own, counted] = [subject.problem, counting(subject)].map(reducedArcs);
  // Rings are not known yet, so a pixel is measured on an inner one.
  const lap = TAU * 0.55 * radius;
  const blank = endpoints === "half-open" ? 1 / lap : 0;
  return Array.from(own.start, (start, v) => {
    const [length, reach] = [own, counted].map(({ end, whole }) =>
      whole[v] ? 1 : end[v] / period - start / period + Number(end[v] < start),
    );
    const half = own.whole[v] ? 0.5 : Math.max(length / 2 - blank, 1 / lap);
    const [left, right] = [start / period + length / 2 - half, start / period + length / 2 + half];
    const extent = { v, left, right, reach: Math.max(right, start / period + reach - blank) };
    const wish = wishOf(subject, inPixels(extent, lap), LONGEST_LABEL);
    return { ...extent, start, end: counted.end[v], whole: counted.whole[v] === 1, thin: length * lap < 1, wish };
  });
}

/** A band along the circle. Its ends are square for a terminal, and round otherwise. */
function band(dial: Dial, { left: start, right: end }: Arc, radius: number, thickness: number, square: boolean): Shape {
  const [outer, inner] = [radius + thickness / 2, radius - thickness / 2];
  const sweep = (r: number, from: number, to: number): string =>
    // In two halves, since an arc between ends that nearly coincide has no certain centre.
    [(from + to) / 2, to]
      .map((turn) => {
        const [x, y] = polar(dial, turn, r);
        return rounded`A${r} ${r} 0 0 ${Number(to > from)} ${x} ${y}`;
      })
      .join("");
  const move = ([x, y]: Point): string => rounded`M${x} ${y}`;
  let d: string;
  if (end - start > 1 - 1e-9) {
    d = `${move(polar(dial, 0, outer))}${sweep(outer, 0, 1)}Z${move(polar(dial, 0, inner))}${sweep(inner, 1, 0)}Z`;
  } else {
    const bulge = square ? 0 : Math.min(thickness / 2, ((end - start) * TAU * radius) / 2);
    const [from, to] = [start + bulge / (TAU * radius), end - bulge / (TAU * radius)];
    const cap = (turn: number, r: number): string => {
      const [x, y] = polar(dial, turn, r);
      return square ? rounded`L${x} ${y}` : rounded`A${bulge} ${thickness / 2} ${360 * turn} 0 1 ${x} ${y}`;
    };
    d = `${move(polar(dial, from, outer))}${sweep(outer, from, to)}${cap(to, inner)}${sweep(inner, to, from)}${cap(from, outer)}Z`;
  }
  return (paint) => element("path", { d, ...paint });
}

function arcMark(
  subject: Arcs,
  arc: Arc,
  placed: Placed | undefined,
  dial: Dial,
  radius: number,
  thickness: number,
): string {
  const { v, left, right, reach } = arc;
  const role = roleOf(subject, v);
  const parts = [painted(subject, role, band(dial, arc, radius, thickness, role.terminal === true), thickness)];
  if (subject.gap > 0 && reach > right) {
    const steps = Math.ceil(90 * (reach - right));
    const along = Array.from({ length: steps + 1 }, (_, i) =>
      polar(dial, right + ((reach - right) * i) / steps, radius),
    );
    const stop = [-1, 1].map((side) => polar(dial, reach, radius + (side * thickness) / 4));
    parts.push(whisker(subject, polyline(along) + polyline(stop)));
  }
  if (placed) {
    const { label, inside, at } = placed;
    const turn = at / (TAU * radius);
    // Straight text on a curve: moving it inward by half the sag shares the overhang between its middle and its ends.
    const [x, y] = polar(dial, turn, radius - label.width ** 2 / (16 * radius));
    const upright = 360 * turn + (Math.cos(TAU * turn) < 0 ? 180 : 0);
    const transform = rounded`translate(${x} ${y}) rotate(${upright % 360})`;
    parts.push(
      labelText(label, 0, BASELINE, {
        fill: labelColor(subject.colors, role, inside),
        "text-anchor": "middle",
        transform,
      }),
    );
  }
  const grip = Math.min(9, ((right - left) * TAU * radius) / 3, thickness / 2);
  parts.push(
    handle(subject, "start", ...polar(dial, left, radius), grip),
    handle(subject, "end", ...polar(dial, right, radius), grip),
  );
  return vertexMark(subject, v, ...parts);
}
