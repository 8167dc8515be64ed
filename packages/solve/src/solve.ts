import { type Problem, type ProblemInput, type Result, toProblem } from "@sfvs/core";
import { Budget, isModelProblem, type Steps } from "@sfvs/core/toolkit";
import { checkedSolve } from "./checked-solve.js";
import { hasReference } from "./classes.js";
import { lazy } from "./dispatch/lazy.js";
import type { Run } from "./dispatch/run.js";
import { checkName, optionSlips, SOLVE_OPTIONS, SOLVERS, type SolveOptions, unsuitable } from "./options.js";
import { type Question, questionOf } from "./question.js";
import { solveUnderCapacity } from "./routes/capacity.js";
import { solveDirected } from "./routes/directed.js";
import { solveModel } from "./routes/model.js";
import type { Accepted, IdOf } from "./typed-input.js";

const graphRoutes = lazy(() => import("./routes/graph/index.js"));

/**
 * Finds a lightest set of vertices whose removal leaves no cycle through a terminal; or, as the options ask, of
 * directed edges, or of rows under a capacity.
 *
 * Polynomial for a model, and for a graph whose blocks are each in a class with a solver; exponential at worst
 * otherwise. When the time limit passes or the signal aborts, the promise still resolves, with the best set so far and
 * a true lower bound. Every set has passed a check that shares no logic with the solvers.
 *
 * @throws InputError for a bad instance or option; ClassError if `solver` does not suit the graph.
 */
export function solve<const I>(input: Accepted<I>, options?: SolveOptions): Promise<Result<IdOf<I>>>;
export async function solve(input: unknown, options: SolveOptions = {}): Promise<Result> {
  const began = performance.now();
  const call = { began, budget: new Budget(options), notices: optionSlips(options, SOLVE_OPTIONS), options };
  if (options.solver !== undefined) checkName("solver", options.solver, SOLVERS);
  const problem = toProblem(input as ProblemInput, options);
  const question = questionOf(problem, options);
  checkSuits(problem, options);
  return checkedSolve(question, call, (run) => route(question, options, run));
}

function checkSuits(problem: Problem, { solver, reference, capacity, lanes }: SolveOptions): void {
  const own = problem.kind === "directed" ? "A directed graph" : capacity === undefined ? undefined : "A capacity";
  if (own && solver) throw unsuitable("solver", `${own} has a solver of its own, so none can be chosen.`);
  if (own && reference) throw unsuitable("reference", `${own} is not in the paper, so it has no reference solver.`);
  const chosen = solver ?? (isModelProblem(problem) ? problem.kind : undefined);
  if (reference && chosen && !hasReference(chosen)) {
    throw unsuitable("reference", `The paper has no such algorithm, so the ${chosen} solver has no reference.`);
  }
  if (lanes && problem.kind !== "interval") throw unsuitable("lanes", "Only intervals on a line can be given lanes.");
}

function* route(question: Question, { solver }: SolveOptions, run: Run): Steps<void> {
  const { problem, capacities } = question;
  if (problem.kind === "directed") return yield* solveDirected(problem, question.removesEdges, run);
  if (capacities && "start" in problem) return yield* solveUnderCapacity(problem, capacities, run);
  if (isModelProblem(problem) && (solver ?? problem.kind) === problem.kind) return yield* solveModel(problem, run);
  const { liveGraph, solveForced, solveGraph } = yield* graphRoutes();
  const graph = liveGraph(problem, run);
  yield* solver ? solveForced(solver, graph, problem.ids, run) : solveGraph(graph, run);
}
