import type { Endpoints, Id } from "./instance.js";
import type { VertexData } from "./models.js";

interface ProblemBase extends VertexData {
  /** Distinct as text. Vertex `v` has the id `ids[v]`. */
  readonly ids: ArrayLike<Id>;
  /** What the user should know about how the input was taken, a sentence each. */
  readonly notices: readonly string[];
}

/** Vertex `v` is in the group `names[of[v]]`. */
export interface Groups {
  readonly of: Int32Array;
  readonly names: readonly Id[];
}

export interface GraphProblem extends ProblemBase {
  readonly kind: "graph";
  /** Edge `e` joins `edges[2 * e]` and `edges[2 * e + 1]`. Loops are listed; repeats only in a multigraph. */
  readonly edges: Int32Array;
  readonly multigraph: boolean;
}

export interface DirectedProblem extends ProblemBase {
  readonly kind: "directed";
  /** Edge `e` runs from `edges[2 * e]` to `edges[2 * e + 1]`. Loops are listed, and no edge is listed twice. */
  readonly edges: Int32Array;
  readonly edgeWeight: Float64Array;
  readonly edgeFixed: Uint8Array;
}

interface SpanProblem extends ProblemBase {
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly endpoints: Endpoints;
  readonly groups?: Groups;
}

export interface IntervalProblem extends SpanProblem {
  readonly kind: "interval";
}

export interface CircularArcProblem extends SpanProblem {
  readonly kind: "circular-arc";
  readonly period: number;
}

export interface PermutationProblem extends ProblemBase {
  readonly kind: "permutation";
  readonly top: Float64Array;
  readonly bottom: Float64Array;
  readonly groups?: Groups;
}

export interface CircularPermutationProblem extends Omit<PermutationProblem, "kind"> {
  readonly kind: "circular-permutation";
  readonly period: number;
}

/** A problem whose edges follow from a geometric model. */
export type ModelProblem = IntervalProblem | CircularArcProblem | PermutationProblem | CircularPermutationProblem;

/**
 * A validated instance in columns, with vertices numbered from 0 in input order. Weights are as given: any finite
 * number. `toProblem` and the readers of `@sfvs/io` make one.
 */
export type Problem = GraphProblem | DirectedProblem | ModelProblem;
