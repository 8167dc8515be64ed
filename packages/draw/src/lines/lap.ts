// A ring of lines, cut open and unrolled.
import type { CircularPermutationProblem } from "@sfvs/core";
import { drawAxis, formatLength, formatValue, inLap, pixelOf, type Scale, stepAlong } from "../axis.js";
import { clamp, type Panel, type Point } from "../frame.js";
import { heading, labelColor, labelOf, labelText, remark, roleOf, type Shape, weightNote } from "../marks.js";
import type { Range } from "../options.js";
import { drawCloud } from "../overviews/density.js";
import { type Figure, groupsOf, MARGIN } from "../subject.js";
import { element, line, polyline, rounded } from "../svg/markup.js";
import { BASELINE, counted, fitted, SMALL_SIZE, textWidth } from "../svg/text.js";
import type { Ring } from "./circles.js";
import { type LineEnd, labelledOf, lineMark, namesAll, paintOrder } from "./line-mark.js";

/** A group is drawn line by line while each has this many pixels of the rail. */
const LEAST_SLOT = 1.5;
const MOST_PIECES = 2000;
const MOST_GROUPS = 8;
const LABELLED_SLOT = 7;
const LONGEST_LABEL = 80;
const CELLS = 64;

/** The copies of line `v`, a period apart, that reach into `range`: the top of the first, and how many there are. */
export function copiesWithin(problem: CircularPermutationProblem, v: number, [from, to]: Range) {
  const { top, bottom, period } = problem;
  const run = bottom[v] - top[v];
  const [earliest, latest] = [from - Math.max(0, run), to - Math.min(0, run)];
  const own = inLap(top[v], period);
  const first = Math.ceil((earliest - own) / period);
  return { top: own + first * period, run, count: Math.floor((latest - own) / period) - first + 1 };
}

const rangeOf = ({ range, problem }: Ring): Range => range ?? [0, problem.period];

/** One lap, or `range`, between two rails for each group, or `undefined` if the lines are too many to follow. */
export function drawLap(subject: Ring, top: number): Figure | undefined {
  const { problem, width, colors } = subject;
  const range = rangeOf(subject);
  const groups = groupsOf(problem);
  const railNames = subject.rails.map((rail) => fitted(String(rail), width / 7, SMALL_SIZE));
  const left = MARGIN + 10 + Math.max(...railNames.map((rail) => textWidth(rail, SMALL_SIZE)));
  const scale = { from: range[0], to: range[1], left, right: width - MARGIN };
  const slotOf = (vertices: Int32Array): number => (scale.right - left) / vertices.length;
  if (groups.length > MOST_GROUPS || groups.some(({ vertices }) => slotOf(vertices) < LEAST_SLOT)) return undefined;
  const pieces = problem.top.reduce((sum, _, v) => sum + copiesWithin(problem, v, range).count, 0);
  if (!(pieces <= MOST_PIECES)) return undefined;

  const panels: Panel[] = [];
  let [body, y, namesRemoved, anyLabel] = ["", top, true, false];
  for (const { name, vertices } of groups) {
    if (name !== undefined) body += heading(subject, name, MARGIN, y + 20, width - 2 * MARGIN);
    const slot = slotOf(vertices);
    const pieces = new Map(Array.from(vertices, (v) => [v, piecesOf(problem, v, scale)]));
    const places = [...pieces].flatMap(([v, own]) =>
      own
        .filter(([from]) => from[1] === 0)
        .slice(0, 1)
        .map(([from]) => ({ v, at: from[0] })),
    );
    const labelled = slot >= LABELLED_SLOT ? labelledOf(subject, places, 11) : [];
    const labels = new Map([...labelled].map((v) => [v, labelOf(subject, v, LONGEST_LABEL)]));
    namesRemoved &&= namesAll(subject, vertices, (v) => labels.get(v)?.id);
    anyLabel ||= labels.size > 0;
    y += (name === undefined ? 0 : 24) + 14 + Math.max(0, ...[...labels.values()].map((label) => label.width));
    const levels = [y, y + (groups.length === 1 ? clamp(0.3 * width, 170, 300) : 120)];
    for (const [r, level] of levels.entries()) {
      body += line(left, level, scale.right, level, { stroke: colors.rule });
      body += remark(subject, railNames[r], left - 10, level + BASELINE - 0.5, "end");
    }
    for (const v of paintOrder(subject, vertices)) {
      const own = pieces.get(v) ?? [];
      const placed = ([x, depth]: Point): Point => [x, levels[0] + depth * (levels[1] - levels[0])];
      const d = own.map((piece) => polyline(piece.map(placed))).join("");
      const stroke: Shape = (paint) => element("path", { d, fill: "none", ...paint });
      const label = labels.get(v);
      const ends = own.flat().flatMap((point): LineEnd[] => {
        if (point[1] === 1) return [{ field: "bottom", at: placed(point) }];
        const transform = rounded`translate(${point[0]} ${levels[0] - 10}) rotate(-90)`;
        const fill = labelColor(colors, roleOf(subject, v), false);
        const caption = label && labelText(label, 0, BASELINE, { fill, transform });
        return point[1] === 0 ? [{ field: "top", at: placed(point), caption }] : [];
      });
      body += lineMark(subject, v, stroke, ends, slot);
    }
    panels.push({ kind: "axis", ...scale, top: levels[0], bottom: levels[1], group: name });
    y = levels[1] + 8;
  }
  const axis = drawAxis(subject, scale, y, panels);
  const lap = subject.range ? "" : "One lap is unrolled: a line that leaves at one side comes back at the other. ";
  return {
    body: axis.body + body,
    bottom: axis.bottom,
    marks: "line",
    note: `${lap}Lines that cross are adjacent. ${anyLabel ? weightNote(subject) : ""}`,
    namesRemoved,
    frame: { panels, step: stepAlong(scale, subject.axis) },
  };
}

/** What shows of each copy of a line: two points, each a pixel across and a depth from 0 at the top rail to 1. */
function piecesOf(problem: CircularPermutationProblem, v: number, scale: Scale): Point[][] {
  const { top, run, count } = copiesWithin(problem, v, [scale.from, scale.to]);
  const pieces = Array.from({ length: count }, (_, k) => {
    const from = top + k * problem.period;
    return [0, 1].map((depth): Point => {
      const value = from + depth * run;
      const shown = clamp(value, scale.from, scale.to);
      return [pixelOf(scale, shown), shown === value || run === 0 ? depth : clamp((shown - from) / run, 0, 1)];
    });
  });
  // A copy that only touches the edge of the picture shows nothing, unless it is all that there is.
  const lasting = pieces.filter(([from, to]) => from[1] < to[1]);
  return lasting.length > 0 ? lasting : pieces.map(([from]) => [from]);
}

/** Each line as a point: where it starts, and how far it runs. O(n). */
export function drawLapDensity(subject: Ring, top: number): Figure {
  const { problem, removed, axis, rails } = subject;
  const { period } = problem;
  const [from, to] = rangeOf(subject);
  const runs = problem.top.map((start, v) => clamp(problem.bottom[v] - start, -Number.MAX_VALUE, Number.MAX_VALUE));
  const [least, most] = [Math.min, Math.max].map((pick) => runs.reduce((a, b) => pick(a, b), runs[0] ?? 0));
  const cell = (value: number, low: number, high: number): number =>
    clamp(Math.floor(pixelOf({ from: low, to: high, left: 0, right: CELLS }, value)) || 0, 0, CELLS - 1);
  const ofDay = axis !== "number" && period <= 86_400;
  const position = (value: number): string => {
    const own = value === period ? value : inLap(value, period);
    return ofDay ? formatValue(own, "clock") : formatLength(Number(own.toPrecision(6)), axis);
  };
  const together = groupsOf(problem).length;
  const { squares, ...figure } = drawCloud(
    subject,
    {
      axes: [
        { name: String(rails[0]), size: CELLS, ends: [from, to].map(position) },
        {
          name: `${rails[1]} less ${rails[0]}`,
          size: CELLS,
          ends: [least, most].map((run) => formatLength(Number(run.toPrecision(6)), axis)),
        },
      ],
      unit: subject.nouns.vertex,
      each(visit) {
        for (let v = 0; v < runs.length; v++) {
          const start = from + inLap(problem.top[v] - from, period);
          // A line that starts outside the range counts at the edge by which it comes in.
          visit(start > to && runs[v] > 0 ? 0 : cell(start, from, to), cell(runs[v], least, most), !removed[v]);
        }
      },
      note: `Each line is a point: where it starts, and how far it runs.${together > 1 ? ` All ${counted(together, "group")} are shown together.` : ""}`,
    },
    top,
  );
  return { ...figure, frame: { panels: [], tracks: squares.map((square) => ({ kind: "axis", from, to, ...square })) } };
}
