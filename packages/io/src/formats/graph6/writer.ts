// graph6 and sparse6, as in formats.txt of nauty.
import { edgesOf, LIMITS, LimitError, type Problem } from "@sfvs/core";
import { bucketsOf } from "@sfvs/core/toolkit";
import { counted } from "../../messages/wording.js";
import type { Draft, Loss } from "../../write/draft.js";
import { attributeLosses, edgeAttributeLosses, geometryLoss, multigraphLoss } from "../../write/losses.js";
import { BIAS, triangleLength, vertexBits } from "./reader.js";

const RUN = 8192;

/** A directed graph is written as digraph6. @throws LimitError if the line would be too long to read back. */
export function writeGraph6(problem: Problem): Draft {
  const n = problem.ids.length;
  const isDirected = problem.kind === "directed";
  const length = isDirected ? Math.ceil((n * n) / 6) : triangleLength(n);
  if (length > LIMITS.documentBytes) {
    throw new LimitError(`In graph6, ${n} vertices take a line over the limit of ${LIMITS.documentBytes / 1e6} MB.`, {
      hint: isDirected ? "Write an edge list instead." : "Write sparse6 instead.",
    });
  }
  const edges = edgesOf(problem);
  const sextets = new Uint8Array(length);
  let loops = 0;
  let repeats = 0;
  for (let at = 0; at < edges.length; at += 2) {
    const low = Math.min(edges[at], edges[at + 1]);
    const high = Math.max(edges[at], edges[at + 1]);
    const bit = isDirected ? edges[at] * n + edges[at + 1] : (high * (high - 1)) / 2 + low;
    const mask = 32 >> (bit % 6);
    if (low === high && !isDirected) loops++;
    else if (sextets[Math.floor(bit / 6)] & mask) repeats++;
    else sextets[Math.floor(bit / 6)] |= mask;
  }
  return {
    parts: () => line(`${isDirected ? "&" : ""}${orderText(n)}`, sextets),
    losses: [
      ...numberingLosses(problem, "graph6"),
      loops > 0 && `graph6 cannot hold loops: it leaves out ${counted(loops, "loop")}.`,
      repeats > 0 && `graph6 cannot hold parallel edges: it leaves out ${counted(repeats, "edge")}.`,
    ],
  };
}

export function writeSparse6(problem: Problem): Draft {
  const n = problem.ids.length;
  const edges = edgesOf(problem);
  return {
    parts: () => line(`:${orderText(n)}`, sparseSextets(n, edges)),
    losses: [
      ...numberingLosses(problem, "sparse6"),
      multigraphLoss(problem, "sparse6"),
      problem.kind === "directed" && "sparse6 cannot hold direction: the graph will be undirected.",
    ],
  };
}

function numberingLosses(problem: Problem, target: string): Loss[] {
  const renumbered = Array.from(problem.ids).some((id, v) => String(id) !== String(v));
  return [
    geometryLoss(problem, target),
    renumbered && `${target} cannot hold ids: the vertices are numbered from 0, in their order.`,
    ...attributeLosses(problem, target),
    ...edgeAttributeLosses(problem, target),
  ];
}

function orderText(n: number): string {
  const [marks, digits] = n < 63 ? ["", 1] : n < 63 * 4096 ? ["~", 3] : ["~~", 6];
  const sextets = Array.from({ length: digits }, (_, i) => Math.floor(n / 64 ** (digits - 1 - i)) % 64);
  return marks + String.fromCharCode(...sextets.map((sextet) => sextet + BIAS));
}

function* line(opening: string, sextets: Uint8Array): Iterable<string> {
  yield opening;
  const ascii = new TextDecoder();
  for (let at = 0; at < sextets.length; at += RUN) {
    yield ascii.decode(sextets.subarray(at, at + RUN).map((sextet) => sextet + BIAS));
  }
  yield "\n";
}

/** Each step is a bit that moves on to the next vertex, then a vertex: a neighbour below it, or one to jump to. */
function sparseSextets(n: number, edges: Int32Array): Uint8Array {
  const k = vertexBits(n);
  const higher = new Int32Array(edges.length / 2).map((_, e) => Math.max(edges[2 * e], edges[2 * e + 1]));
  const sextets = new Uint8Array(Math.ceil(((higher.length + Math.min(n, higher.length)) * (k + 1)) / 6));
  let size = 0;
  let bits = 0;
  let held = 0;
  const put = (value: number, width: number) => {
    bits = (bits << width) | value;
    for (held += width; held >= 6; held -= 6) sextets[size++] = (bits >> (held - 6)) & 63;
  };
  let v = 0;
  for (const e of bucketsOf(higher, n).items) {
    const step = higher[e] - v;
    v = higher[e];
    if (step > 1) put((1 << k) | v, k + 1);
    put((step === 1 ? 1 << k : 0) | (edges[2 * e] + edges[2 * e + 1] - v), k + 1);
  }
  const padding = (6 - held) % 6;
  // Padding of all ones would read as a loop on the last vertex.
  const wouldLoop = padding > k && v === n - 2 && n === 1 << k;
  put((1 << (wouldLoop ? padding - 1 : padding)) - 1, padding);
  return sextets.subarray(0, size);
}
