// Lemmas 4.7 to 4.16 of Papadopoulos and Tzimas (arXiv 1701.04634), corrected where marked.
import type { CrossingPairs, Pair } from "./crossing-pairs.js";

/**
 * The heaviest part of the region of `pair` that closes no cycle through a terminal with `context`, a few vertices
 * outside the region that are already kept. The context's length tells the paper's five kinds of set apart:
 *
 * | Context    | Set         | Definition |                                                             |
 * | ---------- | ----------- | ---------- | ----------------------------------------------------------- |
 * | none       | A           | 4.2        |                                                             |
 * | x          | B^{xx}      | 4.3        | the only context that may hold a terminal                   |
 * | x, y       | B^{xy}      | 4.4        | an edge, with x < y                                         |
 * | x, y, z    | C^{xy,zz}   | 4.5        | x < z, b(y) < b(z), and z is adjacent to x or y             |
 * | x, y, z, w | C^{xy,zw}   | 4.6        | two edges, with x < z, b(y) < b(w), and edges xw and yz too |
 */
export interface Subproblem {
  readonly pair: Pair;
  readonly context: readonly number[];
}

/** One term of a lemma's maximum: the vertices of `keep` together with the best set of a smaller subproblem. */
export interface Term extends Subproblem {
  readonly keep: readonly number[];
}

/** The terms whose maximum solves a subproblem with a region that is not empty. O(1). */
export function termsOf(pairs: CrossingPairs, subproblem: Subproblem): Term[] {
  const [i, j] = pairs.ends(subproblem.pair);
  return i === j ? [vertexTerm(pairs, subproblem, i)] : new EdgeLemmas(pairs, subproblem, i, j).terms();
}

/** Lemmas 4.7 to 4.11: the pair is ii, so `i` has no neighbour in its region and there is nothing to choose. */
function vertexTerm(pairs: CrossingPairs, { pair, context }: Subproblem, i: number): Term {
  const [x, y, z, w] = context;
  const misses = (v: number): boolean => !pairs.adjacent(i, v);
  const within = (...shorter: number[]): Term => ({ keep: [], pair, context: shorter });
  const rest = (keepsI: boolean): Term => ({ keep: keepsI ? [i] : [], pair: pairs.left(i, i), context });
  switch (context.length) {
    case 0: // Lemma 4.7
      return rest(true);
    case 1: // Lemma 4.8
      return misses(x) ? within() : rest(true);
    case 2: // Lemma 4.9
      return misses(y) ? within(x) : misses(x) ? within(y) : rest(pairs.isPlain(i));
    case 3: // Lemma 4.10
      return misses(z) ? within(x, y) : rest(pairs.isPlain(i));
    default: // Lemma 4.11
      return misses(w) ? within(x, y, z) : misses(z) ? within(x, y, w) : rest(pairs.isPlain(i));
  }
}

/** Lemmas 4.12 to 4.16: the pair is an edge ij. */
class EdgeLemmas {
  readonly #pairs: CrossingPairs;
  readonly #subproblem: Subproblem;
  readonly #i: number;
  readonly #j: number;
  /** Neither i nor j is a terminal. */
  readonly #plain: boolean;

  constructor(pairs: CrossingPairs, subproblem: Subproblem, i: number, j: number) {
    this.#pairs = pairs;
    this.#subproblem = subproblem;
    this.#i = i;
    this.#j = j;
    this.#plain = pairs.isPlain(i) && pairs.isPlain(j);
  }

  terms(): Term[] {
    const { context } = this.#subproblem;
    const [x, y, z, w] = context;
    if (context.length === 0) return this.#lemma12();
    if (context.length === 1) return this.#lemma13(x);
    if (context.length === 2) return this.#lemma14(x, y);
    return context.length === 3 ? this.#lemma15(x, y, z) : this.#lemma16(x, y, z, w);
  }

  /** Lemma 4.12: the set A. */
  #lemma12(): Term[] {
    const [i, j] = [this.#i, this.#j];
    if (this.#plain) return this.#choose(this.#both(j, i, [i, j]));
    return this.#choose(this.#both(j, j, [i]), this.#both(i, i, [j]));
  }

  /** Lemma 4.13: the set B^{xx}. */
  #lemma13(x: number): Term[] {
    const [i, j, pairs] = [this.#i, this.#j, this.#pairs];
    const [meetsI, meetsJ] = [pairs.adjacent(i, x), pairs.adjacent(j, x)];
    if (!meetsI && !meetsJ) return this.#within();
    if (this.#plain && pairs.isPlain(x)) return x > j ? this.#merge([i], [j, x]) : this.#merge([i, x], [j]);
    if (meetsI && meetsJ) return this.#choose();
    if (this.#plain) return this.#choose(x > j ? this.#both(j, x, [i, j]) : this.#both(x, i, [i, j]));
    return meetsI ? this.#hangOnI(x) : this.#hangOnJ(x);
  }

  /** Lemma 4.14: the set B^{xy}. */
  #lemma14(x: number, y: number): Term[] {
    const [i, j, pairs] = [this.#i, this.#j, this.#pairs];
    if (!pairs.adjacent(i, y)) return this.#within(x);
    if (!pairs.adjacent(j, x)) return this.#within(y);
    return this.#plain ? this.#merge([i, x], [j, y]) : this.#choose();
  }

  /** Lemma 4.15: the set C^{xy,zz}. */
  #lemma15(x: number, y: number, z: number): Term[] {
    const [i, j, pairs] = [this.#i, this.#j, this.#pairs];
    const misses = (v: number, ...others: number[]): boolean => others.every((u) => !pairs.adjacent(v, u));
    if (misses(z, i, j)) return this.#within(x, y);
    // Corrected: the paper wants the second pair of the new context to be an edge, and so forgets an earlier vertex.
    if (this.#plain && z < j) return this.#merge([i, x, z], misses(i, y) ? [j] : [j, y]);
    if (this.#plain) return this.#merge(misses(j, x) ? [i] : [i, x], [j, y, z]);
    // Corrected: the paper never keeps both here, though a terminal that meets only the other one is on no cycle.
    if (z < j && pairs.isPlain(j) && misses(i, x, y)) return this.#hangOnJ(x);
    if (z > j && pairs.isPlain(i) && misses(j, x, y)) return this.#hangOnI(y);
    return this.#choose();
  }

  /** Lemma 4.16: the set C^{xy,zw}. */
  #lemma16(x: number, y: number, z: number, w: number): Term[] {
    const [i, j, pairs] = [this.#i, this.#j, this.#pairs];
    if (!pairs.adjacent(i, w)) return this.#within(x, y, z);
    if (!pairs.adjacent(j, z)) return this.#within(x, y, w);
    return this.#plain ? this.#merge([i, x, z], [j, y, w]) : this.#choose();
  }

  /** The same region, with the part of the context that reaches into it. */
  #within(...context: number[]): Term[] {
    return [{ keep: [], pair: this.#subproblem.pair, context }];
  }

  /** Drops j, or drops i, or keeps both in one of the given ways. */
  #choose(...keepingBoth: Term[]): Term[] {
    const [i, j, pairs] = [this.#i, this.#j, this.#pairs];
    const { context } = this.#subproblem;
    return [
      { keep: [], pair: pairs.corner(j - 1, pairs.b[i]), context },
      { keep: [], pair: pairs.corner(j, pairs.b[i] - 1), context },
      ...keepingBoth,
    ];
  }

  /** Keeps i and j, and goes on before `u` on the top line and before `v` on the bottom line. */
  #both(u: number, v: number, context: number[]): Term {
    return { keep: [this.#i, this.#j], pair: this.#pairs.left(u, v), context };
  }

  /** The context, with `v` its first on the bottom line, meets i alone. The rest avoids j, or else i and the context. */
  #hangOnI(v: number): Term[] {
    const [i, j] = [this.#i, this.#j];
    return this.#choose(this.#both(j, j, [i]), this.#both(i, v, [j]));
  }

  /** The mirror image: the context, with `v` its first on the top line, meets j alone. */
  #hangOnJ(v: number): Term[] {
    const [i, j] = [this.#i, this.#j];
    return this.#choose(this.#both(v, j, [i]), this.#both(i, i, [j]));
  }

  /**
   * Joins i and j to a plain context. It only matters whether a vertex of the region has two neighbours there, and the
   * first two on each line settle that.
   */
  #merge(tops: number[], bottoms: number[]): Term[] {
    const { b } = this.#pairs;
    const [x, z] = tops.sort((u, v) => u - v);
    const [y, w] = bottoms.sort((u, v) => b[u] - b[v]);
    const context = z === undefined ? [x, y, w] : w === undefined ? [x, y, z] : [x, y, z, w];
    return this.#choose(this.#both(this.#j, this.#i, context));
  }
}
