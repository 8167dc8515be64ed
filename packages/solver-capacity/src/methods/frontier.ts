import { doubled, EMPTY_TRAIL, Trail } from "@sfvs/core/toolkit";
import type { Rows } from "../rows/rows.js";

const NO_ROW = -1;
const FIRST_ROOM = 8;
/** The trail is not worth collecting below about this many nodes. */
const SMALL_TRAIL = 2 ** 12;

/** Sets of open rows, each with the weight that it has dropped so far and the trail of those rows. */
class States {
  count = 0;
  loss = new Float64Array(FIRST_ROOM);
  node = new Int32Array(FIRST_ROOM);
  /** The row that was dropped last, while it is not yet on the trail. */
  dropped = new Int32Array(FIRST_ROOM);
  /** `words` entries for each state. Bit i stands for the open row that is the i-th to end. */
  bits: Int32Array;

  constructor(readonly words: number) {
    this.bits = new Int32Array(FIRST_ROOM * words);
  }

  /** Appends a copy of state `s` of `from`. @returns Its number. */
  copy(from: States, s: number): number {
    const { words } = this;
    if (this.count === this.loss.length) {
      this.loss = doubled(this.loss);
      this.node = doubled(this.node);
      this.dropped = doubled(this.dropped);
      this.bits = doubled(this.bits);
    }
    const copy = this.count++;
    this.loss[copy] = from.loss[s];
    this.node[copy] = from.node[s];
    this.dropped[copy] = NO_ROW;
    for (let word = 0; word < words; word++) this.bits[copy * words + word] = from.bits[s * words + word];
    return copy;
  }

  /** By loss, and then by the latest row that only one has: a state can dominate only those that come after it. */
  precedes(a: number, b: number): boolean {
    const { loss, bits, words } = this;
    if (loss[a] !== loss[b]) return loss[a] < loss[b];
    let word = words - 1;
    while (word > 0 && bits[a * words + word] === bits[b * words + word]) word--;
    return bits[a * words + word] >>> 0 < bits[b * words + word] >>> 0;
  }
}

/**
 * A sweep over a kernel's line with any terminals and capacity. A state is the set of open rows that are still kept.
 * Each row joins every state as it starts, and a state that then breaks the rule branches on which row to drop, since
 * to drop a row late is as good as never to have kept it. Dominated states go. The rest are few where the depth or the
 * capacity is small, but their number can be exponential in the capacity.
 */
export class Frontier {
  /** The first row that has not yet been swept. */
  next = 0;
  /** Counts the comparisons of states, which are nearly all of the cost. */
  work = 0;
  /** The most states to carry on with. To leave any out forfeits the proof. */
  width = Infinity;
  /** Set once states are left out: the first row that had not started then, and the least loss among those before. */
  exactUntil: { readonly row: number; readonly loss: number } | undefined;
  readonly #line: Rows;
  readonly #trail = new Trail(SMALL_TRAIL);
  readonly #states: States;
  readonly #children: States;
  #order = new Int32Array(FIRST_ROOM);
  /** The open rows in order of end, with their weights and the bits of their terminals. */
  readonly #open: Int32Array;
  readonly #openWeight: Float64Array;
  readonly #terminals: Int32Array;
  #openCount = 0;
  /** Scratch space of a comparison: the weights of the rows for which none stands in yet. */
  readonly #spare: Float64Array;
  readonly #spareIsTerminal: Uint8Array;

  constructor(line: Rows, depth: number) {
    const words = (depth >> 5) + 1;
    this.#line = line;
    this.#states = new States(words);
    this.#children = new States(words);
    this.#open = new Int32Array(depth);
    this.#openWeight = new Float64Array(depth);
    this.#terminals = new Int32Array(words);
    this.#spare = new Float64Array(depth);
    this.#spareIsTerminal = new Uint8Array(depth);
    this.#states.count = 1;
    this.#states.node[0] = EMPTY_TRAIL;
  }

  /** The least weight that a state has dropped. */
  get loss(): number {
    return this.#states.loss[0];
  }

  /** The set of the best state, with all rows that have not been swept. */
  kept(): Uint8Array {
    return this.#trail.mark(this.#states.node[0], new Uint8Array(this.#line.first.length)).map((flag) => 1 - flag);
  }

  /** Does one round of branching if a state breaks the rule, or else takes the next row. @returns Whether it is done. */
  advance(): boolean {
    if (this.#branch()) this.#prune();
    else if (this.next === this.#line.first.length) return true;
    else this.#admit(this.next++);
    return false;
  }

  #admit(v: number): void {
    const { first, last, weight, terminal, fixed } = this.#line;
    const { bits, words, count, node } = this.#states;
    const open = this.#open;
    const openWeight = this.#openWeight;
    while (this.#openCount > 0 && last[open[0]] < first[v]) {
      for (let at = 1; at < this.#openCount; at++) {
        open[at - 1] = open[at];
        openWeight[at - 1] = openWeight[at];
      }
      this.#openCount--;
      removeLowestBit(this.#terminals, 0, words);
      for (let s = 0; s < count; s++) removeLowestBit(bits, s * words, words);
    }
    let place = this.#openCount++;
    for (; place > 0 && last[open[place - 1]] > last[v]; place--) {
      open[place] = open[place - 1];
      openWeight[place] = openWeight[place - 1];
    }
    open[place] = v;
    openWeight[place] = fixed[v] ? Infinity : weight[v];
    insertBit(this.#terminals, 0, words, place, terminal[v]);
    for (let s = 0; s < count; s++) insertBit(bits, s * words, words, place, 1);
    this.work += count + this.#openCount;
    if (this.#trail.crowded) this.#trail.collect([[node.subarray(0, count), 1]]);
  }

  #breaksRule({ bits, words }: States, s: number): boolean {
    let size = 0;
    let terminals = 0;
    for (let word = 0; word < words; word++) {
      size += bitCount(bits[s * words + word]);
      terminals |= bits[s * words + word] & this.#terminals[word];
    }
    return terminals !== 0 && size > this.#line.capacity;
  }

  /** Lists the children of the states that break the rule, and the other states as they are. @returns Whether any does. */
  #branch(): boolean {
    const states = this.#states;
    let s = 0;
    while (s < states.count && !this.#breaksRule(states, s)) s++;
    if (s === states.count) return false;
    this.#children.count = 0;
    for (s = 0; s < states.count; s++) {
      if (this.#breaksRule(states, s)) this.#listChildren(s);
      else this.#children.copy(states, s);
    }
    return true;
  }

  /** A row need not go while one stays that ends no sooner, weighs no more, and is a terminal if the first one is. */
  #listChildren(s: number): void {
    const children = this.#children;
    const { bits, words } = this.#states;
    let lightest = Infinity;
    let lightestTerminal = Infinity;
    for (let word = words - 1; word >= 0; word--) {
      for (let rest = bits[s * words + word]; rest !== 0; ) {
        const bit = 31 - Math.clz32(rest);
        rest ^= 1 << bit;
        const weight = this.#openWeight[32 * word + bit];
        const isTerminal = (this.#terminals[word] >>> bit) & 1;
        if (weight >= (isTerminal ? lightestTerminal : lightest)) continue;
        lightest = Math.min(lightest, weight);
        if (isTerminal) lightestTerminal = weight;
        const child = children.copy(this.#states, s);
        children.bits[child * words + word] ^= 1 << bit;
        children.loss[child] += weight;
        children.dropped[child] = this.#open[32 * word + bit];
      }
    }
  }

  /** Makes the undominated children the states, best first. */
  #prune(): void {
    const states = this.#states;
    const children = this.#children;
    const order = this.#sortedChildren();
    this.work += children.count * children.words;
    // States that must drop more look better than they are, so they have a width of their own.
    let sound = 0;
    states.count = 0;
    for (let at = 0; at < children.count; at++) {
      const child = order[at];
      let s = states.count - 1;
      while (s >= 0 && !this.#dominates(s, child)) s--;
      this.work += states.count - s;
      if (s >= 0) continue;
      const isSound = !this.#breaksRule(children, child);
      if ((isSound ? sound : states.count - sound) >= this.width) {
        this.exactUntil ??= { row: this.next, loss: this.loss };
        continue;
      }
      sound += +isSound;
      const state = states.copy(children, child);
      const dropped = children.dropped[child];
      if (dropped !== NO_ROW) states.node[state] = this.#trail.add(dropped, states.node[state]);
    }
  }

  /** An insertion sort: children are nearly in order, and pruning is quadratic anyway. */
  #sortedChildren(): Int32Array {
    const children = this.#children;
    while (this.#order.length < children.count) this.#order = doubled(this.#order);
    const order = this.#order;
    for (let child = 0; child < children.count; child++) {
      let at = child;
      for (; at > 0 && children.precedes(child, order[at - 1]); at--) order[at] = order[at - 1];
      order[at] = child;
    }
    return order;
  }

  /**
   * Whether state `s` can follow any future of `child` for no more loss. A row that only `s` has may stand in for a row
   * of the child's that ends no sooner (a terminal only for a terminal), and share its fate. It is charged what it
   * weighs above that row, in case both are dropped, or else its whole weight.
   */
  #dominates(s: number, child: number): boolean {
    const { bits, words, loss } = this.#states;
    const children = this.#children;
    const openWeight = this.#openWeight;
    const spare = this.#spare;
    const spareIsTerminal = this.#spareIsTerminal;
    let slack = children.loss[child] - loss[s];
    let spares = 0;
    for (let word = words - 1; word >= 0; word--) {
      const own = bits[s * words + word];
      const terminals = this.#terminals[word];
      for (let rest = own ^ children.bits[child * words + word]; rest !== 0; ) {
        const bit = 31 - Math.clz32(rest);
        rest ^= 1 << bit;
        const isTerminal = (terminals >>> bit) & 1;
        const weight = openWeight[32 * word + bit];
        if (((own >>> bit) & 1) === 0) {
          spareIsTerminal[spares] = isTerminal;
          spare[spares++] = weight;
          continue;
        }
        // The lightest that covers the weight, or else the heaviest.
        let chosen = -1;
        let cover = 0;
        for (let at = 0; at < spares; at++) {
          if (spareIsTerminal[at] < isTerminal) continue;
          if (cover < weight ? spare[at] <= cover : spare[at] >= cover || spare[at] < weight) continue;
          chosen = at;
          cover = spare[at];
        }
        if (cover < weight) slack -= weight - cover;
        if (slack < 0) return false;
        if (chosen < 0) continue;
        spare[chosen] = spare[--spares];
        spareIsTerminal[chosen] = spareIsTerminal[spares];
      }
    }
    return true;
  }
}

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function removeLowestBit(bits: Int32Array, from: number, words: number): void {
  const top = from + words - 1;
  for (let at = from; at < top; at++) bits[at] = (bits[at] >>> 1) | (bits[at + 1] << 31);
  bits[top] >>>= 1;
}

function insertBit(bits: Int32Array, from: number, words: number, place: number, value: number): void {
  const home = from + (place >> 5);
  for (let at = from + words - 1; at > home; at--) bits[at] = (bits[at] << 1) | (bits[at - 1] >>> 31);
  const above = -1 << (place & 31);
  bits[home] = (bits[home] & ~above) | ((bits[home] & above) << 1) | (value << (place & 31));
}
