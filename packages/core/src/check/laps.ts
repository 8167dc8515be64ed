// Positions on a circle, for the check alone: the solvers have their own reduction.
import { commonScale, scaled } from "../structures/decimal.js";

/** Position `v` is `lap[v]` whole periods and `rest[v]` more, in a unit in which short decimals are integers. */
export interface Laps {
  readonly lap: Float64Array;
  readonly rest: Float64Array;
}

export function lapsOf(first: Float64Array, second: Float64Array, givenPeriod: number): [Laps, Laps] {
  const scale = commonScale(first, second, [givenPeriod]);
  const [period] = scaled(Float64Array.of(givenPeriod), scale);
  const split = (given: Float64Array): Laps => {
    const values = scaled(given, scale);
    const lap = new Float64Array(values.length);
    const rest = new Float64Array(values.length);
    for (let v = 0; v < values.length; v++) {
      rest[v] = values[v];
      // The remainder of doubles is slow, and mostly not needed.
      if (values[v] >= 0 && values[v] < period) continue;
      const signed = values[v] % period;
      rest[v] = signed < 0 ? (signed + period) % period : signed;
      lap[v] = Math.round((values[v] - rest[v]) / period);
    }
    return { lap, rest };
  };
  return [split(first), split(second)];
}
