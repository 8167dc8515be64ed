import { edgesOf, graphFromEdges, type Instance, type Problem, toInstance, type VertexData } from "@sfvs/core";
import { gather, gatherVertices, identity, inverse, seededRandom, sortedOrder } from "@sfvs/core/toolkit";
import { below, type Draw, graph, type Shape } from "./family.js";
import { parseSpec, type Spec } from "./spec.js";

/**
 * The instance of a spec such as `interval:n=1000,depth=10`, in columns. The same spec always gives the same one.
 * Linear in its size, but for the families that ask about every pair.
 *
 * @throws InputError for a bad spec; LimitError past a limit.
 */
export function generateProblem(text: string): Problem {
  const spec = parseSpec(text);
  let draw = seededRandom(spec.seed);
  let problem = problemOf(spec, spec.family.shape(spec.values, draw), draw);
  if (spec.stray > 0) {
    if (spec.straysApart) draw = seededRandom(spec.seed + 1);
    problem = withStrayEdges(problem, spec.stray, draw);
  }
  return spec.asEdges ? shuffledEdges(problem, draw) : problem;
}

/** {@link generateProblem} as an instance object. */
export function generate(spec: string): Instance {
  return toInstance(generateProblem(spec));
}

function problemOf(spec: Spec, shape: Shape, draw: Draw): Problem {
  const n = "n" in shape ? shape.n : ("start" in shape ? shape.start : shape.top).length;
  const common = { ids: identity(n), ...randomData(spec, n, shape, draw), notices: [] };
  if ("start" in shape) return { ...shape, ...common, endpoints: "closed" };
  if ("top" in shape) return { ...shape, ...common };
  const { edges } = shape;
  if (shape.kind === "graph") return { kind: "graph", ...common, edges, multigraph: false };
  const edgeWeight = new Float64Array(edges.length / 2).map(() => drawWeight(spec, draw));
  return { kind: "directed", ...common, edges, edgeWeight, edgeFixed: new Uint8Array(edgeWeight.length) };
}

/** It draws whatever the kind of weights, so that those change nothing else. */
function drawWeight({ weights }: Spec, draw: Draw): number {
  const drawn = 1 + below(100, draw);
  return weights === "random" ? drawn : weights === "zero" ? 0 : 1;
}

function randomData(spec: Spec, n: number, shape: Shape, draw: Draw): VertexData {
  const data = { weight: new Float64Array(n), terminal: new Uint8Array(n), fixed: new Uint8Array(n) };
  for (let v = 0; v < n; v++) {
    const terminal = draw() < spec.terminals;
    const weight = drawWeight(spec, draw) * (spec.weights === "length" ? pointsIn(shape, v) : 1);
    data.terminal[v] = Number(terminal);
    data.weight[v] = terminal ? weight * spec.boost : weight;
  }
  data.fixed.fill(1, 0, spec.fixed);
  return data;
}

function pointsIn(shape: Shape, v: number): number {
  if (!("start" in shape)) return 1;
  const length = shape.end[v] - shape.start[v];
  return 1 + (length < 0 && "period" in shape ? length + shape.period : length);
}

/** The graph of `problem` with `count` more edges between random vertices, or with as many as fit. */
function withStrayEdges(problem: Problem, count: number, draw: Draw): Problem {
  const { ids, weight, terminal, fixed } = problem;
  const n = ids.length;
  const own = edgesOf(problem);
  const goal = Math.min(own.length / 2 + count, (n * (n - 1)) / 2);
  const { offsets, neighbors } = graphFromEdges(n, own);
  const added = new Map<number, Set<number>>();
  const { edges } = graph(n, goal, (join) => {
    for (let end = 0; end < own.length; end += 2) join(own[end], own[end + 1]);
    for (let size = own.length / 2; size < goal; ) {
      const [u, v] = [below(n, draw), below(n, draw)];
      if (u >= v || added.get(u)?.has(v) || neighbors.subarray(offsets[u], offsets[u + 1]).includes(v)) continue;
      added.set(u, (added.get(u) ?? new Set<number>()).add(v));
      join(u, v);
      size++;
    }
  });
  return { kind: "graph", ids, weight, terminal, fixed, edges, multigraph: false, notices: [] };
}

/** Hides the model, and any trace of it in the order of vertices and edges. */
function shuffledEdges(problem: Problem, draw: Draw): Problem {
  const shuffle = (count: number): Int32Array => sortedOrder(new Float64Array(count).map(draw));
  const order = shuffle(problem.ids.length);
  const ends = gather(inverse(order), edgesOf(problem));
  const edgeOrder = shuffle(ends.length / 2);
  const edges = ends.map((_, i) => ends[2 * edgeOrder[i >> 1] + (i & 1)]);
  const shuffled = { ids: order, ...gatherVertices(problem, order), edges, notices: [] };
  if (problem.kind !== "directed") return { kind: "graph", ...shuffled, multigraph: false };
  return { ...problem, ...shuffled, edgeWeight: gather(problem.edgeWeight, edgeOrder) };
}
