import type { Point } from "../frame.js";
import { heading, remark, titled } from "../marks.js";
import { type Figure, MARGIN, type Noun, type Subject } from "../subject.js";
import { element, rounded } from "../svg/markup.js";
import { counted, fitted, grouped, SMALL_SIZE, text, textWidth } from "../svg/text.js";

const MOST_CELLS = 64;
const SHADES = 8;
const GUTTER = 18;
/** The least side at which the two squares stand beside each other. */
const LEAST_SIDE = 200;

export interface CloudAxis {
  readonly name: string;
  /** Positions run from 0 up to this. */
  readonly size: number;
  /** The values at its two ends. */
  readonly ends?: readonly string[];
}

export interface Cloud {
  /** Across, and up. */
  readonly axes: readonly CloudAxis[];
  readonly unit: Noun;
  /** Calls `visit` for each point. */
  each(visit: (x: number, y: number, kept: boolean) => void): void;
  /** Marks to lay over the first square. */
  overlay?(pointAt: (x: number, y: number) => Point): string;
  readonly note: string;
}

interface Square {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** How densely points lie in a square, before and after the removal. */
export function drawCloud(subject: Subject, cloud: Cloud, top: number): Figure & { squares: Square[] } {
  const { colors, width } = subject;
  const [across, up] = cloud.axes.map(({ size }) => Math.max(1, Math.min(MOST_CELLS, size)));
  const [wide, tall] = cloud.axes.map(({ size }) => Math.max(1, size));
  const [all, kept] = [0, 1].map(() => new Int32Array(across * up));
  cloud.each((x, y, stays) => {
    const cell = Math.floor((x * across) / wide) * up + Math.floor((y * up) / tall);
    all[cell]++;
    if (stays) kept[cell]++;
  });
  const grids = subject.solved ? [all, kept] : [all];
  const peak = Math.max(1, ...all);
  const sideOf = (columns: number): number => Math.min(380, (width - 2 * MARGIN + 12) / columns - GUTTER - 12);
  const columns = sideOf(grids.length) < LEAST_SIDE ? 1 : grids.length;
  const side = sideOf(columns);
  const squares = grids.map((_, i): Square => {
    const left = width / 2 + ((i % columns) - columns / 2) * (side + GUTTER + 12) + GUTTER + 6;
    const y = top + 22 + Math.floor(i / columns) * (side + 46);
    return { left, right: left + side, top: y, bottom: y + side };
  });
  const panels = grids.map((grid, i) => {
    const { left, bottom } = squares[i];
    const total = counted(
      grid.reduce((sum, count) => sum + count, 0),
      ...cloud.unit,
    );
    const name = subject.solved ? `${i === 0 ? "Before" : "After"}: ${total}` : total;
    const shades = Array.from({ length: SHADES + 1 }, () => "");
    for (const [cell, count] of grid.entries()) {
      shades[Math.ceil(SHADES * Math.sqrt(count / peak))] += `M${Math.floor(cell / up)} ${cell % up}h1v1h-1z`;
    }
    const cells = shades.map((d, shade) =>
      shade && d ? element("path", { d, "fill-opacity": 0.15 + (0.85 * shade) / SHADES }) : "",
    );
    const transform = `${rounded`translate(${left} ${bottom})`} scale(${(side / across).toFixed(4)} ${(-side / up).toFixed(4)})`;
    return (
      heading(subject, name, left, squares[i].top - 9, side + GUTTER) +
      titled(name, { transform, fill: colors.terminal, "shape-rendering": "crispEdges" }, ...cells) +
      element("rect", { x: left, y: squares[i].top, width: side, height: side, fill: "none", stroke: colors.rule }) +
      axisCaption(subject, cloud.axes[0], side, rounded`translate(${left} ${bottom + 15})`) +
      axisCaption(subject, cloud.axes[1], side, rounded`translate(${left - 7} ${bottom}) rotate(-90)`)
    );
  });
  const overlay = cloud.overlay?.((x, y) => [
    squares[0].left + ((x + 0.5) / wide) * side,
    squares[0].bottom - ((y + 0.5) / tall) * side,
  ]);
  return {
    body: panels.join("") + (overlay ?? ""),
    bottom: squares[grids.length - 1].bottom + 18,
    marks: "overview",
    hidesHighlight: true,
    note: `${cloud.note} The strongest shade is ${grouped(peak)} in a cell.`,
    squares,
  };
}

function axisCaption(subject: Subject, { name, ends = [] }: CloudAxis, side: number, transform: string): string {
  const shown = ends.map((end) => fitted(end, side / 3, SMALL_SIZE));
  const room = side - 2 * Math.max(0, ...shown.map((end) => textWidth(end, SMALL_SIZE) + 8));
  const values = shown.map((end, i) => remark(subject, end, i * side, 0, i === 0 ? undefined : "end"));
  const style = { fill: subject.colors.ink, "font-size": SMALL_SIZE, "text-anchor": "middle" };
  return element("g", { transform }, text(fitted(`${name} →`, room, SMALL_SIZE), side / 2, 0, style), ...values);
}
