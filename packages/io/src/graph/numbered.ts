import { type GraphProblem, InputError } from "@sfvs/core";
import { graphProblem } from "@sfvs/core/toolkit";
import type { Fields } from "../syntax/fields.js";

/** A graph whose file numbers its vertices. */
export interface NumberedGraph {
  readonly n: number;
  /** The id of vertex 0. */
  readonly first: 0 | 1;
  readonly edges: Int32Array;
  readonly multigraph?: boolean;
  /** The format cannot repeat an edge, which saves the search for repeats. */
  readonly isSimple?: boolean;
  /** Default: 1 each. */
  readonly weight?: Float64Array;
  readonly notices?: readonly string[];
}

export function numberedProblem(graph: NumberedGraph): GraphProblem {
  const { n, first, edges, notices = [] } = graph;
  const ids: number[] = [];
  for (let v = 0; v < n; v++) ids.push(first + v);
  const problem: GraphProblem = {
    kind: "graph",
    ids,
    weight: graph.weight ?? new Float64Array(n).fill(1),
    terminal: new Uint8Array(n).fill(1),
    fixed: new Uint8Array(n),
    edges,
    multigraph: graph.multigraph ?? false,
    notices,
  };
  return graph.isSimple ? problem : graphProblem(problem);
}

/** The next field, a vertex of 1..n, as a number from 0. */
export function vertexField(fields: Fields, n: number): number {
  const number = fields.natural("a vertex number");
  if (number < 1 || number > n) throw new InputError(`Vertex ${number} is not among the vertices 1 to ${n}.`);
  return number - 1;
}
