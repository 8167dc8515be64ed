import { CornerIndex } from "../corner-index.js";
import { grouping, piecesOf } from "../pieces.js";
import type { SpanStructure } from "../structure.js";
import { type Adjacency, visitingOnce } from "./adjacency.js";

/** A piece meets those that start before it ends and end after it starts. */
export function spanAdjacency(structure: SpanStructure, members: Uint8Array): Adjacency {
  const { first, owners, x, y } = piecesOf(structure, members);
  const { group, groupCount } = grouping(structure, owners);
  const strict = structure.endpoints === "half-open";
  const index = new CornerIndex({ x, y, group, groupCount, strict });
  const once = visitingOnce(owners, members.length);
  const meet = (p: number, q: number): boolean =>
    group[p] === group[q] && (strict ? x[p] < y[q] && x[q] < y[p] : x[p] <= y[q] && x[q] <= y[p]);
  return {
    show(v) {
      for (let piece = first[v]; piece < first[v + 1]; piece++) index.show(piece);
    },
    hide(v) {
      for (let piece = first[v]; piece < first[v + 1]; piece++) index.hide(piece);
    },
    some(v, visit) {
      const visitOnce = once(v, visit);
      for (let piece = first[v]; piece < first[v + 1]; piece++) {
        if (index.some(group[piece], y[piece], x[piece], visitOnce)) return true;
      }
      return false;
    },
    neighborTest: (v) => (u) => {
      for (let p = first[v]; p < first[v + 1]; p++) {
        for (let q = first[u]; q < first[u + 1]; q++) if (meet(p, q)) return true;
      }
      return false;
    },
  };
}
