import {
  InputError,
  type Problem,
  type ProblemOptions,
  type RuleOptions,
  type RunOptions,
  type SolverName,
} from "@sfvs/core";
import { meantAs, quote } from "@sfvs/core/toolkit";
import { SOLVED_CLASSES } from "./classes.js";
import type { Removal } from "./removal.js";

export const SOLVERS: readonly SolverName[] = [...SOLVED_CLASSES, "order", "general"];

export interface SolveOptions extends RunOptions, ProblemOptions, RuleOptions {
  /** Uses this solver on the whole graph, instead of the best one for each part. */
  readonly solver?: SolverName;
  /** Runs the paper's algorithms in place of the tuned class solvers. They suit small instances only. */
  readonly reference?: boolean;
  /** Adds `reasons` to the result. */
  readonly explain?: boolean;
  /** For intervals: adds `lanes` to the result. */
  readonly lanes?: boolean;
  /** An earlier answer. Of the lightest sets, one that shares the most with it is taken. Unknown ids are ignored. */
  readonly prefer?: Removal;
}

export const RUN_OPTIONS = ["timeLimit", "memoryLimit", "signal", "onProgress", "undirected"];
export const SOLVE_OPTIONS = [
  ...RUN_OPTIONS,
  "capacity",
  "gap",
  "remove",
  "solver",
  "reference",
  "explain",
  "lanes",
  "prefer",
];

/** What other libraries call our options. */
const SYNONYMS = new Map([
  ["timeout", "timeLimit"],
  ["timeoutms", "timeLimit"],
  ["maxtime", "timeLimit"],
  ["abortsignal", "signal"],
  ["progress", "onProgress"],
  ["maxmemory", "memoryLimit"],
  ["class", "classes"],
]);
/** Options of the readers, which a caller may well pass on with the rest. */
const HARMLESS = ["wording", "name"];
/** Fields of an instance, which are easily taken for options. */
const FIELDS = ["terminal", "weight", "fixed", "directed", "multigraph", "endpoints"];

/** A notice for each option that is ignored, but looks meant as one of `known`. */
export function optionSlips(options: object, known: readonly string[]): string[] {
  return Object.keys(options).flatMap((key) => {
    if (known.includes(key) || HARMLESS.includes(key) || options[key as keyof object] === undefined) return [];
    const ignored = `Ignored the option ${quote(key)}.`;
    const meant = meantAs(SYNONYMS.get(key.toLowerCase().replaceAll("_", "")) ?? key, known);
    if (meant)
      return meant in options ? [] : [`${ignored} Call it "${meant}"${meant === "timeLimit" ? ", in seconds" : ""}.`];
    return meantAs(key, FIELDS) ? [`${ignored} It belongs in the instance.`] : [];
  });
}

/** @throws InputError unless `name` is one of `names`. */
export function checkName(what: string, name: string, names: readonly string[]): void {
  if (names.includes(name)) return;
  throw new InputError(`There is no ${what} named ${quote(name)}.`, { hint: `Choose from ${names.join(", ")}.` });
}

/** The error for an option that does not suit the instance or the other options. */
export function unsuitable(option: string, reason: string): InputError {
  return new InputError(reason, { waysOut: [{ options: { [option]: false }, purpose: "" }] });
}

/** @throws InputError if the graph is directed. `what` is the subject of a sentence. */
export function checkUndirected(problem: Problem, what: string): void {
  if (problem.kind !== "directed") return;
  throw new InputError(`${what} for undirected graphs only, and this graph is directed.`, {
    waysOut: [{ options: { undirected: true }, purpose: "to ignore direction" }],
  });
}
