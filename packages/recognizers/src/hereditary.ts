import type { Graph } from "@sfvs/core";
import { findObstruction, nameObstruction } from "./explain/obstruction.js";
import { type Part, probe, refusal } from "./part.js";
import { checkSimple } from "./simple-graph.js";
import type { Decision, Obstruction, RecognizerOptions } from "./types.js";

/** A class that is closed under deleting vertices. */
export interface HereditaryClass<Found, Model> {
  /** A checked model, or a no with any minimal obstruction that came for free. */
  decide(graph: Graph): Decision<Found>;
  /** The model of a renumbered graph, in the caller's numbering. */
  inWhole(model: Found, part: Part): Model;
  /** Tells the kind of a minimal graph outside the class. Default: as for models along a line. */
  name?(minimal: Graph): Obstruction;
}

/** Checks the graph, tries small parts before the whole, and under `explain` shrinks a no to an obstruction. */
export function decideHereditary<Found, Model>(
  graph: Graph,
  { explain }: RecognizerOptions,
  { decide, inWhole, name = (minimal) => nameObstruction(minimal, "line") }: HereditaryClass<Found, Model>,
): Decision<Model> {
  checkSimple(graph);
  const { part, answer } = probe(graph, decide);
  if (answer.member) return { member: true, model: inWhole(answer.model, part) };
  return refusal(part, answer.obstruction ?? (explain ? findObstruction(part.graph, decide, name) : undefined));
}
