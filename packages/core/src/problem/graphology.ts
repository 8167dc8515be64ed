import { InputError } from "../errors/errors.js";
import type { DirectedEdge, DirectedInstance, GraphInstance, Vertex } from "../types/instance.js";

/**
 * The part of a graphology graph that sfvs reads. Nodes may have the attributes `weight`, `terminal` and `fixed`, and
 * directed edges `weight` and `fixed`.
 */
export interface GraphologyGraph {
  readonly multi: boolean;
  readonly directedSize: number;
  forEachNode(visit: (node: string, attributes: object) => void): void;
  forEachEdge(visit: (edge: string, attributes: object, source: string, target: string) => void): void;
}

export function isGraphology(input: object): input is GraphologyGraph {
  return "forEachNode" in input && "forEachEdge" in input;
}

/** @throws InputError if only some edges are directed, unless `undirected`. */
export function fromGraphology(graph: GraphologyGraph, undirected: boolean): GraphInstance | DirectedInstance {
  const vertices: Vertex[] = [];
  graph.forEachNode((id, { weight, terminal, fixed }: Vertex) => vertices.push({ id, weight, terminal, fixed }));
  if (undirected || graph.directedSize === 0) {
    const edges: string[][] = [];
    graph.forEachEdge((_edge, _attributes, source, target) => edges.push([source, target]));
    return { vertices, edges, multigraph: graph.multi };
  }
  const edges: DirectedEdge[] = [];
  graph.forEachEdge((_edge, { weight, fixed }: Vertex, source, target) =>
    edges.push({ source, target, weight, fixed }),
  );
  if (edges.length === graph.directedSize) return { directed: true, vertices, edges };
  throw new InputError(`The graph has ${graph.directedSize} directed edges among ${edges.length}.`, {
    waysOut: [{ options: { undirected: true }, purpose: "to ignore direction" }],
  });
}
