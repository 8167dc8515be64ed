import type { PermutationProblem } from "@sfvs/core";
import { gather, identity, sortedOrder } from "@sfvs/core/toolkit";
import { clamp, type Panel } from "../frame.js";
import { heading, labelColor, labelOf, labelText, roleOf, type Shape, shortWeight, weightNote } from "../marks.js";
import { drawCloud } from "../overviews/density.js";
import { type Figure, type Group, groupsOf, MARGIN, numberOf, type Subject } from "../subject.js";
import { line, rounded } from "../svg/markup.js";
import { BASELINE, counted, fitted, SMALL_SIZE, text, textWidth } from "../svg/text.js";
import { type LineEnd, lineMark, namesAll, paintOrder } from "./line-mark.js";

const MOST_LINES = 400;
const MOST_GROUPS = 8;
/** The least distance between lines at which they get labels. */
const LABELLED_SLOT = 12;
const LONGEST_LABEL = 96;

/** `vertices` along a rail. Ties follow the other rail, so that two lines cross exactly when they are adjacent. */
function railOrder(vertices: Int32Array, own: Float64Array, other: Float64Array): Int32Array {
  const byOther = gather(vertices, sortedOrder(gather(other, vertices)));
  return gather(byOther, sortedOrder(gather(own, byOther)));
}

/** Lines between two rails, a pair for each group, or `undefined` if they are too many to follow. */
export function drawRails(subject: Subject<PermutationProblem>, top: number): Figure | undefined {
  if (subject.problem.ids.length > MOST_LINES) return undefined;
  const groups = groupsOf(subject.problem);
  if (groups.length > MOST_GROUPS) return undefined;
  const panels: Panel[] = [];
  let body = "";
  let y = top;
  let labelled = false;
  let namesRemoved = true;
  for (const group of groups) {
    if (group.name !== undefined) {
      body += heading(subject, group.name, MARGIN, y + 18, subject.width - 2 * MARGIN);
      y += 26;
    }
    const pair = drawPair(
      subject,
      group,
      y,
      groups.length === 1 ? clamp(150 + 5 * group.vertices.length, 170, 0.3 * subject.width + 110) : 110,
    );
    panels.push(pair.panel);
    body += pair.body;
    y = pair.bottom;
    labelled ||= pair.labelled;
    namesRemoved &&= pair.namesRemoved;
  }
  const note = `Lines that cross are adjacent. ${labelled ? weightNote(subject) : "They are spaced by rank."}`;
  return { body, bottom: y, marks: "line", note, namesRemoved, frame: { panels } };
}

function drawPair(subject: Subject<PermutationProblem>, { name, index, vertices }: Group, y: number, height: number) {
  const { problem, colors, width } = subject;
  const railNames = subject.rails.map((rail) => fitted(String(rail), width / 7, SMALL_SIZE));
  const left = MARGIN + 8 + Math.max(...railNames.map((rail) => textWidth(rail, SMALL_SIZE)));
  const right = width - MARGIN;
  const slots = Math.max(1, vertices.length);
  const slot = (right - left) / slots;
  const labelled = slot >= LABELLED_SLOT;
  const rails = [problem.top, problem.bottom].map((values, r) => {
    const order = railOrder(vertices, values, r === 0 ? problem.bottom : problem.top);
    const labels = new Map(
      Array.from(labelled ? order : [], (v) => [v, labelOf(subject, v, LONGEST_LABEL, subject.weighted && r === 0)]),
    );
    const widest = Math.max(0, ...[...labels.values()].map((label) => label.width));
    const turned = labelled && widest > slot - 6;
    const x = new Map(Array.from(order, (v, i) => [v, left + (i + 0.5) * slot]));
    return { values, order, labels, turned, x, room: turned ? widest + 14 : 26, outward: 2 * r - 1 };
  });
  const levels = [y + rails[0].room, y + rails[0].room + height];

  let body = "";
  for (const [r, { values, order, outward }] of rails.entries()) {
    const small = { fill: colors.muted, "font-size": SMALL_SIZE };
    body += line(left, levels[r], right, levels[r], { stroke: colors.rule });
    body += text(railNames[r], left - 8, levels[r] + BASELINE - 0.5, { ...small, "text-anchor": "end" });
    const marks = labelled ? 0 : Math.floor((right - left) / 80);
    for (let mark = 0; mark < marks; mark++) {
      const i = Math.floor(((mark + 0.5) / marks) * slots);
      const x = left + (i + 0.5) * slot;
      body += line(x, levels[r], x, levels[r] + 8 * outward, { stroke: colors.rule });
      body += text(shortWeight(values[order[i]]), x, levels[r] + 16 * outward + BASELINE, {
        ...small,
        "text-anchor": "middle",
      });
    }
  }
  for (const v of paintOrder(subject, vertices)) {
    const [x1, x2] = rails.map(({ x }) => x.get(v) as number);
    const stroke: Shape = (paint) => line(x1, levels[0], x2, levels[1], paint);
    const ends = rails.map(({ labels, turned, outward }, r): LineEnd => {
      const [x, level] = [r === 0 ? x1 : x2, levels[r]];
      const label = labels.get(v);
      const style = turned
        ? {
            transform: rounded`translate(${x} ${level + 11 * outward}) rotate(-90)`,
            "text-anchor": r === 0 ? "start" : "end",
          }
        : { transform: rounded`translate(${x} ${level + 17 * outward})`, "text-anchor": "middle" };
      const caption =
        label && labelText(label, 0, BASELINE, { fill: labelColor(colors, roleOf(subject, v), false), ...style });
      return { field: r === 0 ? "top" : "bottom", at: [x, level], caption };
    });
    body += lineMark(subject, v, stroke, ends, slot);
  }
  const ranks = subject.range && subject.editable ? ranksInGroup(subject, index, vertices) : undefined;
  const panel: Panel = {
    kind: "rails",
    slots,
    left,
    right,
    top: levels[0],
    bottom: levels[1],
    group: name,
    ...(ranks && { ranks }),
  };
  const namesRemoved = namesAll(subject, vertices, (v) => rails[0].labels.get(v)?.id);
  return { body, bottom: levels[1] + rails[1].room, panel, labelled, namesRemoved };
}

/** On each rail, the slots that the lines `shown` have among all of their group, in rising order. */
function ranksInGroup(subject: Subject<PermutationProblem>, group: number, shown: Int32Array): [number[], number[]] {
  const { top, bottom, groups } = (subject.whole ?? subject).problem as PermutationProblem;
  const all = identity(top.length).filter((v) => !groups || groups.of[v] === group);
  const wanted = new Set(shown.map((v) => numberOf(subject, v)));
  const slotsOn = (own: Float64Array, other: Float64Array): number[] => {
    const order = railOrder(all, own, other);
    return Array.from(identity(all.length).filter((slot) => wanted.has(order[slot])));
  };
  return [slotsOn(top, bottom), slotsOn(bottom, top)];
}

/** A permutation as points at their two ranks. The further a point lies from the diagonal, the more lines it crosses. */
export function drawRanks(subject: Subject<PermutationProblem>, top: number): Figure {
  const { problem, removed, rails } = subject;
  const n = problem.ids.length;
  const columns = [problem.top, problem.bottom];
  const orders = columns.map((own, r) => railOrder(identity(n), own, columns[1 - r]));
  const up = new Int32Array(n);
  for (let rank = 0; rank < n; rank++) up[orders[1][rank]] = rank;
  const groups = groupsOf(problem).length;
  return drawCloud(
    subject,
    {
      axes: orders.map((order, r) => ({
        name: `rank by ${rails[r]}`,
        size: n,
        ends: [order[0], order[n - 1]].map((v) => shortWeight(columns[r][v])),
      })),
      unit: subject.nouns.vertex,
      each: (visit) => orders[0].forEach((v, rank) => void visit(rank, up[v], !removed[v])),
      note: `Each line is a point at its two ranks.${groups > 1 ? ` All ${counted(groups, "group")} are ranked together.` : ""}`,
    },
    top,
  );
}
