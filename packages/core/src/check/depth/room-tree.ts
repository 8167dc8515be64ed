/** The room that is left at each place of a line, as ranges are taken: a segment tree, O(log n) for each call. */
export class RoomTree {
  readonly #leaves: number;
  /** What was taken over the whole of a node, and whether a terminal took some. */
  readonly #taken: Int32Array;
  readonly #guarded: Uint8Array;
  /** The least room under a node, anywhere and under a terminal, apart from what its ancestors took. */
  readonly #least: Float64Array;
  readonly #leastGuarded: Float64Array;

  /** `guarded` flags the places that lie under a terminal. */
  constructor(room: Float64Array, guarded: Uint8Array) {
    const leaves = 2 ** Math.ceil(Math.log2(Math.max(2, room.length)));
    this.#leaves = leaves;
    this.#taken = new Int32Array(leaves);
    this.#guarded = new Uint8Array(2 * leaves);
    this.#least = new Float64Array(2 * leaves).fill(Infinity);
    this.#leastGuarded = this.#least.slice();
    this.#least.set(room, leaves);
    this.#guarded.set(guarded, leaves);
    for (let node = 2 * leaves - 1; node > 0; node--) this.#update(node);
  }

  #update(node: number): void {
    const least = this.#least;
    const leastGuarded = this.#leastGuarded;
    if (node < this.#leaves) {
      least[node] = Math.min(least[2 * node], least[2 * node + 1]) - this.#taken[node];
      leastGuarded[node] = Math.min(leastGuarded[2 * node], leastGuarded[2 * node + 1]) - this.#taken[node];
    }
    if (this.#guarded[node]) leastGuarded[node] = least[node];
  }

  /** Takes one unit at each place from `from` to `to`. */
  take(from: number, to: number, terminal: number, node = 1, low = 0, size = this.#leaves): void {
    if (to < low || from >= low + size) return;
    if (from <= low && low + size - 1 <= to) {
      if (size === 1) this.#least[node]--;
      else this.#taken[node]++;
      this.#guarded[node] |= terminal;
    } else {
      this.take(from, to, terminal, 2 * node, low, size / 2);
      this.take(from, to, terminal, 2 * node + 1, low + size / 2, size / 2);
    }
    this.#update(node);
  }

  /** The first place from `from` to `to` that has no room for one more, or -1. A plain row minds only guarded places. */
  firstFull(from: number, to: number, terminal: number, node = 1, low = 0, size = this.#leaves, taken = 0): number {
    if (to < low || from >= low + size || (terminal ? this.#least : this.#leastGuarded)[node] > taken) return -1;
    if (size === 1) return low;
    const minded = terminal | this.#guarded[node];
    const above = taken + this.#taken[node];
    const left = this.firstFull(from, to, minded, 2 * node, low, size / 2, above);
    return left >= 0 ? left : this.firstFull(from, to, minded, 2 * node + 1, low + size / 2, size / 2, above);
  }
}
