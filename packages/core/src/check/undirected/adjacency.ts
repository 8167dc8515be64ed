import { graphFromEdges } from "../../structures/graph.js";

/** The neighbours of a vertex among those shown, straight from the definition of the model. All start hidden. */
export interface Adjacency {
  show(v: number): void;
  hide(v: number): void;
  /**
   * Calls `visit` once for each edge from `v` to a shown vertex, and with `v` for a loop, until it returns true.
   * `visit` may hide the vertex that it is given.
   */
  some(v: number, visit: (u: number) => boolean): boolean;
  /** A test for the other neighbours of `v`, shown or not. It holds until the next is asked for. */
  neighborTest(v: number): (u: number) => boolean;
}

/** For the vertices that `members` flags, and no others. */
export function listedAdjacency(edges: Int32Array, members: Uint8Array): Adjacency {
  const inside = new Int32Array(edges.length);
  let size = 0;
  for (let i = 0; i < edges.length; i += 2) {
    if (!members[edges[i]] || !members[edges[i + 1]]) continue;
    inside[size++] = edges[i];
    inside[size++] = edges[i + 1];
  }
  const { offsets, neighbors } = graphFromEdges(members.length, inside.subarray(0, size), { multigraph: true });
  const shown = new Uint8Array(members.length);
  let seenFrom: Int32Array | undefined;
  return {
    show(v) {
      shown[v] = 1;
    },
    hide(v) {
      shown[v] = 0;
    },
    some(v, visit) {
      for (let at = offsets[v]; at < offsets[v + 1]; at++) {
        const u = neighbors[at];
        if ((shown[u] || u === v) && visit(u)) return true;
      }
      return false;
    },
    neighborTest(v) {
      seenFrom ??= new Int32Array(members.length).fill(-1);
      const marks = seenFrom;
      for (let at = offsets[v]; at < offsets[v + 1]; at++) marks[neighbors[at]] = v;
      return (u) => marks[u] === v;
    },
  };
}

/** Wraps visitors so that each is called once for a vertex: on a circle two vertices may meet twice, and make one edge. */
export function visitingOnce(owners: Int32Array, n: number) {
  const seenIn = new Int32Array(n);
  let query = 0;
  return (v: number, visit: (u: number) => boolean): ((point: number) => boolean) => {
    seenIn[v] = ++query;
    return (point) => {
      const u = owners[point];
      if (seenIn[u] === query) return false;
      seenIn[u] = query;
      return visit(u);
    };
  };
}
