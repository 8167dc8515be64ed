import type { Graph, VertexData, VertexInput } from "@sfvs/core";
import type { Steps } from "@sfvs/core/toolkit";
import { FIXED, type Meter } from "@sfvs/search";

/** Any graph: it may be disconnected, and have loops and parallel edges. */
export type GeneralInput = { readonly graph: Graph } & VertexInput;

/**
 * The problem in the form that reductions preserve: no cycle among the kept vertices may use a *marked* edge. At first
 * the marked edges are those at a terminal. The others are *plain*.
 */
export interface Network {
  /** The arcs of `v` run from `offsets[v]` up to `offsets[v + 1]`. Each edge is an arc at both of its ends. */
  readonly offsets: Int32Array;
  /** Twice the vertex that the arc leads to, plus 1 if it is marked. */
  readonly arcs: Int32Array;
  /** {@link FIXED} for a vertex that must be kept. */
  readonly weight: Float64Array;
}

/** O(n + m). */
export function* networkOf({ offsets, neighbors }: Graph, data: VertexData, meter: Meter): Steps<Network> {
  const { terminal, fixed } = data;
  const arcs = new Int32Array(neighbors.length);
  const weight = data.weight.slice();
  for (let v = 0; v < weight.length; v++) {
    if (fixed[v]) weight[v] = FIXED;
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      arcs[at] = (neighbors[at] << 1) | terminal[v] | terminal[neighbors[at]];
    }
    if (meter.spend(1 + offsets[v + 1] - offsets[v])) yield;
  }
  return { offsets, arcs, weight };
}

export function degreeOf({ offsets }: Network, v: number): number {
  return offsets[v + 1] - offsets[v];
}

export function hasPlainEdge({ arcs }: Network): boolean {
  for (let at = 0; at < arcs.length; at++) if ((arcs[at] & 1) === 0) return true;
  return false;
}

/** The network of `edges`: each is one end, and then the arc from there to the other. O(n + m). */
export function networkOfEdges(edges: number[], weight: Float64Array): Network {
  const offsets = new Int32Array(weight.length + 1);
  const arcs = new Int32Array(edges.length);
  for (let at = 0; at < edges.length; at += 2) {
    offsets[edges[at]]++;
    offsets[edges[at + 1] >> 1]++;
  }
  for (let v = 0; v < weight.length; v++) offsets[v + 1] += offsets[v];
  for (let at = 0; at < edges.length; at += 2) {
    arcs[--offsets[edges[at]]] = edges[at + 1];
    arcs[--offsets[edges[at + 1] >> 1]] = (edges[at] << 1) | (edges[at + 1] & 1);
  }
  return { offsets, arcs, weight };
}
