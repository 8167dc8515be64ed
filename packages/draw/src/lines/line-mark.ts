// A line between two rails or two circles, with a mark at each end.
import type { Point } from "../frame.js";
import { box, halo, handle, painted, roleOf, type Shape, strokeOf, vertexMark } from "../marks.js";
import type { Subject } from "../subject.js";

export interface LineEnd {
  readonly field: "top" | "bottom";
  readonly at: Point;
  /** Its label, as markup. */
  readonly caption?: string;
}

/** The order in which lines are painted: the removed below, then terminals, and the highlighted on top. */
export function paintOrder({ highlighted, removed, problem }: Subject, vertices: Int32Array): Int32Array {
  const depth = (v: number): number => 4 * highlighted[v] - 2 * removed[v] + problem.terminal[v];
  return vertices.toSorted((u, w) => depth(u) - depth(w));
}

/** `slot` is the usual distance to the next line, which sets the size of everything. */
export function lineMark(subject: Subject, v: number, stroke: Shape, ends: readonly LineEnd[], slot: number): string {
  const role = roleOf(subject, v);
  const size = Math.max(2.5, Math.min(slot - 1.5, 11));
  const pen = Math.max(0.55, Math.min(slot / 9, 1));
  const marks = ends.map(
    ({ field, at: [x, y], caption = "" }) =>
      painted(subject, role, box(role, x - size / 2, y - size / 2, size, size), size) +
      caption +
      handle(subject, field, x, y, Math.max(3, Math.min(slot / 2, 14))),
  );
  return vertexMark(
    subject,
    v,
    halo(subject, role.highlighted, stroke, 8),
    stroke(strokeOf(subject.colors, role, pen)),
    ...marks,
  );
}

/**
 * Which of some places along a rail get a label, if each needs `pitch` to itself. The highlighted and the removed
 * come first.
 */
export function labelledOf(
  { highlighted, removed }: Subject,
  places: readonly { readonly v: number; readonly at: number }[],
  pitch: number,
  lap = Infinity,
): Set<number> {
  const urge = (v: number): number => 2 * highlighted[v] + removed[v];
  const taken: { v: number; at: number }[] = [];
  for (const place of places.toSorted((a, b) => urge(b.v) - urge(a.v))) {
    const distances = taken.map(({ at }) => Math.abs(at - place.at));
    if (distances.every((distance) => Math.min(distance, lap - distance) >= pitch)) taken.push(place);
  }
  return new Set(taken.map(({ v }) => v));
}

/** Whether every removed one among `vertices` has its whole id in `shown`. */
export function namesAll(
  { problem, removed }: Subject,
  vertices: Int32Array,
  shown: (v: number) => string | undefined,
): boolean {
  return vertices.every((v) => !removed[v] || shown(v) === String(problem.ids[v]));
}
