import type { CircularArcProblem, IntervalProblem } from "@sfvs/core";
import type { Spot } from "@sfvs/draw/editing";
import type { Fields, Model } from "./model.js";
import { snapped, tidy, typicalLength, wrapped } from "./positions.js";

const HELP = "Drag one to move it, or drag an end. Double-click to add one.";

function spanAt(problem: IntervalProblem | CircularArcProblem, step: number, length: number, spot?: Spot): Fields {
  const start = snapped(spot?.kind === "value" ? spot.value : (problem.start[problem.ids.length >> 1] ?? 0), step);
  return { start: wrapped(problem, start), end: wrapped(problem, start + Math.max(step, snapped(length, step))) };
}

export const interval: Model<IntervalProblem> = {
  title: "Intervals",
  noun: ["interval", "intervals"],
  help: HELP,
  choice: "capacity",
  hasLanes: true,
  forbids: "three overlap",
  companion: "graph",
  geometry: {
    arrowEnds: [undefined, "end"],
    shifted({ start, end }, v, distance, only) {
      const [from, to] = [tidy(start[v] + distance), tidy(end[v] + distance)];
      if (!only) return { start: from, end: to };
      return only === "start" ? { start: Math.min(from, end[v]) } : { end: Math.max(to, start[v]) };
    },
    fresh: (problem, step, _, spot) =>
      spanAt(problem, step, typicalLength(problem.start, problem.end) || 24 * step, spot),
    stretch: ({ start, end }, v) => [start[v], end[v]],
  },
};

export const circularArc: Model<CircularArcProblem> = {
  title: "Arcs",
  noun: ["arc", "arcs"],
  help: HELP,
  choice: "capacity",
  forbids: "three overlap, and no ring of overlaps goes round the circle",
  companion: "graph",
  geometry: {
    arrowEnds: [undefined, "end"],
    shifted(problem, v, distance, only) {
      if (!only && problem.end[v] - problem.start[v] >= problem.period) return {};
      const moved = (field: "start" | "end"): number =>
        wrapped(problem, problem[field][v] + ((only ?? field) === field ? distance : 0));
      return { start: moved("start"), end: moved("end") };
    },
    fresh: (problem, step, _, spot) => spanAt(problem, step, problem.period / 8, spot),
    stretch: ({ start, end, period }, v) => [start[v], end[v] + (end[v] < start[v] ? period : 0)],
  },
};
