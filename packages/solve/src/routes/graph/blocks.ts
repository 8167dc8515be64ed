import type { Graph } from "@sfvs/core";
import { type Buckets, bucketsOf, sortedOrder } from "@sfvs/core/toolkit";

export const NONE = -1;

/** The vertices of each block are a bucket. */
interface Blocks extends Buckets {
  /** Minus the number of edges that each block has beyond a cycle's. */
  readonly ease: Float64Array;
}

/**
 * The blocks that hold a cycle through a terminal. The graph may have parallel edges, but no loops. Depth-first search
 * (Hopcroft and Tarjan) with an explicit stack: O(n + m).
 */
function terminalBlocks({ offsets, neighbors }: Graph, terminal: Uint8Array): Blocks {
  const n = terminal.length;
  const depth = new Int32Array(n).fill(-1);
  const low = new Int32Array(n);
  const next = offsets.slice(0, n);
  /** The edges from a vertex to those above it, which all lie in the block of the edge to its parent. */
  const edgesUp = new Int32Array(n);
  const path = new Int32Array(n);
  const open = new Int32Array(n);
  const items = new Int32Array(2 * n);
  const starts = [0];
  const ease: number[] = [];
  let openCount = 0;

  /** The open vertices from `child` on form a block with `parent`. */
  const close = (parent: number, child: number): void => {
    const start = starts[starts.length - 1];
    let size = start;
    let terminals = terminal[parent];
    let edges = 0;
    do {
      items[size] = open[--openCount];
      terminals |= terminal[items[size]];
      edges += edgesUp[items[size]];
    } while (items[size++] !== child);
    items[size++] = parent;
    if (!terminals || edges === 1) return;
    starts.push(size);
    ease.push(size - start - edges);
  };

  for (let root = 0; root < n; root++) {
    if (depth[root] >= 0) continue;
    depth[root] = 0;
    path[0] = root;
    for (let top = 0; top >= 0; ) {
      const v = path[top];
      let at = next[v];
      for (const stop = offsets[v + 1]; at < stop; at++) {
        const reached = depth[neighbors[at]];
        if (reached < 0) break;
        if (reached < top) edgesUp[v]++;
        if (reached < low[v]) low[v] = reached;
      }
      next[v] = at + 1;
      if (at < offsets[v + 1]) {
        const child = neighbors[at];
        depth[child] = low[child] = ++top;
        path[top] = open[openCount++] = child;
      } else if (--top >= 0) {
        if (low[v] >= top) close(path[top], v);
        else if (low[v] < low[path[top]]) low[path[top]] = low[v];
      }
    }
  }
  return { offsets: Int32Array.from(starts), items, ease: Float64Array.from(ease) };
}

/**
 * Blocks that hang together by cut vertices form a tree, whose root is the block with the most independent cycles.
 * Every cycle through a terminal lies in one block, and the trees share no vertex. O(n + m) to build.
 */
export class BlockForest {
  /** The blocks, tree after tree, each after its parent. */
  readonly order: Int32Array;
  /** The parent of each block, and the cut vertex that they share; {@link NONE} for a root. */
  readonly parent: Int32Array;
  readonly cut: Int32Array;
  /** The vertices of block `b` fill `items` from `offsets[b]` up to `offsets[b + 1]`. */
  readonly offsets: Int32Array;
  readonly items: Int32Array;
  readonly #ease: Float64Array;

  constructor(graph: Graph, terminal: Uint8Array) {
    const { offsets, items, ease } = terminalBlocks(graph, terminal);
    const count = ease.length;
    this.offsets = offsets;
    this.items = items;
    this.#ease = ease;
    this.order = new Int32Array(count);
    this.parent = new Int32Array(count).fill(NONE);
    this.cut = new Int32Array(count).fill(NONE);
    this.#arrange(terminal.length);
  }

  #arrange(n: number): void {
    const { offsets, items, order, parent, cut } = this;
    const count = order.length;
    const blockAt = new Int32Array(offsets[count]);
    for (let block = 0, at = 0; block < count; block++) while (at < offsets[block + 1]) blockAt[at++] = block;
    const places = bucketsOf(items.subarray(0, offsets[count]), n);
    const roots = sortedOrder(this.#ease);
    const placed = new Uint8Array(count);
    for (let read = 0, write = 0, nextRoot = 0; read < count; read++) {
      if (read === write) {
        while (placed[roots[nextRoot]]) nextRoot++;
        order[write++] = roots[nextRoot];
        placed[roots[nextRoot]] = 1;
      }
      const block = order[read];
      for (let i = offsets[block]; i < offsets[block + 1]; i++) {
        const v = items[i];
        if (v === cut[block]) continue;
        for (let at = places.offsets[v]; at < places.offsets[v + 1]; at++) {
          const child = blockAt[places.items[at]];
          if (placed[child]) continue;
          placed[child] = 1;
          parent[child] = block;
          cut[child] = v;
          order[write++] = child;
        }
      }
    }
  }

  /** Makes `root` the root of the tree of `blocks`. @returns The blocks, again each after its parent. */
  reroot(blocks: readonly number[], root: number): number[] {
    const { parent, cut } = this;
    const path = new Set<number>();
    for (let block = root, below = NONE, shared = NONE; block !== NONE; ) {
      path.add(block);
      const [above, own] = [parent[block], cut[block]];
      [parent[block], cut[block]] = [below, shared];
      [block, below, shared] = [above, block, own];
    }
    return [...path, ...blocks.filter((block) => !path.has(block))];
  }

  sizeOf(block: number): number {
    return this.offsets[block + 1] - this.offsets[block];
  }

  isCycle(block: number): boolean {
    return this.#ease[block] === 0;
  }

  /** The vertices of a block, or of blocks that hang together, each after its parent. The first one's cut vertex comes last. */
  verticesOf(blocks: readonly number[]): Int32Array {
    const { offsets, items, cut } = this;
    const vertices = new Int32Array(blocks.reduce((total, block) => total + this.sizeOf(block) - 1, 1));
    let size = 0;
    for (const block of blocks) {
      for (let i = offsets[block]; i < offsets[block + 1]; i++)
        if (items[i] !== cut[block]) vertices[size++] = items[i];
    }
    if (size < vertices.length) vertices[size] = cut[blocks[0]];
    return vertices;
  }
}
