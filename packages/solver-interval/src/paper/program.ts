// The dynamic program of Section 3 in Papadopoulos and Tzimas (arXiv 1701.04634). The tables hold the weights of the
// paper's sets, and one walk through them recovers the set.
import { bucketsOf } from "@sfvs/core/toolkit";
import { type Line, markSources, subLine, type TracedLine } from "../line/line.js";

/** In place of x or y. Label 0 is the paper's dummy interval, which no context holds. */
const ABSENT = 0;

/** One side of a maximum in a lemma: the set of `i`, `x` and `y`, with the interval `keeps` added unless it is 0. */
interface Term {
  readonly i: number;
  readonly x: number;
  readonly y: number;
  readonly keeps: number;
}

const A = (i: number): Term => ({ i, x: ABSENT, y: ABSENT, keeps: 0 });
const B = (i: number, x: number, keeps = 0): Term => ({ i, x, y: ABSENT, keeps });
const C = (i: number, x: number, y: number, keeps = 0): Term => ({ i, x, y, keeps });

/** The A-, B- and C-sets (Definitions 3.2 to 3.4) of intervals labelled 1..n by right end, so that `<i` is `i - 1`. */
export class PaperTables {
  readonly #line: TracedLine;
  /** For each gap, how many intervals have ended. */
  readonly #ended: Int32Array;
  /** For each i, how many of the labels 1..i are fixed. */
  readonly #fixedUpTo: Int32Array;
  /** For each i, a triangle over the contexts above i. */
  readonly #layers: Float64Array[] = [];

  /** The size of all tables for `n` intervals. */
  static bytes(n: number): number {
    return (Float64Array.BYTES_PER_ELEMENT * (n + 1) * (n * n + 2 * n + 6)) / 6;
  }

  constructor(line: Line) {
    const { offsets, items } = bucketsOf(line.last, line.length);
    this.#line = subLine(line, items);
    this.#ended = offsets;
    this.#fixedUpTo = new Int32Array(items.length + 1);
    for (const [v, flag] of this.#line.fixed.entries()) this.#fixedUpTo[v + 1] = this.#fixedUpTo[v] + flag;
  }

  /**
   * Fills the sets of `i`, after those of all smaller labels. The proof of Theorem 3.8 scans by left end instead, and
   * only over contexts that start after i, which reads sets that it has not computed.
   */
  fill(i: number): void {
    const n = this.#line.first.length;
    const layer = new Float64Array(1 + ((n - i) * (n - i + 1)) / 2);
    this.#layers[i] = layer;
    if (i === 0) return;
    const store = (set: Term): void => {
      layer[slot(set)] = this.#weigh(this.#best(set));
    };
    store(A(i));
    for (let x = i + 1; x <= n; x++) store(B(i, x));
    for (let x = i + 1; x <= n; x++) {
      for (let y = x + 1; y <= n; y++) {
        if (this.#isTerminal(x) || this.#isTerminal(y) || !this.#meets(x, y)) continue;
        const [left, right] = this.#byLeftEnd(x, y);
        store(C(i, left, right));
      }
    }
  }

  /** A_n, or `undefined` if no feasible set holds every fixed interval. */
  answer(): Uint8Array | undefined {
    const n = this.#line.first.length;
    if (this.#weigh(A(n)) === -Infinity) return undefined;
    const kept = new Uint8Array(n);
    for (let term: Term | undefined = A(n); term; term = term.i > 0 ? this.#best(term) : undefined) {
      if (term.keeps) kept[term.keeps - 1] = 1;
    }
    return markSources(this.#line, kept, new Uint8Array(n));
  }

  /** Lemma 3.5. */
  #termsOfA(i: number): Term[] {
    return [A(i - 1), B(i - 1, i, i)];
  }

  /** Lemma 3.6. */
  #termsOfB(i: number, x: number): Term[] {
    if (!this.#meets(i, x)) return [A(i)];
    const [left, right] = this.#byLeftEnd(i, x);
    if (this.#isTerminal(i) || this.#isTerminal(x)) return [B(i - 1, x), B(this.#lastBefore(right), left, i)];
    return [B(i - 1, x), C(i - 1, left, right, i)];
  }

  /** Lemma 3.7. Two intervals remain beside the leftmost, x', and y' must be the one of them that starts first. */
  #termsOfC(i: number, x: number, y: number): Term[] {
    if (!this.#meets(i, y)) return [B(i, x)];
    if (this.#isTerminal(i)) return [C(i - 1, x, y)];
    const [left, right] = this.#byLeftEnd(i, x);
    return [C(i - 1, x, y), C(i - 1, left, this.#byLeftEnd(right, y)[0], i)];
  }

  /** The heaviest term of a set, among those that pass over no fixed interval. */
  #best({ i, x, y }: Term): Term | undefined {
    const terms = x === ABSENT ? this.#termsOfA(i) : y === ABSENT ? this.#termsOfB(i, x) : this.#termsOfC(i, x, y);
    let best: Term | undefined;
    for (const term of terms) {
      if (this.#fixedUpTo[term.keeps ? i - 1 : i] > this.#fixedUpTo[term.i]) continue;
      if (this.#weigh(term) >= this.#weigh(best)) best = term;
    }
    return best;
  }

  #weigh(term: Term | undefined): number {
    if (!term) return -Infinity;
    return this.#layers[term.i][slot(term)] + (term.keeps ? this.#line.weight[term.keeps - 1] : 0);
  }

  #isTerminal(v: number): boolean {
    return this.#line.terminal[v - 1] === 1;
  }

  /** For labels `u` < `v`. */
  #meets(u: number, v: number): boolean {
    return this.#line.last[u - 1] >= this.#line.first[v - 1];
  }

  /** The paper's left ends are distinct; here labels break the ties. */
  #byLeftEnd(u: number, v: number): [number, number] {
    return (this.#line.first[u - 1] - this.#line.first[v - 1] || u - v) < 0 ? [u, v] : [v, u];
  }

  /** The paper's ≪v: the last interval that ends before `v` starts. */
  #lastBefore(v: number): number {
    return this.#ended[this.#line.first[v - 1]];
  }
}

/** The place of a set in the layer of its i: A first, then a row for each label, with B at its head. */
function slot({ i, x, y }: Term): number {
  if (x === ABSENT) return 0;
  const row = Math.max(x, y) - i;
  return 1 + (row * (row - 1)) / 2 + (y === ABSENT ? 0 : Math.min(x, y) - i);
}
