/** All that this package knows of a graph. A solution removes vertices, and is given as a flag for each that is kept. */
export interface Weighted {
  /** Not negative, and {@link FIXED} for a vertex that must be kept. */
  readonly weight: Float64Array;
}

export const FIXED = Infinity;
/** In place of a vertex. */
export const NONE = -1;

export function removedWeight({ weight }: Weighted, kept: Uint8Array): number {
  let total = 0;
  for (let v = 0; v < weight.length; v++) if (!kept[v]) total += weight[v];
  return total;
}

/** The mean of the first `n` weights, the fixed ones aside. */
export function meanWeight(weight: Float64Array, n: number): number {
  let total = 0;
  let count = 0;
  for (let v = 0; v < n; v++) {
    if (weight[v] === FIXED) continue;
    total += weight[v];
    count++;
  }
  return total / Math.max(1, count);
}

/**
 * Bounds multiply weights by degrees, so weights near the largest double are divided, in place, by a power of two.
 * @returns That divisor, or 1.
 */
export function scaleDown({ weight }: Weighted): number {
  const unit = 2 ** 128;
  let huge = false;
  for (let v = 0; v < weight.length; v++) huge ||= weight[v] !== FIXED && weight[v] > Number.MAX_VALUE / unit;
  if (!huge) return 1;
  for (let v = 0; v < weight.length; v++) weight[v] /= unit;
  return unit;
}
