import type { Graph } from "@sfvs/core";
import { identity } from "@sfvs/core/toolkit";
import { type Part, partOf } from "../part.js";
import { breadthFirst } from "../search/breadth-first.js";
import { vertexCount } from "../simple-graph.js";
import { pathMates } from "./path-mates.js";
import { skeleton } from "./skeleton.js";

/** A search that yields graphs, and is told of each whether it is outside the class. */
type Questions<T> = Generator<Graph, T, boolean>;

/** A part outside the class. Its first `needed` vertices cannot go: without any one of them it is inside. */
interface Suspect extends Required<Part> {
  readonly needed: number;
}

/** Below this size, guesses save nothing over finding the needed vertices one by one. */
const GUESS_FROM = 32;
/** A vertex with more than this share of all others as neighbours would hide their layers from a search. */
const HUB_SHARE = 1 / 8;

/**
 * Shrinks a graph outside a class to a minimal induced subgraph outside it. The class is one of this package.
 *
 * Each round lists the vertices by distance from the last needed one. The shortest prefix that is outside the class
 * ends in a new needed vertex, and what follows it is dropped. That is O(log n) questions for each vertex of the
 * answer, but an answer of many vertices is mostly a long path, which is found and proved needed as a whole.
 */
export function* shrink(graph: Graph): Questions<Required<Part>> {
  let suspect: Suspect = { graph, vertices: identity(vertexCount(graph)), needed: 0 };
  for (let root = 0; suspect.needed < suspect.vertices.length; ) {
    const { needed } = suspect;
    const n = suspect.vertices.length;
    const maxDegree = Math.max(GUESS_FROM, n * HUB_SHARE);
    const search = breadthFirst(suspect.graph, root, { maxDegree });
    const open = search.order.filter((v) => v >= needed);
    const guesses =
      open.length < GUESS_FROM ? [] : [...halves(open), skeleton(suspect.graph, search, needed, maxDegree)];
    const smaller = yield* firstOutside(suspect, guesses);
    if (smaller) {
      suspect = smaller;
      continue;
    }
    const length = yield* shortestPrefix(suspect, open);
    if (length === 0) return keep(suspect, []);
    root = needed;
    suspect = requireVertex(keep(suspect, open.subarray(0, length).reverse()));
  }
  return suspect;
}

/** An obstruction that spans few layers of the search lies within one of these. */
function halves(open: Int32Array): Int32Array[] {
  return [0, 2, 1].map((quarter) => open.subarray((quarter * open.length) >> 2, ((quarter + 2) * open.length) >> 2));
}

function* firstOutside(suspect: Suspect, guesses: Int32Array[]): Questions<Suspect | undefined> {
  const openCount = suspect.vertices.length - suspect.needed;
  for (const guess of guesses) {
    if (guess.length > 0.75 * openCount) continue;
    const smaller = keep(suspect, guess);
    if (yield smaller.graph) return smaller;
  }
  return undefined;
}

/** Doubles its steps from the far end, where the answer lies once little is left to drop, and then bisects. */
function* shortestPrefix(suspect: Suspect, open: Int32Array): Questions<number> {
  let inside = -1;
  let outside = open.length;
  for (let stride = 1; outside - inside > 1; stride *= 4) {
    const length = Math.max(outside - stride, (inside + outside) >> 1);
    if (yield keep(suspect, open.subarray(0, length)).graph) outside = length;
    else inside = length;
  }
  return outside;
}

/** Marks the first open vertex as needed, and with it those that play the same role along a path. */
function requireVertex(suspect: Suspect): Suspect {
  const { graph, needed } = suspect;
  const mates = new Set([needed, ...pathMates(graph, needed).filter((v) => v > needed)]);
  if (mates.size === 1) return { ...suspect, needed: needed + 1 };
  const rest = identity(vertexCount(graph)).filter((v) => v > needed && !mates.has(v));
  return { ...keep(suspect, [...mates, ...rest]), needed: needed + mates.size };
}

/** The needed vertices, followed by `others`. */
function keep({ graph, vertices, needed }: Suspect, others: ArrayLike<number>): Suspect {
  const kept = identity(needed + others.length);
  kept.set(others, needed);
  return { graph: partOf(graph, kept).graph, vertices: kept.map((v) => vertices[v]), needed };
}
