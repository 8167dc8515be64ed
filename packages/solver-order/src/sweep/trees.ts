// Tests on the trees of states, in the layout of `Layer`. A class of a tree is a blob, or one vertex in no blob: two
// vertices of a class are joined by a plain path, and two of different classes by a path through a terminal.

/** Results of {@link standIn} other than a tree. */
export const IMPLIED = -1;
export const UNMATCHED = -2;

/** 0 or 1 for a word with that many ones, and otherwise 2. */
export function upToTwo(word: number): number {
  return +(word !== 0) + +((word & (word - 1)) !== 0);
}

function holds(data: Int32Array, set: number, part: Int32Array, words: number): boolean {
  for (let w = 0; w < words; w++) if ((part[w] & ~data[set + w]) !== 0) return false;
  return true;
}

function inOneBlob(data: Int32Array, tree: number, part: Int32Array, words: number): boolean {
  for (let blob = tree + 1 + words, end = tree + data[tree]; blob < end; blob += words) {
    if (holds(data, blob, part, words)) return true;
  }
  return false;
}

/** Whether each blob of `fine`, cut down to `part`, lies in one class of `coarse`. */
function isFiner(data: Int32Array, fine: number, coarse: number, part: Int32Array, words: number): boolean {
  const coarseEnd = coarse + data[coarse];
  for (let blob = fine + 1 + words, end = fine + data[fine]; blob < end; blob += words) {
    let size = 0;
    for (let w = 0; w < words && size < 2; w++) size += upToTwo(data[blob + w] & part[w]);
    if (size < 2) continue;
    for (let other = coarse + 1 + words; ; other += words) {
      if (other === coarseEnd) return false;
      let w = 0;
      while (w < words && (data[blob + w] & part[w] & ~data[other + w]) === 0) w++;
      if (w === words) break;
    }
  }
  return true;
}

/**
 * What the other trees from `first` up to `end` make of `tree`, on two or more vertices `part` of its reach.
 *
 * - `IMPLIED`: whatever they let be kept of `part` is joined by a plain path, which `tree` only repeats. That is so if
 *   `part` lies in one blob of both it and another, or if two others reach all of `part` and one of those is finer.
 * - The one tree that reaches all of `part`, if it is finer. `tree` arises from it by deleting and contracting edges.
 * - `UNMATCHED` otherwise.
 */
export function standIn(
  data: Int32Array,
  tree: number,
  part: Int32Array,
  first: number,
  end: number,
  words: number,
): number {
  let covers = 0;
  let finer = UNMATCHED;
  for (let other = first; other < end; other += data[other]) {
    if (other === tree || !holds(data, other + 1, part, words)) continue;
    covers++;
    if (finer === UNMATCHED && isFiner(data, other, tree, part, words)) {
      // A finer tree with all of `part` in one blob shows that `tree` has it in one blob too.
      if (inOneBlob(data, other, part, words)) return IMPLIED;
      finer = other;
    }
    if (covers > 1 && finer !== UNMATCHED) return IMPLIED;
  }
  return finer;
}
