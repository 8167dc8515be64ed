/** Union by size with path halving: near-constant amortized time per operation. */
export class DisjointSets {
  /** The parent, or at a root minus the size. */
  readonly #parent: Int32Array;

  constructor(n: number) {
    this.#parent = new Int32Array(n).fill(-1);
  }

  find(element: number): number {
    const parent = this.#parent;
    let v = element;
    for (let up = parent[v]; up >= 0; up = parent[v]) {
      if (parent[up] < 0) return up;
      parent[v] = parent[up];
      v = parent[up];
    }
    return v;
  }

  /** @returns Whether `u` and `v` were apart. */
  union(u: number, v: number): boolean {
    const parent = this.#parent;
    const a = this.find(u);
    const b = this.find(v);
    if (a === b) return false;
    const root = parent[a] <= parent[b] ? a : b;
    const child = a + b - root;
    parent[root] += parent[child];
    parent[child] = root;
    return true;
  }
}
