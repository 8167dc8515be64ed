import { doubled } from "@sfvs/core/toolkit";

/**
 * The partial solutions of the vertices that a table has *forgotten*, as far as the rest of the network can tell them
 * apart. That is by the table's *scope*: each vertex of it is gone, or lies in a *tree* (a component of the kept edges)
 * and in a *part* (a component of the kept plain edges). Both are named by their first place in the scope.
 */
export interface Table {
  /** Vertices, the one to be forgotten soonest last. */
  readonly scope: number[];
  readonly size: number;
  /** For each state, a bit for each place in the scope. */
  readonly gone: Int32Array;
  /** For each state, the trees of the places and then their parts, each padded to {@link strideOf} bytes. */
  readonly labels: Uint8Array;
  /** The weight of the forgotten vertices that are removed. */
  readonly cost: Float64Array;
  /** Those vertices, in a {@link RemovedSets}. */
  readonly removed: Int32Array;
  /** Absent where there are no prices, and from small tables that have forgotten nothing. */
  readonly waste?: TableWaste;
}

/** By how much the states of a table are known to exceed the bound of the prices. */
export interface TableWaste {
  /** The rows that hold both forgotten vertices and others, and for each how many it holds of the first kind. */
  readonly rows: number[];
  readonly forgotten: number[];
  /** For each state, what its removed vertices add to each of `rows`. */
  readonly activity: Int32Array;
  /** The waste of the forgotten vertices. It adds up over tables. */
  readonly own: Float64Array;
  readonly leastOwn: number;
  /** The same, with the fates of the scope counted too. */
  readonly full: Float64Array;
}

/** Labels are copied, hashed and compared four at a time. */
export function strideOf(places: number): number {
  return (places + 3) & ~3;
}

export function bytesOf({ size, labels, waste }: Table): number {
  return 500 + 16 * size + labels.length + (waste === undefined ? 0 : 16 * size + waste.activity.byteLength);
}

export const EMPTY_SET = 0;

/** Sets of vertices that share their storage. A positive number is the union of two sets, and `~v` is `v` alone. */
export class RemovedSets {
  #halves = new Int32Array(1024);
  #size = 1;

  get bytes(): number {
    return this.#halves.byteLength;
  }

  clear(): void {
    this.#size = 1;
  }

  /** The sets must be disjoint. O(1). */
  union(a: number, b: number): number {
    if (a === EMPTY_SET || b === EMPTY_SET) return a + b;
    if (2 * this.#size === this.#halves.length) this.#halves = doubled(this.#halves);
    this.#halves[2 * this.#size] = a;
    this.#halves[2 * this.#size + 1] = b;
    return this.#size++;
  }

  /** Clears the flags of the members of `set`. */
  removeFrom(kept: Uint8Array, set: number): void {
    const stack = [set];
    for (let top = stack.pop(); top !== undefined; top = stack.pop()) {
      if (top < 0) kept[~top] = 0;
      else if (top !== EMPTY_SET) stack.push(this.#halves[2 * top], this.#halves[2 * top + 1]);
    }
  }
}

const ZEROS = { cost: new Float64Array(4), removed: new Int32Array(4) };

/** The table of no vertices, which joins with any other to give that other. */
export const UNIT_TABLE: Table = { scope: [], size: 1, gone: new Int32Array(1), labels: new Uint8Array(0), ...ZEROS };

export type EdgeKind = "plain" | "marked" | "rival";

/** The states of an edge whose ends may go as the two bits of `free` say. */
function edgeStates(kind: EdgeKind, free: number): Omit<Table, "scope"> {
  const gone = [0, 1, 2, 3].filter((bits) => (bits & ~free) === 0 && (bits !== 0 || kind !== "rival"));
  const labels = gone.flatMap((bits) => [0, bits ? 1 : 0, 0, 0, 0, bits || kind !== "plain" ? 1 : 0, 0, 0]);
  return { size: gone.length, gone: Int32Array.from(gone), labels: Uint8Array.from(labels), ...ZEROS };
}

const edgeTables: Record<EdgeKind, Omit<Table, "scope">[]> = { plain: [], marked: [], rival: [] };

/** The table of the edges between the two vertices of `scope`. `free` has a bit for each that may be removed. */
export function edgeTable(scope: number[], kind: EdgeKind, free: number): Table {
  edgeTables[kind][free] ??= edgeStates(kind, free);
  const { size, gone, labels, cost, removed } = edgeTables[kind][free];
  return { scope, size, gone, labels, cost, removed, waste: undefined };
}
