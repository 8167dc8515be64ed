import type { Diagram } from "../diagram.js";

/** A crossing pair ij, with i <= j and b(j) <= b(i), as the number i (n + 1) + j. Its vertices are equal or adjacent. */
export type Pair = number;

/** The pair 00, whose region is empty. */
export const EMPTY: Pair = 0;

/**
 * The diagram in the paper's terms (section 4). Vertices are labelled 1..n along the top line, and 0 is a dummy.
 * The region of the pair ij is every vertex h with h <= j and b(h) <= b(i).
 */
export class CrossingPairs {
  /** The place of each vertex on the bottom line. */
  readonly b: Int32Array;
  readonly #terminal: Uint8Array;
  readonly #base: number;
  readonly #corners: Int32Array;

  /** O(n²) time, and {@link CrossingPairs.bytes} of space. */
  constructor({ position, terminal }: Diagram) {
    const base = position.length + 1;
    const b = new Int32Array(base);
    b.set(position, 1);
    this.b = b;
    this.#terminal = terminal;
    this.#base = base;
    this.#corners = new Int32Array(base * base);
    for (let bottom = 1; bottom < base; bottom++) {
      for (let top = 1, i = 0, j = 0; top < base; top++) {
        if (b[top] <= bottom) {
          j = top;
          if (b[top] > b[i]) i = top;
        }
        this.#corners[bottom * base + top] = i * base + j;
      }
    }
  }

  static bytes(n: number): number {
    return 4 * (n + 1) ** 2;
  }

  ends(pair: Pair): [i: number, j: number] {
    return [Math.floor(pair / this.#base), pair % this.#base];
  }

  isPlain(v: number): boolean {
    return this.#terminal[v - 1] === 0;
  }

  /** The paper defines edges by the permutation and the bottom line by its inverse. Both must use the inverse, `b`. */
  adjacent(u: number, v: number): boolean {
    return (u - v) * (this.b[u] - this.b[v]) < 0;
  }

  /** The pair whose region is every vertex h with h <= `top` and b(h) <= `bottom`. */
  corner(top: number, bottom: number): Pair {
    return this.#corners[bottom * this.#base + top];
  }

  /** What lies before `u` on the top line and before `v` on the bottom line: the paper's ≪uv, or <ij for u = j, v = i. */
  left(u: number, v: number): Pair {
    return this.corner(u - 1, this.b[v] - 1);
  }
}
