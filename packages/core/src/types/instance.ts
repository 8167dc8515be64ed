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

export interface SpanVertex<Position extends number | Date = number> extends Vertex {
  readonly start: Position;
  readonly end: Position;
  /** Vertices of different groups are never adjacent. */
  readonly group?: Id;
}

export interface LineVertex<Position extends number | Date = number> extends Vertex {
  readonly top: Position;
  readonly bottom: Position;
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

export interface IntervalInstance<Position extends number | Date = number> {
  readonly model: "interval";
  /** Default: `"closed"`. */
  readonly endpoints?: Endpoints;
  readonly vertices: readonly SpanVertex<Position>[];
}

export interface CircularArcInstance<Position extends number | Date = number> {
  readonly model: "circular-arc";
  readonly period: number;
  /** Default: `"closed"`. */
  readonly endpoints?: Endpoints;
  readonly vertices: readonly SpanVertex<Position>[];
}

export interface PermutationInstance<Position extends number | Date = number> {
  readonly model: "permutation";
  readonly vertices: readonly LineVertex<Position>[];
}

/** Lines between two circles. `bottom` is not taken modulo the period: it says how far the line winds. */
export interface CircularPermutationInstance<Position extends number | Date = number> {
  readonly model: "circular-permutation";
  readonly period: number;
  readonly vertices: readonly LineVertex<Position>[];
}

/** An instance as people write it, and as the JSON format holds it. Dates count as milliseconds. */
export type Instance<Position extends number | Date = number> =
  | GraphInstance
  | DirectedInstance
  | IntervalInstance<Position>
  | CircularArcInstance<Position>
  | PermutationInstance<Position>
  | CircularPermutationInstance<Position>;
