import { InputError } from "../errors/errors.js";
import type { GraphInstance, Vertex } from "../types/instance.js";

/** The part of a graphology graph that sfvs reads. Nodes may have the attributes `weight`, `terminal` and `fixed`. */
export interface GraphologyGraph {
  readonly multi: boolean;
  readonly directedSize: number;
  forEachNode(visit: (node: string, attributes: object) => void): void;
  forEachEdge(visit: (edge: string, attributes: object, source: string, target: string) => void): void;
}

export function isGraphology(input: object): input is GraphologyGraph {
  return "forEachNode" in input && "forEachEdge" in input;
}

/** @throws InputError if an edge is directed, unless `undirected`. */
export function fromGraphology(graph: GraphologyGraph, undirected: boolean): GraphInstance {
  if (graph.directedSize > 0 && !undirected) {
    throw new InputError("The graph has directed edges, and the directed problem is a different one.", {
      hint: "Pass the option undirected: true to ignore direction.",
    });
  }
  const vertices: Vertex[] = [];
  const edges: string[][] = [];
  graph.forEachNode((id, { weight, terminal, fixed }: Vertex) => vertices.push({ id, weight, terminal, fixed }));
  graph.forEachEdge((_edge, _attributes, source, target) => edges.push([source, target]));
  return { vertices, edges, multigraph: graph.multi };
}
