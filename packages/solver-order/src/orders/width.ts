import type { Graph } from "@sfvs/core";
import { checkedOrder, checkGraph } from "../input.js";

/**
 * How hard a sweep along `order` may be: the most kinds of unswept vertices beside the swept ones, at any point. Two
 * are of a kind when they have the same swept neighbours. The number of states is at worst exponential in it. O(n + m).
 *
 * @throws InputError if the graph is malformed, or `order` does not list each vertex once.
 */
export function widthOf(graph: Graph, order: ArrayLike<number>): number {
  return widthUpTo(graph, checkedOrder(order, checkGraph(graph)), Infinity);
}

const SWEPT = -1;
/** The kind of the vertices without a swept neighbour. */
const UNTOUCHED = 0;

/** The width of an order or of its beginning, or some larger number than `limit` as soon as it passes that. */
export function widthUpTo({ offsets, neighbors }: Graph, order: Int32Array, limit: number): number {
  const n = offsets.length - 1;
  const kindOf = new Int32Array(n);
  const size = new Int32Array(n + 2);
  /** The step at which a kind last lost members, and the kind that they went to. */
  const splitAt = new Int32Array(n + 2).fill(-1);
  const splitTo = new Int32Array(n + 2);
  const free = new Int32Array(n + 2);
  let freeCount = 0;
  let made = 0;
  let width = 0;
  for (let step = 0; step < order.length && width <= limit; step++) {
    const v = order[step];
    if (kindOf[v] !== UNTOUCHED && --size[kindOf[v]] === 0) free[freeCount++] = kindOf[v];
    kindOf[v] = SWEPT;
    for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) {
      const old = kindOf[neighbors[at]];
      if (old === SWEPT || (splitAt[old] === step && splitTo[old] === old)) continue;
      if (splitAt[old] !== step) {
        const kind = freeCount > 0 ? free[--freeCount] : ++made;
        splitAt[old] = splitAt[kind] = step;
        splitTo[old] = splitTo[kind] = kind;
      }
      kindOf[neighbors[at]] = splitTo[old];
      size[splitTo[old]]++;
      if (old !== UNTOUCHED && --size[old] === 0) free[freeCount++] = old;
    }
    width = Math.max(width, made - freeCount);
  }
  return width;
}
