import { FIXED } from "../weighted.js";

/** An inequality that every solution meets: the coefficients of its removed vertices add up to at least `least`. */
export interface Row {
  readonly vertices: number[];
  /** Integers, none negative. */
  readonly coefficients: number[];
  readonly least: number;
}

/** At least `least` of `vertices` are removed. */
export function countingRow(vertices: number[], least: number): Row {
  return { vertices, coefficients: vertices.map(() => 1), least };
}

/** Drops the entries that can never count, and caps the others at `least`, which must be positive. */
export function tighten({ vertices, coefficients, least }: Row, weight: Float64Array): void {
  let size = 0;
  for (let i = 0; i < vertices.length; i++) {
    if (weight[vertices[i]] === FIXED || coefficients[i] === 0) continue;
    vertices[size] = vertices[i];
    coefficients[size++] = Math.min(least, coefficients[i]);
  }
  if (size === vertices.length) return;
  vertices.length = size;
  coefficients.length = size;
}

/** How far the fractional solution `x` lies outside the row's half-space. */
export function depthOf({ vertices, coefficients, least }: Row, x: Float64Array): number {
  let missing = least;
  let squares = 0;
  for (let i = 0; i < vertices.length; i++) {
    missing -= coefficients[i] * x[vertices[i]];
    squares += coefficients[i] * coefficients[i];
  }
  return missing / Math.sqrt(squares);
}

/** Equal for equal rows, in whatever order they list their vertices. */
export function hashOf({ vertices, coefficients, least }: Row): number {
  let hash = least;
  for (let i = 0; i < vertices.length; i++) {
    const mixed = Math.imul(vertices[i] + 1, 0x9e3779b1);
    hash = (hash + Math.imul(Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 2, coefficients[i])) | 0;
  }
  return hash >> 1;
}
