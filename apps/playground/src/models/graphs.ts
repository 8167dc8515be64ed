import type { DirectedProblem, GraphProblem } from "@sfvs/core";
import type { Model } from "./model.js";

export const graph: Model<GraphProblem> = {
  title: "Graph",
  noun: ["vertex", "vertices"],
  help: "Drag a vertex to move it, or onto another to join them. Double-click to add one.",
  forbids: "cycle is left",
  companion: "model",
};

export const directed: Model<DirectedProblem> = {
  title: "Directed graph",
  noun: ["vertex", "vertices"],
  help: "Drag one to move it, or onto another for an arrow to that. Click an arrow to edit it. Double-click to add one.",
  choice: "remove",
  forbids: "directed cycle is left",
};
