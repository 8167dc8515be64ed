import type { CircularArcProblem, GraphProblem, IntervalProblem, PermutationProblem } from "../types/problem.js";

type Spans = "kind" | "terminal" | "start" | "end" | "endpoints" | "groups";

/** The part of a problem that decides its cycles. Every `Problem` is one. */
export type Structure =
  | Pick<GraphProblem, "kind" | "terminal" | "edges">
  | Pick<IntervalProblem, Spans>
  | Pick<CircularArcProblem, Spans | "period">
  | Pick<PermutationProblem, "kind" | "terminal" | "top" | "bottom" | "groups">;
