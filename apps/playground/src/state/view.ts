import { computed, effect, signal, untracked } from "@preact/signals";
import type { Id } from "@sfvs/core";
import type { Frame } from "@sfvs/draw/editing";
import { modelOf } from "../models/index.js";
import type { Range } from "../models/model.js";
import { groupNames, groupOf, periodOf } from "../models/positions.js";
import { type Bounds, fitted, zoomed } from "../work/ranges.js";
import { sameId, type Work } from "../work/work.js";
import { layout, problem } from "./history.js";
import { addVertex, selected, selection } from "./selection.js";

export const MOST_MAGNIFIED = 4;
/** A vertex that is zoomed to takes this share of the width. */
const CLOSE_UP = 0.3;

/** The part of the instance on show. */
export interface View {
  readonly only?: Id;
  readonly range?: Range;
  /** A graph has no axis, so it is drawn this many times as wide, and scrolls. */
  readonly magnified?: number;
}

const chosen = signal<View & { layout?: Work["layout"] }>({});

/** All of the axis in the picture on show, if it has one. */
export const extent = signal<Range | undefined>(undefined);

const bounds = computed(
  (): Bounds | undefined => extent.value && { extent: extent.value, circular: periodOf(problem.value) !== undefined },
);

/** It lasts through edits, but not into another instance. */
export const view = computed((): View => {
  const { layout: own, ...current } = chosen.value;
  const { only } = current;
  const isGone = only !== undefined && !groupNames(problem.value).some((name) => sameId(name, only));
  return own === layout.value && !isGone ? current : {};
});

export const onlyGroup = computed(() => view.value.only);

export function look(change: View): void {
  chosen.value = { ...view.value, ...change, layout: layout.value };
}

/** Zooms in from `base`, or out for a factor under 1. What lies at the share `at` of the width moves to `to`. */
export function zoom(factor: number, at = 0.5, to = at, base = view.value): void {
  if (bounds.value) look({ range: zoomed(bounds.value, base.range ?? bounds.value.extent, factor, at, to) });
  else look({ magnified: Math.max(1, Math.min(MOST_MAGNIFIED, (base.magnified ?? 1) * Math.sqrt(factor))) });
}

/** Moves the range by a share of its length. */
export const pan = (share: number): void => zoom(1, share, 0);

/** Shows the group of a vertex, and the stretch round it. */
export function zoomTo(v: number): void {
  const stretch = modelOf(problem.value).geometry?.stretch(problem.value, v);
  if (!stretch || !bounds.value) return;
  const [from, to] = view.value.range ?? bounds.value.extent;
  const length = (stretch[1] - stretch[0]) / CLOSE_UP || (to - from) / 10;
  const only = groupNames(problem.value).length > 1 ? groupOf(problem.value, v) : undefined;
  look({ only, range: fitted(bounds.value, (stretch[0] + stretch[1] - length) / 2, length) });
}

/** Adds a vertex in the group and the range on show. */
export function addInView(frame: Frame): void {
  const { only: group, range = group === undefined ? undefined : extent.value } = view.value;
  addVertex(frame, range && { kind: "value", group, value: (range[0] + range[1]) / 2 });
}

function bringIntoView(v: number): void {
  const { only, range } = view.value;
  const group = groupOf(problem.value, v);
  if (only !== undefined && group !== undefined && !sameId(only, group)) {
    look({ only: group, range: undefined });
    return;
  }
  const stretch = modelOf(problem.value).geometry?.stretch(problem.value, v);
  if (!range || !stretch || !bounds.value) return;
  const period = periodOf(problem.value);
  const laps = period ? Math.floor((range[1] - stretch[0]) / period) * period : 0;
  if (stretch[0] + laps <= range[1] && stretch[1] + laps >= range[0]) return;
  const length = range[1] - range[0];
  look({ range: fitted(bounds.value, (stretch[0] + stretch[1] - length) / 2, length) });
}

/** Moves the view to a vertex that is selected outside it. */
export function followView(): void {
  effect(() => {
    if (selection.value.id !== undefined)
      untracked(() => selected.value !== undefined && bringIntoView(selected.value));
  });
}
