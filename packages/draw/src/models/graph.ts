import type { GraphProblem } from "@sfvs/core";
import { cliquesOf, drawCliqueMatrix, drawCliques } from "../graphs/cliques.js";
import { drawDegrees } from "../graphs/degrees.js";
import { drawGraph } from "../graphs/plane.js";
import type { Figure, Model, Subject } from "../subject.js";

export const graph: Model<GraphProblem> = {
  name: "A graph",
  noun: ["vertex", "vertices"],
  takes: ["sides"],
  figure: (subject, top) => graphFigure(subject, subject.problem.edges, top),
  overview: (subject, top) => graphOverview(subject, subject.problem.edges, top),
};

/** `edges` are those of a graph, or of any other undirected model. */
export function graphFigure(subject: Subject, edges: Int32Array, top: number): Figure | undefined {
  return subject.side ? drawCliques(subject, subject.side, edges, top) : drawGraph(subject, edges, top);
}

export function graphOverview(subject: Subject, edges: Int32Array, top: number): Figure {
  if (!subject.side) return drawDegrees(subject, edges, top);
  return drawCliqueMatrix(subject, cliquesOf(subject, subject.side, edges), top);
}
