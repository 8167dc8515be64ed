import type { VertexData } from "@sfvs/core";
import { decimalScale } from "@sfvs/core/toolkit";

/** Weights in the unit in which they are added. */
export interface ScaledWeights {
  readonly weight: Float64Array;
  /** A sum divided by this is in the user's unit. */
  readonly scale: number;
  /** The weights are integers, and every sum of them is exact. */
  readonly exact: boolean;
}

export const INEXACT_NOTICE =
  "The weights cannot all be added exactly, so the answer is found in floating point and holds up to rounding.";

/** Scales integers and short decimals to integers, where their total fits a double. Leaves other weights as they are. */
export function scaledWeights(given: Float64Array): ScaledWeights {
  const scale = decimalScale(given);
  if (scale !== undefined) {
    const weight = scale === 1 ? given : given.map((value) => Math.round(value * scale));
    if (magnitude(weight) <= Number.MAX_SAFE_INTEGER) return { weight, scale, exact: true };
  }
  // Dividing by a power of two rounds nothing, and leaves the solvers room for their sums.
  const shrink = magnitude(given) > 2 ** 900 ? 2 ** -200 : 1;
  return { weight: given.map((value) => value * shrink), scale: shrink, exact: false };
}

/** The weights that can enter a solution: that of a fixed vertex never does, so it must not spoil the scale. */
export function removableWeights({ weight, fixed }: VertexData): Float64Array {
  return fixed.includes(1) ? weight.map((value, v) => (fixed[v] ? 0 : value)) : weight;
}

export function magnitude(weight: Float64Array): number {
  let total = 0;
  for (let v = 0; v < weight.length; v++) total += Math.abs(weight[v]);
  return total;
}

export function weightOf(vertices: Int32Array, weight: Float64Array): number {
  let total = 0;
  for (let i = 0; i < vertices.length; i++) total += weight[vertices[i]];
  return total;
}
