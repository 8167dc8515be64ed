// The one place that knows each class: its recognizer, its solver, the paper's algorithm and the form of its evidence.
import type {
  CircularArcModel,
  CircularPermutationModel,
  CobipartiteModel,
  Graph,
  GraphClass,
  IntervalModel,
  PermutationModel,
  RelatedClass,
  Solution,
  SolverName,
  VertexInput,
} from "@sfvs/core";
import type { Budget, Steps } from "@sfvs/core/toolkit";
import type * as Recognizers from "@sfvs/recognizers";
import { intervalSteps } from "@sfvs/solver-interval";
import { lazy } from "./dispatch/lazy.js";
import type { Method } from "./dispatch/method.js";
import type { Run } from "./dispatch/run.js";

export interface Models {
  interval: IntervalModel;
  cobipartite: CobipartiteModel;
  permutation: PermutationModel;
  "circular-arc": CircularArcModel;
  "circular-permutation": CircularPermutationModel;
  chordal: { readonly order: ArrayLike<number> };
  split: { readonly side: ArrayLike<number> };
  cograph: {
    readonly cotree: readonly {
      readonly kind: "union" | "join";
      readonly vertices: ArrayLike<number>;
      readonly nodes: readonly number[];
    }[];
  };
  cocomparability: { readonly order: ArrayLike<number> };
}

export type ClassName = GraphClass | RelatedClass;

export interface Obstruction {
  readonly kind: string;
  readonly vertices: readonly number[];
}

export type Answer<Name extends ClassName> =
  | { readonly member: true; readonly model: Models[Name] }
  | { readonly member: false | null; readonly obstruction?: Obstruction };

type Recognizer<Name extends ClassName> = (
  recognizers: typeof Recognizers,
  graph: Graph,
  options: Recognizers.RecognizerOptions,
  budget: Budget,
) => Answer<Name> | Steps<Answer<Name>>;

type Solver<Name extends GraphClass> = (input: Models[Name] & VertexInput, budget: Budget) => Steps<Solution>;

interface SolvedClass<Name extends GraphClass> {
  readonly recognize: Recognizer<Name>;
  solver(): Steps<Solver<Name>>;
  reference?(): Steps<Solver<Name>>;
  /** What the user should know about a model. */
  noticeOf?(): Steps<(model: Models[Name]) => string | undefined>;
}

const CROSSING_TWICE =
  "Some lines cross twice round the ring. Each such pair is one edge, and the answer may take exponential time.";

/** In the order in which `solve` tries them. */
const SOLVED: { readonly [Name in GraphClass]: SolvedClass<Name> } = {
  interval: {
    recognize: (all, graph, options) => all.recognizeInterval(graph, options),
    solver: lazy(async () => intervalSteps),
    reference: lazy(async () => (await import("@sfvs/solver-interval/reference")).intervalReferenceSteps),
  },
  cobipartite: {
    recognize: (all, graph, options) => all.recognizeCobipartite(graph, options),
    solver: lazy(async () => (await import("@sfvs/solver-cobipartite")).cobipartiteSteps),
    reference: lazy(async () => (await import("@sfvs/solver-cobipartite/reference")).cobipartiteReferenceSteps),
  },
  permutation: {
    recognize: (all, graph, options) => all.recognizePermutation(graph, options),
    solver: lazy(async () => (await import("@sfvs/solver-permutation")).permutationSteps),
    reference: lazy(async () => (await import("@sfvs/solver-permutation/reference")).permutationReferenceSteps),
  },
  "circular-arc": {
    recognize: (all, graph, options, budget) => all.circularArcRecognitionSteps(graph, budget, options),
    solver: lazy(async () => (await import("@sfvs/solver-circular-arc")).circularArcSteps),
    reference: lazy(async () => (await import("@sfvs/solver-circular-arc/reference")).circularArcReferenceSteps),
  },
  "circular-permutation": {
    recognize: (all, graph, options) => all.recognizeCircularPermutation(graph, options),
    solver: lazy(async () => (await import("@sfvs/solver-circular-permutation")).circularPermutationSteps),
    noticeOf: lazy(async () => {
      const { crossesTwice } = await import("@sfvs/solver-circular-permutation");
      return (model) => (crossesTwice(model) ? CROSSING_TWICE : undefined);
    }),
  },
};

const RECOGNIZED: { readonly [Name in ClassName]: { readonly recognize: Recognizer<Name> } } = {
  ...SOLVED,
  chordal: { recognize: (all, graph, options) => all.recognizeChordal(graph, options) },
  split: { recognize: (all, graph, options) => all.recognizeSplit(graph, options) },
  cograph: { recognize: (all, graph, options) => all.recognizeCograph(graph, options) },
  cocomparability: { recognize: (all, graph, options) => all.recognizeCocomparability(graph, options) },
};

export const SOLVED_CLASSES = Object.keys(SOLVED) as readonly GraphClass[];
/** The four classes of the paper, which `recognize` tests unless it is told otherwise. */
export const CLASSES: readonly GraphClass[] = SOLVED_CLASSES.filter(hasReference);
/** Every class that `recognize` can test. */
export const RECOGNIZED_CLASSES = Object.keys(RECOGNIZED) as readonly ClassName[];

function isSolvedClass(name: SolverName): name is GraphClass {
  return name in SOLVED;
}

export function hasReference(name: SolverName): boolean {
  return isSolvedClass(name) && SOLVED[name].reference !== undefined;
}

const recognizers = lazy(() => import("@sfvs/recognizers"));

export function* recognitionSteps<Name extends ClassName>(
  name: Name,
  graph: Graph,
  budget: Budget,
  options: Recognizers.RecognizerOptions = {},
): Steps<Answer<Name>> {
  const all = yield* recognizers();
  yield;
  const answer = RECOGNIZED[name].recognize(all, graph, options, budget);
  return "member" in answer ? answer : yield* answer;
}

export function classMethod<Name extends GraphClass>(name: Name, model: Models[Name], run: Run): Method {
  const entry: SolvedClass<Name> = SOLVED[name];
  const reference = run.reference ? entry.reference : undefined;
  return function* (data, budget) {
    run.solvers.add(reference ? `${name}/reference` : name);
    const notice = entry.noticeOf && (yield* entry.noticeOf())(model);
    if (notice) run.notices.add(notice);
    const solver = yield* (reference ?? entry.solver)();
    return yield* solver({ ...model, ...data }, budget);
  };
}
