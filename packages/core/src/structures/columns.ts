import { InputError, quote } from "../errors/errors.js";
import type { VertexData, VertexInput } from "../types/models.js";

function checkLength(name: string, values: ArrayLike<unknown>, n: number): void {
  if (values?.length !== n) throw new InputError(`${name} must have ${n} entries, not ${values?.length}.`);
}

/**
 * `values` as a typed array, copied only if it is not one.
 * @throws InputError unless they are `n` finite numbers.
 */
export function finiteColumn(name: string, values: ArrayLike<number>, n: number): Float64Array {
  checkLength(name, values, n);
  for (let v = 0; v < n; v++) {
    if (!Number.isFinite(values[v])) throw new InputError(`${name}[${v}] is ${quote(values[v])}, not a finite number.`);
  }
  return values instanceof Float64Array ? values : new Float64Array(values);
}

function flagColumn(name: string, values: ArrayLike<number | boolean>, n: number): Uint8Array {
  checkLength(name, values, n);
  if (values instanceof Uint8Array) {
    let bits = 0;
    for (let v = 0; v < n; v++) bits |= values[v];
    if (bits <= 1) return values;
  }
  for (let v = 0; v < n; v++) {
    const flag = values[v];
    if (flag !== 0 && flag !== 1 && typeof flag !== "boolean") {
      throw new InputError(`${name}[${v}] is ${quote(flag)}, not true, false, 1 or 0.`);
    }
  }
  return new Uint8Array(values as ArrayLike<number>);
}

/**
 * Fills in the defaults of a solver's input. The result may share arrays with `input`, so do not write to it.
 * @throws InputError if a column has the wrong length, or a weight is negative or not finite.
 */
export function vertexData(input: VertexInput, n: number): VertexData {
  const weight = input.weight ? finiteColumn("weight", input.weight, n) : new Float64Array(n).fill(1);
  for (let v = 0; v < n; v++) {
    if (weight[v] < 0) throw new InputError(`weight[${v}] is ${weight[v]}, which is negative.`);
  }
  return {
    weight,
    terminal: input.terminal ? flagColumn("terminal", input.terminal, n) : new Uint8Array(n).fill(1),
    fixed: input.fixed ? flagColumn("fixed", input.fixed, n) : new Uint8Array(n),
  };
}

/** `values[v]` for each `v` of `vertices`, in an array of the same type. */
export function gather<T extends Float64Array | Int32Array | Uint8Array>(values: T, vertices: ArrayLike<number>): T {
  const picked = new (values.constructor as new (length: number) => T)(vertices.length);
  for (let i = 0; i < vertices.length; i++) picked[i] = values[vertices[i]];
  return picked;
}

/** The data of `vertices`, renumbered from 0 in that order. */
export function gatherVertices(data: VertexData, vertices: ArrayLike<number>): VertexData {
  return {
    weight: gather(data.weight, vertices),
    terminal: gather(data.terminal, vertices),
    fixed: gather(data.fixed, vertices),
  };
}

/** The positions at which `flags` holds `wanted`, in rising order. */
export function positionsOf(flags: Uint8Array, wanted: 0 | 1): Int32Array {
  let count = 0;
  // Without branches: the flags of a solution are as good as random.
  for (let v = 0; v < flags.length; v++) count += +(flags[v] === wanted);
  const positions = new Int32Array(count);
  for (let v = 0, at = 0; at < count; v++) {
    positions[at] = v;
    at += +(flags[v] === wanted);
  }
  return positions;
}

/** 0, 1, …, n - 1. */
export function identity(n: number): Int32Array {
  const values = new Int32Array(n);
  for (let v = 0; v < n; v++) values[v] = v;
  return values;
}

/**
 * The place of each number in `order`, which holds 0..n-1 once each. Writing a long column to those places is several
 * times as fast as gathering it by `order`, since a write does not wait for the cache.
 */
export function inverse(order: ArrayLike<number>): Int32Array {
  const places = new Int32Array(order.length);
  for (let at = 0; at < order.length; at++) places[order[at]] = at;
  return places;
}

/** A copy of `values` with twice the room. */
export function doubled<T extends Int32Array | Float64Array>(values: T): T {
  const larger = new (values.constructor as new (length: number) => T)(2 * values.length);
  larger.set(values);
  return larger;
}
