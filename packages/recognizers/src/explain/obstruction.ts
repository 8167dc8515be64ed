import type { Graph } from "@sfvs/core";
import { cliquePath } from "../clique-path.js";
import { obstructionInWhole } from "../part.js";
import { degreeOf, vertexCount } from "../simple-graph.js";
import type { Decision, Obstruction } from "../types.js";
import { shrink } from "./shrink.js";

/** A minimal obstruction in a graph that `decide` refuses, of the kind that `name` tells. */
export function findObstruction(
  graph: Graph,
  decide: (graph: Graph) => Decision<unknown>,
  name: (minimal: Graph) => Obstruction,
): Obstruction {
  const search = shrink(graph);
  let step = search.next();
  while (!step.done) step = search.next(!decide(step.value).member);
  return obstructionInWhole(step.value, name(step.value.graph));
}

/** Tells the kind of a minimal graph outside a class. An asteroidal triple rules out only a model along a line. */
export function nameObstruction(graph: Graph, layout: "line" | "circle"): Obstruction {
  const n = vertexCount(graph);
  const byDegree = Array.from({ length: n }, (_, v) => v).sort((u, v) => degreeOf(graph, u) - degreeOf(graph, v));
  const interval = cliquePath(graph);
  if (!interval.member) {
    const cycle = interval.obstruction?.vertices;
    if (cycle?.length === n) return { kind: "chordless-cycle", vertices: cycle };
    if (cycle?.length === n - 1 && degreeOf(graph, byDegree[0]) === 0) {
      return { kind: "cycle-and-vertex", vertices: [...cycle, byDegree[0]] };
    }
    // In each minimal chordal graph with an asteroidal triple, the triple has the three lowest degrees.
    if (!cycle && layout === "line") return { kind: "asteroidal-triple", vertices: byDegree };
  }
  return { kind: "minimal-subgraph", vertices: byDegree };
}
