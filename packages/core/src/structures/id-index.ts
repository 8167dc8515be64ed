import { checkCount } from "../errors/limits.js";
import type { Id } from "../types/instance.js";

const ABSENT = -1;
/** Ids that are integers below this go in a flat table, with no hashing. */
const TABLE_BELOW = 2 ** 24;
const ZERO = 48;

/** The small integer that `id` is, or spells in the usual way; else ABSENT. */
function smallInteger(id: Id): number {
  if (typeof id === "number") return (id | 0) === id && id >= 0 && id < TABLE_BELOW ? id | 0 : ABSENT;
  if (id.length === 0 || id.length > 8 || (id.length > 1 && id.charCodeAt(0) === ZERO)) return ABSENT;
  let value = 0;
  for (let i = 0; i < id.length; i++) {
    const digit = id.charCodeAt(i) - ZERO;
    if (digit < 0 || digit > 9) return ABSENT;
    value = 10 * value + digit;
  }
  return value < TABLE_BELOW ? value : ABSENT;
}

/** Different in each run, so that no file can be made to collide. Nothing that is returned depends on it. */
const SEED = (Math.random() * 2 ** 32) | 0;

function hashOf(text: string): number {
  let hash = SEED;
  for (let i = 0; i < text.length; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** Numbers ids from 0 in order of first appearance, comparing them as text. */
export class IdIndex {
  /** Each id as it was first given. */
  readonly ids: Id[] = [];
  /** One more than the number of each small integer id. */
  #table = new Int32Array(16);
  /**
   * The other ids, by open addressing: a slot is a hash, and one more than a number. For millions of ids this takes a
   * fraction of the time and memory of a `Map`, which visits the strings of a whole chain.
   */
  #slots = new Int32Array(16);
  #hashed = 0;

  static of(ids: ArrayLike<Id>): IdIndex {
    const index = new IdIndex();
    for (let v = 0; v < ids.length; v++) index.add(ids[v]);
    return index;
  }

  /** The number of `id`, or -1 if it was never added. */
  find(id: Id): number {
    const small = smallInteger(id);
    if (small !== ABSENT) return small < this.#table.length ? this.#table[small] - 1 : ABSENT;
    const text = String(id);
    return this.#slots[this.#slotOf(text, hashOf(text)) + 1] - 1;
  }

  /**
   * The number of `id`, which is the next free one if it is new.
   * @throws LimitError past the limit on vertices.
   */
  add(id: Id): number {
    const small = smallInteger(id);
    if (small === ABSENT) return this.#addHashed(id);
    if (small >= this.#table.length) {
      const table = new Int32Array(2 ** (32 - Math.clz32(small)));
      table.set(this.#table);
      this.#table = table;
    }
    this.#table[small] ||= this.#append(id);
    return this.#table[small] - 1;
  }

  #addHashed(id: Id): number {
    const text = String(id);
    const hash = hashOf(text);
    const slots = this.#slots;
    const slot = this.#slotOf(text, hash);
    if (slots[slot + 1] === 0) {
      slots[slot + 1] = this.#append(id);
      slots[slot] = hash;
      if (3 * ++this.#hashed > slots.length) this.#grow();
    }
    return slots[slot + 1] - 1;
  }

  /** @returns One more than its number. */
  #append(id: Id): number {
    checkCount("vertices", this.ids.length + 1);
    return this.ids.push(id);
  }

  /** The slot that holds `text`, or else the empty one where it belongs. */
  #slotOf(text: string, hash: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const entry = slots[slot + 1];
      if (entry === 0 || (slots[slot] === hash && String(this.ids[entry - 1]) === text)) return slot;
    }
  }

  #grow(): void {
    const old = this.#slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.#slots = slots;
  }
}
