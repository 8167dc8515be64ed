import type { Buckets } from "../../structures/sort.js";

const NONE = -1;

/** A breadth-first search over states: twice a vertex, and one more once the way there has passed a terminal. */
class Front {
  readonly parent: Int32Array;
  readonly seenIn: Int32Array;
  readonly queue: Int32Array;
  read = 0;
  size = 0;

  constructor(
    readonly ends: Buckets,
    n: number,
  ) {
    this.parent = new Int32Array(2 * n);
    this.seenIn = new Int32Array(2 * n);
    this.queue = new Int32Array(2 * n + 1);
  }

  /** The vertices from `state` back to the start, which is left out. */
  wayBack(state: number): number[] {
    const way: number[] = [];
    for (let at = state; this.parent[at] !== NONE; at = this.parent[at]) way.push(at >> 1);
    return way;
  }
}

/** Searches forwards and backwards at once for a short cycle through a terminal, and stops when either side runs dry. */
export class CycleSearch {
  readonly #terminal: Uint8Array;
  readonly #forwards: Front;
  readonly #backwards: Front;
  #query = 0;

  constructor(terminal: Uint8Array, successors: Buckets, predecessors: Buckets) {
    this.#terminal = terminal;
    this.#forwards = new Front(successors, terminal.length);
    this.#backwards = new Front(predecessors, terminal.length);
  }

  /**
   * A cycle from `v` through a terminal, whose other vertices are all `allowed`. Unless `v` is a terminal itself, those
   * must hold no such cycle of their own: then the way to a terminal cannot meet the way back from it.
   */
  from(v: number, allowed: (u: number) => boolean): number[] | undefined {
    const query = ++this.#query;
    const terminal = this.#terminal;
    const forwards = this.#forwards;
    const backwards = this.#backwards;
    for (const front of [forwards, backwards]) {
      front.queue[0] = 2 * v + terminal[v];
      front.parent[front.queue[0]] = NONE;
      front.read = 0;
      front.size = 1;
    }
    while (forwards.read < forwards.size && backwards.read < backwards.size) {
      const own = forwards.size <= backwards.size ? forwards : backwards;
      const other = own === forwards ? backwards : forwards;
      const state = own.queue[own.read++];
      const { offsets, items } = own.ends;
      for (let at = offsets[state >> 1]; at < offsets[(state >> 1) + 1]; at++) {
        const u = items[at];
        if (u !== v && !allowed(u)) continue;
        const next = 2 * u + ((state & 1) | terminal[u]);
        let meeting = NONE;
        if (u === v) meeting = next & 1 ? other.queue[0] : NONE;
        else if (other.seenIn[next | 1] === query) meeting = next | 1;
        else if (next & 1 && other.seenIn[next - 1] === query) meeting = next - 1;
        if (meeting !== NONE) {
          const [out, back] = own === forwards ? [state, meeting] : [meeting, state];
          return [v].concat(forwards.wayBack(out).reverse(), backwards.wayBack(back));
        }
        if (u === v || own.seenIn[next] === query) continue;
        own.seenIn[next] = query;
        own.parent[next] = state;
        own.queue[own.size++] = next;
      }
    }
    return undefined;
  }
}
