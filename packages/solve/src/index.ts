export type {
  Capacity,
  CircularArcInstance,
  CircularPermutationInstance,
  DirectedEdge,
  DirectedInstance,
  Endpoints,
  GraphClass,
  GraphInstance,
  GraphologyGraph,
  Id,
  InfeasibleResult,
  Instance,
  IntervalInstance,
  LineVertex,
  Membership,
  PermutationInstance,
  Problem,
  ProblemInput,
  ProblemOptions,
  Progress,
  Reason,
  Recognition,
  RelatedClass,
  Result,
  RuleOptions,
  RunOptions,
  SolvedResult,
  SolverName,
  SpanVertex,
  Verdict,
  Vertex,
  WayOut,
} from "@sfvs/core";
export { InputError, InstanceError, InternalError, LimitError, SfvsError } from "@sfvs/core";
export { ClassError } from "./class-error.js";
export { CLASSES, RECOGNIZED_CLASSES } from "./classes.js";
export { enumerate } from "./enumerate.js";
export { type MultiwayCutOptions, multiwayCut } from "./multiway-cut.js";
export { SOLVERS, type SolveOptions } from "./options.js";
export { type RecognizeOptions, recognize } from "./recognize.js";
export type { Removal } from "./removal.js";
export { solve } from "./solve.js";
export { brokenCycle, type VerifyOptions, verify } from "./verify.js";
