import type { Graph, VertexData } from "@sfvs/core";
import { gatherVertices, inverse } from "@sfvs/core/toolkit";
import { type Course, NONE, splitHubs } from "./hubs.js";

/** All that a sweep needs to know, by step. A step decides a vertex, or one link of a hub's chain. */
export interface Plan extends Course, VertexData {
  /** 1 for a terminal with a loop, which cannot be kept. */
  readonly looped: Uint8Array;
  /** The bit that stands for the step from its first swept neighbour until its own turn, or `NONE`. */
  readonly bit: Int32Array;
  /** The length of a set of bits. */
  readonly words: number;
}

/** O(n + m), but for sorting the neighbours of hubs. */
export function planOf(graph: Graph, order: Int32Array, data: VertexData): Plan {
  const loops = new Uint8Array(order.length);
  const course = splitHubs(courseOf(graph, order, loops), data.fixed);
  const { vertex } = course;
  const looped = new Uint8Array(vertex.length);
  for (let step = 0; step < vertex.length; step++) looped[step] = loops[vertex[step]] & data.terminal[vertex[step]];
  return { ...course, ...gatherVertices(data, vertex), looped, ...assignBits(course) };
}

/** A step for each vertex. Flags the vertices with a loop in `loops`. */
function courseOf({ offsets, neighbors }: Graph, order: Int32Array, loops: Uint8Array): Course {
  const n = order.length;
  const position = inverse(order);
  const starts = new Int32Array(n + 1);
  const later = new Int32Array(offsets[n] >> 1);
  for (let step = 0, size = 0; step < n; step++) {
    const v = order[step];
    for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) {
      const other = position[neighbors[at]];
      if (other > step) later[size++] = other;
      else if (other === step) loops[v] = 1;
    }
    starts[step + 1] = size;
  }
  return { vertex: order, starts, later, heir: new Int32Array(n).fill(NONE) };
}

function assignBits({ vertex, starts, later }: Course): Pick<Plan, "bit" | "words"> {
  const bit = new Int32Array(vertex.length).fill(NONE);
  const free: number[] = [];
  let count = 0;
  for (let step = 0; step < vertex.length; step++) {
    for (let at = starts[step]; at < starts[step + 1]; at++) {
      if (bit[later[at]] === NONE) bit[later[at]] = free.pop() ?? count++;
    }
    if (bit[step] !== NONE) free.push(bit[step]);
  }
  return { bit, words: Math.max(1, Math.ceil(count / 32)) };
}
