/** Ids are compared as text and returned as given: `1` and `"1"` are the same vertex, `"01"` is another. */
export type Id = string | number;

/** With `"half-open"`, intervals that only touch do not meet. */
export type Endpoints = "closed" | "half-open";

export interface Vertex {
  /** Default: the vertex's number, from 1. */
  readonly id?: Id;
  /** The cost of removal: any finite number. Default: 1. */
  readonly weight?: number;
  /** If no vertex has this field, all are terminals. */
  readonly terminal?: boolean;
  /** Forbids removal, whatever the weight. */
  readonly fixed?: boolean;
}

export interface SpanVertex extends Vertex {
  readonly start: number;
  readonly end: number;
  /** Vertices of different groups are never adjacent. */
  readonly group?: Id;
}

export interface LineVertex extends Vertex {
  readonly top: number;
  readonly bottom: number;
  /** Vertices of different groups are never adjacent. */
  readonly group?: Id;
}

export interface GraphInstance {
  readonly model?: undefined;
  /** When absent, the vertices are the ids in `edges`. */
  readonly vertices?: readonly Vertex[];
  readonly edges?: readonly (readonly Id[])[];
  /** Treats a repeated edge as a cycle of length two, instead of merging it. */
  readonly multigraph?: boolean;
}

export interface DirectedEdge {
  readonly source: Id;
  readonly target: Id;
  /** The cost of removal, where edges are removed: any finite number. Default: 1. */
  readonly weight?: number;
  /** Forbids removal of the edge. */
  readonly fixed?: boolean;
}

/** A loop and a pair of opposite edges are cycles. Repeated edges are one edge, of their total weight. */
export interface DirectedInstance {
  readonly model?: undefined;
  readonly directed: true;
  /** When absent, the vertices are the ids in `edges`. */
  readonly vertices?: readonly Vertex[];
  /** Each is `[from, to]` or an object. */
  readonly edges?: readonly (readonly Id[] | DirectedEdge)[];
}

export interface IntervalInstance {
  readonly model: "interval";
  /** Default: `"closed"`. */
  readonly endpoints?: Endpoints;
  readonly vertices: readonly SpanVertex[];
}

export interface CircularArcInstance {
  readonly model: "circular-arc";
  readonly period: number;
  /** Default: `"closed"`. */
  readonly endpoints?: Endpoints;
  readonly vertices: readonly SpanVertex[];
}

export interface PermutationInstance {
  readonly model: "permutation";
  readonly vertices: readonly LineVertex[];
}

/** Lines between two circles. `bottom` is not taken modulo the period: it says how far the line winds. */
export interface CircularPermutationInstance {
  readonly model: "circular-permutation";
  readonly period: number;
  readonly vertices: readonly LineVertex[];
}

/** An instance as people write it, and as the JSON format holds it. */
export type Instance =
  | GraphInstance
  | DirectedInstance
  | IntervalInstance
  | CircularArcInstance
  | PermutationInstance
  | CircularPermutationInstance;
