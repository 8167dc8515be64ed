import type { Endpoints } from "./instance.js";

/** The graph classes with a polynomial solver. */
export type GraphClass = "interval" | "permutation" | "circular-arc" | "cobipartite" | "circular-permutation";

/** Classes that are recognized, but have no solver of their own. */
export type RelatedClass = "chordal" | "split" | "cograph" | "cocomparability";

/** Vertices are 0..n-1. The neighbours of `v` fill `neighbors` from `offsets[v]` up to `offsets[v + 1]`, in any order. */
export interface Graph {
  readonly offsets: Int32Array;
  readonly neighbors: Int32Array;
}

/** Two vertices are adjacent when their intervals meet. */
export interface IntervalModel {
  readonly start: ArrayLike<number>;
  readonly end: ArrayLike<number>;
  /** Default: `"closed"`. */
  readonly endpoints?: Endpoints;
}

/** Values count modulo `period`, an `end` before its `start` wraps, and a length of a period or more is the whole circle. */
export interface CircularArcModel extends IntervalModel {
  readonly period: number;
}

/** Two vertices are adjacent when the two orders strictly disagree about them. */
export interface PermutationModel {
  readonly top: ArrayLike<number>;
  readonly bottom: ArrayLike<number>;
}

/**
 * Lines between two circles. Two are adjacent when, for some integer k, the differences of their tops and of their
 * bottoms have strictly opposite signs once k periods are added to both.
 */
export interface CircularPermutationModel extends PermutationModel {
  readonly period: number;
}

/** A simple graph whose vertices of side 0 form a clique, as do those of side 1. */
export interface CobipartiteModel {
  readonly graph: Graph;
  readonly side: ArrayLike<number>;
}

/** What a solver needs to know about the vertices, beside their model. */
export interface VertexInput {
  /** Finite and not negative. Default: 1 each. Sums are exact for integers whose total is below 2^53. */
  readonly weight?: ArrayLike<number>;
  /** Default: every vertex. */
  readonly terminal?: ArrayLike<number | boolean>;
  /** Vertices that may not be removed. Default: none. */
  readonly fixed?: ArrayLike<number | boolean>;
}

/** {@link VertexInput} in full: an entry for each vertex, and flags of 0 or 1. */
export interface VertexData {
  readonly weight: Float64Array;
  readonly terminal: Uint8Array;
  readonly fixed: Uint8Array;
}

/** `"optimal"` is proved. `"infeasible"` means that fixed vertices alone close a cycle through a terminal. */
export type Status = "optimal" | "feasible" | "infeasible";

/** A solver's answer, in vertex numbers. When infeasible, `removed` is empty and both figures are `Infinity`. */
export interface Solution {
  readonly status: Status;
  /** In rising order. */
  readonly removed: Int32Array;
  readonly weight: number;
  /** No solution is lighter. It equals `weight` exactly when the status is `"optimal"`. */
  readonly lowerBound: number;
}
