import type { CircularPermutationProblem, Id, PermutationProblem } from "@sfvs/core";
import type { Model } from "./model.js";
import { groupOf, snapped, tidy, typicalLength, wrapped } from "./positions.js";

const RAILS = ["top", "bottom"] as const;
type Rail = (typeof RAILS)[number];

const LINES = {
  noun: ["line", "lines"],
  help: "Drag one to move it, or drag an end. Double-click to add one.",
  forbids: "cycle of crossing lines is left",
  companion: "graph",
} as const;

/** The values of a group on one rail, rising. */
function railValues(problem: PermutationProblem, rail: Rail, group: Id | undefined, except?: number): Float64Array {
  return problem[rail].filter((_, v) => v !== except && groupOf(problem, v) === group).sort();
}

/** A value that has `gap` of the rising `values` before it. */
function valueInGap(values: Float64Array, gap: number): number {
  if (gap <= 0) return tidy((values[0] ?? 2) - 1);
  return tidy(gap >= values.length ? (values.at(-1) ?? 0) + 1 : (values[gap - 1] + values[gap]) / 2);
}

/** The value of `v` on a rail once it has passed `distance` lines of its group. */
function pastOthers(problem: PermutationProblem, rail: Rail, v: number, distance: number): number {
  const own = problem[rail][v];
  const others = railValues(problem, rail, groupOf(problem, v), v);
  const gap = others.findLastIndex((value) => (distance > 0 ? value <= own : value < own)) + 1;
  // Leaving a tie is the first step.
  const tied = others.includes(own);
  const target = Math.max(0, Math.min(others.length, gap + distance - (tied ? Math.sign(distance) : 0)));
  return target === gap && !tied ? own : valueInGap(others, target);
}

export const permutation: Model<PermutationProblem> = {
  ...LINES,
  title: "Permutation",
  geometry: {
    arrowEnds: RAILS,
    ordinal: true,
    shifted: (problem, v, distance, only) =>
      Object.fromEntries(
        RAILS.filter((rail) => (only ?? rail) === rail).map((rail) => [rail, pastOthers(problem, rail, v, distance)]),
      ),
    fresh(problem, _, group, spot) {
      const [top, bottom] = RAILS.map((rail) => {
        const values = railValues(problem, rail, group);
        return valueInGap(values, spot?.kind === "slot" ? Math.ceil(spot.slot) : values.length >> 1);
      });
      return { top, bottom };
    },
    stretch: ({ top }, v) => [top[v], top[v]],
  },
};

/** The same line, with its top in the first lap. */
function inFirstLap(problem: CircularPermutationProblem, top: number, bottom: number): Record<Rail, number> {
  const first = wrapped(problem, top);
  return { top: first, bottom: tidy(bottom + (first - top)) };
}

export const circularPermutation: Model<CircularPermutationProblem> = {
  ...LINES,
  title: "Lines round a circle",
  geometry: {
    arrowEnds: [undefined, "bottom"],
    winds: "bottom",
    shifted(problem, v, distance, only) {
      const [top, bottom] = RAILS.map((rail) => problem[rail][v] + ((only ?? rail) === rail ? distance : 0));
      return inFirstLap(problem, top, bottom);
    },
    fresh(problem, step, _, spot) {
      const top = snapped(spot?.kind === "value" ? spot.value : (problem.top[problem.ids.length >> 1] ?? 0), step);
      return inFirstLap(problem, top, top + snapped(typicalLength(problem.top, problem.bottom) ?? 0, step));
    },
    stretch: ({ top, bottom }, v) => [Math.min(top[v], bottom[v]), Math.max(top[v], bottom[v])],
  },
};
