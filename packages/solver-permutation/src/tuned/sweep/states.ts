/**
 * The layout of a state: five thresholds, each the number of a mark (see marks.ts), and a trail node. An enum, since
 * bundlers turn a shared constant into a variable, which slows the inner loops by a quarter.
 */
export enum Row {
  /** The highest kept vertex. */
  First,
  /** The second highest. */
  Second,
  /** A terminal below it can no longer be kept. */
  Alpha,
  /** A plain vertex below it can no longer be kept. */
  Beta,
  /** The highest kept terminal, or `Beta` if that is higher. */
  Sigma,
  /** The node of the trail that lists the kept vertices. */
  Node,
  Size,
  Thresholds = Node,
}

/** States in order of rising cost, which is the weight that they have skipped. */
export class States {
  rows = new Int32Array(Row.Size * 64);
  costs = new Float64Array(64);
  count = 0;

  /** Drops all states, and makes room for `count`. */
  clear(count: number): void {
    this.count = 0;
    if (count <= this.costs.length) return;
    this.rows = new Int32Array(Row.Size * 2 * count);
    this.costs = new Float64Array(2 * count);
  }

  /** The state that blocks the least. As long as no pruning takes it, it can keep the fixed vertices if any state can. */
  lowest(): number {
    let lowest = 0;
    for (let i = 0, least = Infinity; i < this.count; i++) {
      let height = 0;
      for (let at = i * Row.Size; at < i * Row.Size + Row.Thresholds; at++) height += this.rows[at];
      if (height >= least) continue;
      lowest = i;
      least = height;
    }
    return lowest;
  }

  /** Drops the states that fail `test`. */
  filter(test: (state: number) => boolean): void {
    const { rows, costs, count } = this;
    let write = 0;
    for (let i = 0; i < count; i++) {
      if (!test(i)) continue;
      copyRow(rows, i * Row.Size, rows, write * Row.Size);
      costs[write++] = costs[i];
    }
    this.count = write;
  }
}

export function copyRow(source: Int32Array, from: number, target: Int32Array, to: number): void {
  target[to + Row.First] = source[from + Row.First];
  target[to + Row.Second] = source[from + Row.Second];
  target[to + Row.Alpha] = source[from + Row.Alpha];
  target[to + Row.Beta] = source[from + Row.Beta];
  target[to + Row.Sigma] = source[from + Row.Sigma];
  target[to + Row.Node] = source[from + Row.Node];
}
