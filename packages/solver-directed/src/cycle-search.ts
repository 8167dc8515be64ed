import { type Digraph, IN, OUT } from "./digraph.js";

/**
 * Looks for a closed walk with a marked arc through one vertex. Such a walk always holds a forbidden cycle.
 * The search is breadth first from both ends, and stops when either runs dry.
 *
 * A *state* is `4 * vertex + 2 * passed + side`: `passed` is 1 after a marked arc, and `side` is 1 going backwards.
 */
export class CycleSearch {
  /** The work of the last search. */
  work = 0;
  /** If it found none: whether it was the forward side that ran dry. */
  dryAhead = false;
  /** By state: the number of the last search that reached it. */
  readonly #seen: Int32Array;
  /** Forward states fill this from the front, and backward ones from the back. */
  readonly #queue: Int32Array;
  #stamp = 0;

  constructor(capacity: number) {
    this.#seen = new Int32Array(4 * capacity);
    this.#queue = new Int32Array(4 * capacity);
  }

  /**
   * Searches from `source`, forwards among the vertices whose `position` is at most `high`, and backwards among those
   * of at least `low`. A position of NaN hides a vertex; that of `source` must lie in the range.
   * @returns Whether there is such a walk.
   */
  through(graph: Digraph, source: number, position: Float64Array, low: number, high: number): boolean {
    const { offsets, arcs } = graph;
    const seen = this.#seen;
    const queue = this.#queue;
    const stamp = this.#nextStamp();
    let aheadRead = 0;
    let aheadWrite = 1;
    let behindRead = queue.length - 1;
    let behindWrite = behindRead - 1;
    // The work of the forward side less that of the backward side.
    let lead = 0;
    queue[aheadRead] = 4 * source;
    queue[behindRead] = 4 * source + 1;
    seen[4 * source] = seen[4 * source + 1] = stamp;
    for (this.work = 0; aheadRead < aheadWrite && behindRead > behindWrite; ) {
      const ahead = 3 * (queue[aheadRead] >> 2) + OUT;
      const behind = 3 * (queue[behindRead] >> 2) + IN;
      const forwards = lead + offsets[ahead + 1] - offsets[ahead] <= offsets[behind + 1] - offsets[behind];
      const list = forwards ? ahead : behind;
      const from = forwards ? aheadRead++ : behindRead--;
      const cost = 2 + offsets[list + 1] - offsets[list];
      this.work += cost;
      lead += forwards ? cost : -cost;
      for (let at = offsets[list]; at < offsets[list + 1]; at++) {
        const v = arcs[at] >> 1;
        if (!(forwards ? position[v] <= high : position[v] >= low)) continue;
        const state = (arcs[at] << 1) | (queue[from] & 3);
        if (seen[state] === stamp || seen[state | 2] === stamp) continue;
        const opposite = (state ^ 1) | 2;
        if (seen[opposite] === stamp || (state & 2 && seen[opposite ^ 2] === stamp)) return true;
        const to = forwards ? aheadWrite++ : behindWrite--;
        seen[state] = stamp;
        queue[to] = state;
      }
    }
    this.dryAhead = aheadRead === aheadWrite;
    return false;
  }

  #nextStamp(): number {
    if (this.#stamp === 2 ** 30) {
      this.#seen.fill(0);
      this.#stamp = 0;
    }
    return ++this.#stamp;
  }
}
