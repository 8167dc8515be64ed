/**
 * The zones that may yet be the best, each named by its first point. One that starts later and is worth no more never
 * catches up, so they rise in value, and each holds only its lead over the one before.
 */
export class Zones {
  /** The value of the best zone. */
  value = 0;
  readonly #lead: Float64Array;
  /** Leads to the first zone from a point on that is alive, or else to the first that is not yet opened. */
  readonly #next: Int32Array;
  /** The zones that were opened, in order. Dead ones are dropped when they come to the top. */
  readonly #stack: Int32Array;
  #top = 0;
  #latest = 0;

  constructor(length: number) {
    this.#lead = new Float64Array(length + 1);
    this.#next = new Int32Array(length + 2);
    this.#stack = new Int32Array(length + 1);
    this.#next[1] = 1;
  }

  best(): number {
    while (this.#next[this.#stack[this.#top]] !== this.#stack[this.#top]) this.#top--;
    return this.#stack[this.#top];
  }

  /** To be called for each point in turn. */
  open(start: number, value: number): void {
    this.#latest = start;
    this.#next[start + 1] = start + 1;
    if (value <= this.value) {
      this.#next[start] = start + 1;
      return;
    }
    this.#lead[start] = value - this.value;
    this.value = value;
    this.#stack[++this.#top] = start;
  }

  /** Adds `weight` to the zones that start at or before `point`. */
  addUpTo(point: number, weight: number): void {
    const next = this.#next;
    let rest = weight;
    for (let zone = point + 1; ; zone++) {
      for (; next[zone] !== zone; zone = next[zone]) next[zone] = next[next[zone]];
      if (zone > this.#latest) break;
      if (this.#lead[zone] > rest) {
        this.#lead[zone] -= rest;
        return;
      }
      rest -= this.#lead[zone];
      next[zone] = zone + 1;
    }
    this.value += rest;
  }
}
