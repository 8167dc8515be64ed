import { type Digraph, IN, OUT } from "../digraph.js";

/** The marks of a vertex that no search enters: all four of its states count as reached. */
const HIDDEN = 15;
/** One side reads up to this many lists at a time. */
const BATCH = 32;
/** Meetings grow as the square of the work, so a search seeks one more for each `WORK_PER_MEETING` that the first took. */
const WORK_PER_MEETING = 512;
const MOST_MEETINGS = 16;
/** It does so until it has done this many times that work. */
const GROWTH = 4;

/**
 * Finds short closed walks with a marked arc through one vertex, breadth first from both ends. Its states are those of
 * `CycleSearch`. It keeps one byte for each vertex, so that those of a large graph stay in the cache.
 */
export class MeetingSearch {
  /** Of the last search: its work, the walks that it found, and whether it ended for lack of work allowed. */
  work = 0;
  found = 0;
  gaveUp = false;
  /** Takes the values that are read only to have them in the cache. */
  sink = 0;
  readonly #graph: Digraph;
  /** By vertex: a bit for each of its states that is reached. */
  readonly #marks: Uint8Array;
  /** Forward states fill the first half, and backward ones the second. */
  readonly #queue: Int32Array;
  /** Beside the queue: where in it the state before is, and the entry of `arcs` that leads from there. */
  readonly #parent: Int32Array;
  readonly #entry: Int32Array;
  /** By side: where the queue is read and written. */
  readonly #read = new Int32Array(2);
  readonly #write = new Int32Array(2);
  /** Three numbers for each walk: a place in the queue, an entry from there, and the state of the other side met. */
  readonly #meetings = new Int32Array(3 * MOST_MEETINGS);
  #wanted = 0;
  #most = 0;

  constructor(graph: Digraph) {
    const n = graph.weight.length;
    this.#graph = graph;
    this.#marks = new Uint8Array(n);
    this.#queue = new Int32Array(4 * n);
    this.#parent = new Int32Array(4 * n);
    this.#entry = new Int32Array(4 * n);
  }

  hide(v: number): void {
    this.#marks[v] = HIDDEN;
  }

  show(v: number): void {
    this.#marks[v] = 0;
  }

  isHidden(v: number): boolean {
    return this.#marks[v] === HIDDEN;
  }

  /** Searches from `source`, which is not hidden, and gives up if `most` work finds nothing. */
  through(source: number, most: number): void {
    const { offsets } = this.#graph;
    const marks = this.#marks;
    const queue = this.#queue;
    const read = this.#read;
    const write = this.#write;
    const half = queue.length >> 1;
    for (let side = 0; side < 2; side++) {
      queue[side * half] = 4 * source + side;
      read[side] = side * half;
      write[side] = side * half + 1;
    }
    marks[source] = 3;
    this.work = this.found = 0;
    this.#most = most;
    let going = true;
    // `lead` is the work of the forward side less that of the backward side.
    for (let lead = 0; going && read[0] < write[0] && read[1] < write[1]; ) {
      const ahead = 3 * (queue[read[0]] >> 2) + OUT;
      const behind = 3 * (queue[read[1]] >> 2) + IN;
      const forwards = lead + offsets[ahead + 1] - offsets[ahead] <= offsets[behind + 1] - offsets[behind];
      const before = this.work;
      going = this.#advance(forwards ? 0 : 1);
      lead += forwards ? this.work - before : before - this.work;
    }
    this.gaveUp = !going && this.found === 0;
    for (let side = 0; side < 2; side++) {
      for (let at = side * half, end = write[side]; at < end; at++) marks[queue[at] >> 2] = 0;
    }
  }

  /** The entries of `arcs` along the walk of this number, in no order. */
  walk(number: number): number[] {
    const half = this.#queue.length >> 1;
    const met = this.#meetings[3 * number + 2];
    const entries = [this.#meetings[3 * number + 1]];
    for (const end of [this.#meetings[3 * number], this.#queue.indexOf(met, (met & 1) * half)]) {
      for (let at = end; at !== 0 && at !== half; at = this.#parent[at]) entries.push(this.#entry[at]);
    }
    return entries;
  }

  /** Reads a batch of lists, a small one while the search is small. @returns Whether to go on. */
  #advance(side: number): boolean {
    const { offsets, arcs } = this.#graph;
    const marks = this.#marks;
    const queue = this.#queue;
    const parent = this.#parent;
    const entry = this.#entry;
    const first = this.#read[side];
    let write = this.#write[side];
    const last = Math.min(write, first + Math.min(BATCH, 1 + (this.work >> 4)));
    // These reads do not wait for each other, as they would below.
    let sink = 0;
    for (let from = first; from < last; from++) {
      sink ^= arcs[Math.min(arcs.length - 1, offsets[3 * (queue[from] >> 2) + IN * side])];
    }
    this.sink = sink;
    let going = true;
    for (let from = first; from < last && going; from++) {
      const list = 3 * (queue[from] >> 2) + IN * side;
      const end = offsets[list + 1];
      const work = this.work + 2 + end - offsets[list];
      going = work <= this.#most;
      if (going) this.work = work;
      for (let at = offsets[list], carried = queue[from] & 3; at < end && going; at++) {
        const state = (arcs[at] << 1) | carried;
        const own = marks[state >> 2];
        const kind = state & 3;
        if (own & ((1 << kind) | (1 << (kind | 2)))) continue;
        // The other side must have passed a marked arc, unless this one has.
        const opposite = own & (1 << (kind ^ 3)) ? kind ^ 3 : (kind ^ 1) | 2;
        if (own & (1 << opposite)) {
          going = this.#meet(from, at, state - kind + opposite);
          continue;
        }
        marks[state >> 2] = own | (1 << kind);
        queue[write] = state;
        parent[write] = from;
        entry[write++] = at;
      }
    }
    this.#read[side] = last;
    this.#write[side] = write;
    return going;
  }

  /** @returns Whether more are wanted. */
  #meet(from: number, entry: number, state: number): boolean {
    if (this.found === 0) {
      this.#wanted = Math.min(MOST_MEETINGS, Math.ceil(this.work / WORK_PER_MEETING));
      this.#most = GROWTH * this.work;
    }
    this.#meetings[3 * this.found] = from;
    this.#meetings[3 * this.found + 1] = entry;
    this.#meetings[3 * this.found + 2] = state;
    return ++this.found < this.#wanted;
  }
}
