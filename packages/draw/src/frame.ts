import type { Id } from "@sfvs/core";
import type { Range } from "./options.js";

export type Point = readonly [x: number, y: number];

interface Area {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly group?: Id;
}

/** A part of a picture with coordinates of its own. */
export type Panel = Area &
  (
    | { readonly kind: "axis"; readonly from: number; readonly to: number }
    | { readonly kind: "dial"; readonly period: number }
    | { readonly kind: "ring"; readonly period: number }
    | {
        readonly kind: "rails";
        readonly slots: number;
        /** If a range hides some lines: for each rail, the slot that each line shown has among all of its group. */
        readonly ranks?: readonly [top: readonly number[], bottom: readonly number[]];
      }
    | { readonly kind: "plane" }
  );

/** Where a picture put things. It is plain data, and survives a structured clone. Maps are keyed by id, as text. */
export interface Frame {
  /** Empty for an overview and for two cliques, which have no coordinates. */
  readonly panels: readonly Panel[];
  /** The axes of an overview. They serve to zoom and pan: `locate({ panels: frame.tracks }, point)`. */
  readonly tracks?: readonly Panel[];
  /** The widest `range` worth asking for: all of the axis, or one lap of a circle. A graph has none. */
  readonly extent?: Range;
  /** A round distance along the axis or the dial, a few pixels long. */
  readonly step?: number;
  readonly lanes?: ReadonlyMap<string, number>;
  /** The vertices of a graph, in the unit square. */
  readonly places?: ReadonlyMap<string, Point>;
}

/** What lies at a point of a picture. `slot` counts the lines of the group from 0, and is fractional between two. */
export type Spot = { readonly group?: Id } & (
  | { readonly kind: "value"; readonly value: number }
  | { readonly kind: "slot"; readonly slot: number }
  | { readonly kind: "place"; readonly place: Point }
);

export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/**
 * Turns a point, in the units of the picture's `viewBox`, into the model's terms. The panel is the one nearest to
 * `anchor`: pass the point where a drag began, and the drag stays in its group and on its rail. On a ring the value
 * is in the lap nearest to that of `anchor`, so that a drag past the top does not jump by a period.
 */
export function locate(frame: Frame, point: Point, anchor: Point = point): Spot | undefined {
  if (frame.panels.length === 0) return undefined;
  const distance = ({ left, top, right, bottom }: Area): number =>
    Math.hypot(anchor[0] - clamp(anchor[0], left, right), anchor[1] - clamp(anchor[1], top, bottom));
  const panel = frame.panels.reduce((best, next) => (distance(next) < distance(best) ? next : best));
  const { group } = panel;
  const x = (point[0] - panel.left) / (panel.right - panel.left);
  const y = (point[1] - panel.top) / (panel.bottom - panel.top);
  switch (panel.kind) {
    case "axis":
      return { kind: "value", group, value: panel.from * (1 - x) + panel.to * x };
    case "dial":
      return { kind: "value", group, value: turnAt(panel, point) * panel.period };
    case "ring": {
      const turn = turnAt(panel, point);
      return { kind: "value", group, value: (turn + Math.round(turnAt(panel, anchor) - turn)) * panel.period };
    }
    case "rails": {
      const slot = x * panel.slots - 0.5;
      const ranks = panel.ranks?.[Number(2 * anchor[1] > panel.top + panel.bottom)];
      return { kind: "slot", group, slot: ranks?.length ? interpolated(ranks, slot) : slot };
    }
    case "plane":
      return { kind: "place", place: [clamp(x, 0, 1), clamp(y, 0, 1)] };
  }
}

/** Clockwise from the top, from 0 up to 1. */
function turnAt({ left, top, right, bottom }: Area, [x, y]: Point): number {
  return (Math.atan2(2 * x - left - right, top + bottom - 2 * y) / (2 * Math.PI) + 1) % 1;
}

/** `values` at a fractional index. Past either end they go on in steps of 1. */
function interpolated(values: readonly number[], at: number): number {
  const i = clamp(Math.floor(at), 0, values.length - 1);
  const step = at < 0 || i === values.length - 1 ? 1 : values[i + 1] - values[i];
  return values[i] + (at - i) * step;
}
