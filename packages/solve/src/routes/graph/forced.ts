import type { GraphClass, Id, SolverName } from "@sfvs/core";
import { inducedSubgraph, positionsOf, quote, type Steps } from "@sfvs/core/toolkit";
import { ClassError } from "../../class-error.js";
import { classMethod, type Obstruction, recognitionSteps } from "../../classes.js";
import type { Run } from "../../dispatch/run.js";
import { idsOf } from "../../ids.js";
import { cocomparabilityOrder, generalMethod, sweepMethod } from "./classify.js";
import type { LiveGraph } from "./live-graph.js";

const SHOWN_IDS = 20;
const WAY_OUT = {
  waysOut: [{ options: { solver: false }, purpose: "to have a solver picked for each part of the graph" }],
};

function classError(name: GraphClass, found: Obstruction | undefined, ids: ArrayLike<Id>): ClassError {
  const reason = `The graph is not in the class ${name}`;
  if (!found) return new ClassError(`${reason}.`, WAY_OUT);
  const obstruction = { kind: found.kind, vertices: idsOf(found.vertices, ids) };
  const more = obstruction.vertices.length - SHOWN_IDS;
  const shown = obstruction.vertices.slice(0, SHOWN_IDS).map(quote).join(", ") + (more > 0 ? ` and ${more} more` : "");
  const error = new ClassError(`${reason}: the obstruction (${found.kind}) is ${shown}.`, WAY_OUT);
  return Object.assign(error, { obstruction });
}

/** Runs one solver on all the vertices that are not out already. */
export function* solveForced(name: SolverName, graph: LiveGraph, ids: ArrayLike<Id>, run: Run): Steps<void> {
  if (name === "general") return yield* run.settle([{ method: generalMethod(graph.full, run) }]);
  if (name === "order") {
    const order = yield* cocomparabilityOrder(graph.simple, run.budget);
    return yield* run.settle([{ method: sweepMethod(graph.full, order, run) }]);
  }
  if (graph.full !== graph.simple) {
    throw new ClassError(`The ${name} solver takes no parallel edges at a terminal.`, WAY_OUT);
  }
  // A vertex that is out has lost its edges, and a class need not allow an isolated vertex.
  const vertices = positionsOf(run.kept, 1);
  const rest = inducedSubgraph(graph.simple, vertices);
  const answer = yield* recognitionSteps(name, rest, run.budget, { explain: true });
  if (answer.member) return yield* run.settle([{ vertices, method: classMethod(name, answer.model, run) }]);
  if (answer.member === false) throw classError(name, answer.obstruction, idsOf(vertices, ids));
  throw new ClassError(`A size or time limit leaves it undecided whether the graph is ${name}.`, WAY_OUT);
}
