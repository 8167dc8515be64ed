import { Trail } from "@sfvs/core/toolkit";
import type { Diagram } from "../diagram.js";

/** The most unseen vertices that may lie below a seen one, so that a threshold fits in five bits. */
export const WIDEST_PACKED = 31;

/** Where each threshold of states.ts starts in a word. A sixth bit above each catches its carry. */
enum At {
  Sigma = 0,
  Beta = 6,
  Alpha = 12,
  Second = 18,
  First = 24,
}

enum Bits {
  Threshold = 31,
  Ones = 0x1041041,
  Carries = Ones << 5,
}

/** States in order of rising cost: a word of thresholds, a trail node and the weight skipped. */
interface PackedStates {
  readonly words: Int32Array;
  readonly nodes: Int32Array;
  readonly costs: Float64Array;
}

function packedStates(capacity: number): PackedStates {
  return { words: new Int32Array(capacity), nodes: new Int32Array(capacity), costs: new Float64Array(capacity) };
}

/**
 * The sweep for a diagram whose vertices move only a short way. A threshold is the number of unseen vertices that it
 * blocks, all five share a word, and one subtraction tests dominance. With so few states that beats an index.
 */
export class PackedSweep {
  /** The number of vertices that the states have decided on. */
  seen = 0;
  /** The number of states: 0 once the fixed vertices have closed a cycle through a terminal. */
  count = 1;
  readonly #diagram: Diagram;
  readonly #trail: Trail;
  #states = packedStates(8);
  #spare = packedStates(8);
  /** Of the next states, those that keep the vertex or that block less now that it is seen. */
  #fresh = new Int32Array(8);
  /** The unseen places below `#highest`, in rising order. */
  readonly #window: number[] = [];
  #highest = 0;
  #seenWeight = 0;

  constructor(diagram: Diagram) {
    this.#diagram = diagram;
    this.#trail = new Trail(Math.min(8 * diagram.position.length, 1 << 16) + 2);
  }

  get bestCost(): number {
    return this.#states.costs[0];
  }

  bestSet(): Uint8Array {
    return this.#trail.mark(this.#states.nodes[0], new Uint8Array(this.#diagram.position.length));
  }

  /** Sweeps until `work` states have been passed, holding at most `width` of them at a time. */
  advance(work: number, width: number): void {
    const { position, weight, terminal, fixed } = this.#diagram;
    for (let done = 0; done < work && this.seen < position.length && this.count > 0; this.seen++) {
      const v = this.seen;
      if (this.count > width) this.#thin(width);
      if (2 * this.count > this.#spare.words.length) this.#spare = packedStates(4 * this.count);
      if (2 * this.count > this.#fresh.length) this.#fresh = new Int32Array(4 * this.count);
      if (this.#trail.crowded) this.#trail.collect([[this.#states.nodes.subarray(0, this.count), 1]]);
      this.#step(this.#see(position[v]), weight[v], terminal[v] === 1, fixed[v] === 1);
      this.#seenWeight += weight[v];
      done += this.count;
    }
  }

  /** Drops the least promising states, much as beam.ts does, but never the one that blocks the least. */
  #thin(width: number): void {
    const { words, nodes, costs } = this.#states;
    const price = (this.#seenWeight - costs[0]) / this.seen / 3;
    for (; this.count > width; this.count--) {
      let lowest = 0;
      for (let i = 1; i < this.count; i++) if (words[i] < words[lowest]) lowest = i;
      let worst = 0;
      for (let i = 0, most = -1; i < this.count; i++) {
        const charged = costs[i] + price * ((words[i] >> At.First) + ((words[i] >> At.Second) & Bits.Threshold));
        if (charged <= most || i === lowest) continue;
        worst = i;
        most = charged;
      }
      for (let i = worst + 1; i < this.count; i++) {
        words[i - 1] = words[i];
        nodes[i - 1] = nodes[i];
        costs[i - 1] = costs[i];
      }
    }
  }

  /** Returns the number of unseen places below `place`. */
  #see(place: number): number {
    const window = this.#window;
    if (place > this.#highest) {
      for (let skipped = this.#highest + 1; skipped < place; skipped++) window.push(skipped);
      this.#highest = place;
      return window.length;
    }
    let rank = window.length - 1;
    for (let moved = window.pop() as number; moved !== place; ) {
      const next = window[--rank];
      window[rank] = moved;
      moved = next;
    }
    return rank;
  }

  /** Merges the states that skip the vertex with those that keep it, and drops each that an earlier one dominates. */
  #step(rank: number, weight: number, isTerminal: boolean, isFixed: boolean): void {
    const { count } = this;
    const { words, nodes, costs } = this.#states;
    const { words: nextWords, nodes: nextNodes, costs: nextCosts } = this.#spare;
    const fresh = this.#fresh;
    // Adding this to a word sets the carry bit of each threshold that blocks the vertex.
    const lift = (Bits.Threshold - rank) * Bits.Ones;
    const barrier = 32 << (isTerminal ? At.Alpha : At.Beta);
    let write = 0;
    let freshCount = 0;
    for (let keeping = 0, skipping = isFixed ? count : 0; keeping <= count; keeping++) {
      let kept = Bits.Threshold * Bits.Ones;
      let cost = Infinity;
      if (keeping < count) {
        const blocking = (words[keeping] + lift) & Bits.Carries;
        if ((blocking & barrier) !== 0) continue;
        kept = keep(words[keeping] - (blocking >> 5), blocking, rank, isTerminal);
        cost = costs[keeping];
      }
      for (; skipping < count && costs[skipping] + weight <= cost; skipping++) {
        const lifted = words[skipping] + lift;
        const word = words[skipping] - ((lifted & Bits.Carries) >> 5);
        // Among ties, a state that dominates another has the lower word, and must come first.
        if (costs[skipping] + weight === cost && word > kept) break;
        if (isDominated(word, fresh, freshCount)) continue;
        // A threshold just above the vertex now ties with those just below it.
        const lowered = lifted & ~((lifted | Bits.Carries) - Bits.Ones) & Bits.Carries;
        if (lowered !== 0) fresh[freshCount++] = word;
        nextWords[write] = word;
        nextNodes[write] = nodes[skipping];
        nextCosts[write++] = costs[skipping] + weight;
      }
      if (keeping === count || isDominated(kept, nextWords, write)) continue;
      fresh[freshCount++] = kept;
      nextWords[write] = kept;
      nextNodes[write] = this.#trail.add(this.seen, nodes[keeping]);
      nextCosts[write++] = cost;
    }
    this.count = write;
    const next = this.#spare;
    this.#spare = this.#states;
    this.#states = next;
  }
}

function isDominated(word: number, others: Int32Array, count: number): boolean {
  const guarded = word | Bits.Carries;
  for (let i = count - 1; i >= 0; i--) if (((guarded - others[i]) & Bits.Carries) === Bits.Carries) return true;
  return false;
}

/** The rule of transitions.ts, on a word that no longer counts the vertex. `blocking` has the carries from when it did. */
function keep(word: number, blocking: number, rank: number, isTerminal: boolean): number {
  const first = word >> At.First;
  const sigma = word & Bits.Threshold;
  if ((blocking & (32 << At.First)) === 0) {
    const barriers = word & ((Bits.Threshold << At.Alpha) | (Bits.Threshold << At.Beta));
    return (rank << At.First) | (first << At.Second) | barriers | (isTerminal ? rank : sigma);
  }
  const second = Math.max((word >> At.Second) & Bits.Threshold, rank);
  const upper = (first << At.First) | (second << At.Second) | (second << At.Alpha);
  if (isTerminal) return upper | (second << At.Beta) | Math.max(sigma, second);
  const beta = (blocking & (32 << At.Sigma)) === 0 ? (word >> At.Beta) & Bits.Threshold : Math.min(sigma, second);
  return upper | (beta << At.Beta) | sigma;
}
