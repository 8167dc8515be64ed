import { lowestBit } from "@sfvs/core/toolkit";

/** Up to this many vertices, trying the subsets is quicker than recognizing a class. */
export const TINY = 10;

/** A multigraph in bit masks, solved by trying its subsets. Parallel edges must touch a terminal. One serves many graphs. */
export class TinyGraph {
  /** The set that {@link solve} found last. */
  removed = 0;
  readonly #weight = new Float64Array(TINY);
  readonly #near = new Int32Array(TINY);
  readonly #twice = new Int32Array(TINY);
  #terminals = 0;
  #size = 0;
  #pinned = 0;
  #present = 0;
  #best = Infinity;

  clear(): void {
    this.#size = this.#terminals = 0;
  }

  /** A fixed vertex weighs infinity. */
  addVertex(weight: number, terminal: number): void {
    const v = this.#size++;
    this.#weight[v] = weight;
    this.#near[v] = this.#twice[v] = 0;
    this.#terminals |= terminal << v;
  }

  addEdge(u: number, v: number): void {
    const masks = (this.#near[u] >> v) & 1 ? this.#twice : this.#near;
    masks[u] |= 1 << v;
    masks[v] |= 1 << u;
  }

  /** The least weight to remove when the vertices of `pinned` stay and those of `absent` are gone, or infinity. */
  solve(pinned: number, absent: number): number {
    this.#pinned = pinned;
    this.#present = ((1 << this.#size) - 1) & ~absent;
    this.#best = Infinity;
    this.removed = 0;
    this.#search(this.#present, 0, 0);
    return this.#best;
  }

  #search(undecided: number, kept: number, paid: number): void {
    if (paid >= this.#best) return;
    if (undecided === 0) {
      this.#best = paid;
      this.removed = this.#present & ~kept;
      return;
    }
    const v = lowestBit(undecided);
    const rest = undecided & (undecided - 1);
    if (this.#fits(v, kept)) this.#search(rest, kept | (1 << v), paid);
    if (!((this.#pinned >> v) & 1)) this.#search(rest, kept, paid + this.#weight[v]);
  }

  /** Within a component of `kept`, a terminal may have one neighbour, and a plain vertex those of one plain part. */
  #fits(v: number, kept: number): boolean {
    if (this.#twice[v] & kept) return false;
    const plain = (this.#terminals >> v) & 1 ? 0 : kept & ~this.#terminals;
    for (let near = this.#near[v] & kept; near & (near - 1); ) {
      const one = near & -near;
      const component = this.#reach(one, kept);
      if (near & component & ~(one & plain ? this.#reach(one, plain) : one)) return false;
      near &= ~component;
    }
    return true;
  }

  #reach(from: number, within: number): number {
    let reached = from;
    for (let open = from; open !== 0; ) {
      const fresh = this.#near[lowestBit(open)] & within & ~reached;
      reached |= fresh;
      open = (open & (open - 1)) | fresh;
    }
    return reached;
  }
}
