import type { Graph } from "@sfvs/core";
import { scratchArray } from "../scratch.js";
import type { Edges } from "./lex-bfs.js";
import { OrderedPartition } from "./partition.js";

const bucketScratch = scratchArray();
const sizeScratch = scratchArray();
const ownerScratch = scratchArray();

/**
 * A position for each vertex, in scratch space. Directing the edges of the graph or its complement from the lower
 * position to the higher is transitive if any orientation is; nothing here tells whether it is. Ordered vertex
 * partitioning, in O(n + m log n).
 *
 * @param search A lexicographic breadth-first order along the edges that are *not* oriented.
 */
export function transitivePositions(graph: Graph, oriented: Edges, search: Int32Array): Int32Array {
  const n = search.length;
  const orientation = new Orientation(graph, n, oriented === "graph");
  const { partition } = orientation;
  for (let i = n - 1, cell = 1; i >= 0 && partition.cellCount < n; i--) {
    // Every cell is a module by now, and the vertex of a module that the search saw last can be its source.
    partition.isolate(search[i]);
    while (cell < partition.cellCount && partition.cellCount < n) orientation.settle(cell++);
  }
  return partition.position;
}

/** For each vertex, the number of edges that enter it in the orientation of {@link transitivePositions}. */
export function transitiveInDegrees(graph: Graph, oriented: Edges, search: Int32Array): Int32Array {
  const position = transitivePositions(graph, oriented, search);
  const inDegree = new Int32Array(search.length);
  for (let v = 0; v < search.length; v++) {
    const earlier = earlierNeighbors(graph, position, v);
    inDegree[v] = oriented === "graph" ? earlier : position[v] - earlier;
  }
  return inDegree;
}

export function earlierNeighbors({ offsets, neighbors }: Graph, position: Int32Array, v: number): number {
  const own = position[v];
  let count = 0;
  for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) count += (position[neighbors[at]] - own) >>> 31;
  return count;
}

/** A partition whose order only takes steps that transitivity forces. */
class Orientation {
  readonly partition: OrderedPartition;
  private readonly graph: Graph;
  private readonly away: boolean;
  /** From `offsets[w]` on, the `bucketSize[w]` neighbours of `w` in the cell being settled. */
  private readonly buckets: Int32Array;
  private readonly bucketSize: Int32Array;
  private readonly owners: Int32Array;

  constructor(graph: Graph, n: number, away: boolean) {
    this.partition = new OrderedPartition(n);
    this.graph = graph;
    this.away = away;
    this.buckets = bucketScratch(graph.offsets[n]);
    this.bucketSize = sizeScratch(n);
    this.owners = ownerScratch(n);
  }

  /** Splits the other cells by the vertices of `cell`, and then `cell` by the vertices outside it. */
  settle(cell: number): void {
    const { partition, away, buckets, bucketSize, owners } = this;
    const { offsets, neighbors } = this.graph;
    const low = partition.first[cell];
    const high = partition.stop[cell];
    let ownerCount = 0;
    for (let at = low; at < high; at++) {
      const v = partition.order[at];
      partition.refine(neighbors, offsets[v], offsets[v + 1], low, high, away);
      if (high - low > 1) ownerCount = this.fillBuckets(v, low, high, ownerCount);
    }
    for (let i = 0; i < ownerCount; i++) {
      const w = owners[i];
      const at = partition.position[w];
      const size = bucketSize[w];
      bucketSize[w] = 0;
      if (size < high - low) partition.refine(buckets, offsets[w], offsets[w] + size, at, at + 1, away);
    }
  }

  /** Puts `v` in the bucket of each neighbour outside `low..high-1`, and returns the new number of owners. */
  private fillBuckets(v: number, low: number, high: number, ownerCount: number): number {
    const { buckets, bucketSize, owners } = this;
    const { offsets, neighbors } = this.graph;
    const { position } = this.partition;
    let count = ownerCount;
    for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) {
      const w = neighbors[at];
      if (position[w] >= low && position[w] < high) continue;
      if (bucketSize[w] === 0) owners[count++] = w;
      buckets[offsets[w] + bucketSize[w]++] = v;
    }
    return count;
  }
}
