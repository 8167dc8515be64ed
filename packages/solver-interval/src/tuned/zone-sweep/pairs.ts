import { doubled, type TrailRoots } from "@sfvs/core/toolkit";
import { Link } from "./states.js";

/**
 * A pair is four 32-bit words, the first two its value, and is known by the place of the first. Pairs come in blocks,
 * so that a long list is read from few cache lines. A block's first slot only links it to the block before.
 */
enum Word {
  Survivor = 2,
  Node = 3,
  Slot = 4,
  Block = 8 * Slot,
}

/** Is shown a pair that waits for `ender`. Its value counts both intervals, and its node neither. */
type Visitor = (ender: number, survivor: number, value: number, node: number) => void;

/**
 * The states in which two intervals are open, one of them a terminal. Nothing can join such a pair, so it waits in a
 * list at the interval that ends first.
 */
export function pairsOf(n: number) {
  /** For each interval, the latest pair that waits for it to end. */
  const head = new Int32Array(n);
  let words = new Int32Array(8 * Word.Block);
  let values = new Float64Array(words.buffer);
  let used: number = Word.Block;
  let spare: number = Link.None;

  const blockAfter = (pair: number): number => {
    if (spare === Link.None) {
      if (used === words.length) {
        words = doubled(words);
        values = new Float64Array(words.buffer);
      }
      spare = used;
      used += Word.Block;
    }
    const block = spare;
    spare = words[block];
    words[block] = pair;
    return block;
  };

  return {
    /** The most that has been in use at once. */
    bytes: (): number => 4 * used,
    roots: (): TrailRoots => [words.subarray(Word.Node, used), Word.Slot],

    add(ender: number, survivor: number, value: number, node: number): void {
      const latest = head[ender];
      const isFull = latest === Link.None || ((latest + Word.Slot) & (Word.Block - 1)) === 0;
      const pair = Word.Slot + (isFull ? blockAfter(latest) : latest);
      words[pair + Word.Survivor] = survivor;
      words[pair + Word.Node] = node;
      values[pair >> 1] = value;
      head[ender] = pair;
    },

    /** Goes through the pairs of `ender`. With `release` it frees them, which is to be done once. */
    each(ender: number, visit: Visitor, release: boolean): void {
      for (let pair = head[ender]; pair !== Link.None; ) {
        visit(ender, words[pair + Word.Survivor], values[pair >> 1], words[pair + Word.Node]);
        if (release) words[pair + Word.Node] = Link.None;
        pair -= Word.Slot;
        if (pair & (Word.Block - 1)) continue;
        const block = pair;
        pair = words[block];
        if (!release) continue;
        words[block] = spare;
        spare = block;
      }
    },
  };
}
