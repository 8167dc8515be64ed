import { NONE } from "./hubs.js";
import { MASKS } from "./layer.js";
import type { Plan } from "./plan.js";
import { IMPLIED, standIn, upToTwo } from "./trees.js";

/** Writes the two children of a state. Each method returns the length written, or 0 if there is no such child. */
export class Transitions {
  /** What it costs to give up the vertex that holds each bit: `Infinity` if it is fixed. */
  readonly price: Float64Array;
  readonly #plan: Plan;
  readonly #words: number;
  /** The vertex at hand: a word of a set, and its bit there, which is 0 if it has none. */
  #word = 0;
  #bit = 0;
  #heirBit = NONE;
  /** Its unswept neighbours; those to which its edge is plain; and those to which it has several edges. */
  readonly #near: Int32Array;
  readonly #nearPlain: Int32Array;
  readonly #nearTwice: Int32Array;
  readonly #fixed: Int32Array;
  /** Scratch sets. */
  readonly #live: Int32Array;
  readonly #reach: Int32Array;
  readonly #blob: Int32Array;
  readonly #outside: Int32Array;
  readonly #twice: Int32Array;

  constructor(plan: Plan) {
    const { words } = plan;
    this.#plan = plan;
    this.#words = words;
    this.price = new Float64Array(32 * words);
    this.#near = new Int32Array(words);
    this.#nearPlain = new Int32Array(words);
    this.#nearTwice = new Int32Array(words);
    this.#fixed = new Int32Array(words);
    this.#live = new Int32Array(words);
    this.#reach = new Int32Array(words);
    this.#blob = new Int32Array(words);
    this.#outside = new Int32Array(words);
    this.#twice = new Int32Array(words);
  }

  /** Makes `step` the one at hand. Steps must come in their order, but one may come again. */
  turnTo(step: number): void {
    const { starts, later, bit, heir, terminal, fixed, weight } = this.#plan;
    const near = this.#near;
    for (let w = 0; w < this.#words; w++) near[w] = this.#nearPlain[w] = this.#nearTwice[w] = 0;
    for (let at = starts[step]; at < starts[step + 1]; at++) {
      const u = later[at];
      const w = bit[u] >> 5;
      const flag = 1 << bit[u];
      this.#nearTwice[w] |= near[w] & flag;
      near[w] |= flag;
      if ((terminal[u] | terminal[step]) === 0) this.#nearPlain[w] |= flag;
      this.#fixed[w] = fixed[u] ? this.#fixed[w] | flag : this.#fixed[w] & ~flag;
      this.price[bit[u]] = fixed[u] ? Infinity : weight[u];
    }
    this.#word = bit[step] === NONE ? 0 : bit[step] >> 5;
    this.#bit = bit[step] === NONE ? 0 : 1 << bit[step];
    this.#heirBit = heir[step] === NONE || fixed[step] ? NONE : bit[heir[step]];
  }

  /** Whether keeping the vertex at hand would close a cycle through a terminal. */
  isDead(data: Int32Array, state: number): boolean {
    return (data[state + 1 + this.#word] & this.#bit) !== 0;
  }

  skip(from: Int32Array, state: number, to: Int32Array, child: number): number {
    const words = this.#words;
    const word = this.#word;
    const bit = this.#bit;
    const end = state + from[state];
    if (((from[state + 1 + words + word] ^ from[state + 1 + word]) & bit) === 0) {
      for (let read = state, write = child; read < end; ) to[write++] = from[read++];
      for (let mask = 0; mask < MASKS; mask++) to[child + 1 + mask * words + word] &= ~bit;
    } else {
      const live = this.#live;
      for (let w = 0; w < words; w++) {
        to[child + 1 + w] = from[state + 1 + w];
        live[w] = -1;
      }
      live[word] = ~bit;
      let write = child + 1 + MASKS * words;
      for (let tree = state + 1 + MASKS * words; tree < end; tree += from[tree]) {
        write = this.#copyTree(from, tree, to, write);
      }
      this.#tidy(to, child, write);
    }
    const heir = this.#heirBit;
    if (heir !== NONE) for (let mask = 0; mask < MASKS; mask++) to[child + 1 + mask * words + (heir >> 5)] |= 1 << heir;
    return to[child];
  }

  /** The vertex must be live. The child is at most 2 * words + 1 longer than the state. */
  keep(from: Int32Array, state: number, to: Int32Array, child: number): number {
    const words = this.#words;
    const word = this.#word;
    const bit = this.#bit;
    const live = this.#live;
    const first = state + 1 + MASKS * words;
    const end = state + from[state];
    this.#merge(from, first, end);
    for (let w = 0; w < words; w++) {
      const own = w === word ? bit : 0;
      const dead = (from[state + 1 + w] | (this.#twice[w] & this.#outside[w])) & ~own;
      if ((dead & this.#fixed[w]) !== 0) return 0;
      to[child + 1 + w] = dead;
      live[w] = ~(dead | own);
    }
    let write = child + 1 + MASKS * words;
    if (this.#copySet(this.#reach, 0, to, write + 1)) {
      const merged = write;
      write += 1 + words;
      if (this.#copySet(this.#blob, 0, to, write)) write += words;
      for (let tree = first; tree < end; tree += from[tree]) {
        if ((from[tree + 1 + word] & bit) === 0) continue;
        for (let blob = tree + 1 + words, stop = tree + from[tree]; blob < stop; blob += words) {
          if ((from[blob + word] & bit) === 0 && this.#copySet(from, blob, to, write)) write += words;
        }
      }
      to[merged] = write - merged;
    }
    for (let tree = first; tree < end; tree += from[tree]) {
      if ((from[tree + 1 + word] & bit) === 0) write = this.#copyTree(from, tree, to, write);
    }
    this.#tidy(to, child, write);
    return to[child];
  }

  /**
   * Joins the vertex at hand with the trees that reach it. Leaves the new tree's reach, the blob of the vertex, what
   * the tree reaches `twice`, and what it reaches from `outside` that blob. What is in both of the last two dies.
   */
  #merge(from: Int32Array, first: number, end: number): void {
    const words = this.#words;
    const word = this.#word;
    const bit = this.#bit;
    const reach = this.#reach;
    const blob = this.#blob;
    const outside = this.#outside;
    const twice = this.#twice;
    for (let w = 0; w < words; w++) {
      reach[w] = this.#near[w];
      blob[w] = this.#nearPlain[w];
      outside[w] = reach[w] & ~blob[w];
      twice[w] = this.#nearTwice[w];
    }
    for (let tree = first; tree < end; tree += from[tree]) {
      if ((from[tree + 1 + word] & bit) === 0) continue;
      const stop = tree + from[tree];
      let own = tree + 1 + words;
      while (own < stop && (from[own + word] & bit) === 0) own += words;
      for (let w = 0; w < words; w++) {
        const reached = from[tree + 1 + w];
        const plain = own < stop ? from[own + w] : 0;
        twice[w] |= reach[w] & reached;
        reach[w] |= reached;
        blob[w] |= plain;
        outside[w] |= reached & ~plain;
      }
    }
  }

  /** Copies the live part of a set. @returns Whether that is two vertices or more, as only then can it close a cycle. */
  #copySet(from: Int32Array, set: number, to: Int32Array, write: number): boolean {
    const live = this.#live;
    let size = 0;
    for (let w = 0; w < live.length; w++) {
      const word = from[set + w] & live[w];
      to[write + w] = word;
      size += upToTwo(word);
    }
    return size > 1;
  }

  /** Copies the live part of a tree. @returns Where the next one goes. */
  #copyTree(from: Int32Array, tree: number, to: Int32Array, copy: number): number {
    if (!this.#copySet(from, tree + 1, to, copy + 1)) return copy;
    const words = this.#words;
    let write = copy + 1 + words;
    for (let blob = tree + 1 + words, stop = tree + from[tree]; blob < stop; blob += words) {
      if (this.#copySet(from, blob, to, write)) write += words;
    }
    to[copy] = write - copy;
    return write;
  }

  /** Drops the trees that the others imply, and fills in the length and the masks of a state that ends at `stop`. */
  #tidy(data: Int32Array, state: number, stop: number): void {
    const words = this.#words;
    const part = this.#reach;
    const first = state + 1 + MASKS * words;
    let end = stop;
    this.#writeMasks(data, state, end);
    for (let tree = first; tree < end; ) {
      const length = data[tree];
      let w = 0;
      // Only a tree whose whole reach is reached twice can be implied.
      for (; w < words && (data[tree + 1 + w] & ~data[first - words + w]) === 0; w++) part[w] = data[tree + 1 + w];
      if (w === words && standIn(data, tree, part, first, end, words) === IMPLIED) {
        end -= length;
        for (let at = tree; at < end; at++) data[at] = data[at + length];
      } else tree += length;
    }
    if (end < stop) this.#writeMasks(data, state, end);
    data[state] = end - state;
  }

  #writeMasks(data: Int32Array, state: number, end: number): void {
    const words = this.#words;
    for (let w = 0; w < words; w++) {
      let once = data[state + 1 + w];
      let twice = once;
      for (let tree = state + 1 + MASKS * words; tree < end; tree += data[tree]) {
        twice |= once & data[tree + 1 + w];
        once |= data[tree + 1 + w];
      }
      data[state + 1 + words + w] = once;
      data[state + 1 + 2 * words + w] = twice;
    }
  }
}
