import type { Solution, VertexData } from "@sfvs/core";
import type { Budget, Steps } from "@sfvs/core/toolkit";

/** A solver bound to one graph, to be run with any weights. */
export type Method = (data: VertexData, budget: Budget) => Steps<Solution>;

/** The lighter set of two answers to one question, with the higher bound. */
export function bestOf(first: Solution | undefined, second: Solution): Solution {
  if (first === undefined || second.status !== "feasible") return second;
  if (first.status !== "feasible") return first;
  const { removed, weight } = second.weight < first.weight ? second : first;
  const lowerBound = Math.min(weight, Math.max(first.lowerBound, second.lowerBound));
  return { status: lowerBound === weight ? "optimal" : "feasible", removed, weight, lowerBound };
}
