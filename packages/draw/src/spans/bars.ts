import { drawAxis, pixelOf, type Scale, stepAlong } from "../axis.js";
import { clamp, type Panel } from "../frame.js";
import {
  box,
  handle,
  heading,
  labelColor,
  labelText,
  painted,
  remark,
  roleOf,
  vertexMark,
  weightNote,
} from "../marks.js";
import type { Range } from "../options.js";
import { type Figure, type Group, groupsOf, MARGIN } from "../subject.js";
import { element, line, rounded } from "../svg/markup.js";
import { BASELINE, grouped, SMALL_SIZE, textWidth } from "../svg/text.js";
import { gapKeys, whisker } from "./gap.js";
import { type Extent, type Placed, placeLabels, wishOf } from "./labels.js";
import { type Item, laneCount, lanesById, packLanes, type Tier } from "./lanes.js";
import { piecesOf, type Spans } from "./pieces.js";
import { capacityOf } from "./words.js";

const MOST_BARS = 1500;
/** Up to this many bars are few: they get room for labels, and are drawn however thin they are. */
const FEW_BARS = 120;
const TALLEST = 1100;
const PITCH = { labelled: { least: 24, most: 30 }, plain: { least: 4, most: 14 } };
const HEADING = 26;
const TIER_NAME = 17;
/** The room at the left for the numbers of a plan's lanes. */
const PLAN_GUTTER = 24;

interface Bar extends Item, Extent {
  /** In pixels, before it is widened to show or cut to the axis. */
  readonly length: number;
  /** It runs on beyond the left end of the axis, and beyond the right. */
  readonly cut: readonly [boolean, boolean];
}

/** Intervals in lanes over the stretch `range` of an axis, or `undefined` if they could not be told apart. */
export function drawBars(subject: Spans, range: Range, top: number): Figure | undefined {
  const { problem, width, editable, plan } = subject;
  if (problem.ids.length > MOST_BARS || plan?.some((lane) => lane > TALLEST)) return undefined;
  const inset = MARGIN + (editable ? width / 40 : 4);
  const scale = { from: range[0], to: range[1], left: inset + (plan ? PLAN_GUTTER : 0), right: width - inset };
  const bars = barsOf(subject, scale);
  if (bars.length > FEW_BARS && 2 * bars.filter(({ length }) => length < 1).length > bars.length) return undefined;
  const roomy = bars.length <= FEW_BARS || 3 * bars.filter(({ wish, reach }) => wish[1] === reach).length > bars.length;
  return (roomy ? inLanes(subject, scale, bars, top, true) : undefined) ?? inLanes(subject, scale, bars, top, false);
}

function barsOf(subject: Spans, scale: Scale): Bar[] {
  const { start, end, owner } = piecesOf(subject, [scale.from, scale.to]);
  const pixel = (value: number): number => clamp(pixelOf(scale, value), scale.left, scale.right);
  return Array.from(owner, (v, i) => {
    const own = end[i] - subject.gap;
    const [from, to] = [pixel(start[i]), pixel(own)];
    // Bars that touch share a lane only if they do not meet, and then a blank shows between them.
    const blank = subject.problem.endpoints === "half-open" ? Math.min(1.5, (to - from) / 6) : 0;
    const half = Math.max((to - from) / 2 - blank, 0.75);
    const [left, right] = [(from + to) / 2 - half, (from + to) / 2 + half];
    const extent = { v, left, right, reach: Math.max(right, pixel(end[i]) - blank) };
    const cut = [start[i] < scale.from, own > scale.to + 1e-9 * (scale.to - scale.from)] as const;
    const length = pixelOf(scale, own) - pixelOf(scale, start[i]);
    return { ...extent, start: start[i], end: end[i], length, cut, wish: wishOf(subject, extent, subject.width / 4) };
  });
}

function inLanes(subject: Spans, scale: Scale, bars: Bar[], top: number, labelled: boolean): Figure | undefined {
  const { problem, editable } = subject;
  const groups = groupsOf(problem);
  if (groups.length * HEADING > TALLEST) return undefined;
  // In an editor a few bars keep their lanes as the answer changes.
  const manner = { apart: !(editable && labelled && bars.length <= FEW_BARS), spread: labelled };
  const packings = groups.map(({ index }) =>
    packLanes(subject, problem.groups ? bars.filter(({ v }) => problem.groups?.of[v] === index) : bars, manner),
  );
  const head = groups[0].name === undefined ? 0 : HEADING;
  const names = packings.flat().filter(({ name }) => name).length;
  const room = (TALLEST - head * groups.length - TIER_NAME * names) / laneCount(packings.flat());
  const { least, most } = labelled ? PITCH.labelled : PITCH.plain;
  if (room < least || 4 * packings.flat().reduce((sum, tier) => sum + hiddenIn(tier), 0) > bars.length)
    return undefined;
  const pitch = Math.min(most, Math.floor(room));

  const panels: Panel[] = [];
  let body = "";
  let namesRemoved = labelled;
  let y = top;
  for (const [g, group] of groups.entries()) {
    if (head > 0) body += groupHeading(subject, group, y + HEADING - 9);
    y += head;
    const first = y;
    for (const { name, lanes } of packings[g]) {
      if (name === "Removed") body += line(MARGIN, y + 1, scale.right, y + 1, { stroke: subject.colors.rule });
      if (name)
        body += remark(subject, `${name}: ${grouped(new Set(lanes.flat().map(({ v }) => v)).size)}`, MARGIN, y + 14);
      y += name ? TIER_NAME : 0;
      for (const [at, lane] of lanes.entries()) {
        const middle = y + 2 + (at + 0.5) * pitch;
        const planned = subject.plan && name !== "Removed";
        if (planned && (at + 1) % Math.ceil(11 / pitch) === 0)
          body += remark(subject, String(at + 1), scale.left - 10, middle + BASELINE - 0.5, "end");
        const longest = ({ left, right }: Extent): number => Math.max(subject.width / 4, right - left - 60);
        const labels = labelled ? placeLabels(subject, lane, [planned ? scale.left : 0, subject.width], longest) : [];
        for (const [i, bar] of lane.entries()) {
          body += barMark(subject, bar, labels[i], middle, 0.7 * pitch);
          if (subject.removed[bar.v] && labels[i]?.label.id !== String(problem.ids[bar.v])) namesRemoved = false;
        }
      }
      y += 4 + Math.max(1, lanes.length) * pitch;
    }
    // An editor gets a spare lane, in which to draw a new interval.
    if (editable && groups.length === 1) y += pitch;
    panels.push({ kind: "axis", ...scale, top: first, bottom: y, group: group.name });
  }
  const axis = drawAxis(subject, scale, y, panels);
  const notes = [
    subject.plan ? "Each numbered lane is a place of the plan." : "",
    bars.some(({ cut }) => cut.includes(true)) ? "An arrow marks a bar that runs on." : "",
    labelled ? weightNote(subject) : "",
  ];
  return {
    body: axis.body + body,
    bottom: axis.bottom,
    marks: "bar",
    keys: gapKeys(subject),
    note: notes.filter(Boolean).join(" "),
    namesRemoved,
    frame: { panels, step: stepAlong(scale, subject.axis), lanes: lanesById(subject, packings) },
  };
}

/** How many bars of under a pixel lie on the one before them. */
function hiddenIn({ lanes }: Tier<Bar>): number {
  const hidden = (bar: Bar, i: number, lane: Bar[]): boolean =>
    i > 0 && bar.length < 1 && bar.start < bar.end && bar.left < lane[i - 1].right;
  return lanes.reduce((sum, lane) => sum + lane.filter(hidden).length, 0);
}

function groupHeading(subject: Spans, { name = "", index }: Group, y: number): string {
  const own = subject.capacity ? `capacity ${grouped(capacityOf(subject, index))}` : "";
  const right = subject.width - MARGIN;
  const title = heading(subject, name, MARGIN, y, right - MARGIN - textWidth(own, SMALL_SIZE) - 10);
  return own ? title + remark(subject, own, right, y, "end") : title;
}

function barMark(subject: Spans, bar: Bar, placed: Placed | undefined, y: number, height: number): string {
  const { v, left, right, reach, cut } = bar;
  const role = roleOf(subject, v);
  const shape = box(role, left, y - height / 2, right - left, height);
  const parts = [painted(subject, role, shape, Math.min(height, 2 * (right - left)))];
  if (subject.gap > 0 && reach > right)
    parts.push(whisker(subject, rounded`M${right} ${y}H${reach}m0 ${-height / 4}v${height / 2}`));
  if (placed) {
    const style = { fill: labelColor(subject.colors, role, placed.inside), "text-anchor": "middle" };
    parts.push(labelText(placed.label, placed.at, y + BASELINE, style));
  }
  const grip = clamp((right - left) / 3, 2, Math.max(2, Math.min(9, height / 2)));
  const size = Math.min(4, height / 2);
  for (const [side, x] of [left, right].entries()) {
    const outward = 2 * side - 1;
    const d = rounded`M${x + 2 * outward} ${y - size}l${1.3 * size * outward} ${size}l${-1.3 * size * outward} ${size}Z`;
    const fill = role.removed ? subject.colors.removed : subject.colors.muted;
    parts.push(
      cut[side] ? element("path", { class: "runs-on", d, fill }) : handle(subject, side ? "end" : "start", x, y, grip),
    );
  }
  return vertexMark(subject, v, ...parts);
}
