// graph6 and sparse6, as in formats.txt of nauty: six bits to a character, from "?" to "~".
import { type GraphProblem, InputError } from "@sfvs/core";
import { checkCount, graphProblem, quote } from "@sfvs/core/toolkit";
import { GraphBuilder } from "../../graph/builder.js";
import { EdgeBuffer } from "../../graph/edge-buffer.js";
import type { Reading, ReadOptions } from "../../types.js";

export const BIAS = 63;
export const HEADER = /^>>(?:graph6|sparse6|digraph6)<</;

/** The number of vertices, and where the edges start. */
interface Order {
  readonly n: number;
  readonly next: number;
}

/** Reads the number of vertices that starts at `from`. It is NaN if the line ends first. */
export function orderAt(line: string, from: number): Order {
  const marks = line[from] !== "~" ? 0 : line[from + 1] !== "~" ? 1 : 2;
  const next = from + [1, 4, 8][marks];
  let n = 0;
  for (let at = from + marks; at < next; at++) n = 64 * n + line.charCodeAt(at) - BIAS;
  return { n, next };
}

/** The characters that the edges of `n` vertices take in graph6. */
export function triangleLength(n: number): number {
  return Math.ceil((n * (n - 1)) / 12);
}

/** The bits that a vertex takes in sparse6. */
export function vertexBits(n: number): number {
  return n <= 1 ? 0 : 32 - Math.clz32(n - 1);
}

/**
 * Reads a line of graph6, sparse6 or digraph6, which its first character tells apart, in time linear in the line
 * and the vertices. They are numbered from 0.
 */
export function readGraph6Line(text: string, format: "graph6" | "sparse6", options: ReadOptions): Reading {
  const trimmed = text.trim();
  const line = trimmed[0] === ">" ? trimmed.replace(HEADER, "") : trimmed;
  if (line[0] === ";") {
    throw new InputError("This line is incremental sparse6, which depends on the line before it.", {
      hint: "Convert the file with nauty's copyg -s.",
    });
  }
  const kind = line[0] === ":" ? "sparse6" : line[0] === "&" ? "digraph6" : "graph6";
  const from = kind === "graph6" ? 0 : 1;
  for (let at = from; at < line.length; at++) {
    const bits = line.charCodeAt(at) - BIAS;
    if (bits < 0 || bits > 63) throw new InputError(`${quote(line)} is not ${kind}: it holds ${quote(line[at])}.`);
  }
  const order = orderAt(line, from);
  if (Number.isNaN(order.n)) throw new InputError(`${quote(line)} is not ${kind}: it lacks the number of vertices.`);
  checkCount("vertices", order.n);
  const edges = kind === "sparse6" ? sparseEdges(line, order) : matrixEdges(line, order, kind);
  if (kind !== "digraph6") {
    const problem = plainGraph(order.n, edges, options.multigraph ?? false);
    return { problem: kind === "graph6" ? problem : graphProblem(problem), format, how: [], notices: [] };
  }
  const graph = new GraphBuilder(options);
  graph.direction.says(true, "it is digraph6");
  graph.numberVertices(order.n, 0);
  // A row of the matrix holds the edges out of a vertex.
  for (let at = 0; at < edges.length; at += 2) graph.edge(edges[at + 1], edges[at]);
  return graph.finish(format);
}

/** A batch has millions of small graphs, which a builder would slow down. */
function plainGraph(n: number, edges: Int32Array, multigraph: boolean): GraphProblem {
  const ids: number[] = [];
  for (let v = 0; v < n; v++) ids.push(v);
  const [weight, terminal, fixed] = [new Float64Array(n).fill(1), new Uint8Array(n).fill(1), new Uint8Array(n)];
  return { kind: "graph", ids, weight, terminal, fixed, edges, multigraph, notices: [] };
}

/** graph6 lists the upper triangle of the adjacency matrix, and digraph6 the whole of it. */
function matrixEdges(line: string, { n, next }: Order, kind: "graph6" | "digraph6"): Int32Array {
  const whole = kind === "digraph6";
  const length = next + (whole ? Math.ceil((n * n) / 6) : triangleLength(n));
  if (line.length !== length) {
    throw new InputError(
      `${quote(line)} is not ${kind}: a graph of ${n} vertices takes ${length} characters, not ${line.length}.`,
    );
  }
  let m = 0;
  for (let at = next; at < length; at++) for (let bits = line.charCodeAt(at) - BIAS; bits; bits &= bits - 1) m++;
  checkCount("edges", m);
  const edges = new Int32Array(2 * m);
  let write = 0;
  for (let v = 0, at = next, bits = 0, mask = 0; v < n; v++) {
    for (let u = 0, stop = whole ? n : v; u < stop; u++, mask >>= 1) {
      if (mask === 0) {
        bits = line.charCodeAt(at++) - BIAS;
        mask = 32;
      }
      if ((bits & mask) === 0) continue;
      edges[write++] = u;
      edges[write++] = v;
    }
  }
  if (write < edges.length) throw new InputError(`${quote(line)} is not ${kind}: it has bits set after the last edge.`);
  return edges;
}

function sparseEdges(line: string, { n, next }: Order): Int32Array {
  const k = vertexBits(n);
  const edges = new EdgeBuffer();
  let at = next;
  for (let v = 0, bits = 0, held = 0; v < n; ) {
    for (; held <= k && at < line.length; held += 6) bits = (bits << 6) | (line.charCodeAt(at++) - BIAS);
    if (held <= k) break;
    held -= k + 1;
    v += (bits >> (held + k)) & 1;
    const x = (bits >> held) & ((1 << k) - 1);
    if (x > v) v = x;
    else if (v < n) edges.add(x, v);
  }
  // Ones pad the last character, and some writers add more of them.
  if (/[^~]/.test(line.slice(at)))
    throw new InputError(`${quote(line)} is not sparse6: it goes on past its ${n} vertices.`);
  return edges.toArray();
}
