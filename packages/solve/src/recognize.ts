import {
  edgesOf,
  type Graph,
  graphFromEdges,
  LimitError,
  type Membership,
  type Problem,
  type ProblemInput,
  type ProblemOptions,
  type Recognition,
  type RunOptions,
  toInstance,
  toProblem,
} from "@sfvs/core";
import { Budget, finiteColumn, positionsOf, runAsync, type Steps } from "@sfvs/core/toolkit";
import { CLASSES, type ClassName, type Models, RECOGNIZED_CLASSES, recognitionSteps } from "./classes.js";
import { idsOf } from "./ids.js";
import { checkName, checkUndirected, optionSlips } from "./options.js";
import type { Accepted } from "./typed-input.js";

export interface RecognizeOptions extends ProblemOptions, Pick<RunOptions, "timeLimit" | "signal"> {
  /** Any of `RECOGNIZED_CLASSES`. Default: `CLASSES`. */
  readonly classes?: readonly ClassName[];
  /** Finds an obstruction for every no, which costs many recognitions. */
  readonly explain?: boolean;
  /** The most vertices for which the cubic circular-arc method runs. Default: 4,000. */
  readonly denseLimit?: number;
}

const OPTIONS = ["classes", "explain", "denseLimit", "timeLimit", "signal", "undirected"];
/** The edges that are built to test a model against another class: about a gigabyte of work space. */
const MOST_IMPLIED_EDGES = 25_000_000;

/**
 * Says which classes hold the graph, ignoring loops and parallel edges. A yes carries a model that has been checked
 * against the graph. Near-linear, but for circular-arc graphs that are not long rings.
 *
 * @throws InputError for a bad instance or option, or a directed graph.
 */
export function recognize<const I>(input: Accepted<I>, options?: RecognizeOptions): Promise<Recognition>;
export async function recognize(input: unknown, options: RecognizeOptions = {}): Promise<Recognition> {
  const began = performance.now();
  const budget = new Budget(options);
  for (const name of options.classes ?? []) checkName("class", name, RECOGNIZED_CLASSES);
  const problem = toProblem(input as ProblemInput, options);
  checkUndirected(problem, "Classes are recognized");
  const notices = [...problem.notices, ...optionSlips(options, OPTIONS)];
  const validated = performance.now();
  const classes = await runAsync(memberships(problem, budget, options));
  return {
    classes,
    seconds: { read: (validated - began) / 1000, solve: (performance.now() - validated) / 1000 },
    ...(notices.length > 0 && { notices }),
  };
}

function* memberships(problem: Problem, budget: Budget, options: RecognizeOptions): Steps<Recognition["classes"]> {
  const names = options.classes ?? CLASSES;
  // Intervals and lines in groups can be laid side by side, but circles cannot. Lines on a ring may cross twice.
  const given = "period" in problem && (problem.groups || "top" in problem) ? undefined : problem.kind;
  const graph = names.some((name) => name !== given) ? simpleGraph(problem) : undefined;
  const classes: Recognition["classes"] = {};
  for (const name of names) {
    if (name === given) classes[name] = { member: true, model: toInstance(problem) };
    else if (!graph || budget.expired) classes[name] = { member: null };
    else {
      const answer = yield* recognitionSteps(name, graph, budget, options);
      const found = answer.member ? undefined : answer.obstruction;
      classes[name] = {
        member: answer.member,
        ...(answer.member && evidence(problem, name, answer.model)),
        ...(found && { obstruction: { kind: found.kind, vertices: idsOf(found.vertices, problem.ids) } }),
      };
    }
  }
  return classes;
}

function simpleGraph(problem: Problem): Graph | undefined {
  try {
    const edges = problem.kind === "graph" ? problem.edges : edgesOf(problem, MOST_IMPLIED_EDGES);
    return graphFromEdges(problem.ids.length, edges);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function evidence(problem: Problem, name: ClassName, model: Models[ClassName]): Omit<Membership, "member"> {
  const { ids, weight, terminal, fixed, notices } = problem;
  if ("order" in model) return { order: idsOf(model.order, ids) };
  if ("cotree" in model) {
    return {
      cotree: model.cotree.map(({ kind, vertices, nodes }) => ({
        kind,
        vertices: idsOf(vertices, ids),
        nodes: [...nodes],
      })),
    };
  }
  if ("side" in model) {
    const side = Uint8Array.from(model.side);
    return { sides: [idsOf(positionsOf(side, 0), ids), idsOf(positionsOf(side, 1), ids)] };
  }
  const column = (values: ArrayLike<number>): Float64Array => finiteColumn("position", values, ids.length);
  const positions =
    "top" in model
      ? { top: column(model.top), bottom: column(model.bottom) }
      : { start: column(model.start), end: column(model.end), endpoints: model.endpoints ?? "closed" };
  const period = "period" in model && { period: model.period };
  return {
    model: toInstance({ kind: name, ids, weight, terminal, fixed, notices, ...positions, ...period } as Problem),
  };
}
