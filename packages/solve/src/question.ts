// What is asked of a problem: which things may be removed, and what the rest must obey.
import {
  type DirectedProblem,
  type Id,
  InputError,
  type Problem,
  type Result,
  type RuleOptions,
  type VertexData,
} from "@sfvs/core";
import {
  capacitiesOf,
  cycleRule,
  depthRule,
  directedProblem,
  forwardOrder,
  positionsOf,
  quote,
  type Rule,
  withGap,
} from "@sfvs/core/toolkit";
import { idsOf } from "./ids.js";

export type EdgeId = [from: Id, to: Id];

/** The things that may be removed are its *items*: the vertices, and after them the edges if those are asked for. */
export interface Question {
  /** With any gap added. */
  readonly problem: Problem;
  readonly items: VertexData;
  readonly rule: Rule;
  /** For each group, if a capacity was asked for. */
  readonly capacities?: readonly number[];
  readonly removesEdges: boolean;
}

type Digraph = Pick<DirectedProblem, "kind" | "terminal" | "edges">;

/** @throws InputError if an option is bad, or does not suit the problem. */
export function questionOf(given: Problem, { capacity, gap, remove = "vertices" }: RuleOptions): Question {
  if (remove !== "vertices" && remove !== "edges") {
    throw new InputError(`What to remove must be "vertices" or "edges", not ${quote(remove)}.`);
  }
  const problem = withGap(given, gap);
  const capacities = capacity === undefined ? undefined : capacitiesOf(problem, capacity);
  if (remove === "edges") return edgeQuestion(problem);
  const rule = capacities && "start" in problem ? depthRule(problem, capacities) : cycleRule(problem);
  return { problem, items: problem, rule, capacities, removesEdges: false };
}

function edgeQuestion(given: Problem): Question {
  const problem = given.kind === "graph" && given.edges.length === 0 ? directedProblem(given) : given;
  if (problem.kind !== "directed") {
    const directed = {
      options: { directed: true, undirected: false },
      purpose: "if each edge runs from its first end to its second",
    };
    throw new InputError("Edges can be removed only from a directed graph, and this graph is undirected.", {
      waysOut: [
        { options: { remove: false }, purpose: "to remove vertices" },
        ...(given.kind === "graph" ? [directed] : []),
      ],
    });
  }
  const n = problem.ids.length;
  const m = problem.edgeWeight.length;
  const items = {
    weight: new Float64Array(n + m),
    terminal: new Uint8Array(n + m),
    fixed: new Uint8Array(n + m).fill(1),
  };
  items.terminal.set(problem.terminal);
  items.weight.set(problem.edgeWeight, n);
  items.fixed.set(problem.edgeFixed, n);
  const edges = new Int32Array(4 * m);
  for (let e = 0; e < m; e++) {
    edges[4 * e] = problem.edges[2 * e];
    edges[4 * e + 1] = edges[4 * e + 2] = n + e;
    edges[4 * e + 3] = problem.edges[2 * e + 1];
  }
  // The items are the vertices of this graph, which has one in the middle of each edge.
  const { violation, keptSet } = cycleRule({ kind: problem.kind, terminal: items.terminal, edges });
  const rule: Rule = {
    // The graph itself is a fraction of the size, so only a cycle that is there is looked up among the items.
    violation: (kept) => cycleRule(withKeptEdges(problem, kept)).violation(kept.subarray(0, n)) && violation(kept),
    keptSet,
  };
  return { problem, items, rule, removesEdges: true };
}

/** `kept` flags the vertices and then the edges. */
function withKeptEdges({ kind, terminal, edges }: Digraph, kept: Uint8Array): Digraph {
  const listed = positionsOf(kept.subarray(terminal.length), 1);
  const ends = new Int32Array(2 * listed.length);
  for (let end = 0; end < ends.length; end++) ends[end] = edges[2 * listed[end >> 1] + (end & 1)];
  return { kind, terminal, edges: ends };
}

/** The kept vertices of a directed graph, so that the kept edges point forwards unless they lie on a cycle. */
export function keptInOrder({ problem, removesEdges }: Question, kept: Uint8Array): Id[] {
  const digraph = problem as DirectedProblem;
  const rest = removesEdges ? withKeptEdges(digraph, kept) : digraph;
  return idsOf(forwardOrder(rest, kept.subarray(0, problem.ids.length)), problem.ids);
}

/** The ids of the vertices among `items`. */
export function vertexIds({ problem: { ids }, removesEdges }: Question, items: number[] | Int32Array): Id[] {
  return idsOf(removesEdges ? items.filter((item) => item < ids.length) : items, ids);
}

export function edgeId({ problem }: Question, item: number): EdgeId {
  const { ids, edges } = problem as DirectedProblem;
  const e = item - ids.length;
  return [ids[edges[2 * e]], ids[edges[2 * e + 1]]];
}

/** The fields of a result that name the removed items. */
export function removalOf(question: Question, items: Int32Array): Pick<Result, "removed" | "removedEdges"> {
  if (!question.removesEdges) return { removed: idsOf(items, question.problem.ids) };
  return { removed: [], removedEdges: Array.from(items, (item) => edgeId(question, item)) };
}
