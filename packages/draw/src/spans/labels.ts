import { type Label, labelOf } from "../marks.js";
import type { Subject } from "../subject.js";

/** The blank at each side of a label. */
const LABEL_GAP = 4;
/** An id is not cut shorter than this many pixels. */
const SHORTEST = 30;

/** A mark in a lane, in pixels. Its gap runs on from `right` to `reach`. */
export interface Extent {
  readonly v: number;
  readonly left: number;
  readonly right: number;
  readonly reach: number;
}

export interface Placed {
  readonly label: Label;
  readonly inside: boolean;
  /** The middle of the label. */
  readonly at: number;
}

/** The stretch that a mark takes with its label inside, or else after it. */
export function wishOf(subject: Subject, { v, left, right, reach }: Extent, longest: number): [number, number] {
  const needed = labelOf(subject, v, longest).width + 2 * LABEL_GAP;
  return [left, needed <= right - left ? reach : reach + needed];
}

/**
 * Labels the marks of a lane that runs from `from` to `to`: inside, after or before each, if need be without the
 * weight or cut short, and not at all where there is no room.
 */
export function placeLabels(
  subject: Subject,
  marks: readonly Extent[],
  [from, to]: readonly [number, number],
  longest: (mark: Extent) => number,
): (Placed | undefined)[] {
  let taken = from;
  return marks.map((mark, i) => {
    const { v, left, right, reach } = mark;
    const next = marks[i + 1]?.left ?? to;
    // A label outside must be plainly nearer to its own mark than to the next.
    const apart = (neighbour: boolean): number => (neighbour ? 3 : 1) * LABEL_GAP;
    const rooms = [
      right - left - 1.5 * LABEL_GAP,
      next - reach - LABEL_GAP - apart(i + 1 < marks.length),
      left - taken - LABEL_GAP - apart(i > 0),
    ];
    const most = longest(mark);
    const cut = Math.min(most, Math.max(...rooms));
    const labels = [labelOf(subject, v, most), labelOf(subject, v, most, false)];
    // Numbers that are cut short look alike.
    if (cut >= SHORTEST && !/^\d+$/.test(String(subject.problem.ids[v]))) labels.push(labelOf(subject, v, cut, false));
    taken = Math.max(taken, reach);
    for (const label of labels) {
      const place = rooms.findIndex((room) => label.width <= room);
      if (place < 0) continue;
      const away = LABEL_GAP + label.width / 2;
      if (place === 1) taken = reach + LABEL_GAP + label.width;
      return { label, inside: place === 0, at: [(left + right) / 2, reach + away, left - away][place] };
    }
    return undefined;
  });
}
