import type { Graph } from "@sfvs/core";
import { inducedSubgraph } from "@sfvs/core/toolkit";
import { scratchArray } from "./scratch.js";
import { breadthFirst } from "./search/breadth-first.js";
import { vertexCount } from "./simple-graph.js";
import type { NonMember, Obstruction } from "./types.js";

/** An induced subgraph of a whole. */
export interface Part {
  readonly graph: Graph;
  /** The number of each vertex in the whole. Absent when the part is the whole itself. */
  readonly vertices?: ArrayLike<number>;
}

const SMALLEST_BALL = 32;
const BALL_GROWTH = 4;
/** No ball holds more than this share of the vertices, which bounds what a member pays for the probes. */
const LARGEST_SHARE = 1 / 16;
/** Below this size a graph fits in the processor's cache in any numbering. */
const RENUMBER_FROM = 4096;
const numberScratch = scratchArray();

export function partOf(graph: Graph, vertices: ArrayLike<number>): Required<Part> {
  return { graph: inducedSubgraph(graph, vertices, numberScratch(vertexCount(graph))), vertices };
}

export function partWhere(graph: Graph, belongs: (v: number) => boolean): Required<Part> {
  const vertices: number[] = [];
  for (let v = 0; v < vertexCount(graph); v++) if (belongs(v)) vertices.push(v);
  return partOf(graph, vertices);
}

/**
 * Runs `decide` on growing balls around vertex 0 and returns the first no, which settles most graphs outside a
 * hereditary class. Failing that it returns the answer for all vertices, numbered so that neighbours lie close.
 */
export function probe<Answer extends { readonly member: boolean | null }>(
  graph: Graph,
  decide: (graph: Graph) => Answer,
): { part: Part; answer: Answer } {
  const n = vertexCount(graph);
  for (let count = SMALLEST_BALL; count <= n * LARGEST_SHARE; count *= BALL_GROWTH) {
    const part = partOf(graph, breadthFirst(graph, 0, { count }).order);
    const answer = decide(part.graph);
    if (answer.member === false) return { part, answer };
  }
  const part = n < RENUMBER_FROM ? { graph } : renumbered(graph);
  return { part, answer: decide(part.graph) };
}

/** All vertices in breadth-first order. Copying each row as the search reads it halves the reads that miss the cache. */
function renumbered({ offsets, neighbors }: Graph): Part {
  const n = offsets.length - 1;
  const vertices = new Int32Array(n);
  const number = new Int32Array(n).fill(-1);
  const ownOffsets = new Int32Array(n + 1);
  const ownNeighbors = new Int32Array(offsets[n]);
  for (let read = 0, count = 0, write = 0, unreached = 0; read < n; read++) {
    if (read === count) {
      while (number[unreached] >= 0) unreached++;
      number[unreached] = count;
      vertices[count++] = unreached;
    }
    for (let at = offsets[vertices[read]], stop = offsets[vertices[read] + 1]; at < stop; at++) {
      const u = neighbors[at];
      if (number[u] < 0) {
        number[u] = count;
        vertices[count++] = u;
      }
      ownNeighbors[write++] = number[u];
    }
    ownOffsets[read + 1] = write;
  }
  return { graph: { offsets: ownOffsets, neighbors: ownNeighbors }, vertices };
}

/** A value for each vertex of a part that holds all vertices, in the numbering of the whole. */
export function columnInWhole({ vertices }: Part, column: Int32Array): Int32Array {
  if (!vertices) return column;
  const whole = new Int32Array(column.length);
  for (let v = 0; v < column.length; v++) whole[vertices[v]] = column[v];
  return whole;
}

/** Vertices of a part, in the numbering of the whole. */
export function verticesInWhole({ vertices }: Part, own: Int32Array): Int32Array {
  return vertices ? own.map((v) => vertices[v]) : own;
}

export function obstructionInWhole(part: Required<Part>, { kind, vertices: own }: Obstruction): Obstruction {
  const vertices = own.map((v) => part.vertices[v]);
  return { kind, vertices: kind === "minimal-subgraph" ? vertices.sort((u, v) => u - v) : vertices };
}

/** The no for the whole that follows from a no for its part. */
export function refusal({ graph, vertices }: Part, obstruction: Obstruction | undefined): NonMember {
  if (!obstruction) return { member: false };
  return { member: false, obstruction: vertices ? obstructionInWhole({ graph, vertices }, obstruction) : obstruction };
}
