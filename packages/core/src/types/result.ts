import type { Id, Instance } from "./instance.js";
import type { GraphClass, RelatedClass } from "./models.js";

/** The solvers that can be asked for by name. */
export type SolverName = GraphClass | "order" | "general";

/** How many kept rows may lie over a point under a kept terminal: for all groups, or for each by its name. */
export type Capacity = number | { readonly [group: string]: number };

/** What is asked of a problem, where that is not the lightest vertices that break its cycles. */
export interface RuleOptions {
  /** For intervals and arcs: a whole number from 1. With it the rule is about points, even on a circle. */
  readonly capacity?: Capacity;
  /** For intervals and arcs: lengthens each at its end. */
  readonly gap?: number;
  /** For a directed graph. Default: `"vertices"`. */
  readonly remove?: "vertices" | "edges";
}

/** The kept vertices with which a removed vertex or edge would break the rule. None if it goes for its weight. */
export type Reason<I extends Id = Id> =
  | { readonly id: I; readonly edge?: undefined; readonly with: I[] }
  | { readonly id?: undefined; readonly edge: [from: I, to: I]; readonly with: I[] };

interface ResultBase<I extends Id = Id> {
  /** In input order. The set has passed the solution check. */
  readonly removed: I[];
  /** With `remove: "edges"`, in input order. `removed` is then empty, and the weights are those of edges. */
  readonly removedEdges?: [from: I, to: I][];
  /** For a directed graph: the kept vertices, so that kept edges point forwards but within cycles without a terminal. */
  readonly order?: I[];
  /** With `explain`: one for each removed vertex or edge, in their order. */
  readonly reasons?: Reason<I>[];
  /** With `lanes`: a place from 1 for each kept row, in input order. Rows in one place of a group never meet. */
  readonly lanes?: { readonly id: I; readonly lane: number }[];
  /** The capacity that was asked for, if any. */
  readonly capacity?: Capacity;
  /** The gap that was asked for, if any. */
  readonly gap?: number;
  /** The solvers that ran, such as `"interval"` or `"interval/reference"`. */
  readonly solvers: (SolverName | "directed" | "capacity" | `${GraphClass}/reference`)[];
  /** `solve` runs from the validated instance to the checked result; `read` is all that came before. */
  readonly seconds: { readonly read: number; readonly solve: number };
  /** What the user should know about the input or the run, a sentence each. Absent when there is nothing. */
  readonly notices?: string[];
}

export interface SolvedResult<I extends Id = Id> extends ResultBase<I> {
  /** `"optimal"` only when proved. */
  readonly status: "optimal" | "feasible";
  readonly weight: number;
  /** No solution is lighter. */
  readonly lowerBound: number;
  readonly cycle?: undefined;
}

export interface InfeasibleResult<I extends Id = Id> extends ResultBase<I> {
  readonly status: "infeasible";
  readonly weight: null;
  readonly lowerBound: null;
  /**
   * Fixed vertices, or the ends of fixed edges, that close a cycle through a terminal. Under a capacity, fixed rows
   * that overlap. For a multiway cut, a path between two terminals.
   */
  readonly cycle: I[];
}

/** `I` is the type of the ids. */
export type Result<I extends Id = Id> = SolvedResult<I> | InfeasibleResult<I>;

export interface Verdict<I extends Id = Id> {
  /** No cycle through a terminal is left, and no fixed vertex is removed. */
  readonly valid: boolean;
  readonly weight: number;
  /** Valid, and no single removed vertex can be put back. */
  readonly minimal: boolean;
  /** A cycle through a terminal that is left. Under a capacity, rows that overlap and are one too many. */
  readonly cycle?: I[];
  /** Fixed vertices that the solution removes. */
  readonly fixed?: I[];
  /** Fixed edges that the solution removes. */
  readonly fixedEdges?: [from: I, to: I][];
}

export interface Membership {
  /** `null` when a size limit leaves the question undecided. */
  readonly member: boolean | null;
  /** For a yes: an instance with the same ids and the same edges. */
  readonly model?: Instance;
  /** For a co-bipartite graph: its two cliques. For a split graph: its clique and its independent set. */
  readonly sides?: [Id[], Id[]];
  /** For a chordal graph: a perfect elimination order. For a cocomparability graph: a cocomparability order. */
  readonly order?: Id[];
  /** For a cograph: its cotree, children before parents. A node has vertices, and other nodes by their position. */
  readonly cotree?: { readonly kind: "union" | "join"; readonly vertices: Id[]; readonly nodes: number[] }[];
  /** For a no: vertices that induce a graph outside the class. */
  readonly obstruction?: { readonly kind: string; readonly vertices: Id[] };
}

export interface Recognition {
  readonly classes: { [name in GraphClass | RelatedClass]?: Membership };
  readonly seconds: { readonly read: number; readonly solve: number };
  /** What the user should know about the input, a sentence each. Absent when there is nothing. */
  readonly notices?: string[];
}
