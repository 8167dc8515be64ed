import { scaleLog } from "d3-scale";
import { picture, text } from "./svg.js";

export interface Series {
  readonly name: string;
  readonly points: readonly { readonly n: number; readonly seconds: number }[];
}

const WIDTH = 720;
const HEIGHT = 400;
const FRAME = { left: 70, right: WIDTH - 140, top: 20, bottom: HEIGHT - 50 };
const STYLES = [
  ["#0072b2", "none"],
  ["#d55e00", "8 4"],
  ["#009e73", "2 4"],
  ["#8a4f9e", "10 4 2 4"],
];

const isPowerOfTen = (value: number): boolean => value.toExponential(0).startsWith("1e");

/** Time against size, on logarithmic axes. */
export function scalingPlot(series: readonly Series[]): string {
  const points = series.flatMap((line) => line.points);
  const extent = (values: number[]): number[] => [Math.min(...values), Math.max(...values)];
  const x = scaleLog(extent(points.map(({ n }) => n)), [FRAME.left, FRAME.right]).nice();
  const y = scaleLog(extent(points.map(({ seconds }) => seconds)), [FRAME.bottom, FRAME.top]).nice();
  const [across, up] = [x, y].map((scale) => (value: number) => Math.round(scale(value)));

  const axes = [
    ...x
      .ticks()
      .filter(isPowerOfTen)
      .flatMap((n) => [
        `<path d="M${across(n)} ${FRAME.top}V${FRAME.bottom}" stroke="#ddd"/>`,
        text(across(n), FRAME.bottom + 18, "middle", n.toLocaleString("en-US")),
      ]),
    ...y
      .ticks()
      .filter(isPowerOfTen)
      .flatMap((seconds) => [
        `<path d="M${FRAME.left} ${up(seconds)}H${FRAME.right}" stroke="#ddd"/>`,
        text(FRAME.left - 8, up(seconds) + 4, "end", `${seconds} s`),
      ]),
    text((FRAME.left + FRAME.right) / 2, HEIGHT - 10, "middle", "vertices"),
  ];
  const lines = series.flatMap((line, at) => {
    const [color, dashes] = STYLES[at % STYLES.length];
    const corners = line.points.map(({ n, seconds }) => [across(n), up(seconds)]);
    const legendTop = FRAME.top + 10 + 22 * at;
    const path = `M${corners.join("L")}M${FRAME.right + 14} ${legendTop}h30`;
    return [
      `<path d="${path}" fill="none" stroke="${color}" stroke-width="2" stroke-dasharray="${dashes}"/>`,
      ...corners.map(([left, top]) => `<circle cx="${left}" cy="${top}" r="3.5" fill="${color}"/>`),
      text(FRAME.right + 50, legendTop + 4, "start", line.name),
    ];
  });
  return picture(WIDTH, HEIGHT, "Time to a checked optimum against the number of vertices", [...axes, ...lines]);
}
