import type { Notice, Problem } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import type { ReadOptions } from "../types.js";

/** A chosen weight that is mostly 0, as the score of a BED file often is. Nearly any removal is then optimal. */
export function zeroWeights(problem: Problem, options: ReadOptions): Notice[] {
  if (options.weight === undefined) return [];
  const ofEdges = problem.kind === "directed" && options.remove === "edges";
  const weights = ofEdges ? problem.edgeWeight : problem.weight;
  let zeros = 0;
  for (let at = 0; at < weights.length; at++) if (weights[at] === 0) zeros++;
  if (2 * zeros <= weights.length) return [];
  const what = ofEdges ? "edges" : "edges" in problem ? "vertices" : "rows";
  return [
    {
      text: `The weight ${quote(options.weight)} is 0 for ${zeros} of ${weights.length} ${what}, which cost nothing to remove.`,
      waysOut: [{ options: { weight: false }, purpose: "to have the default weights" }],
    },
  ];
}
