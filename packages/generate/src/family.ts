// What a family is. A spec means the same instance for ever, so the order of a family's draws is fixed.
import { checkCount, doubled } from "@sfvs/core/toolkit";

type Spans = { readonly start: Float64Array; readonly end: Float64Array };
type Lines = { readonly top: Float64Array; readonly bottom: Float64Array };

/** The geometry or the edges of an instance. */
export type Shape =
  | { readonly kind: "graph" | "directed"; readonly n: number; readonly edges: Int32Array }
  | ({ readonly kind: "interval" } & Spans)
  | ({ readonly kind: "circular-arc"; readonly period: number } & Spans)
  | ({ readonly kind: "permutation" } & Lines)
  | ({ readonly kind: "circular-permutation"; readonly period: number } & Lines);

/** A number from 0 up to 1. */
export type Draw = () => number;

export interface Parameter {
  /** Without one, the parameter must be given. It may follow from the parameters before it. */
  readonly fallback?: number | ((earlier: { readonly [key: string]: number }) => number);
  readonly whole?: boolean;
  /** Default: 0. */
  readonly least?: number;
  readonly most?: number;
}

export interface Family {
  readonly parameters: { readonly [key: string]: Parameter };
  /** Its vertices have a length to be weighed by. */
  readonly spans?: boolean;
  readonly directed?: boolean;
  shape(values: { readonly [key: string]: number }, draw: Draw): Shape;
}

export const WHOLE: Parameter = { whole: true };
export const SHARE: Parameter = { most: 1 };
export const AMOUNT: Parameter = {};

export function below(limit: number, draw: Draw): number {
  return Math.floor(draw() * limit);
}

export function column(n: number, value: (v: number) => number): Float64Array {
  return new Float64Array(n).map((_, v) => value(v));
}

/** Intervals, each drawn as its start and its end. */
export function spans(n: number, span: (v: number) => readonly [number, number]): Spans {
  const start = new Float64Array(n);
  const end = new Float64Array(n);
  for (let v = 0; v < n; v++) [start[v], end[v]] = span(v);
  return { start, end };
}

export type Join = (u: number, v: number) => void;

/**
 * The graph whose edges `list` joins. `expected` is about how many those are, where that is known.
 * @throws LimitError before the work, or else as soon as there are too many.
 */
export function graph(n: number, expected: number, list: (join: Join) => void): Extract<Shape, { n: number }> {
  checkCount("vertices", n);
  checkCount("edges", Math.floor(expected));
  let edges = new Int32Array(64);
  let size = 0;
  list((u, v) => {
    checkCount("edges", size / 2 + 1);
    if (size === edges.length) edges = doubled(edges);
    edges[size++] = u;
    edges[size++] = v;
  });
  return { kind: "graph", n, edges: edges.subarray(0, size) };
}
