import { reducedArcs } from "../solving/spans.js";
import { gather, positionsOf } from "../structures/columns.js";
import { graphFromEdges } from "../structures/graph.js";
import { CornerIndex } from "./corner-index.js";
import type { Structure } from "./structure.js";

/** The neighbours of a vertex among those shown, straight from the definition of the model. All start hidden. */
export interface Adjacency {
  show(v: number): void;
  hide(v: number): void;
  /**
   * Calls `visit` once for each edge from `v` to a shown vertex, and with `v` for a loop, until it returns true.
   * `visit` may hide the vertex that it is given.
   */
  some(v: number, visit: (u: number) => boolean): boolean;
}

type Model<Kind> = Extract<Structure, { kind: Kind }>;

/** For the vertices that `members` flags, and no others. A model's edges are never built. */
export function adjacencyOf(structure: Structure, members: Uint8Array): Adjacency {
  if (structure.kind === "graph") return listedAdjacency(structure.edges, members);
  if (structure.kind === "permutation") return lineAdjacency(structure, members);
  return spanAdjacency(structure, members);
}

function listedAdjacency(edges: Int32Array, members: Uint8Array): Adjacency {
  const inside = new Int32Array(edges.length);
  let size = 0;
  for (let i = 0; i < edges.length; i += 2) {
    if (!members[edges[i]] || !members[edges[i + 1]]) continue;
    inside[size++] = edges[i];
    inside[size++] = edges[i + 1];
  }
  const { offsets, neighbors } = graphFromEdges(members.length, inside.subarray(0, size), { multigraph: true });
  const shown = new Uint8Array(members.length);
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
  };
}

function grouping(structure: Exclude<Structure, Model<"graph">>, owners: Int32Array) {
  const { groups } = structure;
  return groups
    ? { group: gather(groups.of, owners), groupCount: groups.names.length }
    : { group: new Int32Array(owners.length), groupCount: 1 };
}

/** A line meets those that start before it and end after it, and in the mirror image the same again. */
function lineAdjacency(structure: Model<"permutation">, members: Uint8Array): Adjacency {
  const owners = positionsOf(members, 1);
  const pointOf = new Int32Array(members.length);
  for (let point = 0; point < owners.length; point++) pointOf[owners[point]] = point;
  const x = gather(structure.top, owners);
  const y = gather(structure.bottom, owners);
  const { group, groupCount } = grouping(structure, owners);
  const before = new CornerIndex({ x, y, group, groupCount, strict: true });
  const after = new CornerIndex({ x: x.map((at) => -at), y: y.map((at) => -at), group, groupCount, strict: true });
  return {
    show(v) {
      before.show(pointOf[v]);
      after.show(pointOf[v]);
    },
    hide(v) {
      before.hide(pointOf[v]);
      after.hide(pointOf[v]);
    },
    some(v, visit) {
      const own = pointOf[v];
      const visitOwner = (point: number): boolean => visit(owners[point]);
      return (
        before.some(group[own], x[own], y[own], visitOwner) || after.some(group[own], -x[own], -y[own], visitOwner)
      );
    },
  };
}

/** The intervals that make up each member: two for an arc that wraps, each running past its end of the line. */
function piecesOf(structure: Model<"interval" | "circular-arc">, members: Uint8Array) {
  const arcs = structure.kind === "circular-arc" ? reducedArcs(structure) : undefined;
  const { start, end } = arcs ?? structure;
  const n = members.length;
  const first = new Int32Array(n + 1);
  for (let v = 0; v < n; v++) first[v + 1] = first[v] + members[v] * (end[v] < start[v] && !arcs?.whole[v] ? 2 : 1);
  const x = new Float64Array(first[n]).fill(-1);
  const y = new Float64Array(first[n]).fill(Infinity);
  const owners = new Int32Array(first[n]);
  for (let v = 0; v < n; v++) {
    if (!members[v]) continue;
    owners[first[v]] = owners[first[v + 1] - 1] = v;
    if (arcs?.whole[v]) continue;
    x[first[v]] = start[v];
    y[first[v + 1] - 1] = end[v];
  }
  return { first, owners, x, y };
}

/** A piece meets those that start before it ends and end after it starts. */
function spanAdjacency(structure: Model<"interval" | "circular-arc">, members: Uint8Array): Adjacency {
  const { first, owners, x, y } = piecesOf(structure, members);
  const { group, groupCount } = grouping(structure, owners);
  const index = new CornerIndex({ x, y, group, groupCount, strict: structure.endpoints === "half-open" });
  const seenIn = new Int32Array(members.length);
  let query = 0;
  return {
    show(v) {
      for (let piece = first[v]; piece < first[v + 1]; piece++) index.show(piece);
    },
    hide(v) {
      for (let piece = first[v]; piece < first[v + 1]; piece++) index.hide(piece);
    },
    some(v, visit) {
      seenIn[v] = ++query;
      // Two arcs may meet twice, and still make one edge.
      const visitOnce = (piece: number): boolean => {
        const u = owners[piece];
        if (seenIn[u] === query) return false;
        seenIn[u] = query;
        return visit(u);
      };
      for (let piece = first[v]; piece < first[v + 1]; piece++) {
        if (index.some(group[piece], y[piece], x[piece], visitOnce)) return true;
      }
      return false;
    },
  };
}
