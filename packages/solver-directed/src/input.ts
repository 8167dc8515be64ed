import { InputError, type VertexInput } from "@sfvs/core";
import { quote, vertexData } from "@sfvs/core/toolkit";

interface Edges {
  readonly vertexCount: number;
  /** Two vertex numbers per edge, its tail first, with any loops and repeats. */
  readonly edges: ArrayLike<number>;
}

/** A directed graph whose vertices may be removed. */
export type DirectedInput = Edges & VertexInput;

/** A directed graph whose edges may be removed. Each repeat of an edge is an edge of its own. */
export interface DirectedEdgeInput extends Edges, Pick<VertexInput, "terminal"> {
  /** Default: 1 each. */
  readonly edgeWeight?: VertexInput["weight"];
  /** Default: none. */
  readonly edgeFixed?: VertexInput["fixed"];
}

/** @throws InputError unless `edges` is pairs of vertex numbers. */
export function checkedEdges({ vertexCount, edges }: Edges): Int32Array {
  if (!Number.isSafeInteger(vertexCount) || vertexCount < 0) {
    throw new InputError(`vertexCount must be a whole number that is not negative, not ${quote(vertexCount)}.`);
  }
  if (edges?.length % 2 !== 0) {
    throw new InputError(`edges must have two entries for each edge, not ${edges?.length} in all.`);
  }
  for (let at = 0; at < edges.length; at++) {
    const v = edges[at];
    if (Number.isInteger(v) && v >= 0 && v < vertexCount) continue;
    throw new InputError(`edges[${at}] is ${quote(v)}, not a vertex number below ${vertexCount}.`);
  }
  return edges instanceof Int32Array ? edges : new Int32Array(edges);
}

/** The columns of the edges obey the rules of those of vertices, under their own names. */
export function edgeData(input: DirectedEdgeInput, count: number): { weight: Float64Array; fixed: Uint8Array } {
  try {
    return vertexData({ weight: input.edgeWeight, fixed: input.edgeFixed }, count);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message.replace(/^weight/, "edgeWeight").replace(/^fixed/, "edgeFixed"));
  }
}
