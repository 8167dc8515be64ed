const MOST_DECIMALS = 15;
/** Below this, a decimal times a power of ten is near enough to its digits for rounding to find them. */
const LARGEST_DIGITS = 2 ** 50;

/**
 * The least power of ten that turns every value, read as the decimal it was written as, into an integer that a
 * double holds. `Math.round(value * scale)` is that integer. Returns `undefined` if there is no such power.
 */
export function decimalScale(values: ArrayLike<number>): number | undefined {
  let scale = 1;
  let largest = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    while (Math.round(value * scale) / scale !== value) {
      scale *= 10;
      if (scale > 10 ** MOST_DECIMALS) return undefined;
    }
    if (Math.abs(value) > largest) largest = Math.abs(value);
  }
  return largest * scale <= (scale === 1 ? Number.MAX_SAFE_INTEGER : LARGEST_DIGITS) ? scale : undefined;
}

/** The {@link decimalScale} of several columns together, or 1 if they have none. */
export function commonScale(...columns: ArrayLike<number>[]): number {
  let scale = 1;
  let largest = 0;
  for (const values of columns) {
    scale = Math.max(scale, decimalScale(values) ?? Infinity);
    for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  }
  return largest * scale <= LARGEST_DIGITS ? scale : 1;
}

/** The values in the unit of `scale`. With a scale of 1 they are `values` itself. */
export function scaled(values: Float64Array, scale: number): Float64Array {
  return scale === 1 ? values : values.map((value) => Math.round(value * scale));
}
