import { doubled, identity } from "@sfvs/core/toolkit";
import type { Diagram } from "../../diagram.js";
import { Row, type States } from "./states.js";

/** The entries of `Marks.renumbered` for one mark. */
export enum Renumber {
  /** Its new number. */
  Any,
  /** The lowest mark that blocks the same terminals. */
  Terminals,
  /** The lowest mark that blocks the same plain vertices. */
  Plain,
  Size,
}

/**
 * The places on the bottom line at which thresholds stand, numbered upward from mark 0 at place 0. A threshold blocks
 * the places up to its own. Two marks with no unseen vertex between them block the same, and become one.
 */
export class Marks {
  places = new Int32Array(16);
  count = 1;
  /** The highest mark, in the numbers from before the last step, that lies below that step's vertex. */
  below = 0;
  /** Where the step's own mark is in `renumbered`. */
  added = 0;
  /** The {@link Renumber} entries of each mark from before the last step, and then those of that step's own. */
  renumbered = new Int32Array(Renumber.Size * 16);
  /** Two disjoint-set forests, interleaved, that lead from a place down to an unseen plain vertex or terminal. */
  readonly #down: Int32Array;
  /** One that leads up to an unseen vertex of either kind, or to n + 1. */
  readonly #up: Int32Array;
  #collectAt = 32;

  constructor({ position, terminal }: Diagram) {
    const down = new Int32Array(2 * position.length + 2);
    down[1] = 1;
    for (let v = 0; v < position.length; v++) {
      const own = 2 * position[v] + terminal[v];
      down[own] = own;
      down[own ^ 1] = (own ^ 1) - 2;
    }
    this.#down = down;
    this.#up = identity(position.length + 2);
  }

  /** The highest place up to `place` that holds an unseen terminal (`kind` 1) or plain vertex (0), or else 0. */
  highestUnseen(kind: number, place: number): number {
    return rootOf(this.#down, 2 * place + kind) >> 1;
  }

  /** The lowest unseen place that a threshold at `mark` leaves free, or else n + 1. */
  lowestFree(mark: number): number {
    return rootOf(this.#up, this.places[mark] + 1);
  }

  /** Sees the vertex at `place`, and adds a mark for it at `mark`, which is no higher. O(marks). */
  step(place: number, kind: number, mark: number): void {
    this.#down[2 * place + kind] -= 2;
    this.#up[place]++;
    if (this.count === this.places.length) {
      this.places = doubled(this.places);
      this.renumbered = doubled(this.renumbered);
    }
    const { places, renumbered } = this;
    let at = this.count;
    for (; places[at - 1] >= place; at--) places[at] = places[at - 1];
    places[at] = mark;
    this.below = at - 1;
    this.added = Renumber.Size * this.count;
    let last = 0;
    let terminal = 0;
    let plain = 0;
    let forTerminals = 0;
    let forPlain = 0;
    for (let i = 1, count = this.count; i <= count; i++) {
      const ownTerminal = this.highestUnseen(1, places[i]);
      const ownPlain = this.highestUnseen(0, places[i]);
      if (ownTerminal !== terminal || ownPlain !== plain) places[++last] = places[i];
      if (ownTerminal !== terminal) forTerminals = last;
      if (ownPlain !== plain) forPlain = last;
      terminal = ownTerminal;
      plain = ownPlain;
      const entry = Renumber.Size * (i < at ? i : i === at ? count : i - 1);
      renumbered[entry + Renumber.Any] = last;
      renumbered[entry + Renumber.Terminals] = forTerminals;
      renumbered[entry + Renumber.Plain] = forPlain;
    }
    this.count = last + 1;
  }

  /** Now and then drops the marks that no state stands at, so that a step costs no more than its states do. */
  collect({ rows, count }: States): void {
    if (this.count < this.#collectAt) return;
    const number = new Int32Array(this.count);
    for (let row = 0; row < count * Row.Size; row += Row.Size) {
      for (let at = row; at < row + Row.Thresholds; at++) number[rows[at]] = 1;
    }
    number[0] = 0;
    this.count = 1;
    for (let mark = 1; mark < number.length; mark++) {
      if (number[mark] === 0) continue;
      number[mark] = this.count;
      this.places[this.count++] = this.places[mark];
    }
    for (let row = 0; row < count * Row.Size; row += Row.Size) {
      for (let at = row; at < row + Row.Thresholds; at++) rows[at] = number[rows[at]];
    }
    this.#collectAt = Math.max(32, this.count + 8 + (this.count >> 3));
  }
}

function rootOf(parent: Int32Array, from: number): number {
  let at = from;
  for (; parent[at] !== at; at = parent[at]) parent[at] = parent[parent[at]];
  return at;
}
