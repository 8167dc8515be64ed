import { scaleLinear } from "d3-scale";
import type { Key, Subject } from "../subject.js";
import { type Attributes, element, line } from "../svg/markup.js";
import { BASELINE, grouped, SMALL_SIZE, text } from "../svg/text.js";

/** What an overview counts. Each layer lies within the one before, and is painted over it. */
export interface Layer {
  readonly name: string;
  readonly paint: Attributes;
}

const hatchId = (subject: Subject): string => `sfvs-hatch-${subject.theme}`;

/** What is removed is hatched, what is kept pale, and what concerns terminals solid. */
export function paintsOf(subject: Subject): Record<"removed" | "other" | "terminal", Attributes> {
  const { colors } = subject;
  const pen = { "stroke-width": 0.6, "stroke-linejoin": "round" };
  return {
    removed: { fill: `url(#${hatchId(subject)})`, stroke: colors.removed, ...pen },
    other: { fill: colors.other, stroke: colors.otherEdge, ...pen },
    terminal: { fill: colors.terminal, stroke: colors.terminal, ...pen },
  };
}

export function layerKeys(layers: readonly Layer[]): Key[] {
  return layers.toReversed().map(({ name, paint }) => ({
    name,
    swatch: (x, y, width) => element("rect", { x, y: y - 6.5, width, height: 13, ...paint }),
  }));
}

export function hatchPattern(subject: Subject): string {
  const tile = { id: hatchId(subject), width: 5, height: 5, patternUnits: "userSpaceOnUse" };
  const ground = element("rect", { width: 5, height: 5, fill: subject.colors.removedTint });
  const stripe = element("path", {
    d: "M-1 1l2-2M0 5l5-5M4 6l2-2",
    stroke: subject.colors.removed,
    "stroke-width": 0.5,
  });
  return element("defs", {}, element("pattern", tile, ground, stripe));
}

/** The room at the left of a chart for its scale of counts. */
export const COUNT_GUTTER = 44;

/** A scale of counts from 0 to at least `peak`, with its labels and grid lines. */
export function countScale(
  { colors }: Subject,
  peak: number,
  area: { left: number; right: number; top: number; bottom: number },
): { body: string; y: (count: number) => number } {
  const count = Math.max(2, Math.floor((area.bottom - area.top) / 42));
  const y = scaleLinear([0, Math.max(1, peak)], [area.bottom, area.top]).nice(count);
  const style = { fill: colors.muted, "font-size": SMALL_SIZE, "text-anchor": "end" };
  const ticks = y
    .ticks(count)
    .filter(Number.isInteger)
    .map(
      (tick) =>
        line(area.left, y(tick), area.right, y(tick), { stroke: colors.grid }) +
        text(grouped(tick), area.left - 6, y(tick) + BASELINE - 0.5, style),
    );
  return { body: ticks.join(""), y };
}
