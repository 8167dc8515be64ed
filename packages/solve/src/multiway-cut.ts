import {
  edgesOf,
  type GraphProblem,
  type Problem,
  type ProblemInput,
  type ProblemOptions,
  type Result,
  type RunOptions,
  toProblem,
} from "@sfvs/core";
import { Budget, positionsOf } from "@sfvs/core/toolkit";
import { checkedSolve } from "./checked-solve.js";
import { checkUndirected, optionSlips, RUN_OPTIONS } from "./options.js";
import { questionOf } from "./question.js";
import { solveCut } from "./routes/cut.js";
import type { Accepted, IdOf } from "./typed-input.js";

export interface MultiwayCutOptions extends RunOptions, ProblemOptions {
  /** Lets a terminal be removed too, unless it is fixed. */
  readonly deletableTerminals?: boolean;
}

/**
 * Finds a lightest set of vertices whose removal separates all terminals from each other. Polynomial for two
 * terminals and for interval and permutation graphs, and otherwise exponential at worst.
 * When infeasible, `cycle` is a path that joins two terminals and has no
 * removable vertex. Limits and checks are those of `solve`.
 *
 * @throws InputError for a bad instance or option, or a directed graph.
 */
export function multiwayCut<const I>(input: Accepted<I>, options?: MultiwayCutOptions): Promise<Result<IdOf<I>>>;
export async function multiwayCut(input: unknown, options: MultiwayCutOptions = {}): Promise<Result> {
  const notices = optionSlips(options, [...RUN_OPTIONS, "deletableTerminals"]);
  const call = { began: performance.now(), budget: new Budget(options), notices, options: {} };
  const problem = toProblem(input as ProblemInput, options);
  checkUndirected(problem, "A multiway cut is found");
  const cyclic = withApex(problem, edgesOf(problem), options.deletableTerminals ?? false);
  const result = await checkedSolve(questionOf(cyclic, {}), call, (run) => solveCut(problem, cyclic, run));
  // A cycle is listed from the terminal on it, which is the apex.
  return result.status === "infeasible" ? { ...result, cycle: result.cycle.slice(1) } : result;
}

/** The cuts are the solutions of this problem: one more vertex, fixed and the only terminal, adjacent to the old ones. */
function withApex(problem: Problem, edges: Int32Array, deletable: boolean): GraphProblem {
  const apex = problem.ids.length;
  const ends = positionsOf(problem.terminal, 1);
  const cyclic = {
    kind: "graph" as const,
    ids: [...Array.from(problem.ids), "apex"],
    weight: new Float64Array(apex + 1),
    terminal: new Uint8Array(apex + 1),
    fixed: new Uint8Array(apex + 1),
    edges: new Int32Array(edges.length + 2 * ends.length).fill(apex),
    multigraph: true,
    notices: problem.notices,
  };
  cyclic.weight.set(problem.weight);
  cyclic.fixed.set(problem.fixed);
  cyclic.edges.set(edges);
  cyclic.terminal[apex] = cyclic.fixed[apex] = 1;
  for (const [i, v] of ends.entries()) {
    cyclic.edges[edges.length + 2 * i] = v;
    if (!deletable) cyclic.fixed[v] = 1;
  }
  return cyclic;
}
