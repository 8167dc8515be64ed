import { edgesOf, graphFromEdges, type Id, type ProblemInput, type ProblemOptions, toProblem } from "@sfvs/core";
import { recognizeCobipartite } from "@sfvs/recognizers";
import { enumerateCobipartite } from "@sfvs/solver-cobipartite";
import { enumerateGeneral } from "@sfvs/solver-general";
import { idsOf } from "./ids.js";
import { checkUndirected } from "./options.js";
import type { Accepted, IdOf } from "./typed-input.js";

/**
 * Lists each minimal solution once, lazily: the sets from which no vertex can be put back. Weights play no part, and
 * fixed vertices are never removed. A co-bipartite graph has O(n⁴) of them, and others may have exponentially many.
 * An infeasible instance has none.
 *
 * @returns The ids of each solution, in input order.
 * @throws InputError for a bad instance or a directed graph, at once.
 */
export function enumerate<const I>(input: Accepted<I>, options?: ProblemOptions): Generator<IdOf<I>[], void, undefined>;
export function enumerate(input: unknown, options?: ProblemOptions): Generator<Id[], void, undefined> {
  const problem = toProblem(input as ProblemInput, options);
  checkUndirected(problem, "Minimal solutions are listed");
  const { ids, terminal, fixed } = problem;
  const edges = edgesOf(problem);
  const simple = graphFromEdges(ids.length, edges);
  const isSimple = simple.neighbors.length === edges.length;
  const cliques = isSimple ? recognizeCobipartite(simple) : undefined;
  const graph = isSimple ? simple : graphFromEdges(ids.length, edges, { multigraph: true });
  const solutions = cliques?.member
    ? enumerateCobipartite({ ...cliques.model, terminal, fixed })
    : enumerateGeneral({ graph, terminal, fixed });
  return (function* () {
    for (const removed of solutions) yield idsOf(removed, ids);
  })();
}
