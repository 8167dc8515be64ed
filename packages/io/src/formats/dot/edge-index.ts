/** Numbers directed edges from 0, in order of first appearance. */
export class EdgeIndex {
  /** For each tail, the number of its edge to each head. */
  readonly #byTail = new Map<number, Map<number, number>>();
  #count = 0;

  numberOf(tail: number, head: number): number {
    const heads = this.#byTail.get(tail) ?? new Map<number, number>();
    if (heads.size === 0) this.#byTail.set(tail, heads);
    if (!heads.has(head)) heads.set(head, this.#count++);
    return heads.get(head) as number;
  }
}
