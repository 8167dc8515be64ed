import { NONE } from "./blocks.js";

/**
 * Solves blocks from the leaves. A leaf has an answer for each fate of its cut vertex; the lighter is paid, and the
 * difference moves into that vertex's weight. Once its parent has settled the vertex, {@link unfold} picks the answer.
 */
export class Folding {
  paid = 0;
  /** The vertices of all answers, one after another. */
  readonly #removed: number[] = [];
  /** For each fold: the cut vertex, and where its answers for "kept" and for "removed" end in `#removed`. */
  readonly #folds: number[] = [];

  /** It writes to both arrays. A vertex that is not kept weighs nothing. */
  constructor(
    readonly weight: Float64Array,
    readonly kept: Uint8Array,
  ) {}

  /** Adds `v` to the answer that is being listed. */
  list(v: number): void {
    this.#removed.push(v);
  }

  /** Ends the answer for a kept cut vertex, and begins that for a removed one. */
  turn(cut: number): void {
    this.#folds.push(cut, this.#removed.length);
  }

  /** Ends both answers. Their weights leave out the cut vertex, and are infinite for a fate that it cannot have. */
  fold(ifKept: number, ifRemoved: number): void {
    const cut = this.#folds[this.#folds.length - 2];
    this.#folds.push(this.#removed.length);
    const removing = cut === NONE ? Infinity : ifRemoved + this.weight[cut];
    this.paid += Math.min(ifKept, removing);
    if (removing === Infinity) return;
    this.weight[cut] = Math.max(0, removing - ifKept);
    if (removing < ifKept) this.kept[cut] = 0;
  }

  unfold(): void {
    const { kept } = this;
    const folds = this.#folds;
    for (let at = folds.length - 3; at >= 0; at -= 3) {
      const cut = folds[at];
      const stays = cut === NONE || kept[cut] === 1;
      const start = at === 0 ? 0 : folds[at - 1];
      const from = stays ? start : folds[at + 1];
      const to = stays ? folds[at + 1] : folds[at + 2];
      for (let i = from; i < to; i++) kept[this.#removed[i]] = 0;
    }
  }
}
